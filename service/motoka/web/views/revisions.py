"""One figure, as each version of a set gave it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from motoka.api.services import Services
from motoka.assumptions.parts.regional import NATION_CODE
from motoka.common.tabular import columns_of
from motoka.forecast.tables.ownership import TOPIC, OwnershipRow
from motoka.store.catalogue import Catalogue
from motoka.web.charts import Line, LineChart, points
from motoka.web.forms import Number, Text
from motoka.web.views import pick, usual_year
from motoka.web.views.changes import causes_of, places_of
from motoka.web.views.forecast import BOUNDS
from motoka.web.views.topics import areas_of
from motoka.web.wording import label

MEASURES = {c.name: c for c in columns_of(OwnershipRow) if c.unit and not c.name.endswith(BOUNDS)}


@dataclass(frozen=True)
class Figure:
    """Which figure to follow. Its fields are a page's query parameters."""

    area: Text = None
    measure: Text = None
    year: Number = None
    scenario: Text = None


class Revisions:
    def __init__(self, services: Services, catalogue: Catalogue, set_name: str, figure: Figure) -> None:
        self.set_name, versions = set_name, catalogue.versions(set_name)
        newest = catalogue.current(set_name) or versions[-1]
        self.areas = areas_of(services.version_store, newest, TOPIC.name)
        self.years = sorted({year for version in versions for year in version.years})
        self.scenarios = list(dict.fromkeys(name for version in versions for name in version.scenarios))
        usual_measure = "cars" if len(self.areas) > 1 else TOPIC.default_measure
        self.measure = pick(MEASURES, figure.measure or usual_measure, "measure")
        self.year = figure.year or usual_year(newest)
        self.scenario = figure.scenario or newest.default_scenario
        asked = figure.area or NATION_CODE, self.year, self.measure.name, self.scenario
        rows = services.comparisons.revisions(catalogue, set_name, *asked)
        self.area = rows[-1]["area_code"]
        self.places = max(places_of([row["value"]], row["change"]) for row in rows)
        self.rows: list[dict[str, Any]] = [
            row | {"of": version, "causes": causes_of(row)} for version, row in zip(versions, rows, strict=True)
        ]

    @property
    def query(self) -> dict[str, Any]:
        """This page's."""
        figure = {"area": self.area, "measure": self.measure.name, "year": self.year, "scenario": self.scenario}
        return {"set": self.set_name} | figure

    @property
    def subject(self) -> str:
        """The figure in words."""
        area_name = self.areas[self.area].name if self.area in self.areas else self.area
        return f"{label(self.measure.name)} in {self.year}, {area_name}"

    @cached_property
    def chart(self) -> LineChart | None:
        """None until two versions that stand have the figure. A withdrawn one would show as a rise and a fall."""
        path = points((row for row in self.rows if not row["of"].withdrawn_at), "value", "version")
        if len(path) < 2:
            return None
        line, source = (
            Line("As published", path, "marked"),
            f"Motoka, every version of set {self.set_name} that stands.",
        )
        return LineChart(self.subject, str(self.measure.unit), (line,), x_label="Version", source=source)
