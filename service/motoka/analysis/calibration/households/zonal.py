"""Deutschman's regression of vehicles per household on zones' income, density and household size."""

from collections import Counter
from typing import cast

import numpy as np
import pandas as pd
from pydantic import Field

from motoka.analysis.allocation.request import ZoneRow
from motoka.analysis.calibration.interface import Calibrator
from motoka.analysis.calibration.result import CalibrationResult, Estimate, Records
from motoka.common.limits import MAX_ZONAL_REGRESSION_ROWS
from motoka.common.schema import Strict, calendar_year, quantity
from motoka.common.tabular import Cell
from motoka.errors import InvalidInputError
from motoka.models.zones.regression import Regression, fit_regression, root_mean_square_error, two_date_test

MAX_DATES = 30
VARIABLES = ("income", "density", "household_size")
RATE = "vehicles_per_household"


class ZoneYear(ZoneRow):
    year: int = calendar_year()
    income: float | None = quantity("Household income, in constant prices.", "any currency", (0, 1e9), default=None)
    density: float | None = quantity(
        "Used as given: the share of detached homes, say, or the log of homes per hectare.",
        "any",
        (-1e9, 1e9),
        default=None,
    )
    household_size: float | None = quantity("People per household.", "people/household", (0, 100), default=None)


class ObservedZoneYear(ZoneYear):
    vehicles_per_household: float = quantity("The zone's mean.", "vehicles/household", (0, 20))


class ZonalRegressionRequest(Strict):
    zones: list[ObservedZoneYear] = Field(
        description="Zones at one date or more.", min_length=1, max_length=MAX_ZONAL_REGRESSION_ROWS
    )
    future: list[ZoneYear] | None = Field(
        None, description="Zones to predict.", min_length=1, max_length=MAX_ZONAL_REGRESSION_ROWS
    )


def _run(request: ZonalRegressionRequest) -> CalibrationResult:
    (zone, year), count = Counter((row.zone, row.year) for row in request.zones).most_common(1)[0]
    if count > 1:
        raise InvalidInputError(f"Zone '{zone}' appears {count} times in {year}.", field="zones")
    given = pd.DataFrame([vars(row) for row in request.zones]).dropna(axis=1, how="all")
    names, zones = [name for name in VARIABLES if name in given], given.dropna()
    if not names or zones.empty:
        raise InvalidInputError(
            "Give at least one variable, in the same rows as any others.", field="zones", choices=VARIABLES
        )
    if zones["year"].nunique() > MAX_DATES:
        raise InvalidInputError(f"At most {MAX_DATES} dates are allowed.", field="zones")
    rates = zones[RATE].to_numpy(float)
    fit = fit_regression(zones[names], rates, zones["year"].to_numpy(float))

    labels = [*names, *(f"intercept_{date}" for date in fit.intercepts.index)]
    estimates = zip(labels, [*fit.slopes, *fit.intercepts], fit.std_errors, strict=True)
    parameters = {name: Estimate(estimate=value, std_error=error) for name, value, error in estimates}
    diagnostics: dict[str, Cell] = {
        "observations": len(zones),
        "rmse": root_mean_square_error(rates, fit.fitted),
        "mean_vehicles_per_household": float(rates.mean()),
    }
    warnings = [f"{len(given) - len(zones)} rows with a blank were left out."] if len(zones) < len(given) else []
    tables = {}
    if len(fit.intercepts) > 1:
        parameters["intercept_per_year"] = Estimate(estimate=_drift(fit))
        tables["two_date_test"] = _two_dates(zones, names)
    else:
        warnings.append("With one date the intercept cannot move, which Deutschman found to understate growth.")
    residuals = zones[["zone", "year"]].assign(observed=rates, fitted=fit.fitted, residual=rates - fit.fitted)
    return CalibrationResult(
        parameters=parameters,
        diagnostics=diagnostics,
        warnings=warnings,
        residuals=_records(residuals),
        projection=_projection(fit, request.future) if request.future else [],
        tables=tables,
    )


def _two_dates(zones: pd.DataFrame, names: list[str]) -> Records:
    first, last = (zones[zones["year"] == date] for date in (zones["year"].min(), zones["year"].max()))
    scores = two_date_test(first[names], first[RATE].to_numpy(float), last[names], last[RATE].to_numpy(float))
    mean = last[RATE].mean()
    return _records(scores.assign(rmse_pct=100 * scores["rmse"] / mean if mean > 1e-6 else None))


def _drift(fit: Regression) -> float:
    return float(np.polyfit(fit.intercepts.index, fit.intercepts, 1)[0]) if len(fit.intercepts) > 1 else 0.0


def _projection(fit: Regression, rows: list[ZoneYear]) -> Records:
    """The intercept moves on from the last date at its past rate: Hoch's B + Kt."""
    future = pd.DataFrame([vars(row) for row in rows])
    variables = future[fit.slopes.index].astype(float)
    if (blank := variables.isna().any(axis=1)).any():
        zone = future.loc[blank, "zone"].iloc[0]
        raise InvalidInputError(f"Zone '{zone}' needs all of {', '.join(variables.columns)}.", field="future")
    intercept = fit.intercepts.iloc[-1] + _drift(fit) * (future["year"] - fit.intercepts.index[-1])
    return _records(future[["zone", "year"]].assign(**{RATE: (variables @ fit.slopes + intercept).clip(lower=0)}))


def _records(frame: pd.DataFrame) -> Records:
    return cast(Records, frame.round(6).to_dict("records"))


ZONAL_REGRESSION = Calibrator(
    name="zonal_regression",
    description="Deutschman's zonal regression with a moving intercept, and his two-date test of its variables.",
    request=ZonalRegressionRequest,
    table="zones",
    run=_run,
)
