"""The templates, and the helpers that they share."""

import re
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from fastapi import Request, Response
from fastapi.responses import HTMLResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import escape

from motoka.api.selection import DEFAULT_SET
from motoka.common.clock import timestamp
from motoka.common.hashing import hash_text
from motoka.errors import MotokaError
from motoka.web import wording

STATIC = Path(__file__).with_name("static")
# Users' text cannot match this, because its quotes are escaped.
LOCAL_URL = re.compile(r'( (?:href|src|srcset|action|formaction)=")(?=/)')


def link(path: str, parameters: dict[str, Any] | None = None, /, **more: Any) -> str:
    """A URL without the parameters that are not set."""
    given = {name: value for name, value in ((parameters or {}) | more).items() if value not in (None, "", [])}
    return f"{path}{'&' if '?' in path else '?'}{urlencode(given, doseq=True, safe=',:/')}" if given else path


def root_of(request: Request) -> str:
    """The path that a proxy serves the site under, or nothing."""
    return str(request.scope.get("root_path", "")).rstrip("/")


def address_of(request: Request) -> str:
    """The path and query that were asked for, from the site's root."""
    path = request.url.path.removeprefix(root_of(request)) or "/"
    return f"{path}?{request.url.query}" if request.url.query else path


def full_url(request: Request, path: str) -> str:
    """An address that works from outside the site."""
    return f"{request.url.scheme}://{request.url.netloc}{root_of(request)}{path}"


TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).with_name("templates")),
    autoescape=True,
    undefined=StrictUndefined,
    lstrip_blocks=True,
    auto_reload=False,
)
TEMPLATES.globals |= {
    "link": link,
    "zip": zip,
    "differing": wording.differing,
    "DEFAULT_SET": DEFAULT_SET,
    # The hash makes browsers fetch the sheet afresh after an upgrade.
    "STYLESHEET": link("/static/site.css", v=hash_text((STATIC / "site.css").read_bytes())[-8:]),
}
TEMPLATES.filters |= {
    "label": wording.label,
    "scenario": wording.scenario_name,
    "format_name": wording.format_name,
    "field_name": wording.field_name,
    "beside": wording.unit_beside,
    "figure": wording.figure,
    "signed": wording.signed,
    "plain": wording.plain,
    "day": wording.day,
    "moment": wording.moment,
    "timestamp": timestamp,
}


def render(request: Request, template: str, error: MotokaError | None = None, **context: Any) -> Response:
    """A page. Templates write links from the site's root, and any sub-path is put before them here."""
    session = getattr(request.state, "session", None)
    html = TEMPLATES.get_template(template).render(session=session, error=error, **context)
    if root := root_of(request):
        html = LOCAL_URL.sub(lambda found: found[1] + str(escape(root)), html)
    return HTMLResponse(html, error.status if error else 200)
