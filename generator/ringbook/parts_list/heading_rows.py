"""Which rows of a parts list are headings. A row with a ring or a quantity is never one."""

import re

from ringbook.parts_list.common.headings import Kind, is_heading, kind_of, words_of
from ringbook.parts_list.common.model import Table
from ringbook.parts_list.common.packs import is_each
from ringbook.parts_list.common.quantity import is_quantity
from ringbook.parts_list.common.reading import Reading
from ringbook.reading.rows import Row

_COUNTING = (Kind.QUANTITY, Kind.PACKS, Kind.PACK_SIZE, Kind.NO_COUNT)


def headed_tables(reading: Reading) -> list[tuple[Table | None, list[Row]]]:
    """Each table with the rows from its headings to the next ones. Rows outside them all come with None."""
    rows = reading.file.rows
    rings = {at for at, row in enumerate(rows) if reading.cells.mentions(row)}
    places = _heading_places(rows, rings, reading)
    if not places:
        return [(Table(), rows)]
    if max(rings, default=len(rows)) < places[0]:
        # On a drawing the list grows upward from its headings.
        return [(_headed(rows[places[0] :][:1], 0, set())[0], rows[: places[0]][::-1]), (None, rows[places[0] + 1 :])]
    headed = [_headed(rows, place, rings) for place in places]
    ends = [*(first for _, first, _ in headed[1:]), len(rows)]
    return [
        (None, rows[: headed[0][1]]),
        *((t, rows[start:end]) for (t, _, start), end in zip(headed, ends, strict=True)),
    ]


def _heading_places(rows: list[Row], rings: set[int], reading: Reading) -> list[int]:
    """Two known headings make a row of headings. So do any words that stand over the next ring and its numbers."""
    named = {words_of(name) for name in (reading.options.part_column, reading.options.quantity_column) if name}
    places: list[int] = []
    candidate = None
    for at, row in enumerate(rows):
        labels = [cell for cell in row.cells if cell]
        if at in rings and candidate is not None and _stands_over(rows[candidate], row, reading):
            places.append(candidate)
        if at in rings or _holds_a_quantity(row):
            candidate = None if at in rings and len(labels) > 1 else candidate
            continue
        known = [cell for cell in labels if is_heading(cell) or words_of(cell) in named]
        is_field = labels[0].endswith(":") and not all(cell.endswith(":") for cell in labels)
        is_continued = at - 1 in (*places[-1:], candidate) and _is_second_row(rows[at - 1], row)
        if len(labels) < 2 or is_field or is_continued:
            continue
        opens_block = not at or rows[at - 1].line < row.line - 1 or sum(map(bool, rows[at - 1].cells)) < 2
        if len(known) > 1 and not (places and sum(not is_each(cell) for cell in known) < 2):
            places, candidate = [*places, at], None
        elif any(not is_each(cell) or opens_block for cell in known) or (opens_block and places[-1:] != [at - 1]):
            is_weaker = candidate is not None and not known and any(map(is_heading, rows[candidate].cells))
            candidate = candidate if is_weaker else at
    # With dash numbers in a column of their own, no row has a whole ring number.
    return places or ([candidate] if candidate is not None and not rings else [])


def _stands_over(words: Row, row: Row, reading: Reading) -> bool:
    counts = [at for at, cell in enumerate(row.cells) if re.search(r"\d", cell) and is_quantity(cell)]
    has_ring_column = any(words.cell(at) for at, _ in reading.cells.mentions(row))
    is_known = any(kind_of(cell) is not Kind.UNKNOWN for cell in words.cells)
    return has_ring_column and (all(map(words.cell, counts[-1:])) if counts else is_known and is_heading(words.text))


def _holds_a_quantity(row: Row) -> bool:
    # Headings may give each level a column: 1, 2, 3.
    if "".join(filter(str.isdecimal, row.cells)) not in "0123456789":
        return True
    counts = [text for text in row.cells if text.isdecimal() or (text[1:] and text[0] != "-" and is_quantity(text))]
    is_levels = len(counts) > 1 and "".join(counts) in "0123456789" and sum(map(is_heading, row.cells)) > 1
    return bool(counts) and not is_levels


def _is_second_row(upper: Row, lower: Row) -> bool:
    """Whether it goes on with the headings, as `Per unit` and `Total` do under `Quantity`."""
    if lower.cells == upper.cells or lower.line != upper.line + 1:
        return False
    if any(lower.from_above.values()):
        return True
    parts = [at for at, cell in enumerate(upper.cells) if kind_of(cell) is Kind.PART]
    if any(lower.cell(at) and words_of(lower.cell(at)) not in ("number", "no") for at in parts):
        return False
    for at, cell in enumerate(upper.cells):
        if kind_of(cell) in _COUNTING and (below := lower.cell(at)):
            return not is_quantity(below) or bool(lower.cell(at + 1) and not upper.cell(at + 1) and parts)
    return False


def _is_first_row(upper: Row, lower: Row) -> bool:
    """Whether it qualifies the headings, as `Pack` does over `Qty`."""
    if any(lower.from_above.values()):
        return True
    is_field = re.search(r"[\d:]", upper.text)
    return not is_field and any(
        at and kind_of(cell) in _COUNTING and lower.cell(at) for at, cell in enumerate(upper.cells)
    )


def _headed(rows: list[Row], place: int, rings: set[int]) -> tuple[Table, int, int]:
    """The table, and the places of its first row of headings and of the row after its last."""
    row = rows[place]
    above, below = (
        rows[at] if 0 <= at < len(rows) and abs(rows[at].line - row.line) == 1 and at not in rings else None
        for at in (place - 1, place + 1)
    )
    if below and _is_second_row(row, below):
        return Table(_joined(row, below), row.line), place, place + 2
    if above and _is_first_row(above, row):
        return Table(_joined(above, row), above.line), place - 1, place + 1
    headings = [cell or row.from_left.get(at, "") for at, cell in enumerate(row.cells)]
    return Table(headings, row.line, over=above), place, place + 1


def _joined(upper: Row, lower: Row) -> list[str]:
    headings, over = [], ""
    for at in range(max(len(upper.cells), len(lower.cells))):
        # Saved as text, a merged heading stands only over its first column.
        is_continued = lower.cell(at) and lower.cell(at - 1) and kind_of(lower.cell(at)) is not Kind.PART
        inherited = upper.from_left.get(at, "") if upper.from_left else over if at and is_continued else ""
        over = upper.cell(at) or inherited
        headings.append(f"{over} {lower.cell(at)}".strip())
    return headings
