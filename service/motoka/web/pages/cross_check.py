"""Checking a model's own forecast against the control totals."""

from typing import Annotated

from fastapi import Path, Response
from starlette.concurrency import run_in_threadpool

from motoka.api.cross_checking import cross_check_upload
from motoka.api.routes.cross_checks import get_cross_check
from motoka.common.limits import MAX_BODY_BYTES
from motoka.errors import MotokaError
from motoka.store.catalogue import Version
from motoka.web.chart_images import ImageDep, chart_response
from motoka.web.forms import FORM_REFUSALS, ChosenVersion, Form, Text, read_form
from motoka.web.page import ModellerPage, Page, ReaderPage, TokenHolderPage, redirect
from motoka.web.routing import site_router
from motoka.web.views.cross_check import CrossCheckView
from motoka.web.views.topics import model_areas

router = site_router("/cross-check")

CheckId = Annotated[int, Path(alias="id", ge=1, le=2**53)]


@router.get("")
def cross_check_form(page: ReaderPage, version: ChosenVersion, model: Text = None) -> Response:
    """The empty form."""
    return _form_page(page, version, Form({"model": (model or "").upper()}))


def _form_page(page: Page, version: Version, form: Form, error: MotokaError | None = None) -> Response:
    models = model_areas(page.services.version_store, version)
    return page.render("cross_check_form.html", error, version=version, models=models, form=form)


@router.post("")
async def run_cross_check(page: ModellerPage, version: ChosenVersion) -> Response:
    """Check the file, store the result, and go to it."""
    form, services = await read_form(page, MAX_BODY_BYTES), page.services
    options = page.kept(version) | form.given("model", "scenario", "years")
    try:
        stored = await services.jobs.run(
            cross_check_upload,
            services.database,
            services.version_store,
            page.catalogue,
            page.actor,
            form.upload(),
            options,
        )
    except FORM_REFUSALS as error:
        return await run_in_threadpool(_form_page, page, version, form, error)
    return redirect(f"/cross-check/{stored.check.id}")


@router.get("/{id}")
def show_cross_check(page: TokenHolderPage, check_id: CheckId, measure: Text = None) -> Response:
    """A stored check: its verdicts, and one measure as a chart."""
    view = CrossCheckView(page.services, page.catalogue, check_id, measure)
    return page.render("cross_check.html", view=view, check=view.check, version=view.version)


@router.get("/{id}/charts/{name}.svg")
async def cross_check_chart(page: TokenHolderPage, check_id: CheckId, image: ImageDep) -> Response:
    """The chart of the measure that the image is named for."""
    view = await run_in_threadpool(CrossCheckView, page.services, page.catalogue, check_id, image.name)
    return await chart_response({image.name: view.chart}, image)


@router.get("/{id}/download")
def download_cross_check(page: TokenHolderPage, check_id: CheckId) -> Response:
    """The API's workbook of the verdicts."""
    return get_cross_check(page.services, page.catalogue, check_id, "xlsx")
