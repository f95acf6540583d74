"""What the browser's calculators know of a sheet. Their functions are printed from the SymPy expressions."""

from dataclasses import asdict
from typing import Any

from ringbook.catalog.figure import Figure
from ringbook.catalog.formula_schema import Clause
from ringbook.catalog.model import Catalog, Part, Sheet, Size
from ringbook.catalog.standing import Provenance
from ringbook.design.callout import groove_figure
from ringbook.design.dependencies import Dependencies, dependencies
from ringbook.design.evaluation import plausible_range
from ringbook.design.fingerprint import fingerprint
from ringbook.design.presets import PRESETS
from ringbook.formulas import javascript, mathml
from ringbook.formulas.units import UNITS
from ringbook.site.templating import edition_text

Json = dict[str, Any]


def design_data(catalog: Catalog) -> Json:
    return {
        "complete": catalog.is_whole,
        "units": {name: asdict(unit) for name, unit in UNITS.items()},
        "presets": [preset._asdict() for preset in PRESETS],
        "sheets": {sheet.name: _sheet(catalog, sheet) for sheet in catalog.sheets},
    }


def formula_functions(catalog: Catalog) -> str:
    """JavaScript source. Sheet and symbol names are safe in it because the schema limits their characters."""
    lines = [
        f"ringbook.design.sheets.{sheet.name}.steps.{step.symbol}.compute = {javascript.function(step.formula)};\n"
        for sheet in catalog.sheets
        for step in sheet.steps.values()
    ]
    return "".join(lines)


def _sheet(catalog: Catalog, sheet: Sheet) -> Json:
    spec, formulas, needs = sheet.spec, sheet.formulas, dependencies(sheet)
    used = {name for step in sheet.steps.values() for name in step.formula.symbols}
    used |= {
        name for each in formulas.clauses.values() for check in each.checks for name in (check.demand, check.capacity)
    }
    used |= {each.at_most for each in formulas.inputs.values() if each.at_most}
    used |= {*formulas.inputs, *(step.symbol for step in sheet.steps.values())}
    terms = {symbol: term for symbol, term in sheet.terms.items() if symbol in used}
    pool: dict[Figure, int] = {}
    symbols = list(dict.fromkeys(term.figure for term in terms.values() if term.figure))
    parts = {part.number: _part(part, symbols, pool) for part in catalog.active_parts(sheet)}
    service = spec.harsh_service
    return {
        "name": sheet.name,
        "edition": edition_text(sheet),
        **spec.model_dump(include={"ring", "notice", "mounts_on", "limits_of_use"}),
        "service": service and {"material": spec.materials[service.material].name, "conditions": service.conditions},
        "terms": {
            symbol: asdict(term) | {"shown": mathml.split_symbol(symbol), "needs": _needs(needs[symbol])}
            for symbol, term in terms.items()
        },
        "inputs": {
            symbol: each.model_dump(exclude={"example", "example_digits"}) | {"range": plausible_range(each)}
            for symbol, each in formulas.inputs.items()
        },
        "constants": {symbol: each.value for symbol, each in formulas.constants.items()},
        "steps": {
            step.symbol: step.model_dump(exclude={"formula"})
            | {
                "result": name,
                "symbolic": f"{mathml.symbol(step.symbol)}<mo>=</mo>{mathml.symbolic(step.formula)}",
                "slotted": f"<mo>=</mo>{mathml.slotted(step.formula)}",
            }
            for name, step in sheet.steps.items()
        },
        "clauses": {name: _clause(clause, sheet.clause_provenance[name]) for name, clause in formulas.clauses.items()},
        "figures": [_figure(figure) for figure in pool],
        "parts": parts,
        "sizes": {size.key: _size(part, size) for part in catalog.active_parts(sheet) for size in part.sizes},
    }


def _needs(needs: Dependencies) -> Json:
    return vars(needs) | {"steps": [step.symbol for step in needs.steps]}


def _standing(provenance: Provenance) -> Json:
    return {"label": provenance.label, "caution": provenance.needs_caution, "anchor": provenance.anchor}


def _clause(clause: Clause, provenance: Provenance) -> Json:
    described = clause.model_dump(include={"clause", "title", "assumptions", "checks", "when_unasked"})
    return described | {"steps": [step.symbol for step in clause.steps.values()], "standing": _standing(provenance)}


def _figure(figure: Figure) -> Json:
    data: Json = {"symbol": figure.symbol, "text": figure.text, "standing": _standing(figure.provenance)}
    if figure.tolerance:
        band = figure.tolerance.wider if figure.tolerance.bands else None
        amounts = band and {"plus": float(band.plus), "minus": float(band.minus), "text": str(band)}
        data["tolerance"] = {"band": amounts, "standing": _standing(figure.tolerance.provenance)}
    return data


def _part(part: Part, symbols: list[str], pool: dict[Figure, int]) -> Json:
    """Figures are given by their place in the sheet's pool, as most are shared between parts."""
    sizes = {
        size.key: [pool.setdefault(figures[symbol], len(pool)) for symbol in symbols]
        for size in part.sizes
        for figures in [part.figures(size)]
    }
    return {"madeOf": part.made_of, "material": part.material.name, "fingerprint": fingerprint(part), "sizes": sizes}


def _size(part: Part, size: Size) -> Json:
    figures = part.sheet.by_role(size.dimensions)
    diameter, width, listed = figures["groove_diameter"], figures["groove_width"], figures.get("size_mm")
    grooves = {
        units: f"Ø{groove_figure(part, diameter, metric)}, width {groove_figure(part, width, metric)}"
        for units, metric in (("ip", False), ("si", True))
    }
    cautions = [
        {"subject": each.symbol, **_standing(each.provenance)}
        for each in (diameter, width)
        if each.provenance.needs_caution
    ]
    return {"mm": listed and listed.value and float(listed.value), "groove": grooves, "cautions": cautions}
