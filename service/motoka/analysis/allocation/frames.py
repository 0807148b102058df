"""A request's tables as frames, which may hold several years and scenarios. The index is each row's place as sent."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import repeat
from typing import Annotated, Any, Self

import numpy as np
import pandas as pd
from pydantic import FailFast, TypeAdapter, ValidationError

from motoka.analysis.allocation.request import AllocationOptions, AllocationRequest, Zone, ZoneRow, parse_request
from motoka.common.limits import MAX_TABLE_CELLS, MAX_TABLE_COLUMNS, MAX_TABLE_ROWS
from motoka.common.schema import UNSTORABLE, allowed_range
from motoka.errors import InvalidInputError

UNKNOWN = -1.0
"""Stands for a confidential count. A blank is NaN."""
KEPT = "keep."
"""Starts the name of a column that is only copied to the result."""


@dataclass(frozen=True)
class ZoneFrames:
    """The zones, and any categories within them."""

    zones: pd.DataFrame
    categories: pd.DataFrame | None = None

    @classmethod
    def of(cls, request: AllocationRequest) -> Self:
        """From a request that has been validated."""
        return cls(frame_of(request.zones), frame_of(request.categories) if request.categories else None)

    def distinct(self, name: str) -> list[Any]:
        """The values that the zones have in a column, each once."""
        return self.zones[name].dropna().unique().tolist() if name in self.zones else []

    def where(self, name: str, value: object) -> Self:
        """The rows of one year or scenario. A row that names none belongs to them all."""

        def rows(frame: pd.DataFrame) -> pd.DataFrame:
            return frame[frame[name].isna() | (frame[name] == value)] if name in frame else frame

        return type(self)(rows(self.zones), None if self.categories is None else rows(self.categories))

    @property
    def kept(self) -> dict[str, list[Any]]:
        """The zones' columns that are copied to the result, by heading."""
        names = [name for name in self.zones.columns if name.startswith(KEPT)]
        return {name.removeprefix(KEPT): self.zones[name].tolist() for name in names}


def parse_frames(body: Mapping[str, Any]) -> tuple[AllocationOptions, ZoneFrames]:
    """Validate a request. Zones are checked a column at a time, and row by row only to convert or explain a cell."""
    columns = _valid_columns(body.get("zones"))
    request = parse_request(body if columns is None else {**body, "zones": body["zones"][:1]})
    options = AllocationOptions(**{name: getattr(request, name) for name in AllocationOptions.model_fields})
    tables = ZoneFrames.of(request)
    return options, tables if columns is None else ZoneFrames(_frame(Zone, columns), tables.categories)


def frame_of(rows: Sequence[ZoneRow]) -> pd.DataFrame:
    """With a column for each field that any row has."""
    names = set().union(*(row.model_fields_set for row in rows))
    return _frame(type(rows[0]), {name: [getattr(row, name) for row in rows] for name in names})


def _valid_columns(rows: Any) -> dict[str, list[Any]] | None:
    """None unless every cell is valid just as it stands."""
    if not isinstance(rows, list) or not 0 < len(rows) <= MAX_TABLE_ROWS or set(map(type, rows)) != {dict}:
        return None
    names = {"zone", "households"}.union(*rows)
    if not names <= Zone.model_fields.keys():
        return None
    try:
        return {
            name: _column(name).validate_python(list(map(dict.get, rows, repeat(name))), strict=True) for name in names
        }
    except ValidationError:
        return None


@cache
def _column(name: str) -> TypeAdapter[list[Any]]:
    field = Zone.model_fields[name]
    cell: Any = Annotated[field.annotation, *field.metadata] if field.metadata else field.annotation
    return TypeAdapter(Annotated[list[cell], FailFast()], config=Zone.model_config)


def _frame(row_model: type[ZoneRow], columns: dict[str, list[Any]]) -> pd.DataFrame:
    count, unknown, kept = len(columns["zone"]), columns.pop("unknown", []), columns.pop("keep", [])
    arrays = {
        name: np.array(values, dtype=float if allowed_range(row_model.model_fields[name]) else object)
        for name, values in columns.items()
        if values[0] is not None or values.count(None) < count
    }
    headings = dict.fromkeys(heading for cells in kept for heading in cells or ())
    if len(headings) * count > MAX_TABLE_CELLS or len(headings) > MAX_TABLE_COLUMNS:
        message = f"The limits on what is kept are {MAX_TABLE_COLUMNS} columns and {MAX_TABLE_CELLS:,} cells."
        raise InvalidInputError(message, field="zones")
    for heading in headings:
        arrays[KEPT + heading] = np.array([_storable((cells or {}).get(heading)) for cells in kept], dtype=object)
    for position, marked in enumerate(unknown):
        for name in marked or ():
            arrays.setdefault(name, np.full(count, np.nan))[position] = UNKNOWN
    return pd.DataFrame({name: pd.Series(values, dtype=values.dtype) for name, values in arrays.items()})


def _storable(cell: Any) -> Any:
    return UNSTORABLE.sub("\ufffd", cell) if isinstance(cell, str) else cell
