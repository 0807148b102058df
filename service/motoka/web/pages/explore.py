"""Explore: the forecast for any area, with its table, its downloads and the URL to pin."""

from typing import Annotated, Literal

from fastapi import Depends, Response
from starlette.concurrency import run_in_threadpool

from motoka.analysis.selection import RowSource
from motoka.api.selection import Selection
from motoka.api.services import ServicesDep
from motoka.assumptions.parts.regional import NATION_CODE
from motoka.web.chart_images import ImageDep, chart_response
from motoka.web.forms import ChosenVersion, Text, years_asked
from motoka.web.grid import grids_by_year, landmark_years
from motoka.web.page import ReaderPage
from motoka.web.routing import site_router
from motoka.web.templating import link
from motoka.web.views.forecast import Choice, Forecast
from motoka.web.views.recipes import Recipes
from motoka.web.views.topics import TOPICS, model_areas, tabs_of

router = site_router()


def _forecast(services: ServicesDep, version: ChosenVersion, choice: Annotated[Choice, Depends()]) -> Forecast:
    return Forecast(services.version_store, version, choice)


ForecastDep = Annotated[Forecast, Depends(_forecast)]
Format = Literal["csv", "xlsx", "iamc", "sdmx-csv"]


@router.get("/")
def explore(page: ReaderPage, forecast: ForecastDep, years: Text = None) -> Response:
    """The home page."""
    version, store, served = forecast.version, page.services.version_store, forecast.table.distinct("year")
    asked, error = years_asked(years, served)
    usable_years = years if asked else None
    return page.render(
        "explore.html",
        error,
        version=version,
        document=store.document(version),
        models=model_areas(store, version).values(),
        forecast=forecast,
        tabs=tabs_of(page, version, forecast.scenario, forecast.area.code),
        topic=TOPICS[forecast.topic],
        headline=forecast.headline(asked),
        typed_years=years or "",
        years=usable_years,
        grids=grids_by_year(forecast.table.where({"year": asked or landmark_years(served, version.base_year)})),
        recipes=Recipes.of(page, link(forecast.area.route, forecast.selectors, years=usable_years)),
    )


@router.get("/charts/{name}.svg")
async def explore_chart(_: ReaderPage, forecast: ForecastDep, image: ImageDep) -> Response:
    """The chart as an image."""
    chart = await run_in_threadpool(lambda: forecast.chart)
    return await chart_response({"forecast": chart} if chart else {}, image)


@router.get("/download")
async def download(
    page: ReaderPage, forecast: ForecastDep, years: Text = None, format: Format = "csv", every_area: bool = False
) -> Response:
    """The bytes that the API serves, with a receipt. A link to the API itself would go without the visitor's token."""
    version, area = forecast.version, forecast.area
    selection = Selection(
        page.request, page.services, page.catalogue, version, forecast.scenario, years or None, format
    )
    whole = every_area or area.code == NATION_CODE
    table = await selection.rows(RowSource(area.source, None if whole else area.code))
    return await selection.respond(table, area.source.name.replace("_", "-"))


@router.get("/download/every-area")
async def download_every_area(
    page: ReaderPage, forecast: ForecastDep, years: Text = None, format: Format = "csv"
) -> Response:
    """Every area of the chosen area's kind. A form's button can name an address, but not a second parameter."""
    return await download(page, forecast, years, format, every_area=True)
