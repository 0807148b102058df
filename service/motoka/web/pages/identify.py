"""Identifying a file that came from Motoka."""

from fastapi import Response
from starlette.concurrency import run_in_threadpool

from motoka.common.limits import MAX_BODY_BYTES
from motoka.proof.identify.run import identify
from motoka.web.forms import FORM_REFUSALS, Form, read_form
from motoka.web.page import ReaderPage
from motoka.web.routing import site_router
from motoka.web.views.revisions import MEASURES

router = site_router("/identify")


@router.get("")
def identify_form(page: ReaderPage) -> Response:
    """The empty form."""
    return page.render("identify.html", form=Form({}), answer=None)


@router.post("")
async def identify_file(page: ReaderPage) -> Response:
    """The file's version, its standing, and any figure that is not as it was served."""
    form, services = await read_form(page, MAX_BODY_BYTES), page.services
    try:
        answer = await services.jobs.run(
            identify, services.version_store, page.catalogue, form.upload(), services.database
        )
    except FORM_REFUSALS as error:
        return await run_in_threadpool(page.render, "identify.html", error, form=form, answer=None)
    found = {"version": page.catalogue.resolve(answer.set, answer.version)} if answer.set else {}
    return await run_in_threadpool(
        page.render, "identify.html", None, form=form, answer=answer, followed=MEASURES, **found
    )
