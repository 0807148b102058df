"""The templates, and the helpers that they share."""

from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from fastapi import Request, Response
from fastapi.responses import HTMLResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined

from motoka.api.selection import DEFAULT_SET
from motoka.common.clock import timestamp
from motoka.common.hashing import hash_text
from motoka.errors import MotokaError
from motoka.web import wording

STATIC = Path(__file__).with_name("static")


def link(path: str, parameters: dict[str, Any] | None = None, /, **more: Any) -> str:
    """A URL without the parameters that are not set."""
    given = {name: value for name, value in ((parameters or {}) | more).items() if value not in (None, "")}
    return f"{path}{'&' if '?' in path else '?'}{urlencode(given, safe=',:/')}" if given else path


TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).with_name("templates")),
    autoescape=True,
    undefined=StrictUndefined,
    lstrip_blocks=True,
    auto_reload=False,
)
TEMPLATES.globals |= {
    "link": link,
    "differing": wording.differing,
    "DEFAULT_SET": DEFAULT_SET,
    # The hash makes browsers fetch the sheet afresh after an upgrade.
    "STYLESHEET": link("/static/site.css", v=hash_text((STATIC / "site.css").read_bytes())[-8:]),
}
TEMPLATES.filters |= {
    "label": wording.label,
    "beside": wording.unit_beside,
    "figure": wording.figure,
    "signed": wording.signed,
    "plain": wording.plain,
    "day": wording.day,
    "moment": wording.moment,
    "timestamp": timestamp,
}


def render(request: Request, template: str, error: MotokaError | None = None, **context: Any) -> Response:
    session = getattr(request.state, "session", None)
    html = TEMPLATES.get_template(template).render(session=session, error=error, **context)
    return HTMLResponse(html, error.status if error else 200)
