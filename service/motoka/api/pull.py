"""A pull: published bytes with their headers, ready to be sent again, and a bounded cache of them."""

from typing import NamedTuple

from cachetools import LRUCache
from starlette.types import Scope

from motoka.api.negotiation import accepted
from motoka.common.clock import timestamp
from motoka.common.hashing import hash_text
from motoka.store.catalogue import Catalogue, Version

CACHE_BYTES = 16 * 2**20
ENTRY_OVERHEAD_BYTES = 2000

RawHeaders = list[tuple[bytes, bytes]]
Key = tuple[str, bytes, bytes]


class Pull(NamedTuple):
    body: bytes
    body_hash: str
    etag: bytes
    headers: RawHeaders
    """Those that a 304 carries too."""
    body_headers: RawHeaders
    version: Version
    scenario: str | None
    area_code: str | None


def make_pull(
    catalogue: Catalogue,
    version: Version,
    body: bytes,
    media_type: str,
    filename: str | None = None,
    scenario: str | None = None,
    area_code: str | None = None,
) -> Pull:
    """What can change about a version (whether it is current, or withdrawn) goes in headers, never in the body."""
    body_hash = hash_text(body)
    etag = f'"{body_hash}"'.encode()
    current = catalogue.current(version.set_name)
    if filename and version.withdrawn_at:
        filename = f"WITHDRAWN-{filename}"
    headers = [
        (b"etag", etag),
        (b"cache-control", b"no-cache"),
        (b"motoka-version", b"%d" % version.version),
        (b"motoka-content-hash", version.content_hash.encode()),
    ]
    if current:
        headers.append((b"motoka-current-version", b"%d" % current.version))
    if version.withdrawn_at:
        headers.append((b"motoka-withdrawn", timestamp(version.withdrawn_at).encode()))
    body_headers = [(b"content-type", media_type.encode()), (b"content-length", b"%d" % len(body))]
    if filename:
        body_headers.append((b"content-disposition", f'attachment; filename="{filename}"'.encode()))
    return Pull(body, body_hash, etag, headers, body_headers, version, scenario, area_code)


def cache_key(scope: Scope) -> Key:
    """Everything in a request that decides which bytes it is given."""
    return scope["path"], scope["query_string"], accepted(scope)


class PullCache:
    """Least recently used, bounded in bytes, and emptied whenever a version is published or withdrawn."""

    def __init__(self, capacity: int = CACHE_BYTES) -> None:
        self._catalogue: Catalogue | None = None
        # Each entry ends with its size in bytes, which counts its key too.
        self._entries: LRUCache[Key, tuple[Pull, str, int]] = LRUCache(capacity, lambda entry: entry[-1])

    def get(self, catalogue: Catalogue, key: Key) -> tuple[Pull, str] | None:
        """A pull, and the template of the route that made it."""
        if catalogue is not self._catalogue:
            if self._catalogue is None or catalogue.sets != self._catalogue.sets:
                self._entries.clear()
            self._catalogue = catalogue
        entry = self._entries.get(key)
        return entry[:2] if entry else None

    def put(self, catalogue: Catalogue, key: Key, pull: Pull, route: str) -> None:
        """Keep a pull, unless it was made from another catalogue or would push many others out."""
        size = len(pull.body) + sum(map(len, key)) + ENTRY_OVERHEAD_BYTES
        if catalogue is self._catalogue and size <= self._entries.maxsize / 4:
            self._entries[key] = pull, route, size
