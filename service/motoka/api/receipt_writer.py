"""Group commit for receipts: each is durable before its pull is answered, and concurrent pulls share one write."""

import asyncio
from concurrent.futures import ThreadPoolExecutor

from sqlalchemy import Engine

from motoka.store.receipts import Receipt, ReceiptStore


class ReceiptWriter:
    def __init__(self, database: Engine) -> None:
        self._store = ReceiptStore(database)
        self._receipts: list[Receipt] = []
        self._waiting: list[asyncio.Future[None]] = []
        self._writer: asyncio.Task[None] | None = None
        self._thread = ThreadPoolExecutor(1, thread_name_prefix="receipts")

    def write(self, *receipts: Receipt) -> asyncio.Future[None]:
        """Done once the receipts are committed. With none, it checks that one could be."""
        written: asyncio.Future[None] = asyncio.get_running_loop().create_future()
        self._receipts += receipts
        self._waiting.append(written)
        if self._writer is None or self._writer.done():
            self._writer = asyncio.create_task(self._drain())
        return written

    async def _drain(self) -> None:
        loop = asyncio.get_running_loop()
        while self._waiting:
            receipts, waiting = self._take()
            try:
                await loop.run_in_executor(self._thread, self._store.add, receipts)
            except Exception as error:
                # Those who came meanwhile are refused too, or they would wait out a second deadline.
                for written in (*waiting, *self._take()[1]):
                    if not written.done():
                        written.set_exception(error)
            else:
                for written in waiting:
                    if not written.done():
                        written.set_result(None)

    def _take(self) -> tuple[list[Receipt], list[asyncio.Future[None]]]:
        taken = self._receipts, self._waiting
        self._receipts, self._waiting = [], []
        return taken
