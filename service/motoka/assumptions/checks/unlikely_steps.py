"""Steps in a series that suggest a dropped digit or the wrong unit, though each figure is within its range."""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import Table
from motoka.assumptions.parts.regional import NATION_CODE
from motoka.assumptions.walk import dotted, leaves
from motoka.errors import Finding

# Each limit is above the largest yearly move in New Zealand's record, so real data raises no warning.
POPULATION_PCT = 12
HISTORY_PCT = {
    "cars_per_capita": 12,
    "gdp_per_capita": 12,
    "adult_share": 3,
    "car_price_index": 25,
    "fuel_price_index": 60,
}
LISTED = 5


class Point(NamedTuple):
    year: int
    value: float
    field: str


def unlikely_steps(document: SetDocument) -> Iterator[Finding]:
    found = [*_in_history(document), *_in_populations(document)]
    yield from found[:LISTED]
    if len(found) > LISTED:
        yield Finding(f"{len(found) - LISTED} more series have such steps.", found[LISTED].field)


def _first_step(points: list[Point], name: str, above_pct: float) -> Iterator[Finding]:
    for earlier, later in itertools.pairwise(sorted(points)):
        if abs(math.log(later.value / earlier.value)) > math.log1p(above_pct / 100) * max(later.year - earlier.year, 1):
            step = f"from {earlier.value:,.8g} in {earlier.year} to {later.value:,.8g} in {later.year}"
            yield Finding(f"{name} goes {step}, over {above_pct}% a year. Check both figures.", later.field)
            return


def _in_history(document: SetDocument) -> Iterator[Finding]:
    history = document.linked_history()
    for column, above_pct in HISTORY_PCT.items():
        known = history[column].dropna()
        points = [Point(year, value, "history") for year, value in zip(known.index, known, strict=True)]
        yield from _first_step(points, column, above_pct)


def _in_populations(document: SetDocument) -> Iterator[Finding]:
    """Each projection is checked from its area's last estimate onwards, to catch a whole table given in thousands."""
    series: dict[tuple[str, str, str | None], list[Point]] = defaultdict(list)
    for path, _, table in leaves(document):
        if isinstance(table, Table) and path[-1].endswith(("_estimates", "_projections")):
            for row in map(vars, table.rows):
                series[_area(row), path[-1], row.get("variant")].append(
                    Point(row["year"], row["population"], dotted(path))
                )
    last_estimates = {area: max(points) for (area, _, variant), points in series.items() if variant is None}
    for (area, table_name, variant), points in series.items():
        # Only ratios are taken from these two tables, so their levels do not matter.
        if (
            variant
            and table_name not in ("pattern_projections", "variant_projections")
            and (last := last_estimates.get(area))
        ):
            points = [last, *(point for point in points if point.year > last.year)]
        yield from _first_step(
            points, f"The population of {area}" + (f" ({variant})" if variant else ""), POPULATION_PCT
        )


def _area(row: Mapping[str, Any]) -> str:
    return str(row.get("area_code") or row.get("region_code") or row.get("district_code") or NATION_CODE)
