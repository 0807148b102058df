"""A table of figures, written out and ready for the `grid` macro."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from motoka.web.wording import figure, places_for, unit_beside


@dataclass(frozen=True)
class GridColumn:
    heading: str
    cells: list[str]
    unit: str | None = None
    numeric: bool = True


Grid = list[GridColumn]
"""The first column heads the rows."""


def text_column(heading: str, values: Sequence[Any]) -> GridColumn:
    return GridColumn(heading, [str(value) for value in values], numeric=False)


def figure_column(
    heading: str, values: Sequence[Any], unit: str | None = None, places: int | None = None
) -> GridColumn:
    places = places_for(values) if places is None else places
    return GridColumn(heading, [figure(value, places) for value in values], unit_beside(unit, heading))
