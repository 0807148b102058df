"""One scenario's ownership forecast, which every optional part of a set builds on."""

from dataclasses import dataclass

import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.errors import InvalidInputError
from motoka.forecast.area_levers import running_cost_effect
from motoka.forecast.areas import PartForecast, area_tables, part_forecast
from motoka.forecast.drivers import scenario_drivers
from motoka.forecast.licences import with_licences
from motoka.forecast.national import national_rates

PLAUSIBLE_CARS_PER_CAPITA = (0.001, 5.0)


@dataclass(frozen=True, eq=False)
class Ownership:
    document: SetDocument
    scenario: str
    national: pd.DataFrame
    """By year: the drivers, saturation, cars_per_capita and, if the set has a population, whole cars.

    Its `lever_effect` is cars over the national model's own, which levers and running costs move from 1.
    """
    areas: dict[str, pd.DataFrame]
    """Ownership rows under national, regions, districts and model_areas. Empty for a national-only set."""
    with_bands: bool = True
    """False skips the simulations, for when many variants must be computed."""
    parts: PartForecast | None = None
    """What `areas` are sums of."""

    def forecast_rows(self, table: str) -> pd.DataFrame:
        """One of `areas` from the base year on, without the earlier censuses."""
        rows = self.areas[table]
        return rows[rows["year"] >= self.document.base_year]


def forecast_ownership(document: SetDocument, scenario: str, *, with_bands: bool = True) -> Ownership:
    national = national_rates(document, with_licences(document, scenario_drivers(document, scenario)))
    rates = national["cars_per_capita"]
    if len(absurd := rates[~rates.between(*PLAUSIBLE_CARS_PER_CAPITA)]):
        message = f"The model gives {absurd.iloc[0]:.3g} cars per head in {absurd.index[0]} of scenario '{scenario}'."
        raise InvalidInputError(f"{message} Check its parameters, the saturation and the drivers.", field="national")
    national["lever_effect"] = running_cost_effect(document, scenario, national)
    national["cars_per_capita"] = rates = rates * national["lever_effect"]
    if document.population:
        national["cars"] = (rates * national["population"]).round().clip(lower=1).astype("int64")
    if document.regional is None:
        return Ownership(document, scenario, national, {}, with_bands)
    parts = part_forecast(document, scenario, national)
    cars = parts.counts["cars"][-len(national) :].sum(axis=1)
    national[["cars_per_capita", "lever_effect"]] *= (cars / national["cars"].to_numpy())[:, None]
    return Ownership(document, scenario, national.assign(cars=cars), area_tables(document, parts), with_bands, parts)
