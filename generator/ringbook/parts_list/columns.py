"""What each column of a table holds. Its cells count for more than its heading."""

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from ringbook.parts_list.headings import Kind, kind_of, words_of
from ringbook.parts_list.marks import yes_or_no
from ringbook.parts_list.options import ListOptions
from ringbook.parts_list.packs import is_plainly_a_unit, split_unit
from ringbook.parts_list.quantity import is_quantity
from ringbook.parts_list.tables import Table
from ringbook.problems import InputError, Place
from ringbook.reading.rows import Row

_COUNTS = (Kind.QUANTITY, Kind.PACKS, Kind.MAYBE_QUANTITY)
_MOST_COLUMNS = 500


@dataclass(eq=False)
class Columns:
    table: Table
    ring_rows: list[Row]
    path: Path
    options: ListOptions

    def of(self, *kinds: Kind) -> list[int]:
        return [column for kind in kinds for column in self._by_kind.get(kind, ())]

    def kind(self, column: int) -> Kind:
        return self._kinds.get(column, Kind.UNKNOWN)

    @cached_property
    def _by_kind(self) -> dict[Kind, list[int]]:
        found: dict[Kind, list[int]] = {}
        for column, kind in self._kinds.items():
            found.setdefault(kind, []).append(column)
        return found

    @cached_property
    def _kinds(self) -> dict[int, Kind]:
        width = min(max(len(self.table.headings), *(len(row.cells) for row in self.table.body), 0), _MOST_COLUMNS)
        return {column: self._by_content(column) for column in range(width) if column in self.table.span}

    def _cells(self, column: int) -> list[str]:
        return [cell for row in self.ring_rows or self.table.body if (cell := row.shown(column))]

    def _by_content(self, column: int) -> Kind:
        kind, cells = kind_of(self.table.heading(column)), self._cells(column)
        if re.fullmatch(r"\d", heading := self.table.heading(column)):
            marks = {row.cell(column).lower() for row in self.table.body}
            return Kind.LEVEL if marks <= {"", "x", "*", "•", heading} else kind
        if kind is Kind.MULTIPLIER and not any(kind_of(each) is Kind.QUANTITY for each in self.table.headings):
            kind = Kind.QUANTITY
        if kind in _COUNTS and cells and not any(re.search(r"\d", cell) for cell in cells):
            if any(map(is_plainly_a_unit, cells)):
                return Kind.UNIT
            if all(yes_or_no(cell) is not None for cell in cells) and set(cells) != {"-"}:
                return Kind.FITTED
        if kind is Kind.FITTED and words_of(self.table.heading(column)) not in ("fitted", "populated", "installed"):
            is_flag = any(yes_or_no(row.cell(column)) is not None for row in self.table.body)
            return (
                kind if is_flag and not any(cell.isdecimal() and int(cell[:9]) > 1 for cell in cells) else Kind.UNKNOWN
            )
        if kind is Kind.MAYBE_QUANTITY and not all(map(_is_count, cells)):
            return Kind.UNKNOWN
        if kind in (Kind.UNKNOWN, Kind.PACK_SIZE, Kind.MAYBE_QUANTITY):
            width = len(self.table.headings) or _MOST_COLUMNS
            every = [
                cell
                for row in self.table.body
                if len(row.cells) <= width + 1 and not any(row.cells[width:]) and (cell := row.cell(column))
            ]
            units = [cell for cell in every if is_plainly_a_unit(cell)]
            is_short = all(len(cell) < 12 or is_plainly_a_unit(cell) for cell in cells)
            if (
                is_short
                and 2 * len(units) >= len(every) > 0
                and not (kind is Kind.PACK_SIZE and re.search(r"\d", "".join(units)))
            ):
                return Kind.UNIT
        return kind

    def named(self, heading: str) -> int | None:
        """By its heading or its number. None if it is in a list beside this one."""
        wanted = words_of(heading)
        found = [index for index, each in enumerate(self.table.headings) if words_of(each) == wanted]
        # Under two rows of headings, the lower one is enough.
        found = found or [i for i, each in enumerate(self.table.headings) if words_of(each).endswith(f" {wanted}")]
        own = [index for index in found if index in self.table.span]
        if len(own) > 1:
            self._ask(f"has more than one column {heading!r}; name it by its number, {own[0] + 1} or {own[1] + 1}")
        if not found and heading.isdecimal() and 0 < int(heading) <= max(len(row.cells) for row in self.table.body):
            found = [int(heading) - 1]
        if not found:
            self._ask(f"has no column {heading!r}")
        return next((index for index in found if index in self.table.span), None)

    def _ask(self, cause: str) -> None:
        raise InputError.at(Place(self.path, self.table.line or self.table.body[0].line), cause)

    @cached_property
    def quantity(self) -> int | None:
        """Raises InputError if more than one column could be it."""
        chosen = self.options.quantity_column
        if chosen == "none":
            return None
        if chosen and not (chosen in ("first", "last") and self.table.headings and not self.table.line):
            return self.named(chosen)
        found = self._rivals() if self.table.headings else []
        if not found and not self.of(*_COUNTS):
            return self._unheaded_count()
        if len({tuple(row.shown(column) for row in self.ring_rows) for column in found}) > 1:
            choices = " and ".join(map(self.table.name, found))
            self._ask(f"{choices} could each be the quantity; choose one with --quantity-column")
        return next(iter(found or self.of(Kind.QUANTITY, Kind.PACKS)), None)

    @property
    def multipliers(self) -> list[int]:
        return [column for column in self.of(Kind.MULTIPLIER) if column != self.quantity and self._holds_counts(column)]

    def _rivals(self) -> list[int]:
        found = [column for column in self.of(*_COUNTS) if self._cells(column)]
        # A column with no heading beside the quantity may lie under a merged one, or have been pushed there.
        found += [
            column + 1
            for column in found
            if self.table.headings[column + 1 : column + 2] == [""]
            and column + 1 in self._kinds
            and self._holds_counts(column + 1)
        ]
        plain = [column for column in found if self.kind(column) is not Kind.MAYBE_QUANTITY]

        def is_idle(column: int) -> bool:
            words, cells = words_of(self.table.heading(column)), set(self._cells(column))
            is_money = self.of(Kind.PRICE) and re.search("total|amount|ext", words) and column not in plain
            is_base = re.fullmatch("(unit|base) (qty|quantity)|per series", words) and cells == {"1"}
            return bool(is_money or is_base or (column not in plain and cells == {"0"}))

        return [column for column in found if not is_idle(column)] or plain

    def _holds_counts(self, column: int) -> bool:
        cells = self._cells(column)
        return bool(cells) and all(map(_is_count, cells))

    def _unheaded_count(self) -> int | None:
        counts = [column for column in self.of(Kind.UNKNOWN) if self._holds_counts(column) and self.ring_rows]
        counts = [column for column in counts if not self._is_numbering(column)] or counts
        if len(counts) == 1 and not self.table.headings and not self._is_numbering(counts[0]):
            return counts[0]
        if counts:
            choices = " or ".join(map(self.table.name, counts))
            self._ask(
                f"no heading says whether {choices} is the quantity; give --quantity-column, with `none` if it has none"
            )
        return None

    def _is_numbering(self, column: int) -> bool:
        """Item numbers that run 1, 2, 3 or hold a 1.1, or a maker's code of five digits."""
        cells = [row.cell(column) for row in self.table.body if row.cell(column)]
        if column == 0:
            return cells == list(map(str, range(1, len(cells) + 1))) or any(
                re.fullmatch(r"\d+\.[1-9]", x) for x in cells
            )
        return all(re.fullmatch(r"\d{5}", cell) for cell in cells)


def _is_count(cell: str) -> bool:
    return is_quantity(split_unit(cell)[0]) and not re.fullmatch("[A-Za-z]", cell)
