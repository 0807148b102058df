"""Whorf's logistic trends (eq 1) in the shares of households with at least one, two and three cars."""

import numpy as np

from motoka.models.arrays import Floats
from motoka.models.regression import LeastSquaresFit, Unknown, fit_least_squares

LEAST_SATURATION = 1e-3
MOST_INTERCEPT = 20.0
MOST_RATE = 2.0


def trend(elapsed_years: Floats, saturation: float, intercept: float, rate: float) -> Floats:
    """The share of households at each time t: saturation / (1 + exp(intercept - rate x t))."""
    shares: Floats = saturation * np.exp(-np.logaddexp(0, intercept - rate * elapsed_years))
    return shares


def fit_trend(elapsed_years: Floats, shares: Floats, saturation: float | None = None) -> LeastSquaresFit:
    """Fit one logistic trend by least squares on the shares.

    Args:
        elapsed_years: Years since the first observation.
        shares: The share of households in each of those years.
        saturation: A ceiling to hold fixed. Without one, it is estimated.

    Returns:
        Estimates of the intercept and rate, and of the saturation unless it was given.
    """
    ceiling = saturation or float(np.clip(1.1 * shares.max(), 2 * LEAST_SATURATION, 0.999))
    reached = np.clip(shares / ceiling, 1e-3, 1 - 1e-3)
    rate, level = np.polyfit(elapsed_years, np.log(reached / (1 - reached)), 1)
    unknowns = {"intercept": _within(-level, MOST_INTERCEPT), "rate": _within(rate, MOST_RATE)}
    if saturation is None:
        unknowns = {"saturation": Unknown(ceiling, LEAST_SATURATION, 1)} | unknowns
    held = {"saturation": ceiling}
    return fit_least_squares(lambda values: trend(elapsed_years, **held | values) - shares, unknowns)


def class_shares(at_least: Floats) -> Floats:
    """From columns for 1+, 2+ and 3+ to none, one, two and 3+. A trend that crosses the one before it is held to it."""
    nested = np.minimum.accumulate(at_least, axis=1)
    return -np.diff(nested, axis=1, prepend=1.0, append=0.0)


def _within(start: float, bound: float) -> Unknown:
    return Unknown(float(np.clip(start, -0.9 * bound, 0.9 * bound)), -bound, bound)
