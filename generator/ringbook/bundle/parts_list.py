"""A parts list, as CAD, ERP or Excel exported it, as an order."""

import re
from dataclasses import dataclass
from pathlib import Path

from ringbook.bundle.assemblies import parents
from ringbook.bundle.columns import ColumnFinder
from ringbook.bundle.list_file import ListFile
from ringbook.bundle.quantity import read_quantity
from ringbook.bundle.ring_cells import RingCells
from ringbook.catalog.lookup import Answer
from ringbook.catalog.model import Catalog
from ringbook.catalog.order import OrderLine
from ringbook.problems import Place, Report
from ringbook.reading.delimited import Row

_LONGEST_DESCRIPTION = 300
_EACH = re.compile(r"(|ea|each|pce?s?|pieces?|st|stk|stück|nr|nos?|units?|un)\.?")


@dataclass(frozen=True)
class ListOptions:
    """The user's answers where a file is ambiguous."""

    part_column: str | None = None
    quantity_column: str | None = None
    worksheet: str | None = None
    encoding: str | None = None
    nested: str | None = None
    """`multiply` or `as-listed`."""


def read_order(
    path: Path, catalog: Catalog, report: Report, options: ListOptions | None = None
) -> tuple[OrderLine, ...]:
    """Repeats are summed. Rows that are left out go to the report's warnings; any error raises InputError."""
    return _ListReader(path, catalog, report, options or ListOptions()).order()


class _ListReader:
    def __init__(self, path: Path, catalog: Catalog, report: Report, options: ListOptions) -> None:
        self.path, self.catalog, self.report, self.nested = path, catalog, report, options.nested
        self.rings = RingCells(catalog)
        self.file = ListFile(path, self.rings, report, options.worksheet, options.encoding)
        headings = options.part_column, options.quantity_column
        self.columns = ColumnFinder(path, self.file.rows, self.rings.ring_in, report, *headings).find()

    def order(self) -> tuple[OrderLine, ...]:
        body, columns = self.columns.body, self.columns
        one_each = columns.quantity is None and ColumnFinder.is_bare_list(body)
        assemblies = parents(body, columns)
        quantities: dict[str, list[int | None]] = {}
        descriptions: dict[str, dict[str, None]] = {}
        for row in body:
            number = self._number(row)
            if number and (quantity := 1 if one_each else self._total(row, assemblies[row.line])) != 0:
                quantities.setdefault(number, []).append(quantity)
                descriptions.setdefault(number, {})[row.cell(columns.description)[:_LONGEST_DESCRIPTION]] = None
        if not quantities and not self.report.errors:
            held = " or ".join(sheet.name for sheet in self.catalog.sheets)
            self.report.error(Place(self.path, self.file.rows[0].line), f"no row orders a ring of {held}")
        self.report.raise_errors()
        return tuple(
            OrderLine(self.catalog.parts[number], tuple(counts), tuple(filter(None, descriptions[number])))
            for number, counts in quantities.items()
        )

    def _number(self, row: Row) -> str | None:
        place, cells = Place(self.path, row.line), [row.cell(index) for index in self.columns.parts]
        cell = next(filter(self.rings.ring_in, cells), None) or next(filter(None, cells), "")
        answer = self.rings.answer(cell)
        if answer is None or answer.kind == "other-sheet":
            self.report.warn(place, self._left_out(row, cell, answer))
        elif len(answer.matches) != 1:
            self.report.error(place, _refusal(cell, answer))
        elif self.columns.header and not self.file.is_workbook and any(row.cells[len(self.columns.header.cells) :]):
            self.report.error(place, "has more cells than there are headings; quote a cell that holds the delimiter")
        else:
            part = self.catalog.parts[answer.matches[0].number]
            if not self.rings.ring_in(cell):
                self.report.warn(place, f"{cell!r} names no sheet; read as {part.number}")
            if answer.message:
                self.report.warn(place, f"{cell!r}: {answer.message}")
            if not part.active:
                self.report.warn(place, f"{part.number} is inactive; its substitutes are {', '.join(part.substitutes)}")
            return part.number
        return None

    def _left_out(self, row: Row, cell: str, answer: Answer | None) -> str:
        what = repr(cell[:80]) if cell else f"the row {next(filter(None, row.cells))[:80]!r}, with no part number,"
        cause = f"{what} is not a ring of this reference and is left out"
        if answer and answer.suggestions:
            return f"{cause}. If it is a slip for {answer.suggestions[0].number}, mend it"
        if mention := next(filter(self.rings.mentions_sheet, row.cells), None):
            return (
                f"{cause}. If that is a slip, mend it"
                if mention == cell
                else f"{cause}, although the row mentions {mention[:80]!r}"
            )
        return cause

    def _total(self, row: Row, assemblies: list[Row]) -> int | None:
        place, total = Place(self.path, row.line), self._quantity(row)
        if total is None and self.columns.quantity is not None:
            hint = " (a formula has a value only once Excel has saved it)" if self.file.is_workbook else ""
            self.report.warn(place, f"states no quantity{hint}")
        elif total and not _EACH.fullmatch(unit := row.cell(self.columns.unit).lower()):
            self.report.warn(place, f"counts in {unit!r}, not in pieces, so its quantity is shown as not stated")
            return None
        for assembly in assemblies if total and self.nested != "as-listed" else ():
            count = self._quantity(assembly)
            if count not in (1, None) and self.nested is None:
                cause = f"lies in the assembly of line {assembly.line}, which has the quantity {count}"
                self.report.error(place, f"{cause}; choose --nested multiply or --nested as-listed")
            total = (total or 0) * (1 if count is None else count)
        if total == 0 and not self.report.errors:
            self.report.warn(place, "has a quantity of none and is left out")
        return total

    def _quantity(self, row: Row) -> int | None:
        try:
            return read_quantity(row.cell(self.columns.quantity), self.file.decimal_point)
        except ValueError as error:
            self.report.error(Place(self.path, row.line), str(error))
            return 0


def _refusal(cell: str, answer: Answer) -> str:
    if answer.sheet:
        return f"{cell!r} names a sheet but no dash number"
    if answer.matches:
        return f"{cell!r} could be {' or '.join(each.number for each in answer.matches)}; write the number in full"
    suggestions = ", ".join(each.number for each in answer.suggestions)
    return f"{answer.message} Did you mean {suggestions}?" if suggestions else answer.message
