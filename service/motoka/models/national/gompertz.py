"""A Gompertz curve in income (RR394 eq 6.3), towards which ownership moves a share of the way each year."""

import numpy as np

from motoka.models.annual import GDP, ParameterDefinition, Parameters, Series
from motoka.models.arrays import Floats
from motoka.models.national.model import NationalModel, iterate
from motoka.models.regression import Regression, linear, nonlinear

PARAMETERS = {
    "base_shortfall": ParameterDefinition(
        "ln(saturation / long-run ownership) at the last year's income.", bounds=(1e-4, 10)
    ),
    "income_coefficient": ParameterDefinition(
        "Eq 6.3's b, with income 1 in the last year fitted.", sign=1, bounds=(-50, 50)
    ),
    "adjustment_speed": ParameterDefinition("The share of the way to the curve covered in a year.", bounds=(0.02, 1)),
}
SPEED_STARTS = (0.2, 0.8)


def _long_run(parameters: Parameters, relative_income: Floats, saturation: Floats) -> Floats:
    shortfall = parameters["base_shortfall"] * np.exp(-parameters["income_coefficient"] * (relative_income - 1))
    rates: Floats = saturation * np.exp(-shortfall)
    return rates


def _adjust(parameters: Parameters, last_year: Floats, long_run: Floats) -> Floats:
    rates: Floats = last_year + parameters["adjustment_speed"] * (long_run - last_year)
    return rates


def _fit(history: Series) -> list[Regression]:
    rates, income = history.cars_per_capita, history.gdp_per_capita / history.gdp_per_capita[-1]
    static = linear(np.log(np.log(history.saturation / rates)), {"level": np.ones(len(history)), "slope": 1 - income})
    level, slope = static.estimates.values()
    start = {"base_shortfall": np.exp(min(level, 3)), "income_coefficient": slope}
    regression = nonlinear(
        rates[1:],
        lambda parameters: _adjust(parameters, rates[:-1], _long_run(parameters, income, history.saturation)[1:]),
        [start | {"adjustment_speed": speed} for speed in SPEED_STARTS],
        {name: definition.bounds for name, definition in PARAMETERS.items()},
    )
    return [regression]


def _project(parameters: Parameters, future: Series) -> Floats:
    long_run = _long_run(parameters, future.gdp_per_capita / future.gdp_per_capita[..., :1], future.saturation)
    return iterate(
        future.cars_per_capita[..., :1],
        len(future),
        lambda last, now: np.minimum(_adjust(parameters, last, long_run[..., now]), future.saturation[..., now]),
    )


def _rebase(parameters: Parameters, old: Series, new: Series) -> Parameters:
    income, coefficient = new.gdp_per_capita / old.gdp_per_capita, parameters["income_coefficient"]
    shortfall = parameters["base_shortfall"] * np.exp(-coefficient * (income - 1))
    return {**parameters, "base_shortfall": shortfall, "income_coefficient": coefficient * income}


GOMPERTZ = NationalModel(
    "gompertz",
    "A Gompertz curve in GDP, with partial adjustment (RR394 eq 6.3).",
    PARAMETERS,
    (GDP,),
    _fit,
    _project,
    s_curve=True,
    rebase=_rebase,
    persistence=lambda parameters: 1 - parameters["adjustment_speed"],
)
