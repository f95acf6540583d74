"""The rows of a parts list, from text or a spreadsheet."""

from ringbook.parts_list.common.headings import is_heading
from ringbook.parts_list.common.model import ListFile, rings_by_column
from ringbook.parts_list.common.quantity import is_quantity
from ringbook.parts_list.common.ring_cells import RingLookup
from ringbook.parts_list.common.tally import Tally
from ringbook.parts_list.spaced_text import spaced_rows
from ringbook.reading.rows import Row
from ringbook.reading.table_file import read_table_file


def read_file(lookup: RingLookup, tally: Tally) -> ListFile:
    path, options = tally.path, tally.options
    table = read_table_file(path, tally.report, _Rings(lookup), options.worksheet, options.encoding)
    cells = lookup.read_rows(row for _, row in table.elsewhere)
    elsewhere = [
        (name, row.line, named[0].number)
        for name, row in table.elsewhere
        for named in rings_by_column(row, cells).values()
    ]
    file = ListFile(table.rows, table.form, table.delimiter, table.decimal_point, elsewhere=elsewhere)
    if all(sum(map(bool, row.cells)) == 1 for row in file.rows):
        rows, is_one_each = spaced_rows(file.rows, lookup, path, options)
        return file._replace(rows=rows, delimiter="", is_one_each=is_one_each)
    return file


class _Rings:
    """Rings, as the subject of a table."""

    plural = "rings"
    is_heading = staticmethod(is_heading)

    def __init__(self, lookup: RingLookup) -> None:
        self._lookup = lookup

    def items_among(self, rows: list[Row]) -> list[Row]:
        cells = self._lookup.read_rows(rows)
        return [row for row in rows if any(cells[cell].is_part for cell in row.cells)]

    def telling_cells(self, row: Row) -> int:
        cells = self._lookup.read(row.cells[:200])
        return sum(cells[cell].is_part or is_heading(cell) for cell in row.cells[:200])

    def shows_columns(self, rows: list[Row]) -> bool:
        """Commas may be only punctuation, as in RING,RETAINING."""
        divided = [row for row in rows if len(row.cells) > 1]
        cells = self._lookup.read_rows(divided)
        return any(
            any(cells[cell].is_part or is_quantity(cell) for cell in row.cells)
            if any(cells[cell].named or cells[cell].names_sheet for cell in row.cells)
            else sum(map(is_heading, row.cells)) > 1
            for row in divided
        )

    def rows_about(self, rows: list[Row]) -> list[Row]:
        cells = self._lookup.read_rows(rows)
        return [row for row in rows if rings_by_column(row, cells)]
