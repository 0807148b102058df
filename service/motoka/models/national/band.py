"""A 5-95% band on cars per head, by simulating parameter, driver and residual uncertainty together."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from motoka.models.annual import Parameters, Series
from motoka.models.arrays import Floats
from motoka.models.national.estimation import Fit
from motoka.models.national.model import NationalModel, iterate
from motoka.models.regression import linear

PERCENTILES = (5, 95)
DRAWS, SEED = 1000, 394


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
    covariance: pd.DataFrame
    """Of the parameters that are uncertain, by name."""
    one_year_error_pct: float
    drivers: Mapping[str, DriverSpread]
    draws: int = DRAWS
    seed: int = SEED


def simulate_band(model: NationalModel, estimates: Parameters, future: Series, uncertainty: Uncertainty) -> Floats:
    """Two rows, the 5th and 95th percentiles by year. They always enclose the central projection."""
    # A stream for each source, so that changing one leaves the others' draws as they were.
    for_parameters, for_drivers, for_residuals = np.random.default_rng(uncertainty.seed).spawn(3)
    parameters = _draw_parameters(model, estimates, uncertainty, for_parameters)
    shocks = for_residuals.normal(0, uncertainty.one_year_error_pct / 100, (len(future), uncertainty.draws)).T
    persistence = model.persistence(parameters)
    errors = iterate(np.zeros(1), len(future), lambda last, now: persistence * last + shocks[:, now])
    central = model.forecast(estimates, future)
    with np.errstate(all="ignore"):
        paths = model.forecast(parameters, _draw_drivers(future, uncertainty, for_drivers)) * np.exp(errors)
        paths = np.minimum(np.where(np.isnan(paths), central, paths), future.saturation)
    low, high = np.percentile(paths, PERCENTILES, axis=0)
    return np.array([np.minimum(low, central), np.maximum(high, central)])


def band_of(fit: Fit, future: Series, *, drivers_known: bool) -> Floats:
    """The band around a fit's projection. `future` starts with the last year fitted."""
    spreads = {} if drivers_known else {name: DriverSpread.of(fit.history, name) for name in fit.model.drivers}
    uncertainty = Uncertainty(fit.covariance, fit.one_year_error_pct, spreads)
    return simulate_band(fit.model, fit.estimates, fit.saturation.applied_to(future), uncertainty)


def _draw_parameters(
    model: NationalModel, estimates: Parameters, uncertainty: Uncertainty, random: np.random.Generator
) -> Parameters:
    names = [name for name in model.parameters if name in uncertainty.covariance]
    # The symmetric square root is unique, so the draws do not depend on the signs that a linear algebra library picks.
    variances, axes = np.linalg.eigh(uncertainty.covariance.loc[names, names].to_numpy(dtype=float))
    root = axes * np.sqrt(np.maximum(variances, 0)) @ axes.T
    moves = root @ random.standard_normal((len(names), uncertainty.draws))
    drawn = {
        name: np.clip(estimates[name] + move[:, None], *model.parameters[name].bounds)
        for name, move in zip(names, moves, strict=True)
    }
    return {**estimates, **drawn}


def _draw_drivers(future: Series, uncertainty: Uncertainty, random: np.random.Generator) -> Series:
    drawn = {}
    for name, spread in uncertainty.drivers.items():
        own = random.spawn(1)[0]
        trend = own.normal(0, spread.trend_sd_pct, (uncertainty.draws, 1))
        growth = trend + own.normal(0, spread.yearly_sd_pct, (len(future), uncertainty.draws)).T
        unknown = future.year > max(spread.known_until, future.year[0])
        drawn[name] = getattr(future, name) * np.exp(np.cumsum(growth * unknown, axis=1) / 100)
    return replace(future, **drawn)
