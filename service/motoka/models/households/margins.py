"""Households by size and income together, where a census gives only the totals of each."""

import numpy as np
from scipy.special import ndtr, ndtri, softmax

from motoka.models.arrays import Floats
from motoka.models.households.logit import Households

SIZES = ("1", "2", "3", "4", "5+")
# The last is the mean of the 2023 Census's households of five or more, counting its top class as eight.
PERSONS = np.array([1.0, 2.0, 3.0, 4.0, 5.7])
INCOME_GROUPS = (1, 2, 3, 4, 5)
GROUP_EDGES = np.linspace(0, 1, len(INCOME_GROUPS) + 1)
GROUP_RANKS: Floats = ndtri((GROUP_EDGES[:-1] + GROUP_EDGES[1:]) / 2)
"""The middle of each income group, in standard deviations of a normal distribution."""

# An empty size or income group keeps this share, so that the mix can still move into it.
SMALLEST_SHARE = 1e-6
TOLERANCE = 1e-9
MAX_ITERATIONS = 200


def as_shares(counts: Floats) -> Floats:
    """Shares of the last axis, none of them zero."""
    shares = np.maximum(counts / np.maximum(counts.sum(axis=-1, keepdims=True), np.finfo(float).tiny), SMALLEST_SHARE)
    normalised: Floats = shares / shares.sum(axis=-1, keepdims=True)
    return normalised


def cross_table(sizes: Floats, incomes: Floats, tie: float) -> Floats:
    """Shares by size and income group (the last two axes) that meet both margins, given as shares.

    `tie` is how strongly the two go together: the log odds of a cell rise by `tie` x log size x income rank.
    """
    seed = np.exp(tie * np.outer(np.log(PERSONS), GROUP_RANKS))
    by_income = incomes
    for _ in range(MAX_ITERATIONS):
        by_size = sizes / (by_income @ seed.T)
        before, by_income = by_income, incomes / (by_size @ seed)
        if np.abs(by_income / before - 1).max() < TOLERANCE:
            break
    table: Floats = by_size[..., :, np.newaxis] * seed * by_income[..., np.newaxis, :]
    return table


def cell_households(table: Floats, group_incomes: Floats, density: Floats) -> Households:
    """The cells of cross-tables as the model's households, in rows of 25: one row for each area.

    `group_incomes` ends in an axis of income groups, and `density` has a value for each area.
    """
    return {
        "weight": table.reshape(*table.shape[:-2], -1),
        "persons": np.repeat(PERSONS, len(INCOME_GROUPS)),
        "income": np.tile(group_incomes, len(SIZES)),
        "density": density[..., np.newaxis],
    }


def income_fifths(bands: Floats) -> Floats:
    """Regroup zones x income bands into the fifths of all the zones together, splitting a band in proportion."""
    edges = np.append(0.0, np.cumsum(bands.sum(axis=0))) / bands.sum()
    overlap = np.minimum(edges[1:, np.newaxis], GROUP_EDGES[1:]) - np.maximum(edges[:-1, np.newaxis], GROUP_EDGES[:-1])
    fifths: Floats = bands @ (overlap.clip(min=0) / np.maximum(np.diff(edges), np.finfo(float).tiny)[:, np.newaxis])
    return fifths


def median_incomes(households: Floats, band_tops: Floats) -> Floats:
    """The median income of each fifth, from households by band. The last band is open, and has no top.

    Log income is taken to be linear in the normal rank between one band's top and the next, and beyond the ends.
    """
    below = np.cumsum(households)[:-1] / households.sum()
    known = (households[:-1] > 0) & (below < 1)
    ranks, logs = ndtri(below[known]), np.log(band_tops[known])
    slope = (logs[-1] - logs[0]) / (ranks[-1] - ranks[0])
    beyond = GROUP_RANKS - GROUP_RANKS.clip(ranks[0], ranks[-1])
    incomes: Floats = np.exp(np.interp(GROUP_RANKS, ranks, logs) + slope * beyond)
    return incomes


def resized(sizes: Floats, size_index: Floats, one_person_index: Floats | None, households: Floats) -> Floats:
    """Years x areas x sizes: the nearest shares to `sizes` (areas x sizes) whose mean moves by `size_index`.

    With `one_person_index`, the one-person share of all the areas' `households` together moves by that, each year.
    """
    reachable = (PERSONS[0] + 0.05, PERSONS[-1] - 0.05)
    wanted = np.clip(sizes @ PERSONS * size_index, *reachable)
    weights = households / households.sum(axis=1, keepdims=True)
    logs = np.log(sizes) + np.zeros((*wanted.shape, 1))
    for _ in range(MAX_ITERATIONS):
        shares: Floats = softmax(logs, axis=-1)
        mean = shares @ PERSONS
        variance = shares @ PERSONS**2 - mean**2
        step, alone = (wanted - mean) / variance, np.zeros((len(wanted), 1))
        if one_person_index is not None:
            # Newton's step for both targets at once: favouring one-person households also lowers each area's mean.
            single, covariance = shares[..., 0], shares[..., 0] * (1 - mean)
            gap = weights[0] @ sizes[:, 0] * one_person_index - (weights * (single + covariance * step)).sum(axis=1)
            slope = (weights * (single * (1 - single) - covariance**2 / variance)).sum(axis=1)
            alone = np.clip(gap / np.maximum(slope, SMALLEST_SHARE), -0.5, 0.5)[:, np.newaxis]
            step = step - alone * covariance / variance
        if max(np.abs(step).max(), np.abs(alone).max()) < TOLERANCE:
            break
        logs += np.clip(step, -0.5, 0.5)[..., np.newaxis] * PERSONS
        logs[..., 0] += alone
    return shares


def enriched(incomes: Floats, group_incomes: Floats, income_index: Floats) -> Floats:
    """Shares by income group once every income is multiplied by `income_index`. The groups keep their dollar bounds."""
    spread = np.log(group_incomes[-1] / group_incomes[0]) / np.ptp(GROUP_RANKS)
    below = ndtr(ndtri(np.cumsum(incomes, axis=-1)[..., :-1]) - np.log(income_index)[..., np.newaxis] / spread)
    return as_shares(np.diff(below, axis=-1, prepend=0.0, append=1.0))
