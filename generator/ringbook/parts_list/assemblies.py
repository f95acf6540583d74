"""How many times a row counts, through the assemblies that hold it and the titles that stand over it."""

import re

from ringbook.parts_list.common.headings import Kind
from ringbook.parts_list.common.marks import TOTAL
from ringbook.parts_list.common.model import Factor, Item
from ringbook.parts_list.common.quantity import is_reference, read_quantity
from ringbook.parts_list.common.reading import Reading

MAX_DEPTH = 50
_TIMES = re.compile(
    r"(?i)(?:\b(?:qty|quantity|each of(?: the)?)\W*|(?<![\w.])(?<!\d )[x×] ?)(\d{1,6})(?![\w.])"
    r"|(?<![\w.-])(\d{1,6}) ?(?:off|[x×](?! ?\d)|req(?:'?d|uired)|places|plcs|sets|units|assemblies)\b"
)
_BUILD = re.compile(
    r"(?i)\b(?:(?:build|order|batch|lot|production|job) (?:qty|quantity|size)|(?:units|qty|quantity) to build"
    r"|(?:number|no\.?) of (?:units|assemblies|sets))\W*(\d{1,6})(?![\w.])"
)


class Assemblies:
    def __init__(self, reading: Reading) -> None:
        self._decimal_point = reading.file.decimal_point
        self._factors: dict[Item, Factor] = {}
        self._builds = {row.line: int(found[1]) for row in reading.titles if (found := _BUILD.search(row.text[:300]))}

    def factor(self, item: Item) -> Factor:
        """Raises ValueError if assemblies hold each other, or a quantity cannot be read."""
        factor = self._within(item, 0)
        for column in item.table.multipliers:
            times = read_quantity(item.row.shown(column) or "1", decimal_point=True)
            factor = _multiplied(factor, times, item.table.name(column), item.line)
        for line, times in self._builds.items():
            factor = _multiplied(factor, times, "the number to build", line)
        return factor

    def _within(self, item: Item, depth: int) -> Factor:
        if depth > MAX_DEPTH:
            raise ValueError(f"lies in assemblies that contain each other, or go deeper than the limit of {MAX_DEPTH}")
        if not item.parents:
            return self._of_titles(item)
        shares = [self._of_holder(parent, depth + 1) for parent in item.parents]
        if len(shares) == 1:
            return shares[0]
        times = None if any(share.times is None for share in shares) else sum(share.times or 0 for share in shares)
        where = f"{_name(item.parents[0])}, rows {', '.join(str(parent.line) for parent in item.parents[:20])}"
        return Factor(times, f" × {times} ({where})", f"an assembly that is listed more than once ({where})")

    def _of_holder(self, holder: Item, depth: int) -> Factor:
        if holder not in self._factors:
            outer = self._within(holder, depth)
            direct = _multiplied(Factor(), self._count_of(holder), _name(holder), holder.row.line)
            times = None if None in (direct.times, outer.times) else (direct.times or 0) * (outer.times or 0)
            self._factors[holder] = Factor(
                times, direct.working + outer.working, direct.cause or outer.cause, (holder, *outer.holders)
            )
        return self._factors[holder]

    def _count_of(self, item: Item) -> int | None:
        """The top assembly often has no quantity, or REF."""
        try:
            if fault := item.shift or (item.table.question and item.table.question.cause):
                raise ValueError(fault)
            cell = item.row.cell(item.table.quantity)
            return 1 if not cell or is_reference(cell) else read_quantity(cell, self._decimal_point)
        except ValueError as error:
            raise ValueError(f"lies in the assembly of line {item.line}: {error}") from None

    def _of_titles(self, item: Item) -> Factor:
        """Titles of one level may repeat a count. Those of a deeper level multiply it."""
        factor = Factor()
        for row in item.titles:
            text, may_count = row.text[:300], row.line not in self._builds and (row.heading_level or not factor.cause)
            if may_count and not TOTAL.search(text) and (found := _TIMES.search(text)):
                factor = _multiplied(factor, int(found[1] or found[2]), "a title", row.line)
        return factor


def _multiplied(factor: Factor, times: int | None, name: str, line: int) -> Factor:
    if times == 1:
        return factor
    total = None if times is None or factor.times is None else factor.times * times
    quantity = "no stated quantity" if times is None else f"the quantity {times}"
    working = f"{factor.working} × {'not stated' if times is None else times} ({name}, row {line})"
    return Factor(total, working, factor.cause or f"the assembly of line {line}, which has {quantity}", factor.holders)


def _name(item: Item) -> str:
    """Only its number, because free text may name a customer and the sums go into the bundle."""
    numbers = (item.row.cell(at).strip(". ") for at in item.table.of(Kind.PART))
    return next((number for number in numbers if re.fullmatch(r"(?=.*\d)[\w./-]{1,40}", number)), "an assembly")
