"""What changed between two versions, and why."""

from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Query, Response

from motoka.api.routes.changes import diff
from motoka.api.selection import DEFAULT_SET
from motoka.api.services import CatalogueDep, ServicesDep
from motoka.store.catalogue import Version
from motoka.web.chart_images import ImageDep, chart_response
from motoka.web.forms import Number, SetName
from motoka.web.page import ReaderPage
from motoka.web.routing import site_router
from motoka.web.views.changes import Changes, FocusDep

router = site_router("/compare")


@dataclass(frozen=True)
class Compared:
    before: Version
    after: Version
    changes: Changes


async def _compared(
    services: ServicesDep,
    catalogue: CatalogueDep,
    focus: FocusDep,
    set_name: SetName = DEFAULT_SET,
    earlier: Annotated[Number, Query(alias="from")] = None,
    later: Annotated[Number, Query(alias="to")] = None,
) -> Compared:
    before, after = catalogue.sides(set_name, earlier, later)

    def work() -> Changes:
        comparison = services.comparisons.between(before, after, after.scenario(focus.scenario))
        return Changes(comparison, focus, f"Version {before.version}", f"Version {after.version}")

    return Compared(before, after, await services.jobs.run(work))


ComparedDep = Annotated[Compared, Depends(_compared)]


@router.get("")
def compare(page: ReaderPage, compared: ComparedDep) -> Response:
    return page.render("compare.html", set_name=compared.after.set_name, **vars(compared))


@router.get("/charts/{name}.svg")
async def compare_chart(_: ReaderPage, compared: ComparedDep, image: ImageDep) -> Response:
    return await chart_response(compared.changes.charts, image)


@router.get("/download")
async def download_changes(page: ReaderPage, compared: ComparedDep) -> Response:
    before, after, scenario = compared.before, compared.after, compared.changes.comparison.scenario
    return await diff(page.services, page.catalogue, after.set_name, "csv", before.version, after.version, scenario)
