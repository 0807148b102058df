"""Admin: previewing, correcting, reviewing and publishing a draft.

Each form carries the hash of what was previewed, so that nobody acts on an edit that they have not seen.
"""

from collections.abc import Callable
from functools import partial

from fastapi import Response

from motoka.api.if_match import DraftId
from motoka.api.routes.drafts import get_draft_document
from motoka.api.routes.publishing import Approval, Publication
from motoka.assumptions.document import TABLES
from motoka.common.limits import MAX_BODY_BYTES, MAX_DOCUMENT_BYTES
from motoka.common.schema import validate
from motoka.errors import MotokaError
from motoka.files.documents import read_document, replace_table
from motoka.store import drafts
from motoka.store.draft_warnings import draft_warnings
from motoka.store.events import draft_events
from motoka.store.publishing import publish_draft
from motoka.web.chart_images import ImageDep, chart_response
from motoka.web.forms import FORM_REFUSALS, Form, read_form
from motoka.web.grid import grids_by_year, landmark_years
from motoka.web.page import AdminPage, Page, redirect
from motoka.web.routing import site_router
from motoka.web.views.changes import Focus, FocusDep
from motoka.web.views.draft import DraftView

router = site_router("/admin/drafts/{id}")


async def draft_page(
    page: Page,
    draft_id: str,
    error: MotokaError | None = None,
    *,
    focus: Focus | None = None,
    form: Form | None = None,
) -> Response:
    """`form` is one that was refused."""

    def work() -> Response:
        services, catalogue = page.services, page.catalogue
        view = DraftView.of(services, catalogue, draft_id, focus or Focus())
        draft, document = view.draft, view.preview.document if view.preview else view.draft.document()
        years = landmark_years(range(document.base_year, document.horizon_year + 1), document.base_year)
        return page.render(
            "draft.html",
            error,
            view=view,
            draft=draft,
            document=document,
            national=view.preview and grids_by_year(view.preview.tables["national"].where({"year": years})),
            warnings=draft_warnings(services.version_store, catalogue, draft.set_name, document),
            events=(events := draft_events(services.database, draft.id)),
            loads=[event for event in events if event["details"].get("notes")],
            newer=catalogue.newer_than(draft.set_name, draft.base_version),
            next_version=len(catalogue.sets.get(draft.set_name, [])) + 1,
            needs_approval=services.settings.require_approval and not draft.approved_by,
            table_names=sorted(TABLES),
            form=form or Form({}),
        )

    return await page.services.jobs.run(work)


async def _act(page: Page, draft_id: str, form: Form, work: Callable[[], object], onward: str = "") -> Response:
    """Do a form's work and go onward, by default to the draft; or show the draft with the refusal."""
    try:
        await page.services.jobs.run(work)
    except FORM_REFUSALS as error:
        return await draft_page(page, draft_id, error, form=form)
    return redirect(onward or f"/admin/drafts/{draft_id}")


@router.get("")
async def preview(page: AdminPage, draft_id: DraftId, focus: FocusDep) -> Response:
    """The draft's reason, warnings and effect."""
    return await draft_page(page, draft_id, focus=focus)


@router.get("/charts/{name}.svg")
async def draft_chart(page: AdminPage, draft_id: DraftId, focus: FocusDep, image: ImageDep) -> Response:
    """One of the preview's charts as an image."""
    view = await page.services.jobs.run(DraftView.of, page.services, page.catalogue, draft_id, focus)
    return await chart_response(view.charts, image)


@router.get("/download")
async def download_draft(page: AdminPage, draft_id: DraftId) -> Response:
    """The draft as a workbook."""
    return await get_draft_document(page.services, draft_id, "xlsx")


@router.post("/document")
async def replace_document(page: AdminPage, draft_id: DraftId) -> Response:
    """Replace every input, from a workbook."""
    form, database = await read_form(page, MAX_DOCUMENT_BYTES), page.services.database

    def work() -> None:
        draft = drafts.get_draft(database, draft_id, form["content_hash"] or None)
        drafts.update_draft(database, page.actor, draft, read_document(form.upload()))

    return await _act(page, draft_id, form, work)


@router.post("/table")
async def replace_one_table(page: AdminPage, draft_id: DraftId) -> Response:
    """Replace one table from a file, and say how the file was read."""
    form, database = await read_form(page, MAX_BODY_BYTES), page.services.database

    def work() -> None:
        draft = drafts.get_draft(database, draft_id, form["content_hash"] or None)
        document, notes = replace_table(draft.document(), form["table"], form.upload(), form["source"] or None)
        drafts.update_draft(database, page.actor, draft, document, notes)

    return await _act(page, draft_id, form, work)


@router.post("/describe")
async def describe(page: AdminPage, draft_id: DraftId) -> Response:
    """Change the draft's name or reason."""
    form, database = await read_form(page), page.services.database
    work = partial(
        drafts.describe_draft, database, page.actor, draft_id, form["name"], form["reason"], form["content_hash"]
    )
    return await _act(page, draft_id, form, work)


@router.post("/approve")
async def approve(page: AdminPage, draft_id: DraftId) -> Response:
    """Approve what was previewed."""
    form = await read_form(page)

    def work() -> None:
        reviewed = validate(Approval, {"content_hash": form["content_hash"]}).content_hash
        drafts.approve_draft(page.services.database, page.actor, draft_id, reviewed)

    return await _act(page, draft_id, form, work)


@router.post("/send-back")
async def send_back(page: AdminPage, draft_id: DraftId) -> Response:
    """Return the draft to its editors with a comment."""
    form, database = await read_form(page), page.services.database
    work = partial(drafts.send_back, database, page.actor, draft_id, form["comment"], form["content_hash"])
    return await _act(page, draft_id, form, work)


@router.post("/publish")
async def publish(page: AdminPage, draft_id: DraftId) -> Response:
    """Publish what was previewed, and go to the new version."""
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
        return await draft_page(page, draft_id, error, form=form)
    return redirect(f"/versions/{published.set_name}/{published.version}")


@router.post("/discard")
async def discard(page: AdminPage, draft_id: DraftId) -> Response:
    """Delete the draft."""
    form = await read_form(page)
    work = partial(drafts.delete_draft, page.services.database, page.actor, draft_id, form["content_hash"] or None)
    return await _act(page, draft_id, form, work, "/admin")
