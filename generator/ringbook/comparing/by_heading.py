"""A copy whose cells stand under headings, or beside them. Only here can a tolerance be given to a size."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ringbook.catalog.loading import cells
from ringbook.comparing.copy import Copy, Token
from ringbook.comparing.table import Placed, Table

_TOLERANCE = re.compile(r"(?i)[ _]*(?:tol(?:erance)?\.?|±)$")
_DECORATION = re.compile(r"(?i)[Ø⌀ø]|\(.*?\)|\b\d/|,? (?:in|inch|inches|min|max|ref)\.?$")
_FEWEST_TO_JUDGE = 4
_NO_SYMBOL = ""


class Cell(NamedTuple):
    text: str
    tokens: tuple[Token, ...]


class Heading(NamedTuple):
    symbol: str
    is_tolerance: bool
    is_limit: bool = False
    """A limit of a toleranced figure is not that figure."""


def place_by_heading(table: Table, copy: Copy) -> tuple[list[Placed], set[Token]]:
    """Also the numbers whose heading shows that they are no figure of ours."""
    tokens: dict[tuple[int, int], list[Token]] = {}
    for token in copy.tokens:
        tokens.setdefault((token.line, token.cell), []).append(token)
    grid = [
        [Cell(text, tuple(tokens.get((line, index), ()))) for index, text in enumerate(row.cells)]
        for line, row in enumerate(copy.lines)
    ]
    by_row = list(_rows(table, grid, copy.is_spaced))
    found = by_row or list(_rows(table, _turned(table, grid, copy.is_spaced), False))
    limits = {token for each in found if each.symbol == _NO_SYMBOL for token in each.tokens}
    return _believable(table, [each for each in found if each.symbol != _NO_SYMBOL]), limits


def _turned(table: Table, grid: list[list[Cell]], is_spaced: bool) -> list[list[Cell]]:
    headed = [row for row in grid if row and _heading(table, row[0].text, None)]
    if is_spaced:
        headed = [row for row in headed if len(row) == len(headed[0])]
    width = max(map(len, headed), default=0)
    return [[row[index] if index < len(row) else Cell("", ()) for row in headed] for index in range(width)]


def _heading(table: Table, text: str, before: Heading | None) -> Heading | None:
    name = " ".join(_DECORATION.sub(" ", text).split())
    bare = _TOLERANCE.sub("", name)
    if not bare:
        return Heading(before.symbol, True) if name and before else None
    quantities = {symbol: each for symbol, each in table.sheet.quantities.items() if each.unit in ("in", "mm")}
    named = {each.name.lower(): symbol for symbol, each in quantities.items()} | {"size": table.size_symbol}
    named |= {f"{symbol} {each.name}".lower(): symbol for symbol, each in quantities.items()}
    # Case matters in a symbol only where a sheet has both, such as r and R.
    lowered = [symbol.lower() for symbol in quantities]
    named |= {symbol.lower(): symbol for symbol in quantities if lowered.count(symbol.lower()) == 1}
    symbol = bare if bare in quantities else named.get(bare.lower().replace("_", " "))
    if not symbol and bare.lower() == "mm":
        symbol = table.sheet.roles.get("size_mm")
    if not symbol or (bare != name and quantities[symbol].limit != "toleranced"):
        return None
    is_limit = quantities[symbol].limit == "toleranced" and re.search(r"(?i)\b(min|max)", text)
    return Heading(symbol, bare != name, bool(is_limit))


def _rows(table: Table, grid: list[list[Cell]], is_spaced: bool) -> Iterator[Placed]:
    headings: list[Heading | None] = []
    for row in grid:
        found: list[Heading | None] = []
        for cell in row:
            found.append(_heading(table, cell.text, found[-1] if found else None))
        named = list(filter(None, found))
        if Heading(table.size_symbol, False) in named and len(named) > 1:
            headings = [each if found.count(each) == 1 else None for each in found]
            if is_spaced and not all(found):
                headings = []  # A heading of two words would shift the rest.
            continue
        # A row with more cells than there are headings has been shifted.
        if any(cell.text for cell in row[len(headings) :]) or (is_spaced and len(row) != len(headings)):
            continue
        under = {heading: cell for heading, cell in zip(headings, row, strict=False) if heading and cell.tokens}
        first = under.get(Heading(table.size_symbol, False))
        if first and (size := table.size_of.get(first.tokens[0].value)):
            yield from (each for heading, cell in under.items() for each in _cell(size, heading, cell))


def _cell(size: str, heading: Heading, cell: Cell) -> Iterator[Placed]:
    """A figure, a tolerance, or a figure with its tolerance after it."""
    first, *rest = cell.tokens
    text = cell.text.lstrip("Ø⌀ø ")
    if heading.is_limit:
        yield Placed(size, _NO_SYMBOL, text, cell.tokens)
        return
    if not heading.is_tolerance:
        if first.signed or not first.value or not text.startswith(first.text) or not all(each.signed for each in rest):
            return
        yield Placed(size, heading.symbol, first.text, (first,))
        text = text.removeprefix(first.text).strip()
    try:
        bands = " or ".join(map(str, cells.bands(text, 3)))
    except cells.CellError:
        return
    yield Placed(size, heading.symbol, bands, cell.tokens if heading.is_tolerance else tuple(rest), is_tolerance=True)


def _believable(table: Table, placed: list[Placed]) -> list[Placed]:
    """Without any column that mostly disagrees: its heading may be another maker's letter, or its unit another."""
    comparable = table.telling(placed)
    strange = set()
    for symbol in {each.symbol for each in comparable}:
        own = [each for each in comparable if each.symbol == symbol]
        near = sum(
            any(abs(each.tokens[0].value / value - 1) <= 0.1 for value in table.values[each.size][symbol])
            for each in own
        )
        if len(own) >= _FEWEST_TO_JUDGE and 2 * near < len(own):
            strange.add(symbol)
    kept = [each for each in placed if each.symbol not in strange]
    is_toleranced = {symbol for symbol, each in table.sheet.quantities.items() if each.limit == "toleranced"}
    kept = [each for each in kept if not each.is_tolerance or each.symbol in is_toleranced]
    is_another_sheet = len(comparable) >= 2 * _FEWEST_TO_JUDGE and 4 * sum(map(table.agrees, comparable)) < len(
        comparable
    )
    return kept if any(each.symbol != table.size_symbol for each in kept) and not (is_another_sheet and strange) else []
