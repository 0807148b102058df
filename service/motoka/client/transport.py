"""HTTP to a Motoka server, for the client and the CLI: timeouts, retries, and problem details as exceptions."""

from __future__ import annotations

import os
import ssl
import time
from collections.abc import Mapping
from typing import Any
from urllib.parse import quote

import certifi
import httpx
from typing_extensions import Self

from motoka.errors import Finding, InvalidInputError, MotokaError, UnavailableError

DEFAULT_URL = "http://127.0.0.1:8000"
LONGEST_WAIT_SECONDS = 30.0
# A proxy answers 502 or 504 without knowing whether the request was acted on, so only reads are repeated after those.
REFUSED_FOR_NOW = (429, 503)
LOST_ON_THE_WAY = (502, 504)
CERTIFICATE_ADVICE = "If your agency issues its own certificates, set SSL_CERT_FILE to a file that holds its root."


class Transport:
    """`url` and `token` default to MOTOKA_URL and MOTOKA_TOKEN."""

    def __init__(
        self, url: str | None = None, token: str | None = None, *, timeout: float = 60.0, retries: int = 3
    ) -> None:
        self.url = (url or os.environ.get("MOTOKA_URL") or DEFAULT_URL).rstrip("/")
        if not self.url.lower().startswith(("http://", "https://")):
            raise InvalidInputError(f"The server's address must begin with http:// or https://, as {DEFAULT_URL} does.")
        token = (token or os.environ.get("MOTOKA_TOKEN") or "").strip()
        if not (token.isascii() and token.isprintable()):
            raise InvalidInputError("The token holds characters that no token has. Copy it again.")
        self._retries = retries
        self._http = httpx.Client(
            timeout=timeout,
            headers={"Authorization": f"Bearer {token}"} if token else {},
            verify=_trusted_authorities() if self.url.lower().startswith("https:") else True,
        )

    def request(self, method: str, path: str, params: Mapping[str, Any] | None = None, **body: Any) -> httpx.Response:
        """Send a request, leaving out parameters that are None. `body` takes httpx's json, content and headers."""
        query = {name: value for name, value in (params or {}).items() if value is not None}
        attempt = 0
        while True:
            wait, may_retry = 0.25 * 2**attempt, attempt < self._retries
            try:
                response = self._http.request(method, self.url + path, params=query or None, **body)
            except httpx.InvalidURL as error:
                raise InvalidInputError(f"Cannot make a request to {self.url}: {error}.") from None
            except httpx.TransportError as error:
                if "CERTIFICATE_VERIFY_FAILED" in str(error):
                    raise UnavailableError(f"Cannot trust {self.url} ({error}). {CERTIFICATE_ADVICE}") from None
                if not (may_retry and (method == "GET" or isinstance(error, httpx.ConnectError))):
                    raise UnavailableError(f"No answer from {self.url} ({error}). Is Motoka running there?") from None
            else:
                if response.is_success or response.status_code == httpx.codes.NOT_MODIFIED:
                    return response
                passing = REFUSED_FOR_NOW + (LOST_ON_THE_WAY if method == "GET" else ())
                if not (may_retry and response.status_code in passing):
                    raise _error_from(response)
                if (asked := response.headers.get("Retry-After", "")).isdigit():
                    wait = int(asked)
            time.sleep(min(wait, LONGEST_WAIT_SECONDS))
            attempt += 1

    def json(self, method: str, path: str, params: Mapping[str, Any] | None = None, **body: Any) -> Any:
        response = self.request(method, path, params, **body)
        try:
            return response.json()
        except ValueError:
            raise UnavailableError(f"{self.url} did not answer as Motoka does. Check the address.") from None

    def close(self) -> None:
        self._http.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def segment(value: object) -> str:
    """A user's word as one segment of a path."""
    return quote(str(value), safe="").replace(".", "%2E")


def _trusted_authorities() -> ssl.SSLContext:
    """The system's store, where agencies keep their own, and the public ones. SSL_CERT_FILE or _DIR replaces both."""
    file, folder = os.environ.get("SSL_CERT_FILE") or None, os.environ.get("SSL_CERT_DIR") or None
    try:
        context = ssl.create_default_context(cafile=file, capath=folder)
    except OSError as error:
        raise InvalidInputError(f"Cannot read the certificates in {file or folder}: {error}.") from None
    if not (file or folder):
        context.load_verify_locations(certifi.where())
    return context


def _error_from(response: httpx.Response) -> MotokaError:
    kind = next((kind for kind in MotokaError.__subclasses__() if kind.status == response.status_code), MotokaError)
    try:
        return kind.of([Finding.from_dict(finding) for finding in response.json()["errors"]])
    except (ValueError, KeyError, TypeError):
        return kind(f"{response.url.host} answered {response.status_code} {response.reason_phrase}.")
