"""A delimiter inside an unquoted cell moves the cells after it under the wrong headings."""

import re
from dataclasses import replace

from ringbook.parts_list.common.headings import Kind
from ringbook.parts_list.common.model import Columns
from ringbook.parts_list.common.options import ListOptions
from ringbook.parts_list.common.packs import is_plainly_a_unit
from ringbook.parts_list.common.quantity import is_quantity
from ringbook.reading.rows import Row

_TOO_MANY = "has more cells than there are headings"
_REMEDY = "quote a cell that holds the delimiter"


def with_shifts(columns: Columns, options: ListOptions) -> Columns:
    table = columns.table
    # Some systems end every row with a delimiter, but not the headings.
    usual = max(len(table.headings), min(len(row.cells) for row in table.body) if len(table.body) > 1 else 0)
    headed = _filled(table.headings)
    excess = [(row, max(len(row.cells) - usual, _filled(row.cells) - headed)) for row in table.body]
    shifted = {row.line: _cause(row, columns, extra, options) for row, extra in excess if table.headings}
    cause = f"{_TOO_MANY}, so its place among the assemblies is not clear; {_REMEDY}"
    misplaced = {row.line: cause for row, extra in excess if extra > 0} if _nesting_follows_prose(columns) else {}
    return replace(columns, shifted=shifted, misplaced=misplaced)


def _cause(row: Row, columns: Columns, excess: int, options: ListOptions) -> str:
    """Why the quantity of this row cannot be trusted, if it cannot."""
    table, column = columns.table, columns.quantity_or_problem
    if any(row.cells[len(table.headings) :]):
        return f"{_TOO_MANY}; {_REMEDY}"
    if not isinstance(column, int):
        return ""
    later = [row.cell(column + step) for step in range(1, excess + 1)]
    if any(map(is_quantity, later)) or (any(later) and not is_quantity(row.cell(column))):
        return f"{_TOO_MANY}, so its quantity may have slid; {_REMEDY}"
    if _has_stray_number(row, columns, column) and not options.counts(row.line):
        stray = f"has the number {row.cell(column + 1)} under {table.name(column + 1)}"
        return f"{stray}, so its cells may have slid; {_REMEDY}, or give --count {row.line}"
    return ""


def _nesting_follows_prose(columns: Columns) -> bool:
    first_prose = min(columns.of(Kind.DESCRIPTION, Kind.REMARK), default=10**6)
    indexes = [at for at in columns.of(Kind.ITEM) if any("." in row.cell(at) for row in columns.table.body)]
    return max(columns.of(Kind.LEVEL, Kind.PARENT) + indexes, default=0) >= first_prose


def _has_stray_number(row: Row, columns: Columns, quantity: int) -> bool:
    """Where empty cells at the end are left off, a shifted row is no longer than its headings."""
    if columns.kind(quantity + 1) is Kind.REMARK and re.fullmatch(r"\d{3}", row.cell(quantity + 1)):
        return True  # as in 1,500
    if columns.kind(quantity - 1) is not Kind.DESCRIPTION or not row.cell(quantity + 1).isdecimal():
        return False
    if columns.kind(quantity + 1) is Kind.UNIT:
        return is_plainly_a_unit(row.cell(quantity + 2))
    return columns.kind(quantity + 1) is Kind.REMARK and bool(re.search(r"[^\W\d].*\d$", row.cell(quantity - 1)))


def _filled(cells: list[str]) -> int:
    return next((end for end in range(len(cells), 0, -1) if cells[end - 1]), 0)
