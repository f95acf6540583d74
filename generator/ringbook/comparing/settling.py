"""What a comparison can put on file: confirmations, and lines of corrections.csv for a maintainer to check and add."""

import csv
import io
from itertools import groupby
from typing import NamedTuple

from ringbook.catalog.loading.confirmations import Confirmation
from ringbook.catalog.model import Sheet
from ringbook.catalog.standing import Erratum, size_span
from ringbook.comparing.comparison import Comparison, Finding


class Settlement(NamedTuple):
    lines: list[str]
    outdated: list[int]
    """The lines of corrections.csv that these take the place of."""


def confirmations(comparison: Comparison, source: str) -> list[Confirmation]:
    return [
        Confirmation(each.size, each.symbol, each.ours, source)
        for each in comparison.of_kind("agrees")
        if not (each.is_tolerance or each.provenance.needs_caution)
        and each.symbol in comparison.sheet.spec.dimensions.columns
    ]


def settlement(comparison: Comparison, source: str) -> Settlement:
    """For each figure that differs, fills a gap, or agrees with one that is still open."""
    sheet = comparison.sheet
    open_findings = [each for each in comparison.findings if each.kind != "agrees" or each.provenance.is_open]
    # A size that differs is no cell's correction: it changes every table, and is for a maintainer to weigh.
    open_findings = [each for each in open_findings if each.symbol != sheet.roles["size"] or each.kind == "agrees"]
    places = {size.key: index for index, size in enumerate(sheet.sizes)}
    cells = [(_cell_of(sheet, each), each) for each in open_findings]
    cells.sort(key=lambda pair: (pair[0], places[pair[1].size]))
    out = io.StringIO()
    writer = csv.writer(out, lineterminator="\n")

    def run_key(item: tuple[int, tuple[tuple[str, str], Finding]]) -> object:
        """Neighbouring sizes share a line if it would say the same, and they lie under the same line now."""
        index, (cell, each) = item
        return cell, places[each.size] - index, _printed(sheet, each), each.theirs, each.kind, _line_over(sheet, each)

    for _, run in groupby(enumerate(cells), run_key):
        pairs = [pair for _, pair in run]
        (table, field), first = pairs[0]
        keeps_print = first.kind == "agrees" and first.provenance.standing == "printed"
        standing = ["", "confirmed"] if keeps_print else [_in_words(first.theirs), "other-copy"]
        sizes = size_span(tuple(each.size for _, each in pairs))
        writer.writerow(
            [table, sizes, field, _in_words(_printed(sheet, first)), *standing, "Read from the table.", source]
        )
    settled = {(*cell, each.size) for cell, each in cells}
    outdated = [
        each.line
        for each in sheet.errata
        if each.sizes
        and all((each.table, field, size) in settled for field in each.field.split() for size in each.sizes)
    ]
    return Settlement(out.getvalue().splitlines(), outdated)


def _cell_of(sheet: Sheet, finding: Finding) -> tuple[str, str]:
    for name, table in sheet.spec.tables.items():
        if table.symbol == finding.symbol:
            return name, "value"
    return "tolerances" if finding.is_tolerance else "dimensions", finding.symbol


def _line_over(sheet: Sheet, finding: Finding) -> Erratum | None:
    table, field = _cell_of(sheet, finding)
    return next(
        (e for e in sheet.errata if e.table == table and field in e.field.split() and finding.size in e.sizes), None
    )


def _printed(sheet: Sheet, finding: Finding) -> str:
    line = _line_over(sheet, finding)
    return line.printed if line else finding.ours


def _in_words(text: str) -> str:
    """A spreadsheet takes a leading + for a formula."""
    return text.replace("+", "plus ").replace("-", "minus ")
