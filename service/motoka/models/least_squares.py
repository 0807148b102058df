"""Bounded least squares over named parameters, with standard errors."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from motoka.models.arrays import Floats

MOST_EVALUATIONS = 2000
NEAR_BOUND = 1e-4
LEAST_SINGULAR_RATIO = 1e-8


@dataclass(frozen=True)
class Unknown:
    """One that must be positive is searched for on a log scale."""

    start: float
    lower: float
    upper: float


@dataclass(frozen=True)
class LeastSquaresFit:
    estimates: dict[str, float]
    std_errors: dict[str, float]
    """Leaves out an estimate at a bound, and all of them if the data cannot tell them apart."""
    at_bound: list[str]
    sum_of_squares: float
    converged: bool


def fit_least_squares(residuals: Callable[[dict[str, float]], Floats], unknowns: dict[str, Unknown]) -> LeastSquaresFit:
    from scipy.optimize import least_squares

    names = np.array(list(unknowns))
    logged = np.array([unknown.lower > 0 for unknown in unknowns.values()])
    limits = np.array([[unknown.start, unknown.lower, unknown.upper] for unknown in unknowns.values()], dtype=float)
    limits[logged] = np.log(limits[logged])
    start, lower, upper = limits.T

    def values(point: Floats) -> dict[str, float]:
        return dict(zip(unknowns, np.exp(point, out=point.copy(), where=logged).tolist(), strict=True))

    def misfit(point: Floats) -> Floats:
        return residuals(values(point))

    found = least_squares(misfit, start, bounds=(lower, upper), max_nfev=MOST_EVALUATIONS, gtol=1e-12)
    estimates = {
        name: min(max(value, unknowns[name].lower), unknowns[name].upper) for name, value in values(found.x).items()
    }
    free = np.minimum(found.x - lower, upper - found.x) > NEAR_BOUND
    spare = len(found.fun) - len(unknowns)
    errors: dict[str, float] = {}
    if free.any() and spare > 0:
        _, singular, directions = np.linalg.svd(np.asarray(found.jac)[:, free], full_matrices=False)
        if singular[-1] > LEAST_SINGULAR_RATIO * singular[0]:
            spread = np.sqrt(((directions / singular[:, None]) ** 2).sum(axis=0) * 2 * found.cost / spare)
            scale = np.where(logged, list(estimates.values()), 1)[free]
            errors = dict(zip(names[free].tolist(), (spread * scale).tolist(), strict=True))
    return LeastSquaresFit(estimates, errors, names[~free].tolist(), float(2 * found.cost), bool(found.success))
