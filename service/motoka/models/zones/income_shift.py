"""Moving households up the income bands as real incomes grow (Deutschman's tables 2 and 3)."""

import numpy as np

from motoka.models.arrays import Floats

# Deutschman puts the mean of the open band "$25,000 and over" at $40,000.
OPEN_BAND_MEAN_OVER_FLOOR = 1.6


def band_edges(floors: Floats) -> Floats:
    """The bands' bounds, with the open top band closed so that its midpoint is its assumed mean."""
    return np.append(floors, floors[-1] * (2 * OPEN_BAND_MEAN_OVER_FLOOR - 1))


def cats_shift(households: Floats, growth: float) -> Floats:
    """Chicago's method: growth of x% moves x% of each band into the next, whatever the bands' widths.

    Args:
        households: Households in each income band, lowest first.
        growth: Growth in real income, as a fraction.

    Returns:
        Households in each band afterwards.
    """
    if growth < 0:
        return cats_shift(households[::-1], -growth)[::-1]
    moving = np.append(households[:-1] * growth, 0.0)
    shifted: Floats = households - moving + np.roll(moving, 1)
    return shifted


def uniform_shift(households: Floats, floors: Floats, growth: float) -> Floats:
    """Deutschman's method: incomes are spread evenly within each band, and every one grows alike.

    Args:
        households: Households in each income band, lowest first.
        floors: The lowest income in each band.
        growth: Growth in real income, as a fraction.

    Returns:
        Households in each band afterwards.
    """
    running = np.append(0.0, np.cumsum(households))
    below_floor = np.interp(floors[1:], band_edges(floors) * (1 + growth), running)
    shifted: Floats = np.diff(below_floor, prepend=0.0, append=running[-1])
    return shifted
