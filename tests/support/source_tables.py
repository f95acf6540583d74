"""The sheets' verbatim rows, with the corrections on file. Imports nothing from ringbook, so that it can disagree."""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from tests.support import corrections

ROWS = Path(__file__).parents[1] / "source_rows"
COLUMNS = {
    "MS16631": ["H", "mm", "D", "B", "E", "J", "U", "T", "G", "W", "K", "C", "O", "R", "CH"],
    "MS3217": ["S", "mm", "D", "B", "E", "J", "T", "G", "W", "K", "C", "R", "CH"],
}
FINISHES = ["cadmium", "zinc", "phosphate", "cres", "beryllium"]
# The rows cannot be split into sizes until these are made out.
GARBLED_SIZES = {
    ("MS16631", "I", "1.936"): "1.938",
    ("MS16631", "I", "3.459"): "3.469",
    ("MS16631", "III", "4.330"): "4.331",
    ("MS3217", "II", ".394625"): ".394 .625",
    ("MS3217", "III", ".669 .750 .787 .875"): ".669 .750 .787 .875 .984",
    ("MS3217", "IV", "-394"): ".394",
    ("MS3217", "IV", "-437"): ".473",
    ("MS3217", "V", ".009"): ".669",
}


class Cell(NamedTuple):
    text: str
    standing: str
    is_marked: bool


def rows(name):
    return [line.split("\t") for line in (ROWS / f"{name}.tsv").read_text(encoding="utf-8").splitlines()]


def legible(sheet, table, text):
    return GARBLED_SIZES.get((sheet, table, text), text)


def within(size, low, high):
    return float(low or high) <= float(size) <= float(high)


def printed_table_one(sheet):
    if sheet == "MS3217":
        return [[cell.replace(" ", "") for cell in row] for row in rows("MS3217C-table-I")]
    table = []
    for row in rows("MS16631-table-I"):
        if float(row[0]) <= 2.25:
            del row[5]  # a stray copy of a neighbour, where B's tolerance stood
        figures = [cell for cell in row if re.fullmatch(r"\d*\.\d+", cell)]
        table.append(figures[:9] + figures[-6:])  # a lone FIM value may follow G
    return table


def material_column(finish):
    return "beryllium_copper" if finish == "beryllium" else "steel"


class Source(NamedTuple):
    """What the pages of one sheet must show, allowing for the corrections in one specdata folder."""

    specdata: Path
    sheet: str

    @property
    def columns(self):
        return COLUMNS[self.sheet]

    def corrected(self, table, size, field, text):
        line = corrections.covering(self.specdata, self.sheet, table, size, field)
        return line.applied_to(text) if line else text

    @cache  # noqa: B019
    def table_one(self):
        table = {}
        for row in printed_table_one(self.sheet):
            size = legible(self.sheet, "I", row[0])
            table[size] = {
                symbol: self.cell(size, symbol, text) for symbol, text in zip(self.columns, row, strict=True)
            }
        return table

    def cell(self, size, symbol, printed):
        standing = "printed" if self.sheet == "MS16631" else "other-copy"
        line = corrections.covering(self.specdata, self.sheet, "dimensions", size, symbol)
        if not line:
            return Cell(printed, standing, False)
        assert float(line.printed or 0) == float(printed or 0), (self.sheet, size, symbol)
        places = len(printed.partition(".")[2]) if symbol in ("mm", "C") else 3
        text = corrections.in_printed_digits(line.adopted, places) if line.adopted else line.applied_to(printed)
        return Cell(
            text or "missing",
            line.standing or standing,
            bool(line.standing or "doubtful" in line.words or standing != "printed"),
        )

    @cache  # noqa: B019
    def dash_numbers(self):
        """Size to finish to dash number."""
        table, sheet = {}, self.sheet
        for row in rows(f"{sheet}-table-III"):
            for half in (row[:6], row[6:]) if sheet == "MS16631" else (row,):
                sizes = [half[0].replace(" ", ".")] if sheet == "MS16631" else legible(sheet, "III", half[0]).split()
                columns = [re.findall(r"- ?(\d{3}\S)", cell) for cell in half[1:]]
                for index, printed in enumerate(filter(None, sizes)):
                    size = legible(sheet, "III", printed)
                    table[size] = {
                        finish: self.corrected("dash-numbers", size, finish, f"-{column[index]}")
                        for finish, column in zip(FINISHES, columns, strict=False)
                        if column
                    }
        return table

    def parts(self):
        """Each active part number, to its finish and sizes."""
        parts = {}
        for size, dashes in self.dash_numbers().items():
            for finish, dash in dashes.items():
                parts.setdefault(self.sheet + dash, (finish, []))[1].append(size)
        return parts

    def substitutions(self):
        """Size to the inactive number and its three substitutes."""
        fields = ["inactive", *FINISHES[:3]]
        return {
            size: [self.corrected("substitutions", size, *pair) for pair in zip(fields, dashes, strict=True)]
            for row in (rows("MS16631-table-IV") if self.sheet == "MS16631" else ())
            for size, *dashes in (row[:5], row[5:])
        }

    def hardness(self, size, finish):
        column = {"cres": 1, "beryllium": 2}.get(finish, 0)
        for label, *cells in rows(f"{self.sheet}-table-II"):
            low, high = [*re.findall(r"\d*\.\d{3}", legible(self.sheet, "II", label)), "99"][:2]
            if within(size, low, high):
                field = ("carbon_steel", "cres", "beryllium_copper")[column]
                return re.findall(r"([\d.]+-[\d.]+) ?(HR\w+)", self.corrected("hardness", size, field, cells[column]))
        raise AssertionError(size)

    def limit_load(self, size, finish):
        listed = (
            row for row in rows(f"{self.sheet}-table-V") if within(size, row[0], legible(self.sheet, "V", row[1]))
        )
        printed = [*next(listed, [""] * 3), ""][3 if finish == "beryllium" else 2].removesuffix(" LB")
        return self.corrected("limit-loads", size, material_column(finish), printed)

    def speed_limit(self, size, finish):
        sizes, steel, copper = rows("MS3217-table-IV")
        listed = [legible("MS3217", "IV", cell) for cell in sizes[1:] if cell]
        speeds = (copper if finish == "beryllium" else steel)[2:]
        at, speed = next(pair for pair in zip(listed, speeds, strict=True) if float(pair[0]) >= float(size))
        return self.corrected("speed-limits", at, material_column(finish), speed.replace(",", ""))

    def other_figures(self, size, finish):
        """By symbol: numbers as text, where empty is missing, and the hardness as (range, scale) pairs."""
        column, is_copper = material_column(finish), finish == "beryllium"
        radius = ".005" if self.sheet == "MS3217" and float(size) <= 1 else ""
        figures = {
            "hardness": self.hardness(size, finish),
            "P_L": self.limit_load(size, finish),
            "X": self.corrected("shear-strength", size, column, "110000" if is_copper else "150000"),
            "FIM": self.corrected("runout", size, "value", self.inferred_band(size, "FIM")),
            "r": self.corrected("groove-radius", size, "value", radius),
        }
        if self.sheet == "MS3217":
            figures["n_L"] = self.speed_limit(size, finish)
            figures["s"] = self.corrected("working-stress", size, column, "180000" if is_copper else "250000")
        return figures

    @cache  # noqa: B019
    def inferred_band(self, size, symbol):
        for line in (ROWS / "tolerance-bands.csv").read_text(encoding="utf-8").splitlines():
            name, symbols, low, high, *tolerances = line.split(",")
            if name == self.sheet and symbol in symbols.split() and within(size, low, high):
                return " or ".join(filter(None, tolerances))
        return None

    def bands(self, size, symbol):
        """The one or two tolerances as text; [] if missing; None if the column has none."""
        text = self.corrected("tolerances", size, symbol, self.inferred_band(size, symbol))
        return None if text is None else [choice for choice in text.split(" or ") if choice]


def sources(specdata):
    return [Source(specdata, sheet) for sheet in COLUMNS]
