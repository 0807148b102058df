"""The time and memory to compute a set with many more scenarios, model areas or districts than `nz`."""

import copy
import time
import tracemalloc
from collections.abc import Iterator
from typing import Any

from benchmarks.speed.rig import Figure
from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.document import TABLES
from motoka.assumptions.validation import parse_document
from motoka.files.workbook.table_sheets import table_in
from motoka.store.frozen import freeze

Data = dict[str, Any]
# With the regions, six times the districts is nearly the limit on areas.
DISTRICT_COPIES = 6


def _with_scenarios(data: Data, count: int) -> Data:
    medium = data["scenarios"]["medium"]
    others = {f"s{number}": medium | {"car_price_growth_pct": number / 10} for number in range(1, count)}
    data = copy.deepcopy(data) | {"scenarios": {"medium": medium, **others}}
    data["travel"].pop("scenario_levers", None)
    data["fleet"].pop("scenario_entries", None)
    return data


def _with_more_model_areas(data: Data) -> Data:
    data = copy.deepcopy(data)
    rows = data["regional"]["model_areas"]["rows"]
    rows += [row | {"model_area": f"{row['model_area']}{number}"} for number in range(1, 10) for row in rows]
    return data


def _with_more_districts(data: Data) -> Data:
    """Each district is cut into equal pieces, under new codes."""
    data = copy.deepcopy(data)
    for slot in (slot for name, slot in TABLES.items() if name != "model_areas"):
        rows = (table_in(data, slot.path) or {}).get("rows", [])
        for key in ("district_code", "area_code"):
            districts = [row for row in rows if len(row.get(key, "")) == 3]
            for row in (row for row in districts if "population" in row):
                row["population"] = round(row["population"] / DISTRICT_COPIES)
                row |= {name: round(row[name] / DISTRICT_COPIES) for name in row if name.startswith("households")}
            rows += [
                row | {key: f"{number}{row[key][1:]}"} for number in range(1, DISTRICT_COPIES) for row in districts
            ]
    return data


def _cost(data: Data) -> tuple[float, float]:
    """Seconds, and megabytes at the peak. Tracing memory is slow, so each is measured in a run of its own."""
    document = parse_document(data)
    tracemalloc.start()
    freeze(document)
    peak = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    began = time.process_time()
    freeze(document)
    return time.process_time() - began, peak


def figures() -> Iterator[Figure]:
    usual = _with_scenarios(load_bundled("nz").as_data(), 1)
    freeze(parse_document(usual))
    seconds, megabytes = _cost(usual)
    larger = {
        "scenarios": (10, _with_scenarios(usual, 10)),
        "model areas": (10, _with_more_model_areas(usual)),
        "districts": (DISTRICT_COPIES, _with_more_districts(usual)),
    }
    for kind, (times, data) in larger.items():
        cost, target, peer = _cost(data), f"ratio <= {times}", "nz with one scenario"
        yield Figure(f"Compute {times} times the {kind}", "s", cost[0], peer, seconds, target)
        yield Figure(f"Memory for {times} times the {kind}", "MB", cost[1], peer, megabytes, target)
