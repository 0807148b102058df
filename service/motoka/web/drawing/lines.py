"""Line charts, with each line named at its end."""

import itertools
from typing import Any

from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from motoka.web.charts import Line, LineChart
from motoka.web.drawing.style import GREY, INK, MUTED, SIDES, TEAL, EdgeLabel, Frame, label_edge, tick_labels

# Each is dark enough to be read as text. Names at the ends mean that no reader has to tell them apart.
COLOURS = ("#b8500f", "#6a4c9c", "#2f6fb7", "#a3306b", "#5c7a1a", "#8a6500", "#7a3b2e", "#3d4a8a", "#c22f2f")
LINES: dict[str, dict[str, Any]] = {
    "observed": {"color": INK, "linewidth": 2, "zorder": 4},
    "census": {"color": INK, "linewidth": 1, "dashes": (1, 2), "marker": "o", "markersize": 6, "zorder": 6},
    "main": {"color": TEAL, "linewidth": 3, "zorder": 5},
    "other": {"linewidth": 1.6, "zorder": 3},
    "marked": {"color": COLOURS[0], "linewidth": 1.6, "marker": "D", "markersize": 6, "zorder": 6},
    "reference": {"color": MUTED, "linewidth": 1.2, "dashes": (4, 3)},
    "crowd": {"color": GREY, "linewidth": 1},
}


def draw_lines(frame: Frame, chart: LineChart) -> None:
    """Draw the lines, any band, and their labels."""
    axes = frame.axes(*SIDES[frame.size], 28 if chart.x_label == "Year" else 48, 14)
    colours, labels, crowd = itertools.cycle(COLOURS), [], []
    for line in (line for line in chart.lines if line.points):
        style = _marks(line, chart) | LINES[line.style]
        # The main line takes its turn too, so that the others keep their colours whichever is chosen.
        turn = next(colours) if line.style in ("main", "other") else None
        colour = style.setdefault("color", turn)
        axes.plot(*zip(*line.points, strict=True), clip_on=False, **style)
        if line.style == "crowd":
            crowd.append(line.points[-1][1])
        elif line.points[-1][0] >= chart.xs[-1] - len(chart.xs) // 10:
            labels.append(EdgeLabel(line.label, line.points[-1][1], colour, bold=line.style == "main"))
        else:
            _label_within(axes, line, colour)
    if crowd:
        labels.append(EdgeLabel(chart.crowd_label, max(crowd), MUTED))
    if band := chart.band:
        (years, low), (_, high) = zip(*band.low, strict=True), zip(*band.high, strict=True)
        axes.fill_between(years, low, high, color=TEAL, alpha=0.13, linewidth=0)
        labels.append(EdgeLabel(band.label, low[-1], MUTED))
    if chart.base_year:
        axes.axvline(chart.base_year, color=GREY, linewidth=0.8)
        place = (chart.base_year, 0), (6, 8), ("data", "axes fraction"), "offset points"
        axes.annotate("Forecast", *place, color=MUTED)
    _scale(frame, axes, chart)
    label_edge(frame, axes, labels)


def _marks(line: Line, chart: LineChart) -> dict[str, Any]:
    """Dots for a lone point, and for the censuses of a line that runs on into the forecast."""
    base_year = chart.base_year or 0
    if line.points[0][0] < base_year < line.points[-1][0]:
        return {"marker": "o", "markersize": 6, "markevery": [year <= base_year for year, _ in line.points]}
    return {"marker": "o"} if len(line.points) == 1 else {}


def _label_within(axes: Axes, line: Line, colour: str) -> None:
    """A line that stops short of the edge is named above its middle, on the side that it slopes away from."""
    middle = line.points[len(line.points) // 2]
    side = "right" if line.points[-1][1] >= line.points[0][1] and len(line.points) > 2 else "left"
    offset = (-8 if side == "right" else 8, 14)
    axes.annotate(line.label, middle, offset, textcoords="offset points", ha=side, color=colour, zorder=7)


def _scale(frame: Frame, axes: Axes, chart: LineChart) -> None:
    if chart.x_label != "Year":
        axes.set_xlabel(chart.x_label)
    # Half a step at each end puts every step in the middle of an equal strip, where the page shows its figures.
    axes.set_xlim(chart.xs[0] - 0.5, chart.xs[-1] + 0.5)
    steps = [1, 2, 5, 10]
    axes.xaxis.set_major_locator(MaxNLocator(10 if frame.is_wide else 5, integer=True, steps=steps, min_n_ticks=1))
    axes.xaxis.set_major_formatter("{x:.0f}")
    axes.grid(axis="y")
    axes.yaxis.set_major_locator(MaxNLocator(7, steps=steps))
    axes.margins(y=0)
    if chart.from_zero:
        axes.set_ylim(bottom=0)
    # Setting the ticks stretches the axis to the outermost, so that no line runs past the last label.
    ticks = axes.get_yticks()
    axes.set_yticks(ticks)
    axes.yaxis.set_major_formatter(tick_labels(ticks, short=not frame.is_wide or max(abs(ticks)) >= 1e7))
