"""A comparison of two versions, or of a version and a draft, focused on one figure."""

from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any

from fastapi import Depends

from motoka.analysis.comparison import MEASURES, Comparison
from motoka.assumptions.parts.regional import NATION_CODE
from motoka.common.tabular import columns_of
from motoka.forecast.tables.registry import TABLES
from motoka.web.charts import Bar, BarChart, Chart, Line, LineChart, points
from motoka.web.forms import Number, Text
from motoka.web.views import pick
from motoka.web.wording import VANS, label, places_for, signed

INPUTS_SHOWN = 300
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
        self.inputs = comparison.inputs[:INPUTS_SHOWN]
        self._rows = rows = comparison.changes.records()
        self.areas = {row["area_code"]: row["area_name"] for row in rows}
        self.measures = comparison.changes.distinct("measure")
        self.years = sorted(comparison.changes.distinct("year"))
        self.any_figure_moved = any(row["change"] for row in rows)
        self.area = (focus.area or NATION_CODE).upper()
        self.measure = focus.measure or ("cars" if "cars" in self.measures else "cars_per_capita")
        self.year = focus.year or max(self.years, default=None)
        if rows:
            pick(self.areas, self.area, "area")
            pick(dict.fromkeys(self.measures), self.measure, "measure")
            pick(dict.fromkeys(self.years), self.year, "year")

    @property
    def query(self) -> dict[str, Any]:
        return {"scenario": self.comparison.scenario, "area": self.area, "measure": self.measure, "year": self.year}

    @property
    def summary(self) -> list[dict[str, Any]]:
        """Every measure of the chosen area and year."""
        return [
            row
            | {
                "unit": _unit(row["measure"]),
                "places": _places(row),
                "is_ownership": row["measure"] in MEASURES["national"],
            }
            for row in self._rows
            if (row["area_code"], row["year"]) == (self.area, self.year)
        ]

    @cached_property
    def charts(self) -> dict[str, Chart]:
        """Empty where the area lacks the measure, and without `why` where the figure has not moved."""
        path = [row for row in self._rows if (row["area_code"], row["measure"]) == (self.area, self.measure)]
        if not path:
            return {}
        subject, unit = f"{label(self.measure)}, {self.areas[self.area]}", _unit(self.measure)
        lines = Line(self.before, points(path, "before"), "other"), Line(self.after, points(path, "after"), "main")
        charts: dict[str, Chart] = {"paths": LineChart(subject, unit, lines, source=self.source)}
        row = next((row for row in path if row["year"] == self.year), None)
        if row and any(row[name] for name in row if name.startswith(CAUSE_PREFIX)):
            unit = "percentage points" if unit == "%" else unit
            charts["why"] = BarChart(f"Why it changed: {subject}, {self.year}", unit, _bars(row), self.source)
        return charts


def _unit(measure: str) -> str:
    return UNITS[measure.removeprefix(VANS)]


def _places(row: dict[str, Any]) -> int:
    """Enough to show the level, and the change however small."""
    places = places_for([row["before"], row["after"]])
    while row["change"] and abs(row["change"]) < 10 ** (1 - places) and places < 6 and isinstance(row["change"], float):
        places += 1
    return places


def _bars(row: dict[str, Any]) -> tuple[Bar, ...]:
    places = _places(row)
    causes = (
        Bar(label(name.removeprefix(CAUSE_PREFIX)), part, signed(part, places), "up" if part > 0 else "down")
        for name, part in row.items()
        if name.startswith(CAUSE_PREFIX)
    )
    return (*causes, Bar("Total", row["change"], signed(row["change"], places), "main"))
