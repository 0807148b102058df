"""Seeding zones from a set's household model, in the stages of RR394 7.3.1.1."""

from collections.abc import Iterator
from typing import Any, Literal

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from motoka.analysis.allocation.problem import Problem, Seed
from motoka.analysis.allocation.zone_table import ZoneTable
from motoka.assumptions.parts.household_model import HouseholdModelPart
from motoka.common.limits import MAX_ZONE_SAMPLE_PAIRS
from motoka.errors import InvalidInputError
from motoka.forecast.drivers import scenario_drivers
from motoka.forecast.licences import with_licences
from motoka.models.arrays import Floats
from motoka.models.class_curves import vehicles_by_class
from motoka.models.households.enumeration import Enumeration, reweight
from motoka.models.zones.zone_data import known_log, relative_to_area

LARGEST_LOG_INCOME_RATIO = 3.0
LARGEST_LOG_INFLATION = 30.0
MISSED_TARGET = 0.02
# As a multiple of the typical zone. New Zealand's densest is about twenty times as dense.
DENSEST = 30.0
# Each sample column that a zone can set the mean of, and the zone's column for it.
TARGETS = {"persons": "household_size", "adults": "adults", "workers": "workers"}
LEVERS = ("pt_access", "car_access")
# Each sample column that moves with one of the scenario's national drivers.
DRIVEN_BY = {
    "income": "gdp_per_capita",
    "purchase_cost": "car_price_index",
    "use_cost": "fuel_price_index",
    "licences_per_adult": "licences_per_adult",
}
When = Literal["base", "future"]


def household_model_seed(problem: Problem) -> Seed:
    """From a survey's model if the set has one, or else from the model fitted to its census."""
    model, growth = _model_and_growth(problem)
    zones, base_households = problem.zones, problem.zones.base_households
    base, _ = _enumerate(model, problem, "base", {})
    constants = base.census_constants(zones.base)
    # A zone with no census of its own takes the area's mean constants.
    for level in constants.T:
        known = ~np.isnan(level)
        level[~known] = np.average(level[known], weights=base_households[known]) if known.any() else 0.0
    unmatched = np.abs(base.shares(constants) - zones.base_shares()).max(axis=1) > MISSED_TARGET
    del base

    future, missed = _enumerate(model, problem, "future", growth)
    unshifted = zones.households @ future.shares(constants) @ vehicles_by_class(problem.vehicles_in_3_plus)
    shift = future.control_shift(constants, zones.households, problem.classes)

    notes = [f"The household model was estimated on: {model.estimated_on}", *_idle_inputs(model, problem.table, growth)]
    if (unmatched := unmatched & (base_households > 0)).any():
        notes.append(f"The model's saturation is below the base-year shares of {problem.table.naming(unmatched)}.")
    if missed.any():
        notes.append(f"No mix of the sample has the size, adults and workers of {problem.table.naming(missed)}.")
    return Seed(future.shares(constants + shift), notes, round(float(unshifted / max(zones.households.sum(), 1)), 6))


def _model_and_growth(problem: Problem) -> tuple[HouseholdModelPart, dict[str, float]]:
    """The model, and what the scenario multiplies each driven column by between the base and forecast years."""
    assert problem.source is not None
    document = problem.source.document
    fitted = document.area_ownership
    if (model := document.household_model or (fitted.household_model() if fitted else None)) is None:
        raise InvalidInputError("This set has no household model. Choose another method or set.", field="method")
    if len(problem.table) * len(model.household_sample.rows) > MAX_ZONE_SAMPLE_PAIRS:
        most = MAX_ZONE_SAMPLE_PAIRS // len(model.household_sample.rows)
        raise InvalidInputError(f"With this set's sample the household model takes up to {most} zones.", field="zones")
    drivers = with_licences(document, scenario_drivers(document, problem.source.scenario))
    if problem.year not in drivers.index:
        message = f"The household model needs a year from {document.base_year} to {document.horizon_year}."
        raise InvalidInputError(message, field="year")
    ratios = drivers.to_dict("index")[problem.year]
    return model, {
        column: float(ratios[driver] / drivers[driver].iloc[0])
        for column, driver in DRIVEN_BY.items()
        if driver in ratios
    }


def _enumerate(
    model: HouseholdModelPart, problem: Problem, when: When, growth: dict[str, float]
) -> tuple[Enumeration, NDArray[np.bool_]]:
    """The sample as it stands in each zone, and the zones whose targets it cannot meet."""
    table, sample = problem.table, model.household_sample.frame()
    types = sample.pop("household_type").to_numpy(object)
    columns = {str(name): sample[name].to_numpy(float) for name in sample.dropna(axis=1)}
    aimed = [name for name in TARGETS if name in columns]
    traits = np.array([columns[name] for name in aimed]).reshape(len(aimed), len(sample)).T
    targets = np.array([_column(table, TARGETS[name], when) for name in aimed]).reshape(len(aimed), len(table)).T
    weights = reweight(columns["weight"], traits, targets)
    missed = (np.abs(weights @ traits - targets) > MISSED_TARGET).any(axis=1)

    households: dict[str, NDArray[Any]] = {**columns, "weight": weights, "household_type": types}
    households["area_type"] = _area_types(model, table, when)[:, np.newaxis]
    for lever in columns.keys() & LEVERS:
        given = _column(table, lever, when)[:, np.newaxis]
        households[lever] = np.where(np.isnan(given), columns[lever], given)
    if "density" in model.variables:
        households["density"] = _densities(
            table, when, float(np.average(columns["density"], weights=columns["weight"]))
        )
    if "income" in columns:
        counts = problem.zones.base_households if when == "base" else problem.zones.households
        households["income"] = _factored_incomes(columns, weights, _column(table, "income", when), counts)
    households |= {name: households[name] * factor for name, factor in growth.items() if name in households}
    return Enumeration.of(model.levels(), households, model.income_form), missed


def _column(table: ZoneTable, name: str, when: When) -> Floats:
    """A figure given for only one of the two years holds in both. An income is first moved as other zones' did."""
    base, future = table.column(f"base_{name}"), table.column(name)
    if name not in ("workers", *LEVERS):
        base, future = np.where(base > 0, base, np.nan), np.where(future > 0, future, np.nan)
    own, other = (base, future) if when == "base" else (future, base)
    if name == "income":
        both = ~np.isnan(own + other)
        moved = np.log(np.median(own[both])) - np.log(np.median(other[both])) if both.any() else 0.0
        other = other * np.exp(np.clip(moved, -LARGEST_LOG_INFLATION, LARGEST_LOG_INFLATION))
    return np.where(np.isnan(own), other, own)


def _densities(table: ZoneTable, when: When, typical: float) -> Floats:
    """Zones x 1. A zone's density may be in any unit, so the base year's median zone is taken to be typical."""
    base, given = _column(table, "density", "base"), _column(table, "density", when)
    if np.isnan(base).all():
        return np.full((len(table), 1), typical)
    return typical * np.clip(np.nan_to_num(given / np.nanmedian(base), nan=1.0), 0, DENSEST)[:, np.newaxis]


def _factored_incomes(sample: dict[str, Floats], weights: Floats, incomes: Floats, households: Floats) -> Floats:
    """Scale the sample's incomes in each zone, so that its mean is to the whole sample's as the zone is to its area."""
    relative = np.clip(
        relative_to_area(known_log(incomes), households), -LARGEST_LOG_INCOME_RATIO, LARGEST_LOG_INCOME_RATIO
    )
    wanted = np.average(sample["income"], weights=sample["weight"]) * np.exp(relative)
    factor = np.where(np.isnan(incomes), 1.0, wanted / np.maximum(weights @ sample["income"], 1.0))
    return np.outer(factor, sample["income"])


def _area_types(model: HouseholdModelPart, table: ZoneTable, when: When) -> NDArray[Any]:
    names = ("base_area_type", "area_type") if when == "base" else ("area_type", "base_area_type")
    pairs = zip(*map(table.values, names), strict=True)
    types = np.array([own or other or model.default_area_type for own, other in pairs], dtype=object)
    if model.area_types and (unknown := ~pd.Series(types).isin(model.area_types).to_numpy()).any():
        message = f"The household model does not know the area type of {table.naming(unknown)}."
        raise InvalidInputError(message, field="zones", choices=model.area_types)
    return types


def _idle_inputs(model: HouseholdModelPart, table: ZoneTable, growth: dict[str, float]) -> Iterator[str]:
    used = model.variables | ({"area_type"} if model.area_types else set())
    for lever in (*LEVERS, "area_type"):
        if lever not in used and any(value is not None for value in table.values(lever)):
            yield f"The model has no term in {lever}, so that column has no effect."
    if "licences_per_adult" in used - growth.keys():
        yield "The set does not forecast licences, so licences per adult stay as they are."
