"""One figure for every district, as a map and a ranking."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from motoka.store.catalogue import Version
from motoka.store.version_store import VersionStore
from motoka.web.charts import Bar, BarChart, Chart, Circle, MapChart
from motoka.web.forms import Number, Text
from motoka.web.views import pick, usual_year
from motoka.web.wording import credit, figure, label, places_for, scenario_name

Row = dict[str, Any]
RANKED_AT_EACH_END = 10


@dataclass(frozen=True)
class Shading:
    """A figure that means the same in a large district as in a small one."""

    label: str
    unit: str
    measure: str
    """The column that it comes from, which Explore can draw over time."""
    value: Callable[[Row, Row], float]
    """From a district's row in the chosen year, and its row in the base year."""


def _rate(measure: str, unit: str) -> Shading:
    return Shading(label(measure), unit, measure, lambda row, _: float(row[measure]))


def _share(measure: str) -> Shading:
    return Shading(label(measure), "% of households", measure, lambda row, _: 100 * row[measure] / row["households"])


def _growth(measure: str) -> Shading:
    unit = "% since the base year"
    return Shading(f"Growth in {measure}", unit, measure, lambda row, base: 100 * (row[measure] / base[measure] - 1))


SHADINGS = {
    shading.measure: shading
    for shading in (
        _rate("cars_per_capita", "cars/person"),
        _rate("vehicles_per_household", "vehicles/household"),
        *map(_share, ("households_0", "households_3_plus")),
        *map(_growth, ("cars", "households", "population")),
    )
}


@dataclass(frozen=True)
class MapChoice:
    """What to draw. Its fields are a page's query parameters."""

    measure: Text = None
    year: Number = None
    scenario: Text = None


class Districts:
    def __init__(self, version_store: VersionStore, version: Version, choice: MapChoice) -> None:
        self.version, self.scenario = version, version.scenario(choice.scenario)
        self.shading = pick(SHADINGS, choice.measure or "cars_per_capita", "measure")
        self.year = choice.year or usual_year(version)
        pick(dict.fromkeys(version.years), self.year, "year")
        table = version_store.table(version, "districts", self.scenario)
        base = {row["area_code"]: row for row in table.where({"year": [version.base_year]}).records()}
        rows = [
            row | {"value": self.shading.value(row, base[row["area_code"]])}
            for row in table.where({"year": [self.year]}).records()
            if row["households"] and base[row["area_code"]][self.shading.measure]
        ]
        self.ranking: list[dict[str, Any]] = sorted(rows, key=lambda row: -row["value"])
        self.places = places_for(row["value"] for row in rows)
        regional = version_store.document(version).regional
        centres = regional.district_centres.rows if regional and regional.district_centres else []
        self._centres = {centre.district_code: centre for centre in centres}

    @property
    def query(self) -> dict[str, Any]:
        """This page's, pinned to this version."""
        pinned = {"set": self.version.set_name, "version": self.version.version, "scenario": self.scenario}
        return pinned | {"measure": self.shading.measure, "year": self.year}

    @property
    def unplaced(self) -> list[str]:
        """The districts that the version gives no centre for."""
        return [row["area_name"] for row in self.ranking if row["area_code"] not in self._centres]

    @cached_property
    def chart(self) -> Chart:
        """A map; or, for a version with no centres, the highest and lowest districts as bars."""
        title = f"{self.shading.label} in {self.year}, {scenario_name(self.scenario)} scenario"
        circles = tuple(
            Circle(row["area_name"], centre.latitude, centre.longitude, row["population"], row["value"])
            for row in self.ranking
            if (centre := self._centres.get(row["area_code"]))
        )
        if circles:
            return MapChart(title, self.shading.unit, circles, credit(self.version))
        highest, lowest = self.ranking[:RANKED_AT_EACH_END], self.ranking[RANKED_AT_EACH_END:][-RANKED_AT_EACH_END:]
        bars = tuple(
            Bar(row["area_name"], row["value"], figure(row["value"], self.places), "up" if row in highest else "plain")
            for row in (*highest, *lowest)
        )
        return BarChart(f"{title}: highest and lowest", self.shading.unit, bars, credit(self.version))
