"""Reads a sheet's corrections.csv. Imports nothing from ringbook, so that it can disagree with it."""

import csv
import re
from decimal import Decimal
from functools import cache
from typing import NamedTuple

FLAGS = {"doubtful", "confirmed"}


class Correction(NamedTuple):
    table: str
    low: float
    high: float
    fields: list
    printed: str
    adopted: str
    words: set

    @property
    def standing(self):
        return next(iter(self.words - FLAGS), None)

    def applied_to(self, text):
        return self.adopted if self.standing else text


@cache
def on_file(specdata, sheet):
    """The narrowest line first, as that one wins. A spreadsheet may have saved the file."""
    data = (specdata / sheet / "corrections.csv").read_bytes()
    lines = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig", "replace").splitlines()
    found = []
    for row in csv.DictReader(lines, delimiter=max(",;\t", key=lines[0].count)):
        if row["table"] and row["table"] != "text":
            sizes = [float(end) for end in row["size"].replace(",", ".").split(" to ")]
            texts = (re.sub(r"^(\d+),(\d+)$", r"\1.\2", row[name].strip()) for name in ("printed", "adopted"))
            words = set(row["standing"].lower().split())
            found.append(Correction(row["table"], sizes[0], sizes[-1], row["field"].split(), *texts, words))
    return sorted(found, key=lambda line: line.high - line.low)


def covering(specdata, sheet, table, size, field):
    lines = (line for line in on_file(specdata, sheet) if line.table == table and field in line.fields)
    return next((line for line in lines if line.low <= float(size) <= line.high), None)


def in_printed_digits(text, places):
    """A line may have 0.5 for .500."""
    value = Decimal(text)
    return f"{value:.{max(places, -value.as_tuple().exponent)}f}".removeprefix("0")
