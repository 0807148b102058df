"""The agreed inputs of the nation or of one model area."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from motoka.analysis.selection import RowSource
from motoka.assumptions.parts.regional import NATION_CODE, NATION_NAME
from motoka.common.tabular import Tabular
from motoka.forecast.tables import inputs
from motoka.store.catalogue import Version
from motoka.store.version_store import VersionStore
from motoka.web.charts import Line, LineChart, points
from motoka.web.forms import Number, Text
from motoka.web.grid import given_measures
from motoka.web.views import pick
from motoka.web.views.topics import Area, find_model_area
from motoka.web.wording import credit, label, scenario_name


@dataclass(frozen=True)
class InputChoice:
    """What to show. Its fields are a page's query parameters."""

    area: Text = None
    measure: Text = None
    scenario: Text = None
    index_year: Number = None


class Inputs:
    def __init__(self, version_store: VersionStore, version: Version, choice: InputChoice) -> None:
        self._store, self.version, self.scenario = version_store, version, version.scenario(choice.scenario)
        self.index_year = choice.index_year or version.base_year
        if (choice.area or NATION_CODE).upper() == NATION_CODE:
            self.area = Area(NATION_CODE, NATION_NAME, inputs.NATIONAL)
            self.source = RowSource(inputs.NATIONAL, index_year=self.index_year)
        else:
            model = find_model_area(version_store, version, str(choice.area))
            self.area = Area(model.code, model.name, inputs.MODEL_AREAS)
            self.source = RowSource(inputs.MODEL_AREAS, model.code, index_year=self.index_year)
        self.table = self._of(self.scenario)
        self.measures = {column.name: column for column in given_measures(self.table)}
        usual = "gdp_per_capita_index" if "gdp_per_capita_index" in self.measures else next(iter(self.measures))
        self.measure = pick(self.measures, choice.measure or usual, "measure")

    def _of(self, scenario: str) -> Tabular:
        stored = self._store.table(self.version, self.source.table.name, scenario)
        return self.source.select(stored, None, self.version.years)

    @property
    def selectors(self) -> dict[str, Any]:
        """The API's, pinned to this version."""
        pinned = {"set": self.version.set_name, "version": self.version.version}
        return pinned | {"scenario": self.scenario, "index_year": self.index_year}

    @cached_property
    def chart(self) -> LineChart:
        """The chosen input's past, and its future in each scenario."""
        name, version = self.measure.name, self.version
        past = points((row for row in self.table.records() if row["year"] <= version.base_year), name)
        lines = [Line("Observed", past, "observed")] if len(past) > 1 else []
        base_year = version.base_year if lines else None
        for scenario in version.scenarios:
            path = points(self._of(scenario).where({"year": version.years}).records(), name)
            lines.append(Line(scenario_name(scenario), path, "main" if scenario == self.scenario else "other"))
        unit = f"{self.index_year} = 100" if self.measure.unit == "index" else str(self.measure.unit)
        return LineChart(
            f"{label(name)}, {self.area.name}", unit, tuple(lines), None, base_year, source=credit(version)
        )
