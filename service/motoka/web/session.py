"""Who is signed in. The cookie holds the token itself, so any worker can check it and revoking it ends the session."""

import hmac
from dataclasses import dataclass, field
from urllib.parse import urlsplit

from fastapi import Request, Response

from motoka.api.services import catalogue_of, services_of
from motoka.errors import ForbiddenError, UnauthenticatedError
from motoka.store.tokens import Token

COOKIE = "motoka_session"
SESSION_SECONDS = 8 * 3600


@dataclass(frozen=True)
class Session:
    token: Token
    secret: str = field(repr=False)

    @property
    def csrf(self) -> str:
        """Goes in every form. Only a holder of the token can work it out, and it does not reveal the token."""
        return hmac.new(self.secret.encode(), b"motoka form", "sha256").hexdigest()

    def check_csrf(self, sent: str) -> None:
        if not hmac.compare_digest(sent.encode(errors="replace"), self.csrf.encode()):
            raise ForbiddenError("That form belongs to another sign-in. Reload the page and try again.")


async def find_session(request: Request) -> Session | None:
    """A cookie whose token has lapsed counts as no cookie, so that it cannot lock anyone out of the public pages."""
    session = None
    if secret := request.cookies.get(COOKIE):
        catalogue = await catalogue_of(await services_of(request))
        try:
            session = Session(catalogue.authenticate(secret), secret)
        except UnauthenticatedError:
            session = None
    request.state.session = session
    # Receipts and the access log look here.
    request.state.token = session.token if session else None
    return session


def start_session(request: Request, response: Response, secret: str) -> None:
    secure = request.url.scheme == "https" or request.headers.get("origin", "").startswith("https:")
    response.set_cookie(COOKIE, secret, SESSION_SECONDS, httponly=True, samesite="lax", secure=secure)


def end_session(response: Response) -> None:
    response.delete_cookie(COOKIE, httponly=True, samesite="lax")


def refuse_other_sites(request: Request) -> None:
    """The browser's own word on where a form came from. It also covers signing in, when there is no secret yet."""
    if site := request.headers.get("sec-fetch-site"):
        ours = site in ("same-origin", "none")
    else:
        origin = request.headers.get("origin")
        ours = origin is None or _host(origin) == request.url.hostname
    if not ours:
        raise ForbiddenError("That form was sent from another site, so nothing was done.")


def _host(origin: str) -> str | None:
    """Without the port, which proxies often drop from the Host header."""
    try:
        return urlsplit(origin).hostname
    except ValueError:
        return None
