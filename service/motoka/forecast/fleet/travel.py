"""Distance, energy, emissions and revenue in each cell of the fleet."""

from dataclasses import dataclass, replace

import numpy as np

from motoka.assumptions.fields import driver_values
from motoka.assumptions.parts.fleet.tables import FUELS
from motoka.assumptions.parts.travel.part import TravelPart
from motoka.assumptions.parts.travel.tables import TRAVEL_GROUP_OF
from motoka.forecast.fleet.levers import Policy, by_liquid, compounded, indexed
from motoka.forecast.fleet.stock import SegmentFleet
from motoka.forecast.ownership import Ownership
from motoka.models.arrays import Floats
from motoka.models.travel.response import lagged_response

CELLS = (1, 2, 3)


@dataclass(frozen=True)
class SegmentTravel:
    """Each array broadcasts to the fleet's cells."""

    km: Floats
    litres_per_km: Floats
    kwh_per_km: Floats
    use: Floats
    """Distance at a given age, over the base year's."""


def forecast_travel(
    travel: TravelPart, fleets: list[SegmentFleet], ownership: Ownership, policy: Policy
) -> list[SegmentTravel]:
    """Demand, with the travel that burns fuel cut back evenly in any year that the supply cannot meet."""
    demand = [_demand(travel, fleet, ownership, policy) for fleet in fleets]
    litres = np.sum([(each.km * each.litres_per_km).sum(axis=CELLS) for each in demand], axis=0)
    met = _by_year(np.divide(policy.fuel_supply, litres, out=np.ones_like(litres), where=litres > policy.fuel_supply))
    rationed = []
    for each in demand:
        allowed = np.where(each.litres_per_km > 0, met, 1.0)
        rationed.append(replace(each, km=each.km * allowed, use=each.use * allowed.min(axis=3, keepdims=True)))
    return rationed


def measures(travel: TravelPart, policy: Policy, driven: SegmentTravel) -> dict[str, Floats]:
    """The figures that add up across cells, from which a travel row is made."""
    million_km, factors = driven.km / 1e6, travel.emissions
    litres, gwh = million_km * driven.litres_per_km, million_km * driven.kwh_per_km
    kg_per_litre = by_liquid(factors.petrol_kg_per_litre, factors.diesel_kg_per_litre)[:, None]
    return {
        "vkt_million_km": million_km,
        "petrol_million_litres": litres * by_liquid(1.0, 0.0)[:, None],
        "diesel_million_litres": litres * by_liquid(0.0, 1.0)[:, None],
        "electricity_gwh": gwh,
        "co2e_kilotonnes": litres * kg_per_litre + gwh * factors.electricity_kg_per_kwh,
        "excise_million_nzd": litres * _by_fuel(policy.excise),
        "ruc_million_nzd": million_km * _by_fuel(policy.road_user_charge) / (1 + travel.prices.gst_pct / 100),
        "running_cost_million_nzd": million_km * _cost_per_km(driven.litres_per_km, driven.kwh_per_km, policy),
    }


def _demand(travel: TravelPart, fleet: SegmentFleet, ownership: Ownership, policy: Policy) -> SegmentTravel:
    rows = [row for row in travel.distance_by_age.rows if row.segment == fleet.segment]
    known_ages, distances = np.transpose(sorted((row.age_years, row.km_per_vehicle) for row in rows))
    by_age = fleet.turnover.stock * np.interp(fleet.ages, known_ages, distances)
    litres = _per_km(travel, fleet, policy, "litres_per_100_km") * travel.on_road.ratio
    kwh = _per_km(travel, fleet, policy, "kwh_per_100_km")

    # A fuel that has no vehicles yet is costed as its newest would be.
    weights = by_age.sum(axis=1, keepdims=True) + 1e-6 * (fleet.years[:, None, None, None] == fleet.vintages)
    cost = (weights * _cost_per_km(litres, kwh, policy)).sum(axis=3, keepdims=True) / weights.sum(axis=3, keepdims=True)
    given = travel.cost_response
    response = lagged_response(cost, given.travel_short_run, given.travel_long_run, given.years_to_long_run)
    use = response / response[0] * _by_year(_drivers(travel, fleet, ownership, policy))

    # Fuel responds more than travel does: drivers also take the thriftier car, and drive it more gently.
    thrift = lagged_response(
        _by_fuel(policy.pump_price / policy.pump_price[0]),
        given.fuel_short_run - given.travel_short_run,
        given.fuel_long_run - given.travel_long_run,
        given.years_to_long_run,
    )
    return SegmentTravel(_pivoted(travel, fleet, by_age * response[0]) * use, litres * thrift, kwh, use)


def _drivers(travel: TravelPart, fleet: SegmentFleet, ownership: Ownership, policy: Policy) -> Floats:
    """The effect on distance per vehicle of everything but running costs."""
    stock = fleet.turnover.stock.sum(axis=CELLS)
    per_adult = stock / stock[0] / (indexed(ownership, "population") * indexed(ownership, "adult_share"))
    effect: Floats = indexed(ownership, "gdp_per_capita") ** travel.income_response.elasticity
    effect *= per_adult**travel.ownership_response.elasticity
    if travel.distance_trend and fleet.segment == "cars":
        effect *= compounded(driver_values(travel.distance_trend.growth_pct, fleet.years))
    if travel.public_transport_response and fleet.segment == "cars":
        effect *= policy.public_transport_index**travel.public_transport_response.elasticity
    return effect


def _pivoted(travel: TravelPart, fleet: SegmentFleet, km: Floats) -> Floats:
    """Scale `km` so that the base year has the observed travel of each fuel.

    Diesels go further because people who drive far choose them. So the differences between fuels stay with the base
    year's vintages, and only move travel between vehicles: as diesels leave, their owners' travel does not.
    """
    observed: dict[str, float] = {
        row.fuel: row.vkt_million_km * 1e6 for row in travel.base_travel.rows if row.segment == fleet.segment
    }
    level = sum(observed.values()) / km[0].sum()
    groups = np.array([TRAVEL_GROUP_OF[fuel] for fuel in FUELS])
    relative = np.ones(len(FUELS))
    for group, total in observed.items():
        if modelled := km[0][:, groups == group].sum():
            relative[groups == group] = total / modelled / level
    shifted = km * np.where(fleet.vintages <= fleet.years[0], relative[:, None], 1.0)
    pivoted: Floats = shifted * _by_year(level * km.sum(axis=CELLS) / shifted.sum(axis=CELLS))
    return pivoted


def _per_km(travel: TravelPart, fleet: SegmentFleet, policy: Policy, column: str) -> Floats:
    """Fuels x vintages."""
    by_fuel = []
    for fuel in FUELS:
        rows = [row for row in travel.fuel_economy.rows if (row.segment, row.fuel) == (fleet.segment, fuel)]
        built, rates = np.transpose(sorted((row.year_of_manufacture, getattr(row, column) or 0.0) for row in rows))
        by_fuel.append(np.interp(fleet.vintages, built, rates))
    per_km: Floats = np.array(by_fuel) / 100 * np.interp(fleet.vintages, fleet.years, policy.energy_index)
    return per_km


def _cost_per_km(litres: Floats, kwh: Floats, policy: Policy) -> Floats:
    energy = litres * _by_fuel(policy.pump_price) + kwh * _by_year(policy.electricity_price)
    return energy + _by_fuel(policy.road_user_charge)


def _by_year(values: Floats) -> Floats:
    return values[:, None, None, None]


def _by_fuel(values: Floats) -> Floats:
    return values[:, None, :, None]
