"""Annual paths through figures that are known only for some years."""

from collections.abc import Iterable

import numpy as np

from motoka.models.arrays import Floats

Points = dict[int, float]
"""Positive figures by year."""


def geometric_path(points: Points, years: Iterable[int]) -> Floats:
    """The figure in each of `years`: constant growth between points, and the last interval's growth beyond them."""
    known, wanted = sorted(points), np.array(list(years))
    logs = np.log([points[year] for year in known])
    final_growth = (logs[-1] - logs[-2]) / (known[-1] - known[-2]) if len(known) > 1 else 0.0
    path: Floats = np.exp(np.interp(wanted, known, logs) + final_growth * np.maximum(wanted - known[-1], 0))
    return path


def joined(estimates: Points, projection: Points, gap: int) -> Points:
    """The estimates, then the projected figures that lie at least `gap` years after the last estimate."""
    last_estimate, last_projected = max(estimates), max(projection, default=0)
    first_used = max(min(last_estimate + gap, last_projected), last_estimate + 1)
    return estimates | {year: people for year, people in projection.items() if year >= first_used}
