"""What is known about an area's zones, as arrays."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from motoka.models.arrays import Floats

THIN_BASE_HOUSEHOLDS = 30
THIN_BASE_GROWTH = 5
PRIOR_HOUSEHOLDS = 80.0
"""The weight of the area's mix against the base of a zone whose homes are all new, as fitted for the tilt."""


@dataclass(frozen=True)
class Attribute:
    """A positive quantity in the base and forecast years. NaN or zero is unknown."""

    base: Floats
    future: Floats

    @property
    def log_change(self) -> Floats:
        return known_log(self.future) - known_log(self.base)


@dataclass(frozen=True)
class ZoneData:
    households: Floats
    base: Floats
    """Zones x classes, in the base year. A new zone has none."""
    income: Attribute
    household_size: Attribute
    density: Attribute
    sizes: Attribute | None = None
    """Zones x 5: the shares of households with one to five or more people."""

    @property
    def base_households(self) -> Floats:
        return self.base @ np.ones(self.base.shape[1])

    @property
    def area_shares(self) -> Floats:
        """The whole area's base-year shares by class; equal shares if no zone has a base."""
        classes = np.ones(len(self.base)) @ self.base
        shares: Floats = classes / classes.sum() if classes.sum() > 0 else np.full(len(classes), 1 / len(classes))
        return shares

    def base_shares(self) -> Floats:
        """Each zone's shares by class. A zone with no base takes the area's."""
        households = self.base_households
        shares = self.base / np.where(households > 0, households, 1.0)[:, np.newaxis]
        shares[households == 0] = self.area_shares
        return shares

    @property
    def thin(self) -> NDArray[np.bool_]:
        """Zones where a few base households would stand for many."""
        base = self.base_households
        return (base > 0) & (base < THIN_BASE_HOUSEHOLDS) & (self.households > THIN_BASE_GROWTH * np.maximum(base, 1))

    def steadied(self, flags: NDArray[np.bool_]) -> "ZoneData":
        """With the flagged zones' base mix pulled towards the area's."""
        base, pooled = self.base.copy(), self.base[flags] + PRIOR_HOUSEHOLDS * self.area_shares
        base[flags] = pooled * (self.base_households[flags] / pooled.sum(axis=1))[:, np.newaxis]
        return replace(self, base=base)


def known_log(values: Floats) -> Floats:
    return np.log(np.where(values > 0, values, np.nan))


def relative_to_area(values: Floats, weights: Floats) -> Floats:
    """Each value less the weighted mean of those known. An unknown value is taken to be at the mean."""
    known = ~np.isnan(values)
    filled, weight = np.where(known, values, 0.0), float(weights @ known)
    return np.where(known, filled - weights @ filled / weight, 0.0) if weight > 0 else np.zeros(len(values))
