"""What anonymous readers who ask for costly answers, as fast as they can, leave for a modeller and an admin."""

import asyncio
import itertools
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlsplit

import httpx
import psutil

from benchmarks.speed.load import exchange
from benchmarks.speed.rig import Figure, Rig, running_motoka
from tests.support.publishing import publish, with_growth

SECONDS = 15
VERSIONS = 5
NUMBERS = itertools.count()


def _unseen() -> str:
    """A selector that changes nothing, but that no cache has seen."""
    return f"as_of=2100-01-01T00:00:00.{next(NUMBERS):06}Z"


def _workbooks() -> Iterator[str]:
    return (f"/v1/forecasts/districts?format=xlsx&{_unseen()}" for _ in itertools.count())


def _diffs() -> Iterator[str]:
    """More different comparisons than the server keeps."""
    pairs = itertools.permutations(range(1, VERSIONS + 1), 2)
    return itertools.cycle(f"/v1/assumption-sets/nz/diff?from={first}&to={second}" for first, second in pairs)


def _flood(url: str, paths: Iterator[str], callers: int) -> Counter[int]:
    """Each caller asks again as soon as it is answered or refused, until the time is up. Counts the statuses."""
    statuses: Counter[int] = Counter()

    async def call() -> None:
        reader, writer = await asyncio.open_connection("127.0.0.1", urlsplit(url).port)
        try:
            while True:
                request = f"GET {next(paths)} HTTP/1.1\r\nHost: localhost\r\n\r\n"
                statuses[int((await exchange(reader, writer, request.encode())).split()[1])] += 1
        finally:
            writer.close()

    async def run() -> None:
        ended, _ = await asyncio.wait([asyncio.create_task(call()) for _ in range(callers)], timeout=SECONDS)
        for task in ended:
            task.result()

    asyncio.run(run())
    return statuses


def _seconds(work: Callable[[], object]) -> float:
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def _new_pull(reader: httpx.Client) -> None:
    reader.get(f"/v1/forecasts/regions?format=csv&{_unseen()}").raise_for_status()


def _under_flood(
    rig: Rig, name: str, paths: Iterator[str], callers: int, publish_next: Callable[[], object]
) -> Iterator[Figure]:
    reader, worker = rig.server.client(), psutil.Process(rig.server.process.pid)
    quiet_pull, quiet_publish = _seconds(lambda: _new_pull(reader)), _seconds(publish_next)
    pulls, memory = [], []
    with ThreadPoolExecutor(2) as threads:
        flood = threads.submit(_flood, rig.server.url, paths, callers)
        time.sleep(1)
        published = threads.submit(_seconds, publish_next)
        while not flood.done():
            pulls.append(_seconds(lambda: _new_pull(reader)))
            memory.append(worker.memory_info().rss / 1e6)
            time.sleep(0.1)
    statuses = flood.result()
    assert statuses.keys() - {429} == {200}, statuses
    under = f"under {callers} callers asking for {name}"
    yield Figure(f"Slowest new pull {under}", "s", max(pulls), "no flood", quiet_pull, "< 1 s")
    yield Figure(f"Draft and publish {under}", "s", published.result(), "no flood", quiet_publish, "succeeds")
    yield Figure(f"Peak memory {under}", "MB", max(memory), target="< 450 MB")


def figures() -> Iterator[Figure]:
    with running_motoka() as rig:
        admin = rig.server.client(rig.token)
        document = admin.get("/v1/assumption-sets/nz/versions/1/document").json()
        growth = (1 + step / 20 for step in itertools.count())

        def publish_next() -> int:
            return publish(admin, "nz", with_growth(document, next(growth)))

        for _ in range(VERSIONS - 1):
            publish_next()
        yield from _under_flood(rig, "workbooks", _workbooks(), 60, publish_next)
        yield from _under_flood(rig, "diffs", _diffs(), 24, publish_next)
