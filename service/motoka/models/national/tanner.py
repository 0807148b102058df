"""Tanner's power growth curve (RR394 eq 6.2): C = S / (1 + (a + b t + c ln G + d ln P)^-n).

It is fitted as n (odds^(1/n) - 1) = linear index. That is the same curve, with coefficients n times Tanner's b, c and
d, and it stays well conditioned as n grows and the curve becomes the TTM's.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np

from motoka.models.annual import GDP, PRICE, ParameterDefinition, Parameters, Series, known_columns, since_first
from motoka.models.arrays import Floats
from motoka.models.national.logistic import COEFFICIENTS, from_log_odds, index, log_odds, regressors, room_left
from motoka.models.national.model import NationalModel
from motoka.models.regression import Regression, linear, nonlinear

POWER_BOUNDS = (0.5, 20.0)
POWER_STARTS = (0.5, 1.0, 2.0, 5.0, 20.0)


def _straighten(logs: Floats, power: Any) -> Floats:
    straight: Floats = power * np.expm1(logs / power)
    return straight


def _bend(straight: Floats, power: Any) -> Floats:
    logs: Floats = power * np.log1p(np.maximum(straight / power, 1e-9 - 1))
    return logs


def _fit(history: Series) -> list[Regression]:
    target = log_odds(history)
    columns = {name: values - values.mean() for name, values in known_columns(regressors(history)).items()}
    columns["constant"] = np.ones(len(history))

    def predict(parameters: Mapping[str, float]) -> Floats:
        straight = sum((parameters[name] * values for name, values in columns.items()), np.zeros(1))
        return _bend(straight, parameters["power"])

    starts = [linear(_straighten(target, power), columns).estimates | {"power": power} for power in POWER_STARTS]
    nearest = min(starts, key=lambda start: float(np.sum((predict(start) - target) ** 2)))
    return [nonlinear(target, predict, [nearest], {"power": POWER_BOUNDS})]


def _project(parameters: Parameters, future: Series) -> Floats:
    straight = _straighten(log_odds(future[:1]), parameters["power"]) + since_first(index(parameters, future))
    return from_log_odds(_bend(straight, parameters["power"]), future)


def _curve(parameters: Parameters, history: Series) -> Floats:
    explained = index(parameters, history)
    constant = np.mean(_straighten(log_odds(history), parameters["power"]) - explained)
    return from_log_odds(_bend(explained + constant, parameters["power"]), history)


TANNER = NationalModel(
    "tanner",
    "Power growth in GDP, car prices and time (RR394 eq 6.2).",
    COEFFICIENTS
    | {"power": ParameterDefinition("Tanner's n. The lower, the slower the approach.", bounds=POWER_BOUNDS)},
    (GDP, PRICE, "year"),
    _fit,
    _project,
    s_curve=True,
    curve=_curve,
    elasticity_scale=lambda parameters, year: room_left(year) * float(np.exp(-log_odds(year)[0] / parameters["power"])),
)
