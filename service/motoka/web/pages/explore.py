"""Explore: the forecast for any area, with its table, its downloads and the URL to pin."""

from typing import Annotated, Literal

from fastapi import Depends, Response
from starlette.concurrency import run_in_threadpool

from motoka.analysis.selection import RowSource
from motoka.api.selection import Selection
from motoka.api.services import ServicesDep
from motoka.assumptions.parts.regional import NATION_CODE
from motoka.common.years import parse_years
from motoka.errors import InvalidInputError
from motoka.web.chart_images import chart_response
from motoka.web.charts import Size
from motoka.web.forms import ChosenVersion, Text
from motoka.web.page import ReaderPage
from motoka.web.routing import site_router
from motoka.web.templating import link
from motoka.web.views.forecast import Forecast, yearly_grid

router = site_router()


def _forecast(
    services: ServicesDep,
    version: ChosenVersion,
    topic: str = "ownership",
    area: Text = None,
    measure: Text = None,
    scenario: Text = None,
) -> Forecast:
    return Forecast.of(services.version_store, version, topic, area, measure, scenario)


ForecastDep = Annotated[Forecast, Depends(_forecast)]


@router.get("/")
def explore(page: ReaderPage, forecast: ForecastDep, years: Text = None) -> Response:
    version, table, error = forecast.version, forecast.tables[forecast.scenario], None
    try:
        table = table.where({"year": parse_years(years, version.years)}) if years else table
    except InvalidInputError as refusal:
        error = refusal
    usable_years = None if error else years
    return page.render(
        "explore.html",
        error,
        version=version,
        document=page.services.version_store.document(version),
        forecast=forecast,
        typed_years=years or "",
        years=usable_years,
        table=yearly_grid(table),
        pinned=str(page.request.base_url).rstrip("/")
        + link(forecast.area.route, forecast.selectors, years=usable_years),
    )


@router.get("/charts/{name}.svg")
async def explore_chart(_: ReaderPage, forecast: ForecastDep, name: str, size: Size = "wide") -> Response:
    chart = await run_in_threadpool(lambda: forecast.chart)
    return await chart_response({"forecast": chart} if chart else {}, name, size)


@router.get("/download")
async def download(
    page: ReaderPage,
    forecast: ForecastDep,
    years: Text = None,
    format: Literal["csv", "xlsx", "iamc", "sdmx-csv"] = "csv",
    every_area: bool = False,
) -> Response:
    """The bytes that the API serves, with a receipt. A link to the API itself would go without the visitor's token."""
    version, area = forecast.version, forecast.area
    selection = Selection(
        page.request, page.services, page.catalogue, version, forecast.scenario, years or None, format
    )
    whole = every_area or area.code == NATION_CODE
    table = await selection.rows(RowSource(area.source, None if whole else area.code))
    return await selection.respond(table, area.source.name.replace("_", "-"))
