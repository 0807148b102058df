"""The tilt: each zone's base-year mix, tilted by how the zone changes relative to its area."""

from dataclasses import dataclass

import numpy as np

from motoka.models.arrays import Floats
from motoka.models.class_curves import class_shares
from motoka.models.zones.furness import SMALLEST_SHARE
from motoka.models.zones.zone_data import PRIOR_HOUSEHOLDS, Attribute, ZoneData, known_log, relative_to_area

# Log differences are cut off about where the census evidence ends.
LARGEST_INCOME_DIFFERENCE = 0.5
LARGEST_SIZE_DIFFERENCE = 0.4


@dataclass(frozen=True)
class TiltCoefficients:
    """Shifts in all three conditional logits. `benchmarks/accuracy/zone_accuracy.py` fits them."""

    income: float = 0.65
    household_size: float = 0.63
    added_homes: float = -0.27
    added_homes_by_size: float = 1.56
    prior_households: float = PRIOR_HOUSEHOLDS


CENSUS_FIT = TiltCoefficients()


def tilted_shares(zones: ZoneData, coefficients: TiltCoefficients = CENSUS_FIT) -> Floats:
    """Forecast each zone's mix of classes. A zone that changes as its area does keeps its base-year shares.

    Args:
        zones: The area's zones, in the base and forecast years.
        coefficients: The effect of each kind of change. The default was fitted to the census.

    Returns:
        Zones x classes: shares, to be furnessed to the area's totals.
    """
    base_households = zones.base_households
    is_new = base_households == 0
    # The share of a zone's homes that were added beyond the area's own growth.
    added = -np.expm1(-np.maximum(relative_to_area(zones.density.log_change, base_households), 0))
    added[is_new & (zones.density.future > 0)] = 1.0

    # A few base households say little about the many who will join them.
    prior = coefficients.prior_households * added
    pull = np.where(is_new, 1.0, prior / np.where(is_new, 1.0, base_households + prior))
    shares = zones.base_shares()
    shares += pull[:, np.newaxis] * (zones.area_shares - shares)

    def level(attribute: Attribute, limit: float) -> Floats:
        return np.clip(relative_to_area(known_log(attribute.future), zones.households), -limit, limit)

    def change(attribute: Attribute, limit: float) -> Floats:
        """So far as a zone starts from the area's mix, what counts is how it differs from the area."""
        own = np.clip(relative_to_area(attribute.log_change, base_households), -limit, limit)
        return own + pull * (level(attribute, limit) - own)

    size_level = level(zones.household_size, LARGEST_SIZE_DIFFERENCE)
    shift = (
        coefficients.income * change(zones.income, LARGEST_INCOME_DIFFERENCE)
        + coefficients.household_size * change(zones.household_size, LARGEST_SIZE_DIFFERENCE)
        + added * (coefficients.added_homes + coefficients.added_homes_by_size * size_level)
    )
    return _shifted(shares, shift)


def _shifted(shares: Floats, shift: Floats) -> Floats:
    """Multiply the odds of 1+, of 2+ given 1+ and of 3+ given 2+ by exp(shift)."""
    shares = np.maximum(shares, SMALLEST_SHARE)
    more = shares @ np.tril(np.ones((4, 3)), -1) * np.exp(shift)[:, np.newaxis]
    return class_shares(more / (more + shares[:, :-1]))
