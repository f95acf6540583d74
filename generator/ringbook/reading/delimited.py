"""Delimited text as rows of clean cells."""

import csv
import io
import math
import re
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ringbook.problems import InputError, Place

DELIMITERS = ",;\t|"
_ROWS_SAMPLED = 60
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\u00ad\x00-\x08\x0e-\x1b]")


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, index: int | None) -> str:
        return self.cells[index] if index is not None and index < len(self.cells) else ""


def clean(cell: str) -> str:
    """One-line text without padding, invisible characters or the ="..." that exports wrap numbers in."""
    cell = " ".join(_INVISIBLE.sub("", cell).split())
    return cell[2:-1] if cell.startswith('="') and cell.endswith('"') else cell


def split_rows(text: str, path: Path, delimiter: str) -> Iterator[Row]:
    """The rows that hold anything, each with the line on which it starts."""
    text = re.sub(r'" +(?=' + re.escape(delimiter) + "|$)", '"', text, flags=re.MULTILINE)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    line = 1
    try:
        for cells in reader:
            row = Row(line, [clean(cell) for cell in cells])
            line = reader.line_num + 1
            if any(row.cells):
                yield row
    except csv.Error as error:
        raise InputError.at(Place(path, line), f"has an unmatched quote or an overlong cell ({error})") from None


def best_delimiter(text: str, path: Path, score: Callable[[Row], int], perfect: float = math.inf) -> str:
    """The delimiter under which some early row scores highest. A `perfect` score ends the search."""

    def best_score(delimiter: str) -> int:
        best = 0
        try:
            for row in islice(split_rows(text[:100_000], path, delimiter), _ROWS_SAMPLED):
                if (best := max(best, score(row))) >= perfect:
                    break
        except InputError:
            pass  # If this delimiter wins anyway, the full read reports the fault.
        return best

    scores = {}
    for delimiter in DELIMITERS:
        scores[delimiter] = best_score(delimiter)
        if scores[delimiter] >= perfect:
            break
    return max(scores, key=scores.__getitem__)
