"""The national model's fit, backtest and rivals, from the tables frozen with a version."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from motoka.models.national.registry import MODELS
from motoka.store.catalogue import Version
from motoka.store.version_store import VersionStore
from motoka.web.charts import Bar, BarChart, Chart, Line, LineChart, points
from motoka.web.wording import credit, figure

Rows = list[dict[str, Any]]
RATE_UNIT, ERROR = "cars/person", "mean_abs_error_pct"


@dataclass(frozen=True)
class Evidence:
    version: Version
    fit: Rows
    parameters: Rows
    scores: Rows
    outlooks: Rows

    @classmethod
    def of(cls, version_store: VersionStore, version: Version) -> "Evidence":
        names = ("model_fit", "parameters", "backtest", "national_models")
        return cls(version, *(version_store.table(version, name, version.default_scenario).records() for name in names))

    @property
    def model(self) -> str:
        return str(self.fit[0]["model"])

    @staticmethod
    def describe(model: str) -> str:
        return MODELS[model].description if model in MODELS else ""

    @property
    def league(self) -> list[tuple[dict[str, Any], dict[str, Any] | None]]:
        """Each model's score over all horizons with true drivers and with extrapolated ones, the best first."""
        overall = {(row["model"], row["drivers"]): row for row in self.scores if row["horizon_years"] is None}
        ranked = sorted((row for row in overall.values() if row["drivers"] == "true"), key=lambda row: row[ERROR])
        return [(row, overall.get((row["model"], "extrapolated"))) for row in ranked]

    @cached_property
    def charts(self) -> dict[str, Chart]:
        """Only those that the version has figures for."""
        observed, fitted = points(self.fit, "observed"), points(self.fit, "fitted")
        lines = Line("Observed", observed, "observed"), Line("Fitted", fitted, "other")
        title = "Cars per person, observed and fitted" if fitted else "Cars per person, observed"
        charts: dict[str, Chart] = {"fit": LineChart(title, RATE_UNIT, lines)}
        if self.league:
            charts["league"] = self._league_chart()
        if any(row["model"] == self.model for row in self.scores):
            charts["horizons"] = self._horizons_chart()
        if any(row["role"] != "agreed" for row in self.outlooks):
            charts["outlooks"] = self._outlooks_chart()
        return {name: replace(chart, source=credit(self.version)) for name, chart in charts.items()}

    def _league_chart(self) -> BarChart:
        bars = (
            Bar(
                row["model"], row[ERROR], f"{figure(row[ERROR], 2)}%", "main" if row["model"] == self.model else "plain"
            )
            for row, _ in self.league
        )
        return BarChart("Mean error of each model, with true drivers", "% of the outcome", tuple(bars))

    def _horizons_chart(self) -> LineChart:
        own = [row for row in self.scores if row["model"] == self.model and row["horizon_years"]]
        true, guessed = (
            points((row for row in own if row["drivers"] == drivers), ERROR, "horizon_years")
            for drivers in ("true", "extrapolated")
        )
        lines = Line("True drivers", true, "main"), Line("Extrapolated drivers", guessed, "other")
        return LineChart(
            f"Mean error of {self.model}, by years ahead",
            "% of the outcome",
            lines,
            x_label="Years ahead",
            from_zero=True,
        )

    def _outlooks_chart(self) -> LineChart:
        paths: dict[tuple[str, str], Rows] = {}
        for row in self.outlooks:
            paths.setdefault((row["model"], row["role"]), []).append(row)
        lines = tuple(
            Line(
                f"{name} (agreed)" if role == "agreed" else name,
                tuple(sorted(points(rows, "cars_per_capita"))),
                "main" if role == "agreed" else "other" if role == "outside" else "crowd",
            )
            for (name, role), rows in paths.items()
        )
        title = f"Cars per person by each model, {self.version.default_scenario} scenario"
        return LineChart(title, RATE_UNIT, lines, crowd_label="Other models")
