"""Shares of households with 0, 1, 2 and 3+ vehicles as curves in vehicles per household (RR394 figure 5.3).

The curves are three conditional logits (1+, 2+ given 1+, 3+ given 2+) that move together along one index, each at
its own slope. An area starts from its own observed shares, so it keeps its character as ownership changes.
"""

import numpy as np
from scipy.special import expit, logit

from motoka.errors import InvalidInputError
from motoka.models.arrays import Counts, Floats
from motoka.models.roots import rising_root
from motoka.models.rounding import apportion

# A class that the census found empty still needs a finite logit.
SMALLEST_SHARE = 1e-6
LARGEST_LOGIT_SHIFT = 40.0
LARGEST_MISS = 1e-9


def vehicles_by_class(vehicles_in_top_class: float) -> Floats:
    """The vehicles that a household holds in each of the four classes."""
    return np.array([0.0, 1.0, 2.0, vehicles_in_top_class])


def whole_vehicles(classes: Counts, vehicles_in_top_class: float) -> Counts:
    """The vehicles of each area, from its households by class (... x areas x classes). Only their sum is rounded."""
    top = classes[..., 3]
    beyond_three = apportion(np.rint(top.sum(axis=-1) * (vehicles_in_top_class - 3)), top.astype(float))
    vehicles: Counts = classes @ np.arange(4) + beyond_three
    return vehicles


def conditional_logits(classes: Floats) -> Floats:
    """The three logits behind counts or shares by class (last axis)."""
    at_least = np.cumsum(classes[..., ::-1], axis=-1)[..., ::-1]
    conditional = at_least[..., 1:] / np.maximum(at_least[..., :-1], np.finfo(float).tiny)
    logits: Floats = logit(np.clip(conditional, SMALLEST_SHARE, 1 - SMALLEST_SHARE))
    return logits


def class_shares(conditional: Floats) -> Floats:
    """Shares by class from the three conditional probabilities (last axis)."""
    shares, at_least = np.empty((*conditional.shape[:-1], conditional.shape[-1] + 1)), np.array(1.0)
    # A loop, as NumPy is slow along so short an axis.
    for level in range(conditional.shape[-1]):
        more = at_least * conditional[..., level]
        shares[..., level], at_least = at_least - more, more
    shares[..., -1] = at_least
    return shares


def shares_at(base: Floats, target: Floats, slopes: Floats, vehicles_in_top_class: float) -> Floats:
    """Move each area along the curves until it has the vehicles per household wanted.

    Args:
        base: Areas x classes: the households, or shares, that each area starts from.
        target: Vehicles per household. Areas are the last axis.
        slopes: How fast each of the three logits moves.
        vehicles_in_top_class: Mean vehicles in a household that has three or more.

    Returns:
        Shares by class, with the shape of `target` and a last axis for the four classes.
    """
    logits = conditional_logits(base)

    def excess(shift: Floats) -> Floats:
        one, two, three = (expit(logits[..., level] + shift * slope) for level, slope in enumerate(slopes))
        gap: Floats = one * (1 + two * (1 + three * (vehicles_in_top_class - 2))) - target
        return gap

    shift = rising_root(excess, np.zeros(target.shape), LARGEST_LOGIT_SHIFT / float(slopes.min()))
    if (unmet := ~(np.abs(excess(shift)) < LARGEST_MISS)).any():
        raise InvalidInputError(
            f"The forecast needs {target[unmet].max():.2f} vehicles per household in some area, but a "
            f"household holds at most {vehicles_in_top_class:g}. Check household size, saturation and the census.",
            field="regional.households",
        )
    return class_shares(expit(logits + shift[..., np.newaxis] * slopes))


def fit_slopes(classes: Floats, vehicles_in_top_class: float) -> Floats:
    """Household-weighted least-squares slope of each logit on log vehicles per household, across areas.

    Args:
        classes: Areas x classes, in households.
        vehicles_in_top_class: Mean vehicles in a household that has three or more.

    Returns:
        The three slopes: 1+, 2+ given 1+, and 3+ given 2+.
    """
    households = classes.sum(axis=-1)
    per_household = classes @ vehicles_by_class(vehicles_in_top_class) / households
    slopes: Floats = np.polyfit(np.log(per_household), conditional_logits(classes), 1, w=np.sqrt(households))[0]
    return slopes
