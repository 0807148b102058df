"""A frozen table of results: what the engine produces, Postgres keeps and every output format is written from."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import TYPE_CHECKING, Any

import orjson
from pydantic import BaseModel
from pydantic_core import from_json

from motoka.common.schema import alternatives, declared
from motoka.errors import InvalidInputError

if TYPE_CHECKING:
    import pandas as pd
    from numpy.typing import NDArray

Cell = str | int | float | bool | None
DECIMALS = 6
# These say something about a row, but never tell it from another.
ATTRIBUTES = ("area_name", "basis")


@dataclass(frozen=True)
class Column:
    """A column with a unit is a measure; one without, such as `year` or `area_code`, identifies the row."""

    name: str
    unit: str | None = None
    description: str = ""
    since: str | None = None
    """The release that added it to its table. Such columns come last, as scripts read CSV by position."""


SCENARIO_COLUMN = Column("scenario", description="The scenario.")


@dataclass(frozen=True)
class Provenance:
    """Where served figures came from. Every format carries it."""

    set: str
    version: int
    content_hash: str
    published_at: str
    scenario: str
    """Several are joined by commas, and each row then has its own."""


@dataclass(frozen=True)
class Tabular:
    columns: tuple[Column, ...]
    rows: list[list[Cell]]
    sources: Mapping[str, str] = field(default_factory=dict)
    """Where each column's figures came from, in a table of inputs."""
    area_aliases: Mapping[str, str] = field(default_factory=dict)
    """The area codes that other names stand for."""
    _indexes: dict[str, dict[Cell, list[list[Cell]]]] = field(
        default_factory=dict, init=False, repr=False, compare=False
    )

    @classmethod
    def from_frame(cls, row_model: type[BaseModel], frame: "pd.DataFrame") -> "Tabular":
        """Take the columns that `row_model` declares. NaN becomes null, and a missing column is a KeyError.

        The frame's `attrs` may give `sources`.
        """
        # Imported here, as the commands that only pull have no use for it.
        import numpy as np

        columns, kinds = columns_of(row_model), _kinds(row_model)
        cells = np.empty((len(frame), len(columns)), dtype=object)
        for index, column in enumerate(columns if len(frame) else ()):
            cells[:, index] = _cells(column.name, frame[column.name], kinds[column.name])
        return cls(columns, cells.tolist(), frame.attrs.get("sources", {}))

    @classmethod
    def from_json(cls, stored: str) -> "Tabular":
        data = from_json(stored)
        columns = tuple(Column(*column) for column in data["columns"])
        return cls(columns, data["rows"], data.get("sources", {}), data.get("area_aliases", {}))

    def to_json(self) -> str:
        columns = [[c.name, c.unit, c.description, *([c.since] if c.since else [])] for c in self.columns]
        data: dict[str, Any] = {"columns": columns, "rows": self.rows}
        data |= {name: getattr(self, name) for name in ("sources", "area_aliases") if getattr(self, name)}
        return orjson.dumps(data).decode()

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    @property
    def identifiers(self) -> list[str]:
        """The columns that together tell one row from another."""
        return [column.name for column in self.columns if column.unit is None and column.name not in ATTRIBUTES]

    @property
    def size(self) -> int:
        """The number of cells."""
        return len(self.rows) * len(self.columns)

    def records(self) -> list[dict[str, Any]]:
        return list(self.each_record())

    def each_record(self) -> Iterator[dict[str, Any]]:
        """As `records`, one at a time."""
        names = self.names
        return (dict(zip(names, row, strict=True)) for row in self.rows)

    def distinct(self, name: str) -> list[Any]:
        """A column's values, each once, in order of appearance."""
        return list(self._rows_by(name))

    def where(self, wanted: Mapping[str, Collection[Cell]]) -> "Tabular":
        """The rows whose cell in each named column is one of the values given, in their order here."""
        rows = self.rows
        for name, values in wanted.items():
            keep = set(values)
            if rows is self.rows and len(keep) == 1:
                rows = list(self._rows_by(name).get(keep.pop(), ()))
            else:
                index = self.names.index(name)
                rows = [row for row in rows if row[index] in keep]
        return Tabular(self.columns, rows, self.sources, self.area_aliases)

    def with_columns(self, columns: Sequence[Column], cells: Iterable[Sequence[Cell]]) -> "Tabular":
        """With further columns at the end. `cells` has their values, row by row."""
        rows = [[*row, *more] for row, more in zip(self.rows, cells, strict=True)]
        return replace(self, columns=(*self.columns, *columns), rows=rows)

    def _rows_by(self, name: str) -> dict[Cell, list[list[Cell]]]:
        """Kept, since a stored table is asked for one area after another."""
        if name not in self._indexes:
            index, groups = self.names.index(name), defaultdict(list)
            for row in self.rows:
                groups[row[index]].append(row)
            self._indexes[name] = dict(groups)
        return self._indexes[name]


@cache
def columns_of(row_model: type[BaseModel]) -> tuple[Column, ...]:
    """In the order that they are served: the table's first columns, and then each later release's."""
    columns = (
        Column(name, declared(info, "unit"), info.description or "", declared(info, "since"))
        for name, info in row_model.model_fields.items()
    )
    return tuple(sorted(columns, key=lambda column: [*map(int, (column.since or "0").split("."))]))


@cache
def _kinds(row_model: type[BaseModel]) -> dict[str, list[Any]]:
    return {name: alternatives(info.annotation) for name, info in row_model.model_fields.items()}


def _cells(name: str, column: "pd.Series[Any]", types: list[Any]) -> "NDArray[Any]":
    import numpy as np

    if int not in types and float not in types:
        # A label has few distinct values, and searching those for NaN is quicker than searching every row.
        labels = np.asarray(column, dtype=object)
        is_complete = all(isinstance(each, str) for each in set(labels))
        return labels if is_complete else np.where(column.isna(), np.array(None), labels)
    numbers = np.asarray(column, dtype=float)
    if (abs(numbers) > 2**53).any():
        raise InvalidInputError(f"These inputs drive {name} beyond any meaningful size.")
    unknown = np.isnan(numbers)
    # Adding 0.0 turns -0.0 into 0.0.
    rounded = np.where(unknown, 0, numbers.round()).astype(np.int64) if int in types else numbers.round(DECIMALS) + 0.0
    return np.where(unknown, np.array(None), rounded) if unknown.any() else rounded
