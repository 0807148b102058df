"""RR394's elasticity model: regressions A, B and C (eq 3.1), and the log form (eq 5.4)."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from motoka.models.annual import GDP, PRICE, ParameterDefinition, Parameters, Series, known_columns, weighted_sum
from motoka.models.arrays import Floats
from motoka.models.national.model import NationalModel, compound
from motoka.models.regression import Regression, linear

TREND_START_YEAR = 1973
AVERAGED_YEARS = 3
START, DECLINE = "trend_start_pct", "trend_decline_pct"

ELASTICITIES = {
    "gdp_elasticity": ParameterDefinition("% change in cars per head for 1% more GDP per head.", sign=1),
    "price_elasticity": ParameterDefinition("% change in cars per head for 1% dearer cars.", sign=-1),
}
STEADY_TREND = {START: ParameterDefinition("Yearly growth that the drivers leave unexplained, in %.")}
FALLING_TREND = {
    START: ParameterDefinition(f"Yearly growth that the drivers leave unexplained, in % in {TREND_START_YEAR}."),
    DECLINE: ParameterDefinition("Points by which that growth falls each year."),
}

Regress = Callable[[dict[str, Floats]], Regression]


@dataclass(frozen=True)
class _Form:
    declining: bool
    stops_at_zero: bool = False
    in_logs: bool = False

    def change_pct(self, values: Floats) -> Floats:
        ratio = values[..., 1:] / values[..., :-1]
        return 100 * (np.log(ratio) if self.in_logs else ratio - 1)

    def driver_changes(self, series: Series) -> dict[str, Floats]:
        return {
            "gdp_elasticity": self.change_pct(series.gdp_per_capita),
            "price_elasticity": self.change_pct(series.car_price_index),
        }

    def project(self, parameters: Parameters, future: Series) -> Floats:
        trend = parameters[START] - parameters.get(DECLINE, 0.0) * (future.year[..., 1:] - TREND_START_YEAR)
        explained = weighted_sum(parameters, self.driver_changes(future))
        growth = (explained + (np.maximum(trend, 0) if self.stops_at_zero else trend)) / 100
        return compound(growth if self.in_logs else np.log1p(np.maximum(growth, 1e-9 - 1)), future)

    def fit(self, history: Series) -> list[Regression]:
        target = _moving_average(self.change_pct(history.cars_per_capita))
        drivers = known_columns(self.driver_changes(history))

        def regress(trend: dict[str, Floats]) -> Regression:
            # The trend is averaged like the rest, so that the estimates are those of the yearly equation.
            columns = {name: _moving_average(values) for name, values in (drivers | trend).items()}
            return linear(target, columns, overlap=AVERAGED_YEARS - 1)

        age = history.year[1:] - TREND_START_YEAR
        if self.stops_at_zero:
            return [min(_stopping_trends(regress, age), key=lambda fit: round(fit.sum_of_squares, 12))]
        return [regress({START: np.ones_like(age)} | ({DECLINE: -age} if self.declining else {}))]


def _stopping_trends(regress: Regress, age: Floats) -> Iterator[Regression]:
    """Every fit that could be the best one with a trend that falls to zero and stays there, the simplest first.

    Once it is known which years have a trend the problem is linear, so trying each in turn finds the exact optimum,
    which a gradient method misses at the kinks. A trend must last at least as long as the moving average.
    """
    none = regress({})
    yield replace(none, estimates=none.estimates | {START: 0.0, DECLINE: 0.0})
    steady = regress({START: np.ones_like(age)})
    if steady.estimates[START] > 0:
        yield replace(steady, estimates=steady.estimates | {DECLINE: 0.0})
    for last in age[AVERAGED_YEARS - 1 :]:
        running = (age <= last).astype(float)
        free = regress({START: running, DECLINE: -age * running})
        start, decline = free.estimates[START], free.estimates[DECLINE]
        if decline > 0 and start >= decline * last and (last == age[-1] or start <= decline * (last + 1)):
            yield free
        ends_on_a_year = regress({DECLINE: (last + 1 - age) * running})
        if (decline := ends_on_a_year.estimates[DECLINE]) > 0:
            estimates = ends_on_a_year.estimates | {START: decline * float(last + 1)}
            yield replace(ends_on_a_year, estimates=estimates, columns=free.columns)


def _moving_average(values: Floats) -> Floats:
    return np.convolve(values, np.full(AVERAGED_YEARS, 1 / AVERAGED_YEARS), mode="valid")


def _model(name: str, description: str, form: _Form) -> NationalModel:
    parameters = ELASTICITIES | (FALLING_TREND if form.declining else STEADY_TREND)
    return NationalModel(name, description, parameters, (GDP, PRICE, "year"), form.fit, form.project)


REGRESSION_A = _model("elasticity_a", "Elasticities and a steady trend (RR394 regression A).", _Form(declining=False))
REGRESSION_B = _model("elasticity_b", "Elasticities and a falling trend (RR394 regression B).", _Form(declining=True))
REGRESSION_C = _model(
    "elasticity",
    "Elasticities and a trend that falls to zero (RR394 regression C, eq 3.1).",
    _Form(declining=True, stops_at_zero=True),
)
LOG_FORM = _model(
    "elasticity_log",
    "Regression C in log changes (RR394 eq 5.4).",
    _Form(declining=True, stops_at_zero=True, in_logs=True),
)
