"""Deutschman's zonal regression of vehicles per household, with an intercept that moves over time."""

from dataclasses import dataclass
from itertools import combinations

import numpy as np
import pandas as pd

from motoka.errors import InvalidInputError
from motoka.models.arrays import Floats
from motoka.models.zones.zone_data import Attribute, ZoneData, known_log, relative_to_area

LARGEST_INCOME_RATIO = 20.0


@dataclass(frozen=True)
class Regression:
    """Slopes common to every date, and an intercept for each."""

    slopes: "pd.Series[float]"
    intercepts: "pd.Series[float]"
    std_errors: Floats
    """Of the slopes and then the intercepts; robust to unequal variance."""
    fitted: Floats


def fit_regression(variables: pd.DataFrame, rates: Floats, years: Floats) -> Regression:
    """Ordinary least squares with each zone of equal weight, since it is rates that are being tested.

    Args:
        variables: A row for each zone at each date, and a column for each variable.
        rates: Each row's vehicles per household.
        years: Each row's date.

    Returns:
        The slopes, each date's intercept, their standard errors and the fitted rates.
    """
    from statsmodels.regression.linear_model import OLS

    dates = np.unique(years)
    design = np.column_stack([variables.to_numpy(float), years[:, np.newaxis] == dates])
    scale = np.maximum(np.abs(design).max(axis=0), 1e-12)
    if len(design) <= design.shape[1] or np.linalg.matrix_rank(design / scale, tol=1e-8) < design.shape[1]:
        names = ", ".join(variables.columns)
        raise InvalidInputError(f"The zones are too few, or too alike in {names}, to tell the effects apart.")
    fit = OLS(rates, design / scale).fit(cov_type="HC1")
    estimates, count = fit.params / scale, variables.shape[1]
    return Regression(
        pd.Series(estimates[:count], variables.columns),
        pd.Series(estimates[count:], dates.astype(int)),
        np.sqrt(np.maximum(np.diag(fit.cov_params()), 0)) / scale,
        fit.fittedvalues,
    )


def root_mean_square_error(actual: Floats, predicted: Floats) -> float:
    return float(np.sqrt(np.mean((actual - predicted) ** 2)))


def two_date_test(first: pd.DataFrame, first_rates: Floats, last: pd.DataFrame, last_rates: Floats) -> pd.DataFrame:
    """Fit every combination of the variables at the first date and score it at the last (Deutschman's table 5).

    The moved score shifts the intercept so that the mean at the last date is right, as a control total would.
    """
    scores = []
    for size in range(1, first.shape[1] + 1):
        for names in map(list, combinations(first.columns, size)):
            fit = fit_regression(first[names], first_rates, np.zeros(len(first)))
            predicted = last[names].to_numpy(float) @ fit.slopes.to_numpy() + fit.intercepts.iloc[0]
            error = root_mean_square_error(last_rates, predicted)
            moved = root_mean_square_error(last_rates, predicted + np.mean(last_rates - predicted))
            scores.append({"variables": " + ".join(names), "rmse": error, "rmse_moved_intercept": moved})
    return pd.DataFrame(scores).sort_values("rmse", ignore_index=True)


def regressed_rates(zones: ZoneData, base_rates: Floats, vehicles: float) -> Floats:
    """Fit the base zones, predict the forecast year, and move the intercept until the area holds `vehicles`.

    Income is taken over the area's mean in each year, so it may be nominal.

    Args:
        zones: The area's zones, in the base and forecast years.
        base_rates: Each zone's vehicles per household in the base year.
        vehicles: The area's household vehicles in the forecast year.

    Returns:
        Each zone's vehicles per household in the forecast year.
    """
    weights = zones.base_households

    def variables(year: str, households: Floats) -> Floats:
        def centred(attribute: Attribute) -> Floats:
            return relative_to_area(known_log(getattr(attribute, year)), households)

        income = np.exp(np.minimum(centred(zones.income), np.log(LARGEST_INCOME_RATIO)))
        return np.column_stack([np.ones(len(income)), income, centred(zones.density), centred(zones.household_size)])

    # Weighting by households keeps a zone of three from counting like one of three thousand.
    root = np.sqrt(weights)
    base = variables("base", weights)
    base[:, 1:] -= weights @ base[:, 1:] / max(float(weights.sum()), 1.0)
    slopes = np.linalg.lstsq(base * root[:, np.newaxis], base_rates * root, rcond=1e-8)[0]
    rates = variables("future", zones.households) @ slopes
    moved: Floats = rates + (vehicles - zones.households @ rates) / max(float(zones.households.sum()), 1.0)
    return moved
