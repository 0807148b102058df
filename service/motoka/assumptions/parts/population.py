"""The nation's people: how many, and how many are old enough to drive."""

from typing import Any

from pydantic import Field

from motoka.assumptions.fields import Row, Section, Table
from motoka.common.schema import NAME_PATTERN, calendar_year, quantity, text


def residents() -> Any:
    return quantity("Resident population at 30 June.", "people", (1, 2e9), (100, 1e7))


def variant_name() -> Any:
    return text("Projection variant, such as low, medium or high.", pattern=NAME_PATTERN)


def share_aged_15_plus() -> Any:
    return quantity("Share of people aged 15+.", "fraction", (0.3, 1), (0.7, 0.95))


class AdultShare(Row):
    key = ("year",)
    year: int = calendar_year()
    adult_share: float = share_aged_15_plus()


class NationalEstimate(Row):
    key = ("year",)
    year: int = calendar_year()
    population: int = residents()


class NationalProjection(Row):
    key = ("variant", "year")
    variant: str = variant_name()
    year: int = calendar_year()
    population: int = residents()


class Population(Section):
    """Estimates are used while they last; the path then joins the projection and is interpolated geometrically."""

    central_variant: str = text(
        "The variant used where a scenario names none, or an area lacks the one named.", pattern=NAME_PATTERN
    )
    years_to_join_projection: int = quantity(
        "Projected figures closer than this to the last estimate are skipped, so that the path has no step.",
        "years",
        (1, 20),
        (1, 10),
        default=3,
    )
    national_estimates: Table[NationalEstimate] = Field(description="Observed national population.")
    national_projections: Table[NationalProjection] = Field(description="Projected national population.")
