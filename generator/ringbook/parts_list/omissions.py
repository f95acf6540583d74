"""Whether a row that names a ring is one to order: it may be replaced, an alternate, or not fitted."""

import re
from itertools import pairwise

from ringbook.parts_list.common.headings import Kind, words_of
from ringbook.parts_list.common.marks import Mark, mark_in, yes_or_no
from ringbook.parts_list.common.model import Cells, Columns, Entry, Node, Nodes, rings_by_column
from ringbook.parts_list.common.quantity import is_quantity
from ringbook.parts_list.common.tally import Tally
from ringbook.reading.rows import Row


def omit_rows(
    entries: list[Entry], nodes: Nodes, first_line: int, cells: Cells, tally: Tally
) -> tuple[list[Entry], dict[Node, Mark]]:
    """The entries to order, and the marks on assemblies. `first_line` is where the first table starts."""
    listed, every = {entry.number for entry in entries}, {node.columns for node in nodes.values()}
    tables = {columns.table: _Omissions(cells, tally, columns, listed, first_line) for columns in every}
    holders = {parent for node in nodes.values() for parent in node.parents}
    marks = {holder: mark for holder in holders if (mark := tables[holder.columns.table].mark_of(holder.row))}
    return [entry for entry in entries if tables[entry.table].is_ordered(entry)], marks


class _Omissions:
    def __init__(self, cells: Cells, tally: Tally, columns: Columns, listed: set[str], first_line: int) -> None:
        self.cells, self.tally, self.columns, self.table = cells, tally, columns, columns.table
        self.listed, self.first_line = listed, first_line
        body = self.table.body
        self._before = {after.line: before for before, after in pairwise(body)}
        self._used = {at for at in columns.of(Kind.FITTED) if any(yes_or_no(row.cell(at)) for row in body)}
        self._codes = {at: {row.cell(at) for row in columns.ring_rows} - {""} for at in columns.of(Kind.USAGE)}

    def is_ordered(self, entry: Entry) -> bool:
        if self.tally.options.counts(entry.line):
            return True
        mark = self.mark_of(entry.row)
        if mark and mark.is_certain and not self._lacks_successor(entry, mark):
            self.tally.leave_out(entry.line, entry.number, f"its row {mark.words}")
            return False
        if doubt := mark.words if mark else self._doubt(entry):
            return self.tally.is_settled(entry.line, f"{entry.number} may not be ordered, as its row {doubt}")
        if entry.row.hidden:
            remedy = f"give --leave-out {entry.line} if it should not be"
            self.tally.warn(entry.line, f"is hidden or filtered out, but is counted; {remedy}")
        return True

    def mark_of(self, row: Row) -> Mark | None:
        for column in self.columns.of(Kind.OMITTED, Kind.FITTED, Kind.NOT_ORDERED, Kind.SUCCESSOR):
            if mark := self._flag(row, column):
                return mark
        skipped = self.columns.of(Kind.NOT_ORDERED, Kind.PARENT, Kind.OMITTED)
        counts = self.columns.of(Kind.QUANTITY)
        texts = [
            self.cells[cell].rest
            for column, cell in enumerate(row.cells)
            if cell and column not in skipped and not (column in counts and is_quantity(cell))
        ]
        found = mark_in(texts)
        return found and found._replace(words=f"says {found.words!r}")

    def _flag(self, row: Row, column: int) -> Mark | None:
        cell, kind, heading = row.shown(column), self.columns.kind(column), words_of(self.table.heading(column))
        answer, words = yes_or_no(cell), f"has {cell[:40]!r} under {self.table.name(column)}"
        if kind is Kind.FITTED:
            if not cell:
                return Mark(f"has nothing under {self.table.name(column)}", False) if column in self._used else None
            return None if answer else Mark(words, answer is False or bool(mark_in([cell.lower()])))
        if not cell or answer is False or cell.lower() in ("n/a", "none"):
            return None
        if kind is Kind.OMITTED:
            is_open_ended = re.search(r"\b(?:9999|2099|2[1-9]\d\d)\b", cell)
            is_doubtful = re.search(r"optional|obsolete|date|\b(?:to|out)$", heading)
            return None if is_open_ended else Mark(words, not is_doubtful)
        if kind is Kind.SUCCESSOR:
            return Mark(f"is replaced by {cell[:40]!r}", True)
        if re.search(r"\b(?:for|to|of)$", heading) and re.match("alt|subst", heading):
            return Mark(words, True)
        is_flag = answer and re.fullmatch(
            r"(?:is )?(?:alt|alternat\w+|substitute|replaced|superseded)(?: part| item)?", heading
        )
        return Mark(words, cell != "1") if is_flag else None

    def _lacks_successor(self, entry: Entry, mark: Mark) -> bool:
        """To leave the row out would then order neither ring."""
        others = {each.number for named in rings_by_column(entry.row, self.cells).values() for each in named} - {
            entry.number
        }
        return mark.names_successor and bool(others - self.listed)

    def _doubt(self, entry: Entry) -> str:
        row = entry.row
        if row.struck & {entry.column, *self.columns.of(Kind.QUANTITY)}:
            return "is struck through"
        for title in self.table.titles.get(row.line, ()):
            if title.line > self.first_line and mark_in([" ".join(filter(None, title.cells)).lower()]):
                return f"stands under {next(filter(None, title.cells))[:60]!r} in row {title.line}"
        for column, codes in self._codes.items():
            if len(codes) > 1 and row.cell(column):
                return f"is only for {row.cell(column)[:40]!r} under {self.table.name(column)}"
        if (before := self._before.get(entry.line)) and (doubt := self._shared_place(entry, before)):
            return "" if self.mark_of(before) or self.tally.options.leaves_out(before.line) else doubt
        return ""

    def _shared_place(self, entry: Entry, before: Row) -> str:
        """Two parts with one item number, or in one group of alternates, are a choice."""
        row = entry.row
        if self._is_other_maker(row, before):
            return f"repeats row {before.line} for another maker"
        if before.shown(entry.column) in ("", *row.cells, row.shown(entry.column)) or before.indents != row.indents:
            return ""
        if any(row.cell(at) != before.cell(at) for at in self.columns.of(Kind.LEVEL, Kind.PARENT)):
            return ""
        groups = [at for at in self.columns.of(Kind.NOT_ORDERED) if "group" in words_of(self.table.heading(at))]
        for column in [*self.columns.of(Kind.ITEM)[:1], *groups]:
            cell = row.shown(column)
            # As a spreadsheet's numbers, items 1.1 and 1.10 are the same.
            is_number = column in groups or re.fullmatch(r"[\d-]{1,7}[A-Z]?", cell)
            if cell.strip("-0") and is_number and cell == before.shown(column):
                return f"shares {self.table.name(column)} {cell[:20]} with row {before.line}"
        return ""

    def _is_other_maker(self, row: Row, before: Row) -> bool:
        differing = [at for at in range(len(row.cells)) if row.cell(at) != before.cell(at)]
        headings = [words_of(self.table.heading(at)) for at in differing]
        return bool(headings) and all(re.match("manufacturer|mfr|mfg|vendor|supplier|cage", each) for each in headings)
