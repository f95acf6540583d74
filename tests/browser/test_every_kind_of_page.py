import pytest
from axe_playwright_python.sync_playwright import Axe

KINDS = [
    "index.html",
    "find.html?q=3/4 shaft",
    "select.html?mount=shaft&diameter=1.1&load=5000&service=hot",
    "calculators/index.html",
    "calculators/check.html?part=MS3217-1200&load=9000&friction=.2&ring_factor=2&edge=1,250",
    "calculators/vibration.html?part=MS16631-2000&weight=2&amplitude=.01&frequency=60",
    "select.html?mount=bore&bearing=6204&load=9000",
    "drawing.html?part=MS16631-1185&bearing=6204&load=9000",
    "sources.html",
    "parts/MS16631-1156.html",
    "parts/MS3217-1075.html?diameter=19 mm&load=2350",
    "parts/MS3217-5200.html",
    "parts/MS16631-150.html",
    "inspection/MS3217-3175.html",
    "sheets/MS3217.html",
    "identify.html?ring=1.07&thickness=.045&width=.04",
    "errata.html",
    "changes.html",
    "parts/MS3217-1098.html?fp=0000-0000&rev=C",
    "offline.html",
    "guide.html",
    "manual/specdata.html",
]
WCAG = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], "resultTypes": ["violations"]}
PHONE = {"width": 360, "height": 740}
OVERFLOW = """() => [document.documentElement, ...document.querySelectorAll("#content :is(.card, .step)")]
    .filter((each) => each.scrollWidth > each.clientWidth + 1).map((each) => each.textContent.trim().slice(0, 60))"""


def violations(page):
    found = Axe().run(page, options=WCAG).response["violations"]
    return [(item["id"], item["nodes"][0]["html"], item["nodes"][0]["failureSummary"]) for item in found]


@pytest.mark.parametrize("address", KINDS)
@pytest.mark.parametrize(
    "options", [{"color_scheme": "light"}, {"color_scheme": "dark", "viewport": PHONE}], ids=["desktop", "dark-phone"]
)
def test_accessible_and_no_sideways_scroll(open_site, base, address, options):
    page = open_site(base, **options)
    page.goto(address)
    assert page.evaluate(OVERFLOW) == []
    assert violations(page) == []


def test_the_widest_values_fit_a_phone_in_both_units(open_site, base):
    page = open_site(base, viewport=PHONE)
    for address in (
        "parts/MS16631-2000.html",
        "sheets/MS16631.html",
        "calculators/check.html?part=MS16631-2000&load=9000",
    ):
        page.goto(address)
        for units in ("si", "ip"):
            page.click(f"[data-set-units={units}]")
            assert page.evaluate(OVERFLOW) == []


def test_open_search_results_are_accessible(page):
    page.goto("guide.html")
    page.fill("header input[name=q]", "1.3 bore")
    page.wait_for_selector(".search-results a")
    assert violations(page) == []


def test_the_404_page_is_accessible(browser, site):
    with browser.new_page(viewport=PHONE) as tab:
        tab.set_content((site / "404.html").read_text(encoding="utf-8"))
        assert tab.evaluate(OVERFLOW) == []
        assert violations(tab) == []


def test_the_first_tab_stop_skips_to_the_content(page):
    page.goto("parts/MS16631-1100.html")
    for key in ("Tab", "Enter", "Tab"):
        page.keyboard.press(key)
    assert page.evaluate("Boolean(document.activeElement.closest('#summary'))")


def test_a_part_reads_without_scripts(open_site, base):
    page = open_site(base, java_script_enabled=False)
    page.goto("parts/MS16631-1100.html")
    assert "1.076 – 1.081 in" in page.inner_text("#summary")
    assert page.is_visible("[data-result=ring_shear]")
    assert page.locator("button:visible").count() == 0
