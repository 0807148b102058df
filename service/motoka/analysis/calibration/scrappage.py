"""Calibrating Whorf's scrappage curve to a year's exits by age, beside a plain Weibull survival curve."""

from collections import Counter
from typing import Any

import numpy as np
from pydantic import Field

from motoka.analysis.calibration.interface import Adoption, Calibrator
from motoka.analysis.calibration.result import CalibrationResult, Estimate, Records
from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.fleet import part
from motoka.assumptions.parts.fleet.tables import ExitsAtAge
from motoka.common.limits import MAX_SERIES_ROWS
from motoka.common.schema import Strict
from motoka.errors import InvalidInputError
from motoka.models.fleet.scrappage_fit import CurveFit, Exits, fit_weibull, fit_whorf

LEAST_AGES = 8
GIVEN = {"damage_rate", "damage_growth_pct", "depreciation_pct"}


class ScrappageRequest(Strict):
    exits: list[ExitsAtAge] = Field(description="One year's exits by age.", min_length=1, max_length=MAX_SERIES_ROWS)
    damage_rate: float = part.damage_rate(default=0.5)
    damage_growth_pct: float = part.damage_growth_pct(default=0.0)
    depreciation_pct: float = part.depreciation_pct(default=15.0)


def run(request: ScrappageRequest) -> CalibrationResult:
    _check(request.exits)
    columns = [(row.age_years, row.origin == "used_import", row.vehicles, row.scrapped) for row in request.exits]
    exits = Exits(*np.array(columns, dtype=float).T)
    given = request.model_dump(include=GIVEN)
    whorf, weibull = fit_whorf(exits, **given), fit_weibull(exits)
    if not whorf.fit.converged:
        raise InvalidInputError(
            "The scrappage curve did not converge. Give exits for a wider range of ages.", field="exits"
        )

    estimates = given | whorf.fit.estimates
    estimates.setdefault("used_import_ratio", 1.0)
    warnings = [f"{name} is at a bound: these exits do not determine it." for name in whorf.fit.at_bound]
    if weibull.fit.sum_of_squares < whorf.fit.sum_of_squares:
        warnings.append("A plain Weibull curve fits these exits better. Try a higher damage_rate.")
    return CalibrationResult(
        parameters={
            name: Estimate(estimate=value, std_error=whorf.fit.std_errors.get(name))
            for name, value in estimates.items()
        },
        diagnostics={"observations": len(request.exits)}
        | _scores(exits, whorf)
        | {f"weibull_{name}": value for name, value in (_scores(exits, weibull) | weibull.fit.estimates).items()},
        warnings=warnings,
        residuals=_residuals(request.exits, whorf, weibull),
    )


def _check(rows: list[ExitsAtAge]) -> None:
    (origin, age), count = Counter((row.origin, row.age_years) for row in rows).most_common(1)[0]
    if count > 1:
        raise InvalidInputError(f"More than one row has origin {origin}, age_years {age}.", field="exits")
    if (ages := len({row.age_years for row in rows if row.scrapped})) < LEAST_AGES:
        raise InvalidInputError(f"Give exits at {LEAST_AGES} or more ages; these have {ages}.", field="exits")


def _scores(exits: Exits, curve: CurveFit) -> dict[str, float]:
    misplaced = np.abs(curve.chances * exits.vehicles - exits.scrapped).sum()
    return {"deviance": curve.fit.sum_of_squares, "absolute_error_pct": float(100 * misplaced / exits.scrapped.sum())}


def _residuals(rows: list[ExitsAtAge], whorf: CurveFit, weibull: CurveFit) -> Records:
    return [
        {
            "origin": row.origin,
            "age_years": row.age_years,
            "observed": row.scrapped / row.vehicles,
            "fitted": fitted,
            "residual": row.scrapped / row.vehicles - fitted,
            "weibull": plain,
        }
        for row, fitted, plain in zip(rows, whorf.chances.tolist(), weibull.chances.tolist(), strict=True)
    ]


def from_set(document: SetDocument) -> dict[str, Any]:
    if document.fleet is None:
        return {}
    fields = document.fleet.scrappage.model_dump(include=GIVEN)
    if observed := document.fleet.observed_exits:
        fields["exits"] = [row.model_dump() for row in observed.rows]
    return fields


def adopt(data: dict[str, Any], adoption: Adoption) -> None:
    if "fleet" not in data:
        raise InvalidInputError("This set has no fleet part to take a scrappage curve.", field="fleet")
    curve = {name: parameter.estimate for name, parameter in adoption.result.parameters.items()}
    data["fleet"]["scrappage"] = curve | {"source": f"{adoption.source} Assumed: {', '.join(sorted(GIVEN))}."}


CALIBRATOR = Calibrator(
    name="scrappage",
    description="Whorf's scrappage curve, from a year's exits by age, with a Weibull curve for comparison.",
    request=ScrappageRequest,
    table="exits",
    run=run,
    from_set=from_set,
    adopt=adopt,
)
