"""Fitting a diffusion model: regression for the speeds, inside a search over the saturation constants."""

import itertools
from dataclasses import dataclass

import numpy as np

from motoka.models.annual import MINIMUM_YEARS, Series, require_variation, require_within_bounds, unbroken
from motoka.models.arrays import Floats
from motoka.models.diffusion.curves import CLASSES, SPEEDS, DiffusionModel, observed
from motoka.models.simultaneous import System, solve_system

# Includes the paper's 1.2, 1.8 and 0.3.
CONSTANT_GRID = tuple(round(0.3 * step, 1) for step in range(11))
HOLDOUT_YEARS = 3


@dataclass(frozen=True)
class DiffusionFit:
    model: DiffusionModel
    history: Series
    estimates: dict[str, float]
    system: System


def fit_diffusion(model: DiffusionModel, series: Series) -> DiffusionFit:
    """Fit a diffusion model, or raise InvalidInputError to say why the history cannot support it.

    Args:
        model: One of models I to V.
        series: Cars and motorcycles per head by year, with the drivers that the model needs.

    Returns:
        The estimates, the years that were used, and the regression behind the speeds.
    """
    history = unbroken(series, model.columns)
    require_variation(history, CLASSES)
    model.require_room(history, "history")
    names = list(dict.fromkeys(model.constants))
    trials = [dict(zip(names, values, strict=True)) for values in itertools.product(CONSTANT_GRID, repeat=len(names))]
    solved = ((solve_system(model.equations(trial, history), model.competing), trial) for trial in trials)
    # Rounding settles a tie, as when cost is constant, in favour of the smallest constants.
    system, constants = min(solved, key=lambda attempt: round(attempt[0].misfit, 8))
    estimates = {name: system.estimates[name] for name in SPEEDS} | constants
    require_within_bounds(estimates, model.parameters)
    return DiffusionFit(model, history, estimates, system)


def holdout_error_pct(fit: DiffusionFit, years: int = HOLDOUT_YEARS) -> Floats | None:
    """Refit without the last years, and score the projection of them.

    Args:
        fit: The fit to the whole history.
        years: How many years to hold back.

    Returns:
        The root mean square % error of cars and of motorcycles, or None if too few years remain to fit.
    """
    if len(fit.history) - years < MINIMUM_YEARS:
        return None
    held = fit.history[-years - 1 :]
    projected = fit.model.project(fit_diffusion(fit.model, fit.history[:-years]).estimates, held.as_future())
    errors: Floats = 100 * np.sqrt(np.mean((projected / observed(held) - 1)[:, 1:] ** 2, axis=1))
    return errors
