"""The furness: scale a seed's rows and columns until both margins are met."""

from dataclasses import dataclass

import numpy as np

from motoka.models.arrays import Floats

# An empty cell keeps this share of its row, so that margins which need it can still be met.
SMALLEST_SHARE = 1e-9
TOLERANCE = 1e-6
RELATIVE_PRECISION = 1e-12
MAX_ITERATIONS = 200
PLAIN_PASSES = 40


@dataclass(frozen=True)
class Furness:
    fitted: Floats
    iterations: int
    converged: bool
    row_gap: float
    """The largest difference between a row's sum and its total."""
    column_gap: float


def furness(seed: Floats, row_totals: Floats, column_totals: Floats) -> Furness:
    """Scale a seed until it meets both margins, whose sums must agree.

    Plain alternate scaling crawls when the margins all but empty a cell. Each pass here adds a Newton step on the few
    column factors, which leads to the same table.

    Args:
        seed: Rows x columns. Any leading axes hold independent tables.
        row_totals: What each row must sum to.
        column_totals: What each column must sum to.

    Returns:
        The fitted table, whether it converged, and the largest gaps that remain.
    """
    ones = np.ones(seed.shape[-1])
    sums = seed @ ones
    shares = np.maximum(seed / np.where(sums > 0, sums, 1.0)[..., np.newaxis], SMALLEST_SHARE)
    # Columns first: the long axis is then contiguous, which is several times faster.
    shares = np.ascontiguousarray(np.swapaxes(shares, -1, -2))
    tolerance = max(TOLERANCE, RELATIVE_PRECISION * float(column_totals.max()))

    factors = (column_totals > 0).astype(float)
    iterations, gap = 0, np.inf
    while gap > tolerance and iterations < MAX_ITERATIONS:
        iterations += 1
        reached = np.matvec(_mix(shares, factors), row_totals)
        factors *= column_totals / np.where(reached > 0, reached, 1.0)
        mix = _mix(shares, factors)
        fitted = mix * row_totals[..., np.newaxis, :]
        gap = float(np.abs(fitted.sum(axis=-1) - column_totals).max())
        factors *= np.exp(_newton_step(mix, fitted, column_totals))

    row_gap = float(np.abs(fitted.sum(axis=-2) - row_totals).max())
    return Furness(np.swapaxes(fitted, -1, -2), iterations, max(gap, row_gap) <= tolerance, row_gap, gap)


def furness_tables(seeds: Floats, row_totals: Floats, column_totals: Floats) -> Floats:
    """Fit many small tables (tables x rows x columns).

    Plain alternate scaling of them all at once settles nearly every one, and `furness` takes the rest.
    """
    shares = np.maximum(seeds / np.maximum(seeds.sum(axis=-1, keepdims=True), SMALLEST_SHARE), SMALLEST_SHARE)
    shares, rows, columns = (np.ascontiguousarray(np.moveaxis(a, 0, -1)) for a in (shares, row_totals, column_totals))
    by_column = np.ones(columns.shape)
    for _ in range(PLAIN_PASSES):
        by_row = rows / np.einsum("rct,ct->rt", shares, by_column)
        by_column = columns / np.einsum("rct,rt->ct", shares, by_row)
    fitted: Floats = np.moveaxis(shares * by_row[:, np.newaxis] * by_column, -1, 0)
    if (unsettled := np.abs(fitted.sum(axis=-1) - row_totals).max(axis=-1) > TOLERANCE).any():
        fitted[unsettled] = furness(seeds[unsettled], row_totals[unsettled], column_totals[unsettled]).fitted
    return fitted


def _mix(shares: Floats, factors: Floats) -> Floats:
    scaled = shares * factors[..., np.newaxis]
    sums = scaled.sum(axis=-2, keepdims=True)
    scaled /= np.where(sums > 0, sums, 1.0)
    return scaled


def _newton_step(mix: Floats, fitted: Floats, column_totals: Floats) -> Floats:
    """The change in the log column factors, shortened by the rule that guarantees descent on a log-sum-exp."""
    reached = fitted.sum(axis=-1)
    identity = np.eye(reached.shape[-1])
    curvature = reached[..., np.newaxis] * identity - fitted @ np.swapaxes(mix, -1, -2)
    # Scaling every factor alike changes nothing, and an empty column has no curvature: pin both down.
    size = np.maximum(reached.sum(axis=-1), 1.0)[..., np.newaxis, np.newaxis]
    curvature += reached[..., np.newaxis] * reached[..., np.newaxis, :] / size + 1e-13 * size * identity
    step = np.linalg.solve(curvature, (column_totals - reached)[..., np.newaxis])[..., 0]
    spread = np.maximum(np.ptp(step, axis=-1, keepdims=True), np.finfo(float).tiny)
    damped: Floats = step * (np.log1p(spread) / spread)
    return damped
