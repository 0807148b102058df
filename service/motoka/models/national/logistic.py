"""Logistic curves, whose log-odds of ownership against saturation are linear: VFEM (RR394 eq 3.2) and TTM (eq 3.3)."""

from dataclasses import replace

import numpy as np

from motoka.models.annual import (
    GDP,
    PRICE,
    ParameterDefinition,
    Parameters,
    Series,
    known_columns,
    since_first,
    weighted_sum,
)
from motoka.models.arrays import Floats
from motoka.models.national.model import NationalModel
from motoka.models.regression import Regression, linear

COEFFICIENTS = {
    "gdp_coefficient": ParameterDefinition("Change in the log-odds of ownership per unit of log GDP per head.", sign=1),
    "price_coefficient": ParameterDefinition("Change in the log-odds of ownership per unit of log car price.", sign=-1),
    "time_coefficient": ParameterDefinition("Change in the log-odds of ownership each year."),
}
COEFFICIENT_OF = {GDP: "gdp_coefficient", PRICE: "price_coefficient", "year": "time_coefficient"}
FADING_GAP = {
    "base_gap": ParameterDefinition("How far the last year fitted lies above the curve, in log-odds."),
    "persistence": ParameterDefinition("The share of a gap from the curve that is left a year later.", bounds=(0, 1)),
}


def log_odds(series: Series) -> Floats:
    logs: Floats = np.log(series.cars_per_capita / (series.saturation - series.cars_per_capita))
    return logs


def from_log_odds(values: Floats, series: Series) -> Floats:
    rates: Floats = series.saturation / (1 + np.exp(-values))
    return rates


def room_left(year: Series) -> float:
    return float(1 - year.cars_per_capita[0] / year.saturation[0])


def regressors(series: Series) -> dict[str, Floats]:
    return {
        "gdp_coefficient": np.log(series.gdp_per_capita),
        "price_coefficient": np.log(series.car_price_index),
        "time_coefficient": series.year,
    }


def index(parameters: Parameters, series: Series) -> Floats:
    """The curve's log-odds, without its constant."""
    return weighted_sum(parameters, regressors(series))


def regress(history: Series, names: tuple[str, ...]) -> Regression:
    """Measured from the last year, so that the constant is that year's gap and no estimate depends on units."""
    target = log_odds(history)
    columns = {name: values - values[-1] for name, values in regressors(history).items() if name in names}
    return linear(target - target[-1], known_columns(columns) | {"base_gap": -np.ones(len(history))})


def _project(parameters: Parameters, future: Series) -> Floats:
    gap_closed = parameters.get("base_gap", 0.0) * (1 - parameters.get("persistence", 1.0) ** since_first(future.year))
    return from_log_odds(log_odds(future[:1]) + since_first(index(parameters, future)) - gap_closed, future)


def _curve(parameters: Parameters, history: Series) -> Floats:
    explained = index(parameters, history)
    return from_log_odds(explained + np.mean(log_odds(history) - explained), history)


def _curve_behind_gap(parameters: Parameters, history: Series) -> Floats:
    explained = index(parameters, history)
    return from_log_odds(log_odds(history[-1:]) - parameters["base_gap"] + explained - explained[-1], history)


def _fit_with_fading_gap(history: Series) -> list[Regression]:
    curve = regress(history, ("gdp_coefficient", "price_coefficient"))
    # Padding with zeros makes this the Yule-Walker estimate, which is always below 1.
    gaps = linear(np.append(curve.residuals, 0), {"persistence": np.append(0, curve.residuals)})
    if gaps.estimates["persistence"] <= 0:
        gaps = Regression({"persistence": 0.0}, {}, gaps.target, gaps.target)
    return [curve, gaps]


def _rebase(parameters: Parameters, old: Series, new: Series) -> Parameters:
    moved = log_odds(new) - log_odds(old) - index(parameters, new) + index(parameters, old)
    return {**parameters, "base_gap": parameters["base_gap"] + moved}


def _pivoted(name: str, description: str, columns: tuple[str, ...]) -> NationalModel:
    names = tuple(COEFFICIENT_OF[column] for column in columns)
    parameters = {coefficient: COEFFICIENTS[coefficient] for coefficient in names}
    return NationalModel(
        name,
        description,
        parameters,
        columns,
        lambda history: [regress(history, names)],
        _project,
        s_curve=True,
        curve=_curve,
        elasticity_scale=lambda _, year: room_left(year),
    )


VFEM = _pivoted("vfem", "A logistic curve in time (RR394 eq 3.2).", ("year",))
TTM = _pivoted("ttm", "A logistic curve in GDP, car prices and time (RR394 eq 3.3).", (GDP, PRICE, "year"))
TTM_NO_TIME = _pivoted("ttm_no_time", "The TTM curve without its time term.", (GDP, PRICE))
TTM_AR1 = replace(
    TTM_NO_TIME,
    name="ttm_ar1",
    description="The TTM curve without its time term; the last year's gap from the curve fades.",
    parameters={**TTM_NO_TIME.parameters, **FADING_GAP},
    fit=_fit_with_fading_gap,
    curve=_curve_behind_gap,
    rebase=_rebase,
    persistence=lambda parameters: parameters["persistence"],
)
