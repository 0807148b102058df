"""Whorf's scrappage model (eqs 2-5): a vehicle is scrapped when a repair would cost more than it is worth."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from motoka.models.arrays import Floats

# Keeping chances off 0 and 1 keeps their logarithms finite.
LEAST_CHANCE = 1e-9


@dataclass(frozen=True)
class ScrappageCurve:
    damage_rate: float
    """R0: repair bills a year for a one-year-old vehicle."""
    damage_growth_pct: float
    """A + B of eq 3: the change in that rate with each year of age."""
    depreciation_pct: float
    value_to_repair_cost: float
    """W0 / T0: a new vehicle's value over the scale of the repair cost distribution."""
    repair_cost_shape: float
    collector_age_years: float
    """Whorf's correction F(i) for old vehicles is 1 + exp(collector_rate x (age - collector_age_years))."""
    collector_rate: float
    used_import_ratio: float
    """A used import's damage rate over that of a vehicle sold new."""

    def value(self, ages: ArrayLike, collector_delay: ArrayLike = 0) -> Floats:
        """Eq 2, as a fraction of the value when new, which a collector's car does not pass."""
        age = np.asarray(ages, dtype=float)
        collectors = np.logaddexp(
            0, self.collector_rate * (age - self.collector_age_years - np.asarray(collector_delay))
        )
        fraction: Floats = np.exp(np.minimum(age * np.log1p(-self.depreciation_pct / 100) + collectors, 0))
        return fraction

    def chance(
        self,
        ages: ArrayLike,
        used_import: ArrayLike,
        price: ArrayLike = 1,
        damage: ArrayLike = 1,
        collector_delay: ArrayLike = 0,
    ) -> Floats:
        """Eq 5: the chance of being scrapped in the year of reaching each age.

        Args:
            ages: Ages in years.
            used_import: Whether each vehicle was imported used.
            price: Vehicle prices over repair costs, relative to the year that was fitted.
            damage: The damage rate, relative to the year that was fitted.
            collector_delay: How many years older a vehicle must be than in that year, before collectors want it.

        Returns:
            The chances, in the shape to which the arguments broadcast.
        """
        age = np.asarray(ages, dtype=float)
        rate = self.damage_rate * np.exp(self.damage_growth_pct / 100 * (age - 1)) * np.asarray(damage)
        worth = self.value_to_repair_cost * self.value(age, collector_delay) * np.asarray(price)
        chance = rate * np.where(used_import, self.used_import_ratio, 1) * np.exp(-(worth**self.repair_cost_shape))
        return bounded(chance)


def weibull_chance(ages: ArrayLike, scale_years: float, shape: float) -> Floats:
    """The same chance under a Weibull survival curve, for vehicles built in mid-year."""
    age = np.asarray(ages, dtype=float)
    return bounded(-np.expm1((np.maximum(age - 0.5, 0) / scale_years) ** shape - ((age + 0.5) / scale_years) ** shape))


def bounded(chance: Floats) -> Floats:
    """Chances kept just inside 0 and 1."""
    return np.clip(chance, LEAST_CHANCE, 1 - LEAST_CHANCE)
