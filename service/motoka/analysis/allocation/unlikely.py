"""Figures for zones that are allowed but are probably slips: a wrong unit, a lost decimal point."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from motoka.analysis.allocation.zone_table import ATTRIBUTES, BASE_CLASSES, ZoneTable
from motoka.errors import Finding
from motoka.models.arrays import Floats
from motoka.models.zones.zone_data import known_log

LIKELY_PER_HOUSEHOLD = {"household_size": (1, 7), "adults": (0.8, 6), "workers": (0, 5)}
# No census zone's median income is this many times the typical zone's, or as far below it.
INCOME_FACTOR = 7
DENSITY_FACTOR = 8
HOUSEHOLDS_FACTOR = 50
# A smaller base can be outgrown any number of times.
SETTLED_HOUSEHOLDS = 200

Slip = tuple[NDArray[np.bool_], str, str]
"""The zones, the column, and what is odd about it."""


def unlikely_figures(table: ZoneTable) -> Iterator[Finding]:
    """Each warning names its zones. The figures are used as they stand."""
    for flags, column, oddity in _slips(table):
        if flags.any():
            value = table.column(column)[flags][0]
            message = f"In {table.naming(flags)}, {column} {oddity}. Check it: {value:g} is used as it stands."
            yield table.finding(flags, column, message)


def idle_columns(table: ZoneTable) -> Iterator[Finding]:
    """The blend and the tilt go by change, so a forecast year's figure does nothing without its base year's."""
    base = np.fmax(table.base(), 0).sum(axis=1) > 0
    for name in ATTRIBUTES if base.any() else ():
        if (table.column(name) > 0).any() and not (table.column(f"base_{name}") > 0).any():
            yield Finding(f"{name} is not used, as no zone has base_{name} to measure its change from.", "zones")


def _slips(table: ZoneTable) -> Iterator[Slip]:
    for when in ("base_", ""):
        size = table.column(f"{when}household_size")
        for name, (least, most) in LIKELY_PER_HOUSEHOLD.items():
            values = table.column(when + name)
            outside = (values > 0) & ((values < least) | (values > most))
            yield outside, when + name, f"is outside {least:g} to {most:g} for a household"
            yield ~outside & (size >= 1) & (values > size), when + name, "is more than the household's size"
        apart = _apart(known_log(table.column(f"{when}income")), INCOME_FACTOR)
        yield apart, f"{when}income", "is so far from the other zones' that it may be in another unit"

    base, households = np.fmax(table.base(), 0).sum(axis=1), table.column("households")
    growth = known_log(households) - known_log(base)
    settled = np.where(base >= SETTLED_HOUSEHOLDS, growth, np.nan)
    yield _apart(settled, HOUSEHOLDS_FACTOR), "households", "is so far from the base that it may be in another unit"
    density = known_log(table.column("density")) - known_log(table.column("base_density"))
    unexplained = np.where(np.isnan(settled), np.nan, density - growth)
    yield _apart(unexplained, DENSITY_FACTOR), "density", "changes far more or less than the households do"
    if (base > 0).sum() > 1 and (np.abs(base[base > 0] - 100) <= 2).all() and np.ptp(households[base > 0]) > 100:
        percentages = base > 0
    else:
        is_whole = (np.nan_to_num(table.base()) % 1 == 0).all(axis=1)
        is_odd_one_out = ~is_whole & (is_whole.mean() > 0.5)
        percentages = (np.abs(base - 100) <= 0.5) & is_odd_one_out & (households > SETTLED_HOUSEHOLDS)
    yield percentages, BASE_CLASSES[0], "and the other classes add up to 100, as percentages would, not households"


def _apart(logs: Floats, factor: float) -> NDArray[np.bool_]:
    """Those more than `factor` from the median. Of two that differ, the median is between them and both are flagged."""
    known = logs[~np.isnan(logs)]
    apart: NDArray[np.bool_] = np.abs(logs - (np.median(known) if len(known) else 0.0)) > np.log(factor)
    return apart
