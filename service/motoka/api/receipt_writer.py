"""Group commit for receipts: each is durable before its pull is answered, and concurrent pulls share one write."""

import asyncio
from concurrent.futures import ThreadPoolExecutor

from sqlalchemy import Engine

from motoka.store.receipts import Receipt, store_receipts


class ReceiptWriter:
    def __init__(self, database: Engine) -> None:
        self._database = database
        self._waiting: list[tuple[Receipt, asyncio.Future[None]]] = []
        self._writer: asyncio.Task[None] | None = None
        self._thread = ThreadPoolExecutor(1, thread_name_prefix="receipts")

    async def write(self, receipt: Receipt) -> None:
        written: asyncio.Future[None] = asyncio.get_running_loop().create_future()
        self._waiting.append((receipt, written))
        if self._writer is None or self._writer.done():
            self._writer = asyncio.create_task(self._drain())
        await written

    async def _drain(self) -> None:
        loop = asyncio.get_running_loop()
        while self._waiting:
            batch, self._waiting = self._waiting, []
            stored = loop.run_in_executor(self._thread, store_receipts, self._database, [each for each, _ in batch])
            await asyncio.wait([stored])
            failure = stored.exception()
            for written in (future for _, future in batch if not future.cancelled()):
                if failure:
                    written.set_exception(failure)
                else:
                    written.set_result(None)
