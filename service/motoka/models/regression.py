"""Least squares on short annual series: point estimates at once, robust standard errors on request."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from motoka.errors import InvalidInputError
from motoka.models.arrays import Floats

BOUND_TOLERANCE = 1e-5
MOST_EVALUATIONS = 500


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
    """The best of the starts that converge."""
    from scipy.optimize import least_squares

    names = list(starts[0])
    low, high = np.array([bounds.get(name, (-np.inf, np.inf)) for name in names]).T

    def misfit(values: Floats) -> Floats:
        return predict(dict(zip(names, values.tolist(), strict=True))) - target

    points = [np.clip([start[name] for name in names], low, high) for start in starts]
    with np.errstate(all="ignore"):
        attempts = [
            least_squares(
                misfit, point, bounds=(low, high), x_scale="jac", ftol=1e-10, gtol=1e-12, max_nfev=MOST_EVALUATIONS
            )
            for point in points
            if np.isfinite(misfit(point)).all()
        ]
    converged = [attempt for attempt in attempts if attempt.success]
    if not converged:
        raise InvalidInputError("The fit did not converge: this model does not suit these data.", field="history")
    best = min(converged, key=lambda attempt: attempt.cost)
    free = np.minimum(best.x - low, high - best.x) > BOUND_TOLERANCE * np.maximum(np.abs(best.x), 1)
    columns = {name: np.asarray(best.jac)[:, index] for index, name in enumerate(names) if free[index]}
    return Regression(dict(zip(names, best.x.tolist(), strict=True)), columns, target, -best.fun)


def unexplained_share(columns: Sequence[Floats]) -> list[float]:
    """For each column, the share of its variance that the others leave unexplained: 1 / variance inflation."""
    if len(columns) < 2:
        return [1.0] * len(columns)
    # The ridge keeps the inverse finite when the columns are exactly collinear.
    shares: list[float] = (1 / np.diag(np.linalg.inv(np.corrcoef(columns) + 1e-12 * np.eye(len(columns))))).tolist()
    return shares
