"""Calibrating RR394's household car-use regression, and adopting its income and company-car effects."""

import math
from typing import Any

import pandas as pd

from motoka.analysis.calibration.car_use_request import CarUseRequest, CarUseYear
from motoka.analysis.calibration.interface import Adoption, Calibrator
from motoka.analysis.calibration.result import CalibrationResult, Estimate, Records
from motoka.analysis.calibration.spelling import spelled_alike
from motoka.common.limits import MAX_CAR_USE_CATEGORIES
from motoka.errors import InvalidInputError
from motoka.models.travel.car_use import COMPANY_CAR, CarUseFit, CarUseProjection, car_observations, fit_car_use

DUMMIES = {
    "workers": "employed",
    "near_bus": "near_bus",
    "near_rail": "near_rail",
    "disabled": "disabled",
    "student": "student",
}
CATEGORIES = ("household_type", "area_type")
LEAST_HOUSEHOLDS = 30
LEAST_IN_GROUP = 3
FEW_IN_GROUP = 30
LEAST_INCOME_SPREAD = 1.01
# A larger effect on log distance comes only from columns that nearly repeat each other.
LARGEST_EFFECT = 20


def run(request: CarUseRequest) -> CalibrationResult:
    households = _usable(request)
    dummies = _dummies(households)
    cars = car_observations(households.drop(columns=list(DUMMIES)).join(dummies))
    wanted = [COMPANY_CAR, *dummies.columns] if cars[COMPANY_CAR].any() else list(dummies.columns)
    _check_groups(cars, len(wanted))
    fit = fit_car_use(cars, wanted)
    if max(pd.concat([fit.groups, fit.effects])["estimate"].abs()) > LARGEST_EFFECT:
        raise InvalidInputError("These records are too few or too alike to separate the effects.", field="households")

    parameters = _parameters(fit)
    ratio = parameters["company_car_ratio"].estimate if "company_car_ratio" in parameters else 1.0
    projection = CarUseProjection(households, fit.groups["estimate"], ratio)
    groups = fit.groups.rename(columns={"estimate": "income_elasticity"}).reset_index()
    return CalibrationResult(
        parameters=parameters,
        diagnostics={
            "observations": len(cars),
            "households": len(households),
            "households_left_out": len(request.households) - len(households),
            "multi_car_share": projection.multi_car_share(),
            "r_squared": fit.r_squared,
        },
        warnings=_warnings(fit, wanted, dummies),
        projection=_projected(projection, request.future or []),
        tables={
            "income_elasticities": [{str(key): cell for key, cell in row.items()} for row in groups.to_dict("records")]
        },
    )


def _usable(request: CarUseRequest) -> pd.DataFrame:
    records = pd.DataFrame([vars(record) for record in request.households])
    records = records.astype({"first_car_km": float, "other_cars_km": float, "weight": float, "first_car_company": int})
    records = records.assign(**{name: spelled_alike(records[name]) for name in CATEGORIES})
    records.loc[records["cars"] == 1, "other_cars_km"] = 0.0
    households = records[
        (records["cars"] > 0)
        & records["first_car_km"].between(1, request.max_km_per_car)
        & (records["other_cars_km"] <= request.max_km_per_car * (records["cars"] - 1))
    ]
    if len(households) < LEAST_HOUSEHOLDS:
        message = (
            f"Give {LEAST_HOUSEHOLDS} or more households with a car and its distance; these have {len(households)}."
        )
        raise InvalidInputError(message, field="households")
    for name in CATEGORIES:
        if (count := households[name].nunique()) > MAX_CAR_USE_CATEGORIES:
            message = f"{name} has {count} values. Group them into at most {MAX_CAR_USE_CATEGORIES}."
            raise InvalidInputError(message, field="households")
    for name in (*DUMMIES, *CATEGORIES, "weight"):
        if 0 < (missing := households[name].isna()).sum() < len(households):
            message = "This is given for other households. Give it for all of them, or for none."
            raise InvalidInputError(message, field=f"households.{missing.idxmax()}.{name}")
    return households.fillna({"household_type": "all", "weight": 1.0})


def _dummies(households: pd.DataFrame) -> pd.DataFrame:
    """Area types are compared with the most common one."""
    given = {label: households[name] > 0 for name, label in DUMMIES.items() if households[name].notna().all()}
    areas = households["area_type"].value_counts().sort_index().sort_values(ascending=False, kind="stable").index
    given |= {f"area_type:{area}": households["area_type"] == area for area in areas[1:]}
    return pd.DataFrame(given, index=households.index)


def _check_groups(cars: pd.DataFrame, dummies: int) -> None:
    groups = cars.groupby(["household_type", "car"])["income"]
    for (household_type, car), incomes in groups:
        if len(incomes) < LEAST_IN_GROUP or incomes.max() < LEAST_INCOME_SPREAD * incomes.min():
            message = f"Too few records, or only one income, for {car} cars in household type '{household_type}'."
            raise InvalidInputError(f"{message} Merge it with another type.", field="households")
    if len(cars) <= 2 * groups.ngroups + dummies:
        raise InvalidInputError("There are more effects to estimate than records.", field="households")
    if cars["km"].max() < 1.001 * cars["km"].min():
        raise InvalidInputError("Every car has the same distance, so there is nothing to explain.", field="households")


def _parameters(fit: CarUseFit) -> dict[str, Estimate]:
    parameters = {"income_elasticity": Estimate(estimate=fit.income_elasticity, std_error=fit.income_std_error)}
    for name, estimate, error in fit.effects.itertuples():
        if name == COMPANY_CAR:
            parameters["company_car_ratio"] = Estimate(
                estimate=math.exp(estimate), std_error=math.exp(estimate) * error
            )
        else:
            parameters[name] = Estimate(estimate=estimate, std_error=error)
    return parameters


def _warnings(fit: CarUseFit, wanted: list[str], dummies: pd.DataFrame) -> list[str]:
    warnings = [
        f"{name} is left out: it does not vary, or repeats other columns."
        for name in wanted
        if name not in fit.effects.index
    ]
    warnings += [
        f"Only {count} households give the effect of {name}."
        for name, count in dummies.sum().items()
        if 0 < count < FEW_IN_GROUP and name in fit.effects.index
    ]
    thin = fit.groups.reset_index().query("observations < @FEW_IN_GROUP")
    for household_type, car, count in thin[["household_type", "car", "observations"]].itertuples(index=False):
        warnings.append(f"Only {count} records give the elasticity of {car} cars in household type '{household_type}'.")
    if fit.income_elasticity < 0:
        warnings.append("income_elasticity is negative, which is not the usual sign.")
    return warnings


def _projected(projection: CarUseProjection, future: list[CarUseYear]) -> Records:
    records: Records = []
    for position, row in enumerate(future):
        shift = 0.0 if row.multi_car_share is None else projection.shift_for(row.multi_car_share)
        if shift is None:
            message = "No mix of these households has this share: each type needs both one-car and multi-car records."
            raise InvalidInputError(message, field=f"future.{position}.multi_car_share")
        unadjusted, adjusted = projection.km_per_household(row.income_index, shift)
        records.append(
            {"year": row.year, "km_per_household": adjusted, "company_car_adjustment": adjusted / unadjusted}
        )
    return records


def adopt(data: dict[str, Any], adoption: Adoption) -> None:
    if "travel" not in data:
        raise InvalidInputError("This set has no travel part to take these elasticities.", field="travel")
    parameters, source = adoption.result.parameters, adoption.source
    data["travel"]["income_response"] = {"elasticity": parameters["income_elasticity"].estimate, "source": source}
    if company := parameters.get("company_car_ratio"):
        data["travel"]["business_distance"] = {"ratio": company.estimate, "source": source}


CALIBRATOR = Calibrator(
    name="car_use",
    description="RR394's regression of distance on income by household type, with its company-car adjustment.",
    request=CarUseRequest,
    table="households",
    run=run,
    adopt=adopt,
)
