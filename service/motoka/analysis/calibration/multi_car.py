"""Calibrating Whorf's logistic trends in households with one, two and three or more cars."""

from collections import Counter
from typing import Any

import numpy as np
from pydantic import Field

from motoka.analysis.calibration.interface import Calibrator
from motoka.analysis.calibration.result import CalibrationResult, Estimate, Records
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.common.limits import MAX_SERIES_ROWS
from motoka.common.schema import Strict, calendar_year, quantity
from motoka.common.tabular import Cell
from motoka.errors import InvalidInputError
from motoka.models.arrays import Floats
from motoka.models.fleet.multi_car import class_shares, fit_trend, trend
from motoka.models.rounding import apportion

LEVELS = ("one_plus", "two_plus", "three_plus")
LEAST_YEARS = 3
FEW_YEARS = 6


def households(description: str) -> Any:
    return quantity(f"{description}, as a count or a share.", "households", (0, 1e10))


def saturation(cars: str) -> Any:
    description = f"Ceiling on the share with {cars} or more. Default: estimated."
    return quantity(description, "fraction", (0.001, 1), default=None)


class ObservedYear(Strict):
    year: int = calendar_year()
    households_0: float = households("Households with no car")
    households_1: float = households("Households with one")
    households_2: float = households("Households with two")
    households_3_plus: float = households("Households with three or more")


class FutureYear(Strict):
    year: int = calendar_year()
    households: int | None = quantity("All households, to give counts.", "households", (0, 1e10), default=None)


class MultiCarRequest(Strict):
    history: list[ObservedYear] = Field(
        description="Households by number of cars.", min_length=LEAST_YEARS, max_length=MAX_SERIES_ROWS
    )
    future: list[FutureYear] | None = Field(None, description="Years to project.", max_length=MAX_SERIES_ROWS)
    one_plus_saturation: float | None = saturation("one")
    two_plus_saturation: float | None = saturation("two")
    three_plus_saturation: float | None = saturation("three")
    vehicles_in_3_plus: float = quantity("Mean cars in a 3+ household.", "cars/household", (3, 6), default=3.5)


def run(request: MultiCarRequest) -> CalibrationResult:
    history = sorted(request.history, key=lambda row: row.year)
    origin, observed = history[0].year, _at_least(history)
    elapsed = np.array([row.year - origin for row in history], dtype=float)
    parameters: dict[str, Estimate] = {}
    warnings = [f"{len(history)} years say little about saturation."] if len(history) < FEW_YEARS else []
    curves = []
    for level, shares in zip(LEVELS, observed.T, strict=True):
        held = getattr(request, f"{level}_saturation")
        fit = fit_trend(elapsed, shares, held)
        if not fit.converged:
            raise InvalidInputError(f"The {level} trend did not converge. Set {level}_saturation.", field="history")
        curves.append({"saturation": held} | fit.estimates)
        for name, value in curves[-1].items():
            parameters[f"{level}_{name}"] = Estimate(estimate=value, std_error=fit.std_errors.get(name))
        warnings += [f"{level}_{name} is at a bound: these years do not determine it." for name in fit.at_bound]
        if fit.estimates["rate"] < 0:
            warnings.append(f"The {level} share is falling, so its trend heads for zero.")

    def trends(years: list[int]) -> Floats:
        return np.column_stack([trend(np.array(years, dtype=float) - origin, **curve) for curve in curves])

    fitted, future = trends([row.year for row in history]), request.future or []
    ahead = class_shares(trends([row.year for row in future]))
    return CalibrationResult(
        parameters=parameters,
        diagnostics={
            "observations": len(history),
            "origin_year": origin,
            "rmse_share": float(np.sqrt(np.mean((fitted - observed) ** 2))),
        },
        warnings=warnings,
        residuals=_residuals(history, observed, fitted),
        projection=[
            _projected(row, shares, request.vehicles_in_3_plus) for row, shares in zip(future, ahead, strict=True)
        ],
    )


def _at_least(history: list[ObservedYear]) -> Floats:
    year, count = Counter(row.year for row in history).most_common(1)[0]
    if count > 1:
        raise InvalidInputError(f"More than one row has year {year}.", field="history")
    counts = np.array([[getattr(row, name) for name in HOUSEHOLD_CLASSES] for row in history])
    if empty := [row.year for row, total in zip(history, counts.sum(axis=1), strict=True) if total == 0]:
        raise InvalidInputError(f"There are no households in {empty[0]}.", field="history")
    shares: Floats = 1 - np.cumsum(counts / counts.sum(axis=1, keepdims=True), axis=1)[:, :-1]
    return shares


def _residuals(history: list[ObservedYear], observed: Floats, fitted: Floats) -> Records:
    return [
        {"year": row.year, "level": level, "observed": seen, "fitted": modelled, "residual": seen - modelled}
        for row, seen_shares, fitted_shares in zip(history, observed.tolist(), fitted.tolist(), strict=True)
        for level, seen, modelled in zip(LEVELS, seen_shares, fitted_shares, strict=True)
    ]


def _projected(row: FutureYear, shares: Floats, vehicles_in_3_plus: float) -> dict[str, Cell]:
    record: dict[str, Cell] = {"year": row.year}
    record |= {f"{name}_share": share + 0.0 for name, share in zip(HOUSEHOLD_CLASSES, shares.tolist(), strict=True)}
    record["vehicles_per_household"] = float(shares @ [0, 1, 2, vehicles_in_3_plus])
    counts = [None] * len(shares) if row.households is None else apportion(row.households, shares).tolist()
    return record | dict(zip(HOUSEHOLD_CLASSES, counts, strict=True))


CALIBRATOR = Calibrator(
    name="multi_car_trends",
    description="Whorf's logistic trends in the shares of households with one, two and three or more cars.",
    request=MultiCarRequest,
    table="history",
    run=run,
)
