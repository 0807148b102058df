"""Controlled rounding: every cell goes to its floor or its ceiling, and both margins stay exact."""

from itertools import pairwise, permutations

import numpy as np
from numpy.typing import NDArray

from motoka.models.arrays import Counts, Floats

Flags = NDArray[np.bool_]

# A cell this close to a whole number is rounded the far way only if nothing else can meet the margins.
ALL_BUT_WHOLE = 1e-3
# Comparing rounded remainders keeps last-bit differences between processors from reordering a tie.
COMPARED_DECIMALS = 6


def round_table(fitted: Floats, row_totals: Counts, column_totals: Counts) -> Counts:
    """Round a long table with a few columns, whose sums already meet the totals.

    Each row is rounded by largest remainder. Units then move within rows, from columns that have too many to columns
    that have too few, taking the rows where the move costs least.

    Args:
        fitted: Rows x columns.
        row_totals: What each row sums to.
        column_totals: What each column sums to.

    Returns:
        Whole numbers that meet both sets of totals.
    """
    by_column = np.ascontiguousarray(fitted.T)
    floors = by_column.astype(np.int64)
    remainders = by_column - floors
    raised = _largest(remainders, row_totals - floors.sum(axis=0))
    surplus = floors.sum(axis=1) + raised.sum(axis=1) - column_totals
    for margin in (ALL_BUT_WHOLE, 0.0):
        _balance(raised, remainders, surplus, margin)
    if surplus.any():
        raise ValueError("The table does not meet its margins closely enough to be rounded.")
    rounded: Counts = (floors + raised).T
    return rounded


def round_tables(fitted: Floats, row_totals: Counts, column_totals: Counts) -> Counts:
    """Round many small tables (tables x rows x columns) at once, carrying each row's error into the next."""
    floors = fitted.astype(np.int64)
    remainders = fitted - floors
    rounded, carried = floors.copy(), np.zeros(column_totals.shape)
    for row in range(fitted.shape[1]):
        claim = np.where(remainders[:, row] > ALL_BUT_WHOLE, remainders[:, row] + carried, -np.inf)
        raised = _largest(claim.T, row_totals[:, row] - floors[:, row].sum(axis=1)).T
        rounded[:, row] += raised
        carried += remainders[:, row] - raised
    for table in np.flatnonzero((rounded.sum(axis=1) != column_totals).any(axis=1)):
        rounded[table] = round_table(fitted[table], row_totals[table], column_totals[table])
    return rounded


def spread(total: int, weights: Counts) -> Counts:
    """Split a whole total by rounding the running sum, so that ties do not all fall to the first rows."""
    running = np.cumsum(weights)
    if running[-1] == 0:
        return np.zeros_like(weights)
    parts: Counts = np.diff(np.rint(running / running[-1] * total).astype(np.int64), prepend=0)
    return parts


def _largest(values: Floats, how_many: Counts) -> Flags:
    """Flag the `how_many` largest along the short first axis. Comparing pairs is quicker there than sorting."""
    values = np.round(values, COMPARED_DECIMALS)
    rank = np.zeros(values.shape, dtype=np.int8)
    for later in range(len(values)):
        for earlier in range(later):
            wins = values[later] > values[earlier]
            rank[earlier] += wins
            rank[later] += ~wins
    return rank < how_many


def _balance(raised: Flags, remainders: Floats, surplus: Counts, margin: float) -> None:
    """Move units, in place, along the shortest open path of columns until none is left.

    Rounding is a flow problem, so with no margin an open path exists for as long as any column has a surplus.
    """
    may_rise, may_fall = remainders > margin, remainders < 1 - margin
    columns = range(len(surplus))
    paths = [path for length in range(2, len(surplus) + 1) for path in permutations(columns, length)]
    while surplus.any():
        for path in (path for path in paths if surplus[path[0]] > 0 > surplus[path[-1]]):
            steps = list(pairwise(path))
            open_rows = [np.flatnonzero(raised[a] & may_fall[a] & ~raised[b] & may_rise[b]) for a, b in steps]
            if units := min(surplus[path[0]], -surplus[path[-1]], *map(len, open_rows)):
                break
        else:
            return
        for (source, target), rows in zip(steps, open_rows, strict=True):
            moved = rows[_cheapest(remainders[source, rows] - remainders[target, rows], units)]
            raised[source, moved], raised[target, moved] = False, True
        surplus[path[0]] -= units
        surplus[path[-1]] += units


def _cheapest(costs: Floats, count: int) -> Flags:
    """Flag the `count` lowest costs. Ties at the cut are taken at even intervals, not from the top of the table."""
    costs = np.round(costs, COMPARED_DECIMALS)
    cut = np.partition(costs, count - 1)[count - 1]
    chosen: Flags = costs < cut
    tied, wanted = np.flatnonzero(costs == cut), count - int(chosen.sum())
    chosen[tied[np.arange(wanted) * len(tied) // wanted]] = True
    return chosen
