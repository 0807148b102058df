"""Rolling-origin evaluation: fit on what was known at each origin, project, and compare with what happened."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from motoka.errors import InvalidInputError
from motoka.models.annual import GDP, MINIMUM_YEARS, PRICE, Series, since_first
from motoka.models.national.band import band_of
from motoka.models.national.estimation import columns_needed, fit_model, fit_others
from motoka.models.national.model import NationalModel
from motoka.models.national.saturation import SaturationRule

TRUE, EXTRAPOLATED, ASSUMED = "true", "extrapolated", "assumed"
HORIZON_YEARS = 10
YEARS_BEFORE_FIRST_ORIGIN = 15
FEWEST_FULL_ORIGINS = 5
ADULT_SHARE_TREND_YEARS = 10
COLUMNS = ["model", "drivers", "origin", "year", "observed", "forecast", "p05", "p95"]


@dataclass(frozen=True)
class Candidate:
    """A model to be tried, and how."""

    model: NationalModel
    saturation: SaturationRule
    with_band: bool = False
    saturation_drift_pct: float = 0.0
    """For the band, as are `other_models`: see `band.Uncertainty`."""
    other_models: tuple[NationalModel, ...] = ()
    first_year: int | None = None
    """Earlier years are not fitted."""

    def usable(self, series: Series) -> Series:
        """The years that have all that the model needs."""
        return series.known(columns_needed(self.model, self.saturation))


@dataclass(frozen=True)
class Trials:
    forecasts: pd.DataFrame
    """One row for each model, kind of drivers, origin and year ahead, with `horizon_years` and `error_pct`."""
    failures: list[tuple[str, int, str]]
    """The model, origin and reason of each fit that was refused."""


def default_origins(series: Series, candidates: Iterable[Candidate], horizon_years: int) -> range:
    """Origins that every model can be tried at, with the whole horizon observed unless the history is short."""
    spans = [years for candidate in candidates if len(years := candidate.usable(series).year) > MINIMUM_YEARS]
    if not spans:
        return range(0)
    start, end = int(max(years[0] for years in spans)), int(min(years[-1] for years in spans))
    full = range(start + YEARS_BEFORE_FIRST_ORIGIN, end - horizon_years + 1)
    return full if len(full) >= FEWEST_FULL_ORIGINS else range(start + MINIMUM_YEARS - 1, end)


def roll(
    series: Series,
    candidates: Mapping[str, Candidate],
    origins: Iterable[int],
    horizon_years: int,
    origin_done: Callable[[], object] = lambda: None,
    assumed_price_growth_pct: float | None = None,
) -> Trials:
    """Fit each candidate at each origin, and forecast up to `horizon_years` ahead with each kind of drivers.

    The drivers are the true ones, and ones extrapolated at the origin. With `assumed_price_growth_pct` there is a third
    kind: extrapolated, except that car prices grow at that rate.
    """
    rows, failures = [], []
    for origin in origins:
        past, future = series.between(None, origin), series.between(origin, origin + horizon_years)
        for label, candidate in candidates.items():
            try:
                rows += [(label, *row) for row in _forecasts(candidate, past, future, assumed_price_growth_pct)]
            except InvalidInputError as error:
                failures.append((label, origin, error.findings[0].message))
        origin_done()
    table = pd.DataFrame(rows, columns=COLUMNS).astype(dict.fromkeys(COLUMNS[4:], float) | {"origin": int, "year": int})
    errors = 100 * (table["forecast"] / table["observed"] - 1)
    return Trials(table.assign(horizon_years=table["year"] - table["origin"], error_pct=errors), failures)


def extrapolated(history: Series, future: Series) -> Series:
    """The drivers as a forecaster at the origin could guess them: past mean growth, and the recent trend in ages."""
    ahead, drivers = since_first(future.year), {}
    for name in (GDP, PRICE):
        past = getattr(history, name)
        drivers[name] = past[-1] * (past[-1] / past[0]) ** (ahead / (len(past) - 1))
    recent = history.adult_share[-ADULT_SHARE_TREND_YEARS - 1 :]
    return replace(future, adult_share=np.clip(recent[-1] + ahead * np.diff(recent).mean(), 0.3, 1), **drivers)


def _futures(history: Series, future: Series, assumed_price_growth_pct: float | None) -> dict[str, Series]:
    """By kind of drivers."""
    futures = {TRUE: future, EXTRAPOLATED: extrapolated(history, future)}
    if assumed_price_growth_pct is not None:
        prices = history.car_price_index[-1] * (1 + assumed_price_growth_pct / 100) ** since_first(future.year)
        futures[ASSUMED] = replace(futures[EXTRAPOLATED], car_price_index=prices)
    return futures


def _forecasts(
    candidate: Candidate, past: Series, later: Series, assumed_price_growth_pct: float | None
) -> list[tuple[object, ...]]:
    fit = fit_model(candidate.model, past.between(candidate.first_year, None), candidate.saturation)
    others = list(fit_others(candidate.other_models, past, fit.saturation).values()) if candidate.with_band else []
    future = candidate.usable(later)
    if not np.array_equal(future.year, fit.history.year[-1] + np.arange(len(future))):
        raise InvalidInputError("The history has a gap at or after this origin.")
    rows: list[tuple[object, ...]] = []
    for kind, drivers in _futures(fit.history, future, assumed_price_growth_pct).items() if len(future) else ():
        central = fit.project(drivers)
        if not np.isfinite(central).all():
            raise InvalidInputError("The projection is not finite.")
        band = np.full((2, len(future)), np.nan)
        if candidate.with_band:
            drift = candidate.saturation_drift_pct
            band = band_of(fit, drivers, drivers_known=kind == TRUE, saturation_drift_pct=drift, other_fits=others)
        years = np.column_stack([future.year, future.cars_per_capita, central, *band])[1:]
        rows += [(kind, future.year[0], *year) for year in years.tolist()]
    return rows


def choose_at_origins(forecasts: pd.DataFrame, origins: Iterable[int]) -> dict[int, str]:
    """For each origin, the model with the least error among outcomes known by then, given the true drivers.

    Only models that can be fitted at that origin and made the most earlier forecasts compete.
    """
    chosen, trials = {}, forecasts[forecasts["drivers"] == TRUE]
    for origin in origins:
        available = trials["model"].isin(trials.loc[trials["origin"] == origin, "model"])
        known = trials[available & (trials["year"] <= origin)]
        record = known["error_pct"].abs().groupby(known["model"], sort=False).agg(["mean", "size"])
        if len(record):
            chosen[origin] = str(record.loc[record["size"] == record["size"].max(), "mean"].idxmin())
    return chosen


def forecasts_of(chosen: Mapping[int, str], forecasts: pd.DataFrame) -> pd.DataFrame:
    """The forecasts that the model chosen at each origin made from it."""
    return forecasts[forecasts["model"] == forecasts["origin"].map(chosen)]


def league_table(forecasts: pd.DataFrame, pooled_years: float = np.inf) -> pd.DataFrame:
    """Scores by model and kind of drivers: over the horizons to `pooled_years`, best first, and then for each one."""
    inside = forecasts["observed"].between(forecasts["p05"], forecasts["p95"]).astype(float)
    table = forecasts.assign(size=forecasts["error_pct"].abs(), inside=100 * inside.where(forecasts["p05"].notna()))
    overall, by_horizon = (
        rows.groupby(columns, sort=False, as_index=False).agg(
            first_origin=("origin", "min"),
            last_origin=("origin", "max"),
            forecasts=("size", "size"),
            mean_abs_error_pct=("size", "mean"),
            bias_pct=("error_pct", "mean"),
            worst_error_pct=("size", "max"),
            coverage_pct=("inside", "mean"),
        )
        for rows, columns in (
            (table[table["horizon_years"] <= pooled_years], ["model", "drivers"]),
            (table, ["model", "drivers", "horizon_years"]),
        )
    )
    ranked = overall.sort_values(["drivers", "mean_abs_error_pct"], ascending=[False, True])
    return pd.concat([ranked, by_horizon], ignore_index=True)
