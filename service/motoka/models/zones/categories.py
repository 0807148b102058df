"""Household category by vehicle class within each zone, as CTM and TTM pass it to trip generation."""

import numpy as np

from motoka.models.arrays import Floats

# An assumption, for want of a survey: only these odds survive the furness.
ODDS_PER_STEP_FROM_A_VEHICLE_EACH = 0.25
# A surveyed seed keeps this much of the assumed one, so that a class which the survey missed stays possible.
ASSUMED_WEIGHT = 1e-3


def category_seed(adults: Floats, surveyed: Floats) -> Floats:
    """A first guess at each household category's vehicle classes.

    Args:
        adults: Adults per household in each category.
        surveyed: Surveyed households by category, with a last axis for the four classes.

    Returns:
        Shares by class: the surveyed ones where there are any, or else shares that peak at one vehicle an adult.
    """
    steps = np.abs(np.arange(4) - np.minimum(adults, 3)[..., np.newaxis])
    assumed = ODDS_PER_STEP_FROM_A_VEHICLE_EACH**steps
    assumed /= assumed.sum(axis=-1, keepdims=True)
    sample = surveyed.sum(axis=-1, keepdims=True)
    observed = surveyed / np.where(sample > 0, sample, 1.0)
    return np.where(sample > 0, observed + ASSUMED_WEIGHT * (assumed - observed), assumed)
