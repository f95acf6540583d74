"""What each column of a table holds. Its cells count for more than its heading."""

import re

from ringbook.parts_list.common.headings import COUNTS, Kind, kind_of, words_of
from ringbook.parts_list.common.marks import yes_or_no
from ringbook.parts_list.common.model import Table
from ringbook.parts_list.common.packs import is_count, is_plainly_a_unit
from ringbook.parts_list.common.reading import Reading
from ringbook.reading.rows import Row

_MOST_COLUMNS = 500


def find_kinds(reading: Reading) -> None:
    for table in reading.tables:
        # A row that only mentions a ring, or that is left out, must not decide what a column holds.
        rings = [
            item.row
            for item in table.items
            if any(mention.role == "subject" for _, mention in item.mentions)
            and not reading.options.leaves_out(item.line)
        ]
        every = [item.row for item in table.items]
        for column in range(min(max(len(table.headings), *(len(row.cells) for row in every)), _MOST_COLUMNS)):
            if column in table.span:
                table.kinds[column] = kind = _kind(table, rings or every, every, column)
                table.by_kind.setdefault(kind, []).append(column)


def _kind(table: Table, rings: list[Row], every: list[Row], column: int) -> Kind:
    heading = table.heading(column)
    kind, cells = kind_of(heading), [cell for row in rings if (cell := row.shown(column))]
    if table.is_typed:
        return kind
    if re.fullmatch(r"\d", heading):
        return Kind.LEVEL if {row.cell(column).lower() for row in every} <= {"", "x", "*", "•", heading} else kind
    if kind is Kind.MULTIPLIER and Kind.QUANTITY not in map(kind_of, table.headings):
        kind = Kind.QUANTITY
    if kind in COUNTS and cells and not any(re.search(r"\d", cell) for cell in cells):
        if any(map(is_plainly_a_unit, cells)):
            return Kind.UNIT
        if all(yes_or_no(cell) is not None for cell in cells) and set(cells) != {"-"}:
            return Kind.FITTED
    if kind is Kind.FITTED and words_of(heading) not in ("fitted", "populated", "installed"):
        is_flag = any(yes_or_no(row.cell(column)) is not None for row in every)
        return kind if is_flag and not any(cell.isdecimal() and int(cell[:9]) > 1 for cell in cells) else Kind.UNKNOWN
    if kind is Kind.MAYBE_QUANTITY and not all(map(is_count, cells)):
        return Kind.UNKNOWN
    is_short = all(len(cell) < 12 or is_plainly_a_unit(cell) for cell in cells)
    if kind in (Kind.UNKNOWN, Kind.PACK_SIZE, Kind.MAYBE_QUANTITY) and is_short:
        width = len(table.headings) or _MOST_COLUMNS
        in_place = (row for row in every if len(row.cells) <= width + 1 and not any(row.cells[width:]))
        filled = [cell for row in in_place if (cell := row.cell(column))]
        units = list(filter(is_plainly_a_unit, filled))
        is_sizes = kind is Kind.PACK_SIZE and re.search(r"\d", "".join(units))
        return Kind.UNIT if 2 * len(units) >= len(filled) > 0 and not is_sizes else kind
    return kind
