"""The regional forecast: the census moved forward with each area's adults, and held to the national total.

Everything is computed once, in whole numbers, for parts: the pieces that region boundaries cut districts into.
Regions, districts, model areas and the nation are all sums of parts, so they add up exactly.
"""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import driver_values
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES, NATION_CODE, NATION_NAME, Regional
from motoka.forecast.population import part_populations
from motoka.models.arrays import Counts, Floats
from motoka.models.class_curves import shares_at, vehicles_by_class
from motoka.models.rounding import apportion

Membership = dict[tuple[str, str], NDArray[np.bool_]]


def area_forecasts(document: SetDocument, scenario: str, national: pd.DataFrame) -> dict[str, pd.DataFrame]:
    """The tables national, regions, districts and model_areas, from national population and cars by year."""
    regional, population = document.regional, document.population
    assert regional is not None
    assert population is not None
    parts = regional.district_regions.frame().sort_values(["district_code", "region_code"], ignore_index=True)
    variant = document.scenarios[scenario].population_variant
    people = part_populations(regional, population, variant, parts, national["population"])
    counts = _part_counts(regional, parts, people, national)
    return {
        table: _summed(counts, membership, national.index)
        for table, membership in _memberships(regional, parts).items()
    }


def _part_counts(regional: Regional, parts: pd.DataFrame, people: Counts, national: pd.DataFrame) -> dict[str, Counts]:
    assumed, cars = regional.households, national["cars"].to_numpy()
    census = regional.census.frame().set_index("district_code").loc[parts["district_code"]]
    census_classes = census[list(HOUSEHOLD_CLASSES)].to_numpy(dtype=float)
    census_rate = census_classes @ vehicles_by_class(assumed.vehicles_in_3_plus) / census_classes.sum(axis=1)

    # The census counts about 4% fewer people than the official estimates, so only its households per person are used.
    by_adults = people * (census["households"] / census["population"]).to_numpy() * _ageing(regional, parts, national)
    size_index = np.cumprod([1.0, *(1 + driver_values(assumed.size_growth_pct, national.index[1:]) / 100)])
    national_households = by_adults[0].sum() * people.sum(axis=1) / people[0].sum() / size_index
    households = apportion(np.maximum(np.rint(national_households), 1), by_adults)

    # Household vehicles keep their base-year ratio to registered cars (RR394 table 2.2).
    at_census_rates = households @ census_rate
    growth = (cars / cars[0]) / (at_census_rates / at_census_rates[0])
    curves = assumed.class_curves
    slopes = np.array([curves.one_plus_slope, curves.two_plus_slope, curves.three_plus_slope])
    shares = shares_at(census_classes, np.outer(growth, census_rate), slopes, assumed.vehicles_in_3_plus)
    classes = apportion(households, shares)

    top = classes[..., 3]
    beyond_three = apportion(np.rint(top.sum(axis=1) * (assumed.vehicles_in_3_plus - 3)), top.astype(float))
    vehicles = classes @ np.arange(4) + beyond_three
    return {
        "population": people,
        "cars": apportion(cars, by_adults * census_rate),
        "households": households,
        **{name: classes[..., index] for index, name in enumerate(HOUSEHOLD_CLASSES)},
        "household_vehicles": vehicles,
    }


def _ageing(regional: Regional, parts: pd.DataFrame, national: pd.DataFrame) -> Floats:
    """Years x parts: the share of each part's people who are adults, as a ratio to that share in the base year."""
    shares = dict.fromkeys(parts["district_code"], national["adult_share"].to_numpy())
    if regional.district_adult_shares:
        points: dict[str, list[tuple[int, float]]] = {}
        for row in regional.district_adult_shares.rows:
            points.setdefault(row.district_code, []).append((row.year, row.adult_share))
        shares |= {code: np.interp(national.index, *np.transpose(sorted(known))) for code, known in points.items()}
    by_part = np.column_stack([shares[code] for code in parts["district_code"]])
    index: Floats = by_part / by_part[0]
    return index


def _memberships(regional: Regional, parts: pd.DataFrame) -> dict[str, Membership]:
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
