"""What a cross-check is given, and what it returns."""

from typing import Any, Literal

from pydantic import BaseModel, Field, model_validator

from motoka.common import schema
from motoka.common.limits import MAX_CHECKED_ROWS
from motoka.common.schema import Strict, calendar_year, quantity
from motoka.forecast.tables.inputs import InputRow
from motoka.forecast.tables.ownership import OwnershipRow

Verdict = Literal["not_compared", "agrees", "differs", "review"]
"""From the mildest to the gravest."""


def _count(description: str, unit: str, least: float = 0) -> Any:
    return quantity(description, unit, (least, 1e10), default=None)


def _label(description: str) -> Any:
    return Field(None, description=description)


class OwnFigures(Strict):
    """One year of a regional model's own forecast. Give whichever measures it has."""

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
        """The figures that were given."""
        return self.model_dump(exclude_none=True, include=OwnFigures.model_fields.keys() - {"year"})


class LabelledFigures(OwnFigures):
    """As a served row has them, so that one can be edited and sent back."""

    area_code: str | None = _label("If given, it must be the model that is being checked.")
    area_name: str | None = _label("If it names another model's area, the row is refused.")
    model: str | None = _label("Likewise.")
    scenario: str | None = _label("Used where the request names none.")
    set: str | None = _label("Likewise.")
    version: str | int | None = _label("Likewise.")
    content_hash: str | None = _label("A warning is given if it is not the version's.")
    household_size: str | int | float | None = _label("Rows by size are added up.")
    income_group: str | int | None = _label("Rows by income are added up.")

    @model_validator(mode="before")
    @classmethod
    def _without_served_columns(cls, row: Any) -> Any:
        return {name: cell for name, cell in row.items() if not is_served_only(name)} if isinstance(row, dict) else row


def is_served_only(name: str) -> bool:
    """Whether Motoka serves a column of this name beside the control totals, though a model has none to check."""
    served = OwnershipRow.model_fields.keys() | InputRow.model_fields.keys()
    return name not in LabelledFigures.model_fields and (name in served or name.removesuffix("_growth") in served)


class CrossCheckRequest(Strict):
    """A served answer can be sent back whole."""

    rows: list[LabelledFigures] = Field(description="A row for each year.", min_length=1, max_length=MAX_CHECKED_ROWS)
    scenario: str | None = _label("As in a row, for the rows that name none.")
    set: str | None = _label("Likewise.")
    version: str | int | None = _label("Likewise.")
    content_hash: str | None = _label("Likewise.")
    sources: dict[str, str] | None = _label("Not checked.")
    published_at: str | None = _label("Not checked.")

    def labels(self) -> dict[str, list[str | int | None]]:
        """The columns that say what the figures are of."""
        names = ("area_code", "area_name", "model", "set", "version", "content_hash")
        return {name: [getattr(self, name, None), *(getattr(row, name) for row in self.rows)] for name in names}


class CheckedFigure(BaseModel):
    """One figure, its control total and the verdict."""

    year: int = Field(description="Calendar year.")
    measure: str = Field(description="The column that was checked.")
    submitted: int | float = schema.measure("The model's own figure.", "as the measure")
    control: int | float | None = schema.measure(
        "The control total; null in a year that the set does not serve.", "as the measure"
    )
    deviation_pct: float | None = schema.measure("How far the submitted figure is above the control.", "%")
    verdict: Verdict = Field(description="review also covers a breach of the floor, the ceiling or consistency.")
    reason: str | None = Field(description="Why the figure does not agree.")
