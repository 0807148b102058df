"""The regional forecast: the census moved forward with each area's adults, and held to the national total.

Everything is computed once, in whole numbers, for parts: the pieces that region boundaries cut districts into.
Regions, districts, model areas and the nation are all sums of parts, so they add up exactly.
"""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES, NATION_CODE, NATION_NAME, Regional
from motoka.forecast.basis import year_basis
from motoka.forecast.demography import Demography, part_demography
from motoka.forecast.earlier_censuses import census_counts
from motoka.models.arrays import Counts
from motoka.models.class_curves import shares_at, vehicles_by_class, whole_vehicles
from motoka.models.rounding import apportion

Membership = dict[tuple[str, str], NDArray[np.bool_]]


def area_forecasts(document: SetDocument, scenario: str, national: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """The tables national, regions, districts and model_areas, from national population and cars by year.

    Each area's rows begin with the set's earlier censuses, if it has any.
    """
    regional = document.regional
    assert regional is not None
    demography = part_demography(document, scenario, national)
    counts = {
        "population": demography.people,
        "adults": demography.adults,
        "households": demography.households,
        **_vehicles(regional, demography, national["cars"].to_numpy()),
    }
    if regional.earlier_censuses:
        counts = {name: np.vstack([past, counts[name]]) for name, past in census_counts(document, demography).items()}
    years = pd.Index([*regional.earlier_census_years(), *national.index])
    tables = {table: _summed(counts, areas, years) for table, areas in memberships(regional, demography.parts).items()}
    return {table: frame.assign(basis=year_basis(document, frame["year"])) for table, frame in tables.items()}


def _vehicles(regional: Regional, demography: Demography, cars: Counts) -> dict[str, Counts]:
    """Each part's cars, classes and household vehicles, when every area's ownership grows by one factor."""
    assumed, households = regional.households, demography.households
    census = regional.census.frame().set_index("district_code").loc[demography.parts["district_code"]]
    census_classes = census[list(HOUSEHOLD_CLASSES)].to_numpy(dtype=float)
    census_rate = census_classes @ vehicles_by_class(assumed.vehicles_in_3_plus) / census_classes.sum(axis=1)

    # Household vehicles keep their base-year ratio to registered cars (RR394 table 2.2).
    at_census_rates = households @ census_rate
    growth = (cars / cars[0]) / (at_census_rates / at_census_rates[0])
    curves = assumed.class_curves
    slopes = np.array([curves.one_plus_slope, curves.two_plus_slope, curves.three_plus_slope])
    shares = shares_at(census_classes, np.outer(growth, census_rate), slopes, assumed.vehicles_in_3_plus)
    classes = apportion(households, shares)
    return {
        "cars": apportion(cars, demography.household_weights * census_rate),
        **{name: classes[..., index] for index, name in enumerate(HOUSEHOLD_CLASSES)},
        "household_vehicles": whole_vehicles(classes, assumed.vehicles_in_3_plus),
    }


def memberships(regional: Regional, parts: pd.DataFrame) -> dict[str, Membership]:
    """For each table, each area's code and name with the parts that it holds."""
    region, district = parts["region_code"].to_numpy(str), parts["district_code"].to_numpy(str)
    model_areas: dict[tuple[str, str], list[str]] = {}
    for member in regional.model_areas.rows:
        model_areas.setdefault((member.model_area, member.name), []).append(member.area_code)
    return {
        "national": {(NATION_CODE, NATION_NAME): np.full(len(parts), True)},
        "regions": {(row.region_code, row.name): region == row.region_code for row in regional.regions.rows},
        "districts": {(row.district_code, row.name): district == row.district_code for row in regional.districts.rows},
        "model_areas": {area: np.isin(region, codes) | np.isin(district, codes) for area, codes in model_areas.items()},
    }


def _summed(counts: dict[str, Counts], membership: Membership, years: "pd.Index[int]") -> pd.DataFrame:
    areas = sorted(membership)
    holds = np.array([membership[area] for area in areas], dtype=np.int64)
    frame = pd.DataFrame(
        {
            "area_code": np.repeat([code for code, _ in areas], len(years)),
            "area_name": np.repeat([name for _, name in areas], len(years)),
            "year": np.tile(years, len(areas)),
            **{name: (holds @ values.T).ravel() for name, values in counts.items()},
        }
    )
    return frame.assign(
        cars_per_capita=frame["cars"] / frame["population"].where(frame["population"] > 0),
        vehicles_per_household=frame["household_vehicles"] / frame["households"].where(frame["households"] > 0),
    )
