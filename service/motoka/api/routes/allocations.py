"""Spreading control totals over zones."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Query, Request, Response
from pydantic import BaseModel, Field

from motoka.analysis.allocation.request import AllocationRequest, Scale
from motoka.analysis.allocation.result import AllocatedCategory, AllocatedZone, Diagnostics
from motoka.api.access import TOKEN_HOLDERS
from motoka.api.allocating import allocate_upload
from motoka.api.allocation_answer import MEDIA_TYPES, Served, allocation_response
from motoka.api.bodies import FileBody
from motoka.api.described import FILE, WARNINGS_HEADER, Responses
from motoka.api.negotiation import choose_format
from motoka.api.selection import ScenariosQuery
from motoka.api.services import CatalogueDep, ServicesDep
from motoka.assumptions.parts.allocation import Method
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.common.years import YEARS_HELP
from motoka.errors import Finding
from motoka.files.allocations import ALLOCATION_FILES
from motoka.files.upload import Upload

router = APIRouter(prefix="/v1", tags=["Zones"], dependencies=[TOKEN_HOLDERS])

EXAMPLE = {
    "totals": {"households_0": 20, "households_1": 100, "households_2": 120, "households_3_plus": 60},
    "zones": [
        {"zone": "A1", "households": 180}
        | {"base_households_0": 20, "base_households_1": 70, "base_households_2": 50, "base_households_3_plus": 10},
        {"zone": "A2", "households": 120},
    ],
}
Total = Annotated[int | None, Query(description="With the other three classes, in place of `model` and `year`.")]


class AllocationRun(BaseModel):
    """One year of one scenario."""

    year: int
    scenario: str
    diagnostics: Diagnostics


class AllocationAnswer(BaseModel):
    """The first seven fields are null where no set was used, and `year` is null where there are several."""

    set: str | None
    version: int | None
    content_hash: str | None
    published_at: str | None
    scenario: str | None
    model: str | None
    year: int | None
    rows: list[AllocatedZone] = Field(
        description="The zones as sent, with any columns kept. With several runs, each has `year` and `scenario`."
    )
    categories: list[AllocatedCategory] | None = Field(description="Where categories were sent.")
    diagnostics: Diagnostics = Field(description="Of the first run, if there are several.")
    warnings: list[Finding] = Field(description="What was left out or estimated, and figures that look like slips.")
    runs: list[AllocationRun] | None = Field(None, description="Only where there are several years or scenarios.")


RESPONSES: Responses = {
    200: {
        "description": "Whole households, exact on both margins.",
        "model": AllocationAnswer,
        "content": {file.media_type.partition(";")[0]: FILE for file in ALLOCATION_FILES.values()},
        "headers": WARNINGS_HEADER,
    }
}


async def _options(
    model: Annotated[str | None, Query(description="The model area whose control totals are spread.")] = None,
    year: Annotated[int | None, Query(description="The forecast year.")] = None,
    years: Annotated[str | None, Query(max_length=1000, description=f"In place of `year`. {YEARS_HELP}")] = None,
    set_name: Annotated[str | None, Query(alias="set", description="The assumption set. Default: nz.")] = None,
    version: Annotated[int | None, Query(description="Default: the current one.")] = None,
    as_of: Annotated[str | None, Query(description="In place of `version`: the one that was current then.")] = None,
    scenario: ScenariosQuery = None,
    households_0: Total = None,
    households_1: Total = None,
    households_2: Total = None,
    households_3_plus: Total = None,
    method: Annotated[Method | None, Query(description="Default: the set's, or else tilt.")] = None,
    scale: Annotated[Scale | None, Query(description="The side to scale if zones and totals disagree.")] = None,
    vehicles_in_3_plus: Annotated[float | None, Query(description="Mean vehicles in a 3+ household.")] = None,
) -> dict[str, Any]:
    """The request's fields that can come in the query string. They are validated with the body."""
    classes = zip(HOUSEHOLD_CLASSES, (households_0, households_1, households_2, households_3_plus), strict=True)
    return {
        "totals": {name: count for name, count in classes if count is not None} or None,
        "model": model,
        "year": year,
        "years": years,
        "set": set_name,
        "version": version,
        "as_of": as_of,
        "scenario": scenario,
        "method": method,
        "scale": scale,
        "vehicles_in_3_plus": vehicles_in_3_plus,
    }


@router.post("/allocations", responses=RESPONSES)
async def allocate(
    request: Request,
    services: ServicesDep,
    catalogue: CatalogueDep,
    upload: Annotated[Upload, Depends(FileBody(AllocationRequest, EXAMPLE))],
    options: Annotated[dict[str, Any], Depends(_options)],
    by: Annotated[Literal["category"] | None, Query(description="In a file, a row for each zone's category.")] = None,
    format: Annotated[
        Literal["json", "csv", "xlsx", "populationsim", "dbf", "visum", "emme"] | None,
        Query(description="Default: by Accept, or JSON."),
    ] = None,
) -> Response:
    """Spread households by number of vehicles over zones.

    Send JSON, or the zones as a file with the options in the query string. A workbook can have a sheet called
    `categories`. Nothing is stored, but using a published version leaves a pull receipt.
    """
    chosen = choose_format(request, format, MEDIA_TYPES)

    def work() -> tuple[Served, bytes]:
        served = allocate_upload(services.version_store, catalogue, upload, options)
        return served, served.content(chosen, by_category=by is not None)

    served, content = await services.jobs.run(work)
    return await allocation_response(request, catalogue, served, chosen, content)
