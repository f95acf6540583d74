import re

import pytest
from lxml import etree

from ringbook.drawings.plot_data import charts, own_curve
from tests.support.pages import parse


def test_the_crossover_is_where_groove_and_ring_are_equal(catalog):
    sheet = catalog.sheets[0]
    plot, chart = next(chart for chart in charts(sheet) if chart[1].name == "MS16631-load-yield-carbon_steel")
    (crossover,) = own_curve(plot, chart, sheet.sizes[0], sheet).crossovers
    # .042 × 150000 / 4 = .019 × Y / 2
    assert crossover.point == pytest.approx((165789, 4948.0), rel=1e-4)


def test_a_parts_marks_lie_on_the_shared_curves(site):
    page = parse(site / "parts/MS16631-1400.html")
    for plot in page.xpath("//*[@class='plot'][not(.//polyline)]"):
        drawn = etree.parse(site / "parts" / plot.find("img").get("src"))
        pairs = re.findall(r"([\d.]+) ([\d.]+)", " ".join(drawn.xpath("//*[@clip-path]/@d")))
        for mark in plot.xpath(".//circle"):
            assert (
                min(abs(float(x) - float(mark.get("cx"))) + abs(float(y) - float(mark.get("cy"))) for x, y in pairs)
                < 0.2
            )
    assert len(page.xpath("//*[@class='plot']//circle")) == 6


def test_plots_are_shared_and_described(site):
    assert len(list((site / "plots").iterdir())) == 15
    for number in ("MS16631-5100", "MS3217-1200"):
        descriptions = parse(site / f"parts/{number}.html").xpath("//*[@class='plot']/img/@alt")
        assert len(descriptions) == 4
        assert all("against" in description and "from" in description for description in descriptions)


def test_a_part_with_a_missing_value_is_not_plotted(site):
    assert "not plotted, because a value is missing" in (site / "parts/MS16631-5212.html").read_text(encoding="utf-8")


def test_a_plot_has_its_scales_and_its_legend_in_both_units(site):
    drawn = etree.parse(site / "plots/MS16631-load-yield-carbon_steel.svg")
    expected = {"ip": {"Groove yield strength, psi", "1.000 in"}, "si": {"Allowable thrust, kN", "25.4 mm"}}
    for system, words in expected.items():
        assert words <= set(drawn.xpath(f"//*[starts-with(@id, '{system}-')]//text()"))
