"""Small inputs for the tests of zones, households and licences."""

from pathlib import Path

import numpy as np
import yaml

from motoka.analysis.allocation.request import parse_request
from motoka.analysis.allocation.run import allocate
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
EXAMPLE_SET = (EXAMPLES / "licences-set.yaml").read_text(encoding="utf-8")


def example_set():
    return yaml.load(EXAMPLE_SET, yaml.CSafeLoader)


def zone(code, households, base=(), **columns):
    counts = {f"base_{name}": count for name, count in zip(HOUSEHOLD_CLASSES, base, strict=False)}
    return {"zone": code, "households": households, **counts, **columns}


def body(zones, totals, **options):
    return {"zones": zones, "totals": dict(zip(HOUSEHOLD_CLASSES, totals, strict=True)), **options}


def allocated(zones, totals, source=None, **options):
    return allocate(parse_request(body(zones, totals, **options)), source=source)


def classes(allocation):
    return np.array([[row[name] for name in HOUSEHOLD_CLASSES] for row in allocation.zones.records()])


def vehicles(allocation):
    return {row["zone"]: row["household_vehicles"] for row in allocation.zones.records()}
