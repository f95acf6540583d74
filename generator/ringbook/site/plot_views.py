"""The shared plots as a page shows them, with a part's own place laid over each."""

from functools import lru_cache

from markupsafe import Markup

from ringbook.catalog.model import Sheet, Size
from ringbook.figures.plot_data import HEIGHT, WIDTH, Chart, charts, own_curve
from ringbook.site.templating import render


def plot_address(chart: Chart) -> str:
    return f"plots/{chart.name}.svg"


@lru_cache(8)
def plots_html(sheet: Sheet, sizes: tuple[Size, ...] = (), material: str = "") -> Markup:
    """Every plot of a sheet; or, given sizes and a material, those of one part."""
    views = [
        (chart, plot_address(chart), {size.key: own_curve(plot, chart, size, sheet) for size in sizes})
        for plot, chart in charts(sheet)
        if not material or material in chart.materials
    ]
    return render("plots.html", sheet=sheet, views=views, width=WIDTH, height=HEIGHT) if views else Markup()
