"""The regional forecast: each area's census moved forward, and held to the national total.

Everything is computed once, in whole numbers, for parts: the pieces that region boundaries cut districts into.
Regions, districts, model areas and the nation are all sums of parts, so they add up exactly.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES, Households, Regional
from motoka.forecast.area_vehicles import modelled_vehicles
from motoka.forecast.basis import year_basis
from motoka.forecast.census_start import census_classes
from motoka.forecast.demography import Demography, part_demography
from motoka.forecast.earlier_censuses import census_counts
from motoka.forecast.memberships import memberships
from motoka.forecast.zone_areas import table_rows
from motoka.models.arrays import Counts, Floats
from motoka.models.class_curves import shares_at, vehicles_by_class, whole_vehicles
from motoka.models.households.areas import HouseholdMix
from motoka.models.rounding import apportion


@dataclass(frozen=True)
class PartForecast:
    """One scenario's figures for every part of a district."""

    demography: Demography
    years: "pd.Index[int]"
    """The set's earlier censuses, and then every year from the base to the horizon."""
    counts: dict[str, Counts]
    """Arrays of those years x parts, by column name."""
    mix: HouseholdMix | None
    """From the base year on: the households that the set's household model was applied to, if it has one."""


def part_forecast(document: SetDocument, scenario: str, national: pd.DataFrame) -> PartForecast:
    """Share out the nation's population and cars, given by year. Levers can make the cars sum to another total."""
    regional = document.regional
    assert regional is not None
    demography = part_demography(document, scenario, national)
    if document.area_ownership:
        (cars, classes, vehicles), mix = modelled_vehicles(document, scenario, demography, national)
    else:
        (cars, classes, vehicles), mix = _scaled_vehicles(regional, demography, national), None
    counts = {
        "population": demography.people,
        "adults": demography.adults,
        "households": demography.households,
        "cars": cars,
        **{name: classes[..., index] for index, name in enumerate(HOUSEHOLD_CLASSES)},
        "household_vehicles": vehicles,
    }
    if regional.earlier_censuses:
        counts = {name: np.vstack([past, counts[name]]) for name, past in census_counts(document, demography).items()}
    return PartForecast(demography, pd.Index([*regional.earlier_census_years(), *national.index]), counts, mix)


def area_tables(document: SetDocument, forecast: PartForecast) -> dict[str, pd.DataFrame]:
    """The tables national, regions, districts and model_areas. Each area's rows begin with the earlier censuses."""
    assert document.regional is not None
    tables = {}
    for table in memberships(document.regional, forecast.demography.parts):
        rows = table_rows(document, table, forecast.counts, forecast.demography.parts, forecast.years)
        people = rows["population"].where(rows["population"] > 0)
        tables[table] = rows.assign(cars_per_capita=rows["cars"] / people, basis=year_basis(document, rows["year"]))
    return tables


def area_forecasts(document: SetDocument, scenario: str, national: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """The four tables of areas, straight from the national forecast."""
    return area_tables(document, part_forecast(document, scenario, national))


def class_slopes(assumed: Households) -> Floats:
    """How fast each of the three logits moves, in a set that has no household model."""
    curves = assumed.class_curves
    return np.array([curves.one_plus_slope, curves.two_plus_slope, curves.three_plus_slope])


def scaled_shares(assumed: Households, census: Floats, households: Floats | Counts, vehicle_index: Floats) -> Floats:
    """Years x parts x classes, when every part's vehicles per household grow by one factor.

    That factor makes the nation's household vehicles grow as `vehicle_index` does.
    """
    census_rate = census @ vehicles_by_class(assumed.vehicles_in_3_plus) / census.sum(axis=1)
    at_census_rates = households @ census_rate
    growth = vehicle_index / (at_census_rates / at_census_rates[0])
    return shares_at(census, np.outer(growth, census_rate), class_slopes(assumed), assumed.vehicles_in_3_plus)


def _scaled_vehicles(
    regional: Regional, demography: Demography, national: pd.DataFrame
) -> tuple[Counts, Counts, Counts]:
    """Each part's cars, classes and household vehicles, in a set that has no household model."""
    assumed, census = regional.households, census_classes(regional, demography.parts)
    cars, households = national["cars"].to_numpy(), demography.households
    # Household vehicles keep their base-year ratio to registered cars (RR394 table 2.2).
    classes = apportion(households, scaled_shares(assumed, census, households, cars / cars[0]))
    census_rate = census @ vehicles_by_class(assumed.vehicles_in_3_plus) / census.sum(axis=1)
    return (
        apportion(cars, demography.household_weights * census_rate),
        classes,
        whole_vehicles(classes, assumed.vehicles_in_3_plus),
    )
