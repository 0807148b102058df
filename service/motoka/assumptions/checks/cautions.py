"""Warnings about a valid document: inputs that are allowed but unlikely, or that will not do what they seem to."""

from collections.abc import Iterator

from motoka.assumptions.checks import area_ownership, area_populations, census
from motoka.assumptions.checks.fractions import fractions_for_percentages
from motoka.assumptions.checks.unlikely_steps import unlikely_steps
from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.scenarios import GROWTH_OF
from motoka.assumptions.walk import dotted, figures, leaves
from motoka.common.schema import declared
from motoka.errors import Finding

BASE_CARS_TOLERANCE = 0.005
# A driver is zero until the first year that it names. That suits a new policy, but is rarely meant for these.
TRENDS = (
    "regional.households.size_growth_pct",
    "fleet.light_commercial.per_car_growth_pct",
    "travel.distance_trend.growth_pct",
    "travel.levers.efficiency_gain_pct",
)


def cautions(document: SetDocument) -> list[Finding]:
    checks = (
        _unlikely_values,
        fractions_for_percentages,
        unlikely_steps,
        _driver_years,
        _late_starts,
        _base_cars,
        area_ownership.cautions,
        area_populations.cautions,
        census.cautions,
    )
    return [finding for check in checks for finding in check(document)]


def _unlikely_values(document: SetDocument) -> Iterator[Finding]:
    for path, field, values in figures(document):
        if likely := declared(field, "likely"):
            low, high = likely
            if odd := [value for value in values if not low <= value <= high]:
                others = f" So are {len(odd) - 1} more." if len(odd) > 1 else ""
                usual = f"{low:g} to {high:g} {declared(field, 'unit')}"
                yield Finding(f"{odd[0]:g} is outside the likely range, {usual}.{others}", dotted(path))


def _driver_years(document: SetDocument) -> Iterator[Finding]:
    for level, growth in GROWTH_OF.items():
        observed = [row.year for row in document.history.rows if getattr(row, level) is not None]
        first_projected = max(observed, default=document.base_year) + 1
        for name, scenario in document.scenarios.items():
            path = getattr(scenario, growth)
            if not isinstance(path, dict):
                continue
            field, years = f"scenarios.{name}.{growth}", [int(year) for year in path]
            if years[0] > first_projected:
                yield Finding(f"Starts in {years[0]}, so growth is zero from {first_projected} until then.", field)
            if years[0] < first_projected:
                yield Finding(
                    f"The history is observed to {first_projected - 1}, and overrides this until then.", field
                )
            if years[-1] > document.horizon_year:
                yield Finding(f"{years[-1]} is past the horizon and has no effect.", field)


def _late_starts(document: SetDocument) -> Iterator[Finding]:
    first_year = document.base_year + 1
    for path, _, value in leaves(document):
        if dotted(path) in TRENDS and isinstance(value, dict) and (start := int(min(value))) > first_year:
            yield Finding(f"Starts in {start}, so it is zero from {first_year} until then.", dotted(path))


def _base_cars(document: SetDocument) -> Iterator[Finding]:
    if document.base_cars is None or document.population is None:
        return
    people = next(r.population for r in document.population.national_estimates.rows if r.year == document.base_year)
    observed = next(row.cars_per_capita for row in document.history.rows if row.year == document.base_year)
    rate = document.base_cars / people
    if observed and abs(rate / observed - 1) > BASE_CARS_TOLERANCE:
        yield Finding(f"This is {rate:.4f} cars per head, but the history has {observed:.4f}.", "base_cars")
