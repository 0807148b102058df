"""The audit log, and the receipts of pulls."""

import re
from datetime import datetime
from typing import Annotated, Any

from fastapi import APIRouter, Query, Response
from pydantic import BaseModel, Field

from motoka.api.access import AUDITORS
from motoka.api.described import page_responses
from motoka.api.listing import ListingDep, Rows, TextFilter, json_response
from motoka.api.services import CatalogueDep, Services, ServicesDep
from motoka.common.limits import MAX_VERSION
from motoka.common.schema import printable
from motoka.errors import InvalidInputError, NotFoundError
from motoka.store.audit import Action
from motoka.store.catalogue import Catalogue
from motoka.store.database import snapshot
from motoka.store.events import read_events, served_event
from motoka.store.paging import Window, read_page
from motoka.store.tables import pulls
from motoka.store.verify import verify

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


class HistoryCheck(BaseModel):
    intact: bool
    faults: list[str] = Field(description="Each names the row that is wrong.")
    known_damage: list[str] = Field([], description="Faults that were accepted when a damaged archive was imported.")
    head: str = Field(description="The newest event's hash. Keep it, and send it as `head` next time.")
    rows: dict[str, int] = Field(description="How many rows of each kind were checked.")


@router.get("/verify", response_model=HistoryCheck)
async def verify_history(
    services: ServicesDep,
    head: Annotated[TextFilter, Query(description="A head saved earlier, which must still be in the log.")] = None,
) -> Response:
    """Check every stored hash and the chain of events, as `motoka verify --no-recompute` does."""

    def work() -> HistoryCheck:
        with snapshot(services.database) as connection:
            checked = verify(connection, saved_head=_hash(head, "head"), recompute=False)
        return HistoryCheck(intact=not checked.faults, **vars(checked))

    return json_response((await services.jobs.run(work)).model_dump())


@router.get("/events", responses=page_responses(EventRow))
async def list_events(
    services: ServicesDep,
    listing: ListingDep,
    actor: TextFilter = None,
    action: Action | None = None,
    set_name: SetFilter = None,
    version: VersionFilter = None,
    draft: Annotated[TextFilter, Query(description="A draft's id.")] = None,
) -> Response:
    """Every change, newest first, each chained to the one before by its hash.

    A version's events include those of the draft that it was made from.
    """

    def fetch(window: Window) -> tuple[Rows, int | None]:
        page = read_events(
            services.database, window, actor=actor, action=action, set_name=set_name, version=version, draft_id=draft
        )
        return [served_event(row) for row in page.rows], page.next_before

    return await listing.respond(EventRow, "audit-events", fetch)


@router.get("/pulls", responses=page_responses(PullRow))
async def list_pulls(
    services: ServicesDep,
    catalogue: CatalogueDep,
    listing: ListingDep,
    actor: TextFilter = None,
    area: TextFilter = None,
    set_name: SetFilter = None,
    version: VersionFilter = None,
    response_hash: Annotated[TextFilter, Query(description="The SHA-256 of a file, to find who was given it.")] = None,
) -> Response:
    """Which token was given which bytes of which version, newest first. Pulls made without a token leave no receipt."""

    def fetch(window: Window) -> tuple[Rows, int | None]:
        filters = {"actor": actor, "area_code": area and area.upper(), "set_name": set_name, "version": version}
        page = read_page(
            services.database,
            pulls,
            "pulled_at",
            window,
            response_hash=_hash(response_hash, "response_hash"),
            **filters,
        )
        if area is not None and not page.rows:
            _check_area(services, catalogue, area.upper())
        return [{**row, "set": row["set_name"]} for row in page.rows], page.next_before

    return await listing.respond(PullRow, "audit-pulls", fetch)


def _hash(given: str | None, field: str) -> str | None:
    """A hash as it is stored, from one written as an ETag, or as sha256sum or PowerShell prints it."""
    if given is None:
        return None
    if not (digits := re.fullmatch(r'"?(?:sha256:)?([0-9a-f]{64})"?', given.strip().lower())):
        raise InvalidInputError("A hash is 64 hexadecimal digits, with or without sha256:.", field=field)
    return f"sha256:{digits[1]}"


def _check_area(services: Services, catalogue: Catalogue, area: str) -> None:
    """An empty list would say that nobody had pulled the area, so a code that names no area is refused."""
    known = dict.fromkeys(
        code
        for versions in catalogue.sets.values()
        for version in {versions[-1], catalogue.current(versions[-1].set_name) or versions[-1]}
        for name in ("national", "model_areas", "regions", "districts")
        if name in version.tables
        for code in services.version_store.table(version, name, version.default_scenario).distinct("area_code")
    )
    if area not in known and not read_page(services.database, pulls, "pulled_at", Window(1), area_code=area).rows:
        raise NotFoundError(f"No area is called '{printable(area, 40)}'.", field="area", choices=known)
