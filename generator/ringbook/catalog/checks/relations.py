"""The physical relations that a sheet declares, and their exceptions."""

import operator
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ringbook.catalog.loading import cells
from ringbook.catalog.loading.sheet_folder import LoadedSheet
from ringbook.catalog.model import Sheet, Size
from ringbook.catalog.schema import Relation
from ringbook.formulas.formula import Formula, FormulaError, parse
from ringbook.formulas.numbers import digits
from ringbook.problems import Report


class Breach(NamedTuple):
    sizes: tuple[str, ...]
    symbols: tuple[str, ...]
    detail: str


def check_relations(loaded: LoadedSheet, report: Report) -> None:
    for index, relation in enumerate(loaded.sheet.spec.relations):
        find_breaches = _breaches_within_rows if relation.rule else _breaches_between_rows
        try:
            breaches = list(find_breaches(loaded.sheet, relation))
        except FormulaError as error:
            report.error(loaded.spec_file.place("relations", index), str(error))
            continue
        needed = set()
        for breach in breaches:
            excuses = {key for key in relation.exceptions if any(cells.same(key, size) for size in breach.sizes)}
            needed |= excuses
            if not excuses:
                # corrections.csv sorts first, so an adopted figure is blamed before the printed ones beside it.
                places = (loaded.places.get((breach.sizes[-1], symbol)) for symbol in breach.symbols)
                place = min(filter(None, places), default=loaded.spec_file.place("relations", index))
                report.error(place, f"size {breach.sizes[-1]} breaks the rule that {relation.meaning}: {breach.detail}")
        for key in relation.exceptions.keys() - needed:
            place = loaded.spec_file.place("relations", index, "except", key)
            report.error(place, f"the exception for size {key} no longer applies; remove it")


def parse_rule(sheet: Sheet, relation: Relation) -> Formula:
    rule = parse(relation.rule)
    if not rule.is_comparison or not rule.symbols:
        raise FormulaError("a rule compares columns, as in A < B")
    for symbol in rule.symbols:
        term = sheet.figure_terms.get(symbol)
        if term is None or term.figure not in sheet.spec.dimensions.columns:
            raise FormulaError(f"{symbol} is not a numeric column of the dimensions")
    return rule


def _breaches_within_rows(sheet: Sheet, relation: Relation) -> Iterator[Breach]:
    rule = parse_rule(sheet, relation)
    for size in sheet.sizes:
        values = {symbol: sheet.figure_terms[symbol].value_in(size.dimensions) for symbol in rule.symbols}
        known = {symbol: value for symbol, value in values.items() if value is not None}
        if known == values and rule.value({symbol: float(value) for symbol, value in known.items()}) != 1:
            listing = ", ".join(f"{symbol} = {digits(value)}" for symbol, value in known.items())
            yield Breach((size.key,), rule.symbols, f"{rule.text} fails with {listing}")


def _breaches_between_rows(sheet: Sheet, relation: Relation) -> Iterator[Breach]:
    symbols = relation.same_ring + relation.rising + relation.falling
    holds = operator.eq if relation.same_ring else operator.le if relation.rising else operator.ge
    if unknown := [symbol for symbol in symbols if symbol not in sheet.figure_terms]:
        raise FormulaError(f"{unknown[0]} is not a numeric column or table")
    for first, second in _ring_pairs(sheet) if relation.same_ring else pairwise(sheet.sizes):
        for material in first.tabled.keys() & second.tabled.keys():
            both = first.figures(material), second.figures(material)
            for symbol in (each for each in symbols if all(sheet.figure_terms[each].figure in side for side in both)):
                before, after = (sheet.figure_terms[symbol].value_in(figures) for figures in both)
                if before and after and not holds(before, after):
                    detail = f"{symbol} is {digits(after)} here and {digits(before)} at size {first.key}"
                    yield Breach((first.key, second.key), (symbol,), detail)


def _ring_pairs(sheet: Sheet) -> list[tuple[Size, Size]]:
    return list(dict.fromkeys(pair for part in sheet.parts for pair in pairwise(part.sizes)))
