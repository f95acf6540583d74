"""Reads the sheets' verbatim rows. Imports nothing from ringbook, so that it can disagree with it."""

import re
from functools import cache
from pathlib import Path

from tests.support import listed_errata as errata

ROWS = Path(__file__).parents[1] / "source_rows"
COLUMNS = {
    "MS16631": ["H", "mm", "D", "B", "E", "J", "U", "T", "G", "W", "K", "C", "O", "R", "CH"],
    "MS3217": ["S", "mm", "D", "B", "E", "J", "T", "G", "W", "K", "C", "R", "CH"],
}
FINISHES = ["cadmium", "zinc", "phosphate", "cres", "beryllium"]
HARDNESS_COLUMN = {"cadmium": 0, "zinc": 0, "phosphate": 0, "cres": 1, "beryllium": 2}


def rows(name):
    return [line.split("\t") for line in (ROWS / f"{name}.tsv").read_text(encoding="utf-8").splitlines()]


def mended(sheet, table, text):
    return errata.MISREAD.get((sheet, table, text), text)


def printed_table_one(sheet):
    if sheet == "MS3217":
        return [[cell.replace(" ", "") for cell in row] for row in rows("MS3217C-table-I")]
    table = []
    for row in rows("MS16631-table-I"):
        if float(row[0]) <= 2.25:
            del row[5]  # a stray copy of a neighbour, where B's tolerance stood
        figures = [cell for cell in row if re.fullmatch(r"\d*\.\d+", cell)]
        table.append(figures[:9] + figures[-6:])  # a lone FIM figure may follow G
    return table


@cache
def table_one(sheet):
    """Size to symbol to (text, standing), with the listed errata applied."""
    table = {}
    for row in printed_table_one(sheet):
        size = mended(sheet, "I", row[0])
        table[size] = {}
        for symbol, printed in zip(COLUMNS[sheet], row, strict=True):
            plain = (printed, printed, "printed" if sheet == "MS16631" else "other-copy")
            was, adopted, standing = errata.TABLE_ONE.get((sheet, size, symbol), plain)
            assert was == printed, (sheet, size, symbol)
            table[size][symbol] = (adopted or "missing", standing)
    return table


@cache
def dash_numbers(sheet):
    """Size to finish to dash number."""
    table = {}
    for row in rows(f"{sheet}-table-III"):
        for half in (row[:6], row[6:]) if sheet == "MS16631" else (row,):
            sizes = [half[0].replace(" ", ".")] if sheet == "MS16631" else mended(sheet, "III", half[0]).split()
            columns = [re.findall(r"- ?(\d{4})", mended(sheet, "III", cell)) for cell in half[1:]]
            for index, size in enumerate(filter(None, sizes)):
                table[mended(sheet, "III", size)] = {
                    finish: f"-{column[index]}" for finish, column in zip(FINISHES, columns, strict=False) if column
                }
    return table


def substitutions():
    """Size to the inactive number and its three substitutes."""
    table = {half[0]: half[1:] for row in rows("MS16631-table-IV") for half in (row[:5], row[5:])}
    size, printed, adopted = errata.SUBSTITUTE
    assert table[size][3] == printed
    table[size][3] = adopted
    return table


def within(size, low, high):
    return float(low or high) <= float(size) <= float(high)


def hardness(sheet, size, finish):
    for label, *cells in rows(f"{sheet}-table-II"):
        low, high = [*re.findall(r"\d*\.\d{3}", mended(sheet, "II", label)), "99"][:2]
        if within(size, low, high):
            cell = mended(sheet, "II", cells[HARDNESS_COLUMN[finish]]).replace("HR3UN", "HR30N")
            return re.findall(r"([\d.]+-[\d.]+) ?(HR\w+)", cell)
    raise AssertionError(size)


def limit_load(sheet, size, finish):
    size = errata.LIMIT_LOAD_AS.get((sheet, size), size)
    row = next(row for row in rows(f"{sheet}-table-V") if within(size, row[0], mended(sheet, "V", row[1])))
    return [*row, ""][3 if finish == "beryllium" else 2].removesuffix(" LB") or "missing"


def speed_limit(size, finish):
    sizes, steel, copper = rows("MS3217-table-IV")
    listed = [mended("MS3217", "IV", cell) for cell in sizes[1:] if cell]
    speeds = (copper if finish == "beryllium" else steel)[2:]
    speed = next(speed for at, speed in zip(listed, speeds, strict=True) if float(at) >= float(size))
    return mended("MS3217", "IV", speed).replace(",", "")


@cache
def bands(sheet, size, symbol):
    """The one or two tolerances as text; [] if missing; None if the column has none."""
    for line in (ROWS / "tolerance-bands.csv").read_text(encoding="utf-8").splitlines():
        name, symbols, low, high, *tolerances = line.split(",")
        if name == sheet and symbol in symbols.split() and within(size, low, high):
            return [each for each in tolerances if each]
    return None


def active_parts():
    """Part number to its sheet, finish and sizes."""
    parts = {}
    for sheet in COLUMNS:
        for size, dashes in dash_numbers(sheet).items():
            for finish, dash in dashes.items():
                parts.setdefault(sheet + dash, (sheet, finish, []))[2].append(size)
    return parts
