"""The rows of the ownership forecast. A figure that a set cannot give is null."""

from pydantic import BaseModel, Field

from motoka.common.schema import measure


class OwnershipRow(BaseModel):
    area_code: str = Field(description="Stats NZ code, a model area's short name, or NZ.")
    area_name: str = Field(description="The area's name.")
    year: int = Field(description="Calendar year.")
    population: int | None = measure("Resident population at 30 June.", "people")
    cars: int | None = measure("Registered cars, shared among areas by their household vehicles.", "cars")
    cars_per_capita: float | None = measure("Cars per person.", "cars/person")
    households: int | None = measure("Households.", "households")
    households_0: int | None = measure("Households with no motor vehicle.", "households")
    households_1: int | None = measure("Households with one motor vehicle.", "households")
    households_2: int | None = measure("Households with two motor vehicles.", "households")
    households_3_plus: int | None = measure("Households with three or more motor vehicles.", "households")
    household_vehicles: int | None = measure("Vehicles as the census counts them, vans and utes too.", "vehicles")
    vehicles_per_household: float | None = measure("Household vehicles per household.", "vehicles/household")


class NationalRow(OwnershipRow):
    saturation: float | None = measure("The ceiling on cars per person.", "cars/person")
    saturation_lower: float | None = measure("The lowest plausible ceiling.", "cars/person")
    saturation_upper: float | None = measure("The highest plausible ceiling.", "cars/person")
    cars_per_capita_p05: float | None = measure("5th percentile of cars per person.", "cars/person")
    cars_per_capita_p95: float | None = measure("95th percentile of cars per person.", "cars/person")
