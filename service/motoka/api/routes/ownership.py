"""Ownership forecasts for model areas, the nation, regions and districts."""

from typing import Annotated

from fastapi import APIRouter, Path, Response

from motoka.api.access import READERS
from motoka.api.described import forecast_responses
from motoka.api.selection import SelectionDep
from motoka.forecast.rows import NationalRow, OwnershipRow

router = APIRouter(prefix="/v1", tags=["Forecasts"], dependencies=[READERS])
OWNERSHIP = forecast_responses(OwnershipRow)
EXAMPLE_ROW = {
    "area_code": "ART",
    "area_name": "Auckland Regional Transport model area",
    "year": 2041,
    "population": 2187521,
    "cars": 1499644,
    "cars_per_capita": 0.685545,
    "households": 752049,
    "households_0": 44294,
    "households_1": 221920,
    "households_2": 302800,
    "households_3_plus": 183035,
    "household_vehicles": 1468143,
    "vehicles_per_household": 1.952191,
}
CONTROL_TOTALS = forecast_responses(OwnershipRow, example_row=EXAMPLE_ROW)


@router.get("/control-totals/{model}", responses=CONTROL_TOTALS)
async def control_totals(
    model: Annotated[str, Path(description="The model area, in any letter case.", examples=["ART"])],
    selection: SelectionDep,
) -> Response:
    """Cars, and households by number of vehicles, for one transport model's area."""
    return await selection.respond(await selection.table("model_areas", model, field="model"), "control-totals")


@router.get("/control-totals", responses=CONTROL_TOTALS)
async def all_control_totals(selection: SelectionDep) -> Response:
    """Every model area. They need not cover the nation, and may overlap."""
    return await selection.respond(await selection.table("model_areas"), "control-totals")


@router.get("/forecasts/national", responses=forecast_responses(NationalRow))
async def national(selection: SelectionDep) -> Response:
    """The nation, with saturation and the 5-95% band."""
    return await selection.respond(await selection.table("national"), "national")


@router.get("/forecasts/regions", responses=OWNERSHIP)
async def regions(selection: SelectionDep) -> Response:
    """Every region. Counts sum exactly to the nation's."""
    return await selection.respond(await selection.table("regions"), "regions")


@router.get("/forecasts/regions/{code}", responses=OWNERSHIP)
async def region(
    code: Annotated[str, Path(description="Stats NZ's two-digit code.", examples=["02"])], selection: SelectionDep
) -> Response:
    """One region."""
    return await selection.respond(await selection.table("regions", code, field="code"), "region")


@router.get("/forecasts/districts", responses=OWNERSHIP)
async def districts(selection: SelectionDep) -> Response:
    """Every territorial authority. Counts sum exactly to the nation's."""
    return await selection.respond(await selection.table("districts"), "districts")


@router.get("/forecasts/districts/{code}", responses=OWNERSHIP)
async def district(
    code: Annotated[str, Path(description="Stats NZ's three-digit code.", examples=["060"])], selection: SelectionDep
) -> Response:
    """One territorial authority."""
    return await selection.respond(await selection.table("districts", code, field="code"), "district")
