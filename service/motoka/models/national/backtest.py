"""Rolling-origin evaluation: fit on what was known at each origin, project, and compare with what happened."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from motoka.errors import InvalidInputError
from motoka.models.annual import GDP, MINIMUM_YEARS, PRICE, Series, since_first
from motoka.models.national.band import band_of
from motoka.models.national.estimation import NationalFit, columns_needed, fit_model
from motoka.models.national.model import NationalModel
from motoka.models.national.saturation import SaturationRule

TRUE, EXTRAPOLATED = "true", "extrapolated"
HORIZON_YEARS = 10
YEARS_BEFORE_FIRST_ORIGIN = 15
FEWEST_FULL_ORIGINS = 5
ADULT_SHARE_TREND_YEARS = 10
COLUMNS = ["model", "drivers", "origin", "year", "observed", "forecast", "p05", "p95"]


@dataclass(frozen=True)
class Candidate:
    model: NationalModel
    saturation: SaturationRule
    with_band: bool = False

    def usable(self, series: Series) -> Series:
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
) -> Trials:
    rows, failures = [], []
    for origin in origins:
        past, future = series.between(None, origin), series.between(origin, origin + horizon_years)
        for label, candidate in candidates.items():
            try:
                fit = fit_model(candidate.model, past, candidate.saturation)
                rows += [(label, *row) for row in _forecasts(fit, candidate.usable(future), candidate.with_band)]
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


def _forecasts(fit: NationalFit, future: Series, with_band: bool) -> list[tuple[object, ...]]:
    if not np.array_equal(future.year, fit.history.year[-1] + np.arange(len(future))):
        raise InvalidInputError("The history has a gap at or after this origin.")
    rows: list[tuple[object, ...]] = []
    for kind, drivers in ((TRUE, future), (EXTRAPOLATED, extrapolated(fit.history, future))) if len(future) else ():
        central = fit.project(drivers)
        if not np.isfinite(central).all():
            raise InvalidInputError("The projection is not finite.")
        band = np.full((2, len(future)), np.nan)
        if with_band:
            band = band_of(fit, drivers, drivers_known=kind == TRUE)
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
    return forecasts[forecasts["model"] == forecasts["origin"].map(chosen)]


def league_table(forecasts: pd.DataFrame) -> pd.DataFrame:
    """Scores by model and kind of drivers: over all horizons, best first, and then for each horizon."""
    inside = forecasts["observed"].between(forecasts["p05"], forecasts["p95"]).astype(float)
    table = forecasts.assign(size=forecasts["error_pct"].abs(), inside=100 * inside.where(forecasts["p05"].notna()))
    overall, by_horizon = (
        table.groupby(columns, sort=False, as_index=False).agg(
            first_origin=("origin", "min"),
            last_origin=("origin", "max"),
            forecasts=("size", "size"),
            mean_abs_error_pct=("size", "mean"),
            bias_pct=("error_pct", "mean"),
            worst_error_pct=("size", "max"),
            coverage_pct=("inside", "mean"),
        )
        for columns in (["model", "drivers"], ["model", "drivers", "horizon_years"])
    )
    ranked = overall.sort_values(["drivers", "mean_abs_error_pct"], ascending=[False, True])
    return pd.concat([ranked, by_horizon], ignore_index=True)
