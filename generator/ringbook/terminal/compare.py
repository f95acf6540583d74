"""`ringbook compare`: what it does, and its report."""

from collections.abc import Iterator
from pathlib import Path

from ringbook.catalog.loading import cells
from ringbook.catalog.loading.confirmations import FILE_NAME, record_confirmations
from ringbook.catalog.loading.overlay import sources
from ringbook.catalog.model import Catalog, Sheet
from ringbook.catalog.standing import size_span
from ringbook.comparing.comparison import Comparison, Finding, compare
from ringbook.comparing.settling import Settlement, confirmations, settlement
from ringbook.problems import Report, RingbookError
from ringbook.reading.rows import clean

_LONGEST_SOURCE = 200
_MOST_LINES = 40
_MOST_NUMBERS = 60


def run_compare(catalog: Catalog, name: str, path: Path, source: str | None, report: Report) -> tuple[str, bool]:
    """The report, and whether any figure differs. With a source, what agrees is recorded."""
    sheet = next((each for each in catalog.sheets if name.upper() in (each.name, each.edition)), None)
    if sheet is None:
        raise RingbookError(f"{name} is not one of the sheets: {', '.join(each.name for each in catalog.sheets)}")
    source = source if source is None else _checked_source(sheet, source)
    comparison = compare(sheet, path, report)
    lines = list(_comparison_lines(comparison))
    if source:
        folder = catalog.folder / sheet.name
        added = record_confirmations(folder, confirmations(comparison, source))
        lines += ["", f"Recorded {added} new confirmations in {folder / FILE_NAME}"]
        lines += _settlement_lines(settlement(comparison, source), str(folder / "corrections.csv"))
    return "\n".join(lines), bool(comparison.of_kind("differs"))


def _checked_source(sheet: Sheet, source: str) -> str:
    source = clean(source)
    if not source[:1].isalnum() or len(source) > _LONGEST_SOURCE:
        raise RingbookError(
            f"--confirm needs the copy's name: a letter or digit first, and at most {_LONGEST_SOURCE} characters"
        )
    if set(sources(sheet.spec, source)) <= set(sheet.table_provenance["dimensions"].sources):
        raise RingbookError(f"our table was taken from {source}, so that copy cannot also confirm it")
    return source


def _comparison_lines(comparison: Comparison) -> Iterator[str]:
    agreeing, differing, filling = map(comparison.of_kind, ("agrees", "differs", "fills"))
    yield f"Agree: {len(agreeing)}"
    sizes: dict[str, list[str]] = {}
    for each in agreeing:
        sizes.setdefault(_name(each), []).append(each.size)
    yield from (f"  {name}: {len(own)}, in sizes {size_span(tuple(own))}" for name, own in sizes.items())
    yield f"Differ: {len(differing)}"
    yield from (
        f"  {each.size} {_name(each)}: ours {each.ours}, the copy {each.theirs} ({_aside(each)})" for each in differing
    )
    yield f"Could fill a gap: {len(filling)}"
    yield from (
        f"  {each.size} {_name(each)}: ours {each.ours or 'missing'}, the copy {each.theirs} ({each.where})"
        for each in filling
    )
    unplaced = list(comparison.unplaced.items())
    yield f"Could not place: {sum(len(numbers) for _, numbers in unplaced)}"
    for where, numbers in unplaced[:_MOST_LINES]:
        yield f"  {where}: {' '.join(numbers[:_MOST_NUMBERS])}{' ...' * (len(numbers) > _MOST_NUMBERS)}"
    if len(unplaced) > _MOST_LINES:
        yield f"  and more on {len(unplaced) - _MOST_LINES} further lines"
    if unplaced:
        yield "  A tolerance is placed only under a heading: running text does not show which sizes it covers."


def _settlement_lines(settlement: Settlement, path: str) -> Iterator[str]:
    if not settlement.lines:
        yield "The copy settles nothing further."
        return
    yield f"Nothing else was adopted. Read each line against the document, and add it to {path}:"
    yield from settlement.lines
    if settlement.outdated:
        yield f"Together they take the place of its lines {', '.join(map(str, settlement.outdated))}: remove those."


def _name(finding: Finding) -> str:
    return f"{finding.symbol} tolerance" if finding.is_tolerance else finding.symbol


def _aside(finding: Finding) -> str:
    provenance = finding.provenance
    notes = [finding.where, *([f"ours is {provenance.label}"] * provenance.needs_caution)]
    return "; ".join(notes + ["our copy prints the same"] * cells.same(provenance.printed, finding.theirs))
