"""Sending pulls: the receipt, the 304, and the short cut past FastAPI for the frozen tables."""

from collections.abc import Sequence
from datetime import UTC, datetime

from fastapi import Request, Response
from fastapi.routing import APIRoute
from starlette.routing import BaseRoute
from starlette.types import ASGIApp, Receive, Scope, Send

from motoka.api.access import identify
from motoka.api.direct_call import DirectCall
from motoka.api.pull import Key, Pull, RawHeaders, cache_key
from motoka.api.services import Services
from motoka.api.sub_path import route_path
from motoka.common.schema import printable
from motoka.store.catalogue import Catalogue
from motoka.store.receipts import Receipt
from motoka.store.tokens import Token

PIECE_BYTES = 2**20


async def deliver(request: Request, catalogue: Catalogue, pull: Pull) -> Response:
    """The answer of a route that serves published bytes."""
    services: Services = request.app.state.services
    scope = request.scope
    if key := scope.get("cache_key"):
        services.pulls.put(catalogue, key, pull, scope["route"].path)
    return _Prepared(*await _answer(services, scope, dict(scope["headers"]), scope["state"]["token"], pull))


class _Prepared(Response):
    """A response whose headers are already made."""

    def __init__(self, status_code: int, raw_headers: RawHeaders, body: bytes) -> None:
        self.status_code, self.raw_headers, self.body, self.background = status_code, raw_headers, body, None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        """A long body goes in pieces, or the server would make a second copy of it to send from."""
        await send({"type": "http.response.start", "status": self.status_code, "headers": self.raw_headers})
        for end in range(PIECE_BYTES, len(self.body) + PIECE_BYTES + 1, PIECE_BYTES):
            piece = self.body[end - PIECE_BYTES : end]
            await send({"type": "http.response.body", "body": piece, "more_body": end <= len(self.body)})


class RepeatPulls:
    """Middleware for the routes of the frozen tables, whose answers depend only on `cache_key` and the catalogue.

    It answers a repeat from the cache, and calls the route directly for any other valid request.
    """

    def __init__(self, app: ASGIApp, services: Services, routes: Sequence[BaseRoute] = ()) -> None:
        self._app, self._services = app, services
        self._calls = [DirectCall(route) for route in routes if isinstance(route, APIRoute)]
        self._prefixes = tuple({call.route.path.partition("{")[0] for call in self._calls})

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http" and scope["method"] == "GET" and route_path(scope).startswith(self._prefixes):
            services, key = self._services, cache_key(scope)
            catalogue = await services.catalogue.get()
            if cached := services.pulls.get(catalogue, key):
                pull, scope["route_template"] = cached
                headers = dict(scope["headers"])
                token = identify(catalogue, headers.get(b"authorization"), required=not services.settings.public_read)
                scope["state"]["token"] = token
                status, raw_headers, body = await _answer(services, scope, headers, token, pull)
                await send({"type": "http.response.start", "status": status, "headers": raw_headers})
                await send({"type": "http.response.body", "body": body})
                return
            if response := await self._call_directly(scope, key):
                await response(scope, receive, send)
                return
        await self._app(scope, receive, send)

    async def _call_directly(self, scope: Scope, key: Key) -> Response | None:
        path = route_path(scope)
        for call in self._calls:
            if match := call.route.path_regex.match(path):
                scope.update(route=call.route, cache_key=key)
                return await call(Request(scope), match.groupdict())
        return None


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
