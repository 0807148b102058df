"""The methods that a caller can choose. Each gives every zone's shares by class, before the furness."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from motoka.analysis.allocation.household_seed import household_model_seed
from motoka.analysis.allocation.problem import Problem, Seed
from motoka.analysis.allocation.zone_table import ATTRIBUTES
from motoka.assumptions.parts.allocation import Method
from motoka.errors import InvalidInputError
from motoka.models.arrays import Floats
from motoka.models.zones.availability import Curves, acquired_rates, factored_rates, spare_adults
from motoka.models.zones.blend import blended_shares
from motoka.models.zones.regression import regressed_rates
from motoka.models.zones.tilt import tilted_shares

FEWEST_ZONES_FOR_REGRESSION = 5


def _blend(problem: Problem) -> Seed:
    zones, (used, notes) = problem.zones, _changes_given(problem)
    if zones.sizes is not None:
        if (blank := np.isnan(zones.sizes.future - zones.sizes.base).any(axis=1)).all():
            notes.append("No zone has all five sizes in both years, so their change is not known.")
        else:
            used.append("households by size")
            if (blank := blank & (zones.households > 0)).any():
                notes.append(f"No change in households by size is known for {problem.table.naming(blank)}.")
    summary = (
        f"Each zone was moved by its change in {', '.join(used).replace('_', ' ')}."
        if used
        else "No income, size or density is given for both years."
    )
    return Seed(blended_shares(zones, problem.vehicles / max(zones.households.sum(), 1)), [summary, *notes])


def _tilt(problem: Problem) -> Seed:
    used, notes = _changes_given(problem)
    summary = f"Tilted by {', '.join(used)}." if used else "No change in income, size or density is given to tilt by."
    return Seed(tilted_shares(problem.zones), [summary, *notes])


def _changes_given(problem: Problem) -> tuple[list[str], list[str]]:
    """The attributes that some zone has in both years, and notes on the zones that lack them."""
    notes, used = [], []
    for name in ATTRIBUTES:
        attribute = getattr(problem.zones, name)
        in_base, in_future = attribute.base > 0, attribute.future > 0
        if (in_base & in_future).any():
            used.append(name)
            if (blank := ~(in_base & in_future) & (problem.zones.households > 0)).any():
                notes.append(f"No change in {name} is known for {problem.table.naming(blank)}.")
        elif in_base.any() or in_future.any():
            notes.append(f"No zone has both base_{name} and {name}, so its change is not known.")
    return used, notes


def _furness(problem: Problem) -> Seed:
    return Seed(problem.zones.base_shares())


def _ttm(problem: Problem) -> Seed:
    curves, base = Curves.fit(problem.zones, problem.vehicles_in_3_plus), problem.zones.base_shares()
    return Seed(curves.moved(base, factored_rates(problem.zones, curves.rates(base), problem.vehicles)))


def _ctm(problem: Problem) -> Seed:
    curves = Curves.fit(problem.zones, problem.vehicles_in_3_plus)
    base_rates = curves.rates(problem.zones.base_shares())
    spare = _spare_adults(problem, curves.shares(base_rates))
    return Seed(curves.shares(acquired_rates(problem.zones.households, base_rates, spare, problem.vehicles)))


def _spare_adults(problem: Problem, shares: Floats) -> Floats:
    """Per household, were the forecast year's households to own vehicles at the base year's rates."""
    households = problem.zones.households
    if problem.categories is not None:
        if not problem.categories.has_adults:
            raise InvalidInputError("The ctm method needs the adults in each category.", field="categories")
        fitted = problem.categories.fit(shares * households[:, np.newaxis]).fitted
        in_zone = spare_adults(problem.categories.adults, fitted, problem.vehicles_in_3_plus).sum(axis=1)
        per_household: Floats = in_zone / np.maximum(households, 1)
        return per_household
    adults = problem.table.column("adults")
    known = (adults > 0) & (households > 0)
    if not known.any():
        raise InvalidInputError(
            "The ctm method needs categories, or adults per household for the zones.", field="method"
        )
    adults = np.where(known, adults, np.average(adults[known], weights=households[known]))
    return spare_adults(adults, shares, problem.vehicles_in_3_plus)


def _regression(problem: Problem) -> Seed:
    zones = problem.zones
    has_base = zones.base_households > 0
    known = {name: (getattr(zones, name).base > 0) & (getattr(zones, name).future > 0) for name in ATTRIBUTES}
    if max(int((flags & has_base).sum()) for flags in known.values()) < FEWEST_ZONES_FOR_REGRESSION:
        raise InvalidInputError(
            f"The regression method needs at least {FEWEST_ZONES_FOR_REGRESSION} zones with base households and with "
            "income, household size or density in both years.",
            field="method",
        )
    curves = Curves.fit(zones, problem.vehicles_in_3_plus)
    return Seed(curves.shares(regressed_rates(zones, curves.rates(zones.base_shares()), problem.vehicles)))


SEEDS: dict[Method, Callable[[Problem], Seed]] = {
    "blend": _blend,
    "tilt": _tilt,
    "furness": _furness,
    "ttm": _ttm,
    "ctm": _ctm,
    "regression": _regression,
    "household_model": household_model_seed,
}


def seed_for(method: Method, problem: Problem) -> Seed:
    """The method's seed, guarded against zones where a few base households would stand for many."""
    zones, thin = problem.zones, problem.zones.thin
    if not thin.any():
        return SEEDS[method](problem)
    if method == "furness":
        remedy = "Leave their base blank to start from the area's mix."
    else:
        remedy = "They start from nearer the area's mix."
        # The blend does this itself, and so does the tilt where it is given a change in density.
        flags = thin & np.isnan(zones.density.log_change) if method == "tilt" else thin
        problem = problem if method == "blend" else replace(problem, zones=zones.steadied(flags))
    seed = SEEDS[method](problem)
    note = f"Few base households stand for many in {problem.table.naming(thin)}. {remedy}"
    return replace(seed, notes=[*seed.notes, note])
