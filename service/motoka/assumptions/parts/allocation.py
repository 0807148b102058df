"""Zones: an optional part of a set, with its default method of allocation and the census's own zones."""

from typing import Any, Literal

import pandas as pd
from pydantic import AliasChoices, Field

from motoka.assumptions.fields import Row, Section, Table
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES, district_code, region_code
from motoka.common.schema import MODEL_AREA_PATTERN, quantity, text

Method = Literal["blend", "tilt", "furness", "ttm", "ctm", "regression", "household_model"]
LARGE_SIZES = ["size_5", "size_6", "size_7", "size_8_plus"]


def _also_called(field: Any, *names: str) -> Any:
    field.validation_alias = AliasChoices(*names)
    return field


def _sa2_code() -> Any:
    field = text("Stats NZ's statistical area 2 code: six digits, as text.", pattern=r"^[0-9]{6}$")
    return _also_called(field, "sa2_code", "sa2", "zone", "sa22023_v1_00", "statistical_area_2_code")


def _households(description: str) -> Any:
    return quantity(description, "households", (0, 1e7), (0, 2e4), default=None)


class CensusZone(Row):
    """A figure that the census keeps confidential is left out."""

    key = ("sa2_code",)
    sa2_code: str = _sa2_code()
    sa2_name: str | None = text("Official name.", default=None)
    district_code: str = district_code()
    region_code: str | None = text(region_code().description, pattern=r"^[0-9]{2}$", default=None)
    land_area_km2: float | None = quantity("Land area.", "km²", (0, 1e6), default=None)
    population: int | None = quantity("Census usually resident population.", "people", (0, 1e8), default=None)
    households: int | None = _households("All households, whether or not they stated a number of vehicles.")
    households_0: int | None = _households("Households with no motor vehicle.")
    households_1: int | None = _households("Households with one.")
    households_2: int | None = _households("Households with two.")
    households_3_plus: int | None = _households("Households with three or more.")
    median_household_income: float | None = quantity("In census-year dollars.", "dollars", (0, 1e9), default=None)
    mean_household_size: float | None = quantity("People in a household.", "people/household", (0, 100), default=None)
    size_1: int | None = _households("Households of one person.")
    size_2: int | None = _households("Households of two.")
    size_3: int | None = _households("Households of three.")
    size_4: int | None = _households("Households of four.")
    size_5_plus: int | None = _households("Households of five or more. Default: the sum of the next four.")
    size_5: int | None = _households("Households of five.")
    size_6: int | None = _households("Households of six.")
    size_7: int | None = _households("Households of seven.")
    size_8_plus: int | None = _households("Households of eight or more.")


class ModelAreaZone(Row):
    key = ("model_area", "sa2_code")
    model_area: str = text("The transport model's short name, in capitals.", pattern=MODEL_AREA_PATTERN)
    name: str | None = text("The model area's full name. Once is enough.", default=None)
    sa2_code: str = _sa2_code()


class AllocationPart(Section):
    """How the set's totals meet a model's zones."""

    default_method: Method | None = Field(None, description="Used when a caller names none. Default: tilt.")
    method_reason: str | None = text("Why that method was chosen.", default=None)
    census_zones: Table[CensusZone] | None = Field(
        None, description="The base year's census by SA2. Zones that are sent by SA2 code take their base from it."
    )
    model_area_zones: Table[ModelAreaZone] | None = Field(
        None, description="Model areas by their own boundaries, one SA2 to a row. A list replaces the area's districts."
    )


def census_frame(zones: Table[CensusZone]) -> pd.DataFrame:
    """By SA2 code, with NaN for a figure that is left out."""
    frame = zones.frame().set_index("sa2_code")
    figures = frame.columns.drop(["sa2_name", "district_code", "region_code"])
    frame[figures] = frame[figures].astype(float)
    frame["size_5_plus"] = frame["size_5_plus"].fillna(frame[LARGE_SIZES].sum(axis=1, min_count=1))
    stated = frame[list(HOUSEHOLD_CLASSES)].sum(axis=1, min_count=1)
    return frame.assign(households=frame["households"].fillna(stated))
