"""A chart as SVG. It is drawn for a light page; the site's styles invert it for a dark one."""

import io
import re

import matplotlib
from matplotlib.axes import Axes
from matplotlib.axis import Axis as PlotAxis
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullLocator

from ringbook.figures.plot_data import BOTTOM, HEIGHT, LEFT, RIGHT, TOP, WIDTH, Axis, Chart, lone_points
from ringbook.formulas.units import UNITS

_INK, _GRID, _REFERENCE = "#22282e", "#dde1e5", "#69737d"
# Line styles differ as well as colours, so that a grey print still reads.
_SERIES = (("#0b57a4", "-"), ("#14732f", "--"), ("#7b3294", ":"), (_INK, "-."))
_POINTS_PER_INCH = 72


def draw(chart: Chart) -> bytes:
    with matplotlib.rc_context():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(
            {"svg.fonttype": "none", "svg.hashsalt": "ringbook", "text.parse_math": False, "path.simplify": False}
        )
        matplotlib.rcParams.update({"font.size": 11, "text.color": _INK, "axes.edgecolor": _REFERENCE})
        figure = Figure(figsize=(WIDTH / _POINTS_PER_INCH, HEIGHT / _POINTS_PER_INCH))
        axes = figure.add_axes((LEFT / WIDTH, 1 - BOTTOM / HEIGHT, (RIGHT - LEFT) / WIDTH, (BOTTOM - TOP) / HEIGHT))
        _scales(axes, chart)
        (_series if chart.against_size else _reference_curves)(axes, chart)
        out = io.StringIO()
        figure.savefig(out, format="svg", transparent=True, metadata={"Date": None, "Creator": None})
    svg = out.getvalue()
    return re.sub(r"'DejaVu Sans'[^;\"]*", "system-ui, sans-serif", svg[svg.index("<svg") :]).encode()


def _scales(axes: Axes, chart: Chart) -> None:
    x, y = chart.x, chart.y
    axes.set(xscale="log" if x.logarithmic else "linear", yscale="log" if y.logarithmic else "linear")
    axes.set(xlim=(x.low, x.high), ylim=(y.low, y.high))
    axes.grid(color=_GRID, linewidth=0.6)
    _label(axes.xaxis, x, f"{x.name}, {x.unit}" if x.unit else x.name)
    _label(axes.yaxis, y, f"{y.name}, {y.unit}" if y.unit else y.name)
    for axis, side in ((x, "top"), (y, "right")):
        unit = UNITS[axis.unit]
        if unit.si_label != axis.unit:
            label, factor = ("kN", unit.si_factor / 1000) if unit.si_label == "N" else (unit.si_label, unit.si_factor)
            converters = (lambda value, k=factor: value * k, lambda value, k=factor: value / k)
            if side == "top":
                _label(axes.secondary_xaxis("top", converters).xaxis, axis, label)
            else:
                _label(axes.secondary_yaxis("right", converters).yaxis, axis, label)


def _label(drawn: PlotAxis, axis: Axis, text: str) -> None:
    drawn.set_label_text(text)
    if axis.logarithmic:
        drawn.set_major_locator(LogLocator(subs=(1, 2, 5) if axis.high / axis.low < 2000 else (1,), numticks=20))
    drawn.set_major_formatter(FuncFormatter(lambda value, _: f"{value / 1000:g}k" if value >= 10_000 else f"{value:g}"))
    drawn.set_minor_locator(NullLocator())


def _series(axes: Axes, chart: Chart) -> None:
    for curve, (colour, style) in zip(chart.curves, _SERIES, strict=False):
        axes.plot(*zip(*curve.points, strict=True), color=colour, linestyle=style, linewidth=1.6, label=curve.label)
        if alone := lone_points(curve):
            axes.plot(*zip(*alone, strict=True), "o", color=colour, markersize=4)
    _legend(axes, 2)


def _reference_curves(axes: Axes, chart: Chart) -> None:
    """Named in the legend, as a label on the plot could be taken for that of the part's own curve."""
    for curve, (_, style) in zip(chart.curves, _SERIES, strict=False):
        axes.plot(*zip(*curve.points, strict=True), color=_REFERENCE, linestyle=style, linewidth=1.2, label=curve.label)
    if crossovers := [each.point for curve in chart.curves for each in curve.crossovers]:
        axes.plot(*zip(*crossovers, strict=True), "o", color=_REFERENCE, markersize=4, label="Crossover")
    _legend(axes, 3)


def _legend(axes: Axes, columns: int) -> None:
    axes.figure.legend(
        loc="upper center", ncols=columns, frameon=False, columnspacing=1, handletextpad=0.4, borderaxespad=0
    )
