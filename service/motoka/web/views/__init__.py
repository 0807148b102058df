"""What each page shows, worked out from frozen tables and documents."""

from collections.abc import Mapping
from typing import TypeVar

from motoka.common.schema import printable
from motoka.errors import NotFoundError
from motoka.store.catalogue import Version

K = TypeVar("K")
V = TypeVar("V")
USUAL_YEARS_AHEAD = 20


def pick(options: Mapping[K, V], asked: K, field: str) -> V:
    """The option that was asked for, or a refusal that lists them all."""
    if asked not in options:
        raise NotFoundError(f"There is no {field} '{printable(str(asked), 40)}' here.", field=field, choices=options)
    return options[asked]


def usual_year(version: Version) -> int:
    """The year that a page shows until the visitor chooses one."""
    return min(version.base_year + USUAL_YEARS_AHEAD, version.horizon_year)
