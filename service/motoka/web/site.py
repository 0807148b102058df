"""The site, added to the API's application."""

from contextlib import suppress

from fastapi import FastAPI, Request, Response
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from motoka.api.problems import problem_response
from motoka.api.sub_path import route_path
from motoka.errors import NotFoundError, UnavailableError
from motoka.web.pages import (
    admin,
    admin_tasks,
    allocate,
    audit,
    compare,
    cross_check,
    districts,
    drafts,
    evidence,
    explore,
    households,
    identify,
    inputs,
    manual,
    models,
    report,
    revisions,
    sign_in,
    versions,
)
from motoka.web.routing import error_page, from_browser, secured
from motoka.web.session import find_session
from motoka.web.templating import STATIC

PAGES = (
    *(explore, districts, households, inputs, evidence),
    *(models, allocate, cross_check),
    *(versions, compare, revisions, report, identify, audit),
    *(admin, admin_tasks, drafts),
    *(sign_in, manual),
)


def add_site(app: FastAPI) -> None:
    for module in PAGES:
        app.include_router(module.router)
    app.mount("/static", StaticFiles(directory=STATIC))
    # Browsers ask for this beside any answer that is not a page, such as the API's JSON.
    app.add_route("/favicon.ico", lambda _: FileResponse(STATIC / "favicon.svg"), include_in_schema=False)
    app.add_exception_handler(HTTPException, _no_such_route)


async def _no_such_route(request: Request, error: Exception) -> Response:
    """A page for a person who has mistyped an address, and problem details for everyone else."""
    if route_path(request.scope).startswith("/v1/") or request.method != "GET" or not from_browser(request):
        return problem_response(error)
    with suppress(UnavailableError):
        await find_session(request)
    return secured(request, error_page(request, NotFoundError("There is no page at this address.")))
