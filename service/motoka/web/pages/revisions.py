"""Following one figure through every version."""

from typing import Annotated

from fastapi import Depends, Response

from motoka.api.routes import changes
from motoka.api.selection import DEFAULT_SET
from motoka.web.chart_images import ImageDep, chart_response
from motoka.web.forms import SetName
from motoka.web.page import ReaderPage
from motoka.web.routing import site_router
from motoka.web.views.revisions import MEASURES, Figure, Revisions

router = site_router("/revisions")


async def _revisions(
    page: ReaderPage, figure: Annotated[Figure, Depends()], set_name: SetName = DEFAULT_SET
) -> Revisions:
    return await page.services.jobs.run(Revisions, page.services, page.catalogue, set_name, figure)


RevisionsDep = Annotated[Revisions, Depends(_revisions)]


@router.get("")
def follow_figure(page: ReaderPage, revisions: RevisionsDep) -> Response:
    """What each version said, and why it differs from the one before."""
    return page.render("revisions.html", set_name=revisions.set_name, revisions=revisions, measures=MEASURES)


@router.get("/charts/{name}.svg")
async def revisions_chart(_: ReaderPage, revisions: RevisionsDep, image: ImageDep) -> Response:
    """The chart as an image."""
    return await chart_response({"figure": revisions.chart} if revisions.chart else {}, image)


@router.get("/download")
async def download_revisions(page: ReaderPage, revisions: RevisionsDep) -> Response:
    """The API's CSV, with causes."""
    figure = revisions.year, revisions.area, revisions.measure.name, revisions.scenario
    return await changes.revisions(page.services, page.catalogue, revisions.set_name, "csv", *figure, causes=True)
