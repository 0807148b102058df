"""Scenarios that are out of order: a low one above the medium, or a medium one above the high."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import Table
from motoka.assumptions.walk import dotted, leaves
from motoka.errors import Finding, InvalidInputError
from motoka.forecast.drivers import scenario_drivers
from motoka.forecast.national import national_rates

# What each column is called, and the scenario's field that moves it most directly.
MEASURES = {
    "gdp_per_capita": ("GDP per head", ".gdp_per_capita_growth_pct"),
    "population": ("population", ".population_variant"),
    "cars_per_capita": ("cars per head", ""),
}
# Less than this is rounding.
MARGIN = 1.0005


def crossed_scenarios(document: SetDocument) -> Iterator[Finding]:
    """Only the names low, medium and high imply an order. A set's default stands in for a missing medium."""
    middle = "medium" if "medium" in document.scenarios else document.default_scenario
    names = [name for name in dict.fromkeys(("low", middle, "high")) if name in document.scenarios]
    yield from _in_forecasts(document, names) if len(names) > 1 else ()
    yield from _in_projections(document)


def _in_forecasts(document: SetDocument, names: list[str]) -> Iterator[Finding]:
    try:
        paths = {name: national_rates(document, scenario_drivers(document, name)) for name in names}
    except InvalidInputError:
        # The preview reports why this set cannot be forecast.
        return
    for lower, upper in pairwise(names):
        for column, (called, field) in MEASURES.items():
            if column in paths[lower] and (above := paths[lower][column] > MARGIN * paths[upper][column]).any():
                message = f"The scenarios cross: {lower} is above {upper} in {called}, first in {above.idxmax()}."
                yield Finding(message, f"scenarios.{lower}{field}")


def _in_projections(document: SetDocument) -> Iterator[Finding]:
    for path, _, table in leaves(document):
        if isinstance(table, Table) and {"variant", "population"} <= vars(table.rows[0]).keys():
            people: dict[tuple[str, int], dict[str, int]] = defaultdict(dict)
            for row in map(vars, table.rows):
                people[row.get("area_code", "the nation"), row["year"]][row["variant"]] = row["population"]
            crossings = [
                f"{lower} is above {upper} for {area} in {year}"
                for (area, year), variants in people.items()
                for lower, upper in pairwise(name for name in ("low", "medium", "high") if name in variants)
                if variants[lower] > MARGIN * variants[upper]
            ]
            if crossings:
                more = f", and in {len(crossings) - 1} more places" if crossings[1:] else ""
                yield Finding(f"The projections cross: {crossings[0]}{more}.", dotted(path))
