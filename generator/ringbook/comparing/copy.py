"""Another copy of a sheet as lines of cells and a stream of numbers."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ringbook.problems import InputError, Place, Report
from ringbook.reading.delimited import best_delimiter, split_rows
from ringbook.reading.pdf import is_pdf, page_texts
from ringbook.reading.rows import clean
from ringbook.reading.text import decode, read_bytes
from ringbook.reading.workbook import workbook_kind, worksheets

MAX_NUMBERS = 20_000
_DASHES = str.maketrans(dict.fromkeys("‐‑‒–—−", "-"))
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*")
# A tolerance may be written against its figure, as in .042±.002. Other text against a number makes it a word.
_TOKEN = re.compile(
    r"(?P<sign>±|\+/-|\+|-)? ?(?P<number>\d*\.\d+|\d+)(?:in\b|\.(?!\S))?(?![^\s,;|+±)\"′†‡*-])|[^\s,;|+±()\"′†‡*Ø⌀ø]+"
)
# A figure that OCR has spoilt, such as 1.2T9.
_GARBLED = re.compile(r"\.[^\d.]?\d|\d\.\w")
# What stands among a table's figures without ending its row.
_HARMLESS = re.compile(r"(?i)fim|tir|t\.i\.r\.?|max\.?|min\.?|ref\.?|in\.?|mm|\W*\d/\W*|[-/]+")
_NO_TEXT = "is a scan with no text in it; run it through OCR, or type its table into a text file"


class Line(NamedTuple):
    where: str
    cells: list[str]


@dataclass(frozen=True, eq=False)
class Token:
    text: str
    value: Decimal
    signed: bool
    line: int
    """Its place among the copy's lines."""
    cell: int
    passage: int
    """Counts the words before it, so numbers with the same passage have none between them."""


@dataclass(frozen=True)
class Copy:
    lines: list[Line]
    is_spaced: bool = False
    """Only spaces set its cells apart, so an empty cell does not show."""

    def garbled(self) -> Iterator[tuple[int, str]]:
        for line, (_, cells) in enumerate(self.lines):
            words = (match[0] for text in cells for match in _TOKEN.finditer(text) if not match["number"])
            yield from ((line, word) for word in words if _GARBLED.search(word))

    def split_at_spaces(self) -> "Copy":
        if any(len(line.cells) > 1 for line in self.lines):
            return self
        # A sign stays with the number after it.
        return Copy([Line(where, re.split(r"(?<![±+-]) ", cells[0])) for where, cells in self.lines], is_spaced=True)

    @cached_property
    def tokens(self) -> list[Token]:
        found, passage = [], 0
        for line, (_, cells) in enumerate(self.lines):
            for cell, text in enumerate(cells):
                for match in _TOKEN.finditer(text):
                    if match["number"]:
                        sign = match["sign"] or ""
                        found.append(
                            Token(sign + match["number"], Decimal(match["number"]), bool(sign), line, cell, passage)
                        )
                    elif not _HARMLESS.fullmatch(match[0]):
                        passage += 1
        return found

    @cached_property
    def figures(self) -> list[Token]:
        """The numbers that may be cells. One with a sign is a tolerance or a dash number."""
        return [token for token in self.tokens if not token.signed]


def read_copies(path: Path, report: Report) -> list[Copy]:
    """Each way of reading the file. A PDF has two, and either may be the one that keeps its table together."""
    data = read_bytes(path)
    if data.startswith(_PICTURES):
        raise InputError.at(Place(path), _NO_TEXT)
    if is_pdf(data):
        readings = [list(_pdf_lines(data, path, report))]
        readings.append([*_page_lines(page_texts(data, path, "layout"))])
    elif kind := workbook_kind(data, path):
        sheets = (each for each in worksheets(kind, data, path, report) if each.visible)
        rows = (Line(f"{name} row {row.line}".strip(), row.cells) for name, _, own in sheets for row in own)
        readings = [list(islice(rows, 5 * MAX_NUMBERS + 1))]
    else:
        readings = [_text_lines(decode(data, path, report), path)]
    if any(sum(len(cell.split()) for line in lines for cell in line.cells) > 5 * MAX_NUMBERS for lines in readings):
        raise InputError.at(Place(path), f"holds more than the limit of {5 * MAX_NUMBERS} words and numbers")
    copies = [Copy(_with_points(lines)).split_at_spaces() for lines in readings]
    if any(len(copy.tokens) > MAX_NUMBERS for copy in copies):
        raise InputError.at(Place(path), f"holds more than the limit of {MAX_NUMBERS} numbers")
    return copies


def _pdf_lines(data: bytes, path: Path, report: Report) -> Iterator[Line]:
    pages = page_texts(data, path, "plain")
    blank = [str(number) for number, text in enumerate(pages, 1) if not text.strip()]
    if len(blank) == len(pages):
        raise InputError.at(Place(path), _NO_TEXT)
    if blank:
        report.warn(Place(path), f"has no text on page {', '.join(blank)}; if that is a scan, it was not compared")
    return _page_lines(pages)


def _page_lines(pages: Iterable[str]) -> Iterator[Line]:
    for page, text in enumerate(pages, 1):
        rows = filter(None, map(clean, text.split("\n")))
        yield from (Line(f"page {page} line {number}", [row]) for number, row in enumerate(rows, 1))


def _text_lines(text: str, path: Path) -> list[Line]:
    plain = [Line(f"line {number}", [clean(row)]) for number, row in enumerate(text.split("\n"), 1) if row.strip()]
    delimiter = best_delimiter(text, path, lambda row: sum(bool(re.fullmatch(r"\S+", cell)) for cell in row.cells))
    if delimiter == "," and not re.search(r'\.\d|"', text):
        return plain  # The commas are decimal signs.
    try:
        return [Line(f"line {row.line}", row.cells) for row in split_rows(text, path, delimiter)]
    except InputError:
        return plain  # Pasted text is no CSV, and may have stray inch marks or be one long line.


def _with_points(lines: list[Line]) -> list[Line]:
    """One spelling of signs and digits, and decimal commas as points if the copy is written with those."""
    text = " ".join(cell for line in lines for cell in line.cells)
    has_commas = len(re.findall(r",\d", text)) > len(re.findall(r"\.\d", text))

    def spelled(cell: str) -> str:
        plain = unicodedata.normalize("NFKC", cell).translate(_DASHES)
        return re.sub(r",(?=\d)", ".", plain) if has_commas else plain

    return [Line(where, list(map(spelled, cells))) for where, cells in lines]
