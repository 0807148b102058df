"""National cars per head, from a set's agreed model."""

import numpy as np
import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.errors import InvalidInputError
from motoka.forecast.history import restated_parameters
from motoka.models.annual import Parameters, Series
from motoka.models.arrays import Floats
from motoka.models.national.registry import MODELS


def national_rates(document: SetDocument, drivers: pd.DataFrame) -> pd.DataFrame:
    """`drivers` with cars_per_capita, saturation, saturation_lower and saturation_upper added.

    Cars per head are as observed for as long as the history has them, and the agreed model's after that. In `drivers`,
    `saturation_index` scales the saturation levels, and `saturation_cars_per_adult` replaces the set's level in the
    years that have it.
    """
    levels, index = document.national.saturation, drivers.get("saturation_index", 1.0)
    per_adult = drivers["adult_share"] * levels.definition_factor * index
    saturation = levels.rule.applied_to(Series.from_frame(drivers)).saturation * index
    rates = drivers.assign(
        cars_per_capita=_observed_rates(document, drivers),
        saturation=(drivers.get("saturation_cars_per_adult", np.nan) * per_adult).fillna(
            pd.Series(saturation, index=drivers.index)
        ),
        saturation_lower=(levels.lower_cars_per_adult or np.nan) * per_adult,
        saturation_upper=(levels.upper_cars_per_adult or np.nan) * per_adult,
    )
    future = future_of(document, rates)
    if (start := future.cars_per_capita[0]) >= (ceiling := future.saturation[0]):
        message = f"Ownership in {future.year[0]:.0f}, {start:.3f} a head, is at or above saturation, {ceiling:.3f}."
        raise InvalidInputError(message, field="national.saturation")
    projected = MODELS[document.national.model.name].forecast(agreed_parameters(document), future)
    return rates.assign(cars_per_capita=after_observed(rates, projected))


def agreed_parameters(document: SetDocument) -> Parameters:
    """The agreed model's parameters, as they stand in the last year observed."""
    agreed = document.national.model
    return restated_parameters(document, agreed, MODELS[agreed.name].rebase)


def future_of(document: SetDocument, national: pd.DataFrame) -> Series:
    """The years that a model projects, led by the last one observed."""
    return Series.from_frame(national).between(document.last_observed_year, None)


def after_observed(national: pd.DataFrame, projected: Floats, column: str = "cars_per_capita") -> Floats:
    """A projection over the last years of `national`, led by the observations before it."""
    return np.concatenate([national[column].to_numpy()[: -len(projected)], projected])


def _observed_rates(document: SetDocument, drivers: pd.DataFrame) -> "pd.Series[float]":
    rates = document.linked_history()["cars_per_capita"].reindex(drivers.index)
    if document.base_cars is not None:
        rates.iloc[0] = document.base_cars / float(drivers["population"].iloc[0])
    return rates
