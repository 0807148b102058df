"""The inputs that run over years and differ between two documents, each as two lines and a sentence."""

from collections.abc import Iterator
from dataclasses import dataclass
from statistics import fmean
from typing import Any

from pydantic.fields import FieldInfo

from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import Table, driver_values
from motoka.assumptions.parts.scenarios import GROWTH_OF
from motoka.assumptions.walk import dotted, leaves
from motoka.common.schema import declared

MOST_SERIES_OF_A_TABLE = 12
"""A table with more, such as one for every district, is listed cell by cell and not drawn."""
FEWEST_YEARS = 3
TARGETS = ("saturation_cars_per_adult",)
"""Drivers that name levels to be reached, not values that hold until the next."""
UNMOVED = "The same in every year that both give."

Points = dict[int, float]


@dataclass(frozen=True)
class SeriesChange:
    field: str
    row: str | None
    """Which of a table's series this is, such as `variant median`."""
    label: str
    unit: str | None
    before: Points
    after: Points
    summary: str


def changed_series(before: SetDocument, after: SetDocument, scenario: str) -> list[SeriesChange]:
    """Those whose values moved come before those that only cover other years.

    A new scenario's drivers have nothing to be drawn against, so they are left out unless it is `scenario`.
    """
    new_scenarios = tuple(f"scenarios.{name}." for name in after.scenarios.keys() - {*before.scenarios, scenario})
    changes = (change for change in _changes(before, after) if not change.field.startswith(new_scenarios))
    return sorted(changes, key=lambda change: change.summary.startswith(UNMOVED))


def _changes(before: SetDocument, after: SetDocument) -> Iterator[SeriesChange]:
    old = {path: value for path, _, value in leaves(before)}
    changed = [(path, field, value) for path, field, value in leaves(after) if old.get(path) != value]
    for path, field, value in changed:
        if declared(field, "allowed"):
            was = _driver_points(before, path[-1], old[path]) if path in old else {}
            yield from _change(dotted(path), None, field, was, _driver_points(after, path[-1], value))
    for path, _, value in changed:
        if isinstance(value, Table) and "year" in value.rows[0].key and path in old:
            found = list(_table_changes(dotted(path), old[path], value))
            yield from found if len(found) <= MOST_SERIES_OF_A_TABLE else ()


def _driver_points(document: SetDocument, name: str, driver: Any) -> Points:
    """Its value in each year in which it acts. Growth rates take over where observations end."""
    if name in TARGETS:
        named = driver if isinstance(driver, dict) else {document.horizon_year: driver}
        return {int(year): level for year, level in named.items()}
    levels = [level for level, growth in GROWTH_OF.items() if growth == name]
    observed = [row.year for row in document.history.rows for level in levels if getattr(row, level) is not None]
    first = max([document.base_year, *observed]) + 1
    if isinstance(driver, dict):
        first = max(first, min(map(int, driver)))
    years = range(first, document.horizon_year + 1)
    return dict(zip(years, driver_values(driver, years).tolist(), strict=True))


def _table_changes(name: str, before: Table[Any], after: Table[Any]) -> Iterator[SeriesChange]:
    old, fields = _table_points(before), type(after.rows[0]).model_fields
    for (column, row), points in _table_points(after).items():
        if len(points) >= FEWEST_YEARS:
            yield from _change(f"{name}.{column}", row or None, fields[column], old.get((column, row), {}), points)


def _table_points(table: Table[Any]) -> dict[tuple[str, str], Points]:
    series: dict[tuple[str, str], Points] = {}
    for row in sorted(table.rows, key=lambda row: row.year):
        which = ", ".join(f"{name} {getattr(row, name)}" for name in row.key if name != "year")
        for column, value in vars(row).items():
            if column not in row.key and isinstance(value, int | float):
                series.setdefault((column, which), {})[row.year] = value
    return series


def _change(name: str, row: str | None, field: FieldInfo, before: Points, after: Points) -> Iterator[SeriesChange]:
    if after and before != after:
        label, unit = (field.description or name).partition(". ")[0].rstrip("."), declared(field, "unit")
        yield SeriesChange(name, row, label, unit, before, after, _summary(before, after, unit))


def _summary(before: Points, after: Points, unit: str | None) -> str:
    shared = [year for year in after if year in before]
    moved = [year for year in shared if before[year] != after[year]]
    in_unit, span = f" {unit}".replace(" %", "%") if unit else "", _span(list(after))
    if not shared:
        return f"New for {span}, averaging {_figure(fmean(after.values()))}{in_unit}."
    extent = "" if span == _span(list(before)) else f" It now covers {span}, where it covered {_span(list(before))}."
    if not moved:
        return UNMOVED + extent
    most = max(moved, key=lambda year: abs(after[year] - before[year]))
    was, now = (_figure(fmean(side[year] for year in shared)) for side in (before, after))
    return (
        f"Averages {now}{in_unit} over {_span(shared)}, where it averaged {was}. It differs in {len(moved)} of "
        f"{len(shared)} years, and most in {most}, from {_figure(before[most])} to {_figure(after[most])}.{extent}"
    )


def _span(years: list[int]) -> str:
    return f"{min(years)}-{max(years)}" if len(years) > 1 else str(years[0])


def _figure(value: float) -> str:
    return f"{value:,.0f}" if abs(value) >= 1000 else f"{value:.4g}"
