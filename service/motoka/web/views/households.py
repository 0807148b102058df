"""An area's households by size or by income, and by number of vehicles."""

from dataclasses import dataclass
from typing import Any, Literal

from motoka.analysis.selection import RowSource
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES, NATION_CODE
from motoka.forecast.tables.household_groups import GROUPINGS
from motoka.forecast.tables.ownership import TOPIC
from motoka.store.catalogue import Version
from motoka.store.version_store import VersionStore
from motoka.web.charts import StackChart
from motoka.web.forms import Number, Text
from motoka.web.grid import Grid, class_columns, figure_column, text_column
from motoka.web.views import pick
from motoka.web.views.topics import areas_of
from motoka.web.wording import CLASS_NAMES, credit, scenario_name

AXES = {"size": "People in the household", "income": "Income group, from 1 (lowest) to 5"}


@dataclass(frozen=True)
class HouseholdChoice:
    """What to show. Its fields are a page's query parameters."""

    area: Text = None
    by: Literal["size", "income"] = "size"
    year: Number = None
    scenario: Text = None


class HouseholdsView:
    def __init__(self, version_store: VersionStore, version: Version, choice: HouseholdChoice) -> None:
        self.version, self.by, self.scenario = version, choice.by, version.scenario(choice.scenario)
        self.areas = areas_of(version_store, version, TOPIC.name)
        self.area = pick(self.areas, (choice.area or NATION_CODE).upper(), "area")
        self.year = choice.year or version.base_year
        self.source = RowSource.of(self.area.source, choice.by, area=self.area.code)
        stored = version_store.table(version, self.source.table.name, self.scenario)
        self.years = sorted(stored.distinct("year"))
        self._rows = self.source.select(stored, str(self.year), version.years).records()
        _, column, _ = GROUPINGS[choice.by]
        self._groups = [str(row[column]) for row in self._rows]

    @property
    def selectors(self) -> dict[str, Any]:
        """The API's, pinned to this version."""
        return {"set": self.version.set_name, "version": self.version.version, "scenario": self.scenario, "by": self.by}

    @property
    def chart(self) -> StackChart:
        """Each kind of household, split by its vehicles."""
        columns = tuple(
            (group, tuple(row[name] for name in HOUSEHOLD_CLASSES))
            for group, row in zip(self._groups, self._rows, strict=True)
            if row["households"]
        )
        title = f"Households by {self.by} and vehicles, {self.area.short_name}, {self.year}"
        source = f"{credit(self.version)} {scenario_name(self.scenario)} scenario. The split is modelled."
        return StackChart(title, "% of households", CLASS_NAMES, columns, AXES[self.by], source)

    @property
    def grid(self) -> Grid:
        """The same as counts."""
        rates = figure_column("Vehicles per household", [row["vehicles_per_household"] for row in self._rows], places=2)
        return [text_column(AXES[self.by], self._groups), *class_columns(self._rows), rates]
