"""What the blend does with each thing that it is told."""

import pytest

from benchmarks.speed.allocation import synthetic_request
from motoka.analysis.allocation.request import parse_request
from motoka.analysis.allocation.run import allocate
from motoka.analysis.allocation.zone_table import BASE_CLASSES, SIZES
from tests.support.zones import allocated, classes, vehicles, zone

BASE = (100, 400, 350, 150)


def test_if_nothing_changes_it_gives_the_base_year():
    zones = synthetic_request(30)["zones"]
    for row in zones:
        row["households"] = sum(row[name] for name in BASE_CLASSES)
        row |= {name: row[f"base_{name}"] for name in ("income", "household_size", "density")}
    base = [[row[name] for name in BASE_CLASSES] for row in zones]
    assert classes(allocated(zones, map(sum, zip(*base, strict=True)), method="blend")).tolist() == base


def test_a_zone_whose_households_grow_larger_gains_vehicles():
    before = dict(zip((f"base_{name}" for name in SIZES), (250, 350, 150, 150, 100), strict=True))
    after = {"same": (250, 350, 150, 150, 100), "larger": (150, 300, 200, 200, 150)}
    zones = [zone(code, 1000, BASE, **before, **dict(zip(SIZES, sizes, strict=True))) for code, sizes in after.items()]
    blend, tilt = (vehicles(allocated(zones, (200, 800, 700, 300), method=method)) for method in ("blend", "tilt"))
    assert blend["larger"] - blend["same"] > 50
    assert tilt["larger"] == tilt["same"]


def test_a_new_zone_starts_as_zones_of_its_income_do():
    zones = [
        zone(f"Z{n}", 1000, (200 - 9 * n, 500 - 9 * n, 250 + 12 * n, 50 + 6 * n), income=5e4 * 1.05**n)
        for n in range(20)
    ]
    zones += [zone("poor", 1000, income=5e4), zone("rich", 1000, income=12e4)]
    result = vehicles(allocated(zones, (2500, 9100, 8000, 2400), method="blend"))
    assert result["rich"] - result["poor"] == pytest.approx(result["Z18"] - result["Z0"], rel=0.3)


@pytest.mark.parametrize("name", ["income", "density"])
def test_the_unit_of_a_whole_column_changes_nothing(name):
    request = synthetic_request(50) | {"method": "blend"}
    first = allocate(parse_request(request)).zones.rows
    for row in request["zones"]:
        row[name] *= 4
    assert allocate(parse_request(request)).zones.rows == first
