"""Models I to V. docs/methods/national.md derives the forms used here.

The constrained models (III to V) work in shares of adults. Under eq 10 only a share exp(-k x cost) of the adults who
could switch are able to, where cost is car prices over income, so k slows the clock on which a model runs.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from motoka.errors import InvalidInputError
from motoka.models.annual import GDP, PRICE, ParameterDefinition, Parameters, Series
from motoka.models.arrays import Floats
from motoka.models.simultaneous import Equation

CLASSES = ("cars_per_capita", "motorcycles_per_capita")
SPEEDS = {
    "car_speed": ParameterDefinition("a13: how fast people without a vehicle take up cars.", sign=1, bounds=(-50, 50)),
    "motorcycle_speed": ParameterDefinition("a23: how fast they take up motorcycles.", bounds=(-50, 50)),
}
CONSTANTS = {
    "car_constant": ParameterDefinition("k1: how far cost shuts people out of cars.", bounds=(0, 20)),
    "motorcycle_constant": ParameterDefinition("k2: how far cost shuts people out of motorcycles.", bounds=(0, 20)),
    "switch_constant": ParameterDefinition("k3: how far cost stops riders switching to cars.", bounds=(0, 20)),
    "vehicle_constant": ParameterDefinition("k: how far cost shuts people out of either vehicle.", bounds=(0, 20)),
}


@dataclass(frozen=True)
class DiffusionModel:
    """Arrays have a row for cars and one for motorcycles. Cost is 1 in the year that the parameters describe."""

    name: str
    description: str
    competing: bool
    """Whether cars and motorcycles draw on one pool of people."""
    constants: tuple[str, ...] = ()
    """The saturation constant of each flow: into cars, into motorcycles and, in model V, between them."""

    @property
    def parameters(self) -> Mapping[str, ParameterDefinition]:
        return SPEEDS | {name: CONSTANTS[name] for name in self.constants}

    @property
    def columns(self) -> tuple[str, ...]:
        return (*CLASSES, GDP, PRICE, "adult_share") if self.constants else CLASSES

    def rebase(self, parameters: Parameters, old: Series, new: Series) -> Parameters:
        return {**parameters, **{name: parameters[name] * (_cost(new) / _cost(old))[0] for name in self.constants}}

    def equations(self, constants: Parameters, history: Series) -> list[Equation]:
        """Linear in the speeds (eqs 6 and 7)."""
        clocks = _elapsed(self._pace(constants, history, -1))
        return [
            (odds, {speed: clock, f"{speed}_intercept": np.ones(len(history))})
            for speed, odds, clock in zip(SPEEDS, self._log_odds(history), clocks, strict=True)
        ]

    def project(self, parameters: Parameters, future: Series) -> Floats:
        """Project cars and motorcycles from the observation in the first year.

        Args:
            parameters: The speeds, and the model's saturation constants.
            future: Ownership in the first year, and the drivers in every year.

        Returns:
            Vehicles per head by year, with a row for cars and one for motorcycles.
        """
        travelled = _speeds(parameters) * _elapsed(self._pace(parameters, future, 0))
        return self._rates(self._log_odds(future[:1]) + travelled, future)

    def fitted(self, parameters: Parameters, history: Series) -> Floats:
        travelled = _speeds(parameters) * _elapsed(self._pace(parameters, history, -1))
        return self._rates(travelled + np.mean(self._log_odds(history) - travelled, axis=1, keepdims=True), history)

    def shares(self, series: Series) -> tuple[Floats, Floats]:
        """Of those who may own a vehicle: the owners of each class, and those still open to it."""
        owners = observed(series) / self._eligible(series)
        return owners, 1 - (owners.sum(axis=0, keepdims=True) if self.competing else owners)

    def require_room(self, series: Series, field: str) -> None:
        if len(full := series.year[(self.shares(series)[1] <= 0).any(axis=0)]):
            ceiling = "one vehicle per adult" if self.constants else "one vehicle per person"
            raise InvalidInputError(f"Ownership in {full[0]:.0f} is at or above saturation, {ceiling}.", field=field)

    def _eligible(self, series: Series) -> Floats:
        return series.adult_share if self.constants else np.ones(len(series))

    def _pace(self, constants: Parameters, series: Series, base: int) -> Floats:
        if not self.constants:
            return np.ones((len(CLASSES), len(series)))
        cost = _cost(series)
        barriers = np.outer([constants[name] for name in self.constants], cost / cost[base])
        pace: Floats = series.adult_share * np.exp(-barriers)
        return pace

    def _log_odds(self, series: Series) -> Floats:
        owners, others = self.shares(series)
        logs: Floats = np.log(owners / others)
        return logs

    def _rates(self, log_odds: Floats, series: Series) -> Floats:
        against = np.logaddexp(0, np.logaddexp(*log_odds) if self.competing else log_odds)
        rates: Floats = self._eligible(series) * np.exp(log_odds - against)
        return rates


class SwitchingModel(DiffusionModel):
    """Model V, which has no closed form."""

    def equations(self, constants: Parameters, history: Series) -> list[Equation]:
        """Each year's log growth is linear in the speeds, as in eqs 8 and 9."""
        owners, others = self.shares(history)
        to_car, to_motorcycle, switching = self._pace(constants, history, -1)
        car_gain, rider_loss = _midpoints(switching * owners[1]), _midpoints(switching * owners[0])
        new_cars, new_riders = _midpoints(to_car * others[0]), _midpoints(to_motorcycle * others[0])
        growth = np.diff(np.log(owners))
        return [
            (growth[0], {"car_speed": new_cars + car_gain, "motorcycle_speed": -car_gain}),
            (growth[1], {"car_speed": -rider_loss, "motorcycle_speed": new_riders + rider_loss}),
        ]

    def project(self, parameters: Parameters, future: Series) -> Floats:
        from scipy.integrate import solve_ivp

        a13, a23 = parameters["car_speed"], parameters["motorcycle_speed"]
        pace = self._pace(parameters, future, 0)

        def log_growth(year: float, logs: Floats) -> list[float]:
            cars, riders = np.exp(np.minimum(logs, 0))
            to_car, to_motorcycle, switching = (np.interp(year, future.year, flow) for flow in pace)
            others, net = 1 - cars - riders, (a13 - a23) * switching
            return [a13 * to_car * others + net * riders, a23 * to_motorcycle * others - net * cars]

        start = np.log(self.shares(future[:1])[0][:, 0])
        path = solve_ivp(log_growth, future.year[[0, -1]].tolist(), start, "RK45", future.year, rtol=1e-7, atol=1e-9)
        if not path.success:
            raise InvalidInputError("Model V cannot be integrated with these parameters.")
        rates: Floats = future.adult_share * np.exp(np.minimum(path.y, 0))
        return rates

    def fitted(self, parameters: Parameters, history: Series) -> Floats:
        return self.project(self.rebase(parameters, history[-1:], history[:1]), history)


def observed(series: Series) -> Floats:
    """Observed vehicles per head by year, with a row for cars and one for motorcycles."""
    return np.array([getattr(series, name) for name in CLASSES])


def _cost(series: Series) -> Floats:
    return series.car_price_index / series.gdp_per_capita


def _speeds(parameters: Parameters) -> Floats:
    return np.array([[parameters[name]] for name in SPEEDS])


def _midpoints(values: Floats) -> Floats:
    return (values[..., 1:] + values[..., :-1]) / 2


def _elapsed(pace: Floats) -> Floats:
    return np.cumulative_sum(_midpoints(pace), axis=-1, include_initial=True)


MODELS = {
    model.name: model
    for model in (
        DiffusionModel("diffusion_1", "Separate logistic curves for cars and motorcycles (model I).", False),
        DiffusionModel("diffusion_2", "Cars and motorcycles competing for people (model II).", True),
        DiffusionModel(
            "diffusion_3",
            "Separate curves, limited by age and cost (model III).",
            False,
            ("car_constant", "motorcycle_constant"),
        ),
        DiffusionModel(
            "diffusion_4", "Competing curves, limited by age and cost (model IV).", True, ("vehicle_constant",) * 2
        ),
        SwitchingModel(
            "diffusion_5",
            "Competing curves with a separate limit on each flow (model V).",
            True,
            ("car_constant", "motorcycle_constant", "switch_constant"),
        ),
    )
}
