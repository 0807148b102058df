"""A comparison of two versions, or of a version and a draft, focused on one figure."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any

from fastapi import Depends

from motoka.analysis.comparison import MEASURES, Comparison
from motoka.assumptions.diff import InputChange
from motoka.assumptions.parts.regional import NATION_CODE
from motoka.common.tabular import DECIMALS, columns_of
from motoka.forecast.tables.registry import TABLES
from motoka.web.charts import Bar, BarChart, Chart, Line, LineChart, points
from motoka.web.forms import Number, Text
from motoka.web.views import pick
from motoka.web.views.changed_inputs import added_areas, drawn_series
from motoka.web.wording import VANS, label, places_for, signed

INPUTS_SHOWN = 300
MOVERS_SHOWN = 10
CAUSE_PREFIX = "due_to_"
UNITS = {column.name: str(column.unit) for name in MEASURES for column in columns_of(TABLES[name].row)}


@dataclass(frozen=True)
class Focus:
    """Which figure to explain. Its fields are a page's query parameters."""

    scenario: Text = None
    area: Text = None
    measure: Text = None
    year: Number = None


FocusDep = Annotated[Focus, Depends()]


class Changes:
    def __init__(self, comparison: Comparison, focus: Focus, before: str, after: str) -> None:
        """`before` and `after` name the two sides. They may have no figure in common."""
        if comparison.from_scenario != comparison.scenario:
            before, after = f"{before} ({comparison.from_scenario})", f"{after} ({comparison.scenario})"
        self.comparison, self.before, self.after = comparison, before, after
        self.source = f"Motoka: {before.lower()} compared with {after.lower()}, {comparison.scenario} scenario."
        self.series = drawn_series(comparison, before, after, self.source)
        drawn = {series.field for series in comparison.series} if len(self.series) == len(comparison.series) else ()
        self.other_inputs = [change for change in comparison.inputs if change.field not in drawn]
        self.inputs = self.other_inputs[:INPUTS_SHOWN]
        self.added = added_areas(comparison)
        self.areas = comparison.areas
        self.measures = comparison.changes.distinct("measure")
        self.years = sorted(comparison.changes.distinct("year"))
        self.any_figure_moved = bool((comparison.figures["value"] != comparison.figures["before"]).any())
        self.area = (focus.area or NATION_CODE).upper()
        self.measure = focus.measure or ("cars" if "cars" in self.measures else "cars_per_capita")
        self.year = focus.year or max(self.years, default=None)
        if self.areas:
            pick(self.areas, self.area, "area")
            pick(dict.fromkeys(self.measures), self.measure, "measure")
            pick(dict.fromkeys(self.years), self.year, "year")
        self._rows = comparison.changes_in({"area_code": [self.area]}).records()

    @property
    def query(self) -> dict[str, Any]:
        """The focus, as a page's query."""
        return {"scenario": self.comparison.scenario, "area": self.area, "measure": self.measure, "year": self.year}

    @property
    def most_changed(self) -> str | None:
        """The table with the most changes, of those that are not drawn."""
        counts = Counter(map(_table_of, self.other_inputs))
        return counts.most_common(1)[0][0] if counts else None

    @property
    def summary(self) -> list[dict[str, Any]]:
        """Every measure of the chosen area and year."""
        return [
            row
            | {
                "unit": _unit(row["measure"]),
                "places": places_of([row["before"], row["after"]], row["change"]),
                "is_ownership": row["measure"] in MEASURES["national"],
            }
            for row in self._rows
            if row["year"] == self.year
        ]

    @cached_property
    def movers(self) -> list[dict[str, Any]]:
        """The areas whose chosen figure moved most, in proportion. The nation's may not have moved at all."""
        figures = self.comparison.figures
        chosen = figures[
            (figures["measure"] == self.measure) & (figures["year"] == self.year) & (figures["before"] > 0)
        ]
        change_pct = 100 * (chosen["value"] / chosen["before"] - 1)
        largest = change_pct[change_pct != 0].abs().nlargest(MOVERS_SHOWN).index
        rows = chosen.assign(change_pct=change_pct).loc[largest].to_dict("records")
        return [{str(name): cell for name, cell in row.items()} for row in rows] if len(rows) > 1 else []

    @cached_property
    def charts(self) -> dict[str, Chart]:
        """The changed series; `paths` where the area has the measure; and `why` where the figure has moved."""
        charts: dict[str, Chart] = {series.name: series.chart for series in self.series}
        path = [row for row in self._rows if row["measure"] == self.measure]
        if not path:
            return charts
        subject, unit = f"{label(self.measure)}, {self.areas[self.area]}", _unit(self.measure)
        lines = Line(self.before, points(path, "before"), "other"), Line(self.after, points(path, "after"), "main")
        charts["paths"] = LineChart(subject, unit, lines, source=self.source)
        row = next((row for row in path if row["year"] == self.year), None)
        if row and any(part for _, part in causes_of(row)):
            unit = "percentage points" if unit == "%" else unit
            charts["why"] = BarChart(f"Why it changed: {subject}, {self.year}", unit, _bars(row), self.source)
        return charts


def _table_of(change: InputChange) -> str:
    return ".".join(change.field.split(".")[:2])


def _unit(measure: str) -> str:
    return UNITS[measure.removeprefix(VANS)]


def places_of(levels: list[Any], change: float | None) -> int:
    """Enough decimal places to show the levels, and the change however small."""
    places = places_for(levels)
    while isinstance(change, float) and 0 < abs(change) < 10 ** (1 - places) and places < DECIMALS:
        places += 1
    return places


def causes_of(row: dict[str, Any]) -> list[tuple[str, Any]]:
    """Each cause of a row's change in words, with its part."""
    return [
        (label(name.removeprefix(CAUSE_PREFIX)), part) for name, part in row.items() if name.startswith(CAUSE_PREFIX)
    ]


def _bars(row: dict[str, Any]) -> tuple[Bar, ...]:
    places = places_of([row["before"], row["after"]], row["change"])
    causes = (Bar(cause, part, signed(part, places), "up" if part > 0 else "down") for cause, part in causes_of(row))
    return (*causes, Bar("Total", row["change"], signed(row["change"], places), "main"))
