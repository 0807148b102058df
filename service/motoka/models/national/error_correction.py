"""Romilly's error correction model (RR394 6.3.1.2), in Engle and Granger's two steps, with car prices as the cost."""

import numpy as np

from motoka.models.annual import GDP, PRICE, ParameterDefinition, Parameters, Series, known_columns, weighted_sum
from motoka.models.arrays import Floats
from motoka.models.national.model import NationalModel, iterate
from motoka.models.regression import Regression, linear

PARAMETERS = {
    "long_run_gdp_elasticity": ParameterDefinition(
        "The eventual % change in cars per head for 1% more GDP per head.", sign=1
    ),
    "long_run_price_elasticity": ParameterDefinition(
        "The eventual % change in cars per head for 1% dearer cars.", sign=-1
    ),
    "long_run_trend": ParameterDefinition("Yearly growth in the log of long-run ownership."),
    "base_gap": ParameterDefinition("How far the last year fitted lies above long-run ownership, in logs."),
    "short_run_gdp_elasticity": ParameterDefinition("The same year's % change for 1% more GDP per head.", sign=1),
    "short_run_price_elasticity": ParameterDefinition("The same year's % change for 1% dearer cars.", sign=-1),
    "short_run_trend": ParameterDefinition("Yearly growth in log ownership, other things equal."),
    "adjustment_speed": ParameterDefinition("The share of last year's gap that closes in a year.", sign=1),
}


def _regressors(series: Series, run: str) -> dict[str, Floats]:
    return {
        f"{run}_gdp_elasticity": np.log(series.gdp_per_capita),
        f"{run}_price_elasticity": np.log(series.car_price_index),
        f"{run}_trend": series.year,
    }


def _explained(parameters: Parameters, series: Series, run: str) -> Floats:
    return weighted_sum(parameters, _regressors(series, run))


def _fit(history: Series) -> list[Regression]:
    logs = np.log(history.cars_per_capita)
    levels = {name: values - values[-1] for name, values in known_columns(_regressors(history, "long_run")).items()}
    long_run = linear(logs - logs[-1], levels | {"base_gap": -np.ones(len(history))})
    changes = {name: np.diff(values) for name, values in known_columns(_regressors(history, "short_run")).items()}
    return [linear(np.diff(logs), changes | {"adjustment_speed": -long_run.residuals[:-1]}), long_run]


def _project(parameters: Parameters, future: Series) -> Floats:
    start, explained = np.log(future.cars_per_capita[..., :1]), _explained(parameters, future, "long_run")
    long_run = start - parameters["base_gap"] + explained - explained[..., :1]
    impulse = np.diff(_explained(parameters, future, "short_run"))

    def step(last: Floats, now: slice) -> Floats:
        before = slice(now.start - 1, now.start)
        logs: Floats = last + impulse[..., before] - parameters["adjustment_speed"] * (last - long_run[..., before])
        return np.minimum(logs, np.log(future.saturation[..., now]))

    return np.exp(iterate(start, len(future), step))


def _rebase(parameters: Parameters, old: Series, new: Series) -> Parameters:
    explained = _explained(parameters, new, "long_run") - _explained(parameters, old, "long_run")
    moved = np.log(new.cars_per_capita / old.cars_per_capita) - explained
    return {**parameters, "base_gap": parameters["base_gap"] + moved}


ERROR_CORRECTION = NationalModel(
    "error_correction",
    "Romilly's error correction model in GDP, car prices and time (RR394 6.3.1.2).",
    PARAMETERS,
    (GDP, PRICE, "year"),
    _fit,
    _project,
    rebase=_rebase,
    persistence=lambda parameters: np.clip(1 - parameters["adjustment_speed"], 0, 1),
)
