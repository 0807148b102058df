"""Score each method of allocation on census zones, and refit two: `python -m benchmarks.accuracy.zone_accuracy FOLDER`.

FOLDER holds the Stats NZ census tables that census_zones.py names.
"""

import sys
from dataclasses import astuple, replace
from pathlib import Path
from typing import get_args

import numpy as np
import pandas as pd
from scipy.optimize import least_squares

from benchmarks.accuracy.census_zones import (
    ATTRIBUTES,
    CLASSES,
    SCORED_HOUSEHOLDS,
    SIZES,
    VEHICLES,
    Case,
    at_two_dates,
    city_cases,
    district_cases,
    recent_zones,
)
from motoka.analysis.allocation.problem import SetScenario
from motoka.analysis.allocation.request import parse_request
from motoka.analysis.allocation.run import allocate
from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.parts.allocation import Method
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.models.arrays import Floats
from motoka.models.zones import blend, tilt

# The zone tables have no ages, so `ctm` is given this guess: the first two people are adults, and half of any others.
ADULTS_BY_SIZE = np.minimum(blend.PEOPLE_BY_SIZE, 2) + np.maximum(blend.PEOPLE_BY_SIZE - 2, 0) / 2


def allocated_errors(folder: Path, city: str, method: str, source: SetScenario | None = None) -> tuple[float, float]:
    """The % error in vehicles per household, and the mean miss of a class's share in points, from 2013 to 2023.

    It is run as a user would run it, whole numbers included, on zones of 100 or more households in both years.
    """
    table = recent_zones(folder)
    table = table[(table.model_area == city) & (table[CLASSES].sum(axis=1) >= SCORED_HOUSEHOLDS)]
    base, future = at_two_dates(table, 2013, 2023)
    observed, given = future[CLASSES].to_numpy(int), [*ATTRIBUTES, *SIZES]
    base = base[[*CLASSES, *given]].set_axis([*HOUSEHOLD_CLASSES, *given], axis=1).add_prefix("base_")
    zones = base.join(future[given]).assign(zone=base.index, households=observed.sum(axis=1))
    if method == "ctm":
        zones["adults"] = future[SIZES] @ ADULTS_BY_SIZE / future[SIZES].sum(axis=1)
    body = {
        "zones": [row.dropna().to_dict() for _, row in zones.iterrows()],
        "totals": dict(zip(HOUSEHOLD_CLASSES, observed.sum(axis=0).tolist(), strict=True)),
        "method": method,
    } | ({"year": 2023} if method == "household_model" else {})
    rows = pd.DataFrame(allocate(parse_request(body), source=source).zones.records())
    misses = (rows[list(HOUSEHOLD_CLASSES)].to_numpy() - observed) / observed.sum(axis=1, keepdims=True)
    mean = np.mean(observed @ VEHICLES / observed.sum(axis=1))
    return float(100 * np.sqrt(np.mean((misses @ VEHICLES) ** 2)) / mean), float(100 * np.abs(misses).mean())


def blended(case: Case, values: Floats | None = None) -> Floats:
    """With these coefficients, or else those that are shipped."""
    coefficients = blend.CENSUS_FIT if values is None else blend.BlendCoefficients(*values)
    return blend.blended_shares(case.zones, case.vehicles_per_household, coefficients)


def fit_blend(cases: list[Case]) -> Floats:
    """Robust least squares on vehicles and, more lightly, on each class.

    A case weighs as the square root of its zones, so that Auckland does not decide alone. One with personal income
    weighs less, and is used only for a city that has no household incomes.
    """
    recent = {case.city for case in cases if not case.personal_income}
    used = [case for case in cases if not (case.personal_income and case.city in recent)]

    def residuals(values: Floats) -> Floats:
        parts = []
        for case in used:
            misses = case.misses(blended(case, values)) / len(case.observed) ** 0.25 / (1 + case.personal_income)
            parts += [misses @ VEHICLES / case.vehicles_per_household, 0.4 * misses.ravel()]
        return np.concatenate(parts)

    bounds = [-9] * 7 + [0, 0, 0], [9] * 7 + [1, 1, 20]
    return least_squares(
        residuals, np.full(10, 0.1), bounds=bounds, loss="soft_l1", f_scale=0.01, diff_step=1e-3, max_nfev=15
    ).x


def tilted(case: Case, values: Floats) -> Floats:
    """Personal income, which only the older table has, gets a coefficient of its own: the last."""
    coefficients = tilt.TiltCoefficients(*values[:-1])
    return tilt.tilted_shares(
        case.zones, replace(coefficients, income=values[-1]) if case.personal_income else coefficients
    )


def fit_tilt(cases: list[Case]) -> Floats:
    """Robust least squares on vehicles."""

    def residuals(values: Floats) -> Floats:
        return np.concatenate([case.errors(tilted(case, values)) / len(case.observed) ** 0.25 for case in cases])

    start, lowest = [0.1, 0.1, 0.1, 0.1, 30, 0.1], [-5, -5, -5, -5, 0, -5]
    return least_squares(residuals, start, bounds=(lowest, np.inf), loss="soft_l1", f_scale=0.02, diff_step=1e-3).x


def main(folder: Path) -> None:
    """Print the tables in docs/methods/zones.md, and the fitted coefficients beside those shipped."""
    source = SetScenario(load_bundled("nz"), "medium")
    for method in get_args(Method):
        errors = (allocated_errors(folder, city, method, source) for city in ("ART", "TTM"))
        print(method, *(f"{vehicles:.2f} ({classes:.2f})" for vehicles, classes in errors))
    cases = city_cases(folder)
    held_out = {
        city: fit_blend([case for case in cases if case.city != city]) for city in {case.city for case in cases}
    }
    scores = pd.DataFrame(
        {
            "area": case.city,
            "period": case.period,
            "income": "personal" if case.personal_income else "household",
            "furness": case.error_pct(case.zones.base_shares()),
            "tilt": case.error_pct(tilt.tilted_shares(case.zones)),
            "blend": case.error_pct(blended(case)),
            "held_out": case.error_pct(blended(case, held_out.get(case.city))),
            "no_sizes": case.error_pct(blended(case.without("sizes"))),
            "classes_only": case.error_pct(blended(case.without("sizes", *ATTRIBUTES))),
        }
        for case in (*cases, *district_cases(folder))
    )
    print(scores.round(2).to_string(index=False), scores.mean(numeric_only=True).round(2).to_string(), sep="\n\n")
    for name, fitted, shipped in (
        ("blend", fit_blend(cases), blend.CENSUS_FIT),
        ("tilt", fit_tilt(cases), tilt.CENSUS_FIT),
    ):
        print(f"{name}: fitted {fitted.round(2).tolist()}, shipped {astuple(shipped)}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
