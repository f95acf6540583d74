"""One reading of a parts list: its rows, its tables, and what became of each ring number in it."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path

from ringbook.catalog.order import OrderLine, Uncounted
from ringbook.parts_list.common.headings import words_of
from ringbook.parts_list.common.model import Item, Table
from ringbook.parts_list.common.options import ListOptions, either_way
from ringbook.parts_list.common.rings import Cells
from ringbook.problems import InputError, Place, Report
from ringbook.reading.rows import Row
from ringbook.reading.table_file import TableFile


@dataclass
class Reading:
    path: Path
    report: Report
    options: ListOptions
    cells: Cells
    file: TableFile
    tables: list[Table] = field(default_factory=list)
    titles: list[Row] = field(default_factory=list)
    """Every row that is in no table."""
    rings: list[Item] = field(default_factory=list)
    """The items that are still to be counted."""
    uncounted: dict[Uncounted, None] = field(default_factory=dict)
    hardware: dict[int, str] = field(default_factory=dict)
    """By line, what the row calls it."""
    order: tuple[OrderLine, ...] = ()

    @property
    def items(self) -> list[Item]:
        return [item for table in self.tables for item in table.items]

    @property
    def by_number(self) -> dict[str, list[Item]]:
        found: dict[str, list[Item]] = {}
        for item in self.rings:
            found.setdefault(item.number, []).append(item)
        return found

    def column_named(self, table: Table, heading: str) -> int | None:
        """By its heading or its number. None if it is in a list beside this one."""
        wanted, place = words_of(heading), Place(self.path, table.first_line)
        found = [at for at, text in enumerate(table.headings) if words_of(text) == wanted]
        # Under two rows of headings, the lower one is enough.
        found = found or [at for at, text in enumerate(table.headings) if words_of(text).endswith(f" {wanted}")]
        in_span = [at for at in found if at in table.span]
        if len(in_span) > 1:
            cause = f"has more than one column {heading!r}; name it by its number, {in_span[0] + 1} or {in_span[1] + 1}"
            raise InputError.at(place, cause)
        if not found and heading.isdecimal() and 0 < int(heading) <= max(len(item.row.cells) for item in table.items):
            found = [int(heading) - 1]
        if not found:
            raise InputError.at(place, f"has no column {heading!r}")
        return next((at for at in found if at in table.span), None)

    def applies(self, table: Table, heading: str | None) -> bool:
        """A column that the user names is meant for the tables that have it. If none has, they are told so."""
        if not heading or table.is_typed:
            return False
        having = [other for other in self.tables if words_of(heading) in map(words_of, other.headings)]
        return table in having or not having

    def ask(self, line: int, cause: str) -> None:
        self.report.error(Place(self.path, line), cause)

    def warn(self, line: int, cause: str) -> None:
        self.report.warn(Place(self.path, line), cause)

    def leave_out(self, line: int, number: str, reason: str, is_routine: bool = False) -> None:
        """The reason goes into the bundle, so it quotes no free text. What is routine gets no warning."""
        if (uncounted := Uncounted(line, number, reason)) not in self.uncounted and not is_routine:
            self.warn(line, f"{number} is not counted: {reason}")
        self.uncounted[uncounted] = None

    def is_confirmed(self, line: int, doubt: str) -> bool:
        """Whether the user has said to count this row. If not, they are asked."""
        if not self.options.counts(line):
            self.ask(line, f"{doubt}; {either_way(line)}")
        return self.options.counts(line)


def rows_in_words(lines: Iterable[int]) -> str:
    ordered = sorted(set(lines))
    runs = [[line for _, line in run] for _, run in groupby(enumerate(ordered), lambda pair: pair[1] - pair[0])]
    spans = [f"{run[0]} to {run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs]
    return f"row{'s' * (len(ordered) > 1)} {', '.join(spans)}"
