import pytest

from ringbook import load_catalog
from tests.support.commands import FORMAT_1, ROOT
from tests.support.node import write_book


@pytest.fixture(scope="session")
def books(made_once, catalog):
    def make(folder):
        folder.mkdir()
        write_book(catalog, folder / "frozen.js")
        write_book(catalog.cut_to({"MS16631-1100"}), folder / "order.js")
        write_book(load_catalog(FORMAT_1), folder / "format-1.js")
        write_book(load_catalog(ROOT / "tests/made_up"), folder / "made-up.js")

    return made_once("books", make)
