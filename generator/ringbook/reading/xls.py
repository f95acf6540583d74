"""A workbook of Excel 97 to 2003 as rows."""

import io
from collections.abc import Iterator

import xlrd

from ringbook.reading.rows import SPACES_TO_AN_INDENT, Merge, Row, Worksheet, row_of, text_of, with_merges


def worksheets(data: bytes) -> Iterator[Worksheet]:
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
    )
    for index in range(book.nsheets):
        sheet = book.sheet_by_index(index)
        merges = [Merge(top + 1, left, below, beyond - 1) for top, below, left, beyond in sheet.merged_cells]
        rows = (_row(book, sheet, index) for index in range(sheet.nrows))
        yield Worksheet(sheet.name, not sheet.visibility, with_merges(rows, merges))


def _row(book: xlrd.Book, sheet: xlrd.sheet.Sheet, index: int) -> Row:
    cells, state = sheet.row(index), sheet.rowinfo_map.get(index)
    row = row_of(index + 1, [_text(cell) for cell in cells])
    styles = {column: book.xf_list[cell.xf_index or 0] for column, cell in enumerate(cells) if row.cells[column]}
    set_in = {column: style.alignment.indent_level for column, style in styles.items() if style.alignment}
    return row._replace(
        indents={column: SPACES_TO_AN_INDENT * level for column, level in set_in.items() if level} | dict(row.indents),
        struck=frozenset(column for column, style in styles.items() if book.font_list[style.font_index].struck_out),
        hidden=bool(state and state.hidden),
        outline=(state and state.outline_level) or 0,
    )


def _text(cell: xlrd.sheet.Cell) -> str:
    """The file keeps errors, dates and truth values as numbers, which would pass for quantities."""
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    return {xlrd.XL_CELL_ERROR: "#ERROR", xlrd.XL_CELL_DATE: "a date"}.get(cell.ctype) or text_of(cell.value)
