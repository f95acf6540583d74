"""A delimiter inside an unquoted cell moves the cells after it under the wrong headings."""

import re
from functools import cache

from ringbook.parts_list.columns import Columns
from ringbook.parts_list.headings import Kind
from ringbook.parts_list.list_file import ListFile
from ringbook.parts_list.packs import is_plainly_a_unit
from ringbook.parts_list.quantity import is_quantity
from ringbook.parts_list.tables import Table
from ringbook.reading.rows import Row

_TOO_MANY = "has more cells than there are headings"
_REMEDY = "quote a cell that holds the delimiter"


class ShiftedRows:
    def __init__(self, file: ListFile) -> None:
        self._is_delimited = bool(file.delimiter)
        self._lengths = cache(lambda table: {len(row.cells) for row in table.body})

    def cause(self, row: Row, columns: Columns) -> str:
        """Why the quantity of this row cannot be trusted, if it cannot."""
        table = columns.table
        if not self._is_delimited or not table.headings:
            return ""
        if any(row.cells[len(table.headings) :]):
            return f"{_TOO_MANY}; {_REMEDY}"
        if (column := columns.quantity) is None:
            return ""
        later = [row.cell(column + step) for step in range(1, self._excess(row, table) + 1)]
        if any(map(is_quantity, later)) or (any(later) and not is_quantity(row.cell(column))):
            return f"{_TOO_MANY}, so its quantity may have slid; {_REMEDY}"
        if self._has_stray_number(row, columns, column) and not columns.options.counts(row.line):
            stray = f"has the number {row.cell(column + 1)} under {table.name(column + 1)}"
            return f"{stray}, so its cells may have slid; {_REMEDY}, or give --count {row.line}"
        return ""

    def misplaced(self, columns: Columns) -> dict[int, str]:
        """By line, the rows whose place among the assemblies may have slid. That bears on the rows around them."""
        table, first_prose = columns.table, min(columns.of(Kind.DESCRIPTION, Kind.REMARK), default=10**6)
        indexes = [at for at in columns.of(Kind.ITEM) if any("." in row.cell(at) for row in table.body)]
        if not self._is_delimited or max(columns.of(Kind.LEVEL, Kind.PARENT) + indexes, default=0) < first_prose:
            return {}
        cause = f"{_TOO_MANY}, so its place among the assemblies is not clear; {_REMEDY}"
        return {row.line: cause for row in table.body if self._excess(row, table) > 0}

    def _excess(self, row: Row, table: Table) -> int:
        # Some systems end every row with a delimiter, but not the headings.
        usual = max(len(table.headings), min(self._lengths(table)) if len(table.body) > 1 else 0)
        return max(len(row.cells) - usual, _filled(row.cells) - _filled(table.headings))

    def _has_stray_number(self, row: Row, columns: Columns, quantity: int) -> bool:
        """Where empty cells at the end are left off, a shifted row is no longer than its headings."""
        if columns.kind(quantity + 1) is Kind.REMARK and re.fullmatch(r"\d{3}", row.cell(quantity + 1)):
            return True  # as in 1,500
        if columns.kind(quantity - 1) is not Kind.DESCRIPTION or not row.cell(quantity + 1).isdecimal():
            return False
        if columns.kind(quantity + 1) is Kind.UNIT:
            return is_plainly_a_unit(row.cell(quantity + 2))
        return columns.kind(quantity + 1) is Kind.REMARK and bool(re.search(r"[^\W\d].*\d$", row.cell(quantity - 1)))


def _filled(cells: list[str]) -> int:
    return max((index + 1 for index, cell in enumerate(cells) if cell), default=0)
