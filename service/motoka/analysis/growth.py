"""Figures set against those of a chosen year: growth factors and indexes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from motoka.common.tabular import DECIMALS, Cell, Column, Tabular
from motoka.errors import InvalidInputError

INDEX_SUFFIX = "_index"


def with_growth(table: Tabular, start: Tabular, columns: Mapping[str, Column]) -> Tabular:
    """`table`, with each measure in `columns` over its value in `start`, which is one year's rows of the same table."""
    if table.rows and not start.rows:
        raise InvalidInputError("These rows have no figures for that year.", field="growth_from")
    return table.with_columns(list(columns.values()), _ratios(table, start, list(columns), 1))


def reindexed(table: Tabular, start: Tabular) -> Tabular:
    """`table`, with every index at 100 in the year of `start`."""
    names = [name for name in table.names if name.endswith(INDEX_SUFFIX)]
    places = [table.names.index(name) for name in names]
    rows = [list(row) for row in table.rows]
    for row, values in zip(rows, _ratios(table, start, names, 100), strict=True):
        for name, place, value in zip(names, places, values, strict=True):
            if value is None and row[place] is not None:
                raise InvalidInputError(f"{name} is not known in that year. Choose a census year.", field="index_year")
            row[place] = value
    return replace(table, rows=rows)


def _ratios(table: Tabular, start: Tabular, measures: Sequence[str], scale: int) -> Iterator[list[Cell]]:
    keys = [table.names.index(name) for name in table.identifiers if name != "year"]
    places = [table.names.index(name) for name in measures]
    starts = {tuple(row[key] for key in keys): row for row in start.rows}
    for row in table.rows:
        first = starts.get(tuple(row[key] for key in keys))
        yield [_ratio(row[place], first[place], scale) if first else None for place in places]


def _ratio(value: Cell, start: Cell, scale: int) -> float | None:
    if isinstance(value, int | float) and isinstance(start, int | float) and start:
        return round(scale * value / start, DECIMALS)
    return None
