"""The rows of a parts list, from text or a spreadsheet."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from ringbook.parts_list.headings import is_heading
from ringbook.parts_list.options import ListOptions
from ringbook.parts_list.quantity import is_quantity
from ringbook.parts_list.ring_cells import RingCells
from ringbook.parts_list.spaced_text import aligned_rows, spaced_rows
from ringbook.problems import InputError, Place, Report
from ringbook.reading.delimited import best_delimiter, split_rows
from ringbook.reading.rows import Row, Worksheet, row_of
from ringbook.reading.text import decode, read_bytes
from ringbook.reading.workbook import workbook_kind, worksheets

MAX_ROWS = 20_000
MAX_CELLS = 1_000_000
_DELIMITERS = {",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars"}


class ListFile:
    def __init__(self, path: Path, rings: RingCells, report: Report, options: ListOptions) -> None:
        self.path, self._rings, self._cells_read = path, rings, 0
        self.decimal_point = True
        """Whether a comma can be ruled out as the decimal sign."""
        self.delimiter = ""
        self.elsewhere: list[tuple[str, Row]] = []
        """The rows that name a ring on the worksheets that are not read."""
        data = read_bytes(path)
        self.kind = workbook_kind(data, path)
        if self.kind:
            self.decimal_point = self.kind != "HTML"
            name, self.rows = self._worksheet(worksheets(self.kind, data, path, report, options.encoding), options)
            self.form = f"{self.kind} worksheet {name!r}" if name else "an HTML table"
        else:
            self.rows, self.form = self._text_rows(decode(data, path, report, options.encoding))
        if not self.rows:
            raise InputError.at(Place(path, 1), "is empty")
        self.is_one_each = False
        if all(sum(map(bool, row.cells)) == 1 for row in self.rows):
            self.delimiter = ""
            self.rows, self.is_one_each = spaced_rows(self.rows, rings, path, options)
            rings.look_up(cell for row in self.rows for cell in row.cells)

    def _text_rows(self, text: str) -> tuple[list[Row], str]:
        def score(row: Row) -> int:
            self._rings.look_up(row.cells[:200])
            telling = sum(self._rings.is_part(cell) or is_heading(cell) for cell in row.cells[:200])
            return 10 * telling + min(len(row.cells), 9)

        delimiter = best_delimiter(text, self.path, score)
        lines = text.split("\n")
        rows = self._within_limits(split_rows(text, self.path, delimiter))
        is_all_quoted = all(len(row.cells) == 1 and lines[row.line - 1].startswith('"') for row in rows)
        if delimiter == "," and not is_all_quoted and not any(map(self._shows_columns, rows)):
            aligned = aligned_rows(lines)
            plain = (row_of(line, [each]) for line, each in enumerate(lines, 1) if each.strip(" \t,"))
            self._cells_read = 0
            return self._within_limits(aligned or plain), "text in aligned columns" if aligned else "lines of text"
        self.delimiter, self.decimal_point = delimiter, delimiter == ","
        # Two stray quotes, such as inch marks, make one cell of all the rows between them.
        starts = {row.line for row in rows}
        for line, content in enumerate(lines, 1):
            if content and line not in starts and any(map(self._rings.is_part, content.split(delimiter))):
                cause = "lies inside a quote that an earlier line opens; remove or double that quote"
                raise InputError.at(Place(self.path, line), cause)
        return rows, f"text separated by {_DELIMITERS[delimiter]}"

    def _shows_columns(self, row: Row) -> bool:
        """Commas may be only punctuation, as in RING,RETAINING."""
        if len(row.cells) < 2:
            return False
        if self._rings.by_column(row) or any(map(self._rings.names_sheet, row.cells)):
            return any(self._rings.is_part(cell) or is_quantity(cell) for cell in row.cells)
        return sum(map(is_heading, row.cells)) > 1

    def _worksheet(self, every: Iterator[Worksheet], options: ListOptions) -> tuple[str, list[Row]]:
        wanted = (options.worksheet or "").lower()
        sheets, offered = {}, []
        for name, is_visible, rows in every:
            sheets[name] = self._within_limits(rows)
            offered += [name] * (name.lower() == wanted if wanted else is_visible)
        if not offered:
            cause = f"has no worksheet {options.worksheet!r}" if wanted else "has no visible worksheet"
            raise InputError.at(Place(self.path), f"{cause}; it has {', '.join(map(repr, sheets))}")
        with_rings = {name: list(filter(self._rings.by_column, rows)) for name, rows in sheets.items()}
        listing = [name for name in offered if with_rings[name]]
        if len(listing) > 1:
            cause = f"the worksheets {' and '.join(map(repr, listing))} each list rings; choose one with --worksheet"
            raise InputError.at(Place(self.path), cause)
        chosen = (listing or offered)[0]
        self.elsewhere = [(name, row) for name, rows in with_rings.items() if name != chosen for row in rows]
        return chosen, sheets[chosen]

    def _within_limits(self, rows: Iterable[Row]) -> list[Row]:
        kept = []
        for row in rows:
            kept.append(row)
            self._cells_read += len(row.cells)
            if len(kept) > MAX_ROWS or self._cells_read > MAX_CELLS:
                cause = f"is past the limit of {MAX_ROWS} rows or {MAX_CELLS} cells"
                raise InputError.at(Place(self.path, row.line), cause)
        self._rings.look_up(cell for row in kept for cell in row.cells)
        return kept
