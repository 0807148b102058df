"""A frozen table of results: what the engine produces, Postgres keeps and every output format is written from."""

import json
import math
from collections.abc import Collection, Mapping
from dataclasses import astuple, dataclass
from typing import TYPE_CHECKING, Any

from pydantic import BaseModel

from motoka.common.schema import alternatives, declared
from motoka.errors import InvalidInputError

if TYPE_CHECKING:
    import pandas as pd

Cell = str | int | float | bool | None
DECIMALS = 6


@dataclass(frozen=True)
class Column:
    """A column with a unit is a measure; one without, such as `year` or `area_code`, identifies the row."""

    name: str
    unit: str | None = None
    description: str = ""
    since: str | None = None
    """The release that added it to its table. Such columns come last, as scripts read CSV by position."""


@dataclass(frozen=True)
class Provenance:
    """Where served figures came from. Every format carries it."""

    set: str
    version: int
    content_hash: str
    published_at: str
    scenario: str


@dataclass(frozen=True)
class Tabular:
    columns: tuple[Column, ...]
    rows: list[list[Cell]]

    @classmethod
    def from_frame(cls, row_model: type[BaseModel], frame: "pd.DataFrame") -> "Tabular":
        """Take the columns that `row_model` declares. NaN becomes null, and a missing column is a KeyError."""
        columns, fields = columns_of(row_model), row_model.model_fields
        names = [column.name for column in columns] if len(frame) else []
        values = [_cells(name, frame[name], alternatives(fields[name].annotation)) for name in names]
        return cls(columns, [list(row) for row in zip(*values, strict=True)])

    @classmethod
    def from_json(cls, stored: str) -> "Tabular":
        data = json.loads(stored)
        return cls(tuple(Column(*column) for column in data["columns"]), data["rows"])

    def to_json(self) -> str:
        columns = [astuple(column) if column.since else astuple(column)[:-1] for column in self.columns]
        data = {"columns": columns, "rows": self.rows}
        return json.dumps(data, separators=(",", ":"), ensure_ascii=False, allow_nan=False)

    @property
    def names(self) -> list[str]:
        return [column.name for column in self.columns]

    def records(self) -> list[dict[str, Any]]:
        names = self.names
        return [dict(zip(names, row, strict=True)) for row in self.rows]

    def distinct(self, name: str) -> list[Any]:
        """A column's values, each once, in order of appearance."""
        index = self.names.index(name)
        return list(dict.fromkeys(row[index] for row in self.rows))

    def where(self, wanted: Mapping[str, Collection[Cell]]) -> "Tabular":
        rows = self.rows
        for name, values in wanted.items():
            index, keep = self.names.index(name), set(values)
            rows = [row for row in rows if row[index] in keep]
        return Tabular(self.columns, rows)


def columns_of(row_model: type[BaseModel]) -> tuple[Column, ...]:
    """In the order that they are served: the table's first columns, and then each later release's."""
    columns = (
        Column(name, declared(field, "unit"), field.description or "", declared(field, "since"))
        for name, field in row_model.model_fields.items()
    )
    return tuple(sorted(columns, key=lambda column: [*map(int, (column.since or "0").split("."))]))


def _cells(name: str, column: "pd.Series[Any]", types: list[Any]) -> list[Cell]:
    if int not in types and float not in types:
        return [None if isinstance(value, float) and math.isnan(value) else value for value in column.tolist()]
    numbers = column.to_numpy(dtype=float, na_value=math.nan)
    if (abs(numbers) > 2**53).any():
        raise InvalidInputError(f"These inputs drive {name} beyond any meaningful size.")
    if int in types:
        return [None if math.isnan(number) else int(number) for number in numbers.round().tolist()]
    # Adding 0.0 turns -0.0 into 0.0.
    return [None if math.isnan(number) else number for number in (numbers.round(DECIMALS) + 0.0).tolist()]
