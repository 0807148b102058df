"""The fleet part of a set: the base year's vehicles, how they are scrapped, and what replaces them."""

from typing import Any

from pydantic import Field

from motoka.assumptions.fields import Driver, Name, Section, Table, driver
from motoka.assumptions.parts.fleet.tables import (
    BaseFlow,
    BusinessShare,
    EntryAge,
    ExitsAtAge,
    FuelStock,
    Segment,
    SwitchingRow,
    Vintage,
)
from motoka.common.limits import MAX_SCENARIOS
from motoka.common.schema import quantity, text

FUEL_SHARES = ("electric_share_pct", "diesel_share_pct", "hybrid_share_pct")
SHARES = ("used_import_share_pct", *FUEL_SHARES)


def share(description: str) -> Any:
    return driver(description, "%", (0, 100), (0, 100), default=None)


def damage_rate(default: Any = ...) -> Any:
    return quantity("Repair bills a year for a one-year-old vehicle.", "a year", (0.01, 10), (0.1, 2), default=default)


def damage_growth_pct(default: Any = ...) -> Any:
    return quantity("Change in the damage rate with each year of age.", "%", (-20, 20), (-5, 2), default=default)


def depreciation_pct(default: Any = ...) -> Any:
    return quantity("Value lost with each year of age.", "%", (1, 50), (8, 30), default=default)


class Scrappage(Section):
    """The chance of being scrapped is the damage rate x the chance that a repair costs more than the value."""

    damage_rate: float = damage_rate()
    damage_growth_pct: float = damage_growth_pct()
    depreciation_pct: float = depreciation_pct()
    value_to_repair_cost: float = quantity(
        "A new vehicle's value over the Weibull scale of repair costs.", "ratio", (0.01, 1e12), (2, 1e6)
    )
    repair_cost_shape: float = quantity("The Weibull shape of repair costs.", "exponent", (0.01, 5), (0.1, 2))
    collector_age_years: float = quantity(
        "The age at which collectors double a vehicle's value.", "years", (5, 150), (15, 60)
    )
    collector_rate: float = quantity("How fast the collectors' premium grows with age.", "a year", (0.01, 2), (0.1, 1))
    used_import_ratio: float = quantity(
        "A used import's damage rate over that of a vehicle sold new.", "ratio", (0.1, 10), (0.7, 1.6)
    )
    source: str = text("How the curve was fitted, and which of its figures are assumed.")


class ScrappageDrivers(Section):
    """What moves scrappage over time, besides the scenario's car prices."""

    repair_cost_growth_pct: Driver = driver("Growth in real repair costs.", "% a year", (-20, 20), (-4, 4))
    distance_elasticity: float = quantity(
        "Response of the damage rate to the distance driven at a given age. Whorf's is 1.", "elasticity", (0, 2), (0, 1)
    )
    collector_age_rise_years: float | None = quantity(
        "How much the collector age rises in each year after the base year. At 1, only the vintages that are collected "
        "now ever will be. Default: none, so that every vintage is kept as today's old cars are.",
        "years a year",
        (0, 1),
        default=None,
    )
    reason: str = text("Why these were chosen.")


class EntryShares(Section):
    """Each fuel's share applies to the entries left by the fuels before it, so the shares can never pass 100%."""

    used_import_share_pct: Driver | None = share("Used imports among entries.")
    electric_share_pct: Driver | None = share("Battery electric vehicles among entries.")
    diesel_share_pct: Driver | None = share("Diesels among entries that are not electric.")
    hybrid_share_pct: Driver | None = share("Hybrids, plug-in or not, among entries with a petrol engine.")
    reason: str = text("Where these shares come from.")


class ScenarioEntries(Section):
    cars: EntryShares | None = Field(None, description="Shares that differ for cars.")
    light_commercial: EntryShares | None = Field(None, description="Shares that differ for vans and utes.")


class LightCommercial(Section):
    per_car_growth_pct: Driver = driver("Growth in vans and utes per car.", "% a year", (-20, 20), (-2, 4))
    damage_ratio: float = quantity("Their damage rate over that of cars.", "ratio", (0.1, 10), (0.6, 1.5))
    reason: str = text("Why these were chosen.")
    entries: EntryShares = Field(description="The mix of vans and utes entering the fleet.")


class Switching(Section):
    """A petrol price above its trend brings later years' matrices forward (Whorf's eqs 6-8)."""

    switching_matrices: Table[SwitchingRow] = Field(description="What owners buy next, in two or more years.")
    fuel_price_trend_pct: float = quantity(
        "The growth in petrol prices that the matrices' trend already reflects.", "% a year", (0.1, 50), (0.5, 10)
    )
    fuel_cost_weight: float = quantity("Fuel's share of the cost of motoring.", "fraction", (0, 1), (0.05, 0.5))
    first_time_buyers_pct: float = quantity("Buyers who had no vehicle.", "%", (0, 100), (0, 30), default=0.0)
    reason: str = text("Why these were chosen.")


class FleetPart(Section):
    fleet_stock: Table[Vintage] = Field(description="The base year's vehicles by year of manufacture.")
    fleet_fuels: Table[FuelStock] | None = Field(None, description="Those of them that are not plain petrol vehicles.")
    fleet_flows: Table[BaseFlow] | None = Field(None, description="The base year's entries and exits, served as given.")
    entry_ages: Table[EntryAge] = Field(description="How old vehicles are when they enter.")
    business_shares: Table[BusinessShare] | None = Field(
        None, description="Business ownership by age, interpolated. Without it there is no private/business split."
    )
    observed_exits: Table[ExitsAtAge] | None = Field(
        None, description="A year's exits by age, for calibrating `scrappage`. The forecast does not read them."
    )
    scrappage: Scrappage = Field(description="Scrappage by age in the base year.")
    scrappage_drivers: ScrappageDrivers = Field(description="How scrappage changes.")
    entries: EntryShares = Field(description="The mix of cars entering the fleet. A share left out is zero.")
    light_commercial: LightCommercial | None = Field(None, description="Vans and utes, as a segment beside cars.")
    switching: Switching | None = Field(None, description="Gives the fuel mix of entries in place of stated shares.")
    scenario_entries: dict[Name, ScenarioEntries] | None = Field(
        None, description="Shares of entries that differ in a scenario, by its name.", max_length=MAX_SCENARIOS
    )

    def entry_shares(self) -> dict[Segment, EntryShares]:
        """The stated shares of each segment that the set has."""
        vans = self.light_commercial
        return {"cars": self.entries, "light_commercial": vans.entries} if vans else {"cars": self.entries}

    def switching_rows(self, segment: Segment) -> list[SwitchingRow]:
        rows = self.switching.switching_matrices.rows if self.switching else []
        return [row for row in rows if row.segment == segment]
