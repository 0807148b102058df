"""A scenario's policy levers and prices, year by year."""

from dataclasses import dataclass

import numpy as np

from motoka.assumptions.parts.fleet.tables import FUELS
from motoka.assumptions.parts.travel.part import TravelPart
from motoka.forecast.lever_paths import lever_path
from motoka.forecast.ownership import Ownership
from motoka.models.arrays import Floats

# However far the market price falls, a litre costs its tax and this much more.
LEAST_PRICE_BEFORE_TAX = 0.01


def compounded(growth_pct: Floats) -> Floats:
    """An index that is 1 in the base year, whose own growth is ignored."""
    return np.cumprod([1.0, *(1 + growth_pct[1:] / 100)])


def indexed(ownership: Ownership, column: str) -> Floats:
    """A national driver over its base-year level."""
    levels = ownership.national[column].to_numpy(dtype=float)
    index: Floats = levels / levels[0]
    return index


def by_liquid(petrol: Floats | float, diesel: Floats | float) -> Floats:
    """Adds a last axis of fuels, each with the figure for the liquid that it burns."""
    return np.stack([diesel if fuel == "diesel" else petrol for fuel in FUELS], axis=-1)


@dataclass(frozen=True)
class Policy:
    """Prices and charges are years x fuels; the rest are by year."""

    pump_price: Floats
    """Dollars a litre, with GST."""
    excise: Floats
    """Dollars a litre, without GST."""
    road_user_charge: Floats
    """Dollars a km, with GST."""
    electricity_price: Floats
    energy_index: Floats
    """Energy per km of the vehicles built in each year, over that in the set's table."""
    public_transport_index: Floats
    fuel_supply: Floats
    """Litres; infinite where there is no cap."""


def scenario_policy(travel: TravelPart, ownership: Ownership) -> Policy:
    layers = (travel.levers, (travel.scenario_levers or {}).get(ownership.scenario))
    with_gst = 1 + travel.prices.gst_pct / 100

    def lever(name: str, base: float = 0.0) -> Floats:
        return lever_path(name, layers, ownership.national.index, getattr(travel.base_charges, name, base))

    excise = by_liquid(lever("petrol_excise_cents_per_litre"), lever("diesel_excise_cents_per_litre")) / 100
    base_price = by_liquid(travel.prices.petrol_nzd_per_litre, travel.prices.diesel_nzd_per_litre)
    before_tax = np.outer(indexed(ownership, "fuel_price_index"), base_price) - excise[0] * with_gst
    return Policy(
        pump_price=np.maximum(before_tax, LEAST_PRICE_BEFORE_TAX) + excise * with_gst,
        excise=excise,
        road_user_charge=np.column_stack([lever(f"{fuel}_ruc_nzd_per_1000_km") for fuel in FUELS]) / 1000,
        electricity_price=travel.prices.electricity_nzd_per_kwh * compounded(lever("electricity_price_growth_pct")),
        energy_index=compounded(-lever("efficiency_gain_pct")),
        public_transport_index=compounded(lever("public_transport_growth_pct")),
        fuel_supply=lever("fuel_supply_million_litres", np.inf) * 1e6,
    )
