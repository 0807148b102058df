"""A set's history and parameters, as the annual models take them."""

from collections.abc import Callable

import numpy as np

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.fitted_model import FittedModel
from motoka.common.caching import once_each
from motoka.models.annual import Parameters, Series

Rebase = Callable[[Parameters, Series, Series], Parameters]


@once_each
def history_series(document: SetDocument) -> Series:
    """Up to the last year in which ownership was observed, with the set's saturation."""
    series = Series.from_frame(document.linked_history()).between(None, document.last_observed_year)
    return document.national.saturation.rule.applied_to(series)


def restated_parameters(
    document: SetDocument, model: FittedModel, rebase: Rebase, year: int | None = None
) -> Parameters:
    """A model's parameters for the `year` that its forecast starts from: by default, the last one observed.

    Those that describe the last year fitted are carried to it, where the history has what that needs.
    """
    year = year or document.last_observed_year
    if model.last_year in (None, year):
        return model.estimates
    history = history_series(document)
    if not len(fitted_to := history.between(model.last_year, model.last_year)):
        return model.estimates
    with np.errstate(all="ignore"):
        moved = rebase(model.estimates, fitted_to, history.between(year, year))
    restated = {name: float(np.squeeze(value)) for name, value in moved.items()}
    return restated if np.isfinite(list(restated.values())).all() else model.estimates
