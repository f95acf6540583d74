import re

import pytest

from tests.support.commands import FROZEN
from tests.support.pages import dead_links, parse, seen, text_of
from tests.support.source_tables import sources

WORDS = {"cres": {"corrosion", "passivated"}, "beryllium": {"beryllium"}}


def part(site, number):
    return parse(site / f"parts/{number}.html")


def test_no_link_or_anchor_is_broken(site):
    assert dead_links(site) == []


def test_the_link_check_can_fail(tmp_path):
    (tmp_path / "a.html").write_text('<p id="x"><a href="#x">1</a><a href="#y">2</a><a href="b.html">3</a></p>')
    assert dead_links(tmp_path) == [("a.html", "#y"), ("a.html", "b.html")]


def test_each_summary_follows_the_heading_and_names_only_its_own_material(site):
    for number, (finish, _) in (entry for source in sources(FROZEN) for entry in source.parts().items()):
        summary = part(site, number).xpath("//h1/following-sibling::*[1][@id='summary']")[0]
        named = set(
            re.findall("carbon|cadmium|zinc|phosphate|corrosion|passivated|beryllium", text_of(summary).lower())
        )
        assert named == WORDS.get(finish, {"carbon", finish}), number


def test_every_page_names_its_sheet_and_says_that_it_is_unofficial(site):
    for path in site.rglob("*.html"):
        text = path.read_text(encoding="utf-8")
        footer = text[text.rindex("<footer") :]
        assert "unofficial" in footer
        assert "ASSIST" in footer
        assert ("MS3217 revision B" if "MS3217" in path.name else "MS16631 revision E") in footer
        assert "MS3217" not in path.name or "Revision C (25 October 2011) supersedes B" in text


@pytest.mark.parametrize(
    ("number", "phrase"),
    [
        ("MS16631-2000", "10.000 in bore: carbon steel, cadmium plate"),
        ("MS16631-3000", "10.000 in bore: carbon steel, zinc coat"),
        ("MS16631-4000", "10.000 in bore: carbon steel, phosphate coat"),
        ("MS16631-5000", "10.000 in bore: corrosion-resistant steel"),
        ("MS16631-1000", "This part number is inactive"),
        ("MS16631-1125", "1.342 – 1.348 in"),
        ("MS16631-1125", "1.351 – 1.357 in"),
        ("MS16631-5212", "Hardness missing"),
        ("MS16631-5212", "No value: the limit load at the largest corner is missing"),
        ("MS16631-1206", "At 2.047: 6200 lbf 27570 N inferred"),
        ("MS16631-3100", "does not say whether phosphate coat counts as plated"),
        ("MS16631-1100", "Substitute corrosion-resistant steel (MS16631-4100)"),
        ("MS16631-1100", "ASTM B696 Type II Class 5"),
        ("MS3217-1075", "40000 rpm other-copy our copy prints 40500"),
        ("MS3217-1059", "as listed for the next larger size, .750"),
        ("MS3217-1047", "does not allow for differential rotation"),
        ("MS3217-1098", "Allowable thrust 4246 lbf"),
        ("MS16631-1125", "Edge margin .0735 in"),
        ("MS16631-1125", "Z .0735* min"),
        ("MS16631-1125", "Least edge margin, at basic groove depth"),
        ("MS16631-1185", "1.850 in bore 47.0 mm"),
        ("MS16631-1100", "tolerance missing"),
        ("MS3217-1047", "69000 rpm doubtful"),
    ],
)
def test_the_traps_in_the_reading(site, number, phrase):
    assert phrase in seen(part(site, number).get_element_by_id("content"))


def test_a_part_links_to_its_other_finishes_and_its_neighbours(site):
    links = part(site, "MS16631-2125").xpath("//*[@id='related']/following-sibling::dl//a/text()")
    assert links[:-1] == [f"MS16631-{dash}" for dash in (1125, 3125, 4125, 5125, 2118, 2131, 125)]


def test_working_shows_symbols_then_numbers_with_units(site):
    (step,) = part(site, "MS16631-1100").xpath("//*[@class='step'][.//*[@data-result='ring_shear']]")
    assert "Pr=πHTXFr =π×1.000 in×.042 in×150000 psi4 = 4948 lbf" in seen(step)
    assert "=π×25.4 mm×1.0668 mm×1034.21 MPa4 =" in seen(step, "si")


def test_every_clause_is_worked_and_examples_are_labelled(site):
    for number, clauses in (("MS16631-1100", 8), ("MS3217-1039", 8)):
        cards = part(site, number).xpath("//*[@class='clauses']/*[.//b[@data-result]]")
        assert len(cards) == clauses
        for card in cards:
            assert bool(card.xpath(".//*[@data-example]")) == ("Example inputs" in text_of(card))


def test_the_navigation_lists_no_parts(site):
    assert not [link for link in part(site, "MS16631-1100").xpath("//header//@href") if "MS" in link]


def test_a_stand_in_appears_in_callouts_and_never_in_tables_errata_or_data(site):
    for address in ("errata.html", "sheets/MS16631.html", "data/MS16631.json", "data/MS16631.csv"):
        assert "stand-in" not in (site / address).read_text(encoding="utf-8").lower()
    assert {node.getparent().tag for node in part(site, "MS16631-1100").xpath("//text()[contains(., 'STAND-IN')]")} == {
        "pre"
    }
    assert "1.000 to 2.250 +.001 -.000 A vendor" in text_of(parse(site / "sources.html"))


@pytest.mark.parametrize("address", ["index.html", "guide.html", "manual/api.html", "parts/MS16631-1100.html"])
def test_every_label_is_for_something(site, address):
    page = parse(site / address)
    assert set(page.xpath("//label/@for")) <= set(page.xpath("//@id"))


def test_formulas_need_no_math_font(site):
    """A browser sets a lone letter from the mathematical alphabets, unless it is told that the letter is upright."""
    for address in ("sheets/MS16631.html", "sheets/MS3217.html", "parts/MS3217-1075.html", "errata.html"):
        page = parse(site / address)
        assert page.xpath("//mi")
        assert page.xpath("//mi[string-length() = 1][not(@mathvariant = 'normal')]") == []
        assert not re.search("[\U0001d400-\U0001d7ff\u2061-\u2064]", page.text_content())


def test_hatching_has_no_opacity_which_webkit_would_drop(site):
    page = parse(site / "parts/MS16631-1100.html")
    assert page.xpath("//pattern")
    assert page.xpath("//pattern//@*[contains(name(), 'opacity') or contains(., 'opacity')]") == []
