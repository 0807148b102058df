"""Model evidence: why the agreed national model can be trusted, and how far."""

from fastapi import Response
from starlette.concurrency import run_in_threadpool

from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.web.chart_images import ImageDep, chart_response
from motoka.web.forms import ChosenVersion
from motoka.web.page import ReaderPage
from motoka.web.routing import site_router
from motoka.web.views.evidence import Evidence

router = site_router("/evidence")


@router.get("")
def evidence(page: ReaderPage, version: ChosenVersion) -> Response:
    """The errors to expect, and the models behind them."""
    found = Evidence.of(page.services.version_store, version)
    return page.render("evidence.html", version=version, evidence=found, classes=HOUSEHOLD_CLASSES)


@router.get("/charts/{name}.svg")
async def evidence_chart(page: ReaderPage, version: ChosenVersion, image: ImageDep) -> Response:
    """One of the page's charts as an image."""
    found = await run_in_threadpool(Evidence.of, page.services.version_store, version)
    return await chart_response(found.charts, image)
