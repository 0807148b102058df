"""The blend: each zone's base-year mix, blended with what zones like it own, and moved by how the zone changes.

Everything is done on the three conditional logits: of 1+ vehicles, of 2+ given 1+, and of 3+ given 2+.
"""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray
from scipy.special import expit

from motoka.models.arrays import Floats
from motoka.models.class_curves import class_shares
from motoka.models.zones.furness import SMALLEST_SHARE
from motoka.models.zones.tilt import LARGEST_INCOME_DIFFERENCE, LARGEST_SIZE_DIFFERENCE, tilted_shares
from motoka.models.zones.zone_data import PRIOR_HOUSEHOLDS, Attribute, ZoneData, known_log, relative_to_area

# The last is about the mean of the census's households of five or more.
PEOPLE_BY_SIZE = np.array([1, 2, 3, 4, 5.7])
# The regression across zones counts each trait in its usual spread between census zones, and trusts it this far.
INCOME_SPREAD, SIZE_SPREAD, DENSITY_SPREAD, CROWDING_SPREAD, SIZE_SHARE_SPREAD = 0.25, 0.15, 2.0, 0.5, 0.05
MOST_SPREADS = 4
RIDGE_ZONES = 3.0
# The variance that a logit has between like zones, however large they are.
VARIANCE_BETWEEN_ZONES = 0.05
# Households of the area's mix that are added to each zone, so that an empty class has a finite logit.
SMOOTHING_HOUSEHOLDS = 3.0
# Zones whose households differ by less than this share from their base have hardly left the base year.
FULL_TURNOVER = 0.03
LARGEST_AREA_GROWTH = 0.15
VEHICLES = np.array([0, 1, 2, 3.5])


@dataclass(frozen=True)
class BlendCoefficients:
    """`benchmarks/accuracy/zone_accuracy.py` fits and cross-validates these. docs/methods/zones.md explains each."""

    income: float = 0.51
    household_size: float = 0.34
    larger_households: float = 0.47
    across_zones: float = 0.24
    added_homes: float = -0.52
    added_homes_by_size: float = 0.85
    catching_up: float = -2.06
    fading: float = 0.08
    fading_of_third: float = 0.31
    newcomers: float = 1.48


CENSUS_FIT = BlendCoefficients()


@dataclass(frozen=True)
class Trait:
    """How each zone stands against its area in the base year, and how much further it then moves."""

    level: Floats
    change: Floats
    spread: float

    @classmethod
    def of(cls, base: Floats, future: Floats, weights: Floats, outgrown: Floats, spread: float) -> "Trait":
        """A figure known for one year holds in both, and so far as a zone outgrows its base only the future counts."""
        then, later = relative_to_area(base, weights), relative_to_area(future, weights)
        change = relative_to_area(future - base, weights)
        level = np.where(np.isnan(base), later, then) + outgrown * change
        reach = MOST_SPREADS * spread
        return cls(np.clip(level, -reach, reach), np.clip((1 - outgrown) * change, -reach, reach), spread)


def blended_shares(
    zones: ZoneData, vehicles_per_household: float, coefficients: BlendCoefficients = CENSUS_FIT
) -> Floats:
    """Zones x classes, given the area's future vehicles per household. If nothing changes, this is the base year."""
    zones = replace(zones, household_size=_mean_size(zones))
    base_households, area = zones.base_households, np.maximum(zones.area_shares, SMALLEST_SHARE)
    if not base_households.any():
        return tilted_shares(zones)
    added = _added_homes(zones)
    prior = PRIOR_HOUSEHOLDS * added
    outgrown = np.where(base_households > 0, prior / np.maximum(base_households + prior, SMALLEST_SHARE), 1.0)
    income, size, *others = traits = _traits(zones, outgrown)
    turnover = min(np.abs(zones.households - base_households).sum() / base_households.sum() / FULL_TURNOVER, 1.0)

    own, variance = _logits(zones.base + max(SMOOTHING_HOUSEHOLDS * turnover, SMALLEST_SHARE) * area)
    typical, moved, unexplained = _across_zones(own, variance, traits, base_households > 0)
    # What sets a zone apart from its like lasts, except where it was chance, or newcomers outnumber its base.
    # Without all three attributes, what looks like chance may be the one that is missing.
    described = np.all([(each.base > 0) for each in (zones.income, zones.household_size, zones.density)], axis=0)
    fading = np.outer(turnover * described, [coefficients.fading, coefficients.fading, coefficients.fading_of_third])
    chance = coefficients.newcomers * added[:, np.newaxis] * variance
    lasting = (1 - fading) * unexplained / (unexplained + chance) * (base_households > 0)[:, np.newaxis]

    area_growth = np.log(max(vehicles_per_household, SMALLEST_SHARE) / (area @ VEHICLES))
    income_per_person = _within(income.level, LARGEST_INCOME_DIFFERENCE) - _within(size.level, LARGEST_SIZE_DIFFERENCE)
    future_size = _within(size.level + size.change, LARGEST_SIZE_DIFFERENCE)
    shift = (
        coefficients.household_size * _within(size.change, LARGEST_SIZE_DIFFERENCE)
        + coefficients.larger_households * sum(share.change for share in others[3:])
        + added * (coefficients.added_homes * added + coefficients.added_homes_by_size * future_size)
        + coefficients.catching_up * np.clip(area_growth, -LARGEST_AREA_GROWTH, LARGEST_AREA_GROWTH) * income_per_person
    )
    # In the census, a rise in income buys a first and a second vehicle, but not a third.
    by_income = np.outer(_within(income.change, LARGEST_INCOME_DIFFERENCE), [coefficients.income] * 2 + [0])
    logits = typical + lasting * (own - typical) + coefficients.across_zones * moved + by_income
    return class_shares(expit(logits + shift[:, np.newaxis]))


def _within(values: Floats, limit: float) -> Floats:
    return np.clip(values, -limit, limit)


def _mean_size(zones: ZoneData) -> Attribute:
    """From households by size, for the zones that have those in both years but lack the mean in either."""
    given = zones.household_size
    if zones.sizes is None:
        return given
    counted = Attribute(zones.sizes.base @ PEOPLE_BY_SIZE, zones.sizes.future @ PEOPLE_BY_SIZE)
    lacking = np.isnan(given.log_change) & ~np.isnan(counted.log_change)
    base = np.where(lacking | ~(given.base > 0), counted.base, given.base)
    return Attribute(base, np.where(lacking | ~(given.future > 0), counted.future, given.future))


def _added_homes(zones: ZoneData) -> Floats:
    """The share of each zone's homes that were added beyond the area's own growth."""
    base_households = zones.base_households
    by_density, by_count = zones.density.log_change, Attribute(base_households, zones.households).log_change
    growth = np.where(
        np.isnan(by_density), relative_to_area(by_count, base_households), relative_to_area(by_density, base_households)
    )
    return np.where(base_households > 0, -np.expm1(-np.maximum(growth, 0)), 1.0)


def _traits(zones: ZoneData, outgrown: Floats) -> list[Trait]:
    """Income, size, two measures of density, and then any shares of households with 1, 3, 4 and 5+ people."""
    logs = ((zones.income, INCOME_SPREAD), (zones.household_size, SIZE_SPREAD), (zones.density, DENSITY_SPREAD))
    pairs = [(known_log(attribute.base), known_log(attribute.future), spread) for attribute, spread in logs]
    pairs.append((_crowding(zones.density.base), _crowding(zones.density.future), CROWDING_SPREAD))
    if sizes := zones.sizes:
        pairs += [(sizes.base[:, size], sizes.future[:, size], SIZE_SHARE_SPREAD) for size in (0, 2, 3, 4)]
    weights = zones.base_households
    return [Trait.of(base, future, weights, outgrown, spread) for base, future, spread in pairs]


def _crowding(density: Floats) -> Floats:
    """Tells city centres from suburbs, as the log of density tells towns from farms. It has no unit."""
    known = density > 0
    return np.log1p(np.where(known, density, np.nan) / (np.median(density[known]) if known.any() else 1.0))


def _logits(counts: Floats) -> tuple[Floats, Floats]:
    """Each zone's logits, and their sampling variances."""
    stopping, going_on = counts[:, :-1], counts @ np.tril(np.ones((4, 3)), -1)
    return np.log(going_on / stopping), 1 / going_on + 1 / stopping


def _across_zones(
    logits: Floats, variance: Floats, traits: list[Trait], has_base: NDArray[np.bool_]
) -> tuple[Floats, ...]:
    """A ridge regression of each logit on the traits, in the base year.

    Gives each zone's fitted logits, what its changes would add to them, and the variance left unexplained.
    """
    levels = np.array([np.ones(len(logits)), *(trait.level / trait.spread for trait in traits)])
    changes = np.array([trait.change / trait.spread for trait in traits])
    weights = has_base[:, np.newaxis] / (variance + VARIANCE_BETWEEN_ZONES)
    weights *= has_base.sum() / weights.sum(axis=0)
    ridge = np.diag([0.0] + [RIDGE_ZONES] * len(traits))
    slopes = np.column_stack(
        [
            np.linalg.solve((levels * weight) @ levels.T + ridge, levels @ (weight * logit))
            for weight, logit in zip(weights.T, logits.T, strict=True)
        ]
    )
    fitted = levels.T @ slopes
    unexplained = (weights * (logits - fitted) ** 2).sum(axis=0) / has_base.sum()
    return fitted, changes.T @ slopes[1:], np.maximum(unexplained, VARIANCE_BETWEEN_ZONES / 10)
