"""Fetching published figures for the client and the CLI, checked against their ETag and against a lock file."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

import httpx

from motoka.client.lockfile import Lock, read_lock, write_lock
from motoka.client.tables import ROUTES
from motoka.client.transport import Transport, segment
from motoka.common.hashing import hash_json, hash_text
from motoka.errors import ConflictError, InvalidInputError, NotFoundError, UnavailableError

DEFAULT_SET = "nz"
TABLES = tuple(ROUTES)
VERSION_SELECTORS = ("set", "version", "as_of", "if_withdrawn")

Query = Mapping[str, Any]


class NewerVersionWarning(UserWarning):
    """The lock file pins a version that a later one has superseded."""


class WithdrawnVersionWarning(UserWarning):
    """The version in use has been withdrawn."""


class InputWarning(UserWarning):
    """Something that was sent was left out or estimated, or looks like a slip."""


def table_request(target: str | None, query: Query) -> tuple[str, Query]:
    """The route for one of `TABLES`, or else for a model area's control totals."""
    if target is not None and target not in ROUTES:
        return ROUTES["control-totals"][1] + segment(target.upper()), query
    whole, *one_area = ROUTES[target or "control-totals"]
    if one_area and query.get("area") is not None:
        return one_area[0] + segment(query["area"]), {**query, "area": None}
    return whole, query


def version_path(set_name: str, version: int) -> str:
    return f"/v1/assumption-sets/{segment(set_name)}/versions/{version}"


def current_version(server: Transport, set_name: str) -> int:
    current: int | None = server.json("GET", f"/v1/assumption-sets/{segment(set_name)}")["current_version"]
    if current is None:
        raise NotFoundError(f"Every version of '{set_name}' has been withdrawn. Name one by its number.")
    return current


@dataclass(frozen=True)
class Puller:
    server: Transport
    lock_path: Path | None
    warn: Callable[[Warning], None]

    def get(self, path: str, query: Query, *, repin: bool = False) -> httpx.Response:
        """With `repin`, the lock file moves to the version asked for, which by default is the current one."""
        lock = self.lock()
        if repin and lock:
            query, lock = {**query, "set": query.get("set") or lock.set}, None
        query = self.selectors(query, lock)
        try:
            response = self.server.request("GET", path, query)
        except NotFoundError as error:
            if lock and error.findings[0].field in ("set", "version"):
                raise NotFoundError(f"{self.lock_path} pins {lock}, which {self.server.url} lacks. {error}") from None
            raise
        self._check_arrival(response)
        if self.lock_path or "Motoka-Withdrawn" in response.headers:
            served = query["set"], int(response.headers["Motoka-Version"])
            self.confirm(lock, *served, _fingerprint(path, query, response))
        return response

    def document(self, query: Query) -> dict[str, Any]:
        """A version's inputs. The pinned version's are checked against the lock file, and any other may be read."""
        lock = self.lock()
        asked = self.selectors(query, lock)
        set_name = asked["set"]
        version = asked["version"] if "version" in asked else current_version(self.server, set_name)
        response = self.server.request("GET", f"{version_path(set_name, version)}/document")
        self._check_arrival(response)
        if lock and (lock.set, lock.version) == (set_name, int(response.headers["Motoka-Version"])):
            results = self.server.json("GET", version_path(set_name, version))["results_hash"]
            self._compare(lock, replace(lock, content_hash=hash_text(response.content), results_hash=results))
        document: dict[str, Any] = response.json()
        return document

    def lock(self) -> Lock | None:
        return read_lock(self.lock_path) if self.lock_path else None

    def selectors(self, query: Query, lock: Lock | None) -> Query:
        """`query`, with the lock's set and version wherever it names none."""
        given = {name: value for name, value in query.items() if value is not None}
        if lock and given.get("set", lock.set) == lock.set and "as_of" not in given:
            return {"set": lock.set, "version": lock.version} | given
        return {"set": lock.set if lock else DEFAULT_SET} | given

    def confirm(self, lock: Lock | None, set_name: str, version: int, pulls: dict[str, str]) -> None:
        """Hold what was served against the lock file, record it there, and warn of a withdrawal or a successor."""
        record = self.server.json("GET", version_path(set_name, version))
        served = Lock(set_name, version, record["content_hash"], record["results_hash"], pulls)
        if self.lock_path and lock is None:
            write_lock(self.lock_path, served)
        elif self.lock_path and lock:
            self._compare(lock, served)
            if pulls.keys() - lock.pulls.keys():
                # The version is pinned already, so a project in a read-only folder can go on without this.
                with suppress(InvalidInputError):
                    write_lock(self.lock_path, replace(lock, pulls=lock.pulls | pulls))
        if record["status"] == "withdrawn":
            when, reason = record["withdrawn_at"][:10], record["withdrawal_reason"]
            self.warn(WithdrawnVersionWarning(f"Version {version} of '{set_name}' was withdrawn on {when}: {reason}"))
        elif record["status"] == "superseded" and self.lock_path:
            current = current_version(self.server, set_name)
            self.warn(NewerVersionWarning(f"{self.lock_path} pins {served}, but version {current} is now current."))

    def _check_arrival(self, response: httpx.Response) -> None:
        if not response.headers.get("Motoka-Version", "").isdecimal():
            raise UnavailableError(f"{self.server.url} did not answer as Motoka does. Check the address.")
        # A proxy that compresses may decorate the ETag, or drop it.
        sent = re.search("sha256:[0-9a-f]{64}", response.headers.get("ETag", ""))
        if sent and sent[0] != hash_text(response.content):
            raise UnavailableError(f"What arrived is not what {self.server.url} sent: it does not match its ETag.")

    def _compare(self, lock: Lock, served: Lock) -> None:
        if (served.set, served.version) != (lock.set, lock.version):
            advice = "Move the pin (--update, or Client.pin), or go without it (--no-lock)."
            raise ConflictError(f"{self.lock_path} pins {lock}, but this asks for {served}. {advice}")
        recorded = {"The content hash": lock.content_hash, "The results hash": lock.results_hash} | lock.pulls
        found = {"The content hash": served.content_hash, "The results hash": served.results_hash} | served.pulls
        for name, value in found.items():
            if recorded.get(name, value) != value:
                raise ConflictError(
                    f"{self.server.url} does not serve the {lock} that {self.lock_path} records. "
                    f"{name} was {recorded[name]}, and is now {value}. Check the server's address. "
                    f"To accept what it serves, pin version {lock.version} again (--update --version, or Client.pin)."
                )


def _fingerprint(path: str, query: Query, response: httpx.Response) -> dict[str, str]:
    """Leaves out what may differ while the figures do not: the time of publication, and a workbook's packaging."""
    format = query.get("format", "json")
    if format == "xlsx":
        return {}
    asked = urlencode(sorted(item for item in query.items() if item[0] not in VERSION_SELECTORS), safe=",:")
    figures = hash_json(response.json()["rows"]) if format == "json" else hash_text(response.content)
    return {f"{path}?{asked}".rstrip("?"): figures}
