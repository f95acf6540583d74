"""How many times a row counts, through the assemblies that hold it and the titles that stand over it."""

import re

from ringbook.parts_list.common.headings import Kind
from ringbook.parts_list.common.marks import TOTAL
from ringbook.parts_list.common.model import Entry, Factor, Factors, ListFile, Node, Nodes, title_text
from ringbook.parts_list.common.quantity import is_reference, read_quantity
from ringbook.problems import InputError
from ringbook.reading.rows import Row

MAX_DEPTH = 50
_TIMES = re.compile(
    r"(?i)(?:\b(?:qty|quantity|each of(?: the)?)\W*|(?<![\w.])(?<!\d )[x×] ?)(\d{1,6})(?![\w.])"
    r"|(?<![\w.-])(\d{1,6}) ?(?:off|[x×](?! ?\d)|req(?:'?d|uired)|places|plcs|sets|units|assemblies)\b"
)
_BUILD = re.compile(
    r"(?i)\b(?:(?:build|order|batch|lot|production|job) (?:qty|quantity|size)|(?:units|qty|quantity) to build"
    r"|(?:number|no\.?) of (?:units|assemblies|sets))\W*(\d{1,6})(?![\w.])"
)


def find_factors(entries: list[Entry], nodes: Nodes, titles: list[Row], file: ListFile) -> Factors:
    assemblies = _Assemblies(titles, file.decimal_point)
    factors: Factors = {}
    for entry in entries:
        try:
            factors[entry] = assemblies.factor(nodes[entry.table, entry.line])
        except (ValueError, InputError) as error:
            factors[entry] = error.with_traceback(None)
    return factors


class _Assemblies:
    def __init__(self, titles: list[Row], decimal_point: bool) -> None:
        self._decimal_point = decimal_point
        self._factors: dict[Node, Factor] = {}
        self._builds = {row.line: int(found[1]) for row in titles if (found := _BUILD.search(title_text(row)))}

    def factor(self, node: Node) -> Factor:
        """Raises ValueError if assemblies hold each other, or a quantity cannot be read."""
        factor = self._within(node, 0)
        for column in node.columns.multipliers:
            times = read_quantity(node.row.shown(column) or "1", decimal_point=True)
            factor = _multiplied(factor, times, node.columns.table.name(column), node.row.line)
        for line, times in self._builds.items():
            factor = _multiplied(factor, times, "the number to build", line)
        return factor

    def _within(self, node: Node, depth: int) -> Factor:
        if depth > MAX_DEPTH:
            raise ValueError(f"lies in assemblies that hold each other, or go deeper than the limit of {MAX_DEPTH}")
        if not node.parents:
            return self._of_titles(node)
        shares = [self._of_holder(parent, depth + 1) for parent in node.parents]
        if len(shares) == 1:
            return shares[0]
        times = None if any(each.times is None for each in shares) else sum(each.times or 0 for each in shares)
        where = f"{_name(node.parents[0])}, rows {', '.join(str(each.row.line) for each in node.parents[:20])}"
        return Factor(times, f" × {times} ({where})", f"an assembly that is listed more than once ({where})")

    def _of_holder(self, holder: Node, depth: int) -> Factor:
        if holder not in self._factors:
            outer = self._within(holder, depth)
            own = _multiplied(Factor(), self._count_of(holder), _name(holder), holder.row.line)
            times = None if None in (own.times, outer.times) else (own.times or 0) * (outer.times or 0)
            self._factors[holder] = Factor(
                times, own.working + outer.working, own.cause or outer.cause, (holder, *outer.holders)
            )
        return self._factors[holder]

    def _count_of(self, node: Node) -> int | None:
        """The top assembly often has no quantity, or REF."""
        row, column = node.row, node.columns.quantity
        try:
            if shift := node.columns.shifted.get(row.line):
                raise ValueError(shift)
            cell = row.cell(column)
            return 1 if not cell or is_reference(cell) else read_quantity(cell, self._decimal_point)
        except ValueError as error:
            raise ValueError(f"lies in the assembly of line {row.line}: {error}") from None

    def _of_titles(self, node: Node) -> Factor:
        for row in node.titles:
            text = title_text(row)
            if row.line not in self._builds and not TOTAL.search(text) and (found := _TIMES.search(text)):
                return _multiplied(Factor(), int(found[1] or found[2]), text[:40], row.line)
        return Factor()


def _multiplied(factor: Factor, times: int | None, name: str, line: int) -> Factor:
    if times == 1:
        return factor
    total = None if times is None or factor.times is None else factor.times * times
    quantity = "no stated quantity" if times is None else f"the quantity {times}"
    working = f"{factor.working} × {'not stated' if times is None else times} ({name}, row {line})"
    return Factor(total, working, factor.cause or f"the assembly of line {line}, which has {quantity}", factor.holders)


def _name(node: Node) -> str:
    cells = map(node.row.cell, node.columns.of(Kind.PART, Kind.DESCRIPTION))
    return next(filter(None, cells), "an assembly").strip(". ")[:40]
