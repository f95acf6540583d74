"""An OpenDocument spreadsheet as rows."""

import io
from collections.abc import Iterator
from functools import cache

from odfdo import Document, Element

from ringbook.reading.rows import SPACES_TO_AN_INDENT, Merge, MergedCells, Row, Worksheet, row_of, text_of

_MOST_COLUMNS = 16_384


def worksheets(data: bytes) -> Iterator[Worksheet]:
    document = Document(io.BytesIO(data))
    reader = _Reader(document)
    for index, table in enumerate(document.body.tables):
        yield Worksheet(table.name or "", document.get_table_displayed(index), reader.rows(table))


def _count(element: Element, attribute: str) -> int:
    return max(1, int(element.get_attribute_string(f"table:number-{attribute}") or 1))


class _Reader:
    """A few bytes may stand for a million rows, so nothing is repeated until it is asked for."""

    def __init__(self, document: Document) -> None:
        self._style = cache(lambda name, area: document.get_style_properties("table-cell", name, area) or {})

    def rows(self, table: Element) -> Iterator[Row]:
        line, merged = 1, MergedCells()
        for element in table.get_elements("descendant::table:table-row"):
            row, merges = self._row(element, line)
            repeats = _count(element, "rows-repeated")
            for offset in range(repeats if row.cells else 0):
                yield merged.filled(row._replace(line=line + offset), merges)
            line += repeats

    def _row(self, element: Element, line: int) -> tuple[Row, list[Merge]]:
        texts: list[str] = []
        column, merges, struck = 0, [], set()
        for cell in element.children:
            repeats = _count(cell, "columns-repeated")
            if cell.tag == "table:table-cell" and (text := _text(cell)):
                if column + repeats > _MOST_COLUMNS:
                    raise ValueError(f"it has more than the limit of {_MOST_COLUMNS} columns")
                if style := cell.get_attribute_string("table:style-name"):
                    if self._style(style, "text").get("style:text-line-through-style", "none") != "none":
                        struck.add(column)
                    text = " " * self._indent(style) + text
                texts += [""] * (column - len(texts)) + [text] * repeats
                down, across = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
                if down * across > 1:
                    merges.append(Merge(line, column, line + down - 1, column + across - 1))
            column += repeats
        hidden = element.get_attribute_string("table:visibility") in ("collapse", "filter")
        outline = len(element.get_elements("ancestor::table:table-row-group"))
        return row_of(line, texts)._replace(struck=frozenset(struck), hidden=hidden, outline=outline), merges

    def _indent(self, style: str) -> int:
        """A step of indent is about a tenth of an inch."""
        margin = str(self._style(style, "paragraph").get("fo:margin-left", "0in"))
        inches = float(margin[:-2] or 0) / {"cm": 2.54, "mm": 25.4, "pt": 72}.get(margin[-2:], 1)
        return SPACES_TO_AN_INDENT * min(round(10 * inches), 100)


def _text(cell: Element) -> str:
    if cell.get_attribute_string("office:value-type") == "float":
        return text_of(float(cell.get_attribute_string("office:value") or 0))
    paragraphs = [each for each in cell.children if each.tag == "text:p"]
    return " ".join(map(_paragraph, paragraphs)) or cell.get_attribute_string("office:string-value") or ""


def _paragraph(element: Element) -> str:
    if element.tag in ("text:s", "text:tab", "text:line-break"):
        return " " * min(int(element.get_attribute_string("text:c") or 1), 100)
    return (element.text or "") + "".join(_paragraph(each) + (each.tail or "") for each in element.children)
