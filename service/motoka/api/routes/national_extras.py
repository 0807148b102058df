"""What is served beside the agreed national forecast: other vehicles, other models, and the evidence."""

from fastapi import APIRouter, Response

from motoka.api.access import READERS
from motoka.api.described import forecast_responses
from motoka.api.selection import Selection, SelectionDep
from motoka.errors import InvalidInputError
from motoka.forecast.national_rows import ComparisonRow, FitRow, ParameterRow, ScoreRow, VehicleClassRow

router = APIRouter(prefix="/v1", dependencies=[READERS])


@router.get("/forecasts/vehicle-classes", tags=["Forecasts"], responses=forecast_responses(VehicleClassRow))
async def vehicle_classes(selection: SelectionDep) -> Response:
    """The agreed forecast's cars, and motorcycles from the set's diffusion model."""
    return await selection.respond(await selection.table("vehicle_classes"), "vehicle-classes")


@router.get("/forecasts/national-models", tags=["Forecasts"], responses=forecast_responses(ComparisonRow))
async def national_models(selection: SelectionDep) -> Response:
    """Cars per head from the agreed model, beside the set's cross-check models and others' forecasts."""
    return await selection.respond(await selection.table("national_models"), "national-models")


@router.get("/evidence/parameters", tags=["Evidence"], responses=forecast_responses(ParameterRow))
async def evidence_parameters(selection: SelectionDep) -> Response:
    """Each parameter of the national and diffusion models, and where it came from."""
    return await _whole(selection, "parameters", "parameters")


@router.get("/evidence/fit", tags=["Evidence"], responses=forecast_responses(FitRow))
async def evidence_fit(selection: SelectionDep) -> Response:
    """The agreed model against the history, year by year."""
    return await _whole(selection, "model_fit", "fit")


@router.get("/evidence/backtest", tags=["Evidence"], responses=forecast_responses(ScoreRow))
async def evidence_backtest(selection: SelectionDep) -> Response:
    """The league table of the agreed and cross-check models: over all horizons, best first, and then by horizon."""
    return await _whole(selection, "backtest", "backtest")


async def _whole(selection: Selection, table: str, name: str) -> Response:
    if selection.years is not None:
        raise InvalidInputError("This table is about the past, so forecast years cannot select from it.", field="years")
    return await selection.respond(await selection.table(table), name)
