"""Who is signed in. The cookie holds a session's random secret, which is of no use to the API."""

import hmac
from dataclasses import dataclass, field
from urllib.parse import urlsplit

from fastapi import Request, Response
from starlette.concurrency import run_in_threadpool

from motoka.api.services import catalogue_of, services_of
from motoka.errors import ForbiddenError
from motoka.store.sessions import SESSION_LENGTH, create_session, delete_session, session_token_hash
from motoka.store.tokens import Token

COOKIE = "motoka_session"


@dataclass(frozen=True)
class Session:
    token: Token
    secret: str = field(repr=False)

    @property
    def csrf(self) -> str:
        """Goes in every form. Only a holder of the cookie can work it out, and it does not reveal the cookie."""
        return hmac.new(self.secret.encode(), b"motoka form", "sha256").hexdigest()

    def check_csrf(self, sent: str) -> None:
        if not hmac.compare_digest(sent.encode(errors="replace"), self.csrf.encode()):
            raise ForbiddenError("That form belongs to another sign-in. Reload the page and try again.")


async def find_session(request: Request) -> Session | None:
    """A session that has ended, or whose token has, counts as none, so it cannot lock anyone out of public pages."""
    session = None
    if secret := request.cookies.get(COOKIE):
        services = await services_of(request)
        catalogue = await catalogue_of(services)
        token_hash = await run_in_threadpool(session_token_hash, services.database, secret)
        token = catalogue.tokens.get(token_hash or "")
        if token and token.status == "active":
            session = Session(token, secret)
    request.state.session = session
    # Receipts, the job queues and the access log look here.
    request.state.token = session.token if session else None
    return session


async def start_session(request: Request, response: Response, token: Token) -> None:
    """Sign a token's holder in, in place of whoever was signed in on this browser."""
    await _forget_session(request)
    secret = await run_in_threadpool(create_session, (await services_of(request)).database, token)
    secure = request.url.scheme == "https" or request.headers.get("origin", "").startswith("https:")
    seconds = int(SESSION_LENGTH.total_seconds())
    response.set_cookie(COOKIE, secret, seconds, path=_site(request), httponly=True, samesite="lax", secure=secure)


async def end_session(request: Request, response: Response) -> None:
    """Sign out, so that a copy of the cookie stops working too."""
    await _forget_session(request)
    response.delete_cookie(COOKIE, path=_site(request), httponly=True, samesite="lax")


async def _forget_session(request: Request) -> None:
    if secret := request.cookies.get(COOKIE):
        await run_in_threadpool(delete_session, (await services_of(request)).database, secret)


def _site(request: Request) -> str:
    return request.scope.get("root_path") or "/"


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
