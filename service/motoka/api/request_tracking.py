"""What surrounds every request: its id, its log line, its metrics, and an explanation if it fails."""

import os
import re
import time

from starlette.types import ASGIApp, Message, Receive, Scope, Send

from motoka.api.logs import REQUEST_ID, log_request
from motoka.api.metrics import record_request
from motoka.api.problems import problem_response

PLAIN_ID = re.compile(rb"[\w.-]{1,64}")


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
        if method == "HEAD":
            # The server still sees HEAD in its own copy of the scope, and drops the body.
            scope = {**scope, "method": "GET", "head_only": True}

        async def send_with_id(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                added = (b"x-request-id", request_id), (b"x-content-type-options", b"nosniff")
                message["headers"] = [*message.get("headers", ()), *added]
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
                token = scope.get("state", {}).get("token")
                log_request(method, scope["path"], status, seconds, token.name if token else None)


def _request_id(scope: Scope) -> bytes:
    """A proxy's id is kept, so that one id leads through both logs."""
    for name, value in scope["headers"]:
        if name == b"x-request-id" and PLAIN_ID.fullmatch(value):
            return bytes(value)
    return os.urandom(8).hex().encode()
