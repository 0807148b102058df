"""National cars per head, from a set's agreed model."""

import numpy as np
import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.errors import InvalidInputError
from motoka.forecast.history import base_year_parameters
from motoka.models.annual import Parameters, Series
from motoka.models.national.registry import MODELS


def national_rates(document: SetDocument, drivers: pd.DataFrame) -> pd.DataFrame:
    """`drivers` with cars_per_capita, saturation, saturation_lower and saturation_upper added.

    A `saturation_index` column in `drivers`, 1 in the base year, scales the saturation levels.
    """
    levels, index = document.national.saturation, drivers.get("saturation_index", 1.0)
    per_adult = drivers["adult_share"] * levels.definition_factor * index
    rates = drivers.assign(
        cars_per_capita=_base_rate(document, drivers),
        saturation=levels.rule.applied_to(Series.from_frame(drivers)).saturation * index,
        saturation_lower=(levels.lower_cars_per_adult or np.nan) * per_adult,
        saturation_upper=(levels.upper_cars_per_adult or np.nan) * per_adult,
    )
    future = Series.from_frame(rates)
    if (base := future.cars_per_capita[0]) >= (ceiling := future.saturation[0]):
        message = f"Ownership in {document.base_year}, {base:.3f} a head, is at or above saturation, {ceiling:.3f}."
        raise InvalidInputError(message, field="national.saturation")
    model = MODELS[document.national.model.name]
    return rates.assign(cars_per_capita=model.forecast(agreed_parameters(document), future))


def agreed_parameters(document: SetDocument) -> Parameters:
    agreed = document.national.model
    return base_year_parameters(document, agreed, MODELS[agreed.name].rebase)


def _base_rate(document: SetDocument, drivers: pd.DataFrame) -> float:
    if document.base_cars is not None:
        return document.base_cars / float(drivers["population"].iloc[0])
    return next(row.cars_per_capita or 0.0 for row in document.history.rows if row.year == document.base_year)
