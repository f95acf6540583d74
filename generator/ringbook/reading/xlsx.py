"""An XLSX workbook as rows."""

import io
import re
from collections.abc import Iterator
from typing import Any

from openpyxl import load_workbook
from openpyxl.cell.rich_text import CellRichText
from openpyxl.utils import range_boundaries

from ringbook.reading.rows import SPACES_TO_AN_INDENT, Merge, Row, Worksheet, row_of, text_of, with_merges

_LAST_ROW_IN_EXCEL = 1_048_576
_MERGE = re.compile(rb"<(?:\w{1,9}:)?mergeCell [^<>]*ref=[\"']([A-Z]+\d+:[A-Z]+\d+)")
_ROW = re.compile(rb"<(?:\w{1,9}:)?row( [^<>]*(?:hidden|outlineLevel)=[^<>]*)>")


def worksheets(data: bytes) -> Iterator[Worksheet]:
    """A formula gives the value that was saved with it."""
    for sheet in load_workbook(
        io.BytesIO(data), read_only=True, data_only=True, keep_links=False, rich_text=True
    ).worksheets:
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
        row, state = row_of(line, list(map(_text, cells))), states.get(line, {})
        styled = [(index, cell) for index, cell in enumerate(cells) if row.cells[index] and cell.has_style]
        set_in = {index: SPACES_TO_AN_INDENT * int(cell.alignment.indent) for index, cell in styled}
        yield row._replace(
            indents={index: spaces for index, spaces in set_in.items() if spaces} | dict(row.indents),
            struck=frozenset(index for index, cell in styled if cell.font.strike and not _is_rich(cell))
            | {index for index, cell in enumerate(cells) if _is_rich(cell) and not _standing_text(cell)},
            hidden=state.get("hidden") in ("1", "true"),
            outline=int(state.get("outlineLevel", 0)),
        )


def _is_rich(cell: Any) -> bool:
    return isinstance(cell.value, CellRichText)


def _standing_text(cell: Any) -> str:
    """Without a footnote's mark, or what is struck out."""
    fonts = ((str(run), getattr(run, "font", None)) for run in cell.value)
    return "".join(text for text, font in fonts if not (font and (font.strike or font.vertAlign == "superscript")))


def _text(cell: Any) -> str:
    if _is_rich(cell):
        return _standing_text(cell) or str(cell.value)
    # A number's format may show a unit after it, as in 0 "boxes".
    is_number = isinstance(cell.value, int | float) and cell.has_style
    unit = re.fullmatch(r'[#0,. \\]+" ?([A-Za-z][^"]+)"', cell.number_format) if is_number else None
    return text_of(cell.value) + (f" {unit[1]}" if unit else "")
