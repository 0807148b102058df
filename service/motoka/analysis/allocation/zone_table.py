"""A request's zones as columns, in the order of their codes, so that the order of the rows cannot matter."""

from collections import Counter
from collections.abc import Iterable, Sequence
from operator import attrgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from motoka.analysis.allocation.request import Zone
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.common.limits import MAX_FINDINGS
from motoka.errors import Finding, InvalidInputError
from motoka.models.arrays import Floats
from motoka.models.zones.zone_data import Attribute, ZoneData

BASE_CLASSES = tuple(f"base_{name}" for name in HOUSEHOLD_CLASSES)
ATTRIBUTES = ("income", "household_size", "density")
COMMON_COLUMNS = ("households", *BASE_CLASSES, *ATTRIBUTES, *(f"base_{name}" for name in ATTRIBUTES))
CODES_IN_MESSAGE = 5


class ZoneTable:
    def __init__(self, rows: Sequence[Zone]) -> None:
        self._rows = rows
        self.codes_as_sent = [row.zone for row in rows]
        if len(set(self.codes_as_sent)) < len(rows):
            repeats = [(zone, count) for zone, count in Counter(self.codes_as_sent).items() if count > 1]
            raise InvalidInputError.of(
                Finding(f"Zone '{zone}' appears {count} times.", "zones") for zone, count in repeats[:MAX_FINDINGS]
            )
        self.order = np.array(sorted(range(len(rows)), key=self.codes_as_sent.__getitem__))
        # One pass over the rows is much quicker than one for each column.
        common = np.fromiter(map(attrgetter(*COMMON_COLUMNS), rows), np.dtype((float, len(COMMON_COLUMNS))), len(rows))
        self._columns = dict(zip(COMMON_COLUMNS, common.T.take(self.order, axis=1), strict=True))

    def __len__(self) -> int:
        return len(self._rows)

    def values(self, name: str) -> list[Any]:
        return [getattr(self._rows[position], name) for position in self.order]

    def column(self, name: str) -> Floats:
        """A blank is NaN."""
        return self._columns[name] if name in self._columns else np.array(self.values(name), dtype=float)

    def base(self) -> Floats:
        return np.column_stack([self.column(name) for name in BASE_CLASSES])

    def data(self, households: Floats) -> ZoneData:
        attributes = (Attribute(self.column(f"base_{name}"), self.column(name)) for name in ATTRIBUTES)
        return ZoneData(households, np.fmax(self.base(), 0), *attributes)

    def as_sent(self, values: NDArray[Any]) -> NDArray[Any]:
        restored = np.empty_like(values)
        restored[self.order] = values
        return restored

    def naming(self, flags: NDArray[np.bool_]) -> str:
        """The flagged zones, for a message."""
        return name_zones((self.codes_as_sent[at] for at in self.order[flags][:CODES_IN_MESSAGE]), int(flags.sum()))


def name_zones(first_codes: Iterable[str], count: int) -> str:
    more = f" and {count - CODES_IN_MESSAGE} more" if count > CODES_IN_MESSAGE else ""
    return f"{'zone' if count == 1 else 'zones'} {', '.join(repr(zone) for zone in first_codes)}{more}"
