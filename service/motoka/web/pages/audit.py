"""Auditor: the log, the receipts of pulls, and cross-checks."""

import json
from dataclasses import asdict, dataclass
from typing import Annotated, Any, get_args

from fastapi import Depends, Query, Response

from motoka.api.listing import Listing
from motoka.api.routes import audit as audit_api
from motoka.api.routes import cross_checks as cross_checks_api
from motoka.api.selection import DEFAULT_SET
from motoka.store.analyses import list_analyses
from motoka.store.audit import Action
from motoka.store.cross_checks import agreement, cross_check_row
from motoka.store.events import read_events
from motoka.store.paging import Window, read_page
from motoka.store.tables import pulls
from motoka.web.forms import BLANK, Number, Text
from motoka.web.page import AuditorPage, Page
from motoka.web.pages.cross_check import CheckId, show_cross_check
from motoka.web.routing import site_router

router = site_router("/audit")

ROWS_A_PAGE = 50
ActionFilter = Annotated[Action | None, Query(), BLANK]


@dataclass(frozen=True)
class Filters:
    """Those that every list takes. Its fields are a page's query parameters."""

    set: Text = None
    version: Number = None
    since: Text = None
    until: Text = None
    before: Annotated[int | None, Query(ge=1, le=2**53)] = None

    @property
    def window(self) -> Window:
        return Window.parse(ROWS_A_PAGE, self.before, self.since, self.until)

    @property
    def of_version(self) -> dict[str, Any]:
        return {"set_name": self.set, "version": self.version}

    def query(self, **more: Any) -> dict[str, Any]:
        """For a link to the same list from its start."""
        return asdict(self) | {"before": None} | more

    def whole_csv(self, page: Page) -> Listing:
        return Listing(page.request, "csv", self.window, limit_given=False)


FiltersDep = Annotated[Filters, Depends()]


@router.get("")
def log(page: AuditorPage, filters: FiltersDep, actor: Text = None, action: ActionFilter = None) -> Response:
    found = read_events(page.services.database, filters.window, actor=actor, action=action, **filters.of_version)
    return page.render(
        "audit_log.html",
        rows=[{**row, "details": json.loads(row["details"])} for row in found.rows],
        older=found.next_before,
        query=filters.query(actor=actor, action=action),
        actions=get_args(Action),
    )


@router.get("/download")
async def log_csv(page: AuditorPage, filters: FiltersDep, actor: Text = None, action: ActionFilter = None) -> Response:
    return await audit_api.list_events(page.services, filters.whole_csv(page), actor, action, **filters.of_version)


@router.get("/pulls")
def receipts(page: AuditorPage, filters: FiltersDep, actor: Text = None, area: Text = None) -> Response:
    wanted = filters.of_version | {"actor": actor, "area_code": area and area.upper()}
    found = read_page(page.services.database, pulls, "pulled_at", filters.window, **wanted)
    query = filters.query(actor=actor, area=area)
    return page.render("audit_pulls.html", rows=found.rows, older=found.next_before, query=query)


@router.get("/pulls/download")
async def receipts_csv(page: AuditorPage, filters: FiltersDep, actor: Text = None, area: Text = None) -> Response:
    listing = filters.whole_csv(page)
    return await audit_api.list_pulls(page.services, page.catalogue, listing, actor, area, **filters.of_version)


@router.get("/cross-checks")
def cross_checks(page: AuditorPage, filters: FiltersDep, model: Text = None) -> Response:
    database, version_store, subject = page.services.database, page.services.version_store, model and model.upper()
    checks, older = list_analyses(database, "cross_check", filters.window, subject=subject, **filters.of_version)
    versions = page.catalogue.sets.get(filters.set or DEFAULT_SET, [])
    named = next((version for version in versions if version.version == filters.version), None)
    standard = named if filters.version else page.catalogue.current(filters.set or DEFAULT_SET)
    return page.render(
        "audit_cross_checks.html",
        rows=[cross_check_row(check) for check in checks],
        older=older,
        query=filters.query(model=model),
        standard=standard,
        agreement=agreement(database, version_store, standard) if standard and "model_areas" in standard.tables else [],
    )


@router.get("/cross-checks/download")
async def cross_checks_csv(page: AuditorPage, filters: FiltersDep, model: Text = None) -> Response:
    return await cross_checks_api.list_cross_checks(page.services, filters.whole_csv(page), model, **filters.of_version)


@router.get("/cross-checks/{id}")
def cross_check(page: AuditorPage, check_id: CheckId) -> Response:
    """One check, as the modeller who made it sees it."""
    return show_cross_check(page, check_id)
