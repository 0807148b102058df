"""The one interface of the national models: fit to a history, project over a future."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from motoka.models.annual import (
    MINIMUM_YEARS,
    PRICE,
    ParameterDefinition,
    Parameters,
    Series,
    require_independence,
    require_variation,
)
from motoka.models.arrays import Floats
from motoka.models.regression import Regression


@dataclass(frozen=True)
class NationalModel:
    """A form for cars per head. `estimation.fit_model` fits one, and `forecast` projects it."""

    name: str
    description: str
    parameters: Mapping[str, ParameterDefinition]
    regressors: tuple[str, ...]
    """The columns of a series that explain ownership; `year` among them if the model has a trend."""
    fit: Callable[[Series], Sequence[Regression]]
    """The regressions that estimate the parameters, the main one first."""
    project: Callable[[Parameters, Series], Floats]
    """Cars per head in each year, starting from the observation in the first."""
    s_curve: bool = False
    """Whether saturation shapes the path. Otherwise it is only a cap, and cannot be estimated."""
    rebase: Callable[[Parameters, Series, Series], Parameters] = lambda parameters, _from, _to: parameters
    """Restates, for another year, any parameter that describes the last year fitted."""
    persistence: Callable[[Parameters], Any] = lambda _: 1.0
    """The share of a year's error that is still there a year later."""
    curve: Callable[[Parameters, Series], Floats] | None = None
    """The fitted values over a history, where they are not simply a projection from its first year."""
    elasticity_scale: Callable[[Parameters, Series], float] | None = None
    """What turns a curve's GDP and price coefficients into elasticities in a given year."""
    members: tuple["NationalModel", ...] = ()
    """The models that this one combines."""
    draw_forms: Callable[[Parameters, int], Parameters] = lambda _parameters, _draws: {}
    """For a band: the parameters that give each of so many draws its own form of the model."""

    @property
    def drivers(self) -> tuple[str, ...]:
        return tuple(name for name in self.regressors if name != "year")

    def suited_to(self, series: Series) -> Self:
        """This model, without its term in car prices if too few years have them. The fit then has no such estimate."""
        if PRICE not in self.regressors or len(series.known(["cars_per_capita", PRICE])) >= MINIMUM_YEARS:
            return self
        return replace(
            self,
            regressors=tuple(name for name in self.regressors if name != PRICE),
            fit=lambda history: self.fit(replace(history, car_price_index=np.full(len(history), np.nan))),
        )

    def require_estimable(self, history: Series) -> None:
        """Refuse a history in which the drivers' effects cannot be seen, or cannot be told apart."""
        require_variation(history, ("cars_per_capita", *self.drivers))
        require_independence(history, self.regressors)

    def estimates_in(self, regressions: Sequence[Regression]) -> dict[str, float]:
        """By parameter, leaving out those of a term or a member that the fit did without."""
        found = {name: value for regression in regressions for name, value in regression.estimates.items()}
        return {name: found[name] for name in self.parameters if name in found}

    def forecast(self, parameters: Parameters, future: Series) -> Floats:
        """`project`, quietly: parameters that make no sense give NaN or an absurd rate for the caller to refuse."""
        with np.errstate(all="ignore"):
            return self.project(parameters, future.as_future())

    def fitted(self, parameters: Parameters, history: Series) -> Floats:
        """The model's account of a history, given parameters that describe its last year."""
        with np.errstate(all="ignore"):
            if self.curve:
                return self.curve(parameters, history)
            return self.forecast(self.rebase(parameters, history[-1:], history[:1]), history)


def compound(log_growth: Floats, future: Series) -> Floats:
    """Grow from the first year by each later year's log change, never above saturation."""
    total = np.cumsum(np.concatenate([np.zeros_like(log_growth[..., :1]), log_growth], axis=-1), axis=-1)
    ceilings = np.where(np.arange(len(future)) == 0, future.cars_per_capita, future.saturation)
    rates: Floats = np.exp(total + np.minimum.accumulate(np.log(ceilings) - total, axis=-1))
    return rates


def iterate(start: Floats, years: int, step: Callable[[Floats, slice], Floats]) -> Floats:
    """Apply `step(last year's value, this year's position)` for each year after the first."""
    path = [start]
    for year in range(1, years):
        path.append(step(path[-1], slice(year, year + 1)))
    return np.concatenate(np.broadcast_arrays(*path), axis=-1)
