"""One scenario's ownership forecast, which every optional part of a set builds on."""

from dataclasses import dataclass

import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.errors import InvalidInputError
from motoka.forecast.areas import area_forecasts
from motoka.forecast.drivers import scenario_drivers
from motoka.forecast.licences import with_licences
from motoka.forecast.national import national_rates

PLAUSIBLE_CARS_PER_CAPITA = (0.001, 5.0)


@dataclass(frozen=True)
class Ownership:
    document: SetDocument
    scenario: str
    national: pd.DataFrame
    """By year: the drivers, saturation, cars_per_capita and, if the set has a population, whole cars."""
    areas: dict[str, pd.DataFrame]
    """Ownership rows under national, regions, districts and model_areas. Empty for a national-only set."""


def forecast_ownership(document: SetDocument, scenario: str) -> Ownership:
    national = national_rates(document, with_licences(document, scenario_drivers(document, scenario)))
    rates = national["cars_per_capita"]
    if len(absurd := rates[~rates.between(*PLAUSIBLE_CARS_PER_CAPITA)]):
        message = f"The model gives {absurd.iloc[0]:.3g} cars per head in {absurd.index[0]} of scenario '{scenario}'."
        raise InvalidInputError(f"{message} Check its parameters, the saturation and the drivers.", field="national")
    if document.population:
        national["cars"] = (rates * national["population"]).round().clip(lower=1).astype("int64")
    areas = area_forecasts(document, scenario, national) if document.regional else {}
    return Ownership(document, scenario, national, areas)
