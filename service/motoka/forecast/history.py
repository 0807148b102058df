"""A set's history and parameters, as the annual models take them."""

from collections.abc import Callable

import numpy as np

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.fitted_model import FittedModel
from motoka.models.annual import Parameters, Series

Rebase = Callable[[Parameters, Series, Series], Parameters]


def history_series(document: SetDocument) -> Series:
    """Up to the base year, with the set's saturation."""
    series = Series.from_frame(document.linked_history()).between(None, document.base_year)
    return document.national.saturation.rule.applied_to(series)


def base_year_parameters(document: SetDocument, model: FittedModel, rebase: Rebase) -> Parameters:
    """A model fitted up to another year is carried to the base year, where the history has what that needs."""
    if model.last_year in (None, document.base_year):
        return model.estimates
    history = history_series(document)
    if not len(fitted_to := history.between(model.last_year, model.last_year)):
        return model.estimates
    with np.errstate(all="ignore"):
        moved = rebase(model.estimates, fitted_to, history[-1:])
    restated = {name: float(np.squeeze(value)) for name, value in moved.items()}
    return restated if np.isfinite(list(restated.values())).all() else model.estimates
