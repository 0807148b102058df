"""Bar charts, and columns split into shares."""

import textwrap

import numpy as np
from matplotlib.ticker import MaxNLocator

from motoka.web.charts import BarChart, StackChart
from motoka.web.drawing.style import GREY, MUTED, SIDES, TEAL, EdgeLabel, Frame, label_edge, tick_labels

BARS = {"main": TEAL, "up": "#2f6fb7", "down": "#b8500f", "plain": GREY}
# For each layer, its fill and a darker shade for its label.
LAYERS = (("#d9822b", "#a34a0d"), ("#bfdfe0", MUTED), ("#4d9ea4", TEAL), ("#0f4a52", "#0f2f36"))
COLUMNS_OUTLINED = 60


def draw_bars(frame: Frame, chart: BarChart) -> None:
    """Draw each bar between its label and its figure."""
    labels = [textwrap.shorten(bar.label, 48, placeholder="…") for bar in chart.bars]
    left = 20 + 7.2 * max(map(len, labels)) if frame.is_wide else 14
    axes = frame.axes(left, 90 if frame.is_wide else 14, 28, 4)
    rows = np.arange(len(labels))
    drop, thickness = (0, 0.62) if frame.is_wide else (0.2, 0.4)
    axes.barh(rows + drop, [bar.value for bar in chart.bars], thickness, color=[BARS[bar.style] for bar in chart.bars])
    # Labels and figures stand clear of the bars: beside them, or on a phone above them.
    sides = ((-0.015, "right"), (1.015, "left")) if frame.is_wide else ((0, "left"), (1, "right"))
    for row, bar, label in zip(rows, chart.bars, labels, strict=True):
        style = {"va": "center", "weight": "bold" if bar.style == "main" else "normal"}
        for text, (x, side) in zip((label, bar.text), sides, strict=True):
            axes.text(x, row - drop, text, style, transform=axes.get_yaxis_transform(), ha=side)
    axes.set_yticks([])
    axes.set_ylim(len(labels) - 0.4, -0.6)
    if frame.is_wide:
        axes.axvline(0, color=MUTED, linewidth=0.8)
        axes.grid(axis="x")
    axes.xaxis.set_major_locator(MaxNLocator(7 if frame.is_wide else 4, steps=[1, 2, 5, 10]))
    axes.xaxis.set_major_formatter(tick_labels(axes.get_xticks(), short=not frame.is_wide))


def draw_stack(frame: Frame, chart: StackChart) -> None:
    """Draw the columns, naming those that are wide enough."""
    axes = frame.axes(*SIDES[frame.size], 48, 14)
    counts = np.array([counts for _, counts in chart.columns], dtype=float)
    totals = counts.sum(axis=1)
    edges = np.concatenate([[0], totals.cumsum()]) / totals.sum()
    levels = np.column_stack([np.zeros(len(totals)), 100 * counts.cumsum(axis=1) / totals[:, None]])
    labels = []
    for layer, (name, (fill, ink)) in enumerate(zip(chart.layers, LAYERS, strict=True)):
        axes.stairs(levels[:, layer + 1], edges, baseline=levels[:, layer], fill=True, color=fill)
        labels.append(EdgeLabel(name, levels[-1, layer : layer + 2].mean(), ink, bold=True))
    if len(totals) <= COLUMNS_OUTLINED:
        axes.vlines(edges[1:-1], 0, 100, color="white", linewidth=1)
    characters_across = 90 if frame.is_wide else 30
    named = [
        ((left + right) / 2, name)
        for (name, _), left, right in zip(chart.columns, edges, edges[1:], strict=False)
        if name and (right - left) * characters_across > len(name)
    ]
    axes.set_xticks([middle for middle, _ in named], [name for _, name in named])
    axes.set(xlim=(0, 1), ylim=(0, 100), xlabel=chart.x_label, yticks=range(0, 101, 25))
    axes.yaxis.set_major_formatter("{x:.0f}%")
    label_edge(frame, axes, labels)
