"""Lists that only spaces divide: a printed report in aligned columns, or lines as someone would type them."""

import re
from pathlib import Path
from typing import NamedTuple

from ringbook.bundle.headings import Kind, is_heading, kind_of
from ringbook.bundle.options import ListOptions
from ringbook.bundle.packs import pack_in_text, split_unit
from ringbook.bundle.ring_cells import RingCells
from ringbook.problems import InputError, Place
from ringbook.reading.rows import Row, row_of

HEADINGS = ["Item", "Level", "Part", "Quantity"]
_CHUNK = re.compile(r"\S+(?: \S+)*")
_AMOUNT = r"(?<![\w./,-])(\d{1,3}(?:,\d{3})+|\d+)(?![.,/-]?\d)"
_MARKED = re.compile(
    rf"{_AMOUNT} ?(?:ea|each|pcs?|pieces?|off|stk|[x×](?! ?[\d.]))(?![a-z])\.?"
    rf"|(?:(?<![a-z\d\"])(?<![\d\"] )[x×]|\bqty\.?|\bquantity)[ :=]*(\d{{1,3}}(?:,\d{{3}})+|\d+)(?![\w./]\w)"
)
_LOOSE = re.compile(rf"{_AMOUNT}(?![\w\"%>]| (?:mm|in|inch|bore|shaft|housing|\d+/\d)\b)")
_UNSTATED = re.compile(r"(?:^| )(a/?r|ref|rf|v)$")
_PACKED = re.compile(r"(?<![\w./,-])\d+ ?[a-z]+(?: of \d+)?")
_INDEX = re.compile(r"(\d+(?:\.\d+)+|\d+[.)])(?= )|-?\d+(?= )")
_MAKER_CODE = re.compile(r"\b\d{5}\b(?=\W*\0)|(?<=\0) *\(\d{5}\)")


def aligned_rows(lines: list[str]) -> list[Row] | None:
    """None unless some line has headings with two spaces or more between them."""
    rows, starts = [], []
    for number, line in enumerate((each.expandtabs() for each in lines), 1):
        chunks = list(_CHUNK.finditer(line))
        if sum(is_heading(each[0]) for each in chunks) > 1:
            starts = [each.span() for each in chunks]
        if re.search(r"\w", line):
            is_divided = starts and len(chunks) > 1
            rows.append(row_of(number, _under(starts, chunks) if is_divided else [line]))
    return rows if starts else None


def _under(headings: list[tuple[int, int]], chunks: list[re.Match[str]]) -> list[str]:
    def column_of(start: int, end: int) -> int:
        """The heading that it overlaps most, as numbers may be set to the right, or else the last one before it."""
        overlaps = [min(end, right) - max(start, left) for left, right in headings]
        return overlaps.index(max(overlaps)) if max(overlaps) > 0 else max(sum(a <= start for a, _ in headings) - 1, 0)

    cells = [""] * len(headings)
    for index, chunk in enumerate(chunks):
        words = (
            [chunk] if len(chunks) == len(headings) else list(re.compile(r"\S+").finditer(chunk.string, *chunk.span()))
        )
        for word in words:
            column = index if len(chunks) == len(headings) else column_of(*word.span())
            cells[column] += " " * (1 if cells[column] else word.start() - headings[column][0]) + word[0]
    return cells


class _Line(NamedTuple):
    row: Row
    text: str
    rest: str
    """In lower case, with a NUL for each ring number and no maker's code."""
    names_ring: bool


def spaced_rows(rows: list[Row], rings: RingCells, path: Path, options: ListOptions) -> tuple[list[Row], bool]:
    """Rows of one cell as a table under HEADINGS, and whether no line has a quantity, so that each counts one."""
    lines = []
    for row in rows:
        text = next(filter(None, row.cells))
        lines.append(
            _Line(row, text, _MAKER_CODE.sub(" ", rings.without_numbers(text)).strip(), bool(rings.named_in(text)))
        )
    end = options.quantity_column if options.quantity_column in ("first", "last") else ""
    if heading := next(
        (each for each in lines if not re.search(r"[\d\0]", each.rest) and _is_headings(each.text)), None
    ):
        lines.remove(heading)
        kinds = [kind_of(word) for word in heading.text.split()]
        if kinds.count(Kind.QUANTITY) == 1:
            end = end or {kinds[0]: "first", kinds[-1]: "last"}.get(Kind.QUANTITY, "")
    leading = [int(found[0]) for each in lines if (found := re.match(r"\d{1,9}(?= )", each.rest))]
    is_numbered = bool(leading) and leading == list(range(1, len(leading) + 1))
    table = [Row(0, HEADINGS)]
    for line in lines:
        quantity = _quantity(line, end, is_numbered, len(leading))
        if quantity == "?" and line.names_ring and not options.leaves_out(line.row.line):
            cause = "has no headings, and we cannot tell which of its numbers is the quantity"
            raise InputError.at(
                Place(path, line.row.line), f"{cause}; give --quantity-column first or last, or write it as in 2ea"
            )
        index = _INDEX.match(line.rest)
        item = index[0] if index and index[0] != quantity else ""
        dots = re.search(r"(?:^| )((?:\. ?)+)(?=[a-z\0 ])", line.rest)
        indent = max(line.row.indents.values(), default=0) + 2 * line.row.cells.index(line.text)
        cells = [item, dots[1].strip() if dots else "", _without_count(line.text, quantity), quantity]
        struck = frozenset([2] * bool(line.row.struck))
        table.append(line.row._replace(cells=cells, indents={2: indent}, struck=struck, from_above={}, from_left={}))
    return table, not any(row.cells[3] for row, line in zip(table[1:], lines, strict=True) if line.names_ring)


def _is_headings(text: str) -> bool:
    return is_heading(text) or sum(map(is_heading, text.split())) > 1


def _without_count(text: str, quantity: str) -> str:
    count = re.escape(quantity) if split_unit(quantity)[1] else _MARKED.pattern
    return " ".join(re.sub(count, " ", text, flags=re.IGNORECASE).split()) or text


def _quantity(line: _Line, end: str, is_numbered: bool, numbered_lines: int) -> str:
    """Nothing if the line has none, and a question mark if it has several."""
    rest = line.rest
    packed = next((each[0] for each in _PACKED.finditer(rest) if split_unit(each[0])[1]), "")
    if packed and not re.search(r"\d", rest.replace(packed, "", 1)):
        return packed
    if (pack := pack_in_text(rest)) and not _MARKED.search(pack.evidence):
        rest = rest.replace(pack.evidence.split("'")[1], " ")
    marked = [found[1] or found[2] for found in _MARKED.finditer(rest)]
    if len(marked) == 1:
        return marked[0]
    loose = list(_LOOSE.finditer(rest))
    unstated = _UNSTATED.search(rest)
    if unstated and end != "first":
        return unstated[1]
    if end and loose:
        chosen = loose[0 if end == "first" else -1]
        return chosen[1] if not rest[chosen.end() :].strip() or end == "first" else "?"
    loose = [each for each in loose if not (each.start() == 0 and re.match(r"\d+[.)] ", rest))]
    if marked or len(loose) > 1:
        return "?"
    if not loose:
        return ""
    (only,) = loose
    if only.start() == 0:
        return "?" if is_numbered and numbered_lines > 1 else only[1]
    is_beside_number = re.search(r"\0[ :=,-]*$", rest[: only.start()]) and rest[only.start() - 1] != "("
    is_last = not rest[only.end() :].strip() and not re.search(
        r"\b(?:item|rev|no|size|fig|sheet|line)\W*$", rest[: only.start()]
    )
    return only[1] if is_beside_number or is_last else "?"
