"""Calibrations of the diffusion models of cars and motorcycles."""

from functools import partial
from typing import Any

import pandas as pd

from motoka.analysis.calibration import annual
from motoka.analysis.calibration.interface import Adoption, Calibrator
from motoka.analysis.calibration.result import CalibrationResult, Estimate, Records
from motoka.common.schema import quantity
from motoka.common.tabular import Cell
from motoka.models.diffusion.curves import CLASSES, MODELS, DiffusionModel, observed
from motoka.models.diffusion.estimation import CONSTANT_GRID, DiffusionFit, fit_diffusion, holdout_error_pct

LABELS = ("cars", "motorcycles")


class DiffusionCalibration(annual.ProjectionRequest):
    """Fit a diffusion model of cars and motorcycles per head."""

    holdout_years: int = quantity("The last years, to predict from a fit without them.", "years", (1, 30), default=3)


def _run(model: DiffusionModel, request: DiffusionCalibration) -> CalibrationResult:
    series = request.series()
    fit = fit_diffusion(model, series)
    errors, holdout = fit.system.std_errors(), holdout_error_pct(fit, request.holdout_years)
    diagnostics: dict[str, Cell] = annual.span(fit.history) | {"observations": len(fit.system.equations[0].target)}
    for position, (label, equation) in enumerate(zip(LABELS, fit.system.equations, strict=True)):
        diagnostics |= annual.goodness(equation, f"{label}_")
        diagnostics[f"{label}_holdout_error_pct"] = None if holdout is None else float(holdout[position])
    ends = (CONSTANT_GRID[0], CONSTANT_GRID[-1])
    constants = {name: fit.estimates[name] for name in model.constants}
    return CalibrationResult(
        parameters={
            name: Estimate(estimate=value, std_error=errors.get(name)) for name, value in fit.estimates.items()
        },
        diagnostics=diagnostics,
        warnings=[
            *annual.wrong_signs(fit.estimates, model.parameters),
            *(annual.at_bound(name, value) for name, value in constants.items() if value in ends),
            *(["Too few years remain to measure a hold-out error."] if holdout is None else []),
            *annual.data_warnings(series, fit.history),
            *request.future_warnings(fit.history, model.columns[len(CLASSES) :]),
        ],
        residuals=_residuals(fit),
        projection=_projection(fit, request),
    )


def _residuals(fit: DiffusionFit) -> Records:
    classes = zip(LABELS, observed(fit.history), fit.model.fitted(fit.estimates, fit.history), strict=True)
    tables = [
        pd.DataFrame({"vehicle_class": label, "year": fit.history.year, "observed": seen, "fitted": fitted})
        for label, seen, fitted in classes
    ]
    return annual.records(pd.concat(tables).assign(residual=lambda table: table["observed"] - table["fitted"]))


def _projection(fit: DiffusionFit, request: DiffusionCalibration) -> Records:
    if not request.future:
        return []
    future = request.future_series(fit.history, fit.model.columns[len(CLASSES) :])
    rates = dict(zip(CLASSES, fit.model.project(fit.estimates, future), strict=True))
    return request.asked_for(pd.DataFrame({"year": future.year} | rates))


def _adopt(model: DiffusionModel, data: dict[str, Any], adoption: Adoption) -> None:
    data["vehicle_classes"] = {"model": annual.fitted_model(adoption, model.parameters)}


CALIBRATORS: tuple[Calibrator[Any], ...] = tuple(
    Calibrator(
        name,
        model.description,
        DiffusionCalibration,
        "history",
        partial(_run, model),
        annual.history_of,
        partial(_adopt, model),
    )
    for name, model in MODELS.items()
)
