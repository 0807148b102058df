"""The agreed inputs: what a model should assume about people, income and prices."""

from typing import Annotated, Literal

from fastapi import Depends, Response
from starlette.concurrency import run_in_threadpool

from motoka.api.selection import Selection
from motoka.api.services import ServicesDep
from motoka.forecast.tables.inputs import NATIONAL
from motoka.web.chart_images import ImageDep, chart_response
from motoka.web.forms import ChosenVersion, Text, years_asked
from motoka.web.grid import grids_by_year, landmark_years
from motoka.web.page import ReaderPage
from motoka.web.routing import site_router
from motoka.web.templating import link
from motoka.web.views.inputs import InputChoice, Inputs
from motoka.web.views.recipes import Recipes
from motoka.web.views.topics import model_areas

router = site_router("/inputs")

ChoiceDep = Annotated[InputChoice, Depends()]


def _inputs(services: ServicesDep, version: ChosenVersion, choice: ChoiceDep) -> Inputs:
    return Inputs(services.version_store, version, choice)


InputsDep = Annotated[Inputs, Depends(_inputs)]


@router.get("")
def show_inputs(page: ReaderPage, version: ChosenVersion, choice: ChoiceDep, years: Text = None) -> Response:
    """One input as a chart, and all of them as a table with their sources."""
    if NATIONAL.name not in version.tables:
        return page.render("inputs.html", version=version, inputs=None)
    inputs = Inputs(page.services.version_store, version, choice)
    served = inputs.table.distinct("year")
    asked, error = years_asked(years, served)
    shown = asked or [inputs.index_year, *landmark_years(served, version.base_year, spare=1)]
    return page.render(
        "inputs.html",
        error,
        version=version,
        inputs=inputs,
        models=model_areas(page.services.version_store, version),
        served=served,
        typed_years=years,
        grids=grids_by_year(inputs.table.where({"year": shown})),
        recipes=Recipes.of(page, link(inputs.area.route, inputs.selectors, years=years if asked else None)),
    )


@router.get("/charts/{name}.svg")
async def input_chart(_: ReaderPage, inputs: InputsDep, image: ImageDep) -> Response:
    """The chart as an image."""
    return await chart_response({"input": await run_in_threadpool(lambda: inputs.chart)}, image)


@router.get("/download")
async def download_inputs(
    page: ReaderPage, inputs: InputsDep, years: Text = None, format: Literal["csv", "xlsx"] = "csv"
) -> Response:
    """The bytes that the API serves, with a receipt."""
    selection = Selection(page.request, page.services, page.catalogue, inputs.version, inputs.scenario, years, format)
    return await selection.respond(await selection.rows(inputs.source), "inputs")
