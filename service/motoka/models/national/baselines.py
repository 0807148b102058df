"""Forecasts that any model worth having must beat."""

import numpy as np

from motoka.models.annual import ParameterDefinition, Parameters, Series, since_first
from motoka.models.arrays import Floats
from motoka.models.national.model import NationalModel, compound
from motoka.models.regression import Regression, linear


def _growth_pct(history: Series) -> Floats:
    return 100 * np.diff(np.log(history.cars_per_capita))


def _fit_nothing(history: Series) -> list[Regression]:
    return [Regression({}, {}, _growth_pct(history), _growth_pct(history))]


def _fit_drift(history: Series) -> list[Regression]:
    return [linear(_growth_pct(history), {"drift_pct": np.ones(len(history) - 1)})]


def _project(parameters: Parameters, future: Series) -> Floats:
    return compound(parameters.get("drift_pct", 0.0) / 100 * np.diff(future.year), future)


def _fit_line(history: Series) -> list[Regression]:
    return [linear(np.diff(history.cars_per_capita), {"yearly_change": np.ones(len(history) - 1)})]


def _project_line(parameters: Parameters, future: Series) -> Floats:
    line = future.cars_per_capita[..., :1] + parameters["yearly_change"] * since_first(future.year)
    rates: Floats = np.clip(line, 0, future.saturation)
    return rates


STRAIGHT_LINE = NationalModel(
    "straight_line",
    "Cars per head keep changing by their past average amount each year.",
    {"yearly_change": ParameterDefinition("Cars per head added each year.")},
    (),
    _fit_line,
    _project_line,
)
NO_CHANGE = NationalModel("no_change", "Cars per head stay as last observed.", {}, (), _fit_nothing, _project)
DRIFT = NationalModel(
    "drift",
    "Cars per head keep growing at their past average rate.",
    {"drift_pct": ParameterDefinition("Yearly growth, in log points x 100.")},
    (),
    _fit_drift,
    _project,
)
