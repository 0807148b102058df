"""Charts as SVG. Only `chart_images.py` imports this, on its one drawing thread."""

import io
import itertools
from functools import lru_cache
from typing import Any

from matplotlib import rc_context
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from motoka.web.charts import BarChart, Chart, LineChart, Size
from motoka.web.wording import figure

CACHED_CHARTS = 128
LEGEND_KEY_CHARACTERS = 9
INK, MUTED, RULE, TEAL = "#17252a", "#55646a", "#dfe5e7", "#00666e"
# Lines differ in dash as well as colour, for readers who cannot tell the colours apart.
OTHER_COLOURS = ("#b8500f", "#6a4c9c", "#2f6fb7", "#a3306b", "#5c7a1a")
OTHER_DASHES = ((5, 2), (7, 2, 1.5, 2), (2, 1.5), (10, 3))
LINES: dict[str, dict[str, Any]] = {
    "observed": {"color": INK, "linewidth": 2, "zorder": 4},
    "main": {"color": TEAL, "linewidth": 3, "zorder": 5},
    "reference": {"color": MUTED, "linewidth": 1.4, "dashes": (1, 2)},
    "crowd": {"color": "#a9b5b9", "linewidth": 1},
}
BARS = {"main": TEAL, "up": "#2f6fb7", "down": "#b8500f", "plain": "#a9b5b9"}
STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "motoka",
    "font.sans-serif": ["Arial", "Liberation Sans", "Helvetica", "DejaVu Sans"],
    "text.parse_math": False,
    "text.color": INK,
    "axes.labelcolor": MUTED,
    "axes.edgecolor": MUTED,
    "axes.axisbelow": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.spines.left": False,
    "grid.color": RULE,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "ytick.left": False,
    "legend.frameon": False,
}


@lru_cache(CACHED_CHARTS)
def draw(chart: Chart, size: Size) -> bytes:
    width, height = chart.shape(size)
    with rc_context(STYLE | {"font.size": 14 if size == "wide" else 12}):
        canvas = Figure((width / 72, height / 72), layout="constrained")
        if isinstance(chart, LineChart):
            _lines(canvas, chart, size)
        else:
            _bars(canvas.subplots(), chart, size)
        svg = io.BytesIO()
        canvas.savefig(svg, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    return svg.getvalue()


def _lines(canvas: Figure, chart: LineChart, size: Size) -> None:
    axes = canvas.subplots()
    others = zip(itertools.cycle(OTHER_COLOURS), itertools.cycle(OTHER_DASHES))
    legend: dict[str, Artist] = {}
    for line in (line for line in chart.lines if line.points):
        style = LINES.get(line.style) or dict(zip(("color", "dashes"), next(others), strict=True), linewidth=1.6)
        (drawn,) = axes.plot(
            *zip(*line.points, strict=True), clip_on=False, marker="o" if len(line.points) == 1 else "", **style
        )
        legend[chart.crowd_label if line.style == "crowd" else line.label] = drawn
    if band := chart.band:
        (years, low), (_, high) = zip(*band.low, strict=True), zip(*band.high, strict=True)
        legend[band.label] = axes.fill_between(years, low, high, color=TEAL, alpha=0.14, linewidth=0)
    if chart.base_year:
        axes.axvline(chart.base_year, color=MUTED, linewidth=0.8)
        place = (chart.base_year, 0), (6, 8), ("data", "axes fraction"), "offset points"
        axes.annotate("Forecast", *place, color=MUTED)
    if chart.x_label != "Year":
        axes.set_xlabel(chart.x_label)
    axes.margins(x=0.01)
    axes.grid(axis="y")
    axes.xaxis.set_major_locator(MaxNLocator(10 if size == "wide" else 5, integer=True, steps=[1, 2, 5, 10]))
    axes.xaxis.set_major_formatter("{x:.0f}")
    axes.yaxis.set_major_locator(MaxNLocator(8, steps=[1, 2, 5, 10]))
    if chart.from_zero:
        axes.set_ylim(bottom=0)
    axes.margins(y=0)
    # Setting the ticks stretches the axis to the outermost, so that no line runs past the last label.
    ticks = axes.get_yticks()
    axes.set_yticks(ticks)
    axes.yaxis.set_major_formatter(_tick_labels(ticks))
    characters_across = 140 if size == "wide" else 52
    columns = max(characters_across // (max(map(len, legend)) + LEGEND_KEY_CHARACTERS), 1)
    canvas.legend(
        legend.values(),
        legend.keys(),
        loc="outside upper left",
        ncols=columns,
        columnspacing=1.4,
        borderaxespad=0,
        borderpad=0.6,
    )


def _bars(axes: Axes, chart: BarChart, size: Size) -> None:
    rows, bars = range(len(chart.bars)), chart.bars
    colours = [BARS[bar.style] for bar in bars]
    axes.barh(rows, [bar.value for bar in bars], 0.62, color=colours)
    for row, bar in enumerate(bars):
        # Figures stand in a column of their own, where no bar can cover them.
        place = (1, row), (8, 0), ("axes fraction", "data"), "offset points"
        axes.annotate(bar.text, *place, va="center", weight="bold" if bar.style == "main" else "normal")
    axes.set_yticks(rows, [bar.label for bar in bars], color=INK)
    axes.invert_yaxis()
    axes.axvline(0, color=MUTED, linewidth=0.8)
    axes.grid(axis="x")
    axes.xaxis.set_major_locator(MaxNLocator(7 if size == "wide" else 2, steps=[1, 2, 5, 10]))
    axes.xaxis.set_major_formatter(_tick_labels(axes.get_xticks()))


def _tick_labels(ticks: Any) -> FuncFormatter:
    """With as few decimal places as tell the ticks apart."""
    step = float(ticks[1] - ticks[0])
    places = next((places for places in range(8) if step * 10**places > 0.99), 8)
    return FuncFormatter(lambda value, _: figure(value, places))
