"""Charts as plain, hashable descriptions. Each gives its own text alternative, so the two cannot disagree."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from motoka.web.grid import Grid, figure_column, text_column
from motoka.web.wording import figure, places_for

Size = Literal["wide", "narrow"]
Points = tuple[tuple[int, float], ...]
# In points, which a page shows at about one to a pixel.
WIDTHS = {"wide": 1040, "narrow": 330}


def points(rows: Iterable[Mapping[str, Any]], measure: str, x: str = "year") -> Points:
    return tuple((row[x], row[measure]) for row in rows if row.get(measure) is not None)


@dataclass(frozen=True)
class Line:
    label: str
    points: Points
    style: Literal["observed", "main", "other", "reference", "crowd"]


@dataclass(frozen=True)
class ShadedRange:
    label: str
    low: Points
    high: Points


@dataclass(frozen=True)
class LineChart:
    title: str
    unit: str
    lines: tuple[Line, ...]
    band: ShadedRange | None = None
    base_year: int | None = None
    """Marked, where there is history before it."""
    x_label: str = "Year"
    from_zero: bool = False
    crowd_label: str = ""
    """The legend's one entry for all the `crowd` lines."""

    def shape(self, size: Size) -> tuple[int, int]:
        return WIDTHS[size], 400 if size == "wide" else 360

    @property
    def places(self) -> int:
        return places_for(value for line in self.lines for _, value in line.points)

    @property
    def alt(self) -> str:
        spans = [
            f"{line.label}: {self._point(line.points[0])} to {self._point(line.points[-1])}."
            for line in self.lines
            if line.points and line.style != "crowd"
        ]
        return " ".join([f"Line chart. {self.title}, in {self.unit}.", *spans])

    def _point(self, point: tuple[int, float]) -> str:
        when = f"in {point[0]}" if self.x_label == "Year" else f"at {point[0]} {self.x_label.lower()}"
        return f"{figure(point[1], self.places)} {when}"

    @property
    def grid(self) -> Grid:
        series = [(line.label, dict(line.points)) for line in self.lines if line.points]
        if self.band:
            series += [("5th percentile", dict(self.band.low)), ("95th percentile", dict(self.band.high))]
        xs = sorted({x for _, values in series for x in values})
        columns = [figure_column(name, [values.get(x) for x in xs], places=self.places) for name, values in series]
        return [text_column(self.x_label, xs), *columns]


@dataclass(frozen=True)
class Bar:
    label: str
    value: float
    text: str
    style: Literal["main", "up", "down", "plain"]


@dataclass(frozen=True)
class BarChart:
    title: str
    unit: str
    bars: tuple[Bar, ...]

    def shape(self, size: Size) -> tuple[int, int]:
        return WIDTHS[size], 36 + 32 * len(self.bars)

    @property
    def alt(self) -> str:
        return " ".join([f"Bar chart. {self.title}, in {self.unit}.", *(f"{b.label}: {b.text}." for b in self.bars)])


Chart = LineChart | BarChart
