"""Rows that say again what others have said: subtotals, a recapitulation, a second table, a list beside another."""

import re
from collections.abc import Iterable
from itertools import groupby

from ringbook.parts_list.common.headings import Kind, kind_of, words_of
from ringbook.parts_list.common.marks import TOTAL
from ringbook.parts_list.common.model import Cells, Count, Table
from ringbook.parts_list.common.options import either_way
from ringbook.parts_list.common.tally import Tally

_RECAPITULATION = re.compile(
    r"(?i)r[eé]cap|summar|consolidat|zusammenfassung|übersicht|roll.?up|flat(?:tened)? (?:bom|list)|parts only"
)
_TOTAL_LABEL = re.compile(rf"(?:{TOTAL.pattern.removeprefix('(?i)')})(?: (?:for|of|qty|quantity|required|rings?))*")


def without_repeats(counts: list[Count], cells: Cells, tally: Tally) -> list[Count]:
    counts = _without_subtotals(counts, cells, tally)
    counts = _without_recapitulation(counts, tally)
    _ask_about_other_tables(counts, tally)
    stated = {each.entry.number for each in counts if not each.is_reference}
    for each in counts:
        if each.is_reference and each.entry.number in stated:
            tally.leave_out(each.entry.line, each.entry.number, "its quantity is a reference to another row")
    return [each for each in counts if not (each.is_reference and each.entry.number in stated)]


def _totals(counts: Iterable[Count], *, multiplied: bool = False) -> dict[str, int | None]:
    totals: dict[str, int | None] = {}
    for count in counts:
        so_far, own = totals.get(count.entry.number, 0), count.multiplied if multiplied else count.listed
        totals[count.entry.number] = None if so_far is None or own is None else so_far + own
    return totals


def _without_subtotals(counts: list[Count], cells: Cells, tally: Tally) -> list[Count]:
    labels = {each: _total_label(each, cells) for each in counts if not tally.options.counts(each.entry.line)}
    details: dict[str, list[Count]] = {}
    for each in counts:
        if not labels.get(each):
            details.setdefault(each.entry.number, []).append(each)
    kept = []
    for each in counts:
        line, number, label = each.entry.line, each.entry.number, labels.get(each)
        if not label:
            kept.append(each)
        elif each.listed in _sums_around(details.get(number, []), line):
            tally.leave_out(line, number, "it is a total of other rows", is_routine=True)
        elif number not in details or label == "mentioned":
            # A collapsed report has only its totals, and a description may have the word by chance.
            details.setdefault(number, []).append(each)
            kept.append(each)
        else:
            cause = f"looks like a total of {number}, but its other rows do not add up to it"
            tally.ask(line, f"{cause}; {either_way(line)}")
    return kept


def _total_label(count: Count, cells: Cells) -> str:
    texts = [cells[cell].rest.replace("\0", "").strip(" :*=-") for cell in count.entry.row.cells]
    if any(_TOTAL_LABEL.fullmatch(text) or re.match("sub-? ?total", text) for text in texts):
        return "labelled"
    return "mentioned" if any(TOTAL.match(text) or re.search(r"\btotals?$", text) for text in texts) else ""


def _sums_around(details: list[Count], line: int) -> set[int]:
    """Of each run of rows that ends just above the line or starts just below it, and of all."""
    above = [each for each in details if each.entry.line < line]
    sums = set()
    for run in (above[::-1], details[len(above) :], details):
        listed = multiplied = 0
        for each in run:
            listed, multiplied = listed + (each.listed or 0), multiplied + (each.multiplied or 0)
            sums |= {listed, multiplied}
    return sums


def _is_recapitulation(count: Count) -> bool:
    titles = [" ".join(row.cells).strip() for row in count.entry.table.titles.get(count.entry.line, ())]
    is_totals = titles and TOTAL.match(titles[-1]) and not re.search(r"\d|(?i:sub)", titles[-1])
    return bool(is_totals or any(map(_RECAPITULATION.search, titles)))


def _without_recapitulation(counts: list[Count], tally: Tally) -> list[Count]:
    is_recap = {count: not tally.options.counts(count.entry.line) and _is_recapitulation(count) for count in counts}
    recap, rest = [count for count in counts if is_recap[count]], [count for count in counts if not is_recap[count]]
    if not (recap and rest):
        _ask_about_closing_totals(counts, tally)
        return counts
    first, last = recap[0].entry.line, recap[-1].entry.line
    if _totals(recap) == _totals(rest, multiplied=True):
        dropped, kept, reason = rest, recap, f"the recapitulation from row {first} includes it"
        for each in recap:
            each.factor, each.questions = each.factor._replace(times=1, working=""), []
    elif _totals(recap) == _totals(rest):
        dropped, kept, reason = recap, rest, "it is in a recapitulation of the other rows"
    elif any(each.questions and each.listed is None for each in rest):
        return rest
    else:
        others = f"{rest[0].entry.line}-{rest[-1].entry.line}"
        cause = "starts a recapitulation that the other rows do not add up to"
        tally.ask(
            first, f"{cause}; give --leave-out {others} to order by it, or --leave-out {first}-{last} to order by them"
        )
        return []
    for each in dropped:
        tally.leave_out(each.entry.line, each.entry.number, reason, is_routine=True)
    return kept


def _ask_about_closing_totals(counts: list[Count], tally: Tally) -> None:
    """A last section whose figures are the sums of those before it is a recapitulation, whatever its title."""
    sections = [
        list(own)
        for _, own in groupby(counts, lambda each: (each.entry.table, each.entry.table.titles.get(each.entry.line)))
    ]
    if len(sections) < 2 or all(tally.options.counts(each.entry.line) for each in sections[-1]):
        return
    last, before = sections[-1], counts[: -len(sections[-1])]
    is_summed = len(before) > len(last) or _totals(before) != _totals(before, multiplied=True)
    is_below = last[0].entry.table.span == before[0].entry.table.span
    if is_summed and is_below and _totals(last) in (_totals(before), _totals(before, multiplied=True)):
        first = last[0].entry.line
        tally.ask(first, f"starts rows that equal the totals of those above; {either_way(first, last[-1].entry.line)}")


def _ask_about_other_tables(counts: list[Count], tally: Tally) -> None:
    tables = [list(own) for _, own in groupby(counts, lambda each: each.entry.table)]
    for index, own in enumerate(tables[1:]):
        table, before = own[0].entry.table, tables[index]
        if all(tally.options.counts(each.entry.line) for each in own):
            continue
        lines = own[0].entry.line, own[-1].entry.line
        if _heading_words(table) != _heading_words(tables[0][0].entry.table):
            tally.ask(table.line, f"starts a second table with other columns; {either_way(*lines)}")
        elif table.line == before[0].entry.table.line and (table.over or _places(own) & _places(before)):
            column = next(at for at in table.span if kind_of(table.heading(at)) is Kind.QUANTITY) + 1
            remedy = f"choose one by its number, as in --quantity-column {column}, or add them with --count {lines[0]}-"
            tally.ask(table.line, f"has lists side by side that may be versions of one; {remedy}")


def _heading_words(table: Table) -> list[str]:
    return list(filter(None, map(words_of, table.headings)))


def _places(counts: list[Count]) -> set[tuple[str, ...]]:
    """Each ring with its item number. Lists that continue each other share none."""
    table = counts[0].entry.table
    items = [at for at in table.span if at < len(table.headings) and kind_of(table.heading(at)) is Kind.ITEM]
    return {(each.entry.number, each.entry.row.cell(items[0]) if items else str(each.entry.line)) for each in counts}
