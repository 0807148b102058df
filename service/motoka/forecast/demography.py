"""The people, adults and households of every part of a district, before anything is said about their vehicles."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import driver_values
from motoka.assumptions.parts.regional import HOUSEHOLD_TYPES, Households, Regional
from motoka.forecast.population import part_populations
from motoka.models.arrays import Counts, Floats
from motoka.models.interpolation import geometric_path
from motoka.models.rounding import apportion


@dataclass(frozen=True)
class Demography:
    """Arrays are years x parts, from the base year to the horizon. Each year's counts sum to the nation's."""

    parts: pd.DataFrame
    """The district_code, region_code and population_share of each part."""
    years: "pd.Index[int]"
    people: Counts
    adults: Counts
    households: Counts
    household_weights: Floats
    """What the nation's households were shared by. Unlike the counts, these carry no rounding."""
    household_types: pd.DataFrame | None
    """By year, each type's share of the nation's households. None if the set has no household projections."""


def part_demography(document: SetDocument, scenario: str, national: pd.DataFrame) -> Demography:
    """One scenario's demography, from the nation's population and adult_share by year."""
    regional, population = document.regional, document.population
    assert regional is not None
    assert population is not None
    parts, years = regional.parts(), national.index
    variant = document.scenarios[scenario].population_variant
    people = part_populations(regional, population, variant, parts, national["population"])
    adult_shares = part_adult_shares(regional, parts, national)

    # The census counts about 4% fewer people than the official estimates, so only its households per person are used.
    census = regional.census.frame().set_index("district_code").loc[parts["district_code"]]
    weights = people * (census["households"] / census["population"]).to_numpy() * (adult_shares / adult_shares[0])
    totals = _national_households(regional.households, years, people.sum(axis=1), weights[0].sum())
    return Demography(
        parts,
        years,
        people,
        whole_adults(people, adult_shares, national["adult_share"].to_numpy()),
        apportion(np.maximum(np.rint(totals), 1), weights),
        weights,
        _household_types(regional.households, years),
    )


def whole_adults(people: Counts, local_shares: Floats, national_shares: Floats) -> Counts:
    """Years x parts: the nation's people aged 15+, split by each part's people and its own share of that age."""
    return apportion(np.rint(people.sum(axis=1) * national_shares), people * local_shares)


def part_adult_shares(regional: Regional, parts: pd.DataFrame, national: pd.DataFrame) -> Floats:
    """Years x parts. A district that has no shares of its own takes the nation's."""
    shares = dict.fromkeys(parts["district_code"], national["adult_share"].to_numpy())
    if regional.district_adult_shares:
        points: dict[str, list[tuple[int, float]]] = {}
        for row in regional.district_adult_shares.rows:
            points.setdefault(row.district_code, []).append((row.year, row.adult_share))
        shares |= {code: np.interp(national.index, *np.transpose(sorted(known))) for code, known in points.items()}
    return np.column_stack([shares[code] for code in parts["district_code"]])


def _national_households(assumed: Households, years: "pd.Index[int]", people: Counts, from_census: float) -> Floats:
    """The base year's households, grown with the population and divided by the change in their size."""
    base, size_index = from_census, np.ones(len(years))
    if assumed.household_projections:
        sizes = geometric_path({r.year: r.population / r.households for r in assumed.household_projections.rows}, years)
        base, size_index = people[0] / sizes[0], sizes / sizes[0]
    if assumed.size_growth_pct is not None:
        size_index = np.cumprod([1.0, *(1 + driver_values(assumed.size_growth_pct, years[1:]) / 100)])
    households: Floats = base * people / people[0] / size_index
    return households


def _household_types(assumed: Households, years: "pd.Index[int]") -> pd.DataFrame | None:
    """The shares are held once the projection ends."""
    if assumed.household_projections is None:
        return None
    counts = assumed.household_projections.frame().set_index("year").sort_index()[list(HOUSEHOLD_TYPES)]
    shares = counts.div(counts.sum(axis=1), axis=0)
    return pd.DataFrame({name: np.interp(years, shares.index, shares[name]) for name in HOUSEHOLD_TYPES}, years)
