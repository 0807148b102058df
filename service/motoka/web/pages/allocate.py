"""Spreading a model area's control totals over a modeller's own zones."""

from typing import Any

from fastapi import Response
from starlette.concurrency import run_in_threadpool

from motoka.api.allocating import Served, allocate_upload
from motoka.api.allocation_answer import allocation_response
from motoka.common.limits import MAX_BODY_BYTES
from motoka.errors import MotokaError
from motoka.files.allocations import ALLOCATION_FILES
from motoka.store.catalogue import Version
from motoka.web.chart_images import embedded_images
from motoka.web.forms import FORM_REFUSALS, ChosenVersion, Form, Text, read_form
from motoka.web.page import Page, ReaderPage, TokenHolderPage
from motoka.web.routing import site_router
from motoka.web.views import pick
from motoka.web.views.allocation import AllocationView
from motoka.web.views.topics import model_areas

router = site_router("/allocate")


@router.get("")
def allocation_form(page: ReaderPage, version: ChosenVersion, model: Text = None) -> Response:
    """The empty form."""
    return _allocation_page(page, version, Form({"model": (model or "").upper(), "scale": "zones"}))


def _allocation_page(
    page: Page, version: Version, form: Form, error: MotokaError | None = None, **more: Any
) -> Response:
    models = model_areas(page.services.version_store, version)
    return page.render("allocate.html", error, version=version, models=models, form=form, **more)


def _allocate(page: Page, version: Version, form: Form) -> Served:
    options = page.kept(version) | form.given("model", "years", "scenario", "scale")
    return allocate_upload(page.services.version_store, page.catalogue, form.upload(), options)


@router.post("")
async def preview_allocation(page: TokenHolderPage, version: ChosenVersion) -> Response:
    """The warnings and a picture. Nothing is stored, so the page holds the file for the download to send again."""
    form = await read_form(page, MAX_BODY_BYTES)
    try:
        result = await page.services.jobs.run(lambda: AllocationView(_allocate(page, version, form)))
    except FORM_REFUSALS as error:
        return await run_in_threadpool(_allocation_page, page, version, form, error)
    shown: dict[str, Any] = {"result": result, "formats": ALLOCATION_FILES}
    shown["images"] = result.chart and await embedded_images(result.chart)
    return await run_in_threadpool(_allocation_page, page, result.served.version or version, form, **shown)


@router.post("/download")
async def download_allocation(page: TokenHolderPage, version: ChosenVersion) -> Response:
    """The API's own file, with its receipt."""
    form = await read_form(page, MAX_BODY_BYTES)

    def work() -> tuple[Served, bytes]:
        pick(ALLOCATION_FILES, form["format"], "format")
        served = _allocate(page, version, form)
        return served, served.content(form["format"], by_category=False)

    try:
        served, content = await page.services.jobs.run(work)
    except FORM_REFUSALS as error:
        return await run_in_threadpool(_allocation_page, page, version, form, error)
    return await allocation_response(page.request, page.catalogue, served, form["format"], content)
