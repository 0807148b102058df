import pytest

from motoka.analysis.allocation.problem import SetScenario
from motoka.assumptions.validation import parse_document
from motoka.errors import InvalidInputError
from tests.support.zones import allocated, classes, example_set, vehicles, zone

BASE = (100, 400, 350, 150)
TOTALS = (180, 760, 720, 340)


def by_model(zones, totals=TOTALS, year=2043, data=None):
    source = SetScenario(parse_document(data or example_set()), "medium")
    return allocated(zones, totals, source, method="household_model", year=year)


def test_the_base_year_reproduces_the_census():
    zones = [zone("a", 1000, BASE, base_income=6e4, adults=1.8), zone("b", 1000, (50, 250, 450, 250), base_income=9e4)]
    result = by_model(zones, (150, 650, 800, 400), 2023)
    assert classes(result).tolist() == [list(BASE), [50, 250, 450, 250]]
    assert result.diagnostics.unshifted_vehicles_per_household == pytest.approx((650 + 1600 + 1400) / 2000, abs=1e-4)


@pytest.mark.parametrize(
    ("name", "before", "after", "sign"),
    [
        ("pt_access", 3, 8, -1),
        ("area_type", "suburban", "central", -1),
        ("income", 7e4, 1e5, 1),
        ("workers", 1.2, 1.7, 1),
        ("household_size", 2.4, 3.2, 1),
    ],
)
def test_a_lever_moves_its_zone_and_the_totals_hold(name, before, after, sign):
    zones = [
        zone(code, 1000, BASE, **{f"base_{name}": before, name: now}) for code, now in (("a", before), ("b", after))
    ]
    result = by_model(zones)
    assert sign * (vehicles(result)["b"] - vehicles(result)["a"]) > 30
    assert classes(result).sum(axis=0).tolist() == list(TOTALS)


def test_national_income_and_licences_feed_the_models_own_forecast():
    def unshifted(growth=1.0, entry=1.0):
        data = example_set()
        data["scenarios"]["medium"]["gdp_per_capita_growth_pct"], data["licences"]["entry_rate_factor"] = growth, entry
        return by_model([zone("a", 2000, BASE)], data=data).diagnostics.unshifted_vehicles_per_household

    assert unshifted(entry=0.2) < unshifted() < unshifted(growth=2.0)


def test_awkward_zones_solve_with_notes():
    zones = [
        zone("new", 999, household_size=40, car_access=2),
        zone("empty", 0, BASE),
        zone("one", 1, (1, 0, 0, 0)),
        zone("full", 1000, (0, 0, 0, 80), income=0),
    ]
    result = by_model(zones)
    notes = " ".join(result.diagnostics.notes)
    assert classes(result).sum(axis=1).tolist() == [999, 0, 1, 1000]
    for words in ("assumed, for illustration", "workers of zone 'new'", "no term in car_access", "of zone 'full'"):
        assert words in notes


def test_refusals_name_their_cause():
    with pytest.raises(InvalidInputError, match=r"area type of zone 'a'.*central, suburban"):
        by_model([zone("a", 2000, BASE, area_type="lunar")])
    with pytest.raises(InvalidInputError, match="year from 2023 to 2053"):
        by_model([zone("a", 2000, BASE)], year=None)
    with pytest.raises(InvalidInputError, match="no household model"):
        by_model([zone("a", 2000, BASE)], data=example_set() | {"household_model": None})
