"""A policy lever's value in each year, where a set and a scenario may both give it."""

from collections.abc import Iterable

import numpy as np

from motoka.assumptions.fields import Section, driver_values
from motoka.models.arrays import Floats


def lever_path(name: str, layers: Iterable[Section | None], years: Iterable[int], base: float = 0.0) -> Floats:
    """`base` in the base year. After it, each layer overrides those before, from the first year that it names."""
    wanted = list(years)
    path = np.full(len(wanted), base)
    for layer in layers:
        if (lever := getattr(layer, name, None)) is not None:
            values = driver_values(lever, wanted, before=np.nan)
            path[1:] = np.where(np.isnan(values), path, values)[1:]
    return path
