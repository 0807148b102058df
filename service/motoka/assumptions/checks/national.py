"""Checks of the national model against the rest of its set."""

from collections.abc import Iterator

from motoka.assumptions.document import SetDocument
from motoka.common.limits import MAX_SERIES_LINKS
from motoka.errors import Finding
from motoka.models.annual import GDP, PRICE
from motoka.models.national.registry import MODELS


def errors(document: SetDocument) -> Iterator[Finding]:
    """The models that the set names, its links, the ownership observed after its base year, and its saturations."""
    national = document.national
    yield from national.model.errors("national.model", {name: model.parameters for name, model in MODELS.items()})
    listed = {
        "national.cross_check_models": national.cross_check_models,
        "national.band.other_models": national.band.other_models if national.band else None,
    }
    for field, names in listed.items():
        for name in names or ():
            if name not in MODELS:
                yield Finding(f"No model is called '{name}'.", field, choices=tuple(MODELS))
    links = national.series_links.rows if national.series_links else []
    if len(links) > MAX_SERIES_LINKS:
        yield Finding(f"A set may have at most {MAX_SERIES_LINKS} links.", "national.series_links")
    for link in links:
        if not link.already_applied and link.last_year >= document.base_year:
            message = f"A link scales earlier years to meet the base year, so it must end before {document.base_year}."
            yield Finding(message, "national.series_links")
    yield from _later_observations(document)
    yield from _scenario_saturations(document)


def _later_observations(document: SetDocument) -> Iterator[Finding]:
    """The forecast starts from the last year observed, so every year up to that needs all that the base year has."""
    base_year, last = document.base_year, document.last_observed_year
    if last == base_year:
        return
    if last >= document.horizon_year:
        yield Finding(f"Ownership is observed in {last}, so the horizon must be later.", "horizon_year")
    years = document.linked_history().reindex(range(base_year, last + 1))
    known = years[["cars_per_capita", "adult_share", GDP, PRICE]].notna()
    for column in known.columns[known.iloc[0] & ~known.all()]:
        gaps = ", ".join(map(str, known.index[~known[column]]))
        yield Finding(f"Ownership is observed up to {last}, but there is no {column} for {gaps}.", "history")
    if document.population and all(row.year < last for row in document.population.national_estimates.rows):
        message = f"Ownership is observed in {last}, so give that year's population."
        yield Finding(message, "population.national_estimates")


def _scenario_saturations(document: SetDocument) -> Iterator[Finding]:
    last = document.last_observed_year
    for name, scenario in document.scenarios.items():
        if isinstance(levels := scenario.saturation_cars_per_adult, dict) and int(min(levels)) <= last:
            message = f"Ownership is observed up to {last}, so name only later years."
            yield Finding(message, f"scenarios.{name}.saturation_cars_per_adult")
