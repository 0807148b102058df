"""Least squares over named parameters.

`linear` and `nonlinear` are for annual series, and give standard errors that allow for runs of good and bad years.
`fit_least_squares` is for independent observations, and gives the classical ones.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from motoka.errors import InvalidInputError
from motoka.models.arrays import Floats

BOUND_TOLERANCE = 1e-5
MOST_EVALUATIONS = 500
NEAR_BOUND = 1e-4
LEAST_SINGULAR_RATIO = 1e-8
NOT_CONVERGED = "The fit did not converge: this model does not suit these data."


@dataclass(frozen=True)
class Regression:
    """A solved least-squares problem. If it is nonlinear, `columns` is its Jacobian at the solution."""

    estimates: dict[str, float]
    columns: dict[str, Floats]
    """By parameter. One whose estimate is at a bound has no column, and so no standard error."""
    target: Floats
    residuals: Floats
    overlap: int = 0
    """Years that neighbouring observations share, as moving averages do."""
    warnings: tuple[str, ...] = ()
    """Anything that was done to make the fit possible."""

    @property
    def sum_of_squares(self) -> float:
        return float(self.residuals @ self.residuals)

    @property
    def r_squared(self) -> float | None:
        total = float(np.sum((self.target - self.target.mean()) ** 2))
        return 1 - self.sum_of_squares / total if total > 1e-24 else None

    @property
    def durbin_watson(self) -> float | None:
        exact = self.sum_of_squares < 1e-24
        return None if exact else float(np.sum(np.diff(self.residuals) ** 2)) / self.sum_of_squares

    @property
    def lags(self) -> int:
        return hac_lags(len(self.target)) + self.overlap

    def covariance(self) -> Floats:
        """Of the estimates that have columns."""
        if not self.columns:
            return np.zeros((0, 0))
        design = np.column_stack(list(self.columns.values()))
        return hac_covariance(design, design * self.residuals[:, None], self.lags)


@dataclass(frozen=True)
class Unknown:
    """A parameter's starting value and bounds. One that must be positive is searched for on a log scale."""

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


def hac_lags(observations: int) -> int:
    """Newey and West's rule of thumb."""
    return int(4 * (observations / 100) ** (2 / 9))


def hac_covariance(design: Floats, yearly_scores: Floats, lags: int) -> Floats:
    """Robust to heteroskedasticity and autocorrelation (Newey-West)."""
    # This module loads a hundred times faster than statsmodels' regression classes, which matters at first start.
    from statsmodels.stats.sandwich_covariance import cov_hac_simple

    inverse = np.linalg.pinv(design)
    covariance: Floats = cov_hac_simple((yearly_scores, inverse @ inverse.T), nlags=lags)
    return covariance


def linear(target: Floats, columns: Mapping[str, Floats], overlap: int = 0) -> Regression:
    design = np.column_stack(list(columns.values()))
    solution = np.linalg.lstsq(design, target)[0]
    estimates = dict(zip(columns, solution.tolist(), strict=True))
    return Regression(estimates, dict(columns), target, target - design @ solution, overlap)


def nonlinear(
    target: Floats,
    predict: Callable[[Mapping[str, float]], Floats],
    starts: Sequence[Mapping[str, float]],
    bounds: Mapping[str, tuple[float, float]],
) -> Regression:
    """Fit `predict` to `target` within `bounds`, from the best of the starts. Refuses a fit that does not converge."""
    names = list(starts[0])
    low, high = np.array([bounds.get(name, (-np.inf, np.inf)) for name in names]).T

    def misfit(values: Floats) -> Floats:
        return predict(dict(zip(names, values.tolist(), strict=True))) - target

    points = [np.clip([start[name] for name in names], low, high) for start in starts]
    best = _search(misfit, points, low, high, x_scale="jac", ftol=1e-10, max_nfev=MOST_EVALUATIONS)
    if not best.success:
        raise InvalidInputError(NOT_CONVERGED, field="history")
    free = np.minimum(best.x - low, high - best.x) > BOUND_TOLERANCE * np.maximum(np.abs(best.x), 1)
    columns = {name: np.asarray(best.jac)[:, index] for index, name in enumerate(names) if free[index]}
    return Regression(dict(zip(names, best.x.tolist(), strict=True)), columns, target, -best.fun)


def fit_least_squares(residuals: Callable[[dict[str, float]], Floats], unknowns: dict[str, Unknown]) -> LeastSquaresFit:
    """Minimise the sum of the squared `residuals`. A search that does not converge is returned, and says so."""
    names = np.array(list(unknowns))
    logged = np.array([unknown.lower > 0 for unknown in unknowns.values()])
    limits = np.array([[unknown.start, unknown.lower, unknown.upper] for unknown in unknowns.values()], dtype=float)
    limits[logged] = np.log(limits[logged])
    start, lower, upper = limits.T

    def values(point: Floats) -> dict[str, float]:
        return dict(zip(unknowns, np.exp(point, out=point.copy(), where=logged).tolist(), strict=True))

    found = _search(lambda point: residuals(values(point)), [start], lower, upper, max_nfev=4 * MOST_EVALUATIONS)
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


def _search(misfit: Callable[[Floats], Floats], starts: list[Floats], low: Floats, high: Floats, **options: Any) -> Any:
    """SciPy's best result from these starts, preferring any that converged."""
    from scipy.optimize import least_squares

    with np.errstate(all="ignore"):
        usable = [start for start in starts if np.isfinite(misfit(start)).all()]
        attempts = [least_squares(misfit, start, bounds=(low, high), gtol=1e-12, **options) for start in usable]
    if not attempts:
        raise InvalidInputError(NOT_CONVERGED, field="history")
    return min(attempts, key=lambda attempt: (not attempt.success, attempt.cost))


def unexplained_share(columns: Sequence[Floats]) -> list[float]:
    """For each column, the share of its variance that the others leave unexplained: 1 / variance inflation."""
    if len(columns) < 2:
        return [1.0] * len(columns)
    # The ridge keeps the inverse finite when the columns are exactly collinear.
    shares: list[float] = (1 / np.diag(np.linalg.inv(np.corrcoef(columns) + 1e-12 * np.eye(len(columns))))).tolist()
    return shares
