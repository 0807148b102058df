"""One segment's vehicles in every year. Cells are years x origins x fuels x years of manufacture."""

from dataclasses import dataclass

import numpy as np

from motoka.assumptions.fields import driver_values
from motoka.assumptions.parts.fleet.part import FleetPart
from motoka.assumptions.parts.fleet.tables import FUELS, ORIGINS, Segment
from motoka.errors import InvalidInputError
from motoka.forecast.fleet.entries import entry_weights
from motoka.forecast.fleet.levers import compounded, indexed
from motoka.forecast.ownership import Ownership
from motoka.models.arrays import Counts, Floats
from motoka.models.fleet.scrappage import ScrappageCurve
from motoka.models.fleet.turnover import Turnover, draw, turn_over
from motoka.models.rounding import apportion

MOST_VEHICLES = 1e10


@dataclass(frozen=True)
class SegmentFleet:
    segment: Segment
    years: Counts
    vintages: Counts
    turnover: Turnover

    @property
    def ages(self) -> Counts:
        """Years x 1 x 1 x vintages. A vintage not yet built has no vehicles, and is given age 0."""
        ages: Counts = np.maximum(self.years[:, None, None, None] - self.vintages, 0)
        return ages


def forecast_segment(
    fleet: FleetPart, segment: Segment, ownership: Ownership, petrol_price_index: Floats, use: Floats | None = None
) -> SegmentFleet:
    """`use` is years x fuels: distance at a given age, over the base year's."""
    years = ownership.national.index.to_numpy()
    oldest_entry = years[0] - max(row.age_years for row in fleet.entry_ages.rows)
    vintages = np.arange(min(oldest_entry, *(row.year_of_manufacture for row in fleet.fleet_stock.rows)), years[-1] + 1)
    ages = years[:, None] - vintages

    observed = np.zeros((len(ORIGINS), len(vintages)))
    for row in fleet.fleet_stock.rows:
        if row.segment == segment and row.vehicles:
            observed[ORIGINS.index(row.origin), row.year_of_manufacture - vintages[0]] = row.vehicles
    totals = _totals(fleet, segment, ownership, observed.sum())
    turnover = turn_over(
        _opening(fleet, segment, observed, totals[0], np.maximum(ages[0], 0)),
        totals,
        _chances(fleet, segment, ownership, np.maximum(ages, 0), use),
        entry_weights(fleet, segment, ownership, ages, petrol_price_index),
    )
    return SegmentFleet(segment, years, vintages, turnover)


def _totals(fleet: FleetPart, segment: Segment, ownership: Ownership, observed: float) -> Counts:
    if segment == "cars" or fleet.light_commercial is None:
        return ownership.national["cars"].to_numpy()
    per_car = compounded(driver_values(fleet.light_commercial.per_car_growth_pct, ownership.national.index))
    totals = observed * indexed(ownership, "cars") * per_car
    if totals.max() > MOST_VEHICLES:
        message = f"This gives {totals.max():.3g} vehicles in scenario '{ownership.scenario}'."
        raise InvalidInputError(message, field="fleet.light_commercial.per_car_growth_pct")
    whole: Counts = np.maximum(np.rint(totals), 1).astype(np.int64)
    return whole


def _opening(fleet: FleetPart, segment: Segment, observed: Floats, total: int, ages: Counts) -> Counts:
    """The observed stock, scaled to the forecast's base year, with each fuel drawn from it by age."""
    stock = np.zeros((len(ORIGINS), len(FUELS), len(ages)), dtype=np.int64)
    petrol = apportion(total, observed.ravel()).reshape(observed.shape)
    rows = [row for row in (fleet.fleet_fuels.rows if fleet.fleet_fuels else []) if row.segment == segment]
    # The fuel most bound to young vehicles chooses first, whatever the order of the table.
    for row in sorted(rows, key=lambda row: (row.halving_years or np.inf, row.fuel)):
        chances = 0.1 * 0.5 ** (ages / (row.halving_years or np.inf))
        drawn = draw(petrol, chances, round(row.vehicles * (total / observed.sum())))
        stock[:, FUELS.index(row.fuel)], petrol = drawn, petrol - drawn
    stock[:, FUELS.index("petrol")] = petrol
    return stock


def _chances(fleet: FleetPart, segment: Segment, ownership: Ownership, ages: Counts, use: Floats | None) -> Floats:
    drivers, vans = fleet.scrappage_drivers, fleet.light_commercial
    repair_costs = compounded(driver_values(drivers.repair_cost_growth_pct, ownership.national.index))
    damage: Floats | float = vans.damage_ratio if vans and segment == "light_commercial" else 1.0
    if use is not None:
        damage = damage * use[:, None, :, None] ** drivers.distance_elasticity
    elapsed = np.maximum(ownership.national.index.to_numpy() - ownership.document.base_year, 0)
    return ScrappageCurve(**fleet.scrappage.model_dump(exclude={"source"})).chance(
        ages[:, None, None, :],
        used_import=(np.array(ORIGINS) == "used_import")[:, None, None],
        price=(indexed(ownership, "car_price_index") / repair_costs)[:, None, None, None],
        damage=damage,
        collector_delay=(elapsed * (drivers.collector_age_rise_years or 0))[:, None, None, None],
    )
