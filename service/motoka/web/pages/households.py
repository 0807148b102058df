"""Households by size or by income."""

from typing import Annotated, Literal

from fastapi import Depends, Response

from motoka.api.selection import Selection
from motoka.api.services import ServicesDep
from motoka.web.chart_images import ImageDep, chart_response
from motoka.web.forms import ChosenVersion
from motoka.web.page import ReaderPage
from motoka.web.routing import site_router
from motoka.web.templating import link
from motoka.web.views.households import HouseholdChoice, HouseholdsView
from motoka.web.views.recipes import Recipes
from motoka.web.views.topics import tabs_of

router = site_router("/households")


def _households(
    services: ServicesDep, version: ChosenVersion, choice: Annotated[HouseholdChoice, Depends()]
) -> HouseholdsView:
    return HouseholdsView(services.version_store, version, choice)


HouseholdsDep = Annotated[HouseholdsView, Depends(_households)]


@router.get("")
def show_households(page: ReaderPage, households: HouseholdsDep) -> Response:
    """One area and year, as a chart and a table."""
    version, area = households.version, households.area
    return page.render(
        "households.html",
        version=version,
        households=households,
        tabs=tabs_of(page, version, households.scenario, area.code),
        recipes=Recipes.of(page, link(area.route, households.selectors)),
    )


@router.get("/charts/{name}.svg")
async def households_chart(_: ReaderPage, households: HouseholdsDep, image: ImageDep) -> Response:
    """The chart as an image."""
    return await chart_response({"households": households.chart}, image)


@router.get("/download")
async def download_households(
    page: ReaderPage, households: HouseholdsDep, format: Literal["csv", "xlsx"] = "csv"
) -> Response:
    """The bytes that the API serves for every forecast year, with a receipt."""
    selection = Selection(
        page.request, page.services, page.catalogue, households.version, households.scenario, None, format
    )
    return await selection.respond(await selection.rows(households.source), f"households{households.source.suffix}")
