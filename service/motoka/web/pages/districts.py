"""The map of districts."""

from typing import Annotated

from fastapi import Depends, Response

from motoka.api.services import ServicesDep
from motoka.web.chart_images import ImageDep, chart_response
from motoka.web.forms import ChosenVersion
from motoka.web.page import ReaderPage
from motoka.web.routing import site_router
from motoka.web.views.districts import SHADINGS, Districts, MapChoice
from motoka.web.views.topics import tabs_of

router = site_router("/map")


def _districts(services: ServicesDep, version: ChosenVersion, choice: Annotated[MapChoice, Depends()]) -> Districts:
    return Districts(services.version_store, version, choice)


DistrictsDep = Annotated[Districts, Depends(_districts)]


@router.get("")
def district_map(page: ReaderPage, districts: DistrictsDep) -> Response:
    """The map, beside a ranking of every district."""
    version, tabs = districts.version, tabs_of(page, districts.version, districts.scenario)
    return page.render("map.html", version=version, districts=districts, shadings=SHADINGS, tabs=tabs)


@router.get("/charts/{name}.svg")
async def map_chart(_: ReaderPage, districts: DistrictsDep, image: ImageDep) -> Response:
    """The map as an image."""
    return await chart_response({"districts": districts.chart}, image)
