"""Observed ownership and its drivers, and the links that join their sources."""

import math
from collections.abc import Iterable
from typing import Literal, Self

import pandas as pd
from pydantic import Field, model_validator

from motoka.assumptions.fields import Row
from motoka.common.schema import calendar_year, quantity, text
from motoka.models.linking import linked


class DriverYear(Row):
    key = ("year",)
    year: int = calendar_year()
    gdp_per_capita: float | None = quantity(
        "Real GDP per person, in any one unit.", "constant prices", (1e-3, 1e9), (1, 1e6), default=None
    )
    car_price_index: float | None = quantity("Real car prices.", "index", (1e-3, 1e6), (10, 2000), default=None)
    fuel_price_index: float | None = quantity("Real petrol price.", "index", (1e-3, 1e6), (10, 2000), default=None)
    adult_share: float | None = quantity("Share of people aged 15+.", "fraction", (0.3, 1), (0.6, 0.92), default=None)


class HistoryYear(DriverYear):
    """Observations may run past the base year. They then take the place of the scenarios and the model."""

    cars_per_capita: float | None = quantity("Cars per person.", "cars/person", (0.001, 2), (0.1, 0.9), default=None)
    motorcycles_per_capita: float | None = quantity(
        "Motorcycles per person.", "motorcycles/person", (1e-5, 1), (0.005, 0.7), default=None
    )


class SeriesLink(Row):
    """A factor that brings some years of a column onto the basis of the rest."""

    key = ("column", "first_year", "last_year")
    column: Literal[
        "cars_per_capita", "motorcycles_per_capita", "gdp_per_capita", "car_price_index", "fuel_price_index"
    ] = Field(description="The column of the history that is scaled.")
    first_year: int = calendar_year("The first year scaled.")
    last_year: int = calendar_year("The last year scaled.")
    old_value: float = quantity("A figure on the old basis, usually in a year of overlap.", "any", (1e-6, 1e12))
    new_value: float = quantity("The same figure on the new basis. The factor is new over old.", "any", (1e-6, 1e12))
    already_applied: bool = Field(
        False, description="True if the history's rows already include the factor, so that the link is only a record."
    )
    reason: str = text("The break, and where the two figures come from.")

    @property
    def factor(self) -> float:
        return self.new_value / self.old_value

    @model_validator(mode="after")
    def _makes_sense(self) -> Self:
        if self.last_year < self.first_year:
            raise ValueError("last_year is before first_year")
        if abs(math.log10(self.factor)) > 6:
            raise ValueError("new_value and old_value differ by more than a million times")
        return self


def history_frame(rows: Iterable[DriverYear], links: Iterable[SeriesLink] = ()) -> pd.DataFrame:
    """The history indexed by year, with the links applied. A figure that is unknown is NaN."""
    frame = pd.DataFrame([vars(row) for row in rows], columns=list(HistoryYear.model_fields), dtype=float)
    by_year = frame.astype({"year": int}).set_index("year").sort_index()
    return linked(by_year, (link for link in links if not link.already_applied))
