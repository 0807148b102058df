"""How far the forecast can be trusted, from the tables frozen with a version."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from motoka.models.national.baselines import STRAIGHT_LINE
from motoka.models.national.registry import MODELS
from motoka.store.catalogue import Version
from motoka.store.version_store import VersionStore
from motoka.web.charts import Bar, BarChart, Chart, Line, LineChart, Points, points
from motoka.web.grid import Grid, figure_column, text_column
from motoka.web.wording import credit, figure, label, scenario_name

Row = dict[str, Any]
RATE_UNIT, ERROR = "cars/person", "mean_abs_error_pct"
HEADLINE_HORIZONS = (5, 10, 20)
MODEL_NAMES = {
    "combination": "Mean of three curves",
    "ttm_ar1": "Income and price curve, fading gap",
    "ttm_no_time": "Income and price curve",
    "ttm": "Income, price and time curve",
    "vfem": "Time curve",
    "gompertz": "Gompertz income curve",
    "tanner": "Tanner's growth curve",
    "elasticity": "Elasticities, trend ending",
    "elasticity_a": "Elasticities, steady trend",
    "elasticity_b": "Elasticities, falling trend",
    "elasticity_log": "Elasticities in logs",
    "drift": "Past growth continued",
}
METHOD_NAMES = {
    "household_model": "This set's method",
    "scaled_nation": "All areas grow alike",
    "rate_per_head": "Rate per head",
}
LEVELS = ("model_areas", "regions", "districts")


@dataclass(frozen=True)
class Evidence:
    version: Version
    fit: list[Row]
    parameters: list[Row]
    scores: list[Row]
    outlooks: list[Row]
    hindcast: list[Row]

    @classmethod
    def of(cls, version_store: VersionStore, version: Version) -> "Evidence":
        """A table that the version lacks has no rows."""
        names = ("model_fit", "parameters", "backtest", "national_models", "hindcast")
        tables = (
            version_store.table(version, name, version.default_scenario).records() if name in version.tables else []
            for name in names
        )
        return cls(version, *tables)

    @property
    def model(self) -> str:
        """The agreed national model."""
        return str(self.fit[0]["model"])

    @staticmethod
    def name(model: str) -> str:
        """A model in a few plain words."""
        return MODEL_NAMES.get(model) or label(model)

    @staticmethod
    def describe(model: str) -> str:
        """A model in a sentence."""
        return MODELS[model].description if model in MODELS else ""

    @cached_property
    def drivers(self) -> str:
        """The runs that are most like a real forecast. Only newer versions have those under the set's assumptions."""
        return "assumed" if any(row["drivers"] == "assumed" for row in self.scores) else "extrapolated"

    def _by_horizon(self, model: str, drivers: str) -> dict[int, Row]:
        rows = (row for row in self.scores if (row["model"], row["drivers"]) == (model, drivers))
        return {row["horizon_years"]: row for row in rows if row["horizon_years"]}

    @property
    def expected(self) -> list[tuple[Row, Row | None]]:
        """The agreed model's score at a few horizons, each with a straight line's."""
        own, line = (self._by_horizon(model, self.drivers) for model in (self.model, STRAIGHT_LINE.name))
        return [(own[years], line.get(years)) for years in own if years in (*HEADLINE_HORIZONS, max(own))]

    @property
    def league(self) -> list[tuple[Row, Row | None]]:
        """Each model's pooled score as a real forecast and with true drivers, the best forecast first."""
        pooled = {(row["model"], row["drivers"]): row for row in self.scores if row["horizon_years"] is None}
        ranked = sorted((row for row in pooled.values() if row["drivers"] == self.drivers), key=lambda row: row[ERROR])
        return [(row, pooled.get((row["model"], "true"))) for row in ranked]

    def area_errors(self, column: str, given: str = "forecast_inputs") -> Grid | None:
        """One error of the hindcast: a row for each kind of area and starting census, a column for each method."""
        rows = [row for row in self.hindcast if row["given"] == given and row["level"] in LEVELS]
        errors = {(row["level"], row["from_year"], row["method"]): row[column] for row in rows}
        runs = sorted({(level, year) for level, year, _ in errors}, key=lambda run: (LEVELS.index(run[0]), run[1]))
        columns = [
            figure_column(name, [errors.get((*run, method)) for run in runs], places=2)
            for method, name in METHOD_NAMES.items()
            if any(row["method"] == method for row in rows)
        ]
        return (
            [text_column("Areas", [f"{label(level)}, from {year}" for level, year in runs]), *columns] if rows else None
        )

    @cached_property
    def charts(self) -> dict[str, Chart]:
        """Only those that the version has figures for."""
        observed, fitted = points(self.fit, "observed"), points(self.fit, "fitted")
        lines = Line("Observed", observed, "observed"), Line("Fitted", fitted, "other")
        title = "Cars per person, observed and fitted" if fitted else "Cars per person, observed"
        charts: dict[str, Chart] = {"fit": LineChart(title, RATE_UNIT, lines)}
        if self.league:
            charts["league"] = self._league_chart()
        if self.expected:
            charts["horizons"] = self._horizons_chart()
        if any(row["role"] != "agreed" for row in self.outlooks):
            charts["outlooks"] = self._outlooks_chart()
        return {name: replace(chart, source=credit(self.version)) for name, chart in charts.items()}

    def _league_chart(self) -> BarChart:
        bars = tuple(
            Bar(self.name(model), error, f"{figure(error, 2)}%", "main" if model == self.model else "plain")
            for model, error in ((row["model"], row[ERROR]) for row, _ in self.league)
        )
        return BarChart("Mean error of each model, up to ten years ahead", "% of the outcome", bars)

    def _horizons_chart(self) -> LineChart:
        def path(model: str, drivers: str) -> Points:
            return points(self._by_horizon(model, drivers).values(), ERROR, "horizon_years")

        lines = (
            Line("This model", path(self.model, self.drivers), "main"),
            Line("A straight line", path(STRAIGHT_LINE.name, self.drivers), "other"),
            Line("This model, told the true GDP and prices", path(self.model, "true"), "reference"),
        )
        title = "Mean error of past forecasts of cars per person"
        return LineChart(title, "% of the outcome", lines, x_label="Years ahead", from_zero=True)

    def _outlooks_chart(self) -> LineChart:
        paths: dict[tuple[str, str], list[Row]] = {}
        for row in self.outlooks:
            paths.setdefault((row["model"], row["role"]), []).append(row)
        lines = tuple(self._outlook(*key, points(rows, "cars_per_capita")) for key, rows in paths.items())
        title = f"Cars per person by each model, {scenario_name(self.version.default_scenario)} scenario"
        return LineChart(title, RATE_UNIT, lines, crowd_label="Other models")

    def _outlook(self, model: str, role: str, path: Points) -> Line:
        if role == "agreed":
            return Line("The agreed model", path, "main")
        return Line(scenario_name(model), path, "other") if role == "outside" else Line(self.name(model), path, "crowd")
