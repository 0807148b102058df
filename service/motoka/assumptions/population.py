"""The nation's people: how many, and how many are old enough to drive."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from pydantic import Field

from motoka.assumptions.fields import Row, Section, Table
from motoka.errors import Finding
from motoka.schema import NAME_PATTERN, calendar_year, quantity, text

if TYPE_CHECKING:
    from motoka.assumptions.document import SetDocument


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


def errors(document: "SetDocument") -> Iterator[Finding]:
    population = document.population
    if population is None:
        return
    if document.base_year not in {row.year for row in population.national_estimates.rows}:
        yield Finding(f"No population for the base year, {document.base_year}.", "population.national_estimates")
    last_years = population.national_projections.frame().groupby("variant")["year"].max()
    used = {"population.central_variant": population.central_variant} | {
        f"scenarios.{name}.population_variant": scenario.population_variant
        for name, scenario in document.scenarios.items()
        if scenario.population_variant
    }
    for field, variant in used.items():
        if variant not in last_years:
            yield Finding(f"No population projection is called '{variant}'.", field, choices=tuple(last_years.index))
    for variant in sorted(set(used.values()) & set(last_years.index)):
        if last_years[variant] < document.horizon_year:
            message = f"No population for {last_years[variant] + 1} to {document.horizon_year} in variant '{variant}'."
            yield Finding(message, "population.national_projections")
