"""What surrounds every route of the site: its security headers, and a page in place of any error."""

from collections.abc import Callable, Coroutine
from http import HTTPStatus
from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.routing import APIRoute

from motoka.api.problems import explained
from motoka.errors import UnauthenticatedError
from motoka.web.page import redirect
from motoka.web.templating import address_of, link, render, root_of

HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; img-src 'self' data:; form-action 'self'; "
    "base-uri 'none'; frame-ancestors 'none'",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
}
HEADINGS = {
    403: "You cannot do that",
    404: "Not found",
    409: "Something has changed",
    413: "That is too large",
    422: "That request cannot be answered",
    429: "Motoka is busy",
    500: "Something went wrong",
}


class SiteRoute(APIRoute):
    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle = super().get_route_handler()

        async def handle_as_page(request: Request) -> Response:
            try:
                response = await handle(request)
            except Exception as error:
                response = error_page(request, error)
            return secured(request, response)

        return handle_as_page


def site_router(prefix: str = "") -> APIRouter:
    return APIRouter(prefix=prefix, route_class=SiteRoute, include_in_schema=False)


def secured(request: Request, response: Response) -> Response:
    for name, value in HEADERS.items():
        response.headers.setdefault(name, value)
    response.headers["Cache-Control"] = "no-store" if getattr(request.state, "session", None) else "no-cache"
    if response.status_code == 303:
        response.headers["Location"] = root_of(request) + response.headers["Location"]
    if response.status_code == 401:
        response.headers["WWW-Authenticate"] = f'Cookie form-action="{root_of(request)}/sign-in"'
    return response


def from_browser(request: Request) -> bool:
    return "text/html" in request.headers.get("accept", "")


def error_page(request: Request, error: Exception) -> Response:
    known = explained(error)
    if isinstance(known, UnauthenticatedError):
        if request.method == "GET" and from_browser(request):
            return redirect(link("/sign-in", next=address_of(request)))
        return render(request, "sign_in.html", known, next="")
    return render(request, "error.html", known, heading=HEADINGS.get(known.status, HTTPStatus(known.status).phrase))
