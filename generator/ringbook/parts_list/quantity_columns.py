"""Which column of each table holds the quantity, judged by the rows that order a ring."""

import re
from dataclasses import replace
from pathlib import Path

from ringbook.parts_list.common.column_kinds import COUNTS, column_named, columns_of, is_count, shown_in
from ringbook.parts_list.common.headings import Kind, words_of
from ringbook.parts_list.common.model import Columns, Entry, Table
from ringbook.parts_list.common.tally import Tally
from ringbook.problems import InputError, Place, Problem


def choose_quantities(entries: dict[Columns, list[Entry]], tally: Tally) -> list[Columns]:
    chosen = []
    for found, own in entries.items():
        # A row that only mentions a ring, or that is left out, must not decide what a column holds.
        rows = [entry.row for entry in own] or found.table.body
        columns = found if rows == found.ring_rows else columns_of(found.table, rows)
        quantity: int | Problem | None
        try:
            quantity = _quantity(columns, tally.options.quantity_column, tally.path)
        except InputError as error:
            quantity = error.problems[0]
        multipliers = [at for at in columns.of(Kind.MULTIPLIER) if at != quantity and _holds_counts(columns, at)]
        chosen.append(replace(columns, quantity_or_problem=quantity, multipliers=multipliers))
    return chosen


def _quantity(columns: Columns, chosen: str | None, path: Path) -> int | None:
    table, place = columns.table, Place(path, columns.table.first_line)
    if chosen and not (chosen in ("first", "last") and table.headings and not table.line):
        return None if chosen == "none" else column_named(table, chosen, path)
    found = _rivals(columns) if table.headings else []
    if not found and not columns.of(*COUNTS):
        return _unheaded_count(columns, place)
    if len({tuple(row.shown(column) for row in columns.ring_rows) for column in found}) > 1:
        choices = " and ".join(map(table.name, found))
        raise InputError.at(place, f"{choices} could each be the quantity; choose one with --quantity-column")
    return next(iter(found or columns.of(Kind.QUANTITY, Kind.PACKS)), None)


def _rivals(columns: Columns) -> list[int]:
    found = [column for column in columns.of(*COUNTS) if shown_in(columns.ring_rows, column)]
    # A column with no heading beside the quantity may lie under a merged one, or have been pushed there.
    found += [
        column + 1
        for column in found
        if columns.table.headings[column + 1 : column + 2] == [""]
        and column + 1 in columns.kinds
        and _holds_counts(columns, column + 1)
    ]
    plain = [column for column in found if columns.kind(column) is not Kind.MAYBE_QUANTITY]

    def is_idle(column: int) -> bool:
        words, cells = words_of(columns.table.heading(column)), set(shown_in(columns.ring_rows, column))
        is_money = columns.of(Kind.PRICE) and re.search("total|amount|ext", words) and column not in plain
        is_base = re.fullmatch("(unit|base) (qty|quantity)|per series", words) and cells == {"1"}
        return bool(is_money or is_base or (column not in plain and cells == {"0"}))

    return [column for column in found if not is_idle(column)] or plain


def _holds_counts(columns: Columns, column: int) -> bool:
    cells = shown_in(columns.ring_rows, column)
    return bool(cells) and all(map(is_count, cells))


def _unheaded_count(columns: Columns, place: Place) -> int | None:
    counts = [column for column in columns.of(Kind.UNKNOWN) if _holds_counts(columns, column)]
    counts = [column for column in counts if not _is_numbering(columns.table, column)] or counts
    if len(counts) == 1 and not columns.table.headings and not _is_numbering(columns.table, counts[0]):
        return counts[0]
    if counts:
        choices = " or ".join(map(columns.table.name, counts))
        cause = f"no heading says whether {choices} is the quantity"
        raise InputError.at(place, f"{cause}; give --quantity-column, with `none` if it has none")
    return None


def _is_numbering(table: Table, column: int) -> bool:
    """Item numbers that run 1, 2, 3 or hold a 1.1, or a maker's code of five digits."""
    cells = [row.cell(column) for row in table.body if row.cell(column)]
    if column == 0:
        return cells == list(map(str, range(1, len(cells) + 1))) or any(re.fullmatch(r"\d+\.[1-9]", x) for x in cells)
    return all(re.fullmatch(r"\d{5}", cell) for cell in cells)
