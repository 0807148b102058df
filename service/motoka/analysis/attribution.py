"""Splitting the change between two forecasts among its causes."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from motoka.analysis.figures import figures_of
from motoka.assumptions.causes import CAUSES, Data, blend
from motoka.assumptions.document import SetDocument
from motoka.assumptions.validation import parse_document
from motoka.errors import InvalidInputError
from motoka.forecast.engine import headline_tables
from motoka.models.arrays import Floats
from motoka.models.shapley import shapley_values

WORDING = ("title", "description", "reason", "source")
"""Fields that no figure depends on."""
EXTENT = ("horizon_year", "default_scenario", "edition", "tolerances")
"""Fields that do not move the figures that both sides have."""


@dataclass(frozen=True)
class Endpoint:
    document: SetDocument
    scenario: str
    values: Floats | None
    """Its figures, if they are what this engine would compute, which saves computing them again."""


def effects(before: Endpoint, after: Endpoint, keys: pd.Index) -> tuple[Floats, list[str]]:
    """Each cause's effect on each of the figures in `keys`, and the changed inputs that no cause accounts for.

    A cause gets zeros if it cannot be applied to the earlier document without changes that belong to no cause.
    """
    old, new = before.document.as_data(), after.document.as_data()
    known = [(_numbers(old), before.values)]
    if before.scenario == after.scenario:
        known.append((_numbers(new), after.values))
    # Only shared years are compared, and the newer inputs may reach no further.
    old["horizon_year"] = min(old["horizon_year"], new["horizon_year"])
    new["scenarios"] = {before.scenario: new["scenarios"][after.scenario]}

    def outcome(causes: frozenset[str]) -> Floats | None:
        blended = blend(old, new, causes, before.scenario)
        numbers = _numbers(blended)
        found = next((values for data, values in known if values is not None and data == numbers), None)
        return _computed(blended, before.scenario, keys) if found is None else found

    def left_over(causes: frozenset[str]) -> list[str]:
        blended = blend(old, new, causes, before.scenario)
        blended["scenarios"] = {before.scenario: blended["scenarios"][before.scenario]}
        return list(_differing(_numbers(blended), _numbers(new)))

    unchanged = _numbers(old)
    changed = [cause for cause in CAUSES if _numbers(blend(old, new, [cause], before.scenario)) != unchanged]
    outcomes = {causes: outcome(causes) for causes in _subsets(changed)} if changed else {}
    # Largest first, down to a single cause.
    for usable in reversed(_subsets(changed)[1:]):
        needed = {causes: value for causes in _subsets(sorted(usable)) if (value := outcomes[causes]) is not None}
        if len(needed) == 2 ** len(usable):
            parts = pd.DataFrame(shapley_values(needed)).reindex(columns=list(CAUSES)).fillna(0.0)
            return parts.to_numpy(), left_over(usable)
    return np.zeros((len(keys), len(CAUSES))), left_over(frozenset())


def _computed(data: Data, scenario: str, keys: pd.Index) -> Floats | None:
    try:
        tables = headline_tables(parse_document(data), scenario)
    except InvalidInputError:
        return None
    return figures_of(tables)["value"].reindex(keys).to_numpy(dtype=float)


def _numbers(data: Any) -> Any:
    """A document's data without its wording. Tables' rows are shared, not copied."""
    if not isinstance(data, dict):
        return data
    return {key: _numbers(value) for key, value in data.items() if not (key in WORDING and isinstance(value, str))}


def _differing(before: Data, after: Data, path: tuple[str, ...] = ()) -> Iterator[str]:
    """The sections, tables and values that differ, named no deeper than one scenario's fields."""
    for key in after | before:
        was, now = before.get(key), after.get(key)
        if was != now and key not in EXTENT:
            if isinstance(was, dict) and isinstance(now, dict) and "rows" not in now and path in ((), ("scenarios",)):
                yield from _differing(was, now, (*path, key))
            else:
                yield ".".join((*path, key))


def _subsets(causes: list[str]) -> list[frozenset[str]]:
    return [frozenset(each) for size in range(len(causes) + 1) for each in itertools.combinations(causes, size)]
