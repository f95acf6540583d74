"""A list of lines as someone would type them, with no columns."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from ringbook.parts_list.common.headings import Kind, is_heading, kind_of
from ringbook.parts_list.common.options import ListOptions
from ringbook.parts_list.common.packs import pack_in_text, split_unit
from ringbook.parts_list.common.ring_cells import RingLookup
from ringbook.problems import InputError, Place
from ringbook.reading.rows import Row

HEADINGS = ["Item", "Level", "Part", "Quantity"]
_AMOUNT = r"(?<![\w./,-])(\d{1,3}(?:,\d{3})+|\d+)(?![.,/-]?\d)"
_MARKED = re.compile(
    rf"{_AMOUNT} ?(?:ea|each|pcs?|pieces?|off|stk|[x×](?! ?[\d.]))(?![a-z])\.?"
    rf"|(?:(?<![a-z\d\"])(?<![\d\"] )[x×]|\bqty\.?|\bquantity)[ :=]*(\d{{1,3}}(?:,\d{{3}})+|\d+)(?![\w./]\w)"
)
_LOOSE = re.compile(rf"{_AMOUNT}(?![\w\"%>]| (?:mm|in|inch|bore|shaft|housing|\d+/\d)\b)")
_UNSTATED = re.compile(r"(?:^| )(a/?r|ref|rf|v)$")
_PACKED = re.compile(r"(?<![\w./,-])\d+ ?[a-z]+(?: of \d+)?")
_INDEX = re.compile(r"(\d+(?:\.\d+)+|\d+[.)])(?= )|-?\d+(?= )")
_INSTANCE = re.compile(r"(?<=\d):(\d{1,4})$")
_MAKER_CODE = re.compile(r"\b\d{5}\b(?=\W*\0)|(?<=\0) *\(\d{5}\)")


class _Line(NamedTuple):
    row: Row
    text: str
    rest: str
    """In lower case, with a NUL for each ring number and no maker's code."""
    names_ring: bool
    instance: str
    """CAD numbers the copies of a part :1, :2 and so on."""


def spaced_rows(rows: list[Row], lookup: RingLookup, path: Path, options: ListOptions) -> tuple[list[Row], bool]:
    """Rows of one cell as a table under HEADINGS, and whether no line has a quantity, so that each counts one."""
    lines = _with_counts_beneath(list(_lines(rows, lookup)))
    end = options.quantity_column if options.quantity_column in ("first", "last") else ""
    if heading := next((each for each in lines if _is_headings(each)), None):
        lines.remove(heading)
        kinds = [kind_of(word) for word in heading.text.split()]
        if kinds.count(Kind.QUANTITY) == 1:
            end = end or {kinds[0]: "first", kinds[-1]: "last"}.get(Kind.QUANTITY, "")
    leading = [int(found[0]) for each in lines if (found := re.match(r"\d{1,9}(?= )", each.rest))]
    is_numbered = len(leading) > 1 and leading == list(range(1, len(leading) + 1))
    has_instances = any(each.instance == "1" for each in lines)
    table, is_one_each = [Row(0, HEADINGS)], True
    for line in lines:
        quantity = _quantity(line.rest, end, is_numbered)
        if line.instance and not (has_instances or quantity):
            quantity = line.instance if end == "last" else "?"
        is_one_each &= not (quantity if line.names_ring else _MARKED.search(line.rest))
        # A line with two rings has a fault of its own.
        if quantity == "?" and line.rest.count("\0") == 1 and not options.leaves_out(line.row.line):
            remedy = "write it as in 2ea" if end else "give --quantity-column first or last, or write it as in 2ea"
            raise InputError.at(Place(path, line.row.line), f"does not show which number is its quantity; {remedy}")
        is_title = line.rest.endswith(":") and not line.names_ring
        table.append(
            _row(line, "" if is_title else quantity, line.text if is_title else _without_count(line.text, quantity))
        )
    return table, is_one_each


def _lines(rows: list[Row], lookup: RingLookup) -> Iterator[_Line]:
    texts = [next(filter(None, row.cells)) for row in rows]
    cells = lookup.read([*texts, *(_INSTANCE.sub("", text) for text in texts)])
    for row, text in zip(rows, texts, strict=True):
        instance = _INSTANCE.search(text) if cells[text].named else None
        rest = _MAKER_CODE.sub(" ", cells[text[: instance.start()] if instance else text].rest).strip()
        yield _Line(row, text, rest, bool(cells[text].named), instance[1] if instance else "")


def _with_counts_beneath(lines: list[_Line]) -> list[_Line]:
    """A letter may give each quantity on a line of its own, under its ring."""
    is_count = [bool(_MARKED.fullmatch(each.rest)) for each in lines]
    if not all(place and lines[place - 1].names_ring for place, found in enumerate(is_count) if found):
        return lines
    return [
        line._replace(rest=f"{line.rest} {lines[place + 1].rest}")
        if is_count[place + 1 : place + 2] == [True]
        else line
        for place, line in enumerate(lines)
        if not is_count[place]
    ]


def _row(line: _Line, quantity: str, part: str) -> Row:
    index = _INDEX.match(line.rest)
    item = index[0] if index and index[0] != quantity else ""
    dots = re.search(r"(?:^| )((?:\. ?)+) *(?=[a-z\0])", line.rest)
    indent = max(line.row.indents.values(), default=0) + 2 * line.row.cells.index(line.text)
    cells, struck = [item, dots[1].strip() if dots else "", part, quantity], frozenset([2] * bool(line.row.struck))
    return line.row._replace(cells=cells, indents={2: indent}, struck=struck, from_above={}, from_left={})


def _is_headings(line: _Line) -> bool:
    has_words = is_heading(line.text) or sum(map(is_heading, line.text.split())) > 1
    return has_words and not re.search(r"[\d\0]", line.rest)


def _without_count(text: str, quantity: str) -> str:
    count = re.escape(quantity) if split_unit(quantity)[1] else f"{_MARKED.pattern}|^{re.escape(quantity)} "
    return " ".join(re.sub(count, " ", text, flags=re.IGNORECASE).split()) or text


def _quantity(rest: str, end: str, is_numbered: bool) -> str:
    """Nothing if the line has none, and a question mark if it has several."""
    packed = next((each[0] for each in _PACKED.finditer(rest) if split_unit(each[0])[1]), "")
    if packed and not re.search(r"\d", rest.replace(packed, "", 1)):
        return packed
    if (pack := pack_in_text(rest)) and not _MARKED.search(pack.evidence):
        rest = rest.replace(pack.evidence.split("'")[1], " ")
    if re.search(r"(?:\+|plus|and) ?\d+ (?:spare|extra|more)", rest):
        return "?"
    marked = [found[1] or found[2] for found in _MARKED.finditer(rest)]
    if len(marked) == 1:
        return marked[0]
    if (unstated := _UNSTATED.search(rest)) and end != "first":
        return unstated[1]
    loose = list(_LOOSE.finditer(rest))
    if end and loose:
        chosen = loose[0 if end == "first" else -1]
        return chosen[1] if end == "first" or not rest[chosen.end() :].strip(" ).") else "?"
    loose = [each for each in loose if not (each.start() == 0 and re.match(r"\d+[.)] ", rest))]
    if marked or len(loose) > 1:
        return "?"
    return _only_number(rest, loose[0], is_numbered) if loose else ""


def _only_number(rest: str, number: re.Match[str], is_numbered: bool) -> str:
    before, after = rest[: number.start()], rest[number.end() :]
    if not before:
        return "?" if is_numbered else number[1]
    is_labelled = re.search(r"\b(?:item|rev|no|size|fig|sheet|line)\W*$", before)
    return number[1] if re.search(r"\0[ :=,-]*$", before) or not (after.strip() or is_labelled) else "?"
