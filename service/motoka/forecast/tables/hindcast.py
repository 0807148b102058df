"""The evidence for the areas' method: how far it, and two simpler ones, miss the base year's census."""

from typing import Any

import numpy as np
import pandas as pd
from pydantic import BaseModel, Field

from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.common.schema import measure
from motoka.forecast.hindcast import FEWEST_PEOPLE, Given, HindcastRun, Method, hindcast_runs
from motoka.forecast.ownership import Ownership
from motoka.forecast.tables.declaration import ResultTable, Route


def _class_error(which: str) -> Any:
    return measure(f"Mean absolute error in the share of households with {which}.", "percentage points")


class HindcastRow(BaseModel):
    given: Given = Field(
        description="forecast_inputs: only each area's true population and ages, and the true national totals. "
        "vehicles_per_household: each area's true rate as well, which tests the classes alone."
    )
    level: str = Field(description="national, regions, districts or model_areas.")
    from_year: int = Field(description="The census that the run started from.")
    to_year: int = Field(description="The census that it is scored against.")
    method: Method = Field(
        description="household_model: this set's. scaled_nation: release 1.0.0's, in which every area grows alike. "
        "rate_per_head: each area keeps its vehicles per person, scaled to the nation's, and its class shares."
    )
    areas: int = measure(f"Areas scored. One with under {FEWEST_PEOPLE:,} people is left out.", "areas")
    vehicles_error_pct: float | None = measure("Mean absolute error in household vehicles.", "%")
    worst_vehicles_error_pct: float | None = measure("The largest of those errors.", "%")
    households_0_error_points: float = _class_error("no vehicle")
    households_1_error_points: float = _class_error("one")
    households_2_error_points: float = _class_error("two")
    households_3_plus_error_points: float = _class_error("three or more")
    class_error_points: float = measure("The mean of those four.", "percentage points")


def _score(run: HindcastRun) -> dict[str, Any]:
    predicted, observed = (each / each.sum(axis=1, keepdims=True) for each in (run.classes, run.census_classes))
    by_class = 100 * np.abs(predicted - observed).mean(axis=0)
    # A run that is told the vehicles has no error in them to report.
    told = run.given == "vehicles_per_household" or run.level == "national"
    vehicles = np.array([np.nan]) if told else 100 * np.abs(run.vehicles / run.census_vehicles - 1)
    return {
        **{name: getattr(run, name) for name in ("given", "level", "from_year", "method")},
        "areas": len(observed),
        "vehicles_error_pct": vehicles.mean(),
        "worst_vehicles_error_pct": vehicles.max(),
        **{f"{name}_error_points": error for name, error in zip(HOUSEHOLD_CLASSES, by_class, strict=True)},
        "class_error_points": by_class.mean(),
    }


def _scores(ownership: Ownership) -> pd.DataFrame | None:
    if not (runs := hindcast_runs(ownership.document)):
        return None
    scores = pd.DataFrame(map(_score, runs)).assign(to_year=ownership.document.base_year)
    return scores.sort_values(["given", "level", "from_year"], kind="stable")


TABLES = (
    ResultTable(
        "hindcast",
        HindcastRow,
        _scores,
        (
            Route(
                "/v1/evidence/hindcast",
                "evidence_hindcast",
                "The method for areas, run from each earlier census to the base year's, beside two simpler ones.",
            ),
        ),
        is_forecast=False,
    ),
)
