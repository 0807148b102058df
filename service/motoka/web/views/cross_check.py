"""A stored cross-check, with one of its measures drawn against the control total."""

from functools import cached_property
from typing import get_args

from motoka.analysis.cross_check.figures import Verdict
from motoka.analysis.cross_check.run import AT_CENSUS_LEVEL
from motoka.api.services import Services
from motoka.errors import Finding
from motoka.store.analyses import get_analysis
from motoka.store.catalogue import Catalogue
from motoka.store.cross_checks import cross_check_row
from motoka.web.charts import Line, LineChart, band_of, points
from motoka.web.views import pick
from motoka.web.wording import credit, label, scenario_name

YEARS_AROUND = 5
"""How far the control is drawn before and after the years that were checked."""


class CrossCheckView:
    def __init__(self, services: Services, catalogue: Catalogue, check_id: int, measure: str | None) -> None:
        stored, content = get_analysis(services.database, "cross_check", check_id)
        self.check, self.rows = cross_check_row(stored), content["rows"]
        self.warnings = [Finding.from_dict(warning) for warning in content["warnings"]]
        self.version = catalogue.resolve(str(stored.set_name), stored.version)
        areas = services.version_store.table(self.version, "model_areas", self.check["scenario"])
        self._control = areas.where({"area_code": [self.check["model"]]})
        self.is_on_census = any(AT_CENSUS_LEVEL in (row["reason"] or "") for row in self.rows)
        checked = {row["measure"] for row in self.rows}
        self.measures = {column.name: column for column in areas.columns if column.name in checked}
        drawable = [row for row in self.rows if row["measure"] in self.measures]
        gravest = max(drawable, key=lambda row: get_args(Verdict).index(row["verdict"]))
        self.measure = pick(self.measures, measure or gravest["measure"], "measure")

    @cached_property
    def chart(self) -> LineChart:
        """The model's own figures as marks, on the control total and its band."""
        name, check = self.measure.name, self.check
        own = points((row for row in self.rows if row["measure"] == name), "submitted")
        first, last = min(own[0][0], self.version.base_year), max(own[-1][0], self.version.base_year) + YEARS_AROUND
        control = self._control.where({"year": range(first, last + 1)}).records()
        lines = Line("Control total", points(control, name), "main"), Line("Your forecast", own, "marked")
        title = f"{label(name)}, {check['model']}, {scenario_name(check['scenario'])} scenario"
        source = f"cross-check {check['id']}, against {credit(self.version)}"
        return LineChart(title, str(self.measure.unit), lines, band_of(control, name), source=source)
