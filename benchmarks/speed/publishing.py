"""The time to start and to publish all of `nz`, and how pulls fare while heavy jobs run."""

import copy
import itertools
import json
import threading
import time
import zipfile
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

from benchmarks.speed.load import load
from benchmarks.speed.rig import PULL, Figure, Rig, medians, running_motoka
from motoka.assumptions.bundled import load_bundled
from tests.support.publishing import draft, publish

Data = dict[str, Any]
FIRST_RELEASE = Path(__file__).parents[2] / "tests/compatibility/1.0.0/archive.zip"
SECONDS = 8


def _first_release_set() -> Data:
    """`nz` as 1.0.0 bundled it, with three scenarios to 2053 and no household model."""
    with zipfile.ZipFile(FIRST_RELEASE) as archive, archive.open("versions.jsonl") as lines:
        stored = next(row for row in map(json.loads, lines) if row["set_name"] == "nz")
    document: Data = json.loads(stored["content"])
    return document


def figures() -> Iterator[Figure]:
    documents = {"new": load_bundled("nz").as_data(), "old": _first_release_set()}
    began = time.perf_counter()
    with running_motoka() as rig:
        yield Figure("First start, on an empty database", "s", time.perf_counter() - began)
        admin, numbers = rig.server.client(rig.token), itertools.count(1)

        def new_document(name: str = "new", is_refitted: bool = False) -> Data:
            """Every scenario's figures are new. A new saturation also means that the backtests must be run again."""
            data, step = copy.deepcopy(documents[name]), next(numbers) / 100_000
            data["national"]["saturation"]["cars_per_adult"] += step if is_refitted else 0
            for scenario in data["scenarios"].values():
                scenario["gdp_per_capita_growth_pct"] = 1 + step
            return data

        def publish_seconds(name: str, is_refitted: bool) -> float:
            path = f"/v1/drafts/{draft(admin, name, new_document(name, is_refitted))}/publish"
            began = time.perf_counter()
            admin.post(path, json={"note": "A benchmark."}).raise_for_status()
            return time.perf_counter() - began

        for case, is_refitted in {"Publish nz with new GDP paths": False, "Publish nz with a new model": True}.items():
            seconds = medians({name: partial(publish_seconds, name, is_refitted) for name in documents})
            yield Figure(case, "s", seconds["new"], "1.0.0's smaller set", seconds["old"], "ratio <= 2")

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
