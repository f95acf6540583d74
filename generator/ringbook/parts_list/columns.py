"""The columns of each table, and the ring numbers that are split over two of them."""

import re
from collections.abc import Iterator

from ringbook.parts_list.common.column_kinds import columns_of
from ringbook.parts_list.common.headings import Kind
from ringbook.parts_list.common.model import Cells, Columns, SplitNumbers, Table, rings_by_column
from ringbook.parts_list.common.ring_cells import RingLookup


def read_columns(tables: list[Table], cells: Cells, lookup: RingLookup) -> tuple[list[Columns], SplitNumbers]:
    every = [columns_of(table, [row for row in table.body if rings_by_column(row, cells)]) for table in tables]
    split = {key: joined for columns in every for key, joined in _split_numbers(columns, cells)}
    found = lookup.read(text for _, text in split.values())
    return every, {key: {column: found[text].named} for key, (column, text) in split.items()}


def _split_numbers(columns: Columns, cells: Cells) -> Iterator[tuple[tuple[Table, int], tuple[int, str]]]:
    """The dash number may have a column of its own. Gives the sheet's column and the number in full."""
    table = columns.table
    for row in table.body:
        sheet = next((cell for cell in row.cells if cells[cell].names_sheet), "")
        answer = cells[sheet].answer
        for column, dash in enumerate(row.cells if answer and answer.sheet else ()):
            is_dash = re.match("- ?[0-9]", dash) or re.search("(?i)dash", table.heading(column))
            if dash and is_dash and columns.kind(column) is not Kind.ITEM:
                yield (table, row.line), (row.cells.index(sheet), f"{sheet}-{dash.lstrip('- ')}")
                break
