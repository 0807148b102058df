"""A table of figures, written out and ready for the `grid` macro."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from motoka.common.tabular import Column, Tabular
from motoka.web.wording import figure, label, places_for, unit_beside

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


def given_measures(table: Tabular) -> list[Column]:
    """The measures that have any figure."""
    return [column for column in table.columns if column.unit and table.distinct(column.name) != [None]]


def grids_by_year(table: Tabular) -> list[Grid]:
    """One area's table with its measures down the page and its years across, in as many grids as fit them all."""
    measures, rows = given_measures(table), sorted(table.records(), key=lambda row: row["year"])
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


def landmark_years(years: Sequence[int], base_year: int) -> list[int]:
    """As many as fit across a page: the base year, the last, and round years between."""
    ahead = [year for year in years if year >= base_year]
    spacings = (
        [year for year in ahead if year % step == 0 or year in (ahead[0], ahead[-1])] for step in (1, 5, 10, 20)
    )
    return next(chosen for chosen in spacings if len(chosen) <= YEARS_ACROSS)
