"""An XLSX workbook as rows."""

import io
import re
from collections.abc import Iterator
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils import range_boundaries

from ringbook.reading.rows import Merge, Row, Worksheet, row_of, text_of, with_merges

_LAST_ROW_IN_EXCEL = 1_048_576
_MERGE = re.compile(rb"<(?:\w{1,9}:)?mergeCell [^<>]*ref=[\"']([A-Z]+\d+:[A-Z]+\d+)")
_ROW = re.compile(rb"<(?:\w{1,9}:)?row( [^<>]*(?:hidden|outlineLevel)=[^<>]*)>")
_SPACES_TO_AN_INDENT = 2


def worksheets(data: bytes) -> Iterator[Worksheet]:
    """A formula gives the value that was saved with it."""
    for sheet in load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False).worksheets:
        yield Worksheet(sheet.title, sheet.sheet_state == "visible", _rows(sheet))


def _rows(sheet: Any) -> Iterator[Row]:
    # Only openpyxl's streaming mode can stop at a limit, and that mode skips merged cells and the state of rows.
    with sheet._get_source() as source:
        markup = source.read()
    bounds: Any = (range_boundaries(each.decode()) for each in _MERGE.findall(markup))
    merges = [Merge(top, left - 1, bottom, right - 1) for left, top, right, bottom in bounds]
    attributes = (dict(re.findall(r" (\w+)=[\"'](\w+)", each.decode())) for each in _ROW.findall(markup))
    yield from with_merges(_own_rows(sheet, {int(each.get("r", 0)): each for each in attributes}), merges)


def _own_rows(sheet: Any, states: dict[int, dict[str, str]]) -> Iterator[Row]:
    # Exporters often declare a wrong extent, which would cut the list short.
    sheet.reset_dimensions()
    for line, cells in enumerate(sheet.iter_rows(), 1):
        if line > _LAST_ROW_IN_EXCEL:
            raise ValueError("it numbers a row past the last that Excel has")
        row, state = row_of(line, [text_of(cell.value) for cell in cells]), states.get(line, {})
        styled = [(index, cell) for index, cell in enumerate(cells) if row.cells[index] and cell.has_style]
        set_in = {index: _SPACES_TO_AN_INDENT * int(cell.alignment.indent) for index, cell in styled}
        yield row._replace(
            indents={index: spaces for index, spaces in set_in.items() if spaces} | dict(row.indents),
            struck=frozenset(index for index, cell in styled if cell.font.strike),
            hidden=state.get("hidden") in ("1", "true"),
            outline=int(state.get("outlineLevel", 0)),
        )
