"""The method for areas, run from each earlier census to the base year's, beside two simpler ones.

Everything here is as the censuses counted it, without the forecast's rescaling to the official estimates.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np
import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.area_ownership import SIZE_COLUMNS
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES, Regional
from motoka.common.caching import once_each
from motoka.forecast.area_vehicles import vehicle_trend
from motoka.forecast.areas import class_slopes, scaled_shares
from motoka.forecast.census_start import census_start
from motoka.forecast.demography import Demography, part_adult_shares, whole_adults
from motoka.forecast.memberships import holdings, memberships
from motoka.models.annual import Series
from motoka.models.arrays import Floats
from motoka.models.class_curves import conditional_logits, vehicles_by_class
from motoka.models.households.areas import shifted_to
from motoka.models.households.logit import LEVELS
from motoka.models.rounding import apportion

Method = Literal["household_model", "scaled_nation", "rate_per_head"]
Given = Literal["forecast_inputs", "vehicles_per_household"]

# The census's random rounding swamps a smaller area, such as the Chatham Islands.
FEWEST_PEOPLE = 1000


@dataclass(frozen=True)
class HindcastRun:
    """One method's result for the areas of one level, beside the base year's census. Classes are areas x classes."""

    given: Given
    level: str
    from_year: int
    method: Method
    classes: Floats
    vehicles: Floats
    census_classes: Floats
    census_vehicles: Floats


@dataclass(frozen=True)
class _Censuses:
    """An earlier census and the base year's. Arrays are those two years x parts."""

    years: "pd.Index[int]"
    people: Floats
    adult_shares: Floats
    households: Floats
    shares: Floats
    """With a last axis of classes."""


@once_each
def hindcast_runs(document: SetDocument) -> list[HindcastRun]:
    """Every method from every earlier census. Empty unless the set has those and a household model."""
    regional = document.regional
    if regional is None or document.area_ownership is None:
        return []
    return [run for year in regional.earlier_census_years() for run in _from_census(document, regional, year)]


def _from_census(document: SetDocument, regional: Regional, year: int) -> Iterator[HindcastRun]:
    in_top_class, parts = regional.households.vehicles_in_3_plus, regional.parts()
    counted, censuses = vehicles_by_class(in_top_class), _censuses(document, regional, year)
    true_classes = censuses.households[..., np.newaxis] * censuses.shares
    vehicles = true_classes @ counted
    vehicle_index = vehicles.sum(axis=1) / vehicles[0].sum()

    # What a forecast is given: each part's people and ages, and the nation's households, their types and vehicles.
    demography, national = _inputs(document, parts, censuses)
    start, weights = census_start(document, year, censuses.shares[0]), demography.household_weights
    households = weights * (censuses.households.sum(axis=1) / weights.sum(axis=1))[:, np.newaxis]
    shares: dict[Method, Floats] = {
        "household_model": vehicle_trend(document, start, demography, national, vehicle_index).shares,
        "scaled_nation": scaled_shares(regional.households, censuses.shares[0], households, vehicle_index),
    }
    classes = {method: households[1, :, np.newaxis] * each[1] for method, each in shares.items()}
    totals = {method: each @ counted for method, each in classes.items()}
    # A rate per head says nothing of classes, so they keep the earlier census's shares.
    growth = censuses.people[1] / censuses.people[0]
    held = true_classes[0] * growth[:, np.newaxis]
    classes["rate_per_head"] = held * households[1].sum() / held.sum()
    totals["rate_per_head"] = held @ counted * vehicles[1].sum() / (held @ counted).sum()

    slopes = {"household_model": np.ones(len(LEVELS)), "scaled_nation": class_slopes(regional.households)}
    for level, areas in memberships(regional, parts).items():
        holds = holdings(areas)
        if not len(holds := holds[holds @ censuses.people[1] >= FEWEST_PEOPLE]):
            continue
        census = (holds @ true_classes[1], holds @ vehicles[1])
        for method in classes:
            yield HindcastRun(
                "forecast_inputs", level, year, method, holds @ classes[method], holds @ totals[method], *census
            )
        for method in shares:
            true_households = census[0].sum(axis=1)
            logits = conditional_logits(holds @ classes[method])
            moved = shifted_to(logits, census[1], true_households, in_top_class, slopes[method])
            at_true_rate = moved * true_households[:, np.newaxis]
            yield HindcastRun("vehicles_per_household", level, year, method, at_true_rate, census[1], *census)


def _censuses(document: SetDocument, regional: Regional, year: int) -> _Censuses:
    assert regional.earlier_censuses is not None
    parts, earlier = regional.parts(), regional.earlier_censuses.frame()
    first, last = (
        rows.set_index("district_code").loc[parts["district_code"]]
        for rows in (earlier[earlier["year"] == year], regional.census.frame())
    )
    base_year = document.linked_history().loc[[document.base_year]]
    adult_shares = np.vstack([first["adult_share"], part_adult_shares(regional, parts, base_year)])
    people, households = (
        np.array([first[name], last[name]]) * parts["population_share"].to_numpy()
        for name in ("population", "households")
    )
    stated = np.array([rows[list(HOUSEHOLD_CLASSES)] for rows in (first, last)], dtype=float)
    shares = stated / stated.sum(axis=-1, keepdims=True)
    return _Censuses(pd.Index([year, document.base_year]), people, adult_shares, households, shares)


def _inputs(document: SetDocument, parts: pd.DataFrame, censuses: _Censuses) -> tuple[Demography, pd.DataFrame]:
    """The demography and the national figures that a forecast made at the earlier census would have needed."""
    assert document.area_ownership is not None
    history, levels = document.linked_history().loc[censuses.years], document.national.saturation
    people = apportion(np.rint(censuses.people.sum(axis=1)), censuses.people)
    adults = censuses.people * censuses.adult_shares
    weights = censuses.households[0] * adults / adults[0]
    sizes = document.area_ownership.district_households.frame().groupby("year")[list(SIZE_COLUMNS)].sum()
    alone = np.interp(censuses.years, sizes.index, sizes["size_1"] / sizes.sum(axis=1))
    demography = Demography(
        parts,
        censuses.years,
        people,
        whole_adults(people, censuses.adult_shares, history["adult_share"].to_numpy()),
        apportion(np.rint(censuses.households.sum(axis=1)), weights),
        weights,
        pd.DataFrame({"one_person_households": alone}, censuses.years),
    )
    return demography, history.assign(
        cars=history["cars_per_capita"] * people.sum(axis=1),
        saturation=levels.rule.applied_to(Series.from_frame(history)).saturation,
        saturation_upper=(levels.upper_cars_per_adult or np.nan) * levels.definition_factor * history["adult_share"],
    )
