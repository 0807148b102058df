"""Fitting scrappage curves to a year's exits by age, by binomial maximum likelihood."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from motoka.models.arrays import Floats
from motoka.models.fleet.scrappage import ScrappageCurve, bounded, weibull_chance
from motoka.models.regression import LeastSquaresFit, Unknown, fit_least_squares

WHORF_UNKNOWNS = {
    "value_to_repair_cost": Unknown(100, 0.01, 1e12),
    "repair_cost_shape": Unknown(0.3, 0.01, 5),
    "collector_age_years": Unknown(30, 5, 150),
    "collector_rate": Unknown(0.4, 0.01, 2),
}
WEIBULL_UNKNOWNS = {"scale_years": Unknown(20, 1, 500), "shape": Unknown(2, 0.1, 20)}
USED_IMPORT_RATIO = {"used_import_ratio": Unknown(1, 0.1, 10)}


@dataclass(frozen=True)
class Exits:
    ages: Floats
    used_import: Floats
    vehicles: Floats
    """At the start of the year."""
    scrapped: Floats


@dataclass(frozen=True)
class CurveFit:
    fit: LeastSquaresFit
    """Its sum of squares is the deviance. Standard errors allow for more scatter than chance alone gives."""
    chances: Floats


def fit_whorf(exits: Exits, damage_rate: float, damage_growth_pct: float, depreciation_pct: float) -> CurveFit:
    """Fit Whorf's curve.

    One year's exits cannot separate damage and depreciation from repair costs, so both are given.

    Args:
        exits: Vehicles held and scrapped in one year, by age and origin.
        damage_rate: Repair bills a year for a one-year-old vehicle.
        damage_growth_pct: The change in that rate with each year of age.
        depreciation_pct: The value lost in a year.

    Returns:
        The fit of the curve's other parameters, and the fitted chance for each row of `exits`.
    """

    def chances(values: dict[str, float]) -> Floats:
        curve = ScrappageCurve(damage_rate, damage_growth_pct, depreciation_pct, **{"used_import_ratio": 1} | values)
        return curve.chance(exits.ages, exits.used_import)

    return _fit(exits, chances, WHORF_UNKNOWNS)


def fit_weibull(exits: Exits) -> CurveFit:
    """Fit a Weibull survival curve, the usual alternative to Whorf's.

    Args:
        exits: Vehicles held and scrapped in one year, by age and origin.

    Returns:
        The fit of its scale and shape, and the fitted chance for each row of `exits`.
    """
    return _fit(exits, lambda values: weibull_chances(values, exits.ages, exits.used_import), WEIBULL_UNKNOWNS)


def weibull_chances(values: dict[str, float], ages: Floats, used_import: Floats) -> Floats:
    """The chance of being scrapped at each age, from the estimates of `fit_weibull`."""
    ratio = np.where(used_import, values.get("used_import_ratio", 1), 1)
    return bounded(weibull_chance(ages, values["scale_years"], values["shape"]) * ratio)


def _fit(exits: Exits, chances: Callable[[dict[str, float]], Floats], unknowns: dict[str, Unknown]) -> CurveFit:
    from scipy.special import rel_entr

    def deviance_residuals(values: dict[str, float]) -> Floats:
        expected = exits.vehicles * chances(values)
        half = rel_entr(exits.scrapped, expected) + rel_entr(exits.vehicles - exits.scrapped, exits.vehicles - expected)
        residuals: Floats = np.sign(exits.scrapped - expected) * np.sqrt(2 * np.maximum(half, 0))
        return residuals

    both_origins = 0 < exits.used_import.sum() < len(exits.ages)
    fit = fit_least_squares(deviance_residuals, unknowns | USED_IMPORT_RATIO if both_origins else unknowns)
    return CurveFit(fit, chances(fit.estimates))
