"""The plain mean of three unlike curves: one in income and prices, one in income with a lag, and one in time alone.

The rule is fixed, and has no weight to tune. Each member is fitted to every year that has its own drivers, after any
break in the series is bridged. A member is left out if it cannot be fitted, or if it has ownership falling as incomes
rise. The others share the weight equally.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np

from motoka.errors import InvalidInputError
from motoka.models.annual import (
    GDP,
    PRICE,
    ParameterDefinition,
    Parameters,
    Series,
    bridge_breaks,
    list_years,
    require_within_bounds,
    unbroken,
)
from motoka.models.arrays import Floats
from motoka.models.national.gompertz import GOMPERTZ
from motoka.models.national.logistic import TTM_AR1, VFEM
from motoka.models.national.model import NationalModel
from motoka.models.regression import Regression

T = TypeVar("T")
MEMBERS = (TTM_AR1, GOMPERTZ, VFEM)
WEIGHTS = {
    f"{member.name}_weight": ParameterDefinition(f"The weight of {member.name} in the mean.", bounds=(0, 1))
    for member in MEMBERS
}


def _prefixed(member: NationalModel, values: Mapping[str, T]) -> dict[str, T]:
    """By the combination's names for a member's parameters."""
    return {f"{member.name}_{name}": value for name, value in values.items()}


def _weighted(parameters: Parameters) -> Iterator[tuple[NationalModel, Any, Parameters]]:
    """Each member that has any weight, with its share of the total and its own parameters."""
    weights = [parameters[name] for name in WEIGHTS]
    for member, weight in zip(MEMBERS, weights, strict=True):
        if np.any(weight):
            own = {
                name: parameters[key] for name in member.parameters if (key := f"{member.name}_{name}") in parameters
            }
            yield member, weight / sum(weights), own


def _fit(history: Series) -> list[Regression]:
    history, breaks = bridge_breaks(history)
    warnings = [f"The step in {list_years(breaks)} is taken as a break, and bridged in the fit."] if len(breaks) else []
    fitted, reasons = {}, {}
    for member in MEMBERS:
        try:
            fitted[member.name] = [_renamed(member, each) for each in _fit_member(member, history)]
        except InvalidInputError as error:
            reasons[member.name] = error.findings[0].message
    if not fitted:
        raise InvalidInputError(f"No member can be fitted. {reasons[VFEM.name]}", field="history")
    warnings += [f"{name} is left out of the mean. {reason}" for name, reason in reasons.items()]
    weights = {f"{member.name}_weight": (member.name in fitted) / len(fitted) for member in MEMBERS}
    regressions = [regression for own in fitted.values() for regression in own]
    estimates = weights | {name: value for each in regressions for name, value in each.estimates.items()}
    shared = history.known(TTM_AR1.suited_to(history).drivers)
    residuals = shared.cars_per_capita - _curve(estimates, shared)
    return [Regression(weights, {}, shared.cars_per_capita, residuals, warnings=tuple(warnings)), *regressions]


def _fit_member(member: NationalModel, series: Series) -> Sequence[Regression]:
    model = member.suited_to(series)
    history = unbroken(series, ("cars_per_capita", *model.drivers))
    model.require_estimable(history)
    regressions = model.fit(history)
    estimates = model.estimates_in(regressions)
    require_within_bounds(estimates, model.parameters)
    if any(value < 0 and model.parameters[name].sign > 0 for name, value in estimates.items()):
        raise InvalidInputError("It has ownership falling as incomes rise.")
    return regressions


def _renamed(member: NationalModel, regression: Regression) -> Regression:
    estimates, columns = _prefixed(member, regression.estimates), _prefixed(member, regression.columns)
    return replace(regression, estimates=estimates, columns=columns)


def _project(parameters: Parameters, future: Series) -> Floats:
    paths = (share * member.project(own, future) for member, share, own in _weighted(parameters))
    return sum(paths, np.zeros(len(future)))


def _curve(parameters: Parameters, history: Series) -> Floats:
    curves = (share * member.fitted(own, history) for member, share, own in _weighted(parameters))
    return sum(curves, np.zeros(len(history)))


def _rebase(parameters: Parameters, old: Series, new: Series) -> Parameters:
    restated = dict(parameters)
    for member, _, own in _weighted(parameters):
        restated |= _prefixed(member, member.rebase(own, old, new))
    return restated


def _one_member_each(parameters: Parameters, draws: int) -> Parameters:
    """Each path of the band follows one member, since a mean would hide how far they disagree."""
    weights = np.array([parameters[name] for name in WEIGHTS])
    chosen = np.searchsorted(np.cumsum(weights), (np.arange(draws)[:, None] + 0.5) / draws * weights.sum())
    return {name: 1.0 * (chosen == position) for position, name in enumerate(WEIGHTS)}


COMBINATION = NationalModel(
    "combination",
    "The mean of three unlike curves: ttm_ar1, gompertz and vfem.",
    WEIGHTS | {name: value for member in MEMBERS for name, value in _prefixed(member, member.parameters).items()},
    (GDP, PRICE),
    _fit,
    _project,
    s_curve=True,
    rebase=_rebase,
    persistence=lambda parameters: sum(share * each.persistence(own) for each, share, own in _weighted(parameters)),
    curve=_curve,
    members=MEMBERS,
    draw_forms=_one_member_each,
)
