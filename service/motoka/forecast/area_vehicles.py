"""Each part's vehicles and classes from the set's household model."""

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.area_ownership import AreaOwnership
from motoka.forecast.area_levers import LeverIndices, lever_indices
from motoka.forecast.census_start import CensusStart, base_year_start
from motoka.forecast.demography import Demography
from motoka.models.arrays import Counts, Floats
from motoka.models.class_curves import conditional_logits, vehicles_by_class, whole_vehicles
from motoka.models.households.areas import HouseholdMix, held_to, shares_of, shifted_to, slowed
from motoka.models.households.logit import density_term
from motoka.models.households.margins import enriched, resized
from motoka.models.rounding import apportion


@dataclass(frozen=True)
class Trend:
    """The forecast before any lever, unrounded. Arrays are years x parts."""

    mix: HouseholdMix
    households: Floats
    vehicles: Floats
    ceiling: Floats
    """The most household vehicles that each part may have."""
    shares: Floats
    """With a last axis of classes."""


def vehicle_trend(
    document: SetDocument, census: CensusStart, demography: Demography, national: pd.DataFrame, vehicle_index: Floats
) -> Trend:
    """Move the `census` of the demography's first year on, while the nation's vehicles grow as `vehicle_index` does.

    `national` has each year's cars, adult_share, saturation and saturation_upper.
    """
    given, regional = document.area_ownership, document.regional
    assert given is not None
    assert regional is not None
    weights, base = demography.household_weights, census.mix
    households = weights * (demography.households.sum(axis=1) / weights.sum(axis=1))[:, np.newaxis]
    types = demography.household_types
    alone = None if types is None else _index(types["one_person_households"].to_numpy())
    mix = HouseholdMix(
        resized(base.sizes[0], _index(demography.people) / _index(households), alone, households),
        base.incomes,
        base.density * _index(demography.people) ** given.density_response.share,
    )
    modelled = census.model.logits(mix, census.constants)
    growth = given.growth_response.coefficient * np.log(_index(demography.adults))
    logits = conditional_logits(census.classes) + modelled - modelled[0] + growth[..., np.newaxis]
    urban = density_term(base.density[0]) - np.average(density_term(base.density[0]), weights=households[0])
    logits[..., 0] += given.urban_drift.coefficient * np.outer(demography.years - demography.years[0], urban)

    in_top_class = regional.households.vehicles_in_3_plus

    def vehicles_at(shifts: Floats) -> Floats:
        shifted: Floats = households * (shares_of(logits + shifts[:, None, None]) @ vehicles_by_class(in_top_class))
        return shifted

    start = vehicles_at(np.zeros(len(households)))[0]
    totals = start.sum() * vehicle_index
    per_adult = _highest_level(national) * totals / (national["cars"] * national["adult_share"]).to_numpy()
    ceiling = _ceiling(per_adult, start, demography.adults)
    vehicles = held_to(totals, vehicles_at, start * _index(demography.adults), ceiling)
    shares = shifted_to(logits, vehicles, households, in_top_class)
    return Trend(mix, households, vehicles, ceiling, shares)


def modelled_vehicles(
    document: SetDocument, scenario: str, demography: Demography, national: pd.DataFrame
) -> tuple[tuple[Counts, Counts, Counts], HouseholdMix]:
    """Each part's cars, classes and household vehicles, and the mix of households behind them."""
    given, regional = document.area_ownership, document.regional
    assert given is not None
    assert regional is not None
    in_top_class, totals = regional.households.vehicles_in_3_plus, national["cars"].to_numpy()
    census = base_year_start(document)
    # Household vehicles keep their base-year ratio to registered cars (RR394 table 2.2).
    trend = vehicle_trend(document, census, demography, national, totals / totals[0])
    classes = apportion(demography.households, trend.shares)
    vehicles = whole_vehicles(classes, in_top_class)

    start = apportion(totals[0], trend.vehicles[0]).astype(float)
    # Saturation is set per adult and served per head, and neither may be passed, even by rounding.
    per_head = national["saturation"].to_numpy()
    by_adults = _ceiling(per_head / national["adult_share"].to_numpy(), start, demography.adults)
    ceiling = np.floor(np.minimum(by_adults, _ceiling(per_head, start, demography.people)) + 1e-6)
    in_proportion = trend.vehicles * (totals / trend.vehicles.sum(axis=1))[:, np.newaxis]
    in_proportion[0] = start
    held = held_to(
        totals.astype(float),
        lambda shifts: in_proportion * np.exp(shifts)[:, np.newaxis],
        start * _index(demography.adults),
        ceiling,
    )
    cars = apportion(totals, held)

    if (levers := lever_indices(document, scenario, demography)) is None:
        return (cars, classes, vehicles), trend.mix
    # Only the parts that a lever reaches are rounded afresh, so that every other keeps its figures exactly.
    mix, shares, change = _levered(given, census, trend, levers, in_top_class)
    moved = levers.acting
    classes = np.where(moved[..., np.newaxis], apportion(demography.households, shares), classes)
    vehicles = np.where(moved, whole_vehicles(classes * moved[..., np.newaxis], in_top_class), vehicles)
    cars = np.rint(slowed(cars * change, cars.astype(float), np.maximum(ceiling, cars))).astype(np.int64)
    return (cars, classes, vehicles), mix


def _levered(
    given: AreaOwnership, census: CensusStart, trend: Trend, levers: LeverIndices, in_top_class: float
) -> tuple[HouseholdMix, Floats, Floats]:
    """The mix and the class shares under the levers, and household vehicles as a ratio to the trend's."""
    model, denser = census.model, trend.mix.density * levers.density**given.density_response.share
    effect = model.logits(replace(trend.mix, density=denser, income_index=levers.income), census.constants)
    logits = conditional_logits(trend.shares) + effect - model.logits(trend.mix, census.constants)
    wanted = trend.households * (shares_of(logits) @ vehicles_by_class(in_top_class))
    wanted *= levers.public_transport**given.public_transport_response.elasticity
    vehicles = slowed(wanted, trend.vehicles, np.maximum(trend.ceiling, trend.vehicles))
    richer = enriched(trend.mix.incomes, given.group_incomes, levers.income)
    incomes = np.where((levers.income != 1)[..., np.newaxis], richer, trend.mix.incomes)
    change = np.divide(vehicles, trend.vehicles, out=np.ones_like(vehicles), where=levers.acting & (trend.vehicles > 0))
    return (
        HouseholdMix(trend.mix.sizes, incomes, denser),
        shifted_to(logits, vehicles, trend.households, in_top_class),
        change,
    )


def _highest_level(national: pd.DataFrame) -> Floats:
    """By year: the cars per head that household vehicles slow towards, which is the highest plausible saturation.

    The agreed level is too low for them. The census counts vans and utes, which it leaves out, and many rural districts
    rose past it between 2013 and 2023. A scenario that raises saturation keeps the same margin above it.
    """
    agreed = national["saturation"].to_numpy()
    upper = np.fmax(national["saturation_upper"].to_numpy(), agreed)
    highest: Floats = np.maximum(upper, agreed * upper[0] / agreed[0])
    return highest


def _ceiling(level: Floats, start: Floats, people: Counts) -> Floats:
    """Years x parts: the year's `level` for each of the `people`, or a part's own first rate if that is higher."""
    most: Floats = np.maximum(level[:, np.newaxis], start / np.maximum(people[0], 1)) * np.maximum(people, 1)
    return most


def _index(values: Floats | Counts) -> Floats:
    """Each year over the first. A part with nobody in it stays at 1."""
    index: Floats = np.divide(values, values[0], out=np.ones(values.shape), where=(values > 0) & (values[0] > 0))
    return index
