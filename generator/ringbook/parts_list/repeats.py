"""Rows that repeat other rows: a subtotal, a summary, a second table, a list beside another."""

import re
from collections import Counter
from itertools import accumulate, groupby

from ringbook.parts_list.common.headings import Kind
from ringbook.parts_list.common.marks import TOTAL
from ringbook.parts_list.common.model import Factor, Item
from ringbook.parts_list.common.options import either_way
from ringbook.parts_list.common.reading import Reading

_SUMMARY = re.compile(
    r"(?i)r[eé]cap|summar|consolidat|zusammenfassung|übersicht|roll.?up|flat(?:tened)? (?:bom|list)|parts only"
    r"|^(?:grand )?(?:totals?|sum|summe|gesamt)\b\D*$"
)
_ONLY_TOTAL = re.compile(rf"(?i)(?:{TOTAL.pattern[4:]})(?: (?:for|of|qty|quantity|required|rings?))*|sub-? ?total.*")


def drop_repeats(reading: Reading) -> None:
    items = _without_summary(_without_subtotals(reading.rings, reading), reading)
    stated = {item.number for item in items if not item.is_reference}
    reading.rings = [item for item in items if not (item.is_reference and item.number in stated)]
    for item in sorted({*items} - {*reading.rings}, key=lambda item: item.line):
        reading.leave_out(item.line, item.number, "its quantity is a reference to another row")


def _totals(items: list[Item]) -> tuple[Counter[str], Counter[str]]:
    """Of each ring, as listed and as multiplied by its assemblies."""
    listed, multiplied = Counter[str](), Counter[str]()
    for item in items:
        listed[item.number] += item.listed or 0
        multiplied[item.number] += item.pieces or 0
    return listed, multiplied


def _without_subtotals(items: list[Item], reading: Reading) -> list[Item]:
    words = {
        item: [reading.cells[cell].rest.replace("\0", "").strip(" :*=-") for cell in item.row.cells] for item in items
    }
    totals = {item for item in items if not reading.options.counts(item.line) and any(map(TOTAL.search, words[item]))}
    details: dict[str, list[Item]] = {}
    for item in (item for item in items if item not in totals):
        details.setdefault(item.number, []).append(item)
    for item in (item for item in items if item in totals):
        if item.listed in _sums_around(details.get(item.number, []), item.line):
            reading.leave_out(item.line, item.number, "it is a total of other rows", is_routine=True)
        elif item.number in details and any(map(_ONLY_TOTAL.fullmatch, words[item])):
            cause = f"looks like a total of {item.number}, but its other rows do not add up to it"
            reading.ask(item.line, f"{cause}; {either_way(item.line)}")
        else:
            # A collapsed report has only its totals, and a description may have the word by chance.
            details.setdefault(item.number, []).append(item)
            totals.remove(item)
    return [item for item in items if item not in totals]


def _sums_around(details: list[Item], line: int) -> set[int]:
    """Of each run of rows that ends just above the line or starts just below it, and of all."""
    above = [item for item in details if item.line < line]
    runs = (above[::-1], details[len(above) :], details)
    amounts = [[item.listed or 0 for item in run] for run in runs] + [
        [item.pieces or 0 for item in run] for run in runs
    ]
    return {total for run in amounts for total in accumulate(run)}


def _without_summary(items: list[Item], reading: Reading) -> list[Item]:
    """Rows under a title such as Summary are counted once if they add up. Without that title, the user is asked."""
    titles = {row.line for row in reading.titles if row.heading_level != 1 and _SUMMARY.search(row.text)}
    under = {i for i in items if any(row.line in titles for row in i.titles) and not reading.options.counts(i.line)}
    summary, rest = [item for item in items if item in under], [item for item in items if item not in under]
    if not (summary and rest):
        _ask_about_sections(items, reading)
        return items
    first, summed, (listed, multiplied) = summary[0].line, _totals(summary)[0], _totals(rest)
    if summed == multiplied:
        dropped, kept, reason = rest, summary, f"the summary from row {first} includes it"
        for item in summary:
            item.factor, item.questions = Factor(), [] if item.listed else item.questions
    elif summed == listed or any(item.questions and item.listed is None for item in rest):
        dropped, kept, reason = summary, rest, "it is in a summary of the other rows"
    else:
        ways = f"--leave-out {rest[0].line}-{rest[-1].line} to order by it, or --leave-out {first}-{summary[-1].line}"
        reading.ask(first, f"starts a summary that the other rows do not add up to; give {ways} to order by them")
        return []
    for item in dropped:
        reading.leave_out(item.line, item.number, reason, is_routine=True)
    return kept


def _ask_about_sections(items: list[Item], reading: Reading) -> None:
    """A further section or table adds to the order, unless it looks like the rings above it over again."""
    sections = [list(section) for _, section in groupby(items, lambda item: (item.table, item.titles))]
    above, places = Counter[str](), set[tuple[str, str]]()
    for section in sections:
        table, first, totals = section[0].table, items[0].table, _totals(section)[0]
        # Lists that continue each other share no item numbers.
        column = next(iter(table.of(Kind.ITEM)), None)
        own_places = {(item.number, item.row.cell(column) or str(item.line)) for item in section}
        is_repeat = False
        if table.span != first.span and table.span[0] and (table.over or own_places & places):
            ways = f"--quantity-column {(table.quantity or 0) + 1}, or add them with --count {section[0].line}-"
            cause = f"has lists side by side that may be versions of one; choose one by its number, as in {ways}"
            if not reading.options.counts(section[0].line):
                reading.ask(table.line, cause)
        elif set(map(str.lower, table.headings)) != set(map(str.lower, first.headings)):
            is_repeat = len(totals) > 1 and totals.keys() == above.keys()
            is_repeat |= any(total in (0, above[ring]) for ring, total in totals.items() if ring in above)
        if section is sections[-1] and table.span == first.span and (sums := _totals(items[: -len(section)])):
            is_repeat |= totals in sums and (len(items) > 2 * len(section) or sums[0] != sums[1])
        if is_repeat and not all(reading.options.counts(item.line) for item in section):
            reading.ask(
                section[0].line,
                f"starts rows that may repeat those above; {either_way(section[0].line, section[-1].line)}",
            )
        above.update(totals)
        places |= own_places
