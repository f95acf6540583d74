"""Which ring, if any, each row of a table orders."""

import re
from typing import Literal

from ringbook.parts_list.common.headings import Kind
from ringbook.parts_list.common.marks import TOTAL
from ringbook.parts_list.common.model import Item, Table
from ringbook.parts_list.common.quantity import is_quantity
from ringbook.parts_list.common.reading import Reading, rows_in_words
from ringbook.parts_list.common.rings import RETAINING_RING, Mention
from ringbook.reading.rows import Row

_DITTO = re.compile(r"(?i)[\"〃]|''|ditto|do\.|same|as above")
_DASH_NUMBER = re.compile(r"- ?\d{3,}|\d{3,5}")
_NOT_ORDERED = (Kind.NOT_ORDERED, Kind.SUCCESSOR, Kind.PARENT)
_NUMBERS = (Kind.QUANTITY, Kind.PACKS, Kind.MAYBE_QUANTITY, Kind.MULTIPLIER, Kind.PACK_SIZE, Kind.PRICE, Kind.LEVEL)


def find_entries(reading: Reading) -> None:
    unnumbered: list[int] = []
    for table in reading.tables:
        _EntryFinder(table, reading, unnumbered).find()
        entries, counts = [item for item in table.items if item.number], table.of(Kind.QUANTITY)
        chosen = reading.options.quantity_column or ""
        for item in entries:
            if chosen.isdecimal() and not table.is_typed and reading.column_named(table, chosen) is None:
                reading.leave_out(item.line, item.number, "--quantity-column chose the list beside it", is_routine=True)
            elif not counts or not {item.column, *counts} <= item.row.from_above.keys():
                reading.rings.append(item)  # Otherwise its merged cells make one tall row with the row above.
    if unnumbered:
        rows = rows_in_words(unnumbered[:20]) + " and more" * (len(unnumbered) > 20)
        reading.warn(unnumbered[0], f"a retaining ring with no number of this reference is left out, in {rows}")


class _EntryFinder:
    def __init__(self, table: Table, reading: Reading, unnumbered: list[int]) -> None:
        self.table, self.reading, self.cells, self.options = table, reading, reading.cells, reading.options
        self.unnumbered = unnumbered
        for item in table.items:
            # A house number may be all digits, and so look like a quantity or a price.
            item.mentions = [(at, m) for at, m in item.mentions if not (m.alias and table.kind(at) in _NUMBERS)]
        self.holding = {at for item in table.items for at, mention in item.mentions if self._rank(at, mention) < 2}
        headed = table.of(Kind.PART)
        self.parts = sorted(self.holding.intersection(headed)) or sorted(self.holding) or headed or [table.span[0]]
        self.is_chosen = reading.applies(table, self.options.part_column) and any(item.mentions for item in table.items)
        if self.is_chosen:
            chosen = reading.column_named(table, self.options.part_column or "")
            self.parts = [] if chosen is None else [chosen]
        labels = (self._label(item.row) for item in table.items if not item.mentions)
        self.has_hardware = any(label and not _DASH_NUMBER.fullmatch(label) for label in labels)

    def find(self) -> None:
        above = None
        for item in self.table.items:
            item.mentions = item.mentions or self._split_number(item.row)
            is_named = self.options.leaves_out(item.line)
            if is_named or (item.row.commented and not self.options.counts(item.line)):
                reason = "--leave-out names its row" if is_named else "its row is commented out"
                for _, mention in item.mentions:
                    self.reading.leave_out(item.line, mention.number, reason, is_routine=is_named)
            elif item.mentions:
                self._take_mention(item)
            else:
                self._take_unnamed(item, above)
            above = item if item.number else None

    def _label(self, row: Row) -> str:
        return next(filter(None, map(row.cell, self.parts)), "")

    def _rank(self, column: int, mention: Mention) -> int:
        """0 for a part number, 1 for a name or description, 2 for a remark, and 3 for what is not ordered."""
        kind = self.table.kind(column)
        if kind in _NOT_ORDERED or kind is Kind.REMARK:
            return 3 if kind in _NOT_ORDERED else 2
        return 1 if kind is Kind.DESCRIPTION or (kind is not Kind.PART and not mention.is_alone) else 0

    def _split_number(self, row: Row) -> list[tuple[int, Mention]]:
        """The dash number may have a column of its own."""
        sheet = next((cell for cell in row.cells if self.cells[cell].answer.sheet), "")
        for column, dash in enumerate(row.cells if sheet else ()):
            is_dash = re.match("- ?[0-9]", dash) or re.search("(?i)dash", self.table.heading(column))
            if dash and is_dash and self.table.kind(column) is not Kind.ITEM:
                return [
                    (row.cells.index(sheet), found) for found in self.cells[f"{sheet}-{dash.lstrip('- ')}"].mentions
                ]
        return []

    def _take_mention(self, item: Item) -> None:
        choice = self._choose(item)
        if choice and choice[1].problem:
            self.reading.ask(item.line, choice[1].problem)
            return
        if choice:
            item.column, item.number, item.alias = choice[0], choice[1].number, choice[1].alias
            if choice[1].remark:
                self.reading.warn(item.line, f"{item.row.shown(item.column)[:80]!r}: {choice[1].remark}")
        for column, mention in item.mentions if choice is not False else ():
            if mention.number != item.number:
                reason = f"it is only mentioned, in {self.table.name(column)}" + f", beside {item.number}" * bool(
                    choice
                )
                self.reading.leave_out(item.line, mention.number, reason)

    def _choose(self, item: Item) -> tuple[int, Mention] | Literal[False] | None:
        """The ring that the row orders, None if it orders something else, or False if the user is asked."""
        found = [pair for pair in item.mentions if not self.is_chosen or pair[0] in self.parts]
        ranked = [(0 if self.is_chosen else self._rank(*pair), *pair) for pair in found]
        is_called_ring = self._is_called_ring(item.row)
        names = self.table.of(Kind.PART, Kind.DESCRIPTION, Kind.UNKNOWN)
        has_own_name = any(cell and not self.cells[cell].mentions for cell in map(item.row.cell, names))
        subjects = [(rank, at, mention) for rank, at, mention in ranked if mention.role == "subject" and rank < 3]
        doubtful = [
            (rank, at, mention)
            for rank, at, mention in ranked
            if self.table.kind(at) is Kind.SUCCESSOR
            or (mention.role == "unclear" and rank < 2)
            or (
                mention.role != "aside"
                and self.table.kind(at) is not Kind.PARENT
                and (is_called_ring or not has_own_name)
            )
        ]
        pool = subjects or doubtful or (ranked if self.options.counts(item.line) else [])
        if not pool:
            return None
        best = [found for found in pool if found[0] == min(rank for rank, _, _ in pool)]
        rank, column, mention = best[0]
        if len(numbers := sorted({mention.number for _, _, mention in best})) > 1:
            is_one_cell = len({at for _, at, _ in best}) == 1
            remedy = "give each its own row" if is_one_cell else "choose a column with --part-column"
            self.reading.ask(item.line, f"names {' and '.join(numbers)} in one row; {remedy}")
            return False
        label = next(filter(None, map(item.row.cell, self.table.of(Kind.PART))), "")
        other = self.cells[label].answer
        is_another_ring = rank > 0 and other.kind.startswith("other") and mention.number not in other.suggestions
        is_placed = rank < 2 or (is_called_ring and not label) or (mention.is_alone and not self.holding)
        doubt = f"names {mention.number} in {self.table.name(column)}, but we cannot tell whether the row orders it"
        is_sure = subjects and is_placed and not is_another_ring
        return (column, mention) if is_sure or self.reading.is_confirmed(item.line, doubt) else False

    def _is_called_ring(self, row: Row) -> bool:
        return any(
            RETAINING_RING.search(row.cell(at)) for at in self.table.of(Kind.PART, Kind.DESCRIPTION, Kind.UNKNOWN)
        )

    def _take_unnamed(self, item: Item, above: Item | None) -> None:
        row, label = item.row, self._label(item.row)
        answer = self.cells[label].answer
        sheet = next((cell for cell in row.cells if self.cells[cell].names_sheet), "")
        is_ordered = sheet and (answer.sheet or any(map(is_quantity, row.cells)))
        if is_ordered and (sheet == label or self._is_called_ring(row)):
            cause = f"{sheet[:80]!r} names a specification sheet but no dash number; write the part number in full"
            self.reading.ask(item.line, f"{cause}, or give --leave-out {item.line}")
        elif sheet:
            self.reading.leave_out(
                item.line, "A specification sheet number", "it is not a complete part number of this reference"
            )
        elif _DASH_NUMBER.fullmatch(label) and self._may_be_dash_number(row, label):
            self._take_dash_number(item, label)
        elif above and (_DITTO.fullmatch(row.cell(above.column)) or self._continues(row, above)):
            doubt = f"has a quantity but no part number of its own, and may be more of the {above.number} above it"
            if _DITTO.fullmatch(row.cell(above.column)) or self.reading.is_confirmed(item.line, doubt):
                item.number, item.column = above.number, above.column
        elif answer.kind == "other-sheet" and answer.suggestions and self.cells[label].similar_sheet:
            self.reading.ask(item.line, f"{answer.refusal(label)} Correct it, or give --leave-out {item.line}")
        else:
            self.reading.hardware[item.line] = label or next(filter(None, row.cells), "")
            if other := next((c for c in row.cells if self.cells[c].answer.kind == "other-ring"), ""):
                self.reading.warn(item.line, f"this row is left out. {self.cells[other].answer.refusal(other)}")
            elif similar := self.cells[label].similar_sheet:
                self.reading.warn(item.line, f"{label[:80]!r} is left out. If it is a typo for {similar}, correct it")
            elif any(RETAINING_RING.search(cell) for cell in row.cells if len(cell) > len("ring")):
                self.unnumbered.append(item.line)

    def _descriptions(self, row: Row) -> list[str]:
        columns = self.table.of(Kind.DESCRIPTION, *([] if self.table.headings else [Kind.UNKNOWN]))
        return [cell for cell in map(row.cell, columns) if re.search(r"[^\W\d]{3}", cell)]

    def _may_be_dash_number(self, row: Row, label: str) -> bool:
        """A company's own four-digit number is far likelier than a dash number without its sheet."""
        is_known = bool(self.cells[label].answer.matches) or label.startswith("-")
        return is_known and (not self._descriptions(row) or self._is_called_ring(row))

    def _take_dash_number(self, item: Item, label: str) -> None:
        row, line, answer = item.row, item.line, self.cells[label].answer
        has_other_words = any(re.search(r"[^\W\d]", row.cell(at)) for at in self.table.of(Kind.UNKNOWN))
        is_trusted = self._descriptions(row) or label.startswith("-") or self.options.counts(line)
        doubt = f"{label!r} may be {' or '.join(answer.matches)} or a number of your own"
        if (self.has_hardware or has_other_words) and not is_trusted:
            self.reading.leave_out(
                line,
                repr(label),
                "among other hardware, a dash number with no specification sheet number is not counted as a ring",
            )
        elif len(answer.matches) != 1:
            self.reading.ask(line, f"{answer.refusal(label)}, or give --leave-out {line}")
        elif not self.has_hardware or label.startswith("-") or self.reading.is_confirmed(line, doubt):
            self.reading.warn(line, f"{label!r} has no specification sheet number; it is read as {answer.matches[0]}")
            item.number, item.column = answer.matches[0], row.cells.index(label)

    def _continues(self, row: Row, above: Item) -> bool:
        """A merged cell that was saved as text leaves its later rows empty."""
        if row.line != above.line + 1 or any(map(row.cell, [above.column, *self.table.of(Kind.PART)])):
            return False
        has_count = any(is_quantity(row.cell(at)) for at in self.table.of(Kind.QUANTITY))
        return (
            has_count and not TOTAL.search(row.text) and self._descriptions(row) in ([], self._descriptions(above.row))
        )
