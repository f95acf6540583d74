"""The tables of an HTML page as rows. Many systems export one under the name .xls."""

import re
from collections.abc import Iterator

from lxml import etree, html

from ringbook.reading.rows import Merge, MergedCells, Row, row_of

_INLINE = {"a", "b", "i", "u", "em", "strong", "span", "font", "small", "sub", "nobr"}
_STRUCK = ".//s | .//strike | .//del | (. | .. | .//*)[contains(@style, 'line-through')]"
_INDENT = re.compile(r"(?:padding-left|margin-left|text-indent): *(\d{1,4})[.\d]*(\w*)")
_WIDEST_CELL = 100


def rows(text: str) -> Iterator[Row]:
    """They are numbered in order, as a spreadsheet shows them. Text between tables makes rows of one cell."""
    parser = html.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True)
    page = html.document_fromstring(text.encode(), parser)
    if fatal := parser.error_log.filter_from_fatals():
        raise ValueError(fatal[0].message)
    etree.strip_elements(page, "head", "script", "style", "sup", with_tail=False)
    for element in page.iter("br", "p", "div"):
        element.tail = f" {element.tail or ''}"
    merged = MergedCells()
    for line, each in enumerate(_rows_and_text(page), 1):
        yield row_of(line, [each.strip()]) if isinstance(each, str) else _row(each, line, merged)


def _rows_and_text(element: html.HtmlElement) -> Iterator[html.HtmlElement | str]:
    if element.tag == "tr" and element.find(".//tr") is None:
        yield element
        return
    text = element.text or ""
    for child in element:
        if child.tag in _INLINE and child.find(".//tr") is None:
            text += child.text_content()
        else:
            yield from [text] if text.strip() else []
            yield from _rows_and_text(child)
            text = ""
        text += child.tail or ""
    yield from [text] if text.strip() else []


def _row(element: html.HtmlElement, line: int, merged: MergedCells) -> Row:
    texts: list[str] = []
    merges, struck = [], set()
    for cell in element.iter("td", "th"):
        while merged.covers(line, len(texts)):
            texts.append("")
        down, across = _span(cell, "rowspan"), min(_span(cell, "colspan"), _WIDEST_CELL)
        if down * across > 1:
            merges.append(Merge(line, len(texts), line + down - 1, len(texts) + across - 1))
        if _is_struck(cell):
            struck.add(len(texts))
        # Only spaces that do not break are an indent; others are the layout of the markup.
        texts += [_padding(cell) + cell.text_content().lstrip(" \t\n"), *[""] * (across - 1)]
    return merged.filled(row_of(line, texts)._replace(struck=frozenset(struck)), merges)


def _is_struck(cell: html.HtmlElement) -> bool:
    """Where only some of it is struck out, the rest is what it now says."""
    struck, whole = cell.xpath(_STRUCK), cell.text_content().strip()
    if any(len(each.text_content().strip()) >= len(whole) for each in struck):
        return bool(whole)
    for each in struck:
        each.drop_tree()
    return False


def _padding(cell: html.HtmlElement) -> str:
    found = _INDENT.search(" ".join(cell.xpath("descendant-or-self::*/@style")))
    return " " * min(int(found[1]) * (4 if found[2] == "em" else 1), 200) if found else ""


def _span(cell: html.HtmlElement, attribute: str) -> int:
    found = re.match(r" *([1-9]\d{0,5})", cell.get(attribute, ""))
    return int(found[1]) if found else 1
