"""What the car-use calibration takes: household survey records, and optionally a future."""

from typing import Any, Self

from pydantic import Field, model_validator

from motoka.common.limits import MAX_CAR_USE_RECORDS, MAX_SERIES_ROWS
from motoka.common.schema import Strict, calendar_year, quantity


def category(description: str) -> Any:
    return Field(None, description=description, min_length=1, max_length=60, coerce_numbers_to_str=True)


def distance(description: str) -> Any:
    return quantity(description, "km a year", (0, 1e7), default=None)


class CarUseRecord(Strict):
    """A household. One with no car, or with a distance missing, is counted and left out."""

    income: float = quantity("Gross household income, in any one unit.", "money a year", (1e-3, 1e10))
    cars: int = quantity("Cars that the household has the use of.", "cars", (0, 50))
    first_car_km: float | None = distance("Distance of the car driven most.")
    other_cars_km: float | None = distance("Distance of all its other cars together.")
    household_type: str | None = category("Each type has its own income elasticities. Default: one type.")
    weight: float | None = quantity("Households represented. Default: equal.", "households", (1e-6, 1e8), default=None)
    workers: int | None = quantity("People employed.", "people", (0, 50), default=None)
    near_bus: bool | None = Field(None, description="Lives near a bus service.")
    near_rail: bool | None = Field(None, description="Lives near a railway station.")
    disabled: bool | None = Field(None, description="The head of the household is disabled.")
    student: bool | None = Field(None, description="The head of the household is a full-time student.")
    area_type: str | None = category("The kind of place, such as urban or rural.")
    first_car_company: bool = Field(False, description="The car driven most is a company car.")
    other_company_cars: int = quantity("Company cars among the others.", "cars", (0, 50), default=0)

    @model_validator(mode="after")
    def _other_cars_exist(self) -> Self:
        others = max(self.cars - 1, 0)
        if self.other_company_cars > others or (self.other_cars_km and not others):
            raise ValueError(f"other_cars_km and other_company_cars describe more cars than the {self.cars} given")
        return self


class CarUseYear(Strict):
    year: int = calendar_year()
    income_index: float = quantity("Real income over the survey's.", "ratio", (0.1, 10), default=1.0)
    multi_car_share: float | None = quantity(
        "Car-owning households that have two or more. Default: the survey's.", "fraction", (0, 1), default=None
    )


class CarUseRequest(Strict):
    households: list[CarUseRecord] = Field(description="Survey records.", min_length=1, max_length=MAX_CAR_USE_RECORDS)
    future: list[CarUseYear] | None = Field(None, description="Years to project.", max_length=MAX_SERIES_ROWS)
    max_km_per_car: float = quantity(
        "A household that reports more for a car is left out as an error.", "km a year", (1e3, 1e7), default=150_000.0
    )
