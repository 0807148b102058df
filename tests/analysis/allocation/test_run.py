import random

import pytest

from benchmarks.speed.allocation import synthetic_request
from motoka.analysis.allocation.request import parse_request
from motoka.analysis.allocation.run import allocate
from motoka.errors import InvalidInputError
from tests.support.zones import allocated, body, classes, vehicles, zone

BASE = (100, 400, 350, 150)
AWKWARD = [
    zone("empty", 0, (5, 5, 5, 5)),
    zone("new", 250, income=90_000),
    zone("007", 1, (0, 1, 0, 0)),
    zone("7", 400, (0, 150, 100, 0), base_income="", income=None, adults=2.1),
    *(zone(f"Z{n}", 100, (n, 40, 30, 0), base_income=5e4 + 900 * n, income=8e4 - 700 * n) for n in range(6)),
]


@pytest.mark.parametrize("method", ["blend", "tilt", "furness", "ttm", "ctm", "regression"])
def test_awkward_zones_solve_exactly_by_every_method(method):
    result = allocated(AWKWARD, (51, 500, 500, 200), method=method)
    assert classes(result).sum(axis=0).tolist() == [51, 500, 500, 200]
    assert classes(result).sum(axis=1).tolist() == [row["households"] for row in AWKWARD]
    assert list(vehicles(result)) == [row["zone"] for row in AWKWARD]
    assert sum(vehicles(result).values()) == 500 + 2 * 500 + 3.5 * 200
    assert result.diagnostics.converged
    assert result.diagnostics.zones_without_base == 1


def test_a_class_absent_from_the_base_is_spread_and_noted():
    result = allocated([zone("a", 100, (10, 50, 40, 0)), zone("b", 100, (10, 50, 40, 0))], (20, 80, 60, 40))
    assert classes(result).tolist() == [[10, 40, 30, 20]] * 2
    assert "No base zone has households_3_plus" in " ".join(result.diagnostics.notes)


def test_row_order_changes_nothing_even_among_ties():
    request = synthetic_request(200)
    request["zones"] += [zone(f"tie{n}", 1, (1, 1, 1, 1)) for n in range(40)]
    request["totals"]["households_1"] += 40
    first = allocate(parse_request(request)).zones.rows
    random.Random(1).shuffle(request["zones"])
    assert sorted(allocate(parse_request(request)).zones.rows) == sorted(first)


@pytest.mark.parametrize(
    ("name", "level", "sign"), [("income", 6e4, 1), ("household_size", 2.5, 1), ("density", 900, -1)]
)
def test_the_tilt_follows_a_zones_change_and_plain_furness_does_not(name, level, sign):
    zones = [zone(code, 1000, BASE, **{f"base_{name}": level, name: level * by}) for code, by in (("a", 1), ("b", 1.3))]
    tilted, plain = (vehicles(allocated(zones, (200, 800, 700, 300), method=method)) for method in ("tilt", "furness"))
    assert sign * (tilted["b"] - tilted["a"]) > 10
    assert plain["a"] == plain["b"]


def test_inflation_changes_nothing():
    request = synthetic_request(50)
    real = allocate(parse_request(request)).zones.rows
    for row in request["zones"]:
        row["income"] *= 4
    assert allocate(parse_request(request)).zones.rows == real


def test_ttm_grows_every_zones_vehicles_per_person_alike():
    zones = [
        zone("a", 10_000, (2000, 5000, 2000, 1000), base_household_size=2.5, household_size=2.5),
        zone("b", 10_000, (1000, 3000, 4000, 2000), base_household_size=3.0, household_size=2.7),
    ]
    result = vehicles(allocated(zones, (2700, 7900, 6200, 3200), method="ttm"))
    assert result["b"] / result["a"] == pytest.approx(1.8 * 0.9 / 1.25, rel=0.01)


def test_ctm_gives_added_vehicles_to_zones_with_spare_adults():
    zones = [zone("few", 1000, BASE, adults=1.0), zone("many", 1000, BASE, adults=3.0)]
    result = vehicles(allocated(zones, (160, 740, 740, 360), method="ctm"))
    # Both start with 1,625 vehicles. 100 and 1,450 of their adults have none, and they share the 230 added.
    assert result["few"] == pytest.approx(1625 + 230 * 100 / 1550, abs=5)


def test_categories_add_up_to_their_zone_and_lean_by_adults():
    zones = [zone("a", 1000, BASE), zone("b", 501, BASE)]
    categories = [
        {"zone": code, "category": name, "households": count, "adults": adults}
        for code in "ab"
        for name, count, adults in (("single", 300, 1), ("couple", 500, 2), ("flat", 200, 3.5))
    ]
    result = allocated(zones, (151, 550, 550, 250), method="ctm", categories=categories)
    for code, *figures in result.zones.rows:
        inside = [row[2:] for row in result.categories.rows if row[0] == code]
        assert [sum(column) for column in zip(*inside, strict=True)] == figures
    single, couple, flat = result.categories.rows[:3]
    assert [sum(row[2:6]) for row in (single, couple, flat)] == [300, 500, 200]
    assert single[6] / 300 < couple[6] / 500 < flat[6] / 200


@pytest.mark.parametrize(("side", "total"), [("zones", 400), ("totals", 300)])
def test_the_caller_chooses_the_side_to_scale(side, total):
    result = allocated([zone("a", 100, BASE), zone("b", 200, BASE)], (100, 100, 100, 100), scale=side)
    assert classes(result).sum(axis=0).tolist() == [total / 4] * 4
    assert result.diagnostics.scaled == side


@pytest.mark.parametrize(
    ("zones", "options", "message"),
    [
        ([zone("a", 390, BASE)], {}, "zones hold 390 households and the totals hold 400"),
        ([zone("a", 399.5), zone("b", 0.5)], {}, "not whole in zones 'a', 'b'"),
        ([zone("a", 200), zone("a", 200)], {}, "Zone 'a' appears 2 times"),
        ([zone("a", 400), zone("K9", 0, (1, -2, 3, 4))], {}, "base_households_1: Zone 'K9'"),
        ([zone("a", float("nan"))], {}, "Zone 'a'"),
        ([zone("a", True)], {}, "true or false"),
        ([zone("a\0", 400)], {}, "zones.0.zone"),
        ([zone("a", 400, incom=1)], {}, "Did you mean income"),
        ([zone("a", 0)], {"scale": "zones"}, "cannot be scaled"),
        ([zone("a", 400)], {"method": "ctm"}, "needs categories, or adults"),
        ([zone("a", 400)], {"method": "regression"}, "at least 5 zones"),
        ([zone("a", 400)], {"model": "ART", "year": 2031}, "either totals, or model"),
        ([zone("a", 400)], {"scenario": "low"}, "no effect"),
    ],
)
def test_bad_input_is_refused_by_name(zones, options, message):
    with pytest.raises(InvalidInputError, match=message):
        allocate(parse_request(body(zones, (100, 100, 100, 100), **options)))


@pytest.mark.parametrize("method", ["tilt", "ttm", "ctm"])
def test_six_base_households_do_not_decide_a_new_suburb(method):
    zones = [zone("old", 1000, BASE, adults=2), zone("suburb", 200, (0, 0, 0, 6), adults=2)]
    result = allocated(zones, (120, 480, 420, 180), method=method)
    assert classes(result)[1] / 200 == pytest.approx([0.1, 0.4, 0.35, 0.15], abs=0.07)
    assert any("'suburb'" in note for note in result.diagnostics.notes)


def test_floats_from_a_spreadsheet_are_read_as_they_show():
    assert list(vehicles(allocated([zone(110201.0, 1.1 * 100, BASE)], (10, 50, 30, 20)))) == ["110201"]
