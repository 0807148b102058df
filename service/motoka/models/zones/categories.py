"""Household category by vehicle class within each zone, as CTM and TTM pass it to trip generation."""

import numpy as np

from motoka.models.arrays import Floats
from motoka.models.zones.furness import SMALLEST_SHARE

# An assumption, for want of a survey: only these odds survive the furness.
ODDS_PER_STEP_FROM_A_VEHICLE_EACH = 0.25
# A surveyed seed keeps this much of the assumed one, so that a class which the survey missed stays possible.
ASSUMED_WEIGHT = 1e-3


def modelled_shares(by_size: Floats, by_income: Floats | None, sizes: Floats, income_groups: Floats) -> Floats:
    """Shares by class (... x 4) from an area's households by size and by income (each 5 x 4).

    Sizes are interpolated. A known income group multiplies each share as that group differs from the whole area.
    """
    overall = _shares(by_size.sum(axis=0))
    shares = np.stack([np.interp(sizes, np.arange(1, 6), column) for column in _shares(by_size).T], axis=-1)
    shares[np.isnan(sizes)] = overall
    if by_income is not None:
        grouped = ~np.isnan(income_groups)
        shares[grouped] *= _shares(by_income)[income_groups[grouped].astype(int) - 1] / overall
    return _shares(shares)


def _shares(counts: Floats) -> Floats:
    floored = np.maximum(counts, SMALLEST_SHARE)
    shares: Floats = floored / floored.sum(axis=-1, keepdims=True)
    return shares


def category_seed(adults: Floats, surveyed: Floats, modelled: Floats | None = None) -> Floats:
    """Shares by class (... x 4): surveyed where there are any, or else modelled, or peaked at one vehicle an adult."""
    steps = np.abs(np.arange(4) - np.minimum(adults, 3)[..., np.newaxis])
    assumed = ODDS_PER_STEP_FROM_A_VEHICLE_EACH**steps
    assumed = assumed / assumed.sum(axis=-1, keepdims=True) if modelled is None else modelled
    sample = surveyed.sum(axis=-1, keepdims=True)
    observed = surveyed / np.where(sample > 0, sample, 1.0)
    return np.where(sample > 0, observed + ASSUMED_WEIGHT * (assumed - observed), assumed)
