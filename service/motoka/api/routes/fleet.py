"""Fleet and travel forecasts."""

from typing import Annotated, Literal, get_args

from fastapi import APIRouter, Query, Response

from motoka.api.access import READERS
from motoka.api.described import forecast_responses
from motoka.api.selection import Selection, SelectionDep
from motoka.assumptions.parts.fleet.tables import Segment
from motoka.errors import InvalidInputError, NotFoundError
from motoka.forecast.fleet.rows import FleetRow, TravelRow, table_name, with_optional_labels

router = APIRouter(prefix="/v1/forecasts", tags=["Forecasts"], dependencies=[READERS])

Breakdown = Literal["segment", "fuel", "origin", "age", "use"]
AreaBreakdown = Literal["region", "model_area"]
AREA_BREAKDOWNS = get_args(AreaBreakdown)
BY = Query(description="Split each year's row. `use` is private and business, where the set has that split.")
SegmentQuery = Annotated[Segment | None, Query(description="Default: cars; with by=segment, every segment.")]


@router.get("/fleet", responses=forecast_responses(with_optional_labels(FleetRow, areas=False)))
async def fleet(
    selection: SelectionDep, by: Annotated[Breakdown | None, BY] = None, segment: SegmentQuery = None
) -> Response:
    """Stock, entries, scrappage and age. The stock of cars is the ownership forecast."""
    return await _respond(selection, "fleet", by, segment)


@router.get("/travel", responses=forecast_responses(with_optional_labels(TravelRow, areas=True)))
async def travel(
    selection: SelectionDep,
    by: Annotated[Literal[Breakdown, AreaBreakdown] | None, BY] = None,
    segment: SegmentQuery = None,
    area: Annotated[str | None, Query(description="With by=region or by=model_area: just this one.")] = None,
) -> Response:
    """Distance, fuel, electricity, emissions, revenue and traffic growth."""
    if by not in AREA_BREAKDOWNS:
        if area is not None:
            raise InvalidInputError("To choose an area, say which kind it is.", field="by", choices=AREA_BREAKDOWNS)
        return await _respond(selection, "travel", by, segment)
    if segment not in (None, "cars"):
        raise InvalidInputError("Travel by area is for cars only.", field="segment", choices=["cars"])
    name = table_name("travel", by)
    return await selection.respond(await selection.table(name, area), name.replace("_", "-"))


async def _respond(selection: Selection, part: str, by: str | None, segment: Segment | None) -> Response:
    name = table_name(part, by or ("segment" if segment else None))
    table = await selection.table(name)
    if "segment" in table.names and (segment or by != "segment"):
        chosen, held = segment or "cars", table.distinct("segment")
        if chosen not in held:
            raise NotFoundError(f"This set has no such figures for {chosen}.", field="segment", choices=held)
        table, name = table.where({"segment": [chosen]}), f"{name}_{chosen}"
    return await selection.respond(table, name.replace("_", "-"))
