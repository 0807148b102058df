"""Ageing a fleet year by year, in whole vehicles: entries = change in stock + scrapped."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from motoka.models.arrays import Counts, Floats
from motoka.models.fleet.scrappage import bounded
from motoka.models.rounding import apportion

# Wide enough to carry the least chance to certainty, and the greatest to nothing.
LOG_PRESSURE_RANGE = (-40.0, 40.0)


@dataclass(frozen=True)
class Turnover:
    """Years x cells. The first year holds the opening stock, and no flows."""

    stock: Counts
    entries: Counts
    scrapped: Counts


def turn_over(
    opening: Counts, totals: Counts, chances: Floats, entry_weights: Callable[[int, Counts], Floats]
) -> Turnover:
    """Carry a fleet through the years, holding its size to given totals.

    When the survivors outnumber a year's total, nothing enters and more are scrapped.

    Args:
        opening: Vehicles in each cell in the first year.
        totals: The fleet's size in every year, the first included.
        chances: Each cell's chance of being scrapped in every year, the first included.
        entry_weights: Takes a year's position and its opening stock, and gives each cell's weight among the entries.

    Returns:
        The stock, entries and scrapped vehicles of every year and cell.
    """
    stock, entries, scrapped = (np.zeros((len(totals), *opening.shape), dtype=np.int64) for _ in range(3))
    stock[0] = opening
    for year in range(1, len(totals)):
        before = stock[year - 1]
        growth = int(totals[year] - before.sum())
        scrapped[year] = _whole(before * chances[year])
        if (balance := growth + scrapped[year].sum()) < 0:
            scrapped[year] = draw(before, chances[year], -growth)
        else:
            entries[year] = apportion(balance, entry_weights(year, before).ravel()).reshape(opening.shape)
        stock[year] = before + entries[year] - scrapped[year]
    return Turnover(stock, entries, scrapped)


def draw(stock: Counts, chances: Floats, total: int) -> Counts:
    """Exactly `total` of the vehicles, found by scaling every cell's hazard alike. No cell gives more than it has."""
    from scipy.optimize import brentq

    if total <= 0 or total >= stock.sum():
        return stock * (total > 0)
    hazards = -np.log1p(-bounded(chances))

    def expected(log_pressure: float) -> Floats:
        drawn: Floats = -np.expm1(-hazards * np.exp(log_pressure)) * stock
        return drawn

    return _whole(expected(brentq(lambda pressure: expected(pressure).sum() - total, *LOG_PRESSURE_RANGE)))


def _whole(expected: Floats) -> Counts:
    """Round the running total. Unlike largest remainders, this does not spare small cells year after year."""
    floors = np.floor(expected)
    carried = np.floor(np.cumsum(expected - floors).round(6) + 0.5)
    return (floors + np.diff(carried, prepend=0).reshape(expected.shape)).astype(np.int64)
