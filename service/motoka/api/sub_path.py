"""Serving under a sub-path of another site, such as https://example.govt.nz/motoka."""

from urllib.parse import quote

from starlette.types import ASGIApp, Message, Receive, Scope, Send


def route_path(scope: Scope) -> str:
    """The request's path without the sub-path."""
    path: str = scope["path"]
    return path.removeprefix(scope.get("root_path", ""))


class SubPath:
    """Middleware. A proxy may pass the sub-path on or strip it. Either way, the routes see it, as ASGI specifies."""

    def __init__(self, app: ASGIApp, root_path: str) -> None:
        self._app, self._root = app, root_path

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http":
            path = scope["path"]
            if path == self._root:
                path += "/"
            elif not path.startswith(f"{self._root}/"):
                path = self._root + path
            scope = {**scope, "root_path": self._root, "path": path, "raw_path": quote(path).encode()}

        async def send_with_sub_path(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = [(name, self._located(name, value)) for name, value in message["headers"]]
            await send(message)

        await self._app(scope, receive, send_with_sub_path)

    def _located(self, name: bytes, value: bytes) -> bytes:
        return self._root.encode() + value if name == b"location" and value.startswith(b"/v1/") else value
