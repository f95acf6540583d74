"""Every figure on the built pages against the sheets' own rows, and proof that the comparison can fail."""

import pytest
from jinja2 import ChoiceLoader, DictLoader
from lxml import html

from ringbook import load_catalog
from ringbook.site.page import Site
from ringbook.site.part_pages import PartPages
from ringbook.site.sheet_pages import sheet_page
from ringbook.site.templating import environment
from tests.support import listed_errata
from tests.support import source_tables as source
from tests.support.commands import edit
from tests.support.fidelity import part_page_differences, sheet_page_differences
from tests.support.pages import parse, text_of

PARTS = source.active_parts()


def test_there_is_a_page_for_every_number_and_no_other(site):
    inactive = {"MS16631" + row[0] for row in source.substitutions().values()}
    assert [sum(sheet == name for sheet, _, _ in PARTS.values()) for name in source.COLUMNS] == [343, 100]
    assert len(inactive) == 77
    assert {path.stem for path in (site / "parts").iterdir()} == set(PARTS) | inactive


@pytest.mark.parametrize("finish", source.FINISHES)
def test_part_pages_match_the_source(site, finish):
    found = {
        number: differences
        for number, part in PARTS.items()
        if part[1] == finish
        and (differences := list(part_page_differences(parse(site / f"parts/{number}.html"), *part)))
    }
    assert found == {}


@pytest.mark.parametrize("sheet", source.COLUMNS)
def test_sheet_pages_match_the_source(site, sheet):
    assert list(sheet_page_differences(parse(site / f"sheets/{sheet}.html"), sheet)) == []


def test_inactive_pages_say_so_first_and_lead_to_their_substitutes(site):
    for size, (dash, *substitutes) in source.substitutions().items():
        page = parse(site / f"parts/MS16631{dash}.html")
        assert text_of(page.get_element_by_id("summary")).startswith("This part number is inactive")
        links = page.xpath(f"//*[@id='size-{size}']/following-sibling::ul[1]/li/a[1]/@href")
        assert [link.split(".html")[0] for link in links] == ["MS16631" + each for each in substitutes]


def test_the_errata_page_lists_each_correction(site):
    rows = [[text_of(cell) for cell in row] for row in parse(site / "errata.html").xpath("//tbody/tr")]
    for _, size, symbol, printed, adopted in listed_errata.CORRECTED:
        (row,) = [row for row in rows if row[1:5] == [size, printed, adopted, "corrected"]]
        assert row[0].startswith(f"{symbol},")
        assert "Source: MS" in row[5]


def differences_when_rendered(catalog):
    """For the sheet page and the first part page of MS16631."""
    site, sheet = Site(catalog), catalog.sheets[0]
    part = html.fromstring(f"<div>{next(iter(PartPages(site, sheet))).body}</div>")
    table = html.fromstring(f"<div>{sheet_page(site, sheet).body}</div>")
    return list(part_page_differences(part, *PARTS["MS16631-1100"])), list(sheet_page_differences(table, "MS16631"))


def test_a_changed_digit_in_specdata_is_caught(specdata):
    edit(specdata / "MS16631/dimensions.csv", ".036,.145,", ".036,.146,")
    for differences in differences_when_rendered(load_catalog(specdata)):
        assert differences
        assert all("1.000 K" in each for each in differences)


@pytest.mark.parametrize(
    ("template", "old", "new", "page"),
    [
        ("sheet/dimensions.html", "size.dimensions.items()", "size.dimensions.items() | swapped", 1),
        ("sheet/dimensions.html", "columns.items() %}<th", "columns.items() | swapped %}<th", 1),
        ("part/dimensions.html", "view.figures.values()", "view.figures.values() | swapped", 0),
        ("part/dimension-row.html", "{{ inch_range(", "{{ mm_range(", 0),
    ],
)
def test_a_swapped_column_in_a_template_is_caught(catalog, monkeypatch, template, old, new, page):
    def swapped(items):
        items = list(items)
        items[4], items[5] = items[5], items[4]
        return items

    env = environment()
    text = env.loader.get_source(env, template)[0]
    assert old in text
    monkeypatch.setitem(env.filters, "swapped", swapped)
    monkeypatch.setattr(env, "loader", ChoiceLoader([DictLoader({template: text.replace(old, new)}), env.loader]))
    assert differences_when_rendered(catalog)[page]
