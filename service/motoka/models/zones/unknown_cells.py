"""Estimating the base-year counts that a census keeps confidential, from the zones that have all of theirs."""

import numpy as np

from motoka.models.arrays import Floats

# The regression shrinks to the area's own ratio, as if this much squared spread in each predictor said nothing.
RIDGE = 0.02


def filled_counts(counts: Floats, households: Floats) -> Floats:
    """`counts` is zones x classes, with NaN where unknown. A zone with no known household is left with none.

    The ratio of each unknown class to the known ones is regressed, across complete zones, on the mix of those known
    and on the zone's future households. With no complete zone, it is the ratio of the classes' means.
    """
    unknown, filled = np.isnan(counts), np.nan_to_num(counts)
    complete = ~unknown.any(axis=1) & (filled.sum(axis=1) > 0)
    means = filled.sum(axis=0) / np.maximum((~unknown).sum(axis=0), 1)
    for pattern in np.unique(unknown[unknown.any(axis=1)], axis=0):
        known = filled[:, ~pattern].sum(axis=1)
        lacking = (unknown == pattern).all(axis=1) & (known > 0)
        if not lacking.any():
            continue
        if (like := complete & (known > 0)).any():
            beside = np.column_stack([filled[:, ~pattern], households])
            predictors = np.log((beside + 1) / (known[:, np.newaxis] + 1))
            observed = np.log((filled[like][:, pattern] + 0.5) / known[like, np.newaxis])
            ratios = np.exp(_predicted(predictors[like], observed, known[like], predictors[lacking]))
        else:
            ratios = means[pattern] / means[~pattern].sum()
        filled[np.ix_(lacking, pattern)] = known[lacking, np.newaxis] * ratios
    return filled


def _predicted(predictors: Floats, observed: Floats, weights: Floats, wanted: Floats) -> Floats:
    """Weighted ridge regression, kept within the range of what was observed."""
    weights = weights / weights.mean()
    centre, mean = np.average(predictors, axis=0, weights=weights), np.average(observed, axis=0, weights=weights)
    weighted = (predictors - centre).T * weights
    slopes = np.linalg.solve(weighted @ (predictors - centre) + RIDGE * np.eye(len(centre)), weighted @ observed)
    inside = np.clip(wanted, predictors.min(axis=0), predictors.max(axis=0))
    predicted: Floats = np.clip(mean + (inside - centre) @ slopes, observed.min(axis=0), observed.max(axis=0))
    return predicted
