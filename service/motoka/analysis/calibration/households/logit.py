"""Estimating the household model on a survey."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from motoka.analysis.calibration.households.survey import HouseholdLogitRequest, Survey
from motoka.analysis.calibration.interface import Adoption, Calibrator
from motoka.analysis.calibration.result import CalibrationResult, Estimate, Records
from motoka.common.tabular import Cell
from motoka.errors import InvalidInputError
from motoka.models.households.estimation import TINY, fit_logit, independent_columns
from motoka.models.households.logit import LEVELS, Households, IncomeForm, Level, Segment, household_shares

HOLDOUT_SEED = 394
FEWEST_ON_EACH_SIDE = 10
CHOICES = {1: "1+", 2: "2+ given 1+", 3: "3+ given 2+"}
EXPECTED_SIGNS = {
    "income": 1,
    "workers": 1,
    "licences_per_adult": 1,
    "purchase_cost": -1,
    "use_cost": -1,
    "pt_access": -1,
}


@dataclass
class _Report:
    parameters: dict[str, Estimate] = field(default_factory=dict)
    coefficients: Records = field(default_factory=list)
    saturations: Records = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def add(self, level: int, name: str, segment: Segment, value: float, std_error: float) -> None:
        key = f"level_{level}.{_name(name, segment)}"
        self.parameters[key] = Estimate(estimate=value, std_error=None if np.isnan(std_error) else std_error)
        row: dict[str, Cell] = {"level": level, **vars(segment)}
        if name == "saturation":
            self.saturations.append(row | {"saturation": value})
            if np.isnan(std_error):
                self.warnings.append(f"{key} is at its bound of {value:g}, so it has no standard error.")
        else:
            self.coefficients.append(row | {"term": name, "estimate": value})
            if not segment.conditions and value * EXPECTED_SIGNS.get(name, 0) < 0:
                self.warnings.append(f"{key} has an unexpected sign.")


def _run(request: HouseholdLogitRequest) -> CalibrationResult:
    survey, report = Survey(request), _Report()
    if survey.absent:
        report.warnings.append(f"The survey has no data for {', '.join(survey.absent)}, so the model leaves those out.")
    if survey.incomplete:
        report.warnings.append(f"{survey.incomplete} households were left out for a blank in a column that is used.")
    count = len(survey.frame)
    held_out = np.random.default_rng(HOLDOUT_SEED).permutation(count) < round(count * request.holdout_pct / 100)
    fitted = survey.frame[~held_out]
    numbers = LEVELS[:2] if request.form == "wtsm" else LEVELS
    levels = [_fit_level(level, survey, fitted, request.income_form, report) for level in numbers]

    weights = fitted["weight"]
    diagnostics: dict[str, Cell] = {
        "observations": len(fitted),
        "effective_observations": round(weights.sum() ** 2 / (weights**2).sum()),
        "reference_household_type": survey.types.get("household_type", [None])[0],
        "reference_area_type": survey.types.get("area_type", [None])[0],
    }
    shares: Records = []
    for prefix, frame in {"": fitted, "holdout_": survey.frame[held_out]}.items():
        if len(frame):
            scores, rows = _score(levels, frame, fitted, request.income_form)
            diagnostics |= {prefix + name: score for name, score in scores.items()}
            shares += [{"rows": prefix.rstrip("_") or "fitted", **row} for row in rows]
    return CalibrationResult(
        parameters=report.parameters,
        diagnostics=diagnostics,
        warnings=report.warnings,
        tables={
            "shares": shares,
            "household_coefficients": report.coefficients,
            "household_saturations": report.saturations,
            "household_sample": survey.sample(),
        },
        options={"saturation_by": survey.saturation_by},
    )


def _fit_level(level: int, survey: Survey, frame: pd.DataFrame, income_form: IncomeForm, report: _Report) -> Level:
    facing = frame[frame["vehicles"] >= level - 1]
    chose = (facing["vehicles"] >= level).to_numpy(bool)
    if min(chose.sum(), (~chose).sum()) < FEWEST_ON_EACH_SIDE:
        raise InvalidInputError(
            f"The choice of {CHOICES[level]} needs at least {FEWEST_ON_EACH_SIDE} households on each side, and has "
            f"{chose.sum()} with and {(~chose).sum()} without.",
            field="households",
        )
    columns, terms = _columns(facing), list(survey.terms(level))
    design = np.column_stack([np.broadcast_to(term.values(columns, income_form), len(facing)) for term in terms])
    kept = independent_columns(design)
    if idle := [_name(term.variable, term.segment) for index, term in enumerate(terms) if index not in kept]:
        report.warnings.append(f"Level {level} leaves out {', '.join(idle)}: no variation apart from the other terms.")

    groups, segments = None, []
    if survey.saturation_types:
        grouped = facing.groupby(survey.saturation_types)
        groups = grouped.ngroup().to_numpy(np.int64)
        keys = grouped.size().index.to_frame().to_numpy()
        segments = [Segment(**dict(zip(survey.saturation_types, key, strict=True))) for key in keys]
    elif survey.saturation_by != "none":
        groups, segments = np.zeros(len(facing), dtype=np.int64), [Segment()]
    fit = fit_logit(design[:, kept], chose, columns["weight"], groups)
    if not fit.converged:
        raise InvalidInputError(
            f"The choice of {CHOICES[level]} did not converge. A term may predict it perfectly: merge rare types, "
            "drop a column, or set saturation_by to none.",
            field="households",
        )
    coefficients = dict(zip((terms[index] for index in kept), fit.coefficients.tolist(), strict=True))
    saturations = dict(zip(segments, fit.saturations.tolist(), strict=True))
    named = [(term.variable, term.segment, value) for term, value in coefficients.items()]
    every = [*named, *(("saturation", segment, value) for segment, value in saturations.items())]
    for (name, segment, value), std_error in zip(every, fit.std_errors.tolist(), strict=True):
        report.add(level, name, segment, value, std_error)
    return Level(coefficients, saturations)


def _score(
    levels: list[Level], frame: pd.DataFrame, fitted: pd.DataFrame, income_form: IncomeForm
) -> tuple[dict[str, float], Records]:
    """Weighted log loss beside that of the fitted rows' shares alone, and the shares by class."""
    top = len(levels)

    def classes(rows: pd.DataFrame) -> tuple[Any, Any]:
        chosen = np.minimum(rows["vehicles"].to_numpy(int), top)
        return chosen, np.bincount(chosen, rows["weight"], top + 1) / rows["weight"].sum()

    (chosen, observed), weights = classes(frame), frame["weight"].to_numpy() / frame["weight"].sum()
    chances = household_shares(levels, _columns(frame), income_form)
    predicted = weights @ chances
    scores = {
        "log_loss": float(-weights @ np.log(np.maximum(chances[np.arange(len(frame)), chosen], TINY))),
        "shares_only_log_loss": float(-observed @ np.log(classes(fitted)[1])),
        "largest_share_error_points": float(100 * np.abs(predicted - observed).max()),
    }
    names = [*map(str, range(top)), f"{top}+"]
    rows = zip(names, observed.tolist(), predicted.tolist(), strict=True)
    return scores, [{"vehicles": name, "observed": seen, "predicted": expected} for name, seen, expected in rows]


def _columns(frame: pd.DataFrame) -> Households:
    return {str(name): frame[name].to_numpy() for name in frame}


def _name(variable: str, segment: Segment) -> str:
    return variable + "".join(f"[{name}={value}]" for name, value in segment.conditions.items())


def _adopt(document: dict[str, Any], adoption: Adoption) -> None:
    result = adoption.result
    if "estimated_on" not in result.options:
        message = "Calibrate again with estimated_on: a set must say whose households its model describes."
        raise InvalidInputError(message, field="estimated_on")
    document["household_model"] = {
        "estimated_on": result.options["estimated_on"],
        "income_form": result.options["income_form"],
        "default_area_type": result.diagnostics["reference_area_type"],
        **{
            name: {"source": adoption.source, "basis": "derived", "rows": rows}
            for name, rows in result.tables.items()
            if name.startswith("household_") and rows
        },
    }


HOUSEHOLD_LOGIT = Calibrator(
    name="household_logit",
    description="RR394's three saturating logits, or ART's or WTSM's form of them, from a weighted household survey.",
    request=HouseholdLogitRequest,
    table="households",
    run=_run,
    adopt=_adopt,
)
