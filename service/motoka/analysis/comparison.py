"""How the figures of two documents differ, and why."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from pydantic import BaseModel, Field

from motoka.analysis.attribution import Endpoint, effects
from motoka.analysis.figures import MEASURES, figures_of
from motoka.assumptions.causes import CAUSES
from motoka.assumptions.diff import InputChange, changed_inputs
from motoka.assumptions.document import SetDocument
from motoka.assumptions.series import SeriesChange, changed_series
from motoka.common.tabular import DECIMALS, Cell, Tabular, columns_of
from motoka.common.years import spans
from motoka.forecast.engine import ENGINE_VERSION

__all__ = ["MEASURES", "ChangeRow", "Comparison", "Side", "compare"]

MAX_INPUTS_LISTED = 5000
MOST_NAMED = 15
SMALL_AREAS = ("regions", "districts")
"""The tables whose changes are given only when they are asked for."""

Number = int | float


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
    due_to_area_levers: Number = Field(description="A scenario's levers on density, income and public transport.")


class AddedRow(BaseModel):
    area_code: str
    area_name: str
    year: int
    measure: str
    after: Number


@dataclass(frozen=True)
class Side:
    document: SetDocument
    scenario: str
    tables: Mapping[str, Tabular]
    engine_version: str = ENGINE_VERSION


@dataclass(frozen=True, eq=False)
class Comparison:
    from_scenario: str
    scenario: str
    inputs: list[InputChange]
    inputs_changed: int
    series: list[SeriesChange]
    added: Tabular
    """`AddedRow`s: the figures of areas that only the later side has."""
    notes: list[str]
    """What only one side has, and which changes of input belong to no named cause."""
    area_aliases: Mapping[str, str]
    figures: pd.DataFrame
    """Every figure that both sides have, with each cause's effect. Kept as rows, they would fill the memory."""
    base_year: int
    """Earlier censuses are compared too, but are given only when they are asked for."""

    @cached_property
    def changes(self) -> Tabular:
        """`ChangeRow`s of the nation and the model areas."""
        return self.changes_in({})

    @property
    def area_changes(self) -> Tabular:
        """`ChangeRow`s of every region and district. `changes_in` is quicker for a few."""
        return self.changes_in({"table": SMALL_AREAS})

    @property
    def areas(self) -> dict[str, str]:
        """The name of every area that both sides have, by its code."""
        first = self.figures.drop_duplicates("area_code")
        return dict(zip(first["area_code"], first["area_name"], strict=True))

    def changes_in(self, wanted: Mapping[str, Collection[Cell]]) -> Tabular:
        """`ChangeRow`s chosen by area_code, year, measure or table. By default, the nation's and the model areas'."""
        chosen = [self.figures[name].isin(list(values)) for name, values in wanted.items()]
        if "year" not in wanted:
            chosen.append(self.figures["year"] >= self.base_year)
        if not wanted.keys() & {"area_code", "table"}:
            chosen.append(~self.figures["table"].isin(SMALL_AREAS))
        return _change_rows(self.figures[np.logical_and.reduce(chosen)])


def compare(before: Side, after: Side) -> Comparison:
    """`before` and `after` are the figures as served. Only the split of their difference is computed afresh."""
    inputs = list(changed_inputs(before.document, after.document))
    old, new = figures_of(before.tables), figures_of(after.tables)
    both = new.assign(before=old["value"], **dict.fromkeys(CAUSES, 0.0)).dropna(subset="before")
    notes = list(_one_sided(before, after, old, new))
    if (moved := both["value"] != both["before"]).any():
        ends = _endpoint(before, both.loc[moved, "before"]), _endpoint(after, both.loc[moved, "value"])
        both.loc[moved, list(CAUSES)], others = effects(*ends, both.index[moved])
        if others:
            notes.append(f"'Other' takes in the changes to {_listed(others)}.")
    added = new[~new.index.isin(_areas(old), level="area_code")].reset_index()
    added = added[added["year"] >= after.document.base_year]
    added_rows: list[list[Cell]] = [
        [code, name, year, measure, int(value) if whole else value]
        for code, name, year, measure, value, whole in _columns(
            added, *list(AddedRow.model_fields)[:-1], "value", "whole"
        )
    ]
    return Comparison(
        before.scenario,
        after.scenario,
        inputs[:MAX_INPUTS_LISTED],
        len(inputs),
        changed_series(before.document, after.document, after.scenario),
        Tabular(columns_of(AddedRow), added_rows),
        notes,
        {alias: code for table in after.tables.values() for alias, code in table.area_aliases.items()},
        both.reset_index().astype(dict.fromkeys(("area_code", "area_name", "measure", "table"), "category")),
        max(before.document.base_year, after.document.base_year),
    )


def _endpoint(side: Side, values: "pd.Series[float]") -> Endpoint:
    return Endpoint(
        side.document,
        side.scenario,
        np.asarray(values, dtype=np.float64) if side.engine_version == ENGINE_VERSION else None,
    )


def _areas(figures: pd.DataFrame) -> list[str]:
    return figures.index.unique("area_code").tolist()


def _one_sided(before: Side, after: Side, old: pd.DataFrame, new: pd.DataFrame) -> Iterator[str]:
    def contents(side: Side, figures: pd.DataFrame) -> dict[str, Collection[Cell]]:
        parts = [name.replace("_", " ") for name, value in side.document if isinstance(value, BaseModel)]
        years = figures.index.unique("year").tolist()
        return {"areas": _areas(figures), "years": years, "scenarios": side.document.scenarios, "parts": parts}

    was, now = contents(before, old), contents(after, new)
    for verb, one, other in (("Adds", now, was), ("Drops", was, now)):
        for kind, members in one.items():
            only = [member for member in members if member not in other[kind]]
            if names := spans([int(str(year)) for year in only]) if kind == "years" else list(map(str, only)):
                yield f"{verb} {kind}: {_listed(names)}."


def _listed(names: list[str]) -> str:
    more = f" and {len(names) - MOST_NAMED} more" if len(names) > MOST_NAMED else ""
    return ", ".join(names[:MOST_NAMED]) + more


def _columns(frame: pd.DataFrame, *names: str) -> Iterator[tuple[Any, ...]]:
    return zip(*(frame[name].tolist() for name in names), strict=True)


def _change_rows(figures: pd.DataFrame) -> Tabular:
    """Running totals of the causes are rounded, not the causes, which keeps rounding error out of the remainder."""
    scale = np.where(figures["whole"], 1, 10**DECIMALS)[:, None]
    change = (figures["value"] - figures["before"]).to_numpy()[:, None]
    running = np.rint(scale * np.hstack([figures[list(CAUSES)].to_numpy().cumsum(axis=1), change]))
    amounts = np.hstack([figures[["before", "value"]], running[:, -1:] / scale, np.diff(running, prepend=0) / scale])
    rows: list[list[Cell]] = []
    labels = _columns(figures, "whole", "area_code", "area_name", "year", "measure")
    # Adding 0.0 turns -0.0 into 0.0.
    for (whole, *label), numbers in zip(labels, (amounts + 0.0).tolist(), strict=True):
        was, now, difference, *parts, levers, other = map(int, numbers) if whole else numbers
        # A column added since 1.0.0 comes after that release's.
        parts += [other, levers]
        rows.append([*label, was, now, difference, round(100 * difference / was, 4) + 0.0 if was else None, *parts])
    return Tabular(columns_of(ChangeRow), rows)
