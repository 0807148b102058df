"""National cars per head, from a set's agreed model."""

import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.models.national.registry import MODELS


def national_rates(document: SetDocument, drivers: pd.DataFrame) -> pd.DataFrame:
    """`drivers` with cars_per_capita, saturation, saturation_lower and saturation_upper added.

    A `saturation_index` column in `drivers`, 1 in the base year, scales the saturation levels.
    """
    levels, agreed = document.national.saturation, document.national.model
    scale = drivers["adult_share"] * levels.definition_factor * drivers.get("saturation_index", 1.0)
    rates = drivers.assign(
        saturation=levels.cars_per_adult * scale,
        saturation_lower=(levels.lower_cars_per_adult or float("nan")) * scale,
        saturation_upper=(levels.upper_cars_per_adult or float("nan")) * scale,
    )
    parameters = {name: parameter.estimate for name, parameter in agreed.parameters.items()}
    return rates.assign(cars_per_capita=MODELS[agreed.name].project(parameters, base_rate(document, drivers), rates))


def base_rate(document: SetDocument, drivers: pd.DataFrame) -> float:
    if document.base_cars is not None:
        return document.base_cars / float(drivers["population"].iloc[0])
    return next(row.cars_per_capita or 0.0 for row in document.history.rows if row.year == document.base_year)
