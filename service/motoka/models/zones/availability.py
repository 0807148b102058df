"""Methods that forecast each zone's vehicles per household and read its classes off availability curves.

These are the Tauranga and Christchurch models' methods (RR394 5.2.3 and 5.2.4).
"""

from dataclasses import dataclass

import numpy as np

from motoka.models.arrays import Floats
from motoka.models.class_curves import fit_slopes, shares_at, vehicles_by_class
from motoka.models.zones.zone_data import ZoneData, relative_to_area

FEWEST_ZONES_FOR_CURVES = 10
NARROWEST_SPREAD = 0.01
SLOPE_RANGE = (0.05, 50.0)
CURVE_POINTS = 400
CLEAR_OF_BOUNDS = 0.01
LARGEST_LOG_SIZE_CHANGE = 2.0


@dataclass(frozen=True)
class Curves:
    """Shares by class as a function of vehicles per household (RR394 figure 5.3)."""

    area_shares: Floats
    slopes: Floats
    vehicles_in_3_plus: float

    @classmethod
    def fit(cls, zones: ZoneData, vehicles_in_3_plus: float) -> "Curves":
        """Fitted across the base zones that hold every class. With too few to tell, the logits move alike."""
        complete = zones.base[(zones.base >= 1).all(axis=1)]
        rates = complete @ vehicles_by_class(vehicles_in_3_plus) / complete.sum(axis=1)
        can_fit = len(complete) >= FEWEST_ZONES_FOR_CURVES and np.ptp(rates) > NARROWEST_SPREAD
        slopes = np.clip(fit_slopes(complete, vehicles_in_3_plus), *SLOPE_RANGE) if can_fit else np.ones(3)
        return cls(zones.area_shares, slopes, vehicles_in_3_plus)

    def rates(self, shares: Floats) -> Floats:
        return shares @ vehicles_by_class(self.vehicles_in_3_plus)

    def shares(self, rates: Floats) -> Floats:
        """The area's curves, read at each rate."""
        grid = np.linspace(CLEAR_OF_BOUNDS, self.vehicles_in_3_plus - CLEAR_OF_BOUNDS, CURVE_POINTS)
        curves = self.moved(np.tile(self.area_shares, (CURVE_POINTS, 1)), grid)
        return np.column_stack([np.interp(rates, grid, curve) for curve in curves.T])

    def moved(self, shares: Floats, rates: Floats) -> Floats:
        """Each row's own shares, moved parallel to the curves until they give its rate."""
        reachable = np.clip(rates, CLEAR_OF_BOUNDS, self.vehicles_in_3_plus - CLEAR_OF_BOUNDS)
        return shares_at(shares, reachable, self.slopes, self.vehicles_in_3_plus)


def factored_rates(zones: ZoneData, base_rates: Floats, vehicles: float) -> Floats:
    """TTM's method: every zone's vehicles per person grow by the one factor that meets the area's total.

    Args:
        zones: The area's zones, in the base and forecast years.
        base_rates: Each zone's vehicles per household in the base year.
        vehicles: The area's household vehicles in the forecast year.

    Returns:
        Each zone's vehicles per household in the forecast year.
    """
    size_change = relative_to_area(zones.household_size.log_change, zones.base_households)
    rates = base_rates * np.exp(np.clip(size_change, -LARGEST_LOG_SIZE_CHANGE, LARGEST_LOG_SIZE_CHANGE))
    unfactored = float(zones.households @ rates)
    return rates * (vehicles / unfactored) if unfactored >= 1 else rates


def spare_adults(adults: Floats, shares: Floats, vehicles_in_3_plus: float) -> Floats:
    """Adults without a vehicle of their own, per household, given its adults (...) and its classes (... x 4)."""
    spare: Floats = (shares * np.maximum(adults[..., np.newaxis] - vehicles_by_class(vehicles_in_3_plus), 0)).sum(-1)
    return spare


def acquired_rates(households: Floats, base_rates: Floats, spare: Floats, vehicles: float) -> Floats:
    """CTM: the area's added vehicles go to zones in proportion to their spare adults.

    Vehicles given up, and any beyond one for each spare adult, are shared in proportion to those held.

    Args:
        households: Each zone's households in the forecast year.
        base_rates: Each zone's vehicles per household in the base year.
        spare: Each zone's adults without a vehicle, per household.
        vehicles: The area's household vehicles in the forecast year.

    Returns:
        Each zone's vehicles per household in the forecast year.
    """
    total_spare = float(households @ spare)
    added = float(np.clip(vehicles - households @ base_rates, 0, total_spare))
    rates = base_rates + spare * (added / total_spare) if added > 0 else base_rates
    held = float(households @ rates)
    return rates * (vehicles / held) if held >= 1 else rates
