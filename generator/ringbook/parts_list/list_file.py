"""The rows of a parts list, from text or a spreadsheet."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from ringbook.parts_list.common.headings import is_heading
from ringbook.parts_list.common.model import ListFile, rings_by_column
from ringbook.parts_list.common.quantity import is_quantity
from ringbook.parts_list.common.ring_cells import RingLookup
from ringbook.parts_list.common.tally import Tally
from ringbook.parts_list.spaced_text import aligned_rows, spaced_rows
from ringbook.problems import InputError, Place
from ringbook.reading.delimited import best_delimiter, split_rows
from ringbook.reading.rows import Row, Worksheet, row_of
from ringbook.reading.text import decode, read_bytes
from ringbook.reading.workbook import workbook_kind, worksheets

MAX_ROWS = 20_000
MAX_CELLS = 1_000_000
_DELIMITERS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}


def read_file(lookup: RingLookup, tally: Tally) -> ListFile:
    path, options = tally.path, tally.options
    data = read_bytes(path)
    if kind := workbook_kind(data, path):
        file = _worksheet(kind, worksheets(kind, data, path, tally.report, options.encoding), lookup, tally)
    else:
        file = _text(decode(data, path, tally.report, options.encoding), lookup, path)
    if not file.rows:
        raise InputError.at(Place(path, 1), "is empty")
    if all(sum(map(bool, row.cells)) == 1 for row in file.rows):
        rows, is_one_each = spaced_rows(file.rows, lookup, path, options)
        return file._replace(rows=rows, delimiter="", is_one_each=is_one_each)
    return file


def _text(text: str, lookup: RingLookup, path: Path) -> ListFile:
    def score(row: Row) -> int:
        cells = lookup.read(row.cells[:200])
        return 10 * sum(cells[cell].is_part or is_heading(cell) for cell in row.cells[:200]) + min(len(row.cells), 9)

    delimiter = best_delimiter(text, path, score)
    lines = text.split("\n")
    rows = _within_limits(split_rows(text, path, delimiter), path)
    is_all_quoted = all(len(row.cells) == 1 and lines[row.line - 1].startswith('"') for row in rows)
    if delimiter == "," and not is_all_quoted and not _shows_columns(rows, lookup):
        aligned = aligned_rows(lines)
        plain = (row_of(line, [content]) for line, content in enumerate(lines, 1) if content.strip(" \t,"))
        form = "text in aligned columns" if aligned else "lines of text"
        return ListFile(_within_limits(aligned or plain, path), form)
    # Two stray quotes, such as inch marks, make one cell of all the rows between them.
    starts = {row.line for row in rows}
    quoted = {line: content.split(delimiter) for line, content in enumerate(lines, 1) if line not in starts}
    cells = lookup.read(cell for texts in quoted.values() for cell in texts)
    for line, texts in quoted.items():
        if any(cells[cell].is_part for cell in texts):
            cause = "lies inside a quote that an earlier line opens; remove or double that quote"
            raise InputError.at(Place(path, line), cause)
    return ListFile(rows, f"text separated by {_DELIMITERS[delimiter]}", None, delimiter, delimiter == ",")


def _shows_columns(rows: list[Row], lookup: RingLookup) -> bool:
    """Commas may be only punctuation, as in RING,RETAINING."""
    divided = [row for row in rows if len(row.cells) > 1]
    cells = lookup.read_rows(divided)
    return any(
        any(cells[cell].is_part or is_quantity(cell) for cell in row.cells)
        if any(cells[cell].named or cells[cell].names_sheet for cell in row.cells)
        else sum(map(is_heading, row.cells)) > 1
        for row in divided
    )


def _worksheet(kind: str, every: Iterator[Worksheet], lookup: RingLookup, tally: Tally) -> ListFile:
    wanted = (tally.options.worksheet or "").lower()
    sheets, offered, cells_read = {}, [], 0
    for name, is_visible, rows in every:
        sheets[name] = _within_limits(rows, tally.path, cells_read)
        cells_read += sum(len(row.cells) for row in sheets[name])
        offered += [name] * (name.lower() == wanted if wanted else is_visible)
    if not offered:
        cause = f"has no worksheet {tally.options.worksheet!r}" if wanted else "has no visible worksheet"
        raise InputError.at(Place(tally.path), f"{cause}; it has {', '.join(map(repr, sheets))}")
    cells = lookup.read_rows(row for rows in sheets.values() for row in rows)
    rings = {
        name: [(name, row.line, named[0].number) for row in rows for named in rings_by_column(row, cells).values()]
        for name, rows in sheets.items()
    }
    listing = [name for name in offered if rings[name]]
    if len(listing) > 1:
        cause = f"the worksheets {' and '.join(map(repr, listing))} each list rings; choose one with --worksheet"
        raise InputError.at(Place(tally.path), cause)
    chosen = (listing or offered)[0]
    form = f"{kind} worksheet {chosen!r}" if chosen else "an HTML table"
    elsewhere = [ring for name in sheets if name != chosen for ring in rings[name]]
    return ListFile(sheets[chosen], form, kind, decimal_point=kind != "HTML", elsewhere=elsewhere)


def _within_limits(rows: Iterable[Row], path: Path, cells_read: int = 0) -> list[Row]:
    kept = []
    for row in rows:
        kept.append(row)
        cells_read += len(row.cells)
        if len(kept) > MAX_ROWS or cells_read > MAX_CELLS:
            raise InputError.at(Place(path, row.line), f"is past the limit of {MAX_ROWS} rows or {MAX_CELLS} cells")
    return kept
