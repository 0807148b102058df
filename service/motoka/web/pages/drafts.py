"""Admin: previewing, correcting, approving and publishing a draft."""

from collections.abc import Sequence

from fastapi import Response
from starlette.concurrency import run_in_threadpool

from motoka.api.if_match import DraftId
from motoka.api.routes.drafts import get_draft_document
from motoka.api.routes.publishing import Approval, Publication
from motoka.assumptions.document import TABLES
from motoka.common.limits import MAX_BODY_BYTES, MAX_DOCUMENT_BYTES
from motoka.common.schema import validate
from motoka.errors import Finding, MotokaError
from motoka.files.documents import read_document, replace_table
from motoka.store import drafts
from motoka.store.draft_warnings import draft_warnings
from motoka.store.publishing import publish_draft
from motoka.web.chart_images import ImageDep, chart_response
from motoka.web.forms import FORM_REFUSALS, read_form
from motoka.web.grid import grids_by_year
from motoka.web.page import AdminPage, Page, redirect
from motoka.web.routing import site_router
from motoka.web.views.changes import Focus, FocusDep
from motoka.web.views.draft import DraftView

router = site_router("/admin/drafts/{id}")


async def _draft_page(
    page: Page,
    draft_id: str,
    error: MotokaError | None = None,
    *,
    focus: Focus | None = None,
    notes: Sequence[Finding] | None = None,
    typed_note: str = "",
) -> Response:
    """`notes` say how a table that has just been replaced was read."""

    def work() -> Response:
        view = DraftView.of(page.services, page.catalogue, draft_id, focus or Focus())
        document = view.preview.document if view.preview else view.draft.document()
        versions = page.catalogue.sets.get(view.draft.set_name, [])
        return page.render(
            "draft.html",
            error,
            view=view,
            draft=view.draft,
            document=document,
            national=grids_by_year(view.preview.tables["national"]) if view.preview else None,
            warnings=draft_warnings(page.services.version_store, page.catalogue, view.draft.set_name, document),
            notes=notes,
            newest=versions[-1].version if versions else None,
            needs_approval=page.services.settings.require_approval and not view.draft.approved_by,
            table_names=sorted(TABLES),
            typed_note=typed_note,
        )

    return await page.services.jobs.run(work)


@router.get("")
async def preview(page: AdminPage, draft_id: DraftId, focus: FocusDep) -> Response:
    return await _draft_page(page, draft_id, focus=focus)


@router.get("/charts/{name}.svg")
async def draft_chart(page: AdminPage, draft_id: DraftId, focus: FocusDep, image: ImageDep) -> Response:
    view = await page.services.jobs.run(DraftView.of, page.services, page.catalogue, draft_id, focus)
    return await chart_response(view.charts, image)


@router.get("/download")
async def download_draft(page: AdminPage, draft_id: DraftId) -> Response:
    return await get_draft_document(page.services, draft_id, "xlsx")


@router.post("/document")
async def replace_document(page: AdminPage, draft_id: DraftId) -> Response:
    form, database = await read_form(page, MAX_DOCUMENT_BYTES), page.services.database

    def work() -> None:
        drafts.update_draft(database, page.actor, drafts.get_draft(database, draft_id), read_document(form.upload()))

    try:
        await page.services.jobs.run(work)
    except FORM_REFUSALS as error:
        return await _draft_page(page, draft_id, error)
    return redirect(f"/admin/drafts/{draft_id}")


@router.post("/table")
async def replace_one_table(page: AdminPage, draft_id: DraftId) -> Response:
    form, database = await read_form(page, MAX_BODY_BYTES), page.services.database

    def work() -> list[Finding]:
        draft = drafts.get_draft(database, draft_id)
        document, notes = replace_table(draft.document(), form["table"], form.upload(), form["source"] or None)
        drafts.update_draft(database, page.actor, draft, document)
        return notes

    try:
        notes = await page.services.jobs.run(work)
    except FORM_REFUSALS as error:
        return await _draft_page(page, draft_id, error)
    # No redirect, which would lose the notes. Sending the same file again changes nothing.
    return await _draft_page(page, draft_id, notes=notes)


@router.post("/approve")
async def approve(page: AdminPage, draft_id: DraftId) -> Response:
    form = await read_form(page)
    try:
        reviewed = validate(Approval, {"content_hash": form["content_hash"]}).content_hash
        await run_in_threadpool(drafts.approve_draft, page.services.database, page.actor, draft_id, reviewed)
    except FORM_REFUSALS as error:
        return await _draft_page(page, draft_id, error)
    return redirect(f"/admin/drafts/{draft_id}")


@router.post("/publish")
async def publish(page: AdminPage, draft_id: DraftId) -> Response:
    """The form carries the hash of what was previewed, so nobody publishes an edit that they have not seen."""
    form, services = await read_form(page), page.services
    try:
        asked = validate(Publication, {"note": form["note"], "content_hash": form["content_hash"]})
        published = await services.jobs.run(
            publish_draft,
            services.database,
            page.actor,
            draft_id,
            asked.note,
            content_hash=asked.content_hash,
            require_approval=services.settings.require_approval,
        )
    except FORM_REFUSALS as error:
        return await _draft_page(page, draft_id, error, typed_note=form["note"])
    return redirect(f"/versions/{published.set_name}/{published.version}")


@router.post("/discard")
async def discard(page: AdminPage, draft_id: DraftId) -> Response:
    await read_form(page)
    await run_in_threadpool(drafts.delete_draft, page.services.database, page.actor, draft_id)
    return redirect("/admin")
