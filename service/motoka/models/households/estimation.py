"""Weighted maximum likelihood for one saturating logit. statsmodels has no such likelihood, so scipy maximises it."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.special import expit

from motoka.models.arrays import Floats

SATURATION_BOUNDS = (0.05, 1.0)
# In standard deviations of a variable. Only a variable that predicts the outcome perfectly gets this far.
LARGEST_EFFECT = 25.0
GRADIENT_TOLERANCE = 1e-5
TINY = 1e-12


@dataclass(frozen=True)
class LogitFit:
    coefficients: Floats
    saturations: Floats
    std_errors: Floats
    """Of the coefficients and then the saturations; robust to the weights. NaN at a bound."""
    converged: bool


def independent_columns(design: Floats) -> list[int]:
    """The columns that add something to those before them."""
    products = design.T @ design
    norms = np.sqrt(np.maximum(np.diag(products), TINY))
    products /= np.outer(norms, norms)
    kept: list[int] = []
    for column in range(design.shape[1]):
        trial = [*kept, column]
        if np.linalg.eigvalsh(products[np.ix_(trial, trial)])[0] > 1e-9:
            kept = trial
    return kept


def fit_logit(
    design: Floats, chose: NDArray[np.bool_], weights: Floats, groups: NDArray[np.integer[Any]] | None
) -> LogitFit:
    """Fit one of the three choices by weighted maximum likelihood.

    Args:
        design: Households x variables. The first column is the constant.
        chose: Whether each household has the further vehicle.
        weights: Survey weights.
        groups: Each household's saturation group, numbered from 0. With None, saturation is fixed at 1.

    Returns:
        The coefficients, the saturations, their standard errors, and whether the search converged.
    """
    weights = weights / weights.sum()
    size, count = design.shape[1], 0 if groups is None else int(groups.max()) + 1
    # Uncorrelated columns of unit variance make the search quick whatever the units.
    rotation = np.linalg.inv(np.linalg.qr(design / np.sqrt(len(design)), mode="r"))
    rotated = design @ rotation

    def pieces(values: Floats) -> tuple[Floats, Floats, Floats]:
        """Each household's log likelihood, and its derivatives in the utility and in the saturation."""
        ceiling = 1.0 if groups is None else values[size:][groups]
        utility = rotated @ values[:size]
        rising, falling = expit(utility), expit(-utility)
        chance = np.maximum(np.where(chose, ceiling * rising, 1 - ceiling + ceiling * falling), TINY)
        by_ceiling = np.where(chose, rising, -rising) / chance
        return np.log(chance), by_ceiling * ceiling * falling, by_ceiling

    def loss(values: Floats) -> tuple[float, Floats]:
        likelihood, by_utility, by_ceiling = pieces(values)
        ceilings = np.zeros(0) if groups is None else np.bincount(groups, weights * by_ceiling, count)
        return -float(weights @ likelihood), -np.append((weights * by_utility) @ rotated, ceilings).astype(float)

    lower = np.array([-LARGEST_EFFECT] * size + [SATURATION_BOUNDS[0]] * count)
    upper = np.array([LARGEST_EFFECT] * size + [SATURATION_BOUNDS[1]] * count)
    start = np.array([0.0] * size + [0.99] * count)
    found = minimize(
        loss,
        start,
        jac=True,
        method="L-BFGS-B",
        bounds=list(zip(lower, upper, strict=True)),
        options={"maxiter": 1000, "maxcor": 30, "ftol": 1e-15, "gtol": 1e-8},
    )
    values = found.x
    free = (values > lower) & (values < upper)
    converged = bool(free[:size].all() and np.abs(loss(values)[1][free]).max() < GRADIENT_TOLERANCE)

    # The sandwich, over the free parameters. Steps go downwards so that no saturation passes 1.
    steps = 1e-6 * np.eye(len(values))[free]
    gradient = loss(values)[1]
    curvature = np.array([(gradient - loss(values - step)[1])[free] / 1e-6 for step in steps]).reshape(
        len(steps), len(steps)
    )
    _, by_utility, by_ceiling = pieces(values)
    ceilings = np.zeros((len(design), 0)) if groups is None else np.eye(count)[groups] * by_ceiling[:, np.newaxis]
    scores = np.column_stack([rotated * by_utility[:, np.newaxis], ceilings])[:, free] * weights[:, np.newaxis]
    back = np.eye(len(values))
    back[:size, :size] = rotation
    influence = scores @ np.linalg.pinv((curvature + curvature.T) / 2) @ back[:, free].T
    std_errors = np.where(free, np.sqrt((influence**2).sum(axis=0)), np.nan)
    return LogitFit(rotation @ values[:size], values[size:], std_errors, converged)
