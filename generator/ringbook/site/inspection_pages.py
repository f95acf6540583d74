"""A printable receiving-inspection sheet for every active part."""

from ringbook.catalog.model import Part
from ringbook.design.fingerprint import fingerprint
from ringbook.design.inspection import characteristics
from ringbook.site.page import Page, Site
from ringbook.site.templating import colophon, render


def inspection_page(site: Site, part: Part) -> Page:
    by_size = [part.sheet.by_role(part.figures(size)).get("hardness") for size in part.sizes]
    body = render(
        "part/inspection.html",
        site=site,
        sheet=part.sheet,
        part=part,
        fingerprint=fingerprint(part),
        characteristics=characteristics(part),
        hardness={figure.text: figure for figure in by_size if figure}.values(),
    )
    title, description = f"Inspect {part.number}", f"A receiving-inspection sheet for {part.number}, to print."
    return Page(f"inspection/{part.number}.html", title, description, body, colophon([part.sheet]), keywords="")
