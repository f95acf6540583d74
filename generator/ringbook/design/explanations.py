"""The source on file for a change to a published figure."""

import hashlib
from collections.abc import Iterable, Mapping

from ringbook.catalog.history import Facts, Why
from ringbook.catalog.model import Part, Sheet
from ringbook.catalog.schema import SourceSpec
from ringbook.catalog.standing import Erratum, Provenance
from ringbook.design.dependencies import dependencies
from ringbook.design.facts import ALLOWABLE, Subject

_NOT_OF_ONE_FIGURE = ("text", "dash-numbers", "substitutions")


def general_explanations(sheet: Sheet) -> dict[str, tuple[str, Provenance]]:
    """Those that are not tied to a cell, by digest: each with its clause's name, or none for a line of the overlay.

    Such a one accounts for a change only if it is new, or an old source would pass for that of any later slip.
    """
    size_symbol = sheet.roles["size"]
    lines = [each for each in sheet.errata if each.table in _NOT_OF_ONE_FIGURE or each.field == size_symbol]
    found = [("", each.provenance, [each.field, each.adopted]) for each in lines]
    found += [(name, each, []) for name, each in sheet.clause_provenance.items() if each.sources]
    return {
        _digest(name, provenance.reason, *(each.title for each in provenance.sources), *more): (name, provenance)
        for name, provenance, more in found
    }


def _digest(*texts: str) -> str:
    return hashlib.sha256("\n".join(texts).encode()).hexdigest()[:8]


def explain(part: Part, old: Facts, changed: list[str], known: frozenset[str]) -> Mapping[str, Why]:
    """By key, for each of the changed facts that has a source. `known` are the digests recorded before."""
    sheet = part.sheet
    fresh = [each for digest, each in general_explanations(sheet).items() if digest not in known]
    general = _why(provenance for clause, provenance in fresh if not clause)
    subjects = {key: Subject.of(key) for key in changed}
    found: dict[str, Why | None] = {}
    for key, subject in subjects.items():
        if subject.kind == "part":
            found[key] = general
        elif subject.kind != "result":
            own = _why(each.provenance for each in sheet.errata if _governs(each, part, subject))
            is_allowance = (subject.kind, subject.name) == ("tolerance", sheet.roles.get("thickness"))
            is_column = key not in old or subject.name not in sheet.quantities
            found[key] = own or (general if is_allowance or is_column else None)
    for key, subject in subjects.items():
        if subject.kind == "result":
            figures, clauses = _basis(sheet, subject.name)
            causes = {name: found[cause] for name in figures if (cause := f"{subject.size} {name}") in found}
            formula = _why(provenance for clause, provenance in fresh if clause in clauses)
            found[key] = _following(causes, formula) if causes else formula or general
    return {key: why for key, why in found.items() if why}


def _governs(erratum: Erratum, part: Part, subject: Subject) -> bool:
    """Whether this line of the overlay is about the subject's own cell."""
    spec, size = part.sheet.spec, subject.size
    table, columns = "tolerances" if subject.kind == "tolerance" else "dimensions", [subject.name]
    for name, each in spec.tables.items():
        if each.symbol == subject.name:
            served = spec.material_columns(each).items()
            table, columns = name, [column for column, materials in served if part.variant.material in materials]
            size = part.figures(part.size(size))[subject.name].listed_at or size
    return erratum.table == table and size in erratum.sizes and not set(erratum.field.split()).isdisjoint(columns)


def _basis(sheet: Sheet, result: str) -> tuple[list[str], set[str]]:
    """The figures and tolerances that a result rests on, and the clauses."""
    steps = [
        step for name, step in sheet.steps.items() if name == result or (result == ALLOWABLE and step.limits_thrust)
    ]
    needs = [dependencies(sheet)[step.symbol] for step in steps]
    terms = [sheet.figure_terms[symbol] for each in needs for symbol in each.figures]
    figures = [
        f"{term.figure}{suffix}" for term in terms for suffix in ("", " tolerance")[: 1 + (term.bound is not None)]
    ]
    used = {step.symbol for each in needs for step in each.steps}
    clauses = sheet.formulas.clauses.items()
    own = {name for name, clause in clauses if not steps or used & {step.symbol for step in clause.steps.values()}}
    return list(dict.fromkeys(figures)), own.union(*(each.clauses for each in needs))


def _why(provenances: Iterable[Provenance]) -> Why | None:
    every = list(provenances)
    sources = dict.fromkeys(source for each in every for source in each.sources)
    reason = " ".join(dict.fromkeys(each.reason for each in every))
    return Why(reason=reason, sources=tuple(SourceSpec(**vars(each)) for each in sources)) if sources else None


def _following(causes: Mapping[str, Why | None], formula: Why | None) -> Why | None:
    if None in causes.values():
        return None
    sources = dict.fromkeys(source for why in (*causes.values(), formula) if why for source in why.sources)
    reason = f"It follows from {' and '.join(causes)}. {formula.reason if formula else ''}"
    return Why(reason=reason.strip(), sources=tuple(sources))
