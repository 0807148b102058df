"""The rows of the travel part's tables."""

from typing import Literal

from pydantic import Field

from motoka.assumptions.fields import Row
from motoka.assumptions.parts.fleet.tables import Fuel, Segment, age_years, segment
from motoka.assumptions.parts.regional import region_code
from motoka.common.schema import calendar_year, quantity

# Odometer statistics count hybrids with petrol vehicles.
TRAVEL_GROUP_OF: dict[Fuel, str] = {"petrol": "petrol", "diesel": "diesel", "hybrid": "petrol", "electric": "electric"}


class BaseTravel(Row):
    key = ("segment", "fuel")
    segment: Segment = segment()
    fuel: Literal["petrol", "diesel", "electric"] = Field(description="petrol (with hybrids), diesel or electric.")
    vkt_million_km: float = quantity("Travel in the base year.", "million km", (1e-3, 1e8), (1, 6e4))


class DistanceAtAge(Row):
    key = ("segment", "age_years")
    segment: Segment = segment()
    age_years: int = age_years()
    km_per_vehicle: float = quantity("Distance in a calendar year.", "km/vehicle", (1, 5e5), (500, 4e4))


class FuelEconomy(Row):
    key = ("segment", "fuel", "year_of_manufacture")
    segment: Segment = segment()
    fuel: Fuel = Field(description="petrol, diesel, hybrid or electric.")
    year_of_manufacture: int = calendar_year("Year of manufacture.")
    litres_per_100_km: float | None = quantity(
        "Diesel for a diesel vehicle; otherwise petrol.", "litres/100 km", (0.01, 100), (1, 20), default=None
    )
    kwh_per_100_km: float | None = quantity(
        "Electricity from the grid.", "kWh/100 km", (0.01, 200), (0.5, 40), default=None
    )


class RegionalDistance(Row):
    key = ("region_code",)
    region_code: str = region_code()
    relative_distance: float = quantity("Travel per car, over the national figure.", "ratio", (0.01, 100), (0.6, 1.6))
