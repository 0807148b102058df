"""The manual and the API reference. They hold no forecast, so they are open even where reading needs a token."""

from fastapi import Request, Response
from fastapi.responses import FileResponse

from motoka.errors import NotFoundError
from motoka.web.manual import FILES, INDEX, PAGES, contents, manual_page
from motoka.web.page import OpenPage
from motoka.web.routing import site_router
from motoka.web.templating import render

router = site_router()

IMAGES = (".png", ".svg")
API_REFERENCE_POLICY = (
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; frame-ancestors 'none'"
)


@router.get("/manual")
def manual_index(page: OpenPage) -> Response:
    """The manual's first page."""
    return manual(page, INDEX)


@router.get("/manual/{name:path}")
def manual(page: OpenPage, name: str) -> Response:
    """A page of the manual, with or without `.md`, or one of its images or example files."""
    if (stem := name.removesuffix(".md") or INDEX) in PAGES:
        return page.render("manual.html", name=stem, text=manual_page(stem), contents=contents())
    if name not in FILES:
        raise NotFoundError("The manual has no such page.")
    return FileResponse(FILES[name], filename=None if name.endswith(IMAGES) else FILES[name].name)


@router.get("/docs")
def api_reference(request: Request) -> Response:
    """Swagger UI, under a bar that leads back to the site."""
    response = render(request, "api_reference.html")
    response.headers["Content-Security-Policy"] = API_REFERENCE_POLICY
    return response
