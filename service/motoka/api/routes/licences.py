"""Licence holding forecasts."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Response

from motoka.api.access import READERS
from motoka.api.described import forecast_responses
from motoka.api.selection import SelectionDep
from motoka.forecast.licences import LicenceAgeRow, LicenceRow

router = APIRouter(prefix="/v1/forecasts", tags=["Forecasts"], dependencies=[READERS])


@router.get("/licences", responses=forecast_responses(LicenceRow, LicenceAgeRow))
async def licences(
    selection: SelectionDep,
    by: Annotated[Literal["age"] | None, Query(description="Split each year by sex and age group.")] = None,
) -> Response:
    """Licence holding, from the cohort model. It is an optional part of a set, and the bundled sets leave it out."""
    name = "licences_by_age" if by else "licences"
    return await selection.respond(await selection.table(name), name.replace("_", "-"))
