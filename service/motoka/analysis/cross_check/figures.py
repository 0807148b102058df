"""What a cross-check is given, and what it returns."""

from typing import Any, ClassVar, Literal

from pydantic import BaseModel, Field, model_validator

from motoka.common import schema
from motoka.common.schema import Strict, calendar_year, printable, quantity, text
from motoka.errors import InvalidInputError
from motoka.forecast.tables.ownership import OwnershipRow

MAX_YEARS = 301

Verdict = Literal["not_compared", "agrees", "differs", "review"]
"""From the mildest to the gravest."""


def _count(description: str, unit: str, least: float = 0) -> Any:
    return quantity(description, unit, (least, 1e10), default=None)


class OwnFigures(Strict):
    """One year of a regional model's own forecast. Give whichever measures it has."""

    key: ClassVar = ("year",)
    year: int = calendar_year()
    population: float | None = _count("Resident population.", "people", 1)
    cars: float | None = _count("Registered cars.", "cars")
    cars_per_capita: float | None = quantity("Cars per person.", "cars/person", (0, 10), default=None)
    households: float | None = _count("Households.", "households", 1)
    households_0: float | None = _count("Households with no motor vehicle.", "households")
    households_1: float | None = _count("Households with one.", "households")
    households_2: float | None = _count("Households with two.", "households")
    households_3_plus: float | None = _count("Households with three or more.", "households")
    household_vehicles: float | None = _count("Vehicles as the census counts them.", "vehicles")
    vehicles_per_household: float | None = quantity("Their mean.", "vehicles/household", (0, 20), default=None)

    def measures(self) -> dict[str, float]:
        return self.model_dump(exclude_none=True, include=OwnFigures.model_fields.keys() - {"year"})


class LabelledFigures(OwnFigures):
    """As a served row has them, so that one can be edited and sent back."""

    area_code: str | None = text("If given, it must be the model that is being checked.", default=None)
    area_name: str | None = text("Not checked.", default=None)

    @model_validator(mode="before")
    @classmethod
    def _skip_other_served_columns(cls, row: Any) -> Any:
        """A served row also says its basis and its bands, which are no figures of the model's."""
        skipped = OwnershipRow.model_fields.keys() - cls.model_fields.keys()
        return {name: row[name] for name in row if name not in skipped} if isinstance(row, dict) else row


class CrossCheckRequest(Strict):
    rows: list[LabelledFigures] = Field(description="A row for each year.", min_length=1, max_length=MAX_YEARS)

    def rows_of(self, model: str) -> list[LabelledFigures]:
        for index, row in enumerate(self.rows):
            if (row.area_code or model).upper() != model:
                message = f"This row is for '{printable(str(row.area_code), 40)}', but the check is of {model}."
                raise InvalidInputError(message, field=f"rows.{index}.area_code")
        return self.rows


class CheckedFigure(BaseModel):
    year: int = Field(description="Calendar year.")
    measure: str = Field(description="The column that was checked.")
    submitted: int | float = schema.measure("The model's own figure.", "as the measure")
    control: int | float | None = schema.measure(
        "The control total; null in a year that the set does not serve.", "as the measure"
    )
    deviation_pct: float | None = schema.measure("How far the submitted figure is above the control.", "%")
    verdict: Verdict = Field(description="review also covers a breach of the floor, the ceiling or consistency.")
    reason: str | None = Field(description="Why the figure does not agree.")
