"""From a set document to every table that is frozen when it is published."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from motoka.assumptions.document import SetDocument
from motoka.common.tabular import Tabular
from motoka.forecast.ownership import Ownership, forecast_ownership
from motoka.forecast.tables.declaration import ResultTable
from motoka.forecast.tables.registry import TABLES

# A release that changes what is frozen adds to these. Every one's documents still give the figures that it stored.
ENGINE_VERSIONS = ("1", "2")
ENGINE_VERSION = ENGINE_VERSIONS[-1]

Results = dict[tuple[str, str], Tabular]
"""Tables by name and scenario."""


def compute(document: SetDocument) -> Results:
    """Every table that the set gives, in every scenario."""
    return {(name, scenario): table for name, scenario, table in each_table(document)}


def each_table(document: SetDocument) -> Iterator[tuple[str, str, Tabular]]:
    """As `compute`, one at a time with its name and scenario, since together they fill a hundred megabytes."""
    for scenario in document.scenarios:
        ownership = forecast_ownership(document, scenario)
        for declared in TABLES.values():
            for name, table in build_tables(ownership, [declared]).items():
                yield name, scenario, table


def headline_tables(document: SetDocument, scenario: str) -> dict[str, Tabular]:
    """The tables that a diff follows, without their bands, for when many variants must be computed."""
    compared = (table for table in TABLES.values() if table.compared)
    return build_tables(forecast_ownership(document, scenario, with_bands=False), compared)


def build_tables(ownership: Ownership, tables: Iterable[ResultTable]) -> dict[str, Tabular]:
    """Those of `tables` that the set gives, by name."""
    regional, built = ownership.document.regional, {}
    aliases = regional.model_area_aliases.rows if regional and regional.model_area_aliases else []
    for table in tables:
        if (frame := table.build(ownership)) is not None:
            codes = set(frame["area_code"].unique()) if "area_code" in frame else set()
            own = {row.alias: row.stands_for for row in aliases if row.stands_for in codes and row.alias not in codes}
            built[table.name] = replace(Tabular.from_frame(table.row, frame), area_aliases=own)
    return built


def fleet_and_travel_tables(ownership: Ownership) -> dict[str, Tabular]:
    """`fleet`, `travel` and their breakdowns."""
    return build_tables(ownership, (table for name, table in TABLES.items() if name.startswith(("fleet", "travel"))))
