"""What each column of a table holds. Its cells count for more than its heading."""

import re
from pathlib import Path

from ringbook.parts_list.common.headings import Kind, kind_of, words_of
from ringbook.parts_list.common.marks import yes_or_no
from ringbook.parts_list.common.model import Columns, Table
from ringbook.parts_list.common.packs import is_plainly_a_unit, split_unit
from ringbook.parts_list.common.quantity import is_quantity
from ringbook.problems import InputError, Place
from ringbook.reading.rows import Row

COUNTS = (Kind.QUANTITY, Kind.PACKS, Kind.MAYBE_QUANTITY)
_MOST_COLUMNS = 500


def columns_of(table: Table, ring_rows: list[Row]) -> Columns:
    width = min(max(len(table.headings), *(len(row.cells) for row in table.body)), _MOST_COLUMNS)
    kinds = {at: _kind(table, ring_rows or table.body, at) for at in range(width) if at in table.span}
    by_kind = {kind: [at for at in kinds if kinds[at] is kind] for kind in set(kinds.values())}
    return Columns(table, ring_rows, kinds, by_kind)


def shown_in(rows: list[Row], column: int) -> list[str]:
    return [cell for row in rows if (cell := row.shown(column))]


def _kind(table: Table, rows: list[Row], column: int) -> Kind:
    kind, cells = kind_of(table.heading(column)), shown_in(rows, column)
    if re.fullmatch(r"\d", heading := table.heading(column)):
        marks = {row.cell(column).lower() for row in table.body}
        return Kind.LEVEL if marks <= {"", "x", "*", "•", heading} else kind
    if kind is Kind.MULTIPLIER and not any(kind_of(text) is Kind.QUANTITY for text in table.headings):
        kind = Kind.QUANTITY
    if kind in COUNTS and cells and not any(re.search(r"\d", cell) for cell in cells):
        if any(map(is_plainly_a_unit, cells)):
            return Kind.UNIT
        if all(yes_or_no(cell) is not None for cell in cells) and set(cells) != {"-"}:
            return Kind.FITTED
    if kind is Kind.FITTED and words_of(table.heading(column)) not in ("fitted", "populated", "installed"):
        is_flag = any(yes_or_no(row.cell(column)) is not None for row in table.body)
        return kind if is_flag and not any(cell.isdecimal() and int(cell[:9]) > 1 for cell in cells) else Kind.UNKNOWN
    if kind is Kind.MAYBE_QUANTITY and not all(map(is_count, cells)):
        return Kind.UNKNOWN
    if kind in (Kind.UNKNOWN, Kind.PACK_SIZE, Kind.MAYBE_QUANTITY):
        width = len(table.headings) or _MOST_COLUMNS
        every = [
            cell
            for row in table.body
            if len(row.cells) <= width + 1 and not any(row.cells[width:]) and (cell := row.cell(column))
        ]
        if all(len(cell) < 12 or is_plainly_a_unit(cell) for cell in cells):
            units = list(filter(is_plainly_a_unit, every))
            is_sizes = kind is Kind.PACK_SIZE and re.search(r"\d", "".join(units))
            return Kind.UNIT if 2 * len(units) >= len(every) > 0 and not is_sizes else kind
    return kind


def column_named(table: Table, heading: str, path: Path) -> int | None:
    """By its heading or its number. None if it is in a list beside this one."""
    wanted, place = words_of(heading), Place(path, table.first_line)
    found = [at for at, text in enumerate(table.headings) if words_of(text) == wanted]
    # Under two rows of headings, the lower one is enough.
    found = found or [at for at, text in enumerate(table.headings) if words_of(text).endswith(f" {wanted}")]
    own = [at for at in found if at in table.span]
    if len(own) > 1:
        cause = f"has more than one column {heading!r}; name it by its number, {own[0] + 1} or {own[1] + 1}"
        raise InputError.at(place, cause)
    if not found and heading.isdecimal() and 0 < int(heading) <= max(len(row.cells) for row in table.body):
        found = [int(heading) - 1]
    if not found:
        raise InputError.at(place, f"has no column {heading!r}")
    return next((at for at in found if at in table.span), None)


def is_count(cell: str) -> bool:
    return is_quantity(split_unit(cell)[0]) and not re.fullmatch("[A-Za-z]", cell)
