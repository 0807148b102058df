"""Remembering what has been worked out from an object that never changes."""

import weakref
from collections.abc import Callable
from functools import wraps
from typing import TypeVar

Source = TypeVar("Source")
Result = TypeVar("Result")


def once_each(compute: Callable[[Source], Result]) -> Callable[[Source], Result]:
    """Compute once for each object, and keep the result for as long as that object lives.

    Objects are told apart by identity, since comparing two documents would cost more than most results do. A result
    must not refer to its object, which would then never be freed.
    """
    results: dict[int, Result] = {}

    @wraps(compute)
    def remembered(source: Source) -> Result:
        if (key := id(source)) not in results:
            results[key] = compute(source)
            weakref.finalize(source, results.pop, key, None)
        return results[key]

    return remembered
