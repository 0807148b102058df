"""A table of figures, written out and ready for the `grid` macro."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.common.tabular import Column, Tabular
from motoka.web.wording import CLASS_NAMES, figure, label, places_for, unit_beside

YEARS_ACROSS = 10


@dataclass(frozen=True)
class GridColumn:
    heading: str
    cells: list[str]
    unit: str | None = None
    numeric: bool = True
    notes: Sequence[str | None] = ()
    """In the first column, small print under each row's heading."""


Grid = list[GridColumn]
"""The first column heads the rows."""


def text_column(heading: str, values: Sequence[Any]) -> GridColumn:
    return GridColumn(heading, [str(value) for value in values], numeric=False)


def figure_column(
    heading: str, values: Sequence[Any], unit: str | None = None, places: int | None = None
) -> GridColumn:
    places = places_for(values) if places is None else places
    return GridColumn(heading, [figure(value, places) for value in values], unit_beside(unit, heading))


def class_columns(rows: Sequence[Mapping[str, Any]]) -> Grid:
    """All households, and those with each number of vehicles."""
    totals = figure_column("Households", [sum(row[name] for name in HOUSEHOLD_CLASSES) for row in rows])
    classes = zip(CLASS_NAMES, HOUSEHOLD_CLASSES, strict=True)
    return [totals, *(figure_column(heading, [row[name] for row in rows]) for heading, name in classes)]


def given_measures(table: Tabular) -> list[Column]:
    """The measures that have any figure."""
    return [column for column in table.columns if column.unit and table.distinct(column.name) != [None]]


def grids_by_year(table: Tabular, only: Callable[[str], bool] = bool) -> list[Grid]:
    """One area's table with its measures down the page and its years across, in as many grids as fit them all.

    `only` chooses among the measures by name.
    """
    measures = [measure for measure in given_measures(table) if only(measure.name)]
    rows = sorted(table.records(), key=lambda row: row["year"])
    names = [label(measure.name) for measure in measures]
    units = [unit_beside(measure.unit, name) for measure, name in zip(measures, names, strict=True)]
    places = {measure.name: places_for(row[measure.name] for row in rows) for measure in measures}
    years = [
        GridColumn(str(row["year"]), [figure(row[name], places[name]) for name in places], row.get("basis"))
        for row in rows
    ]
    across = math.ceil(len(years) / math.ceil(len(years) / YEARS_ACROSS)) if years else 1
    headings = GridColumn("Measure", names, numeric=False, notes=units)
    return [[headings, *years[first : first + across]] for first in range(0, len(years), across)]


def landmark_years(years: Sequence[int], base_year: int, spare: int = 0) -> list[int]:
    """As many as fit across a page with `spare` columns left: the base year, the last, and round years between."""
    ahead = [year for year in years if year >= base_year]
    ends = ahead[0], ahead[-1]
    spacings = ([year for year in ahead if year % step == 0 or year in ends] for step in (1, 5, 10, 20))
    return next(chosen for chosen in spacings if len(chosen) <= YEARS_ACROSS - spare)
