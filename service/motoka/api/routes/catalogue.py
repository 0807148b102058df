"""The catalogue of sets and their versions."""

from datetime import datetime
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Path, Request, Response
from pydantic import BaseModel, Field
from starlette.concurrency import run_in_threadpool

from motoka.api.access import READERS
from motoka.api.delivery import deliver
from motoka.api.described import NOT_MODIFIED, PULL_HEADERS, list_responses
from motoka.api.documents import DOCUMENT_MEDIA_TYPES, DOCUMENT_RESPONSE, DocumentFormat, document_file
from motoka.api.listing import ListFormat, json_response, list_response
from motoka.api.pull import make_pull
from motoka.api.services import CatalogueDep, ServicesDep
from motoka.api.withdrawn import IfWithdrawn, unless_refused
from motoka.common.clock import timestamp
from motoka.common.limits import MAX_VERSION
from motoka.store.catalogue import Catalogue, Version, VersionStatus

router = APIRouter(prefix="/v1/assumption-sets", tags=["Sets"], dependencies=[READERS])

SetPath = Annotated[str, Path(alias="set", description="The assumption set.", examples=["nz"])]


async def _version_in_path(
    catalogue: CatalogueDep, set_name: SetPath, version: Annotated[int, Path(ge=0, le=MAX_VERSION, examples=[1])]
) -> Version:
    return catalogue.resolve(set_name, version)


VersionInPath = Annotated[Version, Depends(_version_in_path)]


async def _version_to_serve(version: VersionInPath, if_withdrawn: IfWithdrawn = "serve") -> Version:
    return unless_refused(version, if_withdrawn)


VersionToServe = Annotated[Version, Depends(_version_to_serve)]


class SetRow(BaseModel):
    set: str
    title: str
    current_version: int | None = Field(description="Null if every version has been withdrawn.")
    newest_version: int
    content_hash: str = Field(description="This and what follows are the current version's, or else the newest's.")
    published_at: datetime
    base_year: int
    horizon_year: int
    default_scenario: str
    scenarios: list[str]


class VersionRow(BaseModel):
    set: str
    version: int
    status: VersionStatus
    title: str
    note: str = Field(description="Why it was published.")
    published_at: datetime
    published_by: str
    approved_by: str | None
    withdrawn_at: datetime | None
    withdrawn_by: str | None
    withdrawal_reason: str | None
    base_year: int
    horizon_year: int
    default_scenario: str
    scenarios: list[str]
    tables: list[str] = Field(description="The results frozen at publication.")
    content_hash: str = Field(description="SHA-256 of the document as canonical JSON, which is how it is served.")
    results_hash: str = Field(description="SHA-256 over the hashes of every table of results.")
    engine_version: str
    editors: list[str] = Field(description="Who made and changed its draft. A bundled version has none.")
    draft_id: str | None = Field(description="The draft that it was made from, as the audit log names it.")


def version_row(version: Version, current: Version | None) -> dict[str, Any]:
    """A `VersionRow`, given the set's current version."""
    values = vars(version) | {"set": version.set_name, "status": version.status(current)}
    return {name: values[name] for name in VersionRow.model_fields}


def _set_row(catalogue: Catalogue, name: str) -> dict[str, Any]:
    newest, current = catalogue.versions(name)[-1], catalogue.current(name)
    numbers = {"current_version": current.version if current else None, "newest_version": newest.version}
    values = vars(current or newest) | {"set": name} | numbers
    return {name: values[name] for name in SetRow.model_fields}


@router.get("", responses=list_responses(SetRow))
async def list_sets(catalogue: CatalogueDep, format: ListFormat) -> Response:
    """Every set that has a published version."""
    return list_response(format, SetRow, [_set_row(catalogue, name) for name in catalogue.sets], "sets")


@router.get("/{set}", response_model=SetRow)
async def get_set(catalogue: CatalogueDep, set_name: SetPath) -> Response:
    """One set, and which of its versions is current."""
    return json_response(_set_row(catalogue, set_name))


@router.get("/{set}/versions", responses=list_responses(VersionRow))
def list_versions(catalogue: CatalogueDep, set_name: SetPath, format: ListFormat) -> Response:
    """A set's versions, oldest first, withdrawn ones included."""
    current = catalogue.current(set_name)
    rows = [version_row(version, current) for version in catalogue.versions(set_name)]
    return list_response(format, VersionRow, rows, f"{set_name}-versions")


@router.get("/{set}/versions/{version}", response_model=VersionRow)
async def get_version(catalogue: CatalogueDep, version: VersionInPath) -> Response:
    """Who published a version, when and why, and its hashes."""
    flag = {"Motoka-Withdrawn": timestamp(version.withdrawn_at)} if version.withdrawn_at else None
    return json_response(version_row(version, catalogue.current(version.set_name)), headers=flag)


@router.get(
    "/{set}/versions/{version}/document", responses={200: DOCUMENT_RESPONSE | {"headers": PULL_HEADERS}} | NOT_MODIFIED
)
async def get_document(
    request: Request, services: ServicesDep, catalogue: CatalogueDep, version: VersionToServe, format: DocumentFormat
) -> Response:
    """Every input of a version, ready to edit and post back. The SHA-256 of the JSON is the content hash."""
    stored = await run_in_threadpool(services.version_store.document_json, version)
    body, filename = await document_file(services, stored, format, f"{version.set_name}-v{version.version}")
    return await deliver(
        request, catalogue, make_pull(catalogue, version, body, DOCUMENT_MEDIA_TYPES[format], filename)
    )
