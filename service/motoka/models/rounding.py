"""Whole numbers that keep their total."""

import numpy as np
from numpy.typing import ArrayLike

from motoka.models.arrays import Counts, Floats


def apportion(totals: ArrayLike, weights: Floats) -> Counts:
    """Split whole totals into whole parts, by largest remainder.

    Every part is within one of its exact share, a zero weight gets nothing, and a tie goes to the earlier position.

    Args:
        totals: One total, or an array of them.
        weights: The shape of `totals`, with a last axis for the parts.

    Returns:
        Counts in the shape of `weights`, whose last axis sums to `totals`.
    """
    whole = np.asarray(totals, dtype=np.int64)[..., np.newaxis]
    weight_sums = weights.sum(axis=-1, keepdims=True)
    if np.any((weight_sums <= 0) & (whole > 0)):
        raise ValueError("A positive total cannot be split by weights that are all zero.")
    exact = whole * (weights / np.where(weight_sums > 0, weight_sums, 1.0))
    parts = np.floor(exact).astype(np.int64)
    # Rounding the remainders keeps last-bit differences between processors from reordering a tie.
    remainders = np.where(weights > 0, np.round(exact - parts, 7), -1.0)
    order, raised = np.argsort(-remainders, axis=-1, kind="stable"), np.empty(parts.shape, dtype=bool)
    np.put_along_axis(raised, order, np.arange(parts.shape[-1]) < whole - parts.sum(axis=-1, keepdims=True), axis=-1)
    rounded: Counts = parts + raised
    return rounded
