"""What surrounds every request: its id, its log line, its metrics, and an explanation if it fails."""

import os
import re
import time

from starlette.routing import Match
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from motoka.api.caller import REQUEST_STATE, current_token
from motoka.api.logs import REQUEST_ID, log_request
from motoka.api.metrics import record_request
from motoka.api.problems import problem_response

PLAIN_ID = re.compile(rb"[\w.-]{1,64}")
METHODS = ("GET", "POST", "PUT", "PATCH", "DELETE")
EVERY_ANSWER = ((b"vary", b"Accept, Authorization"), (b"x-content-type-options", b"nosniff"))


class RequestTracking:
    def __init__(self, app: ASGIApp, access_log: bool) -> None:
        self._app, self._access_log = app, access_log

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        began, method, status = time.perf_counter(), scope["method"], 0
        request_id = _request_id(scope)
        REQUEST_ID.set(request_id.decode())
        REQUEST_STATE.set(scope.setdefault("state", {}))
        if method == "HEAD":
            # The server still sees HEAD in its own copy of the scope, and drops the body.
            scope = {**scope, "method": "GET", "head_only": True}

        async def send_with_id(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                headers = message.get("headers", ())
                if status == 405:
                    headers = [*(each for each in headers if each[0] != b"allow"), (b"allow", _allowed(scope))]
                message["headers"] = [*headers, (b"x-request-id", request_id), *EVERY_ANSWER]
            await send(message)

        try:
            await self._app(scope, receive, send_with_id)
        except Exception as error:
            if status:
                raise
            await problem_response(error)(scope, receive, send_with_id)
        finally:
            seconds = time.perf_counter() - began
            route = scope.get("route_template") or getattr(scope.get("route"), "path", "other")
            record_request(method, route, status, seconds)
            if self._access_log:
                token = current_token()
                log_request(method, scope["path"], status, seconds, token.name if token else None)


def _allowed(scope: Scope) -> bytes:
    """Every method that the path takes. Starlette names only those of the first route that has the path."""
    if "app_root_path" in scope:
        return b"GET, HEAD"  # Only static files are mounted, and a mount matches any method.
    routes = scope["app"].routes
    found = [name for name in METHODS if any(r.matches({**scope, "method": name})[0] is Match.FULL for r in routes)]
    return ", ".join(found).replace("GET", "GET, HEAD").encode()


def _request_id(scope: Scope) -> bytes:
    """A proxy's id is kept, so that one id leads through both logs."""
    for name, value in scope["headers"]:
        if name == b"x-request-id" and PLAIN_ID.fullmatch(value):
            return bytes(value)
    return os.urandom(8).hex().encode()
