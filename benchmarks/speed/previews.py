"""The time to preview a change to one field of `nz`, with its causes."""

import itertools
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from benchmarks.speed.rig import Figure, medians, running_motoka
from motoka.assumptions.bundled import load_bundled
from tests.support.publishing import draft, with_growth

Data = dict[str, Any]


def _one_scenario(data: Data, number: int) -> Data:
    changed: Data = with_growth(data, 1 + number / 100)
    return changed


def _every_scenario(data: Data, number: int) -> Data:
    data["national"]["saturation"]["cars_per_adult"] += number / 10_000
    return data


def figures() -> Iterator[Figure]:
    document = load_bundled("nz")
    with running_motoka() as rig:
        admin, numbers = rig.server.client(rig.token), itertools.count(1)

        def seconds(change: Callable[[Data, int], Data]) -> float:
            # Each draft is new, so no earlier preview is reused.
            path = f"/v1/drafts/{draft(admin, 'nz', change(document.as_data(), next(numbers)))}/preview"
            began = time.perf_counter()
            admin.get(path).raise_for_status()
            return time.perf_counter() - began

        changes = {"Preview one scenario's GDP": _one_scenario, "Preview the saturation of all": _every_scenario}
        for name, value in medians({name: partial(seconds, change) for name, change in changes.items()}).items():
            yield Figure(name, "s", value, target="< 3 s")
