"""How many typing slips the checks catch: one digit of one cell, changed at random, and the sheet loaded again."""

import csv
import random
import re
import shutil
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from ringbook import InputError, builtin, load_catalog
from ringbook.catalog.load import load_folders, sheet_folders

SAMPLE = 2000
SEED = 1
_FITTING_ROLES = ("groove_diameter", "groove_width", "thickness", "edge_thickness")


class Cell(NamedTuple):
    sheet: str
    row: int
    column: int
    text: str
    decides_fit: bool


class Slip(NamedTuple):
    cell: Cell
    typed: str


def measure(specdata: Path = builtin.SPECDATA, sample: int = SAMPLE, seed: int = SEED) -> dict[Slip, bool]:
    """Each slip, and whether it was caught."""
    rng, cells = random.Random(seed), list(_cells(specdata))
    slips = list(dict.fromkeys(_slip(rng.choice(cells), rng) for _ in range(sample)))
    with ProcessPoolExecutor(2) as pool:
        return dict(zip(slips, pool.map(_is_caught, slips, [specdata] * len(slips), chunksize=25), strict=True))


def _cells(specdata: Path) -> Iterator[Cell]:
    """A cell with a line in corrections.csv is left out: that line would catch any slip, and it is no relation."""
    for folder, sheet in zip(sheet_folders(specdata), load_catalog(specdata).sheets, strict=True):
        header, *rows = _rows(folder)
        for row, (size, texts) in enumerate(zip(sheet.sizes, rows, strict=True), 1):
            for column, (symbol, text) in enumerate(zip(header, texts, strict=True)):
                provenance = size.dimensions[symbol].provenance
                if text and (provenance.table_wide or not provenance.anchor):
                    yield Cell(sheet.name, row, column, text, sheet.quantities[symbol].role in _FITTING_ROLES)


def _slip(cell: Cell, rng: random.Random) -> Slip:
    place = rng.choice([found.start() for found in re.finditer(r"\d", cell.text)])
    digit = rng.choice([each for each in "0123456789" if each != cell.text[place]])
    return Slip(cell, cell.text[:place] + digit + cell.text[place + 1 :])


def _rows(folder: Path) -> list[list[str]]:
    return list(csv.reader((folder / "dimensions.csv").read_text(encoding="utf-8").splitlines()))


def _is_caught(slip: Slip, specdata: Path) -> bool:
    with TemporaryDirectory() as root:
        without = shutil.ignore_patterns("confirmations.csv")
        folder = Path(shutil.copytree(specdata / slip.cell.sheet, Path(root, slip.cell.sheet), ignore=without))
        rows = _rows(folder)
        rows[slip.cell.row][slip.cell.column] = slip.typed
        (folder / "dimensions.csv").write_text("\n".join(map(",".join, rows)), encoding="utf-8")
        try:
            load_folders(Path(root), [folder], check_units=False)
        except InputError:
            return True
    return False
