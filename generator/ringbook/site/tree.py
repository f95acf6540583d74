"""Everything that the site is built from."""

import html
from collections.abc import Callable
from dataclasses import dataclass

from ringbook.site import assets
from ringbook.site.calculator_pages import calculator_pages
from ringbook.site.drawn_files import drawn_files
from ringbook.site.general_pages import general_pages
from ringbook.site.page import Page, Site
from ringbook.site.part_pages import PartPages
from ringbook.site.search_index import search_entries
from ringbook.site.sheet_pages import sheet_page
from ringbook.site.templating import edition_text
from ringbook.site.written_pages import written_pages

Progress = Callable[[str, int, int], None]
"""Called with a stage's name, how much of it is done and its total."""


def no_progress(stage: str, done: int, total: int) -> None:
    pass


@dataclass(frozen=True)
class Tree:
    pages: list[Page]
    files: dict[str, bytes]
    """Written Markdown pages, and everything that is copied as it is."""
    extra: dict[str, object]
    """What the theme needs to know."""


def generate(site: Site, progress: Progress = no_progress) -> Tree:
    catalog = site.catalog
    whole = catalog.only is None
    written = written_pages(with_manual=whole)
    pages = [*general_pages(site), *calculator_pages(site), *(sheet_page(site, sheet) for sheet in catalog.sheets)]
    part_pages = []
    for sheet in catalog.sheets:
        for page in PartPages(site, sheet):
            part_pages.append(page)
            progress("Generating", len(part_pages), len(catalog.parts))
    every_page = [*pages, *(each.preview for each in written), *part_pages]
    files = {each.preview.source_name: each.source for each in written} | {
        "assets/site.css": assets.stylesheet(),
        "assets/site.js": assets.site_script(),
        "assets/design.js": assets.design_script(catalog),
        **drawn_files(catalog),
        "assets/search.js": assets.search_script(catalog, search_entries(every_page)),
    }
    extra = {"editions": html.escape(", ".join(map(edition_text, catalog.sheets))), "manual": whole}
    return Tree(pages + part_pages, files, extra)
