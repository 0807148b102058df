"""Fitting any national model: check the history, settle the saturation, estimate, and measure the uncertainty."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from motoka.errors import InvalidInputError
from motoka.models.annual import Series, require_within_bounds, unbroken
from motoka.models.arrays import Floats
from motoka.models.national.model import NationalModel
from motoka.models.national.saturation import SaturationRule
from motoka.models.regression import Regression

# An estimated saturation is sought between these multiples of the highest ownership observed.
SEARCH_RANGE = (1.01, 2.0)
SEARCH_GRID_POINTS = 8


@dataclass(frozen=True)
class NationalFit:
    """A model fitted to a history, under a saturation that has been settled."""

    model: NationalModel
    history: Series
    saturation: SaturationRule
    regressions: tuple[Regression, ...]

    @cached_property
    def estimates(self) -> dict[str, float]:
        return self.model.estimates_in(self.regressions)

    @cached_property
    def covariance(self) -> pd.DataFrame:
        """Of the parameters not at a bound, given the saturation. Separate regressions count as independent."""
        from scipy.linalg import block_diag

        names = [name for regression in self.regressions for name in regression.columns]
        matrix = block_diag(*(regression.covariance() for regression in self.regressions))
        wanted = [name for name in self.model.parameters if name in names]
        return pd.DataFrame(matrix, index=names, columns=names).loc[wanted, wanted]

    @cached_property
    def fitted(self) -> Floats:
        return self.model.fitted(self.estimates, self.history)

    @cached_property
    def one_year_error_pct(self) -> float:
        """Root mean square error of projecting each year from the one before, allowing for the parameters fitted."""
        pairs = self.history[np.arange(len(self.history) - 1)[:, None] + np.arange(2)]
        with np.errstate(all="ignore"):
            parameters = self.model.rebase(self.estimates, self.history[-1:], pairs[:1])
            errors = np.log(self.model.forecast(parameters, pairs)[:, 1] / pairs.cars_per_capita[:, 1])
        # A mean of models follows the data no more closely than its average member does.
        fitted = len(self.estimates) / (len(self.model.members) or 1)
        return 100 * float(np.sqrt(errors @ errors / max(len(errors) - fitted, 1)))

    def project(self, future: Series) -> Floats:
        """`future` starts with the last year fitted."""
        return self.model.forecast(self.estimates, self.saturation.applied_to(future))


def columns_needed(model: NationalModel, rule: SaturationRule) -> tuple[str, ...]:
    """What a year must have for the model to be fitted to it."""
    return ("cars_per_capita", *model.drivers, *(["adult_share"] if rule.per_adult else []))


def fit_model(model: NationalModel, series: Series, rule: SaturationRule) -> NationalFit:
    """Fit `model` to the run of years in `series` that have its columns, under the saturation that `rule` gives.

    Raises `InvalidInputError`, naming the cause, if the years are too few or cannot support the model.
    """
    history = unbroken(series, columns_needed(model, rule))
    if model.members:
        # Each member is checked as it is fitted, and one that needs fewer columns may start earlier.
        history = _reaching_back(series, history, rule)
    else:
        model.require_estimable(history)
    if rule.estimate and not model.s_curve:
        message = f"Saturation only caps the {model.name} model, so it cannot be estimated."
        raise InvalidInputError(message, field="estimate_saturation")
    fit = _search(model, history, rule) if rule.estimate else _fit(model, history, rule.settled(history, model.s_curve))
    require_within_bounds(fit.estimates, model.parameters)
    return fit


def fit_others(models: Iterable[NationalModel], series: Series, rule: SaturationRule) -> dict[str, NationalFit]:
    """By name, those of the models that can be fitted up to the last year of `series`."""
    fits = {}
    for model in models:
        with suppress(InvalidInputError):
            fit = fit_model(model, series, rule)
            if fit.history.year[-1] == series.year[-1]:
                fits[model.name] = fit
    return fits


def saturation_std_error(fit: NationalFit) -> float | None:
    """Of an estimated saturation, from how the refitted curve moves with it. None at either end of the search."""
    level, peak = fit.saturation.level or np.nan, fit.saturation.peak(fit.history)[1]
    if not SEARCH_RANGE[0] * 1.001 < level / peak < SEARCH_RANGE[1] * 0.999:
        return None
    step = level * 1e-3
    lower, upper = (_fit(fit.model, fit.history, fit.saturation.at(level + move)).fitted for move in (-step, step))
    observed = fit.history.cars_per_capita
    profile = Regression({}, {"saturation": (upper - lower) / (2 * step)}, observed, observed - fit.fitted)
    return float(np.sqrt(profile.covariance()[0, 0]))


def _reaching_back(series: Series, history: Series, rule: SaturationRule) -> Series:
    """`history`, with the run of earlier years whose ownership and saturation are known."""
    known = rule.at(1).applied_to(series).known(["cars_per_capita", "saturation"]).between(None, history.year[-1])
    return known[known.year[-1] - known.year == np.arange(len(known))[::-1]]


def _fit(model: NationalModel, history: Series, rule: SaturationRule) -> NationalFit:
    history = rule.applied_to(history)
    return NationalFit(model, history.known(columns_needed(model, rule)), rule, tuple(model.fit(history)))


def _search(model: NationalModel, history: Series, rule: SaturationRule) -> NationalFit:
    """Least squares in cars per head, since sums of squares in log-odds are not comparable between saturations."""
    from scipy.optimize import minimize_scalar

    def misfit(level: float) -> float:
        fit = _fit(model, history, rule.at(level))
        return float(np.sum((fit.fitted - fit.history.cars_per_capita) ** 2))

    grid = rule.peak(history)[1] * (1 + np.geomspace(SEARCH_RANGE[0] - 1, SEARCH_RANGE[1] - 1, SEARCH_GRID_POINTS))
    best = int(np.argmin([misfit(level) for level in grid]))
    bracket = grid[max(best - 1, 0)], grid[min(best + 1, len(grid) - 1)]
    search = minimize_scalar(misfit, bounds=bracket, method="bounded")
    if not search.success:
        raise InvalidInputError("The search for a saturation did not converge.", field="estimate_saturation")
    return _fit(model, history, rule.at(float(search.x)))
