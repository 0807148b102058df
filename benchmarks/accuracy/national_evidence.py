"""Rewrites the tables of docs/evidence.md and redraws its plots: `python -m benchmarks.accuracy.national_evidence`."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import pandas as pd

from benchmarks.accuracy.national_plots import draw_backtest, draw_forecast, draw_rr394
from benchmarks.accuracy.pages import DOCS, markdown, rewrite
from motoka.analysis.calibration.registry import calibrate
from motoka.assumptions.bundled import load_bundled
from motoka.forecast.engine import build_tables
from motoka.forecast.evidence import assumed_price_growth_pct, backtest_scores
from motoka.forecast.history import history_series
from motoka.forecast.ownership import Ownership, forecast_ownership
from motoka.forecast.tables.registry import TABLES as RESULT_TABLES
from motoka.models.diffusion import curves
from motoka.models.national import backtest
from motoka.models.national.estimation import fit_model
from motoka.models.national.registry import MODELS
from motoka.models.national.saturation import SaturationRule

NZ, RR394 = load_bundled("nz"), load_bundled("rr394")
LINK = NZ.national.saturation.definition_factor
HISTORY = history_series(NZ)
OBSERVED = pd.Series(HISTORY.cars_per_capita, index=HISTORY.year.astype(int))
AGREED = MODELS[NZ.national.model.name]
SCENARIOS = ("low", "medium", "high", "erp2")
ORIGINS = range(1996, 2015)
RR394_LEVELS = (0.85, 0.90, 0.95)
RR394_FIXED_SATURATION = 0.789
HEADINGS = {"mean_abs_error_pct": "Error %", "bias_pct": "Bias %", "coverage_pct": "In band %"}


@cache
def forecast(name: str, scenario: str) -> Ownership:
    return forecast_ownership(load_bundled(name).model_copy(update={"regional": None}), scenario)


def served(name: str, table: str, scenario: str = "medium") -> pd.DataFrame:
    return pd.DataFrame(build_tables(forecast(name, scenario), [RESULT_TABLES[table]])[table].records()).set_index(
        "year"
    )


def by_model(scores: pd.DataFrame, years: int | None = None, drivers: str = backtest.ASSUMED) -> pd.DataFrame:
    """The scores so many years ahead; by default, those of 1 to 10 years together."""
    at_horizon = scores["horizon_years"] == years if years else scores["horizon_years"].isna()
    rows = scores[at_horizon & (scores["drivers"] == drivers)]
    return rows.set_index("model").rename(columns=HEADINGS)


def expected_error() -> pd.DataFrame:
    rows = {}
    for years in (1, 5, 10, 15, 20):
        scores = by_model(backtest_scores(NZ), years)
        agreed, line = scores.loc[AGREED.name], scores.loc["straight_line"]
        rows[years] = {"Forecasts": str(agreed["forecasts"])} | {name: agreed[name] for name in HEADINGS.values()}
        rows[years] |= {"Straight line's error %": line["Error %"], "Straight line's bias %": line["Bias %"]}
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("Years ahead")


def side_by_side(scores: pd.DataFrame) -> pd.DataFrame:
    near, far = (by_model(scores, years)[["Error %", "Bias %"]] for years in (None, 20))
    true = by_model(scores, drivers=backtest.TRUE)[["Error %"]]
    others = [far.add_suffix(", 20 years"), true.add_suffix(", 1-10 years, true drivers")]
    return near.add_suffix(", 1-10 years").join(others)


def league() -> pd.DataFrame:
    return side_by_side(backtest_scores(NZ)).rename_axis("Model")


def trials(candidates: Mapping[str, backtest.Candidate], origins: range = ORIGINS) -> pd.DataFrame:
    growth = assumed_price_growth_pct(NZ)
    return backtest.roll(HISTORY, candidates, origins, 20, assumed_price_growth_pct=growth).forecasts


def saturations() -> pd.DataFrame:
    rules = {f"{level:.2f} x {LINK}": SaturationRule(level=level * LINK) for level in RR394_LEVELS}
    rules["The default"] = SaturationRule()
    forecasts = trials({label: backtest.Candidate(AGREED, rule) for label, rule in rules.items()})
    scores = backtest.league_table(forecasts, backtest.HORIZON_YEARS)
    return side_by_side(scores).loc[list(rules)].rename_axis("Cars per adult")


def without_hindsight() -> pd.DataFrame:
    def chosen_among(rules: list[SaturationRule]) -> pd.DataFrame:
        candidates = {f"{name} {rule}": backtest.Candidate(MODELS[name], rule) for name in MODELS for rule in rules}
        forecasts = trials(candidates, range(1990, ORIGINS.stop))
        return backtest.forecasts_of(backtest.choose_at_origins(forecasts, ORIGINS), forecasts)

    choices = {
        f"Best so far of {len(MODELS)} models, at the default saturation": chosen_among([SaturationRule()]),
        f"Best so far of {len(MODELS)} models at RR394's 3 saturations": chosen_among(
            [SaturationRule(level=level * LINK) for level in RR394_LEVELS]
        ),
    }
    forecasts = pd.concat(forecasts.assign(model=label) for label, forecasts in choices.items())
    scores = backtest.league_table(forecasts, backtest.HORIZON_YEARS)
    return side_by_side(scores).loc[list(choices)].rename_axis("Forecasts")


def rr394_paths() -> pd.DataFrame:
    """On RR394's definition of a car."""
    since = HISTORY.between(2006, None)
    true_drivers = SaturationRule(level=0.95 * LINK).applied_to(since)
    equation = MODELS["elasticity"].forecast(RR394.national.model.estimates, true_drivers)
    paths = {f"RR394 {name}": served("rr394", "national", name)["cars_per_capita"] for name in RR394.scenarios}
    with_truth = pd.Series(equation / LINK, index=since.year.astype(int))
    return pd.DataFrame({"Observed": OBSERVED / LINK} | paths | {"Eq 3.1, true drivers": with_truth}).loc[1996:2023]


def rr394_errors() -> pd.DataFrame:
    paths = rr394_paths().loc[[2011, 2016, 2021, 2023]]
    errors = 100 * (paths.drop(columns="Observed").div(paths["Observed"], axis=0) - 1)
    return errors.T.rename_axis("Error %")


def comparison_paths() -> pd.DataFrame:
    """RR394 3.2.1: fit to 1996 and predict ten years, under its fixed saturation."""
    past, future = HISTORY.between(None, 1996), HISTORY.between(1996, 2006)
    rules = dict.fromkeys(("elasticity", "vfem", "ttm"), SaturationRule(False, RR394_FIXED_SATURATION * LINK))
    rules[AGREED.name] = NZ.national.saturation.rule
    paths = {name: fit_model(MODELS[name], past, rule).project(future) for name, rule in rules.items()}
    return pd.DataFrame({"Observed": future.cars_per_capita} | paths, index=future.year.astype(int)) / LINK


def comparison_errors() -> pd.DataFrame:
    paths = comparison_paths().loc[1997:]
    errors = 100 * (paths.drop(columns="Observed").div(paths["Observed"], axis=0) - 1)
    return pd.DataFrame({"Error %": errors.abs().mean(), "In 2006 %": errors.loc[2006]}).rename_axis("Model")


def estimates() -> pd.DataFrame:
    def described(**body: Any) -> dict[str, str]:
        parameters = calibrate(body, NZ).parameters
        wanted = {"GDP": "gdp_elasticity", "Car prices": "price_elasticity", "Cars per adult": "saturation_per_adult"}
        found = {label: parameters[name] for label, name in wanted.items() if parameters[name].std_error}
        return {label: f"{value.estimate:.2f} ({value.std_error:.2f})" for label, value in found.items()}

    printed = RR394.national.model.estimates
    rows = {
        "Eq 3.1 as printed": {"GDP": printed["gdp_elasticity"], "Car prices": printed["price_elasticity"]},
        "Refitted to 2006": described(model="elasticity", last_year=2006),
        "Refitted to 2024": described(model="elasticity"),
        "ttm_ar1, in 2024": described(),
        "The same, saturation estimated": described(estimate_saturation=True),
    }
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("Fit")


def outlook() -> pd.DataFrame:
    medium, others = served("nz", "national"), served("nz", "national_models")
    paths = {f"nz {name}": served("nz", "national", name)["cars_per_capita"] for name in SCENARIOS}
    paths |= {"Medium, 5%": medium["cars_per_capita_p05"], "Medium, 95%": medium["cars_per_capita_p95"]}
    for model in ("ttm_ar1", "gompertz", "vfem", "elasticity"):
        paths[f"Medium, by {model}"] = others.loc[others["model"] == model, "cars_per_capita"]
    paths["ERP2 baseline"] = others.query("model == 'erp2'")["cars_per_capita"]
    return pd.DataFrame(paths).loc[[2024, 2030, 2040, 2050, 2065]].T.rename_axis("Cars per head")


def diffusion() -> pd.DataFrame:
    rows: dict[str, dict[str, Any]] = {}
    for name in curves.MODELS:
        rows[name] = {}
        for years in (3, 10):
            found = calibrate({"model": name, "first_year": 1981, "holdout_years": years}, NZ).diagnostics
            for kind in ("cars", "motorcycles"):
                rows[name][f"{kind.title()}, {years} years"] = found[f"{kind}_holdout_error_pct"]
    return pd.DataFrame.from_dict(rows, orient="index").rename_axis("Hold-out error %")


TABLES = {
    expected_error: 1,
    league: 2,
    saturations: 2,
    without_hindsight: 2,
    rr394_errors: 1,
    comparison_errors: 1,
    estimates: 2,
    outlook: 3,
    diffusion: 1,
}
"""With the decimals shown."""


def draw_plots(folder: Path) -> None:
    scenarios = {name: served("nz", "national", name) for name in SCENARIOS}
    draw_forecast(
        served("nz", "model_fit"), scenarios, served("nz", "national_models"), folder / "national-forecast.png"
    )
    draw_backtest(backtest_scores(NZ), folder / "national-backtest.png")
    draw_rr394(comparison_paths(), rr394_paths().loc[2006:], folder / "rr394.png")


if __name__ == "__main__":
    rewrite(DOCS / "evidence.md", {build.__name__: markdown(build(), places) for build, places in TABLES.items()})
    draw_plots(DOCS / "plots")
