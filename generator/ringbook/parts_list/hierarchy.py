"""Which row of a parts list is the assembly that holds each other row."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import takewhile

from ringbook.parts_list.common.headings import Kind, words_of
from ringbook.parts_list.common.marks import TOTAL
from ringbook.parts_list.common.model import Columns, Entry, Node, Nodes, title_text
from ringbook.reading.rows import Row

_ASSEMBLY = re.compile(r"(?i)\b(?:sub-?)?(?:ass(?:embl)?y|asm|assem|kit|baugruppe|weldment)\b")
_TITLE_WORDS = re.compile(
    r"\b(?:sub-?)?ass(?:embl)?y\b|\b(?:bom|bill of materials?|parts? list|contains|consists|for|of)\b|[^\w./ -]| - "
)
_DOTS = re.compile(r"(?:[.·•>*+_|├└│─-] ?){2,}|[.·•>] ?(?!\d)|\. ")
_INDEX = re.compile(r"\d{1,4}(?:[.,:-]\d{1,4}){0,20}\.?")


def link_rows(tables: list[Columns], entries: list[Entry]) -> Nodes:
    rings = {(entry.table, entry.line): entry.column for entry in entries}
    nodes: Nodes = {}
    pages: dict[object, list[Node]] = {}
    for columns in tables:
        table = columns.table
        own = {(table, row.line): Node(row, columns, (table, row.line) not in rings) for row in table.body}
        pages.setdefault((table.span, *map(words_of, table.headings)), []).extend(own.values())
        nodes |= own
    for page in pages.values():
        places = (rings.get((node.columns.table, node.row.line)) for node in page)
        _link(page, {column for column in places if column is not None})
    _link_titles(list(nodes.values()))
    return nodes


def _link(nodes: Sequence[Node], part_columns: set[int]) -> None:
    """The rows of one table, over all its pages. The surest sign of nesting that it shows is used."""
    for node in nodes:
        node.may_hold &= not (_is_attaching(node) or any(TOTAL.fullmatch(cell.rstrip(":")) for cell in node.row.cells))
    for evidence, apply in _signs(nodes, nodes[0].columns, part_columns):
        apply()
        if any(node.parents for node in nodes):
            for node in nodes:
                node.evidence = evidence
            return


def _is_attaching(node: Node) -> bool:
    """A manual puts the bolts that attach an assembly between it and its own parts."""
    text = " ".join(node.row.cells)
    is_under_title = any("attaching part" in " ".join(row.cells).lower() for row in node.titles)
    return "(AP)" in text or (is_under_title and not _ASSEMBLY.search(text))


def _signs(nodes: Sequence[Node], columns: Columns, parts: set[int]) -> Iterator[tuple[str, Callable[[], None]]]:
    name, levels, rows = columns.table.name, columns.of(Kind.LEVEL), [node.row for node in nodes]
    for steps in (levels, _stairs(columns)):
        if len(steps) > 1 and all(sum(bool(row.cell(at)) for at in steps) < 2 for row in rows):
            yield "the column that it stands in", partial(_by_depth, nodes, [_step(row, steps) for row in rows])
    for column in levels:
        yield name(column), partial(_by_level, nodes, column)
    for column in [*levels, *columns.of(Kind.ITEM, Kind.UNKNOWN)]:
        yield name(column), partial(_by_index, nodes, column, needs_proof=columns.kind(column) is Kind.UNKNOWN)
    texts = columns.of(Kind.PART, Kind.DESCRIPTION, Kind.ITEM, Kind.UNKNOWN)
    for column in [*columns.of(Kind.PARENT), *_naming_parts(nodes, [at for at in texts if at not in parts], parts)]:
        yield name(column), partial(_by_parent, nodes, column)
    for column in texts:
        yield f"the dots in {name(column)}", partial(_by_depth, nodes, [_dots(row.cell(column)) for row in rows])
    for column in texts if any(row.indents for row in rows) else ():
        yield f"the indent in {name(column)}", partial(_by_indent, nodes, column)
    yield "the worksheet's groups of rows", partial(_by_depth, nodes, [row.outline for row in rows])
    for column in columns.of(Kind.ITEM)[:1] if columns.table.line else ():
        yield f"the gaps in {name(column)}", partial(_by_gaps, nodes, column)


def _naming_parts(nodes: Sequence[Node], columns: list[int], parts: set[int]) -> Iterator[int]:
    """A column that names other rows' parts is one of parents, whatever its heading."""
    names = {node.row.cell(at) for node in nodes for at in parts if node.may_hold}
    names = {each for each in names if len(each) > 3 or each.isalpha()}
    for column in columns:
        naming = (node.row for node in nodes if node.row.cell(column) in names)
        if any(row.cell(column) not in map(row.cell, parts) for row in naming):
            yield column


def _by_gaps(nodes: Sequence[Node], column: int) -> None:
    """An export may number only the top level."""
    _by_depth(nodes, [int(not node.row.shown(column)) for node in nodes], may_run_upward=False)
    for node in nodes:
        node.is_faint = any(not _ASSEMBLY.search(" ".join(parent.row.cells)) for parent in node.parents)


def _stairs(columns: Columns) -> list[int]:
    """The column of part numbers, and those with no heading that follow it."""
    table = columns.table
    for first in columns.of(Kind.PART):
        return [first, *takewhile(lambda at: not table.heading(at), range(first + 1, len(table.headings)))]
    return []


def _step(row: Row, columns: list[int]) -> int | None:
    return next((depth for depth, at in enumerate(columns) if row.cell(at)), None)


def _dots(cell: str) -> int | None:
    """A point before a digit is a size, as in .750 SPACER."""
    found = _DOTS.match(cell)
    return len(found[0].replace(" ", "")) if found else 0 if cell else None


def _by_depth(nodes: Sequence[Node], depths: Sequence[int | None], may_run_upward: bool = True) -> None:
    if len(set(depths) - {None}) < 2:
        return
    known = [(node, depth) for node, depth in zip(nodes, depths, strict=True) if depth is not None]
    if may_run_upward and _runs_upward([depth for _, depth in known]):
        known.reverse()
    holding: list[tuple[Node, int]] = []
    for node, depth in known:
        while holding and holding[-1][1] > depth:
            holding.pop()
        node.parents = [each for each, level in holding[-2:] if level < depth][-1:]
        # What holds nothing may stand between an assembly and its parts.
        if node.may_hold:
            holding[len(holding) - (bool(holding) and holding[-1][1] == depth) :] = [(node, depth)]


def _runs_upward(depths: list[int]) -> bool:
    """Some reports put each assembly after its parts. A last row alone, which may be a footer, proves little."""
    if len(depths) < 2 or not depths[0] > depths[-1] == min(depths):
        return False
    return depths[0] > min(depths[:-1]) or depths == sorted(depths, reverse=True)


def _by_level(nodes: Sequence[Node], column: int) -> None:
    depths: list[int | None] = []
    cells = [node.row.shown(column) for node in nodes]
    has_numbers = any(re.search(r"\d", cell) for cell in cells)
    for node, cell in zip(nodes, cells, strict=True):
        if found := re.fullmatch(r"(?i)[\W_]*(?:l|lvl|level)? ?(\d{1,3})(?:[.,]0)?[ .*]*", cell):
            depths.append(int(found[1]))
        elif re.fullmatch(r"[\W_]*", cell):
            # Only the top assembly, in the first row, has a level by having none.
            depths.append(len(cell.replace(" ", "")) if not (has_numbers and depths) else None)
        elif re.fullmatch("[A-H]", cell):
            depths.append(ord(cell) - ord("A"))
        elif _INDEX.fullmatch(cell):
            return
        else:
            depths.append(None)
            node.unread_level = cell * (len(set(cells[:1000])) > 1)
    _by_depth(nodes, depths)


def _by_index(nodes: Sequence[Node], column: int, needs_proof: bool) -> None:
    keys: list[tuple[int, ...]] = []
    for node in nodes:
        cell = node.row.cell(column)
        key = tuple(map(int, re.findall(r"\d+", cell))) if _INDEX.fullmatch(cell) else ()
        if needs_proof and cell and not key:
            return
        keys.append(key[:-1] if len(key) > 1 and not key[-1] else key)
    holders = {key: node for node, key in reversed(list(zip(nodes, keys, strict=True))) if key}
    # Under a heading that says nothing, 2 and 2.5 may be weights. Only an index has 2.1 for a first child.
    if needs_proof and not all((*key[:-1], 1) in holders for key in keys if len(key) > 1):
        return
    for node, key in zip(nodes, keys, strict=True):
        parent = next((holders[key[:end]] for end in range(len(key) - 1, 0, -1) if key[:end] in holders), None)
        node.parents = [parent] if parent and parent.may_hold else []
        holders[key] = node


def _by_indent(nodes: Sequence[Node], column: int) -> None:
    cells = [(node.row.indents.get(column, 0), node.row.cell(column)) for node in nodes]
    is_set_right = len({indent + len(cell) for indent, cell in cells if cell}) == 1 and len(nodes) > 2
    # Padded amounts are no sign, where indented item numbers are.
    is_amounts = nodes[0].columns.kind(column) is Kind.UNKNOWN and not any(re.search(r"[^\d.,]", x) for _, x in cells)
    if is_set_right or is_amounts:
        return
    _by_depth(nodes, [indent if cell else None for indent, cell in cells], may_run_upward=False)
    has_steps = len({indent for indent, _ in cells}) > 2
    for node in nodes:
        for parent in node.parents:
            is_one_space = node.row.indents.get(column, 0) - parent.row.indents.get(column, 0) == 1
            node.is_faint = is_one_space and not has_steps and not _ASSEMBLY.search(" ".join(parent.row.cells))


def _by_parent(nodes: Sequence[Node], column: int) -> None:
    def index_of(at: int) -> dict[str, list[Node]]:
        found: dict[str, list[Node]] = {}
        for node in nodes:
            if node.may_hold and node.row.cell(at):
                found.setdefault(node.row.cell(at).lower(), []).append(node)
        return found

    # A report may give each parent only once, over its first part.
    wanted = [node.row.shown(column).lower() for node in nodes]
    others = nodes[0].columns.of(Kind.PART, Kind.DESCRIPTION, Kind.ITEM, Kind.UNKNOWN, Kind.PARENT)
    indexes = [index_of(at) for at in others if at != column]
    holders = max(indexes, key=lambda index: sum(name in index for name in wanted), default={})
    if wanted[0] and wanted[0] not in holders:
        for place in range(1, len(wanted)):
            wanted[place] = wanted[place] or wanted[place - 1]
    first_child = dict(zip(nodes, wanted[1:], strict=False))
    # An exploded list repeats an assembly's parts after each place where it is used. Others list them once.
    exploded = {name for name, own in holders.items() if all(first_child.get(each) == name for each in own)}
    latest: dict[str, Node] = {}
    name_of = {node: name for name, own in holders.items() for node in own}
    for node, name in zip(nodes, wanted, strict=True):
        if name in holders and name != name_of.get(node):
            node.parents = [latest[name]] if name in exploded and name in latest else holders[name]
        if node in name_of:
            latest[name_of[node]] = node


def _link_titles(every: list[Node]) -> None:
    """A report may give each assembly a table of its own, under its name."""
    sections: dict[tuple[int, ...], list[Node]] = {}
    holders: dict[str, list[Node]] = {}
    for node in every:
        sections.setdefault(tuple(row.line for row in node.titles), []).append(node)
    if len(sections) < 2:
        return
    for node in every:
        for name in _names_of(node) if node.may_hold else ():
            holders.setdefault(name, []).append(node)
    for nodes in sections.values():
        titles, own = nodes[0].titles, set(nodes)
        names = [name for row in titles for name in _names_in(row) if not name.isdecimal() or len(name) > 3]
        parents = next((found for name in names if (found := [n for n in holders.get(name, ()) if n not in own])), [])
        for node in (node for node in nodes if parents and not node.parents):
            node.parents, node.evidence = parents, f"the title in row {titles[0].line}"


def _bare(text: str) -> str:
    return " ".join(_TITLE_WORDS.sub(" ", text[:300].lower()).split())


def _names_of(node: Node) -> set[str]:
    return {_bare(node.row.cell(at)) for at in node.columns.of(Kind.PART, Kind.DESCRIPTION, Kind.UNKNOWN)} - {""}


def _names_in(title: Row) -> Iterator[str]:
    """What it may call its assembly, the surest first."""
    for text in (title_text(title), *filter(None, title.cells)):
        named = text.rstrip(": ").rpartition(": ")[2]
        numbers, opening = re.findall(r"[\w./-]*\d[\w./-]*", named), re.split(r" - |, | \(", named)[0]
        yield from map(_bare, [text, named, *numbers, opening])
