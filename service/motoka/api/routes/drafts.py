"""Drafts: making, editing and previewing them."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Path, Query, Response
from pydantic import BaseModel, Field
from starlette.concurrency import run_in_threadpool

from motoka.api.access import ADMINS, Actor
from motoka.api.bodies import FileBody, JsonBody
from motoka.api.described import Responses, list_responses
from motoka.api.documents import DOCUMENT_MEDIA_TYPES, DOCUMENT_RESPONSE, DocumentFormat, document_file
from motoka.api.if_match import ETAG_HEADER, DraftId, ExpectedHash, etag
from motoka.api.listing import ListFormat, json_response, list_response
from motoka.api.routes.audit import EventRow
from motoka.api.routes.catalogue import SetPath
from motoka.api.routes.changes import ChangeFilterDep, Diff, diff_body
from motoka.api.selection import ScenarioQuery, YearsQuery
from motoka.api.services import CatalogueDep, ServicesDep
from motoka.assumptions.document import TABLES, SetDocument
from motoka.common.limits import MAX_DOCUMENT_BYTES, MAX_TEXT_CHARACTERS, MAX_VERSION
from motoka.common.years import parse_years
from motoka.errors import Finding, InvalidInputError
from motoka.files.documents import read_document, replace_table
from motoka.files.percentiles import PERCENTILES_HELP
from motoka.files.upload import Upload
from motoka.forecast.tables.ownership import NationalRow
from motoka.store import drafts
from motoka.store.draft_warnings import draft_warnings
from motoka.store.drafts import Draft, DraftDescription, DraftStatus
from motoka.store.editions import draft_edition
from motoka.store.events import draft_events

router = APIRouter(prefix="/v1", tags=["Drafts"], dependencies=[ADMINS])

WITH_ETAG: Responses = {200: {"headers": ETAG_HEADER}}
DOCUMENT_FILES = (DOCUMENT_MEDIA_TYPES["yaml"], DOCUMENT_MEDIA_TYPES["xlsx"])


class DraftRow(BaseModel):
    id: str
    set: str
    title: str
    base_version: int | None = Field(description="The set's newest version when the draft began; null for a new set.")
    content_hash: str
    editors: list[str]
    approved_by: str | None
    created_at: datetime
    updated_at: datetime
    name: str | None
    reason: str | None = Field(description="Why the change is proposed.")
    status: DraftStatus = Field(description="The verdict of the last review. Any change makes a draft open again.")
    sent_back_by: str | None
    sent_back_comment: str | None


class CheckedDraft(DraftRow):
    warnings: list[Finding] = Field(description="Inputs that are allowed but unlikely, and how a file was read.")


class DraftWithDocument(CheckedDraft):
    document: dict[str, Any] = Field(description="The set document.")
    events: list[EventRow] = Field(description="What has been done to it, oldest first, with reviewers' comments.")


class Preview(CheckedDraft):
    scenario: str
    rows: list[NationalRow] = Field(description="The nation and each model area, as they would be published.")
    fleet: list[dict[str, Any]] | None = Field(description="Rows as /v1/forecasts/fleet would give them.")
    travel: list[dict[str, Any]] | None = Field(description="Rows as /v1/forecasts/travel would give them.")
    diff: Diff | None = Field(description="From the current version to this draft; null if there is none.")


def draft_row(draft: Draft) -> dict[str, Any]:
    """A `DraftRow`."""
    values = vars(draft) | {"set": draft.set_name, "status": draft.status}
    return {name: values[name] for name in DraftRow.model_fields}


def draft_response(row: dict[str, Any]) -> Response:
    """A draft's row, with its ETag."""
    return json_response(row, headers=etag(row["content_hash"]))


@dataclass(frozen=True)
class Checker:
    services: ServicesDep
    catalogue: CatalogueDep

    def row(self, draft: Draft, document: SetDocument, notes: Sequence[Finding] = ()) -> dict[str, Any]:
        """A `CheckedDraft`. It may read the database, so it belongs on a thread."""
        warnings = draft_warnings(self.services.version_store, self.catalogue, draft.set_name, document)
        return draft_row(draft) | {"warnings": [finding.as_dict() for finding in (*notes, *warnings)]}


CheckerDep = Annotated[Checker, Depends()]


@router.post("/assumption-sets/{set}/drafts", status_code=201, response_model=CheckedDraft)
async def create_draft(
    services: ServicesDep,
    checker: CheckerDep,
    catalogue: CatalogueDep,
    actor: Actor,
    set_name: SetPath,
    upload: Annotated[
        Upload, Depends(FileBody(SetDocument, None, DOCUMENT_FILES, required=False, limit=MAX_DOCUMENT_BYTES))
    ],
    from_version: Annotated[
        int | None, Query(ge=0, le=MAX_VERSION, description="In place of a body: copy this version of the set.")
    ] = None,
    bundled: Annotated[
        Literal["nz", "rr394"] | None, Query(description="In place of a body: the edition that this release carries.")
    ] = None,
    name: Annotated[str | None, Query(description="A few words that tell drafts apart.")] = None,
    reason: Annotated[str | None, Query(description="Why the change is proposed.")] = None,
) -> Response:
    """Start a draft from a document (JSON, YAML, workbook), a version or a bundled set. A new name starts a new set."""
    if [bool(upload.content.strip()), from_version is not None, bundled is not None].count(True) != 1:
        raise InvalidInputError(
            "Give either a document as the body, or from_version, or bundled.", field="from_version"
        )
    source = None if from_version is None else catalogue.resolve(set_name, from_version)

    def work() -> dict[str, Any]:
        if bundled:
            return checker.row(*draft_edition(services.database, actor, set_name, bundled, name, reason))
        document = services.version_store.document(source) if source else read_document(upload)
        return checker.row(drafts.create_draft(services.database, actor, set_name, document, name, reason), document)

    created = await services.jobs.run(work)
    return json_response(created, 201, {"Location": f"/v1/drafts/{created['id']}"} | etag(created["content_hash"]))


@router.get("/drafts", responses=list_responses(DraftRow))
def list_drafts(services: ServicesDep, format: ListFormat) -> Response:
    """Open drafts, the most recently edited first."""
    rows = [row | {"set": row["set_name"]} for row in drafts.list_drafts(services.database)]
    return list_response(format, DraftRow, rows, "drafts")


@router.get("/drafts/{id}", response_model=DraftWithDocument, responses=WITH_ETAG)
def get_draft(services: ServicesDep, checker: CheckerDep, draft_id: DraftId) -> Response:
    """A draft, with its warnings, its document and its history."""
    draft = drafts.get_draft(services.database, draft_id)
    document = draft.document()
    events = draft_events(services.database, draft.id)
    return draft_response(checker.row(draft, document) | {"document": document.as_data(), "events": events})


@router.patch("/drafts/{id}", response_model=DraftRow, responses=WITH_ETAG)
def describe_draft(
    services: ServicesDep,
    actor: Actor,
    draft_id: DraftId,
    expected: ExpectedHash,
    body: Annotated[DraftDescription, Depends(JsonBody(DraftDescription, {"name": "December GDP update"}))],
) -> Response:
    """Change a draft's name or reason. Like any other change, this clears an approval."""
    draft = drafts.describe_draft(services.database, actor, draft_id, body.name, body.reason, expected)
    return draft_response(draft_row(draft))


@router.get("/drafts/{id}/document", responses={200: DOCUMENT_RESPONSE | {"headers": ETAG_HEADER}})
async def get_draft_document(services: ServicesDep, draft_id: DraftId, format: DocumentFormat) -> Response:
    """The bare document, ready to edit and put back."""
    draft = await run_in_threadpool(drafts.get_draft, services.database, draft_id)
    body, filename = await document_file(services, draft.content, format, f"{draft.set_name}-draft-{draft.id}")
    headers = {"Content-Disposition": f'attachment; filename="{filename}"'} if filename else {}
    return Response(body, 200, headers | etag(draft.content_hash), DOCUMENT_MEDIA_TYPES[format])


@router.put("/drafts/{id}", response_model=CheckedDraft, responses=WITH_ETAG)
async def replace_draft(
    services: ServicesDep,
    checker: CheckerDep,
    actor: Actor,
    draft_id: DraftId,
    expected: ExpectedHash,
    upload: Annotated[Upload, Depends(FileBody(SetDocument, None, DOCUMENT_FILES, limit=MAX_DOCUMENT_BYTES))],
) -> Response:
    """Replace a draft's document. If the new one is refused, the draft is unchanged."""

    def work() -> dict[str, Any]:
        draft, document = drafts.get_draft(services.database, draft_id, expected), read_document(upload)
        return checker.row(drafts.update_draft(services.database, actor, draft, document), document)

    return draft_response(await services.jobs.run(work))


@router.put("/drafts/{id}/tables/{table}", response_model=CheckedDraft, responses=WITH_ETAG)
async def replace_draft_table(
    services: ServicesDep,
    checker: CheckerDep,
    actor: Actor,
    draft_id: DraftId,
    expected: ExpectedHash,
    table: Annotated[str, Path(description=f"One of: {', '.join(TABLES)}.", examples=["region_estimates"])],
    upload: Annotated[Upload, Depends(FileBody())],
    source: Annotated[
        str | None, Query(max_length=MAX_TEXT_CHARACTERS, description="Where the figures came from.")
    ] = None,
    percentiles: Annotated[str | None, Query(max_length=20, description=PERCENTILES_HELP)] = None,
) -> Response:
    """Replace one table from a CSV file or a workbook. If it is refused, the draft is unchanged."""

    def work() -> dict[str, Any]:
        draft = drafts.get_draft(services.database, draft_id, expected)
        document, notes = replace_table(draft.document(), table, upload, source, percentiles)
        return checker.row(drafts.update_draft(services.database, actor, draft, document, notes), document, notes)

    return draft_response(await services.jobs.run(work))


@router.delete("/drafts/{id}", status_code=204)
def delete_draft(services: ServicesDep, actor: Actor, draft_id: DraftId, expected: ExpectedHash) -> None:
    """Discard a draft."""
    drafts.delete_draft(services.database, actor, draft_id, expected)


@router.get("/drafts/{id}/preview", response_model=Preview, responses=WITH_ETAG)
async def preview_draft(
    services: ServicesDep,
    checker: CheckerDep,
    catalogue: CatalogueDep,
    draft_id: DraftId,
    chosen_rows: ChangeFilterDep,
    scenario: ScenarioQuery = None,
    years: YearsQuery = None,
) -> Response:
    """The forecast that publishing would freeze, its warnings, and how and why it differs from the current version.

    `area`, `level` and `measure` choose among the rows of the diff.
    """

    def work() -> Response:
        draft = drafts.get_draft(services.database, draft_id)
        current = catalogue.current(draft.set_name)
        preview = services.comparisons.preview(draft, current, scenario)
        document = preview.document
        horizon = range(document.base_year, document.horizon_year + 1)
        wanted = {"year": horizon if years is None else parse_years(years, preview.tables["national"].distinct("year"))}
        rows = {name: table.where(wanted).records() for name, table in preview.tables.items()}
        blank = dict.fromkeys(NationalRow.model_fields)
        diff = None
        if current and preview.comparison:
            diff = diff_body(current, None, preview.comparison, chosen_rows.wanted(preview.comparison) | wanted)
        body = {
            "scenario": preview.scenario,
            "rows": [blank | row for row in (*rows["national"], *rows.get("model_areas", ()))],
            "fleet": rows.get("fleet"),
            "travel": rows.get("travel"),
            "diff": diff,
        }
        return draft_response(checker.row(draft, document) | body)

    return await services.jobs.run(work)
