"""Whorf's switching matrices: what the owner of each class buys next, and how fuel prices hasten the trend."""

import numpy as np

from motoka.models.arrays import Floats

LEAST_SHARE = 1e-9


def shifted_years(years: Floats, price_index: Floats, trend_growth_pct: float, weight: float) -> Floats:
    """Eqs 6-8: the year in which the trend in fuel prices would reach each year's weighted price.

    Args:
        years: Consecutive calendar years.
        price_index: Fuel prices, which are 1 in the first year, where the trend starts.
        trend_growth_pct: The yearly growth in prices that the matrices already allow for.
        weight: The weight of the actual price against the trend, from 0 to 1.

    Returns:
        For each year, the year whose switching matrix applies.
    """
    rate = np.log1p(trend_growth_pct / 100)
    trend = np.exp(rate * (years - years[0]))
    shifted: Floats = years[0] + np.log((1 - weight) * trend + weight * price_index) / rate
    return shifted


def matrix_at(year: float, known_years: Floats, matrices: Floats) -> Floats:
    """The switching matrix in any year.

    Log odds move in a straight line between the known matrices, and carry on beyond them.

    Args:
        year: The year wanted, which need not be whole.
        known_years: Two or more years, in order.
        matrices: A matrix for each of those years.

    Returns:
        A matrix whose rows each sum to 1.
    """
    later = int(np.clip(np.searchsorted(known_years, year), 1, len(known_years) - 1))
    start, end = np.log(np.maximum(matrices[later - 1 : later + 1], LEAST_SHARE))
    logs = start + (end - start) * (year - known_years[later - 1]) / (known_years[later] - known_years[later - 1])
    odds = np.exp(logs - logs.max(axis=1, keepdims=True))
    matrix: Floats = odds / odds.sum(axis=1, keepdims=True)
    return matrix


def purchases(matrix: Floats, owned: Floats, first_time_share: float = 0.0) -> Floats:
    """What is bought, given what is owned.

    Args:
        matrix: A row for each class owned, then one for first-time buyers.
        owned: Vehicles owned, by class.
        first_time_share: The share of sales that go to first-time buyers.

    Returns:
        Each class's share of sales.
    """
    shares: Floats = np.append(owned / owned.sum() * (1 - first_time_share), first_time_share) @ matrix
    return shares
