"""Sending pulls: the receipt, the 304, and the short cut past FastAPI for a pull that has been made before."""

from datetime import UTC, datetime

from fastapi import Request, Response
from starlette.types import ASGIApp, Receive, Scope, Send

from motoka.api.access import identify
from motoka.api.pull import Pull, RawHeaders, cache_key
from motoka.api.services import Services
from motoka.api.sub_path import route_path
from motoka.common.schema import printable
from motoka.store.catalogue import Catalogue
from motoka.store.receipts import Receipt
from motoka.store.tokens import Token

CACHED_PREFIXES = ("/v1/control-totals/", "/v1/forecasts/")


async def deliver(request: Request, catalogue: Catalogue, pull: Pull) -> Response:
    """The answer of a route that serves published bytes."""
    services: Services = request.app.state.services
    scope, headers = request.scope, dict(request.scope["headers"])
    if route_path(scope).startswith(CACHED_PREFIXES):
        services.pulls.put(catalogue, cache_key(scope), pull, scope["route"].path)
    status, raw_headers, body = await _answer(services, scope, headers, request.state.token, pull)
    response = Response(body, status)
    response.raw_headers = raw_headers
    return response


class RepeatPulls:
    """Middleware. Parsing a route's parameters costs more than all the rest of a pull, so it is done once per URL."""

    def __init__(self, app: ASGIApp, services: Services) -> None:
        self._app, self._services = app, services

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http" and scope["method"] == "GET" and route_path(scope).startswith(CACHED_PREFIXES):
            services, headers = self._services, dict(scope["headers"])
            catalogue = await services.catalogue.get()
            if cached := services.pulls.get(catalogue, cache_key(scope)):
                pull, scope["route_template"] = cached
                token = identify(catalogue, headers.get(b"authorization"), required=not services.settings.public_read)
                scope["state"]["token"] = token
                status, raw_headers, body = await _answer(services, scope, headers, token, pull)
                await send({"type": "http.response.start", "status": status, "headers": raw_headers})
                await send({"type": "http.response.body", "body": body})
                return
        await self._app(scope, receive, send)


async def _answer(
    services: Services, scope: Scope, headers: dict[bytes, bytes], token: Token | None, pull: Pull
) -> tuple[int, RawHeaders, bytes]:
    # A 304 gets a receipt too: it confirms to the caller that these are the bytes to use.
    if token and not scope.get("head_only"):
        await services.receipts.write(_receipt(scope, token, pull))
    held = headers.get(b"if-none-match", b"")
    if scope["method"] == "GET" and (pull.etag in held or held == b"*"):
        return 304, list(pull.headers), b""
    return 200, pull.headers + pull.body_headers, pull.body


def _receipt(scope: Scope, token: Token, pull: Pull) -> Receipt:
    path, query = route_path(scope), scope["query_string"].decode("latin-1")
    return Receipt(
        pulled_at=datetime.now(UTC),
        token_id=token.id,
        actor=token.name,
        set_name=pull.version.set_name,
        version=pull.version.version,
        content_hash=pull.version.content_hash,
        scenario=pull.scenario,
        area_code=pull.area_code,
        url=printable(f"{path}?{query}" if query else path, 2000),
        response_hash=pull.body_hash,
    )
