"""One measure of one area, in every scenario."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from motoka.assumptions.parts.regional import NATION_CODE, NATION_NAME
from motoka.common.tabular import Column, Tabular
from motoka.store.catalogue import Version
from motoka.store.version_store import VersionStore
from motoka.web.charts import Line, LineChart, ShadedRange, points
from motoka.web.grid import Grid, figure_column, text_column
from motoka.web.views import pick
from motoka.web.views.topics import TOPICS, Area, areas_of, topics_of
from motoka.web.wording import label

RATE = "cars_per_capita"
# These are drawn around cars per person, not chosen for themselves.
COMPANIONS = ("saturation", "cars_per_capita_p")


@dataclass(frozen=True)
class Forecast:
    version_store: VersionStore
    version: Version
    topic: str
    areas: dict[str, Area]
    area: Area
    measures: dict[str, Column]
    measure: Column
    scenario: str

    @classmethod
    def of(
        cls,
        version_store: VersionStore,
        version: Version,
        topic: str,
        area: str | None,
        measure: str | None,
        scenario: str | None,
    ) -> "Forecast":
        areas, scenario = areas_of(version_store, version, topic), version.scenario(scenario)
        given = _given_measures(areas[NATION_CODE].table(version_store, version, scenario))
        measures = {column.name: column for column in given if not column.name.startswith(COMPANIONS)}
        chosen = pick(measures, measure or TOPICS[topic].default_measure, "measure")
        return cls(
            version_store,
            version,
            topic,
            areas,
            pick(areas, (area or NATION_CODE).upper(), "area"),
            measures,
            chosen,
            scenario,
        )

    @cached_property
    def tables(self) -> dict[str, Tabular]:
        """By scenario."""
        return {name: self.area.table(self.version_store, self.version, name) for name in self.version.scenarios}

    @property
    def selectors(self) -> dict[str, Any]:
        """The API's, pinned to this version."""
        return {"set": self.version.set_name, "version": self.version.version, "scenario": self.scenario}

    @property
    def query(self) -> dict[str, Any]:
        return self.selectors | {"topic": self.topic, "area": self.area.code}

    @property
    def tabs(self) -> list[tuple[str, str, str | None]]:
        """Each topic's name and label, and this area if the topic has it."""
        code = self.area.code
        return [
            (name, topic.label, code if code in areas_of(self.version_store, self.version, name) else None)
            for name, topic in topics_of(self.version).items()
        ]

    @cached_property
    def chart(self) -> LineChart | None:
        """None where the area lacks a measure that the nation has."""
        name, version = self.measure.name, self.version
        rows = self.tables[self.scenario].records()
        if not points(rows, name):
            return None
        lines = [
            Line(scenario.capitalize(), points(table.records(), name), "main" if scenario == self.scenario else "other")
            for scenario, table in self.tables.items()
        ]
        band, history = None, self._history()
        if name == RATE:
            lines += self._references(rows)
            if low := points(rows, f"{RATE}_p05"):
                band = ShadedRange("5\N{EN DASH}95% band", low, points(rows, f"{RATE}_p95"))
        title, unit = f"{label(name)}, {self.area.name}", str(self.measure.unit)
        return LineChart(title, unit, (*history, *lines), band, version.base_year if history else None)

    def _history(self) -> list[Line]:
        if self.measure.name != RATE or self.area.code != NATION_CODE or "model_fit" not in self.version.tables:
            return []
        rows = self.version_store.table(self.version, "model_fit", self.scenario).records()
        return [Line("Observed", points(rows, "observed"), "observed")]

    def _references(self, rows: list[dict[str, Any]]) -> Iterator[Line]:
        if self.area.code == NATION_CODE:
            yield Line("Saturation", points(rows, "saturation"), "reference")
        else:
            nation = self.version_store.table(self.version, "national", self.scenario).records()
            yield Line(NATION_NAME, points(nation, RATE), "reference")

    @property
    def headline(self) -> dict[str, Any]:
        """The chart's first and last figures, and the spread at its end."""
        assert self.chart is not None
        path = points(self.tables[self.scenario].records(), self.measure.name)
        (first_year, first), (last_year, last) = path[0], path[-1]
        ends = [line.points[-1][1] for line in self.chart.lines if line.style in ("main", "other") and line.points]
        band, is_share = self.chart.band, "%" in self.chart.unit
        return {
            "first_year": first_year,
            "first": first,
            "last_year": last_year,
            "last": last,
            "change_pct": 100 * (last / first - 1) if first and not is_share else None,
            "scenarios": (min(ends), max(ends)) if len(ends) > 1 else None,
            "band": (band.low[-1][1], band.high[-1][1]) if band else None,
        }


def yearly_grid(table: Tabular) -> Grid:
    """Every measure that a table of one area gives."""
    rows = table.records()
    columns = [figure_column(label(c.name), [row[c.name] for row in rows], c.unit) for c in _given_measures(table)]
    return [text_column("Year", [row["year"] for row in rows]), *columns]


def _given_measures(table: Tabular) -> list[Column]:
    return [column for column in table.columns if column.unit and table.distinct(column.name) != [None]]
