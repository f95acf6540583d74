"""Everything that the site is built from."""

import html
from collections.abc import Callable
from dataclasses import dataclass

from ringbook.site import assets, identify_page, ledger
from ringbook.site.calculator_pages import calculator_pages
from ringbook.site.data_files import data_files
from ringbook.site.drawn_files import drawing_files
from ringbook.site.general_pages import general_pages
from ringbook.site.inspection_pages import inspection_pages
from ringbook.site.page import Page, Site
from ringbook.site.part_pages import PartPages
from ringbook.site.search_index import search_entries
from ringbook.site.sheet_pages import sheet_page
from ringbook.site.templating import colophon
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
    addresses: ledger.Addresses


def generate(site: Site, progress: Progress = no_progress) -> Tree:
    """Raises InputError if the whole site would lose an address or anchor that the ledger lists."""
    catalog = site.catalog
    with drawing_files(catalog) as drawn:
        written = written_pages(with_manual=catalog.is_whole)
        pages = [*general_pages(site), *calculator_pages(site), *(sheet_page(site, sheet) for sheet in catalog.sheets)]
        part_pages = _part_pages(site, progress)
        every_page = [*pages, *(each.preview for each in written), *part_pages]
        files = {
            **{each.preview.source_name: each.source for each in written},
            **data_files(catalog),
            "assets/site.css": assets.stylesheet(),
            "assets/site.js": assets.site_script(),
            "assets/design.js": assets.design_script(catalog),
            identify_page.SCRIPT: assets.identify_script(catalog),
            "assets/search.js": assets.search_script(catalog, search_entries(every_page)),
            **drawn(),
        }
    addresses = ledger.addresses(every_page, files)
    if catalog.is_whole:
        ledger.check(catalog.folder / ledger.FILE_NAME, addresses)
    extra = {"colophon": html.escape(colophon(catalog.sheets)), "manual": catalog.is_whole}
    return Tree(pages + part_pages, files, extra, addresses)


def _part_pages(site: Site, progress: Progress) -> list[Page]:
    pages, catalog = [], site.catalog
    for sheet in catalog.sheets:
        for page in PartPages(site, sheet):
            pages.append(page)
            progress("Generating pages", len(pages), len(catalog.parts))
    return pages + [page for sheet in catalog.sheets for page in inspection_pages(site, sheet)]
