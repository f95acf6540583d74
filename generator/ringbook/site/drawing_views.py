"""A part's scale drawings and its QR code, as inline SVG."""

from functools import lru_cache

import segno
from markupsafe import Markup

from ringbook.catalog.model import Sheet, Size
from ringbook.figures.plan import PLAN_ROLES, draw_plan
from ringbook.figures.section import draw_section
from ringbook.site.drawn_files import dxf_address
from ringbook.site.templating import render


@lru_cache(8)
def drawings_html(sheet: Sheet, sizes: tuple[Size, ...]) -> Markup:
    """The same for every finish of a ring."""
    part = next(part for part in sheet.parts if part.active and sizes[0] in part.sizes and sizes[-1] in part.sizes)
    figures = sheet.by_role(sizes[0].dimensions)
    sections = [
        (size.key, Markup(draw_section(part, size, f"section{index}") or ""), dxf_address(sheet, size))
        for index, size in enumerate(sizes)
        if sheet.spec.groove != "none"
    ]
    return render(
        "part/drawings.html",
        sheet=sheet,
        plan=Markup(draw_plan(sheet, sizes, "plan") or ""),
        sections=sections,
        figures=figures,
        missing=[figures[role].symbol for role in PLAN_ROLES if role in figures and figures[role].missing],
    )


def clause_diagram(sheet: Sheet, clause: str) -> Markup:
    """In the proportions of the sheet's smallest ring. Empty if the clause has no diagram."""
    part, diagram = sheet.parts[0], sheet.formulas.clauses[clause].diagram
    return Markup((diagram and draw_section(part, part.sizes[0], clause, diagram)) or "")


def qr_code(address: str) -> Markup:
    # Any mask reads; choosing the best of eight would take most of the time.
    code = segno.make_qr(address, error="m", mask=3)
    return Markup(code.svg_inline(omitsize=True, light="#fff", svgclass=None, lineclass=None))
