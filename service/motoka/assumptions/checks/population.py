"""Checks of the nation's population against the rest of its set."""

from collections.abc import Iterator

from motoka.assumptions.document import SetDocument
from motoka.errors import Finding


def errors(document: SetDocument) -> Iterator[Finding]:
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
