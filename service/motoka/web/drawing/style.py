"""What all charts share: colours, type, the frame that they are drawn in, and labels at the right-hand edge."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter

from motoka.web.charts import Size
from motoka.web.wording import figure

INK, MUTED, RULE, GREY, TEAL = "#17252a", "#55646a", "#dfe5e7", "#a9b5b9", "#00666e"
FONT_SIZES = {"wide": 14, "narrow": 11}
# The space left and right of a plot, for figures and for labels. `.readings` in site.css must match the wide one.
SIDES = {"wide": (78, 182), "narrow": (40, 88)}
STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "motoka",
    "font.sans-serif": ["Arial", "Liberation Sans", "Helvetica", "DejaVu Sans"],
    "text.parse_math": False,
    "text.color": INK,
    "axes.labelcolor": MUTED,
    "axes.edgecolor": GREY,
    "axes.axisbelow": True,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.spines.left": False,
    "grid.color": RULE,
    "xtick.color": GREY,
    "xtick.labelcolor": MUTED,
    "ytick.color": MUTED,
    "ytick.left": False,
}


@dataclass(frozen=True)
class Frame:
    """The part of a canvas that a chart may fill. Lengths are in points."""

    canvas: Figure
    size: Size
    width: float
    height: float
    x: float = 0
    y: float = 0

    @property
    def is_wide(self) -> bool:
        """False on a phone."""
        return self.size == "wide"

    def axes(self, left: float, right: float, bottom: float, top: float) -> Axes:
        """Axes with these margins."""
        across, up = self.canvas.get_size_inches() * 72
        width, height = self.width - left - right, self.height - bottom - top
        return self.canvas.add_axes(((self.x + left) / across, (self.y + bottom) / up, width / across, height / up))


@dataclass(frozen=True)
class EdgeLabel:
    text: str
    value: float
    colour: str
    bold: bool = False


def label_edge(frame: Frame, axes: Axes, labels: Sequence[EdgeLabel]) -> None:
    """Write each label beside its value, moved as little as keeps it clear of the others, with a line back to it."""
    labels = sorted(labels, key=lambda label: label.value)
    (low, high), height = axes.get_ylim(), axes.bbox.height * 72 / frame.canvas.dpi
    wrapped = [textwrap.wrap(label.text, 22 if frame.is_wide else 12, max_lines=3, placeholder="…") for label in labels]
    wanted = [(label.value - low) / (high - low) * height for label in labels]
    places = spread(wanted, [FONT_SIZES[frame.size] * (1.1 * len(lines) + 0.2) for lines in wrapped], height)
    gap = 18 if frame.is_wide else 9
    for label, lines, at, place in zip(labels, wrapped, wanted, places, strict=True):
        end: dict[str, Any] = {"xy": (1, at / height), "xycoords": "axes fraction", "textcoords": "offset points"}
        style: dict[str, Any] = {"color": label.colour, "weight": "bold" if label.bold else "normal"}
        axes.annotate("\n".join(lines), xytext=(gap, place - at), va="center", linespacing=1.05, **end, **style)
        leader = {"arrowstyle": "-", "color": GREY, "linewidth": 0.7, "shrinkA": 0, "shrinkB": 3}
        axes.annotate("", xytext=(gap - 2, place - at), arrowprops=leader, **end)


def spread(wanted: Sequence[float], heights: Sequence[float], limit: float) -> list[float]:
    """Centres for boxes of these heights, in the same rising order, as near those wanted as fit from 0 to `limit`."""

    def bottom(stack: list[int]) -> float:
        total = sum(heights[box] for box in stack)
        return max(min(sum(wanted[box] for box in stack) / len(stack) - total / 2, limit - total), 0)

    stacks: list[list[int]] = []
    for index in range(len(wanted)):
        stacks.append([index])
        while len(stacks) > 1 and bottom(stacks[-2]) + sum(heights[box] for box in stacks[-2]) > bottom(stacks[-1]):
            stacks[-2:] = [stacks[-2] + stacks[-1]]
    return [
        bottom(stack) + sum(heights[below] for below in stack[:position]) + heights[box] / 2
        for stack in stacks
        for position, box in enumerate(stack)
    ]


def tick_labels(ticks: Any, short: bool = False) -> FuncFormatter:
    """With as few decimal places as tell the ticks apart. `short` writes thousands as k and millions as M."""
    largest = max(abs(tick) for tick in ticks) if short else 0
    scale, suffix = (1e6, "M") if largest >= 1e6 else (1e3, "k") if largest >= 1e4 else (1, "")
    step = float(ticks[1] - ticks[0]) / scale
    places = next((places for places in range(8) if step * 10**places > 0.99), 8)
    return FuncFormatter(lambda value, _: figure(value / scale, places) + (suffix if value else ""))
