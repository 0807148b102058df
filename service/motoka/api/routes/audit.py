"""The audit log, and the receipts of pulls."""

import json
from datetime import datetime
from typing import Annotated, Any

from fastapi import APIRouter, Query, Response
from pydantic import BaseModel, Field

from motoka.api.access import AUDITORS
from motoka.api.described import page_responses
from motoka.api.listing import ListingDep, Rows, TextFilter
from motoka.api.services import ServicesDep
from motoka.common.limits import MAX_VERSION
from motoka.store.audit import Action
from motoka.store.paging import Window, read_page
from motoka.store.tables import audit_events, pulls

router = APIRouter(prefix="/v1/audit", tags=["Audit"], dependencies=[AUDITORS])

SetFilter = Annotated[TextFilter, Query(alias="set", max_length=40, pattern=r"^[^\x00-\x1f]*$")]
VersionFilter = Annotated[int | None, Query(ge=0, le=MAX_VERSION)]


class EventRow(BaseModel):
    id: int
    occurred_at: datetime
    actor: str
    action: str
    set: str | None
    version: int | None
    details: dict[str, Any]
    previous_hash: str
    hash: str = Field(description="Covers this event and, through `previous_hash`, every one before it.")


class PullRow(BaseModel):
    id: int
    pulled_at: datetime
    actor: str = Field(description="The token's name.")
    token_id: int
    set: str
    version: int
    scenario: str | None
    area_code: str | None = Field(description="Where the pull was of one area.")
    url: str
    content_hash: str
    response_hash: str = Field(description="SHA-256 of the bytes served.")


@router.get("/events", responses=page_responses(EventRow))
async def list_events(
    services: ServicesDep,
    listing: ListingDep,
    actor: TextFilter = None,
    action: Action | None = None,
    set_name: SetFilter = None,
    version: VersionFilter = None,
) -> Response:
    """Every change, newest first, each chained to the one before by its hash."""

    def fetch(window: Window) -> tuple[Rows, int | None]:
        filters = {"actor": actor, "action": action, "set_name": set_name, "version": version}
        page = read_page(services.database, audit_events, "occurred_at", window, **filters)
        rows = [{**row, "set": row["set_name"], "details": json.loads(row["details"])} for row in page.rows]
        return rows, page.next_before

    return await listing.respond(EventRow, "audit-events", fetch)


@router.get("/pulls", responses=page_responses(PullRow))
async def list_pulls(
    services: ServicesDep,
    listing: ListingDep,
    actor: TextFilter = None,
    area: TextFilter = None,
    set_name: SetFilter = None,
    version: VersionFilter = None,
) -> Response:
    """Which token was given which bytes of which version, newest first. Pulls made without a token leave no receipt."""

    def fetch(window: Window) -> tuple[Rows, int | None]:
        filters = {"actor": actor, "area_code": area and area.upper(), "set_name": set_name, "version": version}
        page = read_page(services.database, pulls, "pulled_at", window, **filters)
        return [{**row, "set": row["set_name"]} for row in page.rows], page.next_before

    return await listing.respond(PullRow, "audit-pulls", fetch)
