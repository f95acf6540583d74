"""Lines of text as someone would type them, divided into the cells of a table."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ringbook.parts_list.common.headings import Kind, is_heading, kind_of
from ringbook.parts_list.common.packs import pack_in_text, split_unit
from ringbook.parts_list.common.quantity import AMOUNT, MARKED_COUNT
from ringbook.parts_list.common.reading import Reading
from ringbook.reading.rows import Row

HEADINGS = ["Item", "Level", "Part", "Quantity"]
UNCLEAR = "?"
"""The quantity of a line that does not show which of its numbers is the count."""
_PLAIN_NUMBER = re.compile(rf"{AMOUNT}(?![\w\"%>]| (?:mm|in|inch|bore|shaft|housing|\d+/\d)\b)")
_NUMBER_WORDS = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"]
_UNSTATED = re.compile(r"(?:^| )(a/?r|ref|rf|v)$")
_PACKED = re.compile(r"(?<![\w./,-])\d+ ?[a-z]+(?: of \d+)?")
_INDEX = re.compile(r"(\d+(?:\.\d+)+|\d+[.)])(?= )|-?\d+(?= )")
_INSTANCE = re.compile(r"(?<=\d):(\d{1,4})$")
_MAKER_CODE = re.compile(r"\b\d{5}\b(?=\W*\0)|(?<=\0) *\(\d{5}\)")
_BULLET = re.compile(r"[-*+•–] +(?:\[[ xX]\] +)?")
_BETWEEN_ITEMS = re.compile(r"(?:[,;] ?and|[,;]| and| &| \+) ")


class _Line(NamedTuple):
    row: Row
    text: str
    rest: str
    """In lower case, with a NUL for each ring number, and with no bullet or maker's code."""
    instance: str
    """CAD numbers the copies of a part :1, :2 and so on."""


def typed_rows(rows: list[Row], reading: Reading) -> tuple[list[Row], bool]:
    """Rows under HEADINGS, where a title keeps its one cell. Also whether no line has a quantity at all."""
    lines = _with_counts_beneath(list(_lines(rows, reading)))
    end = reading.options.quantity_column if reading.options.quantity_column in ("first", "last") else ""
    if heading := next((line for line in lines if _is_headings(line)), None):
        lines.remove(heading)
        kinds = [kind_of(word) for word in heading.text.split()]
        if kinds.count(Kind.QUANTITY) == 1:
            end = end or {kinds[0]: "first", kinds[-1]: "last"}.get(Kind.QUANTITY, "")
    leading = [int(found[0]) for line in lines if (found := re.match(r"\d{1,9}(?= )", line.rest))]
    is_numbered = len(leading) > 1 and leading == list(range(1, len(leading) + 1))
    has_instances = any(line.instance == "1" for line in lines)
    # A few long numbers on lines of their own are other hardware. Short ones, or one for each ring, may be counts.
    numbers = [line.rest for line in lines if line.rest.isdecimal()]
    has_loose_counts = any(len(text) < 4 for text in numbers) or 1 < sum("\0" in x.rest for x in lines) <= len(numbers)
    table, is_one_each = list[Row](), True
    for line in lines:
        quantity, has_ring = _quantity(line.rest, end, is_numbered), "\0" in line.rest
        if line.instance and not (has_instances or quantity):
            quantity = line.instance if end == "last" else UNCLEAR
        if has_ring and not quantity and has_loose_counts:
            quantity = UNCLEAR
        is_one_each &= line.row.commented or not (quantity if has_ring else MARKED_COUNT.search(line.rest))
        opens_block = not table or len(table[-1].cells) == 1 or table[-1].line < line.row.line - 1
        is_title = line.row.heading_level or line.rest.endswith(":") or (opens_block and quantity in ("", UNCLEAR))
        table.append(line.row._replace(cells=[line.text]) if is_title and not has_ring else _row(line, quantity))
    return table, is_one_each


def _lines(rows: list[Row], reading: Reading) -> Iterator[_Line]:
    cells, texts = reading.cells, [row.text for row in rows]
    cells.read([*texts, *(_INSTANCE.sub("", text) for text in texts)])
    for row, whole in zip(rows, texts, strict=True):
        # A sentence may order several rings, each with its own count.
        pieces = _BETWEEN_ITEMS.split(whole) if 1 < len(cells[whole].mentions) < 50 else []
        is_list = pieces and all(len(cells[x].mentions) < 2 and MARKED_COUNT.search(cells[x].rest) for x in pieces)
        for text in pieces if is_list else [whole]:
            instance = _INSTANCE.search(text) if cells[text].mentions else None
            rest = _MAKER_CODE.sub(" ", cells[text[: instance.start()] if instance else text].rest).strip()
            yield _Line(row, text, _without_bullet(rest), instance[1] if instance else "")


def _without_bullet(text: str) -> str:
    return text[bullet.end() :] if (bullet := _BULLET.match(text)) else text


def _with_counts_beneath(lines: list[_Line]) -> list[_Line]:
    """A letter may give each quantity on a line of its own, under its ring."""
    is_alternating = len(lines) % 2 == 0 and all(line.rest.isdecimal() == bool(at % 2) for at, line in enumerate(lines))
    counts = {at for at, line in enumerate(lines) if MARKED_COUNT.fullmatch(line.rest) or (is_alternating and at % 2)}
    if not counts or 0 in counts or not (is_alternating or all("\0" in lines[at - 1].rest for at in counts)):
        return lines
    return [
        line._replace(rest=f"{line.rest} {following.rest}") if at + 1 in counts else line
        for at, (line, following) in enumerate(pairwise([*lines, lines[-1]]))
        if at not in counts
    ]


def _row(line: _Line, quantity: str) -> Row:
    index = _INDEX.match(line.rest)
    item = index[0] if index and index[0] != quantity else ""
    dots = re.search(r"(?:^| )((?:\. ?)+) *(?=[a-z\0])", line.rest)
    column = next(at for at, cell in enumerate(line.row.cells) if cell)
    indent = max(line.row.indents.values(), default=0) + 2 * column + 2 * bool(_BULLET.match(line.text))
    cells = [item, dots[1].strip() if dots else "", _without_count(_without_bullet(line.text), quantity), quantity]
    struck = frozenset([2] * bool(line.row.struck))
    return line.row._replace(cells=cells, indents={2: indent}, struck=struck, from_above={}, from_left={})


def _is_headings(line: _Line) -> bool:
    has_words = is_heading(line.text) or sum(map(is_heading, line.text.split())) > 1
    is_title = line.row.heading_level or len(line.text.split()) > 8
    return has_words and not is_title and not re.search(r"[\d\0]", line.rest)


def _without_count(text: str, quantity: str) -> str:
    count = re.escape(quantity) if split_unit(quantity)[1] else f"{MARKED_COUNT.pattern}|^{re.escape(quantity)} "
    return " ".join(re.sub(count, " ", text, flags=re.IGNORECASE).split()) or text


def _quantity(rest: str, end: str, is_numbered: bool) -> str:
    """Nothing if the line has none."""
    packed = next((found[0] for found in _PACKED.finditer(rest) if split_unit(found[0])[1]), "")
    if packed and not re.search(r"\d", rest.replace(packed, "", 1)):
        return packed
    if (pack := pack_in_text(rest)) and not MARKED_COUNT.search(pack.evidence):
        rest = rest.replace(pack.evidence.split("'")[1], " ")
    if re.search(r"(?:\+|plus|and) ?\d+ (?:spare|extra|more)", rest):
        return UNCLEAR
    marked = [next(filter(None, found.groups())) for found in MARKED_COUNT.finditer(rest)]
    if len(marked) == 1:
        return marked[0]
    if (unstated := _UNSTATED.search(rest)) and end != "first":
        return unstated[1]
    if not _PLAIN_NUMBER.search(rest):
        rest = " ".join(str(_NUMBER_WORDS.index(word) + 1) if word in _NUMBER_WORDS else word for word in rest.split())
    plain = list(_PLAIN_NUMBER.finditer(rest))
    if end and plain:
        chosen = plain[0 if end == "first" else -1]
        return chosen[1] if end == "first" or not rest[chosen.end() :].strip(" ).") else UNCLEAR
    plain = [found for found in plain if not (found.start() == 0 and re.match(r"\d+[.)] ", rest))]
    if marked or len(plain) > 1:
        return UNCLEAR
    return _only_number(rest, plain[0], is_numbered) if plain else ""


def _only_number(rest: str, number: re.Match[str], is_numbered: bool) -> str:
    before, after = rest[: number.start()], rest[number.end() :]
    if not before:
        return UNCLEAR if is_numbered else number[1]
    is_labelled = re.search(r"\b(?:item|rev|no|size|fig|sheet|line|step|note|pos)\W*$|#$", before)
    is_beside_ring = re.search(r"\0[ :=,-]*$", before) or re.match(r" +(?:of +)?\0", after)
    return number[1] if (is_beside_ring or not after.strip()) and not is_labelled else UNCLEAR
