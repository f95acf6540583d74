"""Which columns of a parts list hold the part number, the quantity and the description."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from ringbook.problems import InputError, Place, Report
from ringbook.reading.delimited import Row

_PART = re.compile(
    r"(mfr|mfg|manufacturers?|vendor|supplier|mil|ms)?"
    r"(part(number|num|no|nr|id|code)?s?|m?pn|(item|stock|catalog(ue)?|article|material|ms)(number|no|code)|sku"
    r"|(teile|artikel|sach)(nummer|nr))"
)
_QUANTITY = re.compile(
    r".*(qty|qnty|quantit).*|quan|count|pcs|pieces|menge|anzahl|qté|cantidad|(no)?(reqd|required|off)"
)
_STOCK = re.compile(r".*(hand|stock|avail|uom|unitof).*")
_DESCRIPTION = re.compile(r"(part|item)?(desc(ription)?|name)|nomenclature.*|title|benennung|bezeichnung")
_UNIT = re.compile(r"uo?m|units?|(qty|base)?unitofmeasure|baseuom|einheit")
_ITEM = re.compile(r"(item|pos(ition)?|find)(no|number|nr)?")
_LEVEL = re.compile(r"(bom)?(level|lvl)|stufe")
_REMARK = re.compile(r".*(note|remark|comment|alternat|replace|supersede|substitut|old).*")


@dataclass(frozen=True)
class Columns:
    header: Row | None
    body: list[Row]
    parts: list[int]
    """More than one only where they never name different rings in the same row."""
    quantity: int | None
    description: int | None
    unit: int | None
    item: int | None
    level: int | None


def _squeezed(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading.lower())


def is_heading(cell: str) -> bool:
    return len(cell) < 40 and any(pattern.fullmatch(_squeezed(cell)) for pattern in (_PART, _QUANTITY, _DESCRIPTION))


@dataclass
class ColumnFinder:
    """Goes by what the cells hold first, and by the headings where that leaves a choice."""

    path: Path
    rows: list[Row]
    ring_in: Callable[[str], str]
    """The ring number that a cell spells out with its sheet, or nothing."""
    report: Report
    part_heading: str | None = None
    quantity_heading: str | None = None

    def find(self) -> Columns:
        header = self._header()
        body = self._body(header)
        parts = self._part_columns(header, body)
        others = (next(iter(_headed(header, kind)), None) for kind in (_DESCRIPTION, _UNIT, _ITEM, _LEVEL))
        return Columns(header, body, parts, self._quantity_column(header, body, parts), *others)

    def _header(self) -> Row | None:
        named = {_squeezed(each) for each in (self.part_heading, self.quantity_heading) if each}
        header, best, rings_seen, rings_below = None, 0, False, False
        for row in self.rows:
            if any(map(self.ring_in, row.cells)):
                rings_seen = rings_below = True
                continue
            # A data row can hold heading words too, such as "Part" and "pcs", but it also holds a number.
            if any(cell.isdecimal() for cell in row.cells):
                continue
            score = sum(is_heading(cell) or _squeezed(cell) in named for cell in row.cells)
            if best > 1 and rings_below:
                if header and score > 1 and _squeezed(",".join(row.cells)) != _squeezed(",".join(header.cells)):
                    cause = "starts a second table with other columns; keep one table to a file"
                    raise InputError.at(Place(self.path, row.line), cause)
            # A title block may name a ring above the headings, but a lone heading word below a ring is only text.
            elif score > max(best, rings_seen):
                header, best, rings_below = row, score, False
        return header

    def _body(self, header: Row | None) -> list[Row]:
        if header is None:
            return self.rows
        above, below = self.rows[: self.rows.index(header)], self.rows[self.rows.index(header) + 1 :]
        rings_above = [(row, ring) for row in above if (ring := next(filter(self.ring_in, row.cells), None))]
        # On a drawing the list grows upward from its headings.
        if rings_above and not any(self.ring_in(cell) for row in below for cell in row.cells):
            return above[::-1]
        for row, ring in rings_above:
            self.report.warn(Place(self.path, row.line), f"{ring!r} stands above the headings and is left out")
        return [row for row in below if row.cells != header.cells]

    def _named(self, header: Row | None, heading: str) -> int:
        headings = [_squeezed(cell) for cell in header.cells] if header else []
        if _squeezed(heading) in headings:
            return headings.index(_squeezed(heading))
        if heading.isdecimal() and 0 < int(heading) <= max(len(row.cells) for row in self.rows):
            return int(heading) - 1
        raise InputError.at(Place(self.path, header.line if header else 1), f"has no column {heading!r}")

    def _part_columns(self, header: Row | None, body: list[Row]) -> list[int]:
        if self.part_heading:
            return [self._named(header, self.part_heading)]
        holding = sorted({i for row in body for i, cell in enumerate(row.cells) if self.ring_in(cell)})
        prose = _headed(header, _DESCRIPTION) + _headed(header, _REMARK)
        columns = [i for i in holding if i not in prose] or holding or _headed(header, _PART)[:1] or [0]
        for row in body:
            if len(rings := {self.ring_in(row.cell(i)) for i in columns} - {""}) > 1:
                cause = f"names {' and '.join(sorted(rings))} in one row; choose a column with --part-column"
                raise InputError.at(Place(self.path, row.line), cause)
        return columns

    def _quantity_column(self, header: Row | None, body: list[Row], parts: list[int]) -> int | None:
        if self.quantity_heading:
            return self._named(header, self.quantity_heading)
        found = [i for i in _headed(header, _QUANTITY) if i not in _headed(header, _STOCK)]
        if header and len(found) > 1:
            choices = " and ".join(repr(header.cells[i]) for i in found)
            cause = f"{choices} could each be the quantity; choose one with --quantity-column"
            raise InputError.at(Place(self.path, header.line), cause)
        if found or self.is_bare_list(body):
            return next(iter(found), None)
        rings = [row for row in body if any(self.ring_in(row.cell(i)) for i in parts)]
        after = range(parts[-1] + 1, max((len(row.cells) for row in rings), default=0))
        counts = [i for i in after if all(row.cell(i).isdecimal() for row in rings)]
        place = Place(self.path, (header or body[0]).line)
        if header is None and len(counts) == 1:
            self.report.warn(place, f"has no headings; column {counts[0] + 1} is taken as the quantity")
            return counts[0]
        self.report.warn(place, "has no quantity column that can be told apart; name one with --quantity-column")
        return None

    @staticmethod
    def is_bare_list(body: list[Row]) -> bool:
        return all(sum(map(bool, row.cells)) == 1 for row in body)


def _headed(header: Row | None, pattern: re.Pattern[str]) -> list[int]:
    return [i for i, cell in enumerate(header.cells if header else ()) if pattern.fullmatch(_squeezed(cell[:60]))]
