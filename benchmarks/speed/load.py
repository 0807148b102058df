"""A bounded load on a loopback server. Written on bare sockets, since an HTTP library would be the slower side."""

import asyncio
import itertools
import re
import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from urllib.parse import urlsplit

LENGTH = re.compile(rb"content-length: (\d+)", re.IGNORECASE)


@dataclass(frozen=True)
class Load:
    per_second: float
    latencies: list[float]

    def percentile_ms(self, pct: float) -> float:
        return 1000 * sorted(self.latencies)[int(len(self.latencies) * pct / 100)]


def load(url: str, paths: Iterable[str], seconds: float, connections: int = 16, token: str | None = None) -> Load:
    """Each connection asks for the next of `paths` as soon as it has its last answer. Any status but 200 is fatal."""
    authorization = f"Authorization: Bearer {token}\r\n" if token else ""
    requests = (f"GET {path} HTTP/1.1\r\nHost: localhost\r\n{authorization}\r\n".encode() for path in paths)
    port, latencies, began = urlsplit(url).port or 80, [], time.perf_counter()

    async def run() -> None:
        shared = itertools.cycle(requests)
        await asyncio.gather(*(_connection(port, shared, began + seconds, latencies) for _ in range(connections)))

    asyncio.run(run())
    return Load(len(latencies) / (time.perf_counter() - began), latencies)


async def _connection(port: int, requests: Iterator[bytes], until: float, latencies: list[float]) -> None:
    reader, writer = await asyncio.open_connection("127.0.0.1", port, limit=2**24)
    while (sent := time.perf_counter()) < until:
        head = await exchange(reader, writer, next(requests))
        if not head.startswith(b"HTTP/1.1 200"):
            raise RuntimeError(f"The server answered {head.decode()}")
        latencies.append(time.perf_counter() - sent)
    writer.close()


async def exchange(reader: asyncio.StreamReader, writer: asyncio.StreamWriter, request: bytes) -> bytes:
    """Send a request, read the whole answer, and give its status line and headers."""
    writer.write(request)
    head = await reader.readuntil(b"\r\n\r\n")
    length = LENGTH.search(head)
    await (reader.readexactly(int(length[1])) if length else reader.readuntil(b"\r\n0\r\n\r\n"))
    return head
