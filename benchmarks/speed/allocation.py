"""The speed and memory of an allocation as a model asks for it, beside the `ipfn` package."""

import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from benchmarks.speed.rig import Figure, peak_megabytes, running_motoka
from motoka.analysis.allocation.frames import parse_frames
from motoka.analysis.allocation.zone_table import BASE_CLASSES, ZoneTable
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.models.rounding import apportion
from motoka.models.zones.tilt import tilted_shares

SIZES = (5_000, 50_000)
MEGABYTES_IN_RELEASE_1_0 = 485


def synthetic_request(zones: int) -> dict[str, Any]:
    """Random zones of about 600 households with every tilt column, and totals with more vehicles than the base."""
    random = np.random.default_rng(394)
    base = random.multinomial(random.integers(50, 1000, zones), random.dirichlet([2, 8, 9, 4], zones))
    households = np.rint(base.sum(axis=1) * random.lognormal(0.15, 0.2, zones)).astype(int)
    columns = {"households": households, **dict(zip(BASE_CLASSES, base.T, strict=True))}
    for name, typical in {"income": 70_000, "household_size": 2.7, "density": 900}.items():
        columns[f"base_{name}"] = typical * random.lognormal(0, 0.2, zones)
        columns[name] = columns[f"base_{name}"] * random.lognormal(0.05, 0.1, zones)
    totals = apportion(households.sum(), np.array([6.0, 31.0, 39.0, 24.0]))
    cells = zip(*(column.tolist() for column in columns.values()), strict=True)
    rows = [{"zone": f"Z{number}", **dict(zip(columns, row, strict=True))} for number, row in enumerate(cells)]
    return {"totals": dict(zip(HOUSEHOLD_CLASSES, totals.tolist(), strict=True)), "zones": rows}


def _best_seconds(work: Callable[[], object], repeats: int, clock: Callable[[], float]) -> float:
    """The least time of several runs, which other load on the machine disturbs least."""
    times = []
    for _ in range(repeats):
        start = clock()
        work()
        times.append(clock() - start)
    return min(times)


def _as_csv(request: dict[str, Any]) -> bytes:
    return pd.DataFrame(request["zones"]).round(2).to_csv(index=False).encode()


def _ipfn_seconds(request: dict[str, Any]) -> float:
    """That package's numpy fit alone, at its default tolerance, on the tilt's seed and the same margins."""
    from ipfn.ipfn import ipfn

    table = ZoneTable(parse_frames(request)[1].zones)
    zones = table.data(table.column("households"))
    seed = tilted_shares(zones) * zones.households[:, np.newaxis]
    margins = [zones.households, np.array(list(request["totals"].values()), dtype=float)]
    return _best_seconds(lambda: ipfn(seed.copy(), margins, [[0], [1]]).iteration(), 2, time.process_time)


def figures() -> Iterator[Figure]:
    """From a CSV file sent to a CSV file received, by `nz`'s default method and with a receipt."""
    requests, seconds = {size: synthetic_request(size) for size in SIZES}, {}
    with running_motoka() as rig:
        modeller = rig.server.client(rig.token)
        for size, request in requests.items():
            query = request["totals"] | {"set": "nz", "format": "csv"}
            send = partial(modeller.post, "/v1/allocations", params=query, content=_as_csv(request))
            send().raise_for_status()
            seconds[size] = _best_seconds(send, 5, time.perf_counter)
        memory = peak_megabytes(rig) if sys.platform == "linux" else None
    few, many = SIZES
    name, fit = f"Allocate {many:,} zones over HTTP, as CSV", _ipfn_seconds(requests[many])
    yield Figure(name, "s", seconds[many], "ipfn's fit alone", fit, "ratio < 1")
    yield Figure(name, "s", seconds[many], f"{few:,} zones", seconds[few], "ratio <= 12")
    if memory:
        yield Figure(
            "Peak memory of the worker that did so", "MB", memory, "1.0.0", MEGABYTES_IN_RELEASE_1_0, "< 350 MB"
        )
