"""Whether a row that names a ring is one to order: it may be replaced, an alternate, or not fitted."""

import re
from itertools import pairwise

from ringbook.parts_list.common.headings import Kind, words_of
from ringbook.parts_list.common.marks import Mark, mark_in, yes_or_no
from ringbook.parts_list.common.model import Item, Table
from ringbook.parts_list.common.quantity import is_quantity
from ringbook.parts_list.common.reading import Reading
from ringbook.reading.rows import Row

# These open a comment in some languages, but are bullets if every ring has one.
_MAYBE_COMMENT = re.compile(r"(?i)--(?=[ \d])|[;%!]|rem |#(?!N/A|\w+[!?/])")


def omit_rows(reading: Reading) -> None:
    listed = {item.number for item in reading.rings}
    tables = {table: _Omissions(table, reading, listed) for table in reading.tables}
    for holder in {parent for item in reading.items for parent in item.parents}:
        holder.omission = mark.words if (mark := tables[holder.table].mark_of(holder.row)) else ""
    reading.rings = [item for item in reading.rings if tables[item.table].is_ordered(item)]


class _Omissions:
    def __init__(self, table: Table, reading: Reading, listed: set[str]) -> None:
        self.table, self.reading, self.listed = table, reading, listed
        rows, rings = [item.row for item in table.items], [item.row for item in table.items if item.number]
        self._before = {after.line: before for before, after in pairwise(rows)}
        self._used = {at for at in table.of(Kind.FITTED) if any(yes_or_no(row.cell(at)) for row in rows)}
        self._codes = {at: {row.cell(at) for row in rings} - {""} for at in table.of(Kind.USAGE)}
        marked = [row.line for row in rings if _MAYBE_COMMENT.match(row.cell(2 if table.is_typed else 0))]
        self._maybe_comments = set(marked) if len(marked) < len(rings) else set()

    def is_ordered(self, item: Item) -> bool:
        if self.reading.options.counts(item.line):
            return True
        mark = self.mark_of(item.row)
        # If its successor is not listed, to leave the row out would order neither ring.
        lacks_successor = mark and mark.names_successor and {m.number for _, m in item.mentions} - self.listed
        if mark and mark.is_certain and not lacks_successor:
            self.reading.leave_out(item.line, item.number, f"its row {mark.words}")
            return False
        if item.doubt:
            return self.reading.is_confirmed(item.line, item.doubt)
        if doubt := mark.words if mark else self._doubt(item):
            return self.reading.is_confirmed(item.line, f"{item.number} may not be ordered, as its row {doubt}")
        if item.row.hidden or item.row.hidden_columns & {item.column, self.table.quantity}:
            remedy = f"give --leave-out {item.line} if it should not be"
            self.reading.warn(item.line, f"is hidden or filtered out, but is counted; {remedy}")
        return True

    def mark_of(self, row: Row) -> Mark | None:
        if row.commented:
            return Mark("is commented out", True)
        for column in self.table.of(Kind.OMITTED, Kind.FITTED, Kind.NOT_ORDERED, Kind.SUCCESSOR):
            if mark := self._flag(row, column):
                return mark
        skipped = self.table.of(Kind.NOT_ORDERED, Kind.PARENT, Kind.OMITTED)
        counts = self.table.of(Kind.QUANTITY)
        texts = [
            self.reading.cells[cell].rest
            for column, cell in enumerate(row.cells)
            if cell and column not in skipped and not (column in counts and is_quantity(cell))
        ]
        found = mark_in(texts)
        return found and found._replace(words=f"says {found.words!r}")

    def _flag(self, row: Row, column: int) -> Mark | None:
        cell, kind, heading = row.shown(column), self.table.kind(column), words_of(self.table.heading(column))
        answer, words = yes_or_no(cell), f"is marked under {self.table.name(column)}"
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
            return Mark("is replaced by another part", True)
        if re.search(r"\b(?:for|to|of)$", heading) and re.match("alt|subst", heading):
            return Mark(words, True)
        is_flag = answer and re.fullmatch(
            r"(?:is )?(?:alt|alternat\w+|substitute|replaced|superseded)(?: part| item)?", heading
        )
        return Mark(words, cell != "1") if is_flag else None

    def _doubt(self, item: Item) -> str:
        row = item.row
        if row.struck & {item.column, *self.table.of(Kind.QUANTITY)}:
            return "is struck through"
        if row.line in self._maybe_comments:
            return "may be commented out"
        for title in item.titles:
            is_section = title.line > self.reading.tables[0].first_line or title.heading_level > 1
            if (is_section or self.table.is_typed) and mark_in([title.text.lower()]):
                return f"stands under {title.text[:60]!r} in row {title.line}"
        for column, codes in self._codes.items():
            if len(codes) > 1 and row.cell(column):
                return f"is only for {row.cell(column)[:40]!r} under {self.table.name(column)}"
        if (before := self._before.get(item.line)) and (doubt := self._shared_place(item, before)):
            return "" if self.mark_of(before) or self.reading.options.leaves_out(before.line) else doubt
        return ""

    def _shared_place(self, item: Item, before: Row) -> str:
        """Two parts with one item number, or in one group of alternates, are a choice."""
        row = item.row
        if self._is_other_maker(row, before):
            return f"repeats row {before.line} for another maker"
        if before.shown(item.column) in ("", *row.cells, row.shown(item.column)) or before.indents != row.indents:
            return ""
        if any(row.cell(at) != before.cell(at) for at in self.table.of(Kind.LEVEL, Kind.PARENT)):
            return ""
        groups = [at for at in self.table.of(Kind.NOT_ORDERED) if "group" in words_of(self.table.heading(at))]
        for column in [*self.table.of(Kind.ITEM)[:1], *groups]:
            cell = row.shown(column)
            # As a spreadsheet's numbers, items 1.1 and 1.10 are the same.
            is_number = column in groups or re.fullmatch(r"[\d-]{1,7}[A-Z]?", cell)
            if cell.strip("-0") and is_number and cell == before.shown(column):
                return f"shares {self.table.name(column)} {cell[:20]} with row {before.line}"
        return ""

    def _is_other_maker(self, row: Row, before: Row) -> bool:
        differing = [at for at in range(len(row.cells)) if row.cell(at) != before.cell(at)]
        headings = [words_of(self.table.heading(at)) for at in differing]
        return bool(headings) and all(
            re.match("manufacturer|mfr|mfg|vendor|supplier|cage", words) for words in headings
        )
