"""A parts list as tables of items. Each step of the reading fills in the fields that are listed under its name."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ringbook.parts_list.common.headings import Kind, kind_of
from ringbook.parts_list.common.rings import Mention
from ringbook.problems import Problem
from ringbook.reading.rows import Row


@dataclass(eq=False)
class Table:
    headings: list[str] = field(default_factory=list)
    line: int = 0
    """Of the headings."""
    items: list["Item"] = field(default_factory=list)
    span: range = range(10**6)
    """Its columns, where lists stand side by side."""
    over: Row | None = None
    """A row that labels such lists apart."""
    is_typed: bool = False
    """Its cells were found in lines of text."""
    is_one_each: bool = False
    # columns
    kinds: dict[int, Kind] = field(default_factory=dict)
    by_kind: dict[Kind, list[int]] = field(default_factory=dict)
    # quantity_columns
    quantity: int | None = None
    question: Problem | None = None
    """About the quantity column. It is asked only if a ring is counted from this table."""
    multipliers: list[int] = field(default_factory=list)

    @property
    def first_line(self) -> int:
        return self.line or self.items[0].line

    @property
    def has_no_known_heading(self) -> bool:
        return all(kind_of(heading) is Kind.UNKNOWN for heading in self.headings)

    def heading(self, column: int | None) -> str:
        return self.headings[column] if column is not None and column < len(self.headings) else ""

    def name(self, column: int) -> str:
        return repr(self.heading(column)) if self.heading(column) else f"column {column + 1}"

    def of(self, *kinds: Kind) -> list[int]:
        return [column for kind in kinds for column in self.by_kind.get(kind, ())]

    def kind(self, column: int) -> Kind:
        return self.kinds.get(column, Kind.UNKNOWN)


class Factor(NamedTuple):
    """How many times an item counts, through the assemblies that hold it."""

    times: int | None = 1
    """None where an assembly's quantity is not stated."""
    working: str = ""
    cause: str = ""
    """The first assembly whose quantity is not 1."""
    holders: tuple["Item", ...] = ()


@dataclass(eq=False)
class Item:
    """A row of a table: a ring, an assembly or other hardware."""

    table: Table
    row: Row
    titles: tuple[Row, ...]
    mentions: list[tuple[int, Mention]]
    """Each ring number in the row, with its column."""
    note: Row | None = None
    """The row below it, if that row is no item of its own."""
    doubt: str = ""
    """Why the user must say whether it counts."""
    # entries
    number: str = ""
    column: int = 0
    alias: str = ""
    # quantity_columns
    shift: str = ""
    """Why a stray delimiter puts its quantity in doubt."""
    # hierarchy
    may_hold: bool = False
    parents: list["Item"] = field(default_factory=list)
    """More than one where its assembly is itself listed in several places."""
    evidence: str = ""
    is_faint: bool = False
    """Only a single space, or a missing item number, shows that it lies in its parent."""
    unread_level: str = ""
    # omissions
    omission: str = ""
    """For an assembly, the words which say that it may not be ordered."""
    # counts. Questions and warnings wait, as a summary further down may make the row needless.
    listed: int | None = None
    """Pieces, before any assembly."""
    working: str = "not stated"
    factor: Factor = Factor()  # noqa: RUF009
    is_reference: bool = False
    questions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def line(self) -> int:
        return self.row.line

    @property
    def pieces(self) -> int | None:
        return None if self.listed is None or self.factor.times is None else self.listed * self.factor.times

    @property
    def sum(self) -> str:
        """How its pieces were worked out."""
        alias = f", by the alias {self.alias}" if self.alias else ""
        return f"{self.working} (row {self.line}{alias}){self.factor.working}"
