"""The one interface of the national models: fit to a history, project over a future."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from motoka.models.annual import ParameterDefinition, Parameters, Series
from motoka.models.arrays import Floats
from motoka.models.regression import Regression


@dataclass(frozen=True)
class NationalModel:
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

    @property
    def drivers(self) -> tuple[str, ...]:
        return tuple(name for name in self.regressors if name != "year")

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
    ceilings = np.concatenate([future.cars_per_capita[..., :1], future.saturation[..., 1:]], axis=-1)
    rates: Floats = np.exp(total + np.minimum.accumulate(np.log(ceilings) - total, axis=-1))
    return rates


def iterate(start: Floats, years: int, step: Callable[[Floats, slice], Floats]) -> Floats:
    """Apply `step(last year's value, this year's position)` for each year after the first."""
    path = [start]
    for year in range(1, years):
        path.append(step(path[-1], slice(year, year + 1)))
    return np.concatenate(np.broadcast_arrays(*path), axis=-1)
