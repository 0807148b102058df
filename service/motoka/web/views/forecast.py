"""One measure of one area in every scenario, or of several areas in one."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any

from fastapi import Query

from motoka.assumptions.parts.regional import NATION_CODE, NATION_NAME
from motoka.common.limits import MAX_AREAS_CHARTED
from motoka.common.tabular import Tabular
from motoka.errors import InvalidInputError
from motoka.store.catalogue import Version
from motoka.store.version_store import VersionStore
from motoka.web.charts import Line, LineChart, band_of, points
from motoka.web.forms import Text
from motoka.web.grid import given_measures
from motoka.web.views import pick
from motoka.web.views.topics import TOPICS, Area, areas_of
from motoka.web.wording import credit, label, scenario_name

RATE = "cars_per_capita"
RATES = (RATE, "vehicles_per_household")
"""An area's can be drawn beside the nation's."""
BOUNDS = ("_p05", "_p95", "_lower", "_upper")
"""A measure with such an ending is drawn around another, and is not chosen for itself."""


@dataclass(frozen=True)
class Choice:
    """What to draw. Its fields are a page's query parameters."""

    topic: str = "ownership"
    area: Text = None
    measure: Text = None
    scenario: Text = None
    compare: Annotated[tuple[str, ...], Query()] = ()


class Forecast:
    def __init__(self, version_store: VersionStore, version: Version, choice: Choice) -> None:
        self._store, self.version, self.topic = version_store, version, choice.topic
        self.scenario = version.scenario(choice.scenario)
        self.areas = areas_of(version_store, version, choice.topic)
        self.area = pick(self.areas, (choice.area or NATION_CODE).upper(), "area")
        codes = dict.fromkeys(code.upper() for code in choice.compare)
        self.others = [pick(self.areas, code, "area") for code in codes if code != self.area.code]
        if len(self.others) >= MAX_AREAS_CHARTED:
            raise InvalidInputError(f"A chart can show up to {MAX_AREAS_CHARTED} areas at once.", field="compare")
        given = (column for area in (self.areas[NATION_CODE], self.area) for column in given_measures(self._of(area)))
        self.measures = {column.name: column for column in given if not column.name.endswith(BOUNDS)}
        self.measure = pick(self.measures, choice.measure or TOPICS[self.topic].default_measure, "measure")

    def _of(self, area: Area, scenario: str | None = None) -> Tabular:
        return area.table(self._store, self.version, scenario or self.scenario)

    @cached_property
    def table(self) -> Tabular:
        """The chosen area and scenario, in every year that is served."""
        return self._of(self.area)

    @property
    def selectors(self) -> dict[str, Any]:
        """The API's, pinned to this version."""
        return {"set": self.version.set_name, "version": self.version.version, "scenario": self.scenario}

    @property
    def query(self) -> dict[str, Any]:
        """This page's, pinned to this version."""
        chosen = {"topic": self.topic, "area": self.area.code, "measure": self.measure.name}
        return self.selectors | chosen | {"compare": [area.code for area in self.others]}

    @cached_property
    def chart(self) -> LineChart | None:
        """None where the area lacks a measure that the nation has."""
        name, version, rows = self.measure.name, self.version, self.table.records()
        if not points(rows, name):
            return None
        if self.others:
            title, band = f"{label(name)}, {scenario_name(self.scenario)} scenario", None
            lines = [
                Line(area.short_name, points(self._of(area).records(), name), "main" if area == self.area else "other")
                for area in (self.area, *self.others)
            ]
        else:
            title, band = f"{label(name)}, {self.area.name}", band_of(self._ahead(self.table), name)
            lines = [*self._past(rows), *self._scenarios(), *self._references(rows)]
        has_past = any(line.points and line.points[0][0] < version.base_year for line in lines)
        base_year = version.base_year if has_past else None
        return LineChart(title, str(self.measure.unit), tuple(lines), band, base_year, source=credit(version))

    def _ahead(self, table: Tabular) -> list[dict[str, Any]]:
        return table.where({"year": self.version.years}).records()

    def _scenarios(self) -> Iterator[Line]:
        for scenario in self.version.scenarios:
            path = points(self._ahead(self._of(self.area, scenario)), self.measure.name)
            yield Line(scenario_name(scenario), path, "main" if scenario == self.scenario else "other")

    def _past(self, rows: list[dict[str, Any]]) -> Iterator[Line]:
        if self.measure.name == RATE and self.area.code == NATION_CODE and "model_fit" in self.version.tables:
            fit = self._store.table(self.version, "model_fit", self.scenario).records()
            yield Line("Observed", points(fit, "observed"), "observed")
        elif len(census := points((r for r in rows if r["year"] <= self.version.base_year), self.measure.name)) > 1:
            yield Line("Census years", census, "census")

    def _references(self, rows: list[dict[str, Any]]) -> Iterator[Line]:
        if self.area.code != NATION_CODE and self.measure.name in RATES:
            nation = self._ahead(self._of(self.areas[NATION_CODE]))
            yield Line(NATION_NAME, points(nation, self.measure.name), "reference")
        elif self.measure.name == RATE:
            yield Line(f"Saturation in {scenario_name(self.scenario)}", points(rows, "saturation"), "reference")

    def headline(self, years: list[int] | None) -> dict[str, Any] | None:
        """The figures in the first and last of the years asked for, and the spread in the last.

        A single year is set beside the base year. None if those years have no figure.
        """
        name, base_year = self.measure.name, self.version.base_year
        rows = {row["year"]: row for row in self.table.records() if row.get(name) is not None}
        shown = [year for year in years or self.version.years if year in rows]
        if not shown:
            return None
        ends = [*shown, base_year] if len(shown) == 1 and base_year in rows else shown
        first, last = rows[min(ends)], rows[max(ends)]
        scenarios = [value for line in self._scenarios() for year, value in line.points if year == last["year"]]
        band, is_share = (last.get(f"{name}_p05"), last.get(f"{name}_p95")), "%" in str(self.measure.unit)
        return {
            "first_year": first["year"],
            "first": first[name],
            "last_year": last["year"],
            "last": last[name],
            "change_pct": 100 * (last[name] / first[name] - 1) if first[name] and not is_share else None,
            "scenarios": (min(scenarios), max(scenarios)) if len(set(scenarios)) > 1 else None,
            "band": band if band[0] != band[1] else None,
        }
