"""From a caliper's readings to a part."""

import pytest

from tests.support.browser import final_address, shown


def rings(page):
    return page.eval_on_selector_all("#results [data-ring]", "(cards) => cards.map((card) => card.dataset.ring)")


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("groove=1.344&width=.043", ["MS16631 1.250"]),
        ("groove=1.349", ["MS16631 1.250", "MS16631 1.259"]),  # over 1.348, and under 1.351
        ("groove=1.350&mount=bore", ["MS16631 1.259", "MS16631 1.250"]),
        ("groove=17.88 mm&thickness=2 mm", ["MS3217 .750"]),
        ("groove=17.88&units=si", ["MS3217 .750"]),
        ("groove=1.078&width=.046", ["MS16631 1.000"]),  # .036, and .038 × tan 15° more at the mouth
        ("ring=1.070&thickness=.042", ["MS16631 1.000"]),  # 1.101, less a set of 3%
        ("ring=.710&thickness=.078", ["MS3217 .750", "MS3217 .787"]),  # opened from .694
        ("ring=.675&thickness=.078", ["MS3217 .750", "MS3217 .787"]),  # .679, less the caliper
        ("ring=.670&thickness=.078", []),  # a ring for a shaft does not close
        ("ring=1.85&thickness=.125&mount=shaft", ["MS3217 1.938", "MS3217 1.969", "MS3217 2.000"]),  # D is missing
        ("groove=1.344&mount=shaft", []),
    ],
)
def test_the_rings_that_fit_come_best_first(page, query, expected):
    page.goto(f"identify.html?{query}")
    assert rings(page) == expected
    assert ("Nothing here fits" in shown(page, "#finding")) == (not expected)


def test_from_the_home_page_to_a_part_from_disk(site, open_site):
    page = open_site(site.as_uri() + "/")
    page.goto("index.html")
    page.click("#content a[href='identify.html']")
    page.get_by_label("Free diameter").fill("1.385")
    page.get_by_label("Thickness").fill("1.27 mm")
    assert rings(page)[:2] == ["MS16631 1.250", "MS16631 1.259"]
    assert "measure the groove diameter next: 1.342 – 1.348 in for size 1.250" in shown(page, "#next")
    for phrase in ("do not show the material or finish", "a ring type that is not in this reference may fit too"):
        assert phrase in shown(page, "#content")
    page.get_by_label("Groove diameter").fill("1.355")
    page.goto(final_address(page))
    assert "Groove diameter 1.355 in 1.351 – 1.357 in within" in shown(page, "#results")
    page.locator("#results a").first.click()
    assert page.url.endswith("parts/MS16631-1125.html#size-1.259")


def test_one_measurement_is_not_presented_as_the_answer(page):
    page.goto("identify.html?mount=shaft&groove=26.88+mm")
    assert shown(page, "#finding").startswith("We cannot tell yet which ring this is.")
    assert "Measure the groove width" in shown(page, "#next")
    assert page.locator("#finding .pass").count() == 0
    page.get_by_label("Thickness").fill(".093")
    assert shown(page, "#finding .pass") == "1 size fits these measurements."


def test_a_missing_value_is_said_to_be_missing(page):
    page.goto("identify.html?ring=1.85&mount=shaft")
    assert "We cannot tell for MS3217 for a 1.750 in shaft" in shown(page, "#finding")
    page.goto("identify.html?groove=1.078&width=.036")
    assert ".036 in tolerance missing" in shown(page, "#results")


def test_values_in_the_wrong_unit_are_noticed(page):
    page.goto("identify.html?groove=34.1")
    page.get_by_text("Read them as mm").click()
    assert rings(page) == ["MS16631 1.250"]


def test_bad_input_gets_a_message_and_no_stale_result(page):
    page.goto("identify.html?groove=1.344&bore=<b>1&mount=hole")
    assert "Not used here: bore=<b>1, mount=hole" in shown(page, "#finding")
    page.get_by_label("Thickness").fill("thin")
    assert "not a number" in shown(page, "#input-thickness-message")
    assert rings(page) == []
