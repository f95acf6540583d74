"""A parts list, as CAD, ERP or Excel exported it, as an order. Each ring number in it is counted or accounted for."""

from pathlib import Path

from ringbook.catalog.model import Catalog
from ringbook.catalog.order import Account, OrderLine
from ringbook.engine import temporary_engine
from ringbook.parts_list.account import hardware_in_words, method, rows_in_words
from ringbook.parts_list.assemblies import Assemblies
from ringbook.parts_list.columns import Columns
from ringbook.parts_list.counts import Count, Counter
from ringbook.parts_list.entries import Entry, EntryFinder
from ringbook.parts_list.headings import Kind
from ringbook.parts_list.hierarchy import Node
from ringbook.parts_list.list_file import ListFile
from ringbook.parts_list.omissions import Omissions
from ringbook.parts_list.options import ListOptions, either_way
from ringbook.parts_list.quantity import is_quantity
from ringbook.parts_list.repeats import without_repeats
from ringbook.parts_list.ring_cells import RingCells
from ringbook.parts_list.tables import Table, lay_out
from ringbook.parts_list.tally import Tally
from ringbook.problems import Report

__all__ = ["ListOptions", "read_list"]

_LONGEST_DESCRIPTION = 300


def read_list(
    path: Path, catalog: Catalog, report: Report, options: ListOptions | None = None
) -> tuple[tuple[OrderLine, ...], Account]:
    """Repeats are summed. What is left out goes to the report's warnings; any question raises InputError."""
    with temporary_engine(catalog) as engine:
        return _ListReader(catalog, RingCells(catalog, engine), Tally(path, report, options or ListOptions())).read()


class _ListReader:
    def __init__(self, catalog: Catalog, rings: RingCells, tally: Tally) -> None:
        self.catalog, self.tally, self.options = catalog, tally, tally.options
        self.rings = rings
        self.file = ListFile(tally.path, self.rings, tally.report, self.options)
        self.layout = lay_out(self.file.rows, self.rings, self.options)
        self._account_for_strays()
        entries = {table: self._entries(table) for table in self.layout.tables if table.body}
        self.columns = {
            table: Columns(table, [each.row for each in own] or table.body, tally.path, self.options)
            for table, own in entries.items()
        }
        self.entries = [each for own in entries.values() for each in own]
        self.counter = Counter(self.file, self.options)
        tables = list(self.columns.values())
        self.assemblies = Assemblies(tables, self.entries, self.layout.titles, self.counter.of_assembly)

    def read(self) -> tuple[tuple[OrderLine, ...], Account]:
        counts = [self.counter.count(each, self.columns[each.table], self.assemblies) for each in self._ordered()]
        by_number: dict[str, list[Count]] = {}
        for count in without_repeats(counts, self.rings, self.tally):
            if self._is_counted(count):
                by_number.setdefault(count.entry.number, []).append(count)
        tables: dict[Columns, list[tuple[Count, Node]]] = {}
        for count in (count for own in by_number.values() for count in own):
            tables.setdefault(self.columns[count.entry.table], []).append((count, self._node(count.entry)))
        for columns in tables if self.options.nested != "as-listed" else ():
            for line, cause in self.counter.shifted.misplaced(columns).items():
                self.tally.ask(line, cause)
        self._warn_of_the_whole(tables)
        if not by_number and not self.tally.report.errors:
            held = " or ".join(sheet.name for sheet in self.catalog.sheets)
            remedy = "; --count ROWS counts one that was left out" * bool(self.tally.uncounted)
            self.tally.ask(self.file.rows[0].line or 1, f"no row orders a ring of {held}{remedy}")
        self.tally.report.raise_errors()
        account = Account(tuple(method(self.file, tables, self.tally)), tuple(sorted(self.tally.uncounted)))
        return tuple(map(self._order_line, by_number.values())), account

    def _node(self, entry: Entry) -> Node:
        return self.assemblies.nodes[entry.table, entry.line]

    def _account_for_strays(self) -> None:
        """Ring numbers in titles, in notes, and on other worksheets."""
        for name, row in self.file.elsewhere:
            for named in self.rings.by_column(row).values():
                self.tally.leave_out(
                    row.line, named[0].number, f"it is on the worksheet {name!r}; --worksheet chooses one"
                )
        tables = self.layout.tables
        for row in self.layout.titles:
            found = [each for named in self.rings.by_column(row).values() for each in named]
            table = next((each for each in reversed(tables) if each.line < row.line), tables[0])
            is_like_data = any(each.is_alone for each in found) and any(map(is_quantity, row.cells))
            if found and self.options.counts(row.line):
                table.body.append(row)
                table.body.sort(key=lambda each: each.line)
            elif is_like_data and not self.options.leaves_out(row.line):
                self.tally.ask(row.line, f"has a ring and a number outside the table; {either_way(row.line)}")
            else:
                for each in found:
                    self.tally.leave_out(row.line, each.number, "it stands in a title or a note, outside the table")

    def _entries(self, table: Table) -> list[Entry]:
        finder, chosen = EntryFinder(table, self.rings, self.tally), self.options.quantity_column
        entries = list(finder)
        if entries and chosen and chosen.isdecimal() and finder.columns.named(chosen) is None:
            for each in entries:
                self.tally.leave_out(each.line, each.number, "--quantity-column chose the list beside it", True)
            return []
        # Cells merged over several rows make one tall row.
        counts = finder.columns.of(Kind.QUANTITY)
        return [each for each in entries if not {each.column, *counts} <= each.row.from_above.keys() or not counts]

    def _ordered(self) -> list[Entry]:
        listed, first_line = {each.number for each in self.entries}, self.layout.tables[0].line
        self.omissions = {
            table: Omissions(self.rings, self.tally, columns, listed, first_line)
            for table, columns in self.columns.items()
        }
        return [each for each in self.entries if self.omissions[each.table].is_ordered(each)]

    def _is_counted(self, count: Count) -> bool:
        line, number = count.entry.line, count.entry.number
        for question in count.questions:
            self.tally.ask(line, question)
        for warning in count.warnings:
            self.tally.warn(line, warning)
        if count.multiplied == 0 and not count.questions:
            self.tally.leave_out(line, number, "it has a quantity of none")
            return False
        for holder in count.factor.holders:
            if mark := self.omissions[holder.columns.table].mark_of(holder.row):
                return self.tally.is_settled(
                    line, f"lies in the assembly of line {holder.row.line}, whose row {mark.words}"
                )
        return True

    def _warn_of_the_whole(self, tables: dict[Columns, list[tuple[Count, Node]]]) -> None:
        tally = self.tally
        for columns in tables:
            table = columns.table
            line = table.line or table.body[0].line
            if columns.quantity is None and self.options.quantity_column != "none":
                tally.warn(line, "has no quantity column that can be told apart; name one with --quantity-column")
            elif columns.quantity is not None and not (table.headings or self.options.quantity_column):
                tally.warn(line, f"has no headings; column {columns.quantity + 1} is taken as the quantity")
        if tally.hardware:
            tally.warn(min(tally.hardware), hardware_in_words(tally.hardware))
        if lines := tally.unnumbered_rings:
            rows = rows_in_words(lines[:20]) + " and more" * (len(lines) > 20)
            tally.warn(lines[0], f"a retaining ring with no number of this reference is left out, in {rows}")

    def _order_line(self, counts: list[Count]) -> OrderLine:
        part = self.catalog.parts[counts[0].entry.number]
        if not part.active:
            substitutes = ", ".join(part.substitutes)
            self.tally.warn(counts[0].entry.line, f"{part.number} is inactive; its substitutes are {substitutes}")
        descriptions = dict.fromkeys(map(self._description, counts))
        workings = (f"{each.working} (row {each.entry.line}){each.factor.working}" for each in counts)
        return OrderLine(
            part, tuple(each.multiplied for each in counts), tuple(filter(None, descriptions)), tuple(workings)
        )

    def _description(self, count: Count) -> str:
        cells = map(count.entry.row.cell, self.columns[count.entry.table].of(Kind.DESCRIPTION))
        return next((cell for cell in cells if cell and not self.rings.is_part(cell)), "")[:_LONGEST_DESCRIPTION]
