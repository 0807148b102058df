"""Admin: starting a draft from a workbook or a new edition, and withdrawing a version."""

from fastapi import Response
from starlette.concurrency import run_in_threadpool

from motoka.api.routes.catalogue import SetPath, VersionInPath
from motoka.api.routes.publishing import Withdrawal
from motoka.api.selection import DEFAULT_SET
from motoka.assumptions.bundled import BUNDLED_SETS
from motoka.common.limits import MAX_DOCUMENT_BYTES
from motoka.common.schema import validate
from motoka.errors import MotokaError
from motoka.files.documents import read_document
from motoka.store.drafts import Draft, create_draft, list_drafts
from motoka.store.editions import draft_edition, editions_on_offer
from motoka.store.publishing import withdraw_version
from motoka.web.forms import FORM_REFUSALS, Form, read_form
from motoka.web.page import AdminPage, Page, redirect
from motoka.web.pages.versions import version_page
from motoka.web.routing import site_router
from motoka.web.views import pick

router = site_router("/admin")


@router.get("")
def admin(page: AdminPage) -> Response:
    """The tasks, the open drafts, and any newer edition of a bundled set."""
    return _admin_page(page, Form({"set": DEFAULT_SET}))


def _admin_page(page: Page, form: Form, error: MotokaError | None = None) -> Response:
    return page.render(
        "admin.html",
        error,
        form=form,
        drafts=list_drafts(page.services.database),
        editions=editions_on_offer(page.services.version_store, page.catalogue),
        limit_mib=MAX_DOCUMENT_BYTES // 2**20,
    )


@router.post("/drafts")
async def upload(page: AdminPage) -> Response:
    """Start a draft from a workbook."""
    form = await read_form(page, MAX_DOCUMENT_BYTES)

    def work() -> Draft:
        document = read_document(form.upload())
        return create_draft(page.services.database, page.actor, form["set"], document, **form.given("name", "reason"))

    try:
        draft = await page.services.jobs.run(work)
    except FORM_REFUSALS as error:
        return await run_in_threadpool(_admin_page, page, form, error)
    return redirect(f"/admin/drafts/{draft.id}")


@router.post("/editions/{set}")
async def draft_new_edition(page: AdminPage, set_name: SetPath) -> Response:
    """Start a draft from the edition of a bundled set that this release carries."""
    await read_form(page)
    pick(dict.fromkeys(BUNDLED_SETS), set_name, "bundled set")
    draft, _ = await page.services.jobs.run(draft_edition, page.services.database, page.actor, set_name, set_name)
    return redirect(f"/admin/drafts/{draft.id}")


@router.post("/versions/{set}/{version}/withdraw")
async def withdraw(page: AdminPage, version: VersionInPath) -> Response:
    """Withdraw a version, with a reason."""
    form = await read_form(page)
    try:
        reason = validate(Withdrawal, {"reason": form["reason"]}).reason
        await run_in_threadpool(withdraw_version, page.services.database, page.actor, version, reason)
    except FORM_REFUSALS as error:
        return await run_in_threadpool(version_page, page, version, error)
    return redirect(f"/versions/{version.set_name}/{version.version}")
