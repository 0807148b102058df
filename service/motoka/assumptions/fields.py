"""What a set document is made of: sections, tables with their sources, and drivers."""

import math
import re
from collections.abc import Iterable
from typing import Annotated, Any, ClassVar, Generic, Literal, TypeVar

import numpy as np
import pandas as pd
from pydantic import Field, PlainValidator, StringConstraints, ValidationInfo, field_validator

from motoka.common.caching import once_each
from motoka.common.limits import MAX_TABLE_ROWS
from motoka.common.schema import NAME_PATTERN, Range, Strict, declared, printable, text
from motoka.models.arrays import Floats

Name = Annotated[str, StringConstraints(pattern=NAME_PATTERN)]


def _parse_driver(value: Any) -> float | dict[str, float]:
    if not isinstance(value, dict):
        return _finite(value)
    if not value:
        raise ValueError("Name at least one year")
    for year in value:
        if not re.fullmatch(r"(19|20|21)[0-9]{2}", str(year)):
            raise ValueError(f"'{printable(str(year), 20)}' is not a year")
    return {str(year): _finite(value[year]) for year in sorted(value, key=str)}


def _finite(value: Any) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or abs(value) > 1e15 or math.isnan(value):
        raise ValueError('Give one number, or numbers by year such as {"2027": 1.1, "2030": 0.9}')
    return float(value)


Driver = Annotated[
    float | dict[str, float], PlainValidator(_parse_driver, json_schema_input_type=float | dict[str, float])
]
"""One number for every year, or numbers by year, each holding until the next year named."""


def driver(description: str, unit: str, allowed: Range, likely: Range, *, default: Any = ...) -> Any:
    """Like `quantity`, for a field of type `Driver`."""
    extra: dict[str, Any] = {"unit": unit, "allowed": list(allowed), "likely": list(likely)}
    return Field(default, description=description, json_schema_extra=extra)


def driver_values(path: Driver, years: Iterable[int], before: float = 0.0) -> Floats:
    """A driver's value in each year. Years ahead of the first one named take `before`."""
    if not isinstance(path, dict):
        return np.array([path for _ in years], dtype=float)
    position = np.searchsorted([int(year) for year in path], list(years), side="right")
    values: Floats = np.array([before, *path.values()])[position]
    return values


class Section(Strict):
    """A named group of a set's inputs."""

    @field_validator("*")
    @classmethod
    def _keep_drivers_in_range(cls, value: Any, info: ValidationInfo) -> Any:
        allowed = declared(cls.model_fields[str(info.field_name)], "allowed")
        if allowed and value is not None:
            for number in value.values() if isinstance(value, dict) else [value]:
                if not allowed[0] <= number <= allowed[1]:
                    raise ValueError(f"{number:g} is outside the allowed range, {allowed[0]:g} to {allowed[1]:g}")
        return value


class Row(Strict):
    """One row of a table, with scalar cells only. No two rows of a table may share their `key` columns."""

    key: ClassVar[tuple[str, ...]]


R = TypeVar("R", bound=Row)


class Table(Section, Generic[R]):
    """Rows, and where they came from. Its field's name must be unique in the document and fit a sheet's name."""

    source: str = text("Publisher, table and release; for an assumption, the reason.")
    basis: Literal["observed", "projected", "derived", "assumed"] = Field(
        description="Whether the figures are observations, a publisher's projection, computed from those, or judgement."
    )
    rows: list[R] = Field(description="The table's rows.", min_length=1, max_length=MAX_TABLE_ROWS)

    def frame(self) -> pd.DataFrame:
        """The rows as a frame, which the caller may change."""
        return _frame(self).copy(deep=False)


@once_each
def _frame(table: Table[Any]) -> pd.DataFrame:
    return pd.DataFrame([vars(row) for row in table.rows])
