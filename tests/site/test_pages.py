import re

import pytest

from tests.support.commands import FROZEN
from tests.support.pages import dead_links, parse, text_of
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
    for number, (finish, _) in (each for source in sources(FROZEN) for each in source.parts().items()):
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
        ("MS16631-1206", "At 2.047: 6200 lbf (27570 N) inferred"),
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
    assert phrase in text_of(part(site, number).get_element_by_id("content"))


def test_a_part_links_to_its_other_finishes_and_its_neighbours(site):
    links = part(site, "MS16631-2125").xpath("//*[@id='related']/following-sibling::dl//a/text()")
    assert links[:-1] == [f"MS16631-{dash}" for dash in (1125, 3125, 4125, 5125, 2118, 2131, 125)]


def test_working_shows_symbols_then_numbers_with_units(site):
    step = part(site, "MS16631-1100").xpath("//*[@data-result='ring_shear']/../..")[0]
    assert [text_of(each) for each in step.xpath("math")] == ["Pr=πHTXFr", "=π×1.000 in×.042 in×150000 psi4"]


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
    assert {each.getparent().tag for each in part(site, "MS16631-1100").xpath("//text()[contains(., 'STAND-IN')]")} == {
        "pre"
    }
    assert "1.000 to 2.250 +.001 -.000 A vendor" in text_of(parse(site / "sources.html"))
