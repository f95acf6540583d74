"""What becomes of the rows of a parts list that are not simply counted."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path

from ringbook.catalog.order import Uncounted
from ringbook.parts_list.common.options import ListOptions, either_way
from ringbook.problems import Place, Report


@dataclass
class Tally:
    path: Path
    report: Report
    options: ListOptions
    uncounted: dict[Uncounted, None] = field(default_factory=dict)
    hardware: dict[int, str] = field(default_factory=dict)
    """By line, what the row calls it."""
    unnumbered_rings: list[int] = field(default_factory=list)

    def ask(self, line: int, cause: str) -> None:
        self.report.error(Place(self.path, line), cause)

    def warn(self, line: int, cause: str) -> None:
        self.report.warn(Place(self.path, line), cause)

    def leave_out(self, line: int, number: str, reason: str, is_routine: bool = False) -> None:
        """What is routine, such as a subtotal that adds up, is in the summary but is no warning."""
        if (each := Uncounted(line, number, reason)) not in self.uncounted and not is_routine:
            self.warn(line, f"{number} is not counted: {reason}")
        self.uncounted[each] = None

    def is_settled(self, line: int, doubt: str) -> bool:
        """Whether the user has said to count this row. If not, they are asked."""
        if not self.options.counts(line):
            self.ask(line, f"{doubt}; {either_way(line)}")
        return self.options.counts(line)


def rows_in_words(lines: Iterable[int]) -> str:
    ordered = sorted(set(lines))
    runs = [[line for _, line in run] for _, run in groupby(enumerate(ordered), lambda pair: pair[1] - pair[0])]
    spans = [f"{run[0]} to {run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs]
    return f"row{'s' * (len(ordered) > 1)} {', '.join(spans)}"
