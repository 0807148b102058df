"""The time to publish all of `nz`, and how pulls fare while heavy jobs run."""

import itertools
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor

import pandas as pd

from benchmarks.speed.load import load
from benchmarks.speed.rig import PULL, Figure, Rig, medians, running_motoka
from motoka.assumptions.bundled import load_bundled
from motoka.forecast.engine import compute
from tests.support.publishing import draft, publish, with_growth

SECONDS = 8


def figures() -> Iterator[Figure]:
    document = load_bundled("nz")
    frames = {"_".join(key): pd.DataFrame(table.records()) for key, table in compute(document).items()}
    with running_motoka() as rig:
        admin, numbers = rig.server.client(rig.token), itertools.count(1)

        def new_document(new_history: bool = True) -> dict[str, object]:
            # A new history means that the backtests frozen with a version must be run again.
            number, data = next(numbers), document.as_data()
            data["history"]["rows"][20]["gdp_per_capita"] += number if new_history else 0
            return with_growth(data, 1 + number / 100)

        def publish_seconds(new_history: bool) -> float:
            path, began = f"/v1/drafts/{draft(admin, 'nz', new_document(new_history))}/publish", time.perf_counter()
            admin.post(path, json={"note": "A benchmark."}).raise_for_status()
            return time.perf_counter() - began

        def store_seconds() -> float:
            began = time.perf_counter()
            with rig.engine.begin() as connection:
                for name, frame in frames.items():
                    frame.to_sql(f"peer_{name}", connection, if_exists="replace", index=False)
            return time.perf_counter() - began

        cases = {"Publish nz": lambda: publish_seconds(False), "Publish nz, new history": lambda: publish_seconds(True)}
        seconds = medians(cases | {"store": store_seconds})
        for case in cases:
            yield Figure(case, "s", seconds[case], "pandas storing the results", seconds["store"], "< 2 s")

        idle = load(rig.server.url, [PULL], SECONDS / 2).percentile_ms(99)
        jobs = {
            "publishes": lambda: publish(admin, "nz", new_document()),
            "calibrations": lambda: admin.post("/v1/calibrations", json={"set": "nz"}).raise_for_status(),
            "backtests": lambda: admin.post("/v1/backtests", json={"set": "nz"}).raise_for_status(),
        }
        for name, job in jobs.items():
            yield Figure(f"Pull p99 during {name}", "ms", _p99_during(rig, job), "with no job", idle, "< 100 ms")


def _p99_during(rig: Rig, job: Callable[[], object]) -> float:
    finished = threading.Event()

    def repeat() -> None:
        while not finished.is_set():
            job()

    with ThreadPoolExecutor(1) as thread:
        running = thread.submit(repeat)
        try:
            p99 = load(rig.server.url, [PULL], SECONDS).percentile_ms(99)
        finally:
            finished.set()
        running.result()
    return p99
