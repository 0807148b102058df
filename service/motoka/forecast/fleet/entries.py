"""The mix of each year's entries, by origin, fuel and year of manufacture."""

from collections.abc import Callable

import numpy as np

from motoka.assumptions.parts.fleet.part import SHARES, FleetPart
from motoka.assumptions.parts.fleet.tables import FUELS, ORIGINS, Segment
from motoka.forecast.lever_paths import lever_path
from motoka.forecast.ownership import Ownership
from motoka.models.arrays import Counts, Floats
from motoka.models.fleet.switching import matrix_at, purchases, shifted_years

Weights = Callable[[int, Counts], Floats]
"""Takes a year's position and its opening stock."""


def entry_weights(
    fleet: FleetPart, segment: Segment, ownership: Ownership, ages: Counts, petrol_price_index: Floats
) -> Weights:
    """`ages` is years x vintages."""
    years = ownership.national.index
    own = (fleet.scenario_entries or {}).get(ownership.scenario)
    layers = (fleet.entry_shares()[segment], getattr(own, segment, None))
    used, electric, diesel, hybrid = (lever_path(name, layers, years) / 100 for name in SHARES)
    petrol_engines = (1 - electric) * (1 - diesel)
    stated = np.column_stack(
        [petrol_engines * (1 - hybrid), (1 - electric) * diesel, petrol_engines * hybrid, electric]
    )
    switched = _switched(fleet, segment, years.to_numpy(dtype=float), petrol_price_index)

    by_age = np.zeros((len(ORIGINS), ages.max() + 1))
    for row in fleet.entry_ages.rows:
        by_age[ORIGINS.index(row.origin), row.age_years] = row.vehicles
    by_age /= by_age.sum(axis=1, keepdims=True)

    def weights(year: int, stock: Counts) -> Floats:
        fuels = switched(year, stock) if switched else stated[year]
        vintages = by_age[:, np.maximum(ages[year], 0)] * (ages[year] >= 0)
        mix: Floats = np.einsum("o,f,ov->ofv", np.array([1 - used[year], used[year]]), fuels, vintages)
        return mix

    return weights


def _switched(fleet: FleetPart, segment: Segment, years: Floats, petrol_price_index: Floats) -> Weights | None:
    switching, rows = fleet.switching, fleet.switching_rows(segment)
    if switching is None or not rows:
        return None
    known = sorted({row.year for row in rows})
    shares = {(row.year, str(row.owned)): [getattr(row, fuel) for fuel in FUELS] for row in rows}
    matrices = np.array([[shares[year, owned] for owned in (*FUELS, "none")] for year in known])
    shifted = shifted_years(years, petrol_price_index, switching.fuel_price_trend_pct, switching.fuel_cost_weight)

    def fuels(year: int, stock: Counts) -> Floats:
        matrix = matrix_at(shifted[year], np.array(known, dtype=float), matrices)
        return purchases(matrix, stock.sum(axis=(0, 2), dtype=float), switching.first_time_buyers_pct / 100)

    return fuels
