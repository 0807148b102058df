"""How the figures of two documents differ, and why."""

import itertools
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
from pydantic import BaseModel, Field

from motoka.assumptions.causes import CAUSES, blend
from motoka.assumptions.diff import InputChange, changed_inputs
from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.regional import NATION_CODE, NATION_NAME
from motoka.assumptions.validation import parse_document
from motoka.common.tabular import DECIMALS, Cell, Tabular, columns_of
from motoka.errors import InvalidInputError
from motoka.forecast.engine import headline_tables
from motoka.forecast.tables.registry import TABLES
from motoka.models.arrays import Floats
from motoka.models.shapley import shapley_values

MAX_INPUTS_LISTED = 5000
MEASURES = {name: table.compared for name, table in TABLES.items() if table.compared}
"""What is compared, by table."""

Number = int | float
Key = tuple[str, int, str]
"""Area, year and measure."""


class ChangeRow(BaseModel):
    area_code: str
    area_name: str
    year: int
    measure: str = Field(description="A column of the forecasts. For vans and utes, it begins light_commercial_.")
    before: Number
    after: Number
    change: Number
    change_pct: float | None
    due_to_population: Number = Field(description="Estimates, projections and age structure.")
    due_to_gdp: Number
    due_to_prices: Number = Field(description="Car and energy prices, excise and road user charges.")
    due_to_parameters: Number = Field(description="The national model, saturation and other fitted parameters.")
    due_to_other: Number = Field(description="The rest: base year, census, geography, household size, the engine.")


@dataclass(frozen=True)
class Side:
    document: SetDocument
    scenario: str
    tables: Mapping[str, Tabular]


@dataclass(frozen=True)
class Comparison:
    from_scenario: str
    scenario: str
    inputs: list[InputChange]
    inputs_changed: int
    changes: Tabular


def compare(before: Side, after: Side) -> Comparison:
    """`before` and `after` are the figures as served. Only the split of their difference is computed afresh."""
    inputs = list(changed_inputs(before.document, after.document))
    old, new = _figures(before.tables), _figures(after.tables)
    keys = [key for key in new if key in old]
    moved = [key for key in keys if new[key] != old[key]]
    effects = _effects(before, after, moved) if moved else pd.DataFrame(columns=list(CAUSES))
    by_key = dict(zip(moved, effects.to_numpy(), strict=True))
    names = _area_names(after.tables)
    rows: list[list[Cell]] = []
    for key in keys:
        area, year, measure = key
        change = round(new[key] - old[key], DECIMALS)
        change_pct = round(100 * change / old[key], 4) + 0.0 if old[key] else None
        parts = _split(change, by_key.get(key, np.zeros(len(CAUSES))))
        rows.append([area, names.get(area, NATION_NAME), year, measure, old[key], new[key], change, change_pct, *parts])
    return Comparison(
        before.scenario, after.scenario, inputs[:MAX_INPUTS_LISTED], len(inputs), Tabular(columns_of(ChangeRow), rows)
    )


def _figures(tables: Mapping[str, Tabular]) -> dict[Key, Number]:
    return {
        (row.get("area_code", NATION_CODE), row["year"], _measure_name(row, measure)): row[measure]
        for name, measures in MEASURES.items()
        if name in tables
        for row in tables[name].records()
        for measure in measures
        if row.get(measure) is not None
    }


def _measure_name(row: Mapping[str, Cell], measure: str) -> str:
    """A bare name means cars, as it does in the forecasts."""
    segment = row.get("segment", "cars")
    return measure if segment == "cars" else f"{segment}_{measure}"


def _area_names(tables: Mapping[str, Tabular]) -> dict[str, str]:
    rows = tables["model_areas"].records() if "model_areas" in tables else []
    return {row["area_code"]: row["area_name"] for row in rows}


def _effects(before: Side, after: Side, keys: list[Key]) -> pd.DataFrame:
    """A column for each cause. One that cannot be applied to the earlier document gets zeros."""
    old, new = before.document.as_data(), after.document.as_data()
    # Only shared years are compared, and the newer inputs may reach no further.
    old["horizon_year"] = min(old["horizon_year"], new["horizon_year"])
    new["scenarios"] = {before.scenario: new["scenarios"][after.scenario]}

    def outcome(causes: frozenset[str]) -> Floats | None:
        try:
            document = parse_document(blend(old, new, causes, before.scenario))
            figures = _figures(headline_tables(document, before.scenario))
        except InvalidInputError:
            return None
        return np.array([figures.get(key, np.nan) for key in keys], dtype=float)

    changed = [cause for cause in CAUSES if blend(old, new, [cause], before.scenario) != old]
    outcomes = {causes: outcome(causes) for causes in _subsets(changed)}
    # Largest first, down to no causes at all.
    for usable in reversed(_subsets(changed)):
        known = {causes: value for causes in _subsets(sorted(usable)) if (value := outcomes[causes]) is not None}
        if usable and len(known) == 2 ** len(usable):
            return pd.DataFrame(shapley_values(known)).reindex(columns=list(CAUSES)).fillna(0.0)
    return pd.DataFrame(0.0, index=range(len(keys)), columns=list(CAUSES))


def _subsets(causes: list[str]) -> list[frozenset[str]]:
    return [frozenset(each) for size in range(len(causes) + 1) for each in itertools.combinations(causes, size)]


def _split(change: Number, effects: Floats) -> list[Number]:
    """The causes' parts and the remainder. Rounding running totals keeps rounding error out of the remainder."""
    whole = isinstance(change, int)
    scale = 1 if whole else 10**DECIMALS
    running = [0, *(round(float(total) * scale) for total in np.cumsum(effects)), round(change * scale)]
    return [later - earlier if whole else (later - earlier) / scale for earlier, later in itertools.pairwise(running)]
