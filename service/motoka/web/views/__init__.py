"""What each page shows, worked out from frozen tables and documents."""

from collections.abc import Mapping
from typing import TypeVar

from motoka.common.schema import printable
from motoka.errors import NotFoundError

K = TypeVar("K")
V = TypeVar("V")


def pick(options: Mapping[K, V], asked: K, field: str) -> V:
    if asked not in options:
        raise NotFoundError(f"There is no {field} '{printable(str(asked), 40)}' here.", field=field, choices=options)
    return options[asked]
