"""Divides the rows of a parts list into tables, each with its headings, and the titles that stand over its rows."""

import re
from collections.abc import Iterator

from ringbook.parts_list.common.headings import Kind, is_heading, kind_of, words_of
from ringbook.parts_list.common.model import Cells, Table, rings_by_column
from ringbook.parts_list.common.options import ListOptions
from ringbook.parts_list.common.packs import is_each
from ringbook.parts_list.common.quantity import is_quantity
from ringbook.reading.rows import Row

_PAGE_FURNITURE = re.compile(r"(?i)\b(?:page|sheet|seite) \d|\bcont(?:inued|'d)\b|^\W*$")
_COUNTING = (Kind.QUANTITY, Kind.PACKS, Kind.PACK_SIZE, Kind.NO_COUNT)


def lay_out(rows: list[Row], cells: Cells, options: ListOptions) -> tuple[list[Table], list[Row]]:
    """The tables, and every row that belongs to none."""
    named = {words_of(each) for each in (options.part_column, options.quantity_column) if each}
    with_ring = [bool(rings_by_column(row, cells)) for row in rows]
    heads = _heading_places(rows, with_ring, named)
    if not heads:
        table = Table()
        return [table], _fill(table, rows, (), cells)
    last_ring = max((index for index, found in enumerate(with_ring) if found), default=len(rows))
    if last_ring < heads[0]:
        # On a drawing the list grows upward from its headings.
        table, _, _ = _headed(rows[heads[0] :][:1], 0, cells)
        return [table], _fill(table, rows[: heads[0]][::-1], (), cells) + rows[heads[0] + 1 :]
    headed = [_headed(rows, place, cells) for place in heads]
    loose = rows[: headed[0][1]]
    titles = tuple(loose)
    tables: list[Table] = []
    for (table, _, start), end in zip(headed, [*(first for _, first, _ in headed[1:]), len(rows)], strict=True):
        own = _fill(table, rows[start:end], titles, cells)
        closing = tuple(row for row in own if not table.body or row.line > table.body[-1].line)
        titles = _in_force(table.titles[table.body[-1].line] if table.body else titles, closing)
        loose += own
        tables += _side_by_side(table)
    return tables, loose


def _heading_places(rows: list[Row], with_ring: list[bool], named: set[str]) -> list[int]:
    places: list[int] = []
    best = 0
    is_wide = sum(sum(map(bool, row.cells)) > 1 for row in rows) > 0
    for index, row in enumerate(rows):
        # A data row can hold heading words too, such as "Part" and "pcs", but it also holds a quantity.
        if with_ring[index] or _holds_a_quantity(row):
            best += 2 * with_ring[index]
            continue
        labels = [cell for cell in row.cells if cell]
        cells = [cell for cell in labels if is_heading(cell) or words_of(cell) in named]
        if all(cell.endswith(":") for cell in cells) and not all(cell.endswith(":") for cell in labels):
            continue
        if places and rows[places[-1]].line + 1 == row.line and _is_second_row(rows[places[-1]], row):
            continue
        if len(cells) > 1 and not (places and sum(not is_each(cell) for cell in cells) < 2):
            if best == 1:
                places.pop()
            places.append(index)
            best += 2
        elif cells and not best and (len(labels) > 1 or not is_wide):
            places, best = [index], 1
    return places


def _holds_a_quantity(row: Row) -> bool:
    # Headings may give each level a column: 1, 2, 3.
    if "".join(filter(str.isdecimal, row.cells)) not in "0123456789":
        return True
    counts = [text for text in row.cells if text.isdecimal() or (text[1:] and text[0] != "-" and is_quantity(text))]
    is_levels = len(counts) > 1 and "".join(counts) in "0123456789" and sum(map(is_heading, row.cells)) > 1
    return bool(counts) and not is_levels


def _is_second_row(upper: Row, lower: Row) -> bool:
    """Whether it goes on with the headings, as `Per unit` and `Total` do under `Quantity`."""
    if lower.cells == upper.cells:
        return False
    if any(lower.from_above.values()):
        return True
    parts = [index for index, cell in enumerate(upper.cells) if kind_of(cell) is Kind.PART]
    if any(lower.cell(index) and words_of(lower.cell(index)) not in ("number", "no") for index in parts):
        return False
    for index, cell in enumerate(upper.cells):
        if kind_of(cell) in _COUNTING and (below := lower.cell(index)):
            return not is_quantity(below) or bool(lower.cell(index + 1) and not upper.cell(index + 1) and parts)
    return False


def _is_first_row(upper: Row, lower: Row) -> bool:
    """Whether it qualifies the headings, as `Pack` does over `Qty`."""
    if any(lower.from_above.values()):
        return True
    labels = {index: cell for index, cell in enumerate(upper.cells) if cell}
    is_field = any(re.search(r"[\d:]", cell) for cell in labels.values())
    return not is_field and any(
        index and kind_of(cell) in _COUNTING and lower.cell(index) for index, cell in labels.items()
    )


def _headed(rows: list[Row], place: int, cells: Cells) -> tuple[Table, int, int]:
    """The table, and the places of its first row of headings and of the row after its last."""
    row = rows[place]
    above, below = (
        rows[at]
        if 0 <= at < len(rows) and abs(rows[at].line - row.line) == 1 and not rings_by_column(rows[at], cells)
        else None
        for at in (place - 1, place + 1)
    )
    if row.line and below and _is_second_row(row, below):
        return Table(_joined(row, below), row.line), place, place + 2
    if above and _is_first_row(above, row):
        return Table(_joined(above, row), above.line), place - 1, place + 1
    headings = [cell or row.from_left.get(index, "") for index, cell in enumerate(row.cells)]
    return Table(headings, row.line, over=above), place, place + 1


def _joined(upper: Row, lower: Row) -> list[str]:
    headings, over = [], ""
    for index in range(max(len(upper.cells), len(lower.cells))):
        # Saved as text, a merged heading stands only over its first column.
        is_continued = lower.cell(index) and lower.cell(index - 1) and kind_of(lower.cell(index)) is not Kind.PART
        inherited = upper.from_left.get(index, "") if upper.from_left else over if index and is_continued else ""
        over = upper.cell(index) or inherited
        headings.append(f"{over} {lower.cell(index)}".strip())
    return headings


def _fill(table: Table, rows: list[Row], titles: tuple[Row, ...], cells: Cells) -> list[Row]:
    """Gives the table its body, and returns the rows that are titles or notes."""
    loose, run = [], []
    for row in rows:
        if _is_title(table, row, cells):
            loose.append(row)
            run.append(row)
        elif row.cells != table.headings and re.search(r"\w", "".join(row.cells)):
            titles, run = _in_force(titles, tuple(run)), []
            table.body.append(row)
            table.titles[row.line] = titles
    return loose


def _in_force(earlier: tuple[Row, ...], later: tuple[Row, ...]) -> tuple[Row, ...]:
    return tuple(row for row in later if not _PAGE_FURNITURE.search(" ".join(row.cells))) or earlier


def _is_title(table: Table, row: Row, cells: Cells) -> bool:
    labels = [cell for cell in row.cells if cell]
    if row.from_above or cells[labels[0]].is_part:
        return False
    if re.fullmatch(r"[^\d]+:", labels[0]) and not rings_by_column(row, cells):
        return True
    if len(labels) > 1 or is_quantity(labels[0]):
        return False
    if named := cells[labels[0]].named:
        return all(each.role != "subject" for each in named)
    # One word in the column of part numbers may be a part whose other cells are empty.
    is_under_parts = kind_of(table.heading(row.cells.index(labels[0]))) is Kind.PART
    return not (is_under_parts and re.fullmatch(r"\S*\d\S*", labels[0]))


def _side_by_side(table: Table) -> Iterator[Table]:
    names = [re.sub(r" \d$", "", words_of(each)) for each in table.headings]
    kinds = list(map(kind_of, table.headings))
    repeated = [index for index, name in enumerate(names) if name and names.count(name) > 1]
    starts = [index for index in repeated if names[index] == names[repeated[0]]]
    spans = [range(a, b) for a, b in zip([0, *starts[1:]], [*starts[1:], len(names)], strict=True)]
    if len(spans) < 2 or not all({Kind.QUANTITY} < set(kinds[each.start : each.stop]) for each in spans):
        table.over = None
        yield table
        return
    is_labelled = table.over and all(any(map(table.over.cell, span)) for span in spans)
    for span in spans:
        body = [_within(row, span) for row in table.body if any(map(row.shown, span))]
        yield Table(table.headings, table.line, body, table.titles, span, table.over if is_labelled else None)


def _within(row: Row, span: range) -> Row:
    cells = [cell if index in span else "" for index, cell in enumerate(row.cells)]
    return row._replace(cells=cells, from_above={at: text for at, text in row.from_above.items() if at in span})
