"""A map made of circles alone. New Zealand's districts trace its shape well enough to need no coastline."""

import re

import numpy as np
from matplotlib.colors import LinearSegmentedColormap, Normalize
from matplotlib.ticker import MaxNLocator

from motoka.web.charts import MapChart
from motoka.web.drawing.style import GREY, MUTED, Frame, tick_labels

SHADES = LinearSegmentedColormap.from_list("shades", ["#fdf3c4", "#9fd3b4", "#3b9aa3", "#1b5a86", "#16244f"])
LAND = "#eef2f2"
LARGEST_NAMED = 7
NAMES_APART_DEGREES = 0.55
# The Chatham Islands lie across the 180th meridian. They are drawn at this longitude, so as not to shrink the rest.
EASTERN_EDGE = 178.2


def draw_map(frame: Frame, chart: MapChart) -> None:
    """Draw the circles, the largest underneath, with a key to their colours."""
    circles = sorted(chart.circles, key=lambda circle: -circle.population)
    north, east, people, values = np.array([(c.latitude, c.longitude % 360, c.population, c.value) for c in circles]).T
    moved, east = east > 180, np.minimum(east, np.where(east > 180, EASTERN_EDGE, 180))
    axes = frame.axes(0, 0, 0, 0)
    axes.set_axis_off()
    axes.set_aspect(1 / np.cos(np.radians(north.mean())), adjustable="datalim")
    axes.margins(0.09, 0.05)
    # Pale discs run together into a hint of the two islands.
    axes.scatter(east[~moved], north[~moved], (frame.width * 0.125) ** 2, color=LAND, linewidths=0, clip_on=False)
    area_per_person = (frame.width * 0.15) ** 2 / people[0]
    smallest = (frame.width * 0.019) ** 2
    drawn = axes.scatter(
        east,
        north,
        np.maximum(people * area_per_person, smallest),
        values,
        cmap=SHADES,
        norm=Normalize(values.min(), values.max()),
        edgecolors=MUTED,
        linewidths=0.6,
    )

    named: list[float] = []
    for index, circle in enumerate(circles):
        is_clear = all(abs(north[index] - other) > NAMES_APART_DEGREES for other in named)
        if moved[index]:
            place = (east[index], north[index]), (10, -10), "data", "offset points"
            axes.annotate(f"{circle.label.split(' ')[0]}\n(moved west)", *place, ha="right", va="top", color=MUTED)
        elif len(named) < LARGEST_NAMED and is_clear and circle.population > people[0] / 20:
            named.append(north[index])
            # A name goes out to sea: west in the upper North Island, and east elsewhere.
            side = -1 if north[index] > -38.2 and east[index] < 175.6 else 1
            reach = np.sqrt(circle.population * area_per_person) / 2 + frame.width * (0.04 if side < 0 else 0.05)
            axes.annotate(
                re.sub(" (city|district)$", "", circle.label, flags=re.IGNORECASE),
                (east[index], north[index]),
                (side * reach, 14 if side > 0 and north[index] > -38.2 else -12),
                textcoords="offset points",
                ha="right" if side < 0 else "left",
                va="center",
                bbox={"facecolor": "white", "alpha": 0.6, "edgecolor": "none", "pad": 1},
                arrowprops={"arrowstyle": "-", "color": GREY, "shrinkB": np.sqrt(people[index] * area_per_person) / 2},
            )

    key = frame.axes(16, frame.width * 0.62, frame.height * 0.56 - 12, frame.height * 0.44)
    bar = frame.canvas.colorbar(drawn, key, orientation="horizontal", ticks=MaxNLocator(4, steps=[1, 2, 5, 10]))
    bar.formatter = tick_labels(bar.get_ticks())
    key.set_title(chart.unit, loc="left", color=MUTED, size="medium")
    key.spines["outline"].set_visible(False)
