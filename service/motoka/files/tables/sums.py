"""Finding the rows of a table of counts that are the sum of other rows, and how unlikely it is that they are by chance.

A match is weighed in digits. 300 after 100 and 200 agrees in one digit, which chance often gives. 75,297 after sixty
zones agrees in five, and each further column that also adds up brings digits of its own.
"""

import math
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

import numpy as np
from numpy.typing import NDArray

from motoka.models.arrays import Floats

Positions = NDArray[np.intp]
# Published totals are rounded apart from their parts, and the census rounds each count at random to a multiple of 3.
TOLERANCE, ROUNDING = 0.02, 3.0
SHARE_OF_COLUMNS = 0.75
LEVELS_TRIED = 50


@dataclass(frozen=True)
class Sum:
    row: int
    parts: int
    digits: float
    columns: int
    """How many columns agree. Those that are in proportion to each other count as one."""
    exact: bool
    whole: bool = False
    """Whether the parts are all the other rows."""
    anchored: bool = True
    """Whether the parts run from an end of the table or from another sum. Any other run matches more easily."""
    in_block: bool = False
    """Whether it is one of several rows that only together match the parts."""


class Counts:
    """Rows by columns, with NaN for what is unknown. `sizes` is one figure for each row, by which sums are sought."""

    def __init__(self, values: Floats, sizes: Floats, steps: Floats) -> None:
        self._values, self.sizes, self._steps = values, sizes, steps

    def sums(self, unusual: NDArray[np.bool_]) -> list[Sum]:
        """Rows whose label is `unusual` are sought more widely, and may be the sum of a single part."""
        rows = np.flatnonzero(self.sizes > 0)
        found = self._whole(rows)
        rows = rows[~np.isin(rows, [each.row for each in found])]
        # A chance match among a few rows would hide the true subtotals after it, so stricter searches are made too.
        searches = product((rows, rows[::-1]), (2, 3, len(rows)))
        chains = (list(self._chain(order, np.where(unusual, 1, fewest))) for order, fewest in searches)
        found += max(chains, key=lambda chain: sum(each.digits for each in chain))
        rest = rows[~np.isin(rows, [each.row for each in found])]
        if len(rest) < len(rows):
            found += self._whole(rest)
        if unusual[rest].any():
            found += self._levels(rest[unusual[rest]], rest[~unusual[rest]]) or self._runs(rest, unusual)
        elif not found:
            found += self._halves(rest)
        return list({each.row: each for each in reversed(found)}.values())

    def _compare(self, totals: Positions, parts: Positions) -> Sum | None:
        """Whether the `totals`, which are usually one row, add up to the same as the `parts`."""
        if not len(parts) or not _close(self.sizes[totals].sum(), self.sizes[parts].sum(), len(parts), 0.25):
            return None
        stated, added = self._values[totals].sum(axis=0), self._values[parts].sum(axis=0)
        known = stated + added > 0
        stated, added, gap = stated[known], added[known], np.abs(stated - added)[known]
        agree = (gap <= TOLERANCE * stated + ROUNDING * math.sqrt(len(parts))) & (stated > 0)
        if not agree.any() or agree.mean() < SHARE_OF_COLUMNS:
            return None
        digits = np.log10(np.fmax(stated / (2 * gap + self._steps[known]), 1))[agree]
        shares = np.round(self._values[parts[-1]][known][agree] / stated[agree], 2)
        by_share = dict(sorted(zip(shares.tolist(), digits.tolist(), strict=True)))
        exact = bool((gap <= 1e-9 * stated).all())
        return Sum(int(totals[0]), len(parts), sum(by_share.values()), len(by_share), exact)

    def _whole(self, rows: Positions) -> list[Sum]:
        """The largest row, wherever it stands, if it is the sum of all the others."""
        if len(rows) < 3:
            return []
        largest = int(np.argmax(self.sizes[rows]))
        found = self._compare(rows[[largest]], np.delete(rows, largest))
        return [replace(found, whole=True)] if found else []

    def _chain(self, rows: Positions, fewest_parts: Positions) -> Iterator[Sum]:
        """Subtotals, each the sum of the rows since the one before, and the totals of those that follow them."""
        limit = self.sizes[rows].max(initial=0) * (1 + TOLERANCE) + ROUNDING * math.sqrt(len(rows))
        parts: list[int] = []
        added, starts = [0.0], [0]
        for row, size in zip(rows, self.sizes[rows], strict=True):
            found = None
            for start in [starts[-1]] if starts[-1] < len(parts) else starts[-2:-LEVELS_TRIED:-1] + starts[:1]:
                count = len(parts) - start
                if count >= fewest_parts[row] and _close(size, added[-1] - added[start], count):
                    found = self._compare(np.array([row]), np.array(parts[start:]))
                    if found := found if found and (found.exact or found.digits >= 2) else None:
                        break
            if found:
                yield found
                starts += [len(parts)] * (starts[-1] < len(parts))
            else:
                parts.append(row)
                added.append(added[-1] + size)
                if added[-1] - added[starts[-1]] > limit:
                    return

    def _runs(self, rows: Positions, unusual: NDArray[np.bool_]) -> list[Sum]:
        """Each unusual row that is the sum of any run of ordinary rows that ends or starts beside it."""
        found = []
        for order in (rows, rows[::-1]):
            ordinary = order[~unusual[order]]
            added = [0.0, *np.cumsum(self.sizes[ordinary]).tolist()]
            for passed, position in enumerate(np.flatnonzero(unusual[order]).tolist()):
                end, size = position - passed, self.sizes[order[position]]
                start = bisect_left(added, added[end] - size, hi=end)
                for first in (first for first in (start, start - 1) if 0 <= first < end - 1):
                    close = _close(size, added[end] - added[first], end - first)
                    if match := close and self._compare(order[[position]], ordinary[first:end]):
                        found.append(replace(match, anchored=False))
        return sorted(found, key=lambda each: -each.digits)

    def _blocks(self, totals: Positions, parts: Positions) -> list[Sum]:
        """Subtotals that are listed apart from their parts add up, between them, to the same as the parts do."""
        found = self._compare(totals, parts) if 2 <= len(totals) <= len(parts) / 2 else None
        is_clear = found and (found.exact or found.digits > 2)
        return [replace(found, row=row, in_block=True) for row in totals.tolist()] if found and is_clear else []

    def _levels(self, totals: Positions, parts: Positions) -> list[Sum]:
        """A block of subtotals, with or without the grand total among them."""
        if found := self._blocks(totals, parts):
            return found
        largest = int(np.argmax(self.sizes[totals]))
        whole, subtotals = self._compare(totals[[largest]], parts), self._blocks(np.delete(totals, largest), parts)
        return [replace(whole, whole=True), *subtotals] if whole and subtotals else []

    def _halves(self, rows: Positions) -> list[Sum]:
        """The same, for a few rows at either end of the table whose labels give no sign."""
        if len(rows) < 6:
            return []
        added = np.cumsum(self.sizes[rows])
        split = int(np.argmin(np.abs(added - added[-1] / 2))) + 1
        return self._blocks(*sorted((rows[:split], rows[split:]), key=len))


def rounding_step(values: Floats) -> float:
    """The largest power of ten that divides every figure, up to 10,000."""
    known = values[~np.isnan(values)][:1_000]
    return next((step for step in (1e4, 1e3, 100.0, 10.0) if not (known % step).any()), 1.0)


def _close(total: float, added: float, parts: int, tolerance: float = TOLERANCE) -> bool:
    return abs(total - added) <= tolerance * total + min(ROUNDING * math.sqrt(parts), total / 10)
