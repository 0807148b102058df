"""The travel part of a set: distance, its response to income and costs, and the policies that move those costs."""

from typing import Any

from pydantic import Field

from motoka.assumptions.fields import Driver, Name, Section, Table, driver
from motoka.assumptions.parts.travel.tables import BaseTravel, DistanceAtAge, FuelEconomy, RegionalDistance
from motoka.common.limits import MAX_SCENARIOS
from motoka.common.schema import quantity, text


def excise(fuel: str) -> Any:
    return driver(f"Excise duty on {fuel}, without GST.", "cents/litre", (0, 1000), (0, 200), default=None)


def road_user_charge(vehicles: str) -> Any:
    return driver(f"Road user charge on {vehicles}, with GST.", "NZD/1000 km", (0, 2000), (0, 200), default=None)


def price_elasticity(description: str) -> Any:
    return quantity(description, "elasticity", (-2, 0), (-1, 0))


class Levers(Section):
    """Money is in the base year's dollars."""

    petrol_excise_cents_per_litre: Driver | None = excise("petrol")
    diesel_excise_cents_per_litre: Driver | None = excise("diesel")
    petrol_ruc_nzd_per_1000_km: Driver | None = road_user_charge("petrol vehicles")
    diesel_ruc_nzd_per_1000_km: Driver | None = road_user_charge("diesel vehicles")
    hybrid_ruc_nzd_per_1000_km: Driver | None = road_user_charge("hybrids")
    electric_ruc_nzd_per_1000_km: Driver | None = road_user_charge("electric vehicles")
    efficiency_gain_pct: Driver | None = driver(
        "Fall in energy per km from one year of manufacture to the next.", "% a year", (-20, 50), (-2, 6), default=None
    )
    electricity_price_growth_pct: Driver | None = driver(
        "Growth in the real price of charging.", "% a year", (-50, 100), (-5, 10), default=None
    )
    public_transport_growth_pct: Driver | None = driver(
        "Growth in public transport service per person.", "% a year", (-50, 100), (-5, 15), default=None
    )
    fuel_supply_million_litres: Driver | None = driver(
        "The most petrol and diesel that all segments together can buy.",
        "million litres",
        (1, 1e9),
        (500, 1e9),
        default=None,
    )
    reason: str = text("The policy that these values stand for.")


class Prices(Section):
    """Prices in the base year, with GST. The scenario's fuel price moves both pump prices."""

    petrol_nzd_per_litre: float = quantity("Pump price of petrol.", "NZD/litre", (0.01, 100), (1.5, 5))
    diesel_nzd_per_litre: float = quantity("Pump price of diesel.", "NZD/litre", (0.01, 100), (1, 5))
    electricity_nzd_per_kwh: float = quantity("Average price of charging.", "NZD/kWh", (0.001, 10), (0.1, 0.9))
    gst_pct: float = quantity("Goods and services tax.", "%", (0, 100), (10, 20))
    reason: str = text("Where these prices come from.")


def base_excise(fuel: str) -> Any:
    return quantity(f"Excise duty on {fuel}, without GST.", "cents/litre", (0, 1000), (0, 200), default=0.0)


def base_charge(vehicles: str) -> Any:
    return quantity(f"Road user charge on {vehicles}, with GST.", "NZD/1000 km", (0, 2000), (0, 200), default=0.0)


class BaseCharges(Section):
    """The rates behind the base year's prices and travel. To test a change, set the lever of the same name."""

    petrol_excise_cents_per_litre: float = base_excise("petrol")
    diesel_excise_cents_per_litre: float = base_excise("diesel")
    petrol_ruc_nzd_per_1000_km: float = base_charge("petrol vehicles")
    diesel_ruc_nzd_per_1000_km: float = base_charge("diesel vehicles")
    hybrid_ruc_nzd_per_1000_km: float = base_charge("hybrids")
    electric_ruc_nzd_per_1000_km: float = base_charge("electric vehicles")
    source: str = text("Where these rates come from.")


class CostResponse(Section):
    travel_short_run: float = price_elasticity("Travel with running cost per km, in the year of a change.")
    travel_long_run: float = price_elasticity("Travel with running cost per km, in the long run.")
    fuel_short_run: float = price_elasticity("Fuel use with its pump price, travel's response included, in that year.")
    fuel_long_run: float = price_elasticity(
        "Fuel use with its pump price, travel's response included, in the long run."
    )
    years_to_long_run: int = quantity(
        "Years after a change at which the long run is reached.", "years", (1, 30), (2, 10)
    )
    source: str = text("The evidence for these elasticities.")


class Factor(Section):
    """A figure kept with the evidence for it, so that adopting a calibration replaces the two together."""

    source: str = text("The evidence for this figure; for an assumption, the reason.")


class IncomeResponse(Factor):
    elasticity: float = quantity("Distance per vehicle with GDP per person.", "elasticity", (-1, 2), (0, 0.5))


class OwnershipResponse(Factor):
    elasticity: float = quantity("Distance per vehicle with vehicles per adult.", "elasticity", (-1, 0), (-0.8, 0))


class PublicTransportResponse(Factor):
    elasticity: float = quantity("Car travel with public transport service.", "elasticity", (-1, 0), (-0.15, 0))


class DistanceTrend(Factor):
    growth_pct: Driver = driver(
        "Change in distance per car that age, income, costs and ownership do not explain.",
        "% a year",
        (-50, 50),
        (-3, 2),
    )


class BusinessDistance(Factor):
    ratio: float = quantity(
        "A business vehicle's distance over a private one's of its age.", "ratio", (0.1, 10), (1, 3)
    )


class OnRoad(Factor):
    ratio: float = quantity("Litres used on the road per litre in fuel_economy.", "ratio", (0.5, 3), (1, 1.4))


class Emissions(Factor):
    petrol_kg_per_litre: float = quantity("CO2e from petrol.", "kg/litre", (0, 10), (2, 3))
    diesel_kg_per_litre: float = quantity("CO2e from diesel.", "kg/litre", (0, 10), (2.3, 3.3))
    electricity_kg_per_kwh: float = quantity("CO2e from generation.", "kg/kWh", (0, 2), (0, 0.3), default=0.0)


class TravelPart(Section):
    base_travel: Table[BaseTravel] = Field(description="Observed travel, which the forecast pivots on.")
    distance_by_age: Table[DistanceAtAge] = Field(description="Distance by age: interpolated, and level beyond.")
    fuel_economy: Table[FuelEconomy] = Field(description="Energy use by year built: interpolated, and level beyond.")
    regional_distance: Table[RegionalDistance] | None = Field(
        None, description="How far each region's cars are driven. A region left out has 1."
    )
    on_road: OnRoad = Field(description="From the test cycle to the road.")
    emissions: Emissions = Field(description="Emission factors.")
    prices: Prices = Field(description="Energy prices in the base year.")
    base_charges: BaseCharges = Field(description="Excise and road user charges in the base year.")
    cost_response: CostResponse = Field(description="How travel and fuel use respond to costs.")
    income_response: IncomeResponse = Field(description="How distance responds to income.")
    ownership_response: OwnershipResponse = Field(description="How distance falls as more vehicles share the driving.")
    distance_trend: DistanceTrend | None = Field(None, description="Changing habits, such as working from home.")
    public_transport_response: PublicTransportResponse | None = Field(
        None, description="Needed by the public transport lever."
    )
    business_distance: BusinessDistance | None = Field(
        None, description="Splits travel by the fleet's business shares."
    )
    levers: Levers | None = Field(
        None, description="Policy after the base year. Until a lever's first year, the base year's setting holds."
    )
    scenario_levers: dict[Name, Levers] | None = Field(
        None, description="Levers that differ in a scenario, by its name.", max_length=MAX_SCENARIOS
    )
