"""Reviewing, publishing and withdrawing."""

from typing import Annotated

from fastapi import APIRouter, Depends, Response
from starlette.concurrency import run_in_threadpool

from motoka.api.access import ADMINS, Actor
from motoka.api.bodies import JsonBody
from motoka.api.if_match import IF_MATCH, DraftId, ExpectedHash
from motoka.api.listing import json_response
from motoka.api.routes.catalogue import VersionInPath, VersionRow, version_row
from motoka.api.routes.drafts import WITH_ETAG, DraftRow, draft_response, draft_row
from motoka.api.services import Services, ServicesDep
from motoka.common.schema import Strict, text
from motoka.store.drafts import Objection, approve_draft, send_back
from motoka.store.publishing import publish_draft, withdraw_version

router = APIRouter(prefix="/v1", tags=["Publishing"], dependencies=[ADMINS])


class Approval(Strict):
    content_hash: str = text("The hash of the content that was reviewed, from the draft or its preview.")


class Publication(Strict):
    note: str | None = text("Why this version is being published. Default: the draft's reason.", default=None)
    content_hash: str | None = text("If given, publish only while the draft still has this hash.", default=None)


class Withdrawal(Strict):
    reason: str = text("Why the version should no longer be used.")


@router.post("/drafts/{id}/approve", response_model=DraftRow, responses=WITH_ETAG, dependencies=[IF_MATCH])
def approve(
    services: ServicesDep,
    actor: Actor,
    draft_id: DraftId,
    body: Annotated[Approval, Depends(JsonBody(Approval, {"content_hash": "sha256:..."}))],
) -> Response:
    """Approve a draft's exact content, as an admin who has not edited it. Any later edit clears the approval."""
    return draft_response(draft_row(approve_draft(services.database, actor, draft_id, body.content_hash)))


@router.post("/drafts/{id}/send-back", response_model=DraftRow, responses=WITH_ETAG)
def send_draft_back(
    services: ServicesDep,
    actor: Actor,
    draft_id: DraftId,
    expected: ExpectedHash,
    body: Annotated[Objection, Depends(JsonBody(Objection, {"comment": "The 2028 growth rate is a year out."}))],
) -> Response:
    """Return a draft to its editors with a comment. It cannot be published until it is changed or approved."""
    draft = send_back(services.database, actor, draft_id, body.comment, body.content_hash or expected)
    return draft_response(draft_row(draft))


@router.post(
    "/drafts/{id}/publish",
    status_code=201,
    response_model=VersionRow,
    responses={200: {"model": VersionRow, "description": "The draft had already been published, as this version."}},
)
async def publish(
    services: ServicesDep,
    actor: Actor,
    draft_id: DraftId,
    expected: ExpectedHash,
    body: Annotated[Publication, Depends(JsonBody(Publication, {"note": "GDP from the December update."}))],
) -> Response:
    """Compute the forecast and freeze it as the next version. 409 if one published since the draft began stands."""
    published = await services.jobs.run(
        publish_draft,
        services.database,
        actor,
        draft_id,
        body.note,
        content_hash=body.content_hash or expected,
        require_approval=services.settings.require_approval,
    )
    return await _version_response(services, published.set_name, published.version, 201 if published.is_new else 200)


@router.post("/assumption-sets/{set}/versions/{version}/withdraw", response_model=VersionRow)
async def withdraw(
    services: ServicesDep,
    actor: Actor,
    version: VersionInPath,
    body: Annotated[Withdrawal, Depends(JsonBody(Withdrawal, {"reason": "The GDP path was a year out."}))],
) -> Response:
    """Mark a version as a mistake. It stays readable by number; if it was current, the one before becomes current."""
    await run_in_threadpool(withdraw_version, services.database, actor, version, body.reason)
    return await _version_response(services, version.set_name, version.version, 200)


async def _version_response(services: Services, set_name: str, number: int, status: int) -> Response:
    catalogue = await services.catalogue.get()
    row = version_row(catalogue.resolve(set_name, number), catalogue.current(set_name))
    return json_response(row, status, {"Location": f"/v1/assumption-sets/{set_name}/versions/{number}"})
