"""Admin: starting a draft from a workbook, and withdrawing a version."""

from fastapi import Response
from starlette.concurrency import run_in_threadpool

from motoka.api.routes.catalogue import VersionInPath
from motoka.api.routes.publishing import Withdrawal
from motoka.api.selection import DEFAULT_SET
from motoka.common.limits import MAX_DOCUMENT_BYTES
from motoka.common.schema import printable, validate
from motoka.errors import MotokaError
from motoka.files.documents import read_document
from motoka.store.drafts import Draft, create_draft, list_drafts
from motoka.store.publishing import withdraw_version
from motoka.web.forms import FORM_REFUSALS, read_form
from motoka.web.page import AdminPage, Page, redirect
from motoka.web.pages.versions import version_page
from motoka.web.routing import site_router

router = site_router("/admin")


@router.get("")
def admin(page: AdminPage) -> Response:
    return _admin_page(page, DEFAULT_SET)


def _admin_page(page: Page, typed_set: str, error: MotokaError | None = None) -> Response:
    drafts, limit_mib = list_drafts(page.services.database), MAX_DOCUMENT_BYTES // 2**20
    return page.render("admin.html", error, drafts=drafts, typed_set=typed_set, limit_mib=limit_mib)


@router.post("/drafts")
async def upload(page: AdminPage) -> Response:
    form = await read_form(page, MAX_DOCUMENT_BYTES)

    def work() -> Draft:
        return create_draft(page.services.database, page.actor, form["set"], read_document(form.upload()))

    try:
        draft = await page.services.jobs.run(work)
    except FORM_REFUSALS as error:
        return await run_in_threadpool(_admin_page, page, printable(form["set"]), error)
    return redirect(f"/admin/drafts/{draft.id}")


@router.post("/versions/{set}/{version}/withdraw")
async def withdraw(page: AdminPage, version: VersionInPath) -> Response:
    form = await read_form(page)
    try:
        reason = validate(Withdrawal, {"reason": form["reason"]}).reason
        await run_in_threadpool(withdraw_version, page.services.database, page.actor, version, reason)
    except FORM_REFUSALS as error:
        return await run_in_threadpool(version_page, page, version, error)
    return redirect(f"/versions/{version.set_name}/{version.version}")
