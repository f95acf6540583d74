"""The order that the counts come to, or the questions that stand in its way."""

from collections.abc import Iterable

from ringbook.catalog.model import Catalog
from ringbook.catalog.order import OrderLine
from ringbook.parts_list.common.headings import Kind
from ringbook.parts_list.common.marks import Mark
from ringbook.parts_list.common.model import ByRing, Cells, Columns, Count, ListFile, Node
from ringbook.parts_list.common.tally import Tally, rows_in_words

_LONGEST_DESCRIPTION = 300
_MOST_NAMED = 3


def check_counts(counts: list[Count], marks: dict[Node, Mark], tally: Tally) -> ByRing:
    by_number: ByRing = {}
    for count in counts:
        if _is_counted(count, marks, tally):
            by_number.setdefault(count.entry.number, []).append(count)
    tables = dict.fromkeys(count.node.columns for own in by_number.values() for count in own)
    for columns in tables if tally.options.nested != "as-listed" else ():
        for line, cause in columns.misplaced.items():
            tally.ask(line, cause)
    _warn_of_the_whole(tables, tally)
    return by_number


def _is_counted(count: Count, marks: dict[Node, Mark], tally: Tally) -> bool:
    line, number = count.entry.line, count.entry.number
    for question in count.questions:
        tally.ask(line, question)
    for warning in count.warnings:
        tally.warn(line, warning)
    if count.multiplied == 0 and not count.questions:
        tally.leave_out(line, number, "it has a quantity of none")
        return False
    for holder in count.factor.holders:
        if mark := marks.get(holder):
            return tally.is_settled(line, f"lies in the assembly of line {holder.row.line}, whose row {mark.words}")
    return True


def _warn_of_the_whole(tables: Iterable[Columns], tally: Tally) -> None:
    for columns in tables:
        table, line = columns.table, columns.table.first_line
        if columns.quantity is None and tally.options.quantity_column != "none":
            tally.warn(line, "has no quantity column that can be told apart; name one with --quantity-column")
        elif columns.quantity is not None and not (table.headings or tally.options.quantity_column):
            tally.warn(line, f"has no headings; column {columns.quantity + 1} is taken as the quantity")
    if hardware := tally.hardware:
        names = list(dict.fromkeys(repr(name[:30]) for name in hardware.values()))
        named = ", ".join(names[:_MOST_NAMED]) + " and more" * (len(names) > _MOST_NAMED)
        rows = f"{len(hardware)} row{'s' * (len(hardware) > 1)}"
        tally.warn(min(hardware), f"other hardware is left out, in {rows}: {named}")
    if lines := tally.unnumbered_rings:
        rows = rows_in_words(lines[:20]) + " and more" * (len(lines) > 20)
        tally.warn(lines[0], f"a retaining ring with no number of this reference is left out, in {rows}")


def make_order(rings: ByRing, file: ListFile, cells: Cells, catalog: Catalog, tally: Tally) -> tuple[OrderLine, ...]:
    """Raises InputError if any question is open."""
    if not rings and not tally.report.errors:
        held = " or ".join(sheet.name for sheet in catalog.sheets)
        remedy = "; --count ROWS counts one that was left out" * bool(tally.uncounted)
        tally.ask(file.rows[0].line or 1, f"no row orders a ring of {held}{remedy}")
    tally.report.raise_errors()
    return tuple(_order_line(counts, catalog, cells, tally) for counts in rings.values())


def _order_line(counts: list[Count], catalog: Catalog, cells: Cells, tally: Tally) -> OrderLine:
    part = catalog.parts[counts[0].entry.number]
    if not part.active:
        substitutes = ", ".join(part.substitutes)
        tally.warn(counts[0].entry.line, f"{part.number} is inactive; its substitutes are {substitutes}")
    descriptions = dict.fromkeys(_description(count, cells) for count in counts)
    workings = (f"{count.working} (row {count.entry.line}){count.factor.working}" for count in counts)
    return OrderLine(
        part, tuple(count.multiplied for count in counts), tuple(filter(None, descriptions)), tuple(workings)
    )


def _description(count: Count, cells: Cells) -> str:
    texts = map(count.entry.row.cell, count.node.columns.of(Kind.DESCRIPTION))
    return next((text for text in texts if text and not cells[text].is_part), "")[:_LONGEST_DESCRIPTION]
