"""The rows of a parts list, from delimited text or a workbook."""

from collections.abc import Iterator
from pathlib import Path

from ringbook.bundle.columns import is_heading
from ringbook.bundle.ring_cells import RingCells
from ringbook.problems import InputError, Place, Report
from ringbook.reading.delimited import Row, best_delimiter, split_rows
from ringbook.reading.text import decode, read_bytes
from ringbook.reading.workbook import is_workbook, worksheets

MAX_ROWS = 20_000
MAX_CELLS = 1_000_000


class ListFile:
    def __init__(
        self, path: Path, rings: RingCells, report: Report, worksheet: str | None, encoding: str | None
    ) -> None:
        self._path, self._rings, self._cells_read = path, rings, 0
        data = read_bytes(path)
        self.is_workbook = is_workbook(data, path)
        self.decimal_point = True
        """Whether a comma can be ruled out as the decimal sign."""
        if self.is_workbook:
            self.rows = self._worksheet_rows(data, worksheet)
        else:
            self.rows = self._text_rows(decode(data, path, report, encoding))
        if not self.rows:
            raise InputError.at(Place(path, 1), "is empty")

    def _text_rows(self, text: str) -> list[Row]:
        def score(row: Row) -> int:
            telling = sum(self._rings.is_part(cell) or is_heading(cell) for cell in row.cells[:200])
            return 10 * telling + min(len(row.cells), 9)

        delimiter = best_delimiter(text, self._path, score)
        self.decimal_point = delimiter == ","
        rows = self._within_limits(split_rows(text, self._path, delimiter))
        # Two stray quotes, such as inch marks, make one cell of all the rows between them.
        starts = {row.line for row in rows}
        for line, content in enumerate(text.split("\n"), 1):
            if content and line not in starts and any(map(self._rings.is_part, content.split(delimiter))):
                cause = "lies inside a quote that an earlier line opens; remove or double that quote"
                raise InputError.at(Place(self._path, line), cause)
        return rows

    def _worksheet_rows(self, data: bytes, wanted: str | None) -> list[Row]:
        sheets = {
            name: self._within_limits(rows)
            for name, rows in worksheets(data, self._path)
            if wanted is None or name.lower() == wanted.lower()
        }
        if not sheets:
            raise InputError.at(Place(self._path), f"has no visible worksheet {wanted or ''}".strip())
        with_rings = [name for name in sheets if any(self._rings.ring_in(c) for row in sheets[name] for c in row.cells)]
        if len(with_rings) > 1:
            cause = f"the worksheets {' and '.join(map(repr, with_rings))} each list rings; choose one with --worksheet"
            raise InputError.at(Place(self._path), cause)
        return sheets[next(iter(with_rings or sheets))]

    def _within_limits(self, rows: Iterator[Row]) -> list[Row]:
        kept = []
        for row in rows:
            kept.append(row)
            self._cells_read += len(row.cells)
            if len(kept) > MAX_ROWS or self._cells_read > MAX_CELLS:
                cause = f"is past the limit of {MAX_ROWS} rows or {MAX_CELLS} cells"
                raise InputError.at(Place(self._path, row.line), cause)
        return kept
