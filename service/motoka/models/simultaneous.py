"""Seemingly unrelated regression: Zellner's feasible GLS for equations observed over the same years."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from motoka.models.arrays import Floats
from motoka.models.regression import Regression, hac_covariance, hac_lags

Equation = tuple[Floats, Mapping[str, Floats]]
"""A target and its columns, by parameter. A parameter that two equations name is held equal in both."""

# Keeps the weights finite when an equation fits exactly.
VARIANCE_FLOOR = 1e-16


@dataclass(frozen=True)
class System:
    estimates: dict[str, float]
    equations: list[Regression]
    """Each equation's target and residuals."""
    misfit: float
    """The log determinant of the residuals' covariance: the lower, the higher the likelihood."""
    weighted_design: Floats
    weighted_residuals: Floats

    def std_errors(self) -> dict[str, float]:
        scores = np.einsum("etp,et->tp", self.weighted_design, self.weighted_residuals)
        covariance = hac_covariance(np.concatenate(self.weighted_design), scores, hac_lags(len(scores)))
        return dict(zip(self.estimates, np.sqrt(np.abs(np.diag(covariance))).tolist(), strict=True))


def solve_system(equations: Sequence[Equation], correlated: bool) -> System:
    """Estimate several linear equations together.

    Args:
        equations: Each equation's target and columns, all over the same years.
        correlated: Whether their errors may be correlated. If not, this is least squares on each.

    Returns:
        The estimates by name, each equation's residuals, and the misfit by which to compare systems.
    """
    names = list(dict.fromkeys(name for _, columns in equations for name in columns))
    targets = np.array([target for target, _ in equations])
    absent = np.zeros(targets.shape[1])
    design = np.array([[columns.get(name, absent) for name in names] for _, columns in equations]).swapaxes(1, 2)

    def spread(residuals: Floats) -> Floats:
        identity = np.eye(len(equations))
        products = residuals @ residuals.T / residuals.shape[1]
        covariance: Floats = products * ((1 if correlated else identity) + 1e-10 * identity) + VARIANCE_FLOOR * identity
        return covariance

    first_pass = np.linalg.lstsq(np.concatenate(design), targets.ravel())[0]
    weights = np.linalg.inv(np.linalg.cholesky(spread(targets - design @ first_pass)))
    weighted = np.einsum("fe,etp->ftp", weights, design)
    solution = np.linalg.lstsq(np.concatenate(weighted), (weights @ targets).ravel())[0]
    residuals = targets - design @ solution
    return System(
        dict(zip(names, solution.tolist(), strict=True)),
        [Regression({}, {}, target, misses) for target, misses in zip(targets, residuals, strict=True)],
        float(np.linalg.slogdet(spread(residuals))[1]),
        weighted,
        weights @ residuals,
    )
