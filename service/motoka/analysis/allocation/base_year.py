"""Completing the zones' base year: from the set's census zones, from shares, and where a count is unknown."""

from dataclasses import dataclass, field

import numpy as np

from motoka.analysis.allocation.frames import UNKNOWN
from motoka.analysis.allocation.zone_table import BASE_CLASSES, SIZES, ZoneTable
from motoka.assumptions.fields import Table
from motoka.assumptions.parts.allocation import CensusZone, census_frame
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.errors import Finding
from motoka.models.arrays import Floats
from motoka.models.zones.unknown_cells import filled_counts

# Shares that were rounded to two places may miss their sum by this much.
ROUNDING = 0.03
FROM_CENSUS = {
    "base_income": "median_household_income",
    "base_household_size": "mean_household_size",
    **{f"base_{name}": name for name in SIZES},
}


@dataclass
class BaseYear:
    """The zones with a base year that the methods can use, and what was done to get it."""

    table: ZoneTable
    notes: list[str] = field(default_factory=list)
    warnings: list[Finding] = field(default_factory=list)

    def set_counts(self, counts: Floats) -> None:
        """Replace the base-year classes."""
        self.table = self.table.with_columns(dict(zip(BASE_CLASSES, counts.T, strict=True)))


def complete_base(table: ZoneTable, census: Table[CensusZone] | None, *, blank_is_unknown: bool) -> BaseYear:
    """The census is used only if no zone has a base of its own, so that two sources are never mixed."""
    base = BaseYear(table)
    if census is not None and np.isnan(table.base()).all():
        _take_from_census(base, census)
    _count_shares(base)
    _fill_unknown(base, blank_is_unknown)
    return base


def _take_from_census(base: BaseYear, census: Table[CensusZone]) -> None:
    table = base.table
    zones = census_frame(census).reindex(table.values("zone"))
    found = zones["district_code"].notna().to_numpy()
    if not found.all():
        message = f"The set's census has no SA2 with the code of {table.naming(~found)}, so the area's mix is used."
        base.warnings.append(table.finding(~found, "zone", message))
    if not found.any():
        return
    base.notes.append(f"The base year of {found.sum():,} zones is the set's census: {census.source}")
    taken = {name: zones[column].to_numpy(float) for name, column in FROM_CENSUS.items()}
    if np.isnan(table.column("density")).all():
        land = zones["land_area_km2"].where(zones["land_area_km2"] > 0).to_numpy(float)
        taken |= {"base_density": zones["households"].to_numpy(float) / land}
        taken |= {"density": table.column("households") / land}
    base.table = table.with_columns({name: taken[name] for name in taken if np.isnan(table.column(name)).all()})
    counts = zones[list(HOUSEHOLD_CLASSES)].to_numpy(float)
    base.set_counts(np.where(np.isnan(counts) & (np.nansum(counts, axis=1, keepdims=True) > 0), UNKNOWN, counts))


def _count_shares(base: BaseYear) -> None:
    """Shares would otherwise pass for a base of one household, and be all but ignored."""
    table, counts = base.table, base.table.base()
    sums, households = np.fmax(counts, 0).sum(axis=1), table.column("households")
    shares = (np.abs(sums - 1) <= ROUNDING) & ((counts > 0) & (counts < 1)).any(axis=1) & (households > 2)
    if shares.any():
        message = f"The base classes of {table.naming(shares)} add up to 1, so they are read as shares of households."
        base.warnings.append(table.finding(shares, BASE_CLASSES[0], message))
        base.set_counts(np.where(shares[:, np.newaxis] & (counts > 0), counts * households[:, np.newaxis], counts))


def _fill_unknown(base: BaseYear, blank_is_unknown: bool) -> None:
    table, counts = base.table, base.table.base()
    unknown, blank = counts == UNKNOWN, np.isnan(counts) & (counts > 0).any(axis=1, keepdims=True)
    # A class that no zone gives is a missing column, of which the other zones can say nothing.
    if blank_is_unknown:
        unknown |= blank & (counts >= 0).any(axis=0)
    for cells, outcome in (
        (unknown, "are unknown, and were estimated from the other zones"),
        (blank & ~unknown, "are blank, and were read as zero. Write ..C for a count that is unknown"),
    ):
        if (zones := cells.any(axis=1)).any():
            message = f"Some base counts of {table.naming(zones)} {outcome}."
            base.warnings.append(table.finding(zones, BASE_CLASSES[cells[zones][0].argmax()], message))
    if unknown.any():
        filled = filled_counts(np.where(unknown, np.nan, np.fmax(counts, 0)), table.column("households"))
        base.set_counts(np.where(unknown, filled, counts))
