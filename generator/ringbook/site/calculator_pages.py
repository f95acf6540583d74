"""The selector, the design check, and a calculator for each clause."""

from collections.abc import Iterator

from ringbook.site.page import Page, Site
from ringbook.site.templating import render

_SCRIPTS = ("assets/search.js", "assets/design.js")


def calculator_pages(site: Site) -> Iterator[Page]:
    catalog = site.catalog
    description = "Give a diameter, load and groove material, and see which rings pass and why the others do not."
    services = {
        key: text
        for sheet in catalog.sheets
        if sheet.spec.harsh_service
        for key, text in sheet.spec.harsh_service.conditions.items()
    }
    yield Page(
        "select.html",
        "Select a ring",
        description,
        render("select.html", site=site, services=services),
        scripts=_SCRIPTS[1:],
    )

    description = "Pass, fail or cannot tell for every clause, as a calculation record to print."
    body = render(
        "calculator.html",
        site=site,
        title="Check my design",
        text=description,
        clause="",
        example=next(catalog.active_parts()),
    )
    yield Page("calculators/check.html", "Check my design", description, body, scripts=_SCRIPTS)

    sheets_by_clause = {
        name: [each for each in catalog.sheets if name in each.formulas.clauses]
        for sheet in catalog.sheets
        for name in sheet.formulas.clauses
    }
    for name, sheets in sheets_by_clause.items():
        title = f"{sheets[0].formulas.clauses[name].title} calculator"
        description = f"{title} for {' and '.join(sheet.name for sheet in sheets)} rings, with the working shown."
        body = render(
            "calculator.html",
            site=site,
            title=title,
            text=description,
            clause=name,
            example=next(catalog.active_parts(sheets[0])),
        )
        yield Page(f"calculators/{name}.html", title, description, body, scripts=_SCRIPTS)

    body = render("calculators.html", sheets_by_clause=sheets_by_clause)
    yield Page("calculators/index.html", "Calculators", "A calculator for each design clause.", body, keywords="")
