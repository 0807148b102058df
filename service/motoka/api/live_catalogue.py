"""A worker's copy of the catalogue, trusted for one lease at a time. Writers outwait the lease before they answer."""

import asyncio
import logging
import time
from concurrent.futures import ThreadPoolExecutor

from sqlalchemy import Engine

from motoka.errors import UnavailableError
from motoka.store.audit import LEASE_SECONDS
from motoka.store.catalogue import Catalogue, read_catalogue

PATIENCE_SECONDS = 4
DATABASE_DOWN = "The database is not answering, so Motoka cannot vouch for an answer. Try again shortly."
log = logging.getLogger(__name__)


class LiveCatalogue:
    def __init__(self, database: Engine) -> None:
        self._database = database
        self._catalogue: Catalogue | None = None
        self._read_began = 0.0
        self._refresh: asyncio.Task[bool] | None = None
        # A thread of its own, so that pulls never queue behind slow requests.
        self._thread = ThreadPoolExecutor(1, thread_name_prefix="catalogue")

    async def get(self) -> Catalogue:
        """A catalogue that holds every change acknowledged before this call."""
        arrived = time.monotonic()
        if arrived - self._read_began > LEASE_SECONDS / 2:
            # Renewing early keeps a busy worker from ever having to wait.
            self._renew()
        while self._catalogue is None or self._read_began < arrived - LEASE_SECONDS:
            done, _ = await asyncio.wait([self._renew()], timeout=PATIENCE_SECONDS)
            if not done or not done.pop().result():
                raise UnavailableError(DATABASE_DOWN)
        return self._catalogue

    def _renew(self) -> "asyncio.Task[bool]":
        if self._refresh is None or self._refresh.done():
            self._refresh = asyncio.create_task(self._read())
        return self._refresh

    async def _read(self) -> bool:
        began, loop = time.monotonic(), asyncio.get_running_loop()
        try:
            self._catalogue = await loop.run_in_executor(self._thread, read_catalogue, self._database, self._catalogue)
        except Exception as error:
            log.warning("Cannot read the catalogue: %s", getattr(error, "orig", error))
            return False
        self._read_began = began
        return True
