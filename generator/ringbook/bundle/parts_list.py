"""A parts list, as CAD, ERP or Excel exported it, as an order."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from ringbook.bundle.columns import ColumnFinder, Columns, is_heading
from ringbook.bundle.quantity import read_quantity
from ringbook.catalog.lookup import Answer, build_index, look_up_number
from ringbook.catalog.model import Catalog
from ringbook.catalog.order import OrderLine
from ringbook.problems import InputError, Place, Report
from ringbook.reading.delimited import Row, best_delimiter, split_rows
from ringbook.reading.text import decode, read_bytes
from ringbook.reading.workbook import is_workbook, worksheets

MAX_ROWS = 20_000
MAX_CELLS = 1_000_000
_LONGEST_DESCRIPTION = 300


@dataclass(frozen=True)
class ListOptions:
    """The user's answers where a file is ambiguous."""

    part_column: str | None = None
    quantity_column: str | None = None
    worksheet: str | None = None
    encoding: str | None = None


def read_order(
    path: Path, catalog: Catalog, report: Report, options: ListOptions | None = None
) -> tuple[OrderLine, ...]:
    """Repeats are summed. Rows that are left out go to the report's warnings; any error raises InputError."""
    return _ListReader(path, catalog, report, options or ListOptions()).order()


class _ListReader:
    def __init__(self, path: Path, catalog: Catalog, report: Report, options: ListOptions) -> None:
        self.path, self.catalog, self.report, self.options = path, catalog, report, options
        index = build_index(catalog)
        self.answer = cache(lambda cell: look_up_number(index, cell))
        self.sheet_digits = re.compile("|".join(re.sub("[A-Z]", "", sheet.name) for sheet in catalog.sheets))
        self.decimal_point = True
        self.cells_read = 0

    def order(self) -> tuple[OrderLine, ...]:
        rows = self._rows()
        if not rows:
            raise InputError.at(Place(self.path, 1), "is empty")
        options = self.options
        columns = ColumnFinder(
            self.path, rows, self._ring_in, self.report, options.part_column, options.quantity_column
        ).find()
        header = columns.header
        body = [row for row in rows if header is None or (row.line > header.line and row.cells != header.cells)]
        one_each = columns.quantity is None and ColumnFinder.is_bare_list(body)
        found: dict[str, list[tuple[int | None, str]]] = {}
        for row in body:
            if (number := self._number(row, columns)) and (
                quantity := 1 if one_each else self._quantity(row, columns)
            ) != 0:
                found.setdefault(number, []).append((quantity, row.cell(columns.description)[:_LONGEST_DESCRIPTION]))
        if not found and not self.report.errors:
            held = " or ".join(sheet.name for sheet in self.catalog.sheets)
            self.report.error(Place(self.path, rows[0].line), f"no row orders a ring of {held}")
        self.report.raise_errors()
        return tuple(
            OrderLine(
                self.catalog.parts[number], tuple(q for q, _ in uses), tuple(dict.fromkeys(d for _, d in uses if d))
            )
            for number, uses in found.items()
        )

    def _ring_in(self, cell: str) -> str:
        answer = self.answer(cell) if self.sheet_digits.search(cell) else None
        if answer is None or answer.kind != "number":
            return ""
        return answer.matches[0].number if len(answer.matches) == 1 else cell

    def _rows(self) -> list[Row]:
        data = read_bytes(self.path)
        if is_workbook(data, self.path):
            return self._worksheet_rows(data)
        text = decode(data, self.path, self.report, self.options.encoding)

        def score(row: Row) -> int:
            cells = row.cells[:200]
            rings = sum(self._ring_in(cell) in self.catalog.parts for cell in cells)
            return 10 * (rings + sum(map(is_heading, cells))) + min(len(cells), 9)

        delimiter = best_delimiter(text, self.path, score)
        self.decimal_point = delimiter == ","
        return self._within_limits(split_rows(text, self.path, delimiter))

    def _worksheet_rows(self, data: bytes) -> list[Row]:
        wanted = self.options.worksheet
        sheets = {
            name: self._within_limits(rows)
            for name, rows in worksheets(data, self.path)
            if wanted is None or name.lower() == wanted.lower()
        }
        with_rings = [name for name, rows in sheets.items() if any(self._ring_in(c) for row in rows for c in row.cells)]
        if not sheets:
            raise InputError.at(Place(self.path), f"has no visible worksheet {wanted or ''}".strip())
        if len(with_rings) > 1:
            cause = f"the worksheets {' and '.join(map(repr, with_rings))} each list rings; choose one with --worksheet"
            raise InputError.at(Place(self.path), cause)
        return sheets[next(iter(with_rings or sheets))]

    def _within_limits(self, rows: Iterator[Row]) -> list[Row]:
        kept = []
        for row in rows:
            kept.append(row)
            self.cells_read += len(row.cells)
            if len(kept) > MAX_ROWS or self.cells_read > MAX_CELLS:
                raise InputError.at(
                    Place(self.path, row.line), f"is past the limit of {MAX_ROWS} rows or {MAX_CELLS} cells"
                )
        return kept

    def _number(self, row: Row, columns: Columns) -> str | None:
        place, cells = Place(self.path, row.line), [row.cell(index) for index in columns.parts]
        cell = next(filter(self._ring_in, cells), None) or next(filter(None, cells), "")
        answer = self.answer(cell)
        if answer is None or answer.kind == "other-sheet":
            self.report.warn(place, self._left_out(row, cell, answer))
        elif len(answer.matches) != 1:
            self.report.error(place, _refusal(cell, answer))
        elif columns.header and any(row.cells[len(columns.header.cells) :]):
            self.report.error(place, "has more cells than there are headings; quote a cell that holds the delimiter")
        else:
            part = self.catalog.parts[answer.matches[0].number]
            if not self._ring_in(cell):
                self.report.warn(place, f"{cell!r} names no sheet; read as {part.number}")
            if not part.active:
                self.report.warn(place, f"{part.number} is inactive; its substitutes are {', '.join(part.substitutes)}")
            return part.number
        return None

    def _left_out(self, row: Row, cell: str, answer: Answer | None) -> str:
        what = repr(cell[:80]) if cell else f"the row {next(filter(None, row.cells))[:80]!r}, with no part number,"
        cause = f"{what} is not a ring of this reference and is left out"
        if answer and answer.suggestions:
            return f"{cause}. If it is a slip for {answer.suggestions[0].number}, mend it"
        if mention := next(filter(self.sheet_digits.search, row.cells), None):
            return f"{cause}, although the row mentions {mention[:80]!r}"
        return cause

    def _quantity(self, row: Row, columns: Columns) -> int | None:
        place = Place(self.path, row.line)
        try:
            quantity = read_quantity(row.cell(columns.quantity), self.decimal_point)
        except ValueError as error:
            self.report.error(place, str(error))
            return 0
        if not quantity and columns.quantity is not None:
            self.report.warn(
                place, "the quantity is 0, so the row is left out" if quantity == 0 else "states no quantity"
            )
        return quantity


def _refusal(cell: str, answer: Answer) -> str:
    if answer.sheet:
        return f"{cell!r} names a sheet but no dash number"
    if answer.matches:
        return f"{cell!r} could be {' or '.join(each.number for each in answer.matches)}; write the number in full"
    suggestions = ", ".join(each.number for each in answer.suggestions)
    return f"{answer.message} Did you mean {suggestions}?" if suggestions else answer.message
