"""Compares built HTML with the source rows. Each function yields the differences that it finds."""

import math
import re
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from tests.support import listed_errata
from tests.support import source_tables as source
from tests.support.pages import text_of

MM = Decimal("25.4")
# What a reader takes each row or column to be, by its heading.
HEADINGS = {
    "H": "Bore diameter", "S": "Shaft diameter", "mm": "as listed in mm", "D": "Free diameter", "B": "Lug height",
    "E": "Large section", "J": "Small section", "U": "beveled edge", "T": "Thickness", "G": "Groove diameter",
    "W": "Groove width", "K": "Gap width|Seated diameter", "C": "Clearance", "O": "Take-up", "R": "Corner radius",
    "CH": "Chamfer",
}  # fmt: skip


def differ(where, shown, expected):
    if shown != expected:
        yield f"{where}: shows {shown!r}, the source has {expected!r}"


def numbers(text):
    return [Decimal(each) for each in re.findall(r"\d*\.\d+", text)]


def expected_bands(sheet, size, symbol, finish=None):
    """(plus, minus) pairs, with note 1 applied to the thickness."""
    extra = Decimal(".002") if symbol == "T" and finish in ("cadmium", "zinc", "cres") else 0
    return [(numbers(each)[0] + extra, numbers(each)[-1]) for each in source.bands(sheet, size, symbol) or []]


def cell_differences(sheet, size, symbol, cell, heading, finish=None):
    where = f"{sheet} {size} {symbol}"
    (figure,) = cell.xpath(".//*[@data-symbol]") or [cell]
    shown = (figure.get("data-size"), figure.get("data-symbol"), text_of(figure), figure.get("data-standing"))
    text, standing = source.table_one(sheet)[size][symbol]
    yield from differ(where, shown, (size, symbol, text, standing))
    yield from differ(f"{where} heading", bool(re.search(HEADINGS[symbol], heading)), True)
    doubtful = (size, symbol) in listed_errata.DOUBTFUL[sheet]
    marked = bool(figure.xpath("following-sibling::*[1][starts-with(@href, '../errata.html#')]"))
    yield from differ(f"{where} mark", marked, doubtful or standing not in ("printed", "other-copy"))
    tolerance = "".join(map(text_of, cell.xpath(".//*[@data-tolerance]")))
    bands = [(numbers(each)[0], numbers(each)[-1]) for each in tolerance.split(" or ") if numbers(each)]
    yield from differ(f"{where} tolerance", bands, expected_bands(sheet, size, symbol, finish))
    yield from differ(f"{where} gap", "missing" in tolerance, source.bands(sheet, size, symbol) == [])


def limit_differences(sheet, size, symbol, finish, cells):
    text, _ = source.table_one(sheet)[size][symbol]
    basic = [] if text == "missing" else [Decimal(text)]
    pairs = [(v - minus, v + plus) for v in basic for plus, minus in expected_bands(sheet, size, symbol, finish)]
    step = Decimal(".001")
    inward = [
        ((low * MM).quantize(step, ROUND_CEILING), (high * MM).quantize(step, ROUND_FLOOR)) for low, high in pairs
    ]
    yield from differ(f"{size} {symbol} limits", numbers(text_of(cells[1])), [end for pair in pairs for end in pair])
    yield from differ(f"{size} {symbol} mm limits", numbers(text_of(cells[3])), [e for pair in inward for e in pair])
    shown_mm = numbers(text_of(cells[2]))
    close = [abs(mm - value * MM) < step for mm, value in zip(shown_mm, basic, strict=False)]
    yield from differ(f"{size} {symbol} mm", close, [True] * len(basic))


def other_figure_differences(sheet, size, finish, shown):
    """`shown` maps a symbol to its text."""
    expected = {
        "hardness": source.hardness(sheet, size, finish),
        "P_L": source.limit_load(sheet, size, finish),
        "X": "110000" if finish == "beryllium" else "150000",
        "FIM": " or ".join(source.bands(sheet, size, "FIM")) or "missing",
        "r": ".005" if sheet == "MS3217" and float(size) <= 1 else "missing",
    }
    if sheet == "MS3217":
        expected |= {"n_L": source.speed_limit(size, finish), "s": "180000" if finish == "beryllium" else "250000"}
    scales = re.findall(r"([\d.]+-[\d.]+) (HR\w+)", shown["hardness"])
    yield from differ(f"{sheet} {size} {finish}", {**shown, "hardness": scales}, expected)


def hand_results(sheet, size, finish):
    """The five core results, worked from the source rows alone."""
    row = source.table_one(sheet)[size]
    diameter, thickness = float(size), float(row["T"][0])
    depth = abs(float(row["G"][0]) - diameter) / 2
    internal = sheet == "MS16631"
    ring = (1 if internal else 1.3) * math.pi * diameter * thickness * (110000 if finish == "beryllium" else 150000) / 4
    groove = (0.5 if internal else 2) * math.pi * diameter * depth * 45000 / 2
    shaft = math.inf if internal else math.pi * 2 * 45000 * (diameter**2 - float(row["G"][0]) ** 2) / (4 * 2)
    return {
        "ring_shear": ring,
        "groove_wall": groove,
        "allowable_load": min(ring, groove, shaft),
        "edge_margin": depth * (1.5 if internal else 3),
        "ring_impact": ring * thickness / 2,
        "groove_impact": groove * depth / (4 if internal else 2),
    }


def summary_differences(page, sheet, size, finish):
    (card,) = page.xpath(f"//*[@id='summary']//*[@id='size-{size}']/..")
    answers = {
        text_of(each.find("dt")): each.xpath("string(dd//*[@class='ip'])")
        for each in card.iter("div")
        if each.find("dt") is not None
    }
    for label, symbol in (("Groove diameter", "G"), ("Groove width", "W")):
        basic = Decimal(source.table_one(sheet)[size][symbol][0])
        limits = [
            end for plus, minus in expected_bands(sheet, size, symbol)[:1] for end in (basic - minus, basic + plus)
        ]
        yield from differ(f"{size} summary {symbol}", numbers(answers[label]), limits or [basic])
    worked = page.xpath(f"string(//*[@data-size='{size}'][@data-result='allowable_load'])")
    yield from differ(f"{size} summary thrust", answers["Allowable thrust"], worked)
    for name, exact in hand_results(sheet, size, finish).items():
        (shown,) = page.xpath(f"//*[@data-size='{size}'][@data-result='{name}']/text()")
        error = (float(shown.split()[0]) / exact - 1) * (1 if name == "edge_margin" else -1)
        yield from differ(f"{size} {name} {shown} is just on the safe side", -1e-9 < error < 0.002, True)


def part_page_differences(page, sheet, finish, sizes):
    tables = page.xpath("//table[contains(@class, 'dimensions')]")
    yield from differ("sizes", [text_of(table.find("caption")).split()[0] for table in tables], sizes)
    for size, table in zip(sizes, tables, strict=False):
        headings = [text_of(each) for each in table.xpath("thead//th")]
        yield from differ("headings", headings[1:], ["Inch", "Limits, inch", "mm", "Limits, mm"])
        for symbol, row in zip(source.COLUMNS[sheet], table.xpath("tbody/tr"), strict=False):
            cells = row.findall("td")
            cell = cells[2 if symbol == "mm" else 0]
            yield from cell_differences(sheet, size, symbol, cell, text_of(row.find("th")), finish)
            if symbol != "mm":
                yield from limit_differences(sheet, size, symbol, finish, cells)
        others = page.xpath(f"//*[@data-figure][@data-size='{sizes[0]}']") + page.xpath(
            f"//*[@data-figure][@data-size='{size}']"
        )
        yield from other_figure_differences(
            sheet, size, finish, {each.get("data-figure"): text_of(each) for each in others}
        )
        yield from summary_differences(page, sheet, size, finish)
    yield from differ("figure count", len(page.xpath("//*[@data-symbol]")), len(sizes) * len(source.COLUMNS[sheet]))


def table_cell(page, name, size, finish):
    """The text that a reader finds for a size and finish in one of a sheet page's small tables."""
    (table,) = page.xpath(f"//table[@data-table='{name}']")
    word = {"cres": "corrosion", "beryllium": "beryllium"}.get(finish, "carbon")
    column = next((i for i, each in enumerate(table.xpath("thead//th")) if word in text_of(each).lower()), 1)
    row = next(row for row in table.xpath("tbody/tr") if numbers(text_of(row[0]))[-1] >= Decimal(size))
    return row[column].xpath("string(*[@data-figure])")


def sheet_page_differences(page, sheet):
    (table,) = page.xpath("//table[.//*[@data-symbol]]")
    headings = [text_of(each) for each in table.xpath("thead//th")]
    for size, row in zip(source.table_one(sheet), table.xpath("tbody/tr"), strict=True):
        for symbol, cell, heading in zip(source.COLUMNS[sheet], row, headings, strict=True):
            yield from cell_differences(sheet, size, symbol, cell, heading)
    yield from differ(
        "dash numbers",
        linked_numbers(page, "dash-numbers"),
        {size: list(row.values()) for size, row in source.dash_numbers(sheet).items()},
    )
    if sheet == "MS16631":
        yield from differ("substitutions", linked_numbers(page, "substitutions"), source.substitutions())
    tables = {
        "hardness": "hardness",
        "P_L": "limit-loads",
        "X": "shear-strength",
        "FIM": "runout",
        "r": "groove-radius",
    }
    tables |= {"n_L": "speed-limits", "s": "working-stress"} if sheet == "MS3217" else {}
    for size, finishes in source.dash_numbers(sheet).items():
        for finish in finishes:
            shown = {symbol: table_cell(page, name, size, finish) for symbol, name in tables.items()}
            yield from other_figure_differences(sheet, size, finish, shown)


def linked_numbers(page, name):
    return {
        text_of(row[0]).split()[0]: [a.text for a in row.xpath("td/a") if a.get("href").endswith(f"{a.text}.html")]
        for row in page.xpath(f"//table[@data-figures='{name}']/tbody/tr")
    }
