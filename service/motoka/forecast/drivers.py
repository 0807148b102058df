"""A scenario's drivers for every year from the base to the horizon."""

import numpy as np
import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import Driver, driver_values
from motoka.assumptions.parts.scenarios import GROWTH_OF
from motoka.forecast.population import national_population
from motoka.models.arrays import Floats

UNOBSERVED_BASE_LEVEL = 100.0


def scenario_drivers(document: SetDocument, scenario: str) -> pd.DataFrame:
    """By year: gdp_per_capita, car_price_index, fuel_price_index and adult_share.

    It also has population if the set does, and saturation_cars_per_adult if the scenario sets its own.
    """
    years = pd.RangeIndex(document.base_year, document.horizon_year + 1, name="year")
    history = document.linked_history()
    drivers = pd.DataFrame(index=years)
    for level, growth in GROWTH_OF.items():
        observed = history[level].reindex(years).dropna().to_numpy()
        drivers[level] = _continued(observed, getattr(document.scenarios[scenario], growth), years)

    observed_shares = history["adult_share"].dropna()
    projected = document.adult_shares.frame().set_index("year")["adult_share"].sort_index()
    shares = pd.concat([observed_shares, projected[projected.index > observed_shares.index[-1]]])
    drivers["adult_share"] = np.interp(years, shares.index, shares)

    if (levels := document.scenarios[scenario].saturation_cars_per_adult) is not None:
        drivers["saturation_cars_per_adult"] = _saturation_path(document, levels, drivers["adult_share"])
    if document.population:
        variant = document.scenarios[scenario].population_variant
        drivers["population"] = national_population(document.population, variant, years)
    return drivers


def _saturation_path(document: SetDocument, levels: Driver, adult_shares: "pd.Series[float]") -> Floats:
    """In straight lines from the set's own level, so that ownership has no step. NaN in the years observed."""
    start, saturation = document.last_observed_year, document.national.saturation
    own = saturation.cars_per_adult or (saturation.cars_per_head or 0.0) / adult_shares[start]
    named = levels if isinstance(levels, dict) else {str(document.horizon_year): levels}
    path = np.interp(adult_shares.index, [start, *map(int, named)], [own, *named.values()])
    return np.where(adult_shares.index > start, path, np.nan)


def _continued(observed: Floats, growth_pct: Driver, years: pd.RangeIndex) -> Floats:
    known = observed if len(observed) else np.array([UNOBSERVED_BASE_LEVEL])
    factors = np.cumprod(1 + driver_values(growth_pct, years[len(known) :]) / 100)
    return np.concatenate([known, known[-1] * factors])
