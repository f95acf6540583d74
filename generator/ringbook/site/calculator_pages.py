"""The selector, the design check, and a calculator for each clause."""

from collections.abc import Iterator

from ringbook.catalog.model import Sheet
from ringbook.site.drawing_views import clause_diagram
from ringbook.site.page import Page, Site
from ringbook.site.templating import render

_DESIGN_SCRIPT = "assets/design.js"
_WITH_LOOKUP = ("assets/search.js", _DESIGN_SCRIPT)


def calculator_pages(site: Site) -> Iterator[Page]:
    sheets = site.catalog.sheets
    rules = [sheet.spec.harsh_service for sheet in sheets if sheet.spec.harsh_service]
    services = {key: text for rule in rules for key, text in rule.conditions.items()}
    text = "Give a diameter, load and groove material, and see which rings pass and why the others do not."
    body = render("select.html", site=site, services=services)
    yield Page("select.html", "Select a ring", text, body, scripts=(_DESIGN_SCRIPT,))

    title, text = "Check my design", "Pass, fail or cannot tell for every clause, as a calculation record to print."
    example = next(site.catalog.active_parts())
    body = render("calculator.html", title=title, text=text, clause="", example=example, services=services, diagram="")
    yield Page("calculators/check.html", title, text, body, scripts=_WITH_LOOKUP)

    sheets_by_clause: dict[str, list[Sheet]] = {}
    for sheet in sheets:
        for name in sheet.formulas.clauses:
            sheets_by_clause.setdefault(name, []).append(sheet)
    yield from (_clause_page(site, name, having) for name, having in sheets_by_clause.items())
    body = render("calculators.html", sheets_by_clause=sheets_by_clause)
    yield Page("calculators/index.html", "Calculators", "A calculator for each design clause.", body, keywords="")


def _clause_page(site: Site, name: str, sheets: list[Sheet]) -> Page:
    title = f"{sheets[0].formulas.clauses[name].title} calculator"
    text = f"{title} for {' and '.join(sheet.name for sheet in sheets)} rings, with the working shown."
    example = next(site.catalog.active_parts(sheets[0]))
    # One sheet's diagram would mislead the users of another.
    diagram = clause_diagram(sheets[0], name) if len(sheets) == 1 else ""
    body = render("calculator.html", title=title, text=text, clause=name, example=example, services={}, diagram=diagram)
    return Page(f"calculators/{name}.html", title, text, body, scripts=_WITH_LOOKUP)
