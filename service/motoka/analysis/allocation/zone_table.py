"""A request's zones as columns, in the order of their codes, so that the order of the rows cannot matter."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from typing import Any, Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from motoka.analysis.allocation.frames import frame_of
from motoka.analysis.allocation.request import Zone
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.common.limits import MAX_FINDINGS, MAX_ZONES
from motoka.errors import Finding, InvalidInputError
from motoka.models.arrays import Floats
from motoka.models.zones.zone_data import Attribute, ZoneData

BASE_CLASSES = tuple(f"base_{name}" for name in HOUSEHOLD_CLASSES)
ATTRIBUTES = ("income", "household_size", "density")
SIZES = ("size_1", "size_2", "size_3", "size_4", "size_5_plus")
CODES_IN_MESSAGE = 5


class ZoneTable:
    """The zones of one year and scenario."""

    def __init__(self, rows: Sequence[Zone] | pd.DataFrame) -> None:
        frame = rows if isinstance(rows, pd.DataFrame) else frame_of(rows)
        self.codes_as_sent: list[str] = frame["zone"].tolist()
        if len(frame) > MAX_ZONES:
            raise InvalidInputError(f"There are {len(frame):,} zones, and the limit is {MAX_ZONES:,}.", field="zones")
        if len(set(self.codes_as_sent)) < len(frame):
            repeats = [(zone, count) for zone, count in Counter(self.codes_as_sent).items() if count > 1]
            raise InvalidInputError.of(
                Finding(f"Zone '{zone}' appears {count} times.", "zones") for zone, count in repeats[:MAX_FINDINGS]
            )
        self.order = np.array(sorted(range(len(frame)), key=self.codes_as_sent.__getitem__))
        self._positions = frame.index.to_numpy()[self.order]
        self._columns = {name: frame[name].to_numpy()[self.order] for name in Zone.model_fields if name in frame}

    def __len__(self) -> int:
        return len(self.order)

    def with_columns(self, columns: Mapping[str, Floats]) -> Self:
        """A copy in which these columns are added or replaced."""
        table = copy(self)
        table._columns = {**self._columns, **columns}
        return table

    def values(self, name: str) -> list[Any]:
        """A blank is None."""
        column = self._columns.get(name, np.full(len(self), None))
        values: list[Any] = np.where(pd.isna(column), np.array(None), column).tolist()
        return values

    def column(self, name: str) -> Floats:
        """A blank is NaN."""
        return self._columns[name] if name in self._columns else np.full(len(self), np.nan)

    def base(self) -> Floats:
        """Zones x classes in the base year, as they were sent."""
        return np.column_stack([self.column(name) for name in BASE_CLASSES])

    def data(self, households: Floats) -> ZoneData:
        """What the methods work on, given each zone's households after any scaling."""
        income, size, density = (Attribute(self.column(f"base_{name}"), self.column(name)) for name in ATTRIBUTES)
        has_sizes = any(f"{when}{name}" in self._columns for when in ("base_", "") for name in SIZES)
        sizes = Attribute(self._size_shares("base_"), self._size_shares("")) if has_sizes else None
        return ZoneData(households, np.fmax(self.base(), 0), income, size, density, sizes)

    def _size_shares(self, when: str) -> Floats:
        counts = np.column_stack([self.column(f"{when}{name}") for name in SIZES])
        households = counts.sum(axis=1, keepdims=True)
        return counts / np.where(households > 0, households, np.nan)

    def finding(self, flags: NDArray[np.bool_], column: str, message: str) -> Finding:
        """A message placed at the first flagged zone's cell."""
        return Finding(message, f"zones.{self._positions[flags][0]}.{column}")

    def as_sent(self, values: NDArray[Any]) -> NDArray[Any]:
        """Back in the order of the request's rows."""
        restored = np.empty_like(values)
        restored[self.order] = values
        return restored

    def naming(self, flags: NDArray[np.bool_]) -> str:
        """The flagged zones, for a message."""
        return name_zones((self.codes_as_sent[at] for at in self.order[flags][:CODES_IN_MESSAGE]), int(flags.sum()))


def name_zones(first_codes: Iterable[str], count: int) -> str:
    """The first few of `count` zones, for a message."""
    more = f" and {count - CODES_IN_MESSAGE} more" if count > CODES_IN_MESSAGE else ""
    return f"{'zone' if count == 1 else 'zones'} {', '.join(repr(zone) for zone in first_codes)}{more}"
