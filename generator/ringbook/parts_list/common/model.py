"""The values that one step of reading a parts list hands to the next."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ringbook.parts_list.common.headings import Kind
from ringbook.problems import InputError, Problem
from ringbook.reading.rows import Row


class Answer(NamedTuple):
    """What lookup makes of a text that should be a part number."""

    kind: str = "text"
    matches: tuple[str, ...] = ()
    suggestions: tuple[str, ...] = ()
    message: str = ""
    sheet: str = ""


class Named(NamedTuple):
    number: str
    """Of a part, or the text as written if there is no such part."""
    role: Literal["subject", "aside", "unclear"]
    is_alone: bool = False
    """The cell holds no other words."""
    problem: str = ""
    remark: str = ""


class Cell(NamedTuple):
    rest: str
    """In one spelling, with a NUL for each ring number."""
    named: tuple[Named, ...] = ()
    is_part: bool = False
    names_sheet: bool = False
    answer: Answer | None = None
    similar_sheet: str = ""
    """One of our sheets whose name is a typo away from that in the cell."""


Cells = Mapping[str, Cell]


def rings_by_column(row: Row, cells: Cells) -> dict[int, tuple[Named, ...]]:
    shown = map(row.shown, range(max(len(row.cells), max(row.from_above) + 1))) if row.from_above else row.cells
    return {column: named for column, text in enumerate(shown) if (named := cells[text].named)}


class ListFile(NamedTuple):
    rows: list[Row]
    form: str
    delimiter: str = ""
    decimal_point: bool = True
    """Whether a comma can be ruled out as the decimal sign."""
    is_one_each: bool = False
    elsewhere: Sequence[tuple[str, int, str]] = ()
    """The worksheet, line and number of each ring on the worksheets that are not read."""


@dataclass(eq=False)
class Table:
    headings: list[str] = field(default_factory=list)
    line: int = 0
    """Of the headings."""
    body: list[Row] = field(default_factory=list)
    titles: dict[int, tuple[Row, ...]] = field(default_factory=dict)
    """By the line of each row of the body."""
    span: range = range(10**6)
    """Its columns, where lists stand side by side."""
    over: Row | None = None
    """A row that labels such lists apart."""

    @property
    def first_line(self) -> int:
        return self.line or self.body[0].line

    def heading(self, column: int) -> str:
        return self.headings[column] if column < len(self.headings) else ""

    def name(self, column: int) -> str:
        return repr(self.heading(column)) if self.heading(column) else f"column {column + 1}"


@dataclass(eq=False, frozen=True)
class Columns:
    table: Table
    ring_rows: list[Row]
    kinds: dict[int, Kind]
    by_kind: dict[Kind, list[int]]
    quantity_or_problem: int | Problem | None = None
    multipliers: Sequence[int] = ()
    shifted: dict[int, str] = field(default_factory=dict)
    """By line, why a stray delimiter puts a row's quantity in doubt."""
    misplaced: dict[int, str] = field(default_factory=dict)
    """The same for a row's place among the assemblies."""

    def of(self, *kinds: Kind) -> list[int]:
        return [column for kind in kinds for column in self.by_kind.get(kind, ())]

    def kind(self, column: int) -> Kind:
        return self.kinds.get(column, Kind.UNKNOWN)

    @property
    def quantity(self) -> int | None:
        """Raises InputError if it is in doubt, so that a table from which nothing is counted raises no question."""
        if isinstance(self.quantity_or_problem, Problem):
            raise InputError([self.quantity_or_problem])
        return self.quantity_or_problem


@dataclass(eq=False)
class Entry:
    table: Table
    row: Row
    number: str
    column: int

    @property
    def line(self) -> int:
        return self.row.line


@dataclass(eq=False)
class Node:
    row: Row
    columns: Columns
    may_hold: bool
    parents: list["Node"] = field(default_factory=list)
    """More than one where its assembly is itself listed in several places."""
    evidence: str = ""
    is_faint: bool = False
    """Only a single space, or a missing item number, shows that it lies in its parent."""
    unread_level: str = ""

    @property
    def titles(self) -> tuple[Row, ...]:
        return self.columns.table.titles.get(self.row.line, ())


class Factor(NamedTuple):
    times: int | None = 1
    """None where an assembly's quantity is not stated."""
    working: str = ""
    cause: str = ""
    """The first assembly whose quantity is not 1."""
    holders: tuple[Node, ...] = ()


@dataclass(eq=False)
class Count:
    """Its questions and warnings wait, as a recapitulation may make the row needless."""

    entry: Entry
    node: Node
    listed: int | None = None
    """Pieces, before any assembly."""
    working: str = "not stated"
    factor: Factor = field(default_factory=Factor)
    is_reference: bool = False
    questions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def multiplied(self) -> int | None:
        return None if self.listed is None or self.factor.times is None else self.listed * self.factor.times


def title_text(row: Row) -> str:
    return " ".join(filter(None, row.cells))[:300]


SplitNumbers = dict[tuple[Table, int], dict[int, tuple[Named, ...]]]
Nodes = dict[tuple[Table, int], Node]
ByRing = dict[str, list[Count]]
Factors = dict[Entry, Factor | ValueError | InputError]
"""An error waits here, as a row with no quantity needs no factor."""
