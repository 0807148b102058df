"""A 5-95% band on cars per head, by simulating every source of doubt together."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
import pandas as pd

from motoka.models.annual import Parameters, Series, since_first
from motoka.models.arrays import Floats
from motoka.models.national.estimation import NationalFit
from motoka.models.national.model import NationalModel, iterate
from motoka.models.regression import linear

PERCENTILES = (5, 95)
DRAWS, SEED = 1000, 394
# A stream for each source, so that changing one leaves the others' draws as they were.
PARAMETER_STREAM, DRIVER_STREAMS, RESIDUAL_STREAM, SATURATION_STREAM = (0,), (1,), (2,), (3,)


@dataclass(frozen=True)
class DriverSpread:
    """A driver wanders from its assumed path as a random walk in logs, whose mean growth is itself uncertain."""

    yearly_sd_pct: float
    trend_sd_pct: float
    known_until: float
    """The last year observed."""

    @classmethod
    def of(cls, history: Series, driver: str) -> "DriverSpread":
        known = history.known([driver])
        growth = 100 * np.diff(np.log(getattr(known, driver)))[np.diff(known.year) == 1]
        if len(growth) < 2:
            return cls(0.0, 0.0, known.year.max(initial=0))
        # Good and bad years come in runs, so the plain standard deviation would understate the drift over a decade.
        trend_sd = float(np.sqrt(abs(linear(growth, {"mean": np.ones(len(growth))}).covariance()[0, 0])))
        return cls(trend_sd * np.sqrt(len(growth)), trend_sd, known.year[-1])


@dataclass(frozen=True)
class Uncertainty:
    """What a band varies."""

    covariance: pd.DataFrame
    """Of the parameters that are uncertain, by name."""
    one_year_error_pct: float
    drivers: Mapping[str, DriverSpread]
    draws: int = DRAWS
    seed: int = SEED
    saturation_drift_pct: float = 0.0
    """The standard deviation of the steady yearly rate at which saturation may leave its assumed path."""
    other_fits: Sequence[NationalFit] = ()
    """Other models that could be the right one. Each is given as many of the draws as the band's own model."""


def simulate_band(model: NationalModel, estimates: Parameters, future: Series, uncertainty: Uncertainty) -> Floats:
    """Two rows, the 5th and 95th percentiles by year. They always enclose the central projection."""
    shared = replace(uncertainty, draws=uncertainty.draws // (1 + len(uncertainty.other_fits)))
    paths = [_paths(model, estimates, future, shared)]
    for fit in uncertainty.other_fits:
        own = replace(shared, covariance=fit.covariance, one_year_error_pct=fit.one_year_error_pct)
        paths.append(_paths(fit.model, fit.estimates, future, own))
    low, high = np.percentile(np.concatenate(paths), PERCENTILES, axis=0)
    central = model.forecast(estimates, future)
    return np.array([np.minimum(low, central), np.maximum(high, central)])


def band_of(
    fit: NationalFit,
    future: Series,
    *,
    drivers_known: bool,
    saturation_drift_pct: float = 0.0,
    other_fits: Sequence[NationalFit] = (),
) -> Floats:
    """The band around a fit's projection. `future` starts with the last year fitted."""
    spreads = {} if drivers_known else driver_spreads(fit.history, [fit.model, *(other.model for other in other_fits)])
    uncertainty = Uncertainty(
        fit.covariance,
        fit.one_year_error_pct,
        spreads,
        saturation_drift_pct=saturation_drift_pct,
        other_fits=other_fits,
    )
    return simulate_band(fit.model, fit.estimates, fit.saturation.applied_to(future), uncertainty)


def driver_spreads(history: Series, models: Sequence[NationalModel]) -> dict[str, DriverSpread]:
    """How far each driver of these models has wandered in the past."""
    names = dict.fromkeys(name for model in models for name in model.drivers)
    return {name: DriverSpread.of(history, name) for name in names}


def _paths(model: NationalModel, estimates: Parameters, future: Series, uncertainty: Uncertainty) -> Floats:
    """A row of cars per head for each draw."""
    parameters = {**_draw_parameters(model, estimates, uncertainty), **model.draw_forms(estimates, uncertainty.draws)}
    shocks = uncertainty.one_year_error_pct / 100 * _normals(uncertainty, RESIDUAL_STREAM, len(future)).T
    persistence = model.persistence(parameters)
    errors = iterate(np.zeros(1), len(future), lambda last, now: persistence * last + shocks[:, now])
    drawn = _draw_drivers(future, uncertainty)
    with np.errstate(all="ignore"):
        paths = model.forecast(parameters, drawn) * np.exp(errors)
        return np.minimum(np.where(np.isnan(paths), model.forecast(estimates, future), paths), drawn.saturation)


def _normals(uncertainty: Uncertainty, stream: tuple[int, ...], rows: int) -> Floats:
    return _standard_normals(uncertainty.seed, stream, rows, uncertainty.draws)


@lru_cache(maxsize=16)
def _standard_normals(seed: int, stream: tuple[int, ...], rows: int, draws: int) -> Floats:
    """Cached, as every scenario and every origin of a backtest uses the same ones."""
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=stream)).standard_normal((rows, draws))


def _draw_parameters(model: NationalModel, estimates: Parameters, uncertainty: Uncertainty) -> Parameters:
    names = [name for name in model.parameters if name in uncertainty.covariance]
    # The symmetric square root is unique, so the draws do not depend on the signs that a linear algebra library picks.
    variances, axes = np.linalg.eigh(uncertainty.covariance.reindex(index=names, columns=names).to_numpy(dtype=float))
    root = axes * np.sqrt(np.maximum(variances, 0)) @ axes.T
    moves = root @ _normals(uncertainty, PARAMETER_STREAM, len(names))
    drawn = {
        name: np.clip(estimates[name] + move[:, None], *model.parameters[name].bounds)
        for name, move in zip(names, moves, strict=True)
    }
    return {**estimates, **drawn}


def _draw_drivers(future: Series, uncertainty: Uncertainty) -> Series:
    drawn = {}
    for position, (name, spread) in enumerate(uncertainty.drivers.items()):
        normals = _normals(uncertainty, (*DRIVER_STREAMS, position), 1 + len(future)).T
        growth = spread.trend_sd_pct * normals[:, :1] + spread.yearly_sd_pct * normals[:, 1:]
        unknown = future.year > max(spread.known_until, future.year[0])
        drawn[name] = getattr(future, name) * np.exp(np.cumsum(growth * unknown, axis=1) / 100)
    if uncertainty.saturation_drift_pct:
        drift = uncertainty.saturation_drift_pct / 100 * _normals(uncertainty, SATURATION_STREAM, 1).T
        drawn["saturation"] = future.saturation * np.exp(drift * since_first(future.year))
    return replace(future, **drawn)
