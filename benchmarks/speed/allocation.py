"""Allocation speed and memory, beside the `ipfn` package: `python -m benchmarks.speed.allocation`."""

import time
import tracemalloc
from collections.abc import Callable
from typing import Any

import numpy as np

from motoka.analysis.allocation.request import parse_request
from motoka.analysis.allocation.run import allocate
from motoka.analysis.allocation.zone_table import BASE_CLASSES, ZoneTable
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.models.rounding import apportion
from motoka.models.zones.furness import furness
from motoka.models.zones.tilt import tilted_shares
from motoka.models.zones.whole_numbers import round_table

SIZES = (5_000, 50_000)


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


def _best_seconds(work: Callable[[], object], repeats: int) -> float:
    """The least processor time of several runs, which other load on the machine disturbs least."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def _measure_size(size: int) -> dict[str, float]:
    body = synthetic_request(size)
    request = parse_request(body)
    table = ZoneTable(request.zones)
    zones, classes = table.data(table.column("households")), np.array(list(body["totals"].values()))

    def solve() -> object:
        fitted = furness(tilted_shares(zones), zones.households, classes.astype(float)).fitted
        return round_table(fitted, zones.households.astype(np.int64), classes)

    figures = {
        f"solve_{size}_s": _best_seconds(solve, 7),
        f"allocate_{size}_s": _best_seconds(lambda: allocate(request), 5),
        f"validate_and_allocate_{size}_s": _best_seconds(lambda: allocate(parse_request(body)), 3),
    }
    if size == max(SIZES):
        from ipfn.ipfn import ipfn

        seed, margins = (
            tilted_shares(zones) * zones.households[:, np.newaxis],
            [zones.households, classes.astype(float)],
        )
        figures[f"ipfn_{size}_s"] = _best_seconds(lambda: ipfn(seed.copy(), margins, [[0], [1]]).iteration(), 2)
        tracemalloc.start()
        allocate(parse_request(body))
        figures["peak_mb"] = tracemalloc.get_traced_memory()[1] / 1e6
        tracemalloc.stop()
    return figures


def measure() -> dict[str, float]:
    """Seconds at each size, and the peak memory of validating and allocating the largest.

    `solve` is arrays to whole households: tilt, furness and rounding. `allocate` adds sorting, checks and the rows of
    the result. `ipfn` is that package's numpy fit alone, at its default tolerance, on the same seed and margins.
    """
    figures = {name: value for size in SIZES for name, value in _measure_size(size).items()}
    few, many = SIZES
    return figures | {
        "times_faster_than_ipfn": figures[f"ipfn_{many}_s"] / figures[f"allocate_{many}_s"],
        "cost_of_ten_times_the_zones": figures[f"allocate_{many}_s"] / figures[f"allocate_{few}_s"],
    }


if __name__ == "__main__":
    for name, value in measure().items():
        print(f"{name}: {value:.4g}")
