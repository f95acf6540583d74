"""The files that are slow to draw. A second process makes them while the first renders pages."""

from ringbook.catalog.model import Catalog
from ringbook.figures.plot_data import charts
from ringbook.site.plot_views import plot_address


def drawn_files(catalog: Catalog) -> dict[str, bytes]:
    from ringbook.figures.plots import draw

    return {plot_address(chart): draw(chart) for sheet in catalog.sheets for _, chart in charts(sheet)}
