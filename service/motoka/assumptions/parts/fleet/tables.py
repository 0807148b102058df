"""The rows of the fleet's tables, and the classes that vehicles fall into."""

from typing import Any, Literal, Self, get_args

from pydantic import Field, model_validator

from motoka.assumptions.fields import Row
from motoka.common.schema import calendar_year, quantity

Segment = Literal["cars", "light_commercial"]
Origin = Literal["new", "used_import"]
Fuel = Literal["petrol", "diesel", "hybrid", "electric"]
SEGMENTS: tuple[Segment, ...] = get_args(Segment)
ORIGINS: tuple[Origin, ...] = get_args(Origin)
FUELS: tuple[Fuel, ...] = get_args(Fuel)


def segment() -> Any:
    return Field(description="cars, or light_commercial for vans and utes.")


def origin() -> Any:
    return Field(description="new if first registered in New Zealand, or used_import.")


def age_years() -> Any:
    return quantity("The calendar year less the year of manufacture.", "years", (0, 120))


def count(description: str) -> Any:
    return quantity(description, "vehicles", (0, 2e9), (0, 6e6))


def bought(fuel: str) -> Any:
    return quantity(f"Share of these buyers who choose {fuel}.", "fraction", (0, 1))


class Vintage(Row):
    key = ("segment", "origin", "year_of_manufacture")
    segment: Segment = segment()
    origin: Origin = origin()
    year_of_manufacture: int = calendar_year("Year of manufacture.")
    vehicles: int = count("Vehicles at the end of the base year.")


class FuelStock(Row):
    key = ("segment", "fuel")
    segment: Segment = segment()
    fuel: Literal["diesel", "hybrid", "electric"] = Field(description="diesel, hybrid or electric.")
    vehicles: int = count("Vehicles at the end of the base year.")
    halving_years: float | None = quantity(
        "The fuel's share halves with each this many years of age. Default: the same share at every age.",
        "years",
        (0.5, 100),
        (1, 30),
        default=None,
    )


class BaseFlow(Row):
    key = ("segment", "origin")
    segment: Segment = segment()
    origin: Origin = origin()
    entries: int = count("Vehicles that entered in the base year.")
    scrapped: int = count("Vehicles that left in the base year.")


class EntryAge(Row):
    key = ("origin", "age_years")
    origin: Origin = origin()
    age_years: int = age_years()
    vehicles: int = count("Entries of this age. Only the proportions within an origin matter.")


class ExitsAtAge(Row):
    key = ("origin", "age_years")
    origin: Origin = Field("new", description="new if first registered in New Zealand, or used_import.")
    age_years: int = age_years()
    vehicles: int = quantity("Vehicles at the start of the year.", "vehicles", (1, 2e9), (1, 6e6))
    scrapped: int = count("Those of them that left during the year.")

    @model_validator(mode="after")
    def _scrap_no_more_than_exist(self) -> Self:
        if self.scrapped > self.vehicles:
            raise ValueError(f"{self.scrapped:,} cannot be scrapped out of {self.vehicles:,} vehicles")
        return self


class BusinessShare(Row):
    key = ("segment", "age_years")
    segment: Segment = segment()
    age_years: int = age_years()
    business_share: float = quantity("Share of these vehicles that businesses own.", "fraction", (0, 1))


class SwitchingRow(Row):
    key = ("segment", "year", "owned")
    segment: Segment = segment()
    year: int = calendar_year()
    owned: Fuel | Literal["none"] = Field(description="The fuel of the buyer's last vehicle, or none.")
    petrol: float = bought("petrol")
    diesel: float = bought("diesel")
    hybrid: float = bought("a hybrid")
    electric: float = bought("electric")
