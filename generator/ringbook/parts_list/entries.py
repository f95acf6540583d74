"""Which ring, if any, each row of a table is about."""

import re
from collections.abc import Iterator

from ringbook.parts_list.common.column_kinds import column_named
from ringbook.parts_list.common.headings import Kind
from ringbook.parts_list.common.marks import TOTAL
from ringbook.parts_list.common.model import Answer, Cells, Columns, Entry, Named, SplitNumbers, rings_by_column
from ringbook.parts_list.common.quantity import is_quantity
from ringbook.parts_list.common.ring_cells import RETAINING_RING, refusal
from ringbook.parts_list.common.tally import Tally
from ringbook.reading.rows import Row

_DITTO = re.compile(r"(?i)[\"〃]|''|ditto|do\.|same|as above")
_DASH_NUMBER = re.compile(r"- ?\d{3,}|\d{3,5}")
_ASIDE = (Kind.NOT_ORDERED, Kind.SUCCESSOR, Kind.PARENT)


def find_entries(every: list[Columns], split: SplitNumbers, cells: Cells, tally: Tally) -> dict[Columns, list[Entry]]:
    return {columns: _kept(list(_EntryFinder(columns, split, cells, tally)), columns, tally) for columns in every}


def _kept(entries: list[Entry], columns: Columns, tally: Tally) -> list[Entry]:
    chosen = tally.options.quantity_column
    if entries and chosen and chosen.isdecimal() and column_named(columns.table, chosen, tally.path) is None:
        for entry in entries:
            tally.leave_out(entry.line, entry.number, "--quantity-column chose the list beside it", is_routine=True)
        return []
    # Cells merged over several rows make one tall row.
    counts = columns.of(Kind.QUANTITY)
    return [entry for entry in entries if not {entry.column, *counts} <= entry.row.from_above.keys() or not counts]


class _EntryFinder:
    def __init__(self, columns: Columns, split: SplitNumbers, cells: Cells, tally: Tally) -> None:
        self.columns, self.split, self.cells, self.tally, self.options = columns, split, cells, tally, tally.options
        self.table = table = columns.table
        self.named = {row.line: rings_by_column(row, cells) for row in columns.ring_rows}
        self.holding = {at for row in self.named.values() for at, named in row.items() if self._rank(at, named[0]) < 2}
        headed = self.columns.of(Kind.PART)
        self.parts = sorted(self.holding.intersection(headed)) or sorted(self.holding) or headed or [table.span[0]]
        self.is_chosen = bool(self.options.part_column and (self.named or table.headings))
        if self.is_chosen:
            chosen = column_named(table, self.options.part_column or "", tally.path)
            self.parts = [] if chosen is None else [chosen]
        labels = (self._label(row) for row in table.body if row.line not in self.named)
        self.has_hardware = any(label and not _DASH_NUMBER.fullmatch(label) for label in labels)

    def __iter__(self) -> Iterator[Entry]:
        above: Entry | None = None
        for row in self.table.body:
            named = self.named.get(row.line, {})
            if self.options.leaves_out(row.line):
                for each in (each for own in named.values() for each in own):
                    self.tally.leave_out(row.line, each.number, "--leave-out names its row", is_routine=True)
                above = None
            elif above := self._of_named(row, named) if named else self._of_unnamed(row, above):
                yield above

    def _label(self, row: Row) -> str:
        return next(filter(None, map(row.cell, self.parts)), "")

    def _rank(self, column: int, named: Named) -> int:
        """0 for a part number, 1 for a name or description, 2 for a remark, and 3 for what is not ordered."""
        kind = self.columns.kind(column)
        if kind in _ASIDE or kind is Kind.REMARK:
            return 3 if kind in _ASIDE else 2
        return 1 if kind is Kind.DESCRIPTION or (kind is not Kind.PART and not named.is_alone) else 0

    def _of_named(self, row: Row, named: dict[int, tuple[Named, ...]]) -> Entry | None:
        every = [(column, each) for column, own in named.items() for each in own]
        choice = self._choose(row, [pair for pair in every if not self.is_chosen or pair[0] in self.parts])
        if choice and choice[1].problem:
            self.tally.ask(row.line, choice[1].problem)
            return None
        for column, each in every:
            if not choice or each.number != choice[1].number:
                reason = f"it is only mentioned, in {self.table.name(column)}"
                self.tally.leave_out(row.line, each.number, reason + (f", beside {choice[1].number}" if choice else ""))
        if choice and choice[1].remark:
            self.tally.warn(row.line, f"{row.shown(choice[0])[:80]!r}: {choice[1].remark}")
        return Entry(self.table, row, choice[1].number, choice[0]) if choice else None

    def _choose(self, row: Row, every: list[tuple[int, Named]]) -> tuple[int, Named] | None:
        ranked = [(0 if self.is_chosen else self._rank(*pair), *pair) for pair in every]
        subjects = [each for each in ranked if each[2].role == "subject" and each[0] < 3]
        doubtful = [each for each in ranked if each[2].role == "unclear" and each[0] < 2]
        doubtful += [each for each in ranked if self.columns.kind(each[1]) is Kind.SUCCESSOR]
        pool = subjects or doubtful or (ranked if self.options.counts(row.line) else [])
        if not pool:
            return None
        best = [each for each in pool if each[0] == min(rank for rank, _, _ in pool)]
        rank, column, named = best[0]
        if len(numbers := sorted({each.number for _, _, each in best})) > 1:
            is_one_cell = len({at for _, at, _ in best}) == 1
            remedy = "give each its own row" if is_one_cell else "choose a column with --part-column"
            self.tally.ask(row.line, f"names {' and '.join(numbers)} in one row; {remedy}")
            return None
        label = next(filter(None, map(row.cell, self.columns.of(Kind.PART))), "")
        is_another_standard = rank > 0 and (answer := self.cells[label].answer) and answer.kind == "other-sheet"
        is_sure = subjects and not is_another_standard and (rank < 2 or (named.is_alone and not self.holding))
        doubt = f"names {named.number} in {self.table.name(column)}, but we cannot tell whether the row orders it"
        return (column, named) if is_sure or self.tally.is_settled(row.line, doubt) else None

    def _of_unnamed(self, row: Row, above: Entry | None) -> Entry | None:
        label = self._label(row)
        if sheet := next((cell for cell in row.cells if self.cells[cell].names_sheet), ""):
            return self._of_sheet_alone(row, sheet, label)
        if _DASH_NUMBER.fullmatch(label) and self._may_be_ring(row, label):
            return self._of_dash_number(row, label)
        if above and (_DITTO.fullmatch(row.cell(above.column)) or self._continues(row, above)):
            doubt = f"has a quantity but no part number of its own, and may be more of the {above.number} above it"
            is_sure = _DITTO.fullmatch(row.cell(above.column))
            is_counted = is_sure or self.tally.is_settled(row.line, doubt)
            return Entry(self.table, row, above.number, above.column) if is_counted else None
        self.tally.hardware[row.line] = label or next(filter(None, row.cells), "")
        if similar := self.cells[label].similar_sheet:
            self.tally.warn(row.line, f"{label[:80]!r} is left out. If it is a slip for a part of {similar}, mend it")
        elif any(RETAINING_RING.search(cell) for cell in row.cells if len(cell) > len("ring")):
            self.tally.unnumbered_rings.append(row.line)
        return None

    def _of_sheet_alone(self, row: Row, cell: str, label: str) -> Entry | None:
        if joined := self.split.get((self.table, row.line)):
            return self._of_named(row, joined) if any(joined.values()) else None
        if (answer := self.cells[cell].answer) and answer.sheet and cell == label:
            self.tally.ask(row.line, refusal(cell, answer))
            return None
        self.tally.leave_out(row.line, repr(cell[:80]), "it is no whole part number of this reference")
        return None

    def _descriptions(self, row: Row) -> list[str]:
        columns = self.columns.of(Kind.DESCRIPTION, *([] if self.table.headings else [Kind.UNKNOWN]))
        return [cell for cell in map(row.cell, columns) if re.search(r"[^\W\d]{3}", cell)]

    def _may_be_ring(self, row: Row, label: str) -> bool:
        """A company's own four-digit number is far likelier than a dash number without its sheet."""
        answer, descriptions = self.cells[label].answer, self._descriptions(row)
        if not answer or not (answer.matches or label.startswith("-")):
            return False
        if descriptions:
            return any(map(RETAINING_RING.search, descriptions))
        return label.startswith("-") or not self.has_hardware or bool(answer.matches)

    def _of_dash_number(self, row: Row, label: str) -> Entry | None:
        answer = self.cells[label].answer
        has_other_words = any(re.search(r"[^\W\d]", row.cell(at)) for at in self.columns.of(Kind.UNKNOWN))
        is_vouched = self._descriptions(row) or label.startswith("-") or self.options.counts(row.line)
        if (self.has_hardware or has_other_words) and not is_vouched:
            self.tally.leave_out(row.line, repr(label), "among other hardware, a number with no sheet is not a ring")
            return None
        if not answer or len(answer.matches) != 1:
            self.tally.ask(row.line, f"{refusal(label, answer or Answer())}, or give --leave-out {row.line}")
            return None
        number = answer.matches[0]
        doubt = f"{label!r} may be {number} or a number of your own"
        if self.has_hardware and not label.startswith("-") and not self.tally.is_settled(row.line, doubt):
            return None
        self.tally.warn(row.line, f"{label!r} names no sheet; read as {number}")
        return Entry(self.table, row, number, row.cells.index(label))

    def _continues(self, row: Row, above: Entry) -> bool:
        """A merged cell that was saved as text leaves its later rows empty."""
        if row.line != above.line + 1 or any(map(row.cell, [above.column, *self.columns.of(Kind.PART)])):
            return False
        if any(map(TOTAL.search, row.cells)) or not any(
            is_quantity(row.cell(at)) for at in self.columns.of(Kind.QUANTITY)
        ):
            return False
        descriptions = self._descriptions(row)
        return not descriptions or descriptions == self._descriptions(above.row)
