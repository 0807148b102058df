"""Estimating the household model from a census table of zones, and summing that table to districts."""

from typing import Any, cast

import numpy as np
import pandas as pd

from motoka.analysis.calibration.households.census_zones import CensusZones, HouseholdMarginsRequest
from motoka.analysis.calibration.interface import Adoption, Calibrator
from motoka.analysis.calibration.result import CalibrationResult, Estimate, Records
from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.common.tabular import Cell
from motoka.errors import InvalidInputError
from motoka.models.arrays import Floats
from motoka.models.class_curves import vehicles_by_class
from motoka.models.households.logit import LEVELS
from motoka.models.households.margin_estimation import PARAMETERS, MarginFit, fit_margins, fit_tie
from motoka.models.households.margins import INCOME_GROUPS, SIZES, as_shares, cell_households, cross_table

# Used only to report vehicles per household. The fit is to the classes.
VEHICLES = vehicles_by_class(3.5)
RESPONSES = ("density_response", "growth_response", "urban_drift", "public_transport_response", "running_cost_response")
OTHER_YEARS = " Other years: "


def _run(request: HouseholdMarginsRequest) -> CalibrationResult:
    zones = CensusZones(request)
    sizes, incomes, density, classes = zones.margins()
    given_tie = request.size_income_tie
    tie, tie_error = fit_tie(as_shares(sizes), incomes) if given_tie is None else (given_tie, np.nan)
    table = cross_table(as_shares(sizes), as_shares(incomes), tie)
    fit = fit_margins(cell_households(table, zones.group_incomes, density), classes)
    if not fit.converged:
        raise InvalidInputError("The fit did not converge. Send more zones, or more varied ones.", field="zones")

    coefficients = _coefficients(fit)
    parameters = {
        f"level_{row['level']}.{row['term']}": Estimate(estimate=row["estimate"], std_error=row["std_error"])
        for row in coefficients
    } | {"size_income_tie": Estimate(estimate=tie, std_error=None if np.isnan(tie_error) else tie_error)}
    at_bounds = [
        f"{name} is at its bound of {value.estimate:.2g}, so it has no standard error."
        for name, value in parameters.items()
        if value.std_error is None and not (name == "size_income_tie" and given_tie is not None)
    ]
    signs = [
        f"level_{row['level']}.density has an unexpected sign."
        for row in coefficients
        if row["term"] == "density" and row["estimate"] > 0
    ]
    households = classes.sum(axis=1)
    observed, fitted = classes @ VEHICLES / households, fit.cell_shares.sum(axis=1) @ VEHICLES
    residuals = pd.DataFrame({"zone": zones.fitted.index, "observed": observed, "fitted": fitted})
    cells = np.tensordot(households, fit.cell_shares, 1).reshape(len(SIZES), len(INCOME_GROUPS), -1)
    return CalibrationResult(
        parameters=parameters,
        diagnostics=_diagnostics(observed, fitted, households) | {"dispersion": fit.dispersion},
        warnings=[*zones.warnings, *at_bounds, *signs],
        residuals=_records(residuals.assign(residual=observed - fitted)),
        tables={
            "by_size": _shares("household_size", SIZES, cells.sum(axis=1)),
            "by_income": _shares("income_group", INCOME_GROUPS, cells.sum(axis=0)),
            "ownership_coefficients": [row for row in coefficients if row["term"] != "zone_size"],
            "income_groups": [
                {"income_group": group, "income": round(income, -2)}
                for group, income in zip(INCOME_GROUPS, zones.group_incomes.tolist(), strict=True)
            ],
            "district_households": _records(zones.district_sums()),
        },
        options={"year": zones.year},
    )


def _coefficients(fit: MarginFit) -> list[dict[str, Any]]:
    return [
        {"level": level, "term": term, "estimate": round(value, 6), "std_error": None if np.isnan(e) else round(e, 6)}
        for level, values, errors in zip(LEVELS, fit.estimates.tolist(), fit.std_errors.tolist(), strict=True)
        for term, value, e in zip(PARAMETERS, values, errors, strict=True)
    ]


def _diagnostics(observed: Floats, fitted: Floats, households: Floats) -> dict[str, Cell]:
    """Of vehicles per household, with each zone weighted by its households."""
    squared_error = float(np.average((observed - fitted) ** 2, weights=households))
    variance = float(np.cov(observed, aweights=households, ddof=0))
    return {
        "observations": len(observed),
        "households": round(households.sum()),
        "r_squared": 1 - squared_error / variance if variance > 1e-12 else None,
        "rmse": squared_error**0.5,
    }


def _shares(name: str, labels: tuple[Cell, ...], classes: Floats) -> Records:
    shares = as_shares(classes)
    frame = pd.DataFrame(shares, columns=[f"{column}_share" for column in HOUSEHOLD_CLASSES])
    frame.insert(0, name, list(labels))
    return _records(frame.assign(vehicles_per_household=shares @ VEHICLES))


def _records(frame: pd.DataFrame) -> Records:
    return cast(Records, frame.round(6).to_dict("records"))


def _adopt(document: dict[str, Any], adoption: Adoption) -> None:
    """Take the coefficients. Take the district sums too if they cover the set, since fifths are of the whole table."""
    result = adoption.result
    if "regional" not in document:
        raise InvalidInputError("This set has no districts for the model to drive.", field="regional")

    def table(rows: Records) -> dict[str, Any]:
        return {"source": adoption.source, "basis": "derived", "rows": rows}

    held = document.get("area_ownership") or _default_responses()
    part: dict[str, Any] = held | {
        "estimated_on": result.options.get("estimated_on") or f"{result.diagnostics['observations']} census zones",
        "ownership_coefficients": table(result.tables["ownership_coefficients"]),
        "size_income_tie": {"strength": result.parameters["size_income_tie"].estimate, "source": adoption.source},
    }
    districts = {row["district_code"] for row in document["regional"]["districts"]["rows"]}
    year = result.options.get("year", document["base_year"])
    sums = [row | {"year": year} for row in result.tables["district_households"] if row["district_code"] in districts]
    if len(sums) == len(districts):
        earlier = held.get("district_households", {"rows": []})
        others = [row for row in earlier["rows"] if row["year"] != year]
        part["income_groups"] = table(result.tables["income_groups"])
        part["district_households"] = table([*others, *sums])
        if others:
            kept = earlier["source"].rpartition(OTHER_YEARS)[2]
            part["district_households"]["source"] = f"{year}: {adoption.source}{OTHER_YEARS}{kept}"
    elif "district_households" not in held:
        message = f"The zones cover {len(sums)} of the set's {len(districts)} districts. Give every district's zones"
        raise InvalidInputError(f"{message}, each with its district_code.", field="area_ownership.district_households")
    document["area_ownership"] = part


def _default_responses() -> dict[str, Any]:
    """What one census cannot estimate, as the bundled set has it, with its sources."""
    bundled = load_bundled("nz").as_data()["area_ownership"]
    return {name: bundled[name] for name in RESPONSES}


HOUSEHOLD_MARGINS = Calibrator(
    name="household_margins",
    description="RR394's three logits by household size, income and density, from a census table of zones.",
    request=HouseholdMarginsRequest,
    table="zones",
    run=_run,
    adopt=_adopt,
)
