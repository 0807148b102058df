"""What an auditor takes away: a version's printable report, and its bundle."""

from datetime import UTC, datetime

from fastapi import Response

from motoka.api.routes.catalogue import VersionInPath
from motoka.api.routes.proof import get_bundle
from motoka.common.tabular import Tabular, columns_of
from motoka.forecast.tables.ownership import COMPARED, OwnershipRow
from motoka.proof.report import VersionReport, version_report
from motoka.web.grid import Grid, grids_by_year
from motoka.web.page import ReaderPage
from motoka.web.routing import site_router
from motoka.web.templating import full_url
from motoka.web.views.forecast import Choice, Forecast

router = site_router("/versions/{set}/{version}")


@router.get("/report")
def report(page: ReaderPage, version: VersionInPath) -> Response:
    """A page to print and append to a business case."""
    store = page.services.version_store
    found = version_report(store, page.catalogue, version)
    return page.render(
        "report.html",
        version=version,
        report=found,
        chart=Forecast(store, version, Choice()).chart,
        figures=_figures_by_area(found),
        address=full_url(page.request, f"/versions/{version.set_name}/{version.version}"),
        now=datetime.now(UTC),
    )


def _figures_by_area(report: VersionReport) -> dict[str, list[Grid]]:
    columns = tuple(column for column in columns_of(OwnershipRow) if column.name in ("year", "basis", *COMPARED))
    tables: dict[str, Tabular] = {}
    for row in (row for row in report.headlines if row["scenario"] == report.version.default_scenario):
        table = tables.setdefault(f"{row['area_name']} ({row['area_code']})", Tabular(columns, []))
        table.rows.append([row.get(column.name) for column in columns])
    return {name: grids_by_year(table) for name, table in tables.items()}


@router.get("/bundle")
async def download_bundle(page: ReaderPage, version: VersionInPath) -> Response:
    """The API's bundle, with a receipt under the visitor's name."""
    return await get_bundle(page.request, page.services, page.catalogue, version)
