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
BAND_LABEL = "5\N{EN DASH}95% band"


def points(rows: Iterable[Mapping[str, Any]], measure: str, x: str = "year") -> Points:
    """The rows that have a figure for `measure`, in order of `x`."""
    return tuple(sorted((row[x], row[measure]) for row in rows if row.get(measure) is not None))


@dataclass(frozen=True)
class Line:
    label: str
    points: Points
    style: Literal["observed", "census", "main", "other", "marked", "reference", "crowd"]


@dataclass(frozen=True)
class ShadedRange:
    label: str
    low: Points
    high: Points


def band_of(rows: list[dict[str, Any]], measure: str) -> ShadedRange | None:
    """The band of a measure, where the rows have one."""
    low = points(rows, f"{measure}_p05")
    return ShadedRange(BAND_LABEL, low, points(rows, f"{measure}_p95")) if low else None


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
    """The one label for all the `crowd` lines."""
    source: str = ""

    def shape(self, size: Size) -> tuple[int, int]:
        """Width and height."""
        return WIDTHS[size], 420 if size == "wide" else 340

    @property
    def xs(self) -> range:
        """Every step from the first point to the last."""
        xs = [x for line in self.lines for x, _ in line.points]
        return range(min(xs), max(xs) + 1)

    @property
    def places(self) -> int:
        """Decimal places that suit every line."""
        return places_for(value for line in self.lines for _, value in line.points)

    @property
    def alt(self) -> str:
        """The chart in words."""
        spans = [
            f"{line.label}: {self._point(line.points[0])} to {self._point(line.points[-1])}."
            for line in self.lines
            if line.points and line.style != "crowd"
        ]
        return " ".join([f"Line chart. {self.title}, in {self.unit}.", *spans])

    def _point(self, point: tuple[int, float]) -> str:
        when = f"in {point[0]}" if self.x_label == "Year" else f"({self.x_label.lower()}: {point[0]})"
        return f"{figure(point[1], self.places)} {when}"

    @property
    def _series(self) -> list[tuple[str, dict[int, float]]]:
        series = [(line.label, dict(line.points)) for line in self.lines if line.points]
        if self.band:
            series += [("5th percentile", dict(self.band.low)), ("95th percentile", dict(self.band.high))]
        return series

    @property
    def grid(self) -> Grid:
        """The chart as a table."""
        series, places = self._series, self.places
        xs = sorted({x for _, values in series for x in values})
        columns = [figure_column(name, [values.get(x) for x in xs], places=places) for name, values in series]
        return [text_column(self.x_label, xs), *columns]

    @property
    def readings(self) -> list[tuple[int, list[tuple[str, str]]]]:
        """For each step along the axis, the labels and figures to show under the pointer, the highest first."""
        series, places = self._series, self.places
        at = {x: sorted(((values[x], name) for name, values in series if x in values), reverse=True) for x in self.xs}
        return [(x, [(name, figure(value, places)) for value, name in found]) for x, found in at.items()]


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
    source: str = ""

    def shape(self, size: Size) -> tuple[int, int]:
        """Width and height. On a phone, each bar's label takes a line above it."""
        return WIDTHS[size], 36 + (32 if size == "wide" else 42) * len(self.bars)

    @property
    def alt(self) -> str:
        """The chart in words."""
        return " ".join([f"Bar chart. {self.title}, in {self.unit}.", *(f"{b.label}: {b.text}." for b in self.bars)])


@dataclass(frozen=True)
class StackChart:
    """Columns side by side, each as wide as its total and split into shares of it."""

    title: str
    unit: str
    layers: tuple[str, ...]
    """From the bottom."""
    columns: tuple[tuple[str, tuple[float, ...]], ...]
    """Each column's label, and its count in each layer. No column is empty."""
    x_label: str
    source: str = ""

    def shape(self, size: Size) -> tuple[int, int]:
        """Width and height."""
        return WIDTHS[size], 380 if size == "wide" else 320

    @property
    def alt(self) -> str:
        """The chart in words."""
        shares = [[100 * count / sum(counts) for count in counts] for _, counts in self.columns]
        spans = zip(self.layers, zip(*shares, strict=True), strict=True)
        ranges = [f"{layer}: from {min(values):.0f}% to {max(values):.0f}%." for layer, values in spans]
        return " ".join([f"Stacked chart. {self.title}.", *ranges])


@dataclass(frozen=True)
class Circle:
    label: str
    latitude: float
    longitude: float
    population: int
    value: float


@dataclass(frozen=True)
class MapChart:
    """Circles whose area is their population and whose colour is their value."""

    title: str
    unit: str
    circles: tuple[Circle, ...]
    source: str = ""

    def shape(self, size: Size) -> tuple[int, int]:
        """Width and height."""
        return (560, 740) if size == "wide" else (WIDTHS[size], 460)

    @property
    def alt(self) -> str:
        """The map in words."""
        ranked = sorted(self.circles, key=lambda circle: circle.value)
        ends = (f"{figure(circle.value)} in {circle.label}" for circle in (ranked[0], ranked[-1]))
        return f"Map. {self.title}, in {self.unit}. From {' to '.join(ends)}."


Chart = LineChart | BarChart | StackChart | MapChart
