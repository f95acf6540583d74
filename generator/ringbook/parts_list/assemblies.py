"""How many times a row counts, through the assemblies that hold it and the titles that stand over it."""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from ringbook.parts_list.columns import Columns
from ringbook.parts_list.entries import TOTAL, Entry
from ringbook.parts_list.headings import Kind, words_of
from ringbook.parts_list.hierarchy import Node, link
from ringbook.parts_list.quantity import read_quantity
from ringbook.reading.rows import Row

MAX_DEPTH = 50
_TIMES = re.compile(
    r"(?i)(?:\b(?:qty|quantity|each of(?: the)?)\W*|(?<![\w.])(?<!\d )[x×] ?)(\d{1,6})(?![\w.])"
    r"|(?<![\w.-])(\d{1,6}) ?(?:off|[x×](?! ?\d)|req(?:'?d|uired)|places|plcs|sets|units|assemblies)\b"
)
_BUILD = re.compile(
    r"(?i)\b(?:(?:build|order|batch|lot|production|job) (?:qty|quantity|size)|(?:units|qty|quantity) to build"
    r"|(?:number|no\.?) of (?:units|assemblies|sets))\W*(\d{1,6})(?![\w.])"
)
_TITLE_WORDS = re.compile(
    r"\b(?:sub-?)?ass(?:embl)?y\b|\b(?:bom|bill of materials?|parts? list|contains|consists|for|of)\b|[^\w./ -]| - "
)


class Factor(NamedTuple):
    times: int | None
    """None where an assembly's quantity is not stated."""
    working: str = ""
    cause: str = ""
    """The first assembly whose quantity is not 1."""
    holders: tuple[Node, ...] = ()


class Assemblies:
    def __init__(
        self, tables: list[Columns], entries: Iterable[Entry], titles: list[Row], count_of: Callable[[Node], int | None]
    ) -> None:
        rings = {(entry.table, entry.line): entry.column for entry in entries}
        self._count_of = count_of
        self._factors: dict[Node, Factor] = {}
        self.nodes = {
            (each.table, row.line): Node(row, each, (each.table, row.line) not in rings)
            for each in tables
            for row in each.table.body
        }
        pages: dict[object, list[Node]] = {}
        for (table, _), node in self.nodes.items():
            pages.setdefault((table.span, *map(words_of, table.headings)), []).append(node)
        for nodes in pages.values():
            places = (rings.get((node.columns.table, node.row.line)) for node in nodes)
            link(nodes, {column for column in places if column is not None})
        self._link_titles()
        self._builds = {row.line: int(found[1]) for row in titles if (found := _BUILD.search(_text(row)))}

    def _titles(self, node: Node) -> tuple[Row, ...]:
        return node.columns.table.titles.get(node.row.line, ())

    def _link_titles(self) -> None:
        """A report may give each assembly a table of its own, under its name."""
        sections: dict[tuple[int, ...], list[Node]] = {}
        holders: dict[str, list[Node]] = {}
        for node in self.nodes.values():
            sections.setdefault(tuple(row.line for row in self._titles(node)), []).append(node)
            for name in _names_of(node) if node.may_hold else ():
                holders.setdefault(name, []).append(node)
        for nodes in sections.values() if len(sections) > 1 else ():
            titles, own = self._titles(nodes[0]), set(nodes)
            names = [name for row in titles for name in _names_in(row) if not name.isdecimal() or len(name) > 3]
            parents = next(
                (found for name in names if (found := [n for n in holders.get(name, ()) if n not in own])), []
            )
            for node in (each for each in nodes if parents and not each.parents):
                node.parents, node.evidence = parents, f"the title in row {titles[0].line}"

    def factor(self, node: Node) -> Factor:
        """Raises ValueError if assemblies hold each other, or a quantity cannot be read."""
        factor = self._within(node, 0)
        for column in node.columns.multipliers:
            times = read_quantity(node.row.shown(column) or "1", decimal_point=True)
            factor = _multiplied(factor, times, node.columns.table.name(column), node.row.line)
        for line, times in self._builds.items():
            factor = _multiplied(factor, times, "the number to build", line)
        return factor

    def _within(self, node: Node, depth: int) -> Factor:
        if depth > MAX_DEPTH:
            raise ValueError(f"lies in assemblies that hold each other, or go deeper than the limit of {MAX_DEPTH}")
        if not node.parents:
            return self._of_titles(node)
        shares = [self._of_holder(parent, depth + 1) for parent in node.parents]
        if len(shares) == 1:
            return shares[0]
        times = None if any(each.times is None for each in shares) else sum(each.times or 0 for each in shares)
        where = f"{_name(node.parents[0])}, rows {', '.join(str(each.row.line) for each in node.parents[:20])}"
        return Factor(times, f" × {times} ({where})", f"an assembly that is listed more than once ({where})")

    def _of_holder(self, holder: Node, depth: int) -> Factor:
        if holder not in self._factors:
            outer = self._within(holder, depth)
            own = _multiplied(Factor(1), self._count_of(holder), _name(holder), holder.row.line)
            times = None if None in (own.times, outer.times) else (own.times or 0) * (outer.times or 0)
            self._factors[holder] = Factor(
                times, own.working + outer.working, own.cause or outer.cause, (holder, *outer.holders)
            )
        return self._factors[holder]

    def _of_titles(self, node: Node) -> Factor:
        for row in self._titles(node):
            text = _text(row)
            if row.line not in self._builds and not TOTAL.search(text) and (found := _TIMES.search(text)):
                return _multiplied(Factor(1), int(found[1] or found[2]), text[:40], row.line)
        return Factor(1)


def _multiplied(factor: Factor, times: int | None, name: str, line: int) -> Factor:
    if times == 1:
        return factor
    total = None if times is None or factor.times is None else factor.times * times
    quantity = "no stated quantity" if times is None else f"the quantity {times}"
    working = f"{factor.working} × {'not stated' if times is None else times} ({name}, row {line})"
    return Factor(total, working, factor.cause or f"the assembly of line {line}, which has {quantity}", factor.holders)


def _text(row: Row) -> str:
    return " ".join(filter(None, row.cells))[:300]


def _bare(text: str) -> str:
    return " ".join(_TITLE_WORDS.sub(" ", text[:300].lower()).split())


def _names_of(node: Node) -> set[str]:
    return {_bare(node.row.cell(at)) for at in node.columns.of(Kind.PART, Kind.DESCRIPTION, Kind.UNKNOWN)} - {""}


def _names_in(title: Row) -> Iterator[str]:
    """What it may call its assembly, the surest first."""
    for text in (_text(title), *filter(None, title.cells)):
        named = text.rstrip(": ").rpartition(": ")[2]
        yield from map(
            _bare, [text, named, *re.findall(r"[\w./-]*\d[\w./-]*", named), re.split(r" - |, | \(", named)[0]]
        )


def _name(node: Node) -> str:
    cells = map(node.row.cell, node.columns.of(Kind.PART, Kind.DESCRIPTION))
    return next(filter(None, cells), "an assembly").strip(". ")[:40]
