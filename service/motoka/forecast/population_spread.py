"""How uncertain each area's population is, from the gap between its low and high projections."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from motoka.assumptions.parts.population import Population
from motoka.assumptions.parts.regional import Regional
from motoka.models.arrays import Floats
from motoka.models.interpolation import geometric_path, joined


@dataclass(frozen=True)
class Spread:
    """Years x parts: the lowest and the highest variant as ratios to the central one. Both are 1 in observed years."""

    low: Floats
    high: Floats

    def shared_out(self, people: Floats, national_ratio: Floats) -> Floats:
        """`people`, moved so that the nation changes by about each year's ratio, and each part by its own spread.

        The variants themselves cannot be used: every area is not at its extreme at once, so they sum to more than the
        nation's. A part whose spread is twice the mean moves twice as far as the nation, in logs.
        """
        ratio = national_ratio[:, np.newaxis]
        widths = np.abs(np.log(np.where(ratio < 1, self.low, self.high)))
        mean = np.average(widths, axis=1, weights=people, keepdims=True)
        moved: Floats = people * ratio ** np.divide(widths, mean, out=np.ones_like(widths), where=mean > 0)
        return moved


def population_spread(
    regional: Regional, population: Population, parts: pd.DataFrame, years: "pd.Index[int]"
) -> Spread | None:
    """Each part has its district's spread. None if the set has no variant_projections."""
    if regional.variant_projections is None:
        return None
    variants: dict[str, dict[int, dict[str, int]]] = defaultdict(lambda: defaultdict(dict))
    for row in regional.variant_projections.rows:
        variants[row.area_code][row.year][row.variant] = row.population
    observed_to: dict[str, int] = defaultdict(int)
    for estimate in regional.district_estimates.rows:
        observed_to[estimate.district_code] = max(observed_to[estimate.district_code], estimate.year)

    def path(code: str, extreme: Callable[[Iterable[int]], int]) -> Floats:
        central = population.central_variant
        ratios = {year: extreme(people.values()) / people[central] for year, people in variants[code].items()}
        return geometric_path(joined({observed_to[code]: 1.0}, ratios, population.years_to_join_projection), years)

    low, high = (np.column_stack([path(code, extreme) for code in parts["district_code"]]) for extreme in (min, max))
    return Spread(low, high)
