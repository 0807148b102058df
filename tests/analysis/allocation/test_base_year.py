"""The base year that the methods are given, and the slips that draw a warning."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from motoka.analysis.allocation.problem import SetScenario
from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.parts.allocation import AllocationPart
from motoka.models.zones.unknown_cells import filled_counts
from tests.support.zones import allocated, classes, zone

BASES = {"100100": (100, 400, 350, 150), "100200": (20, 300, 450, 230), "100300": (250, 500, 200, 50)}
TOTALS = (330, 1300, 1150, 520)
USUAL = {"income": 9e4, "household_size": 2.6, "density": 900}


def zones(**first):
    """Three like zones, the first with these columns changed."""
    usual = USUAL | {f"base_{name}": value for name, value in USUAL.items()}
    rows = [zone(code, 1100, base, **usual) for code, base in BASES.items()]
    return [rows[0] | first, *rows[1:]]


def warned(allocation):
    return " ".join(warning.message for warning in allocation.warnings)


def test_zones_sent_by_code_take_their_base_from_the_sets_census():
    names = ("households_0", "households_1", "households_2", "households_3_plus")
    rows = [
        {"sa2_code": code, "district_code": "001", **dict(zip(names, base, strict=True))}
        for code, base in BASES.items()
    ]
    part = AllocationPart(census_zones={"source": "Made up.", "basis": "assumed", "rows": rows})
    source = SetScenario(load_bundled("rr394").model_copy(update={"allocation": part}), "medium")
    by_code = allocated([*(zone(code, 1100) for code in BASES), zone("new", 0)], TOTALS, source, set="rr394")
    assert (
        classes(by_code)[:3].tolist()
        == classes(allocated([zone(c, 1100, b) for c, b in BASES.items()], TOTALS)).tolist()
    )
    assert "no SA2 with the code of zone 'new'" in warned(by_code)


@pytest.mark.parametrize(
    ("slip", "words"),
    [
        ({"income": 95}, "income is so far from the other zones'"),
        ({"base_household_size": 26}, "base_household_size is outside 1 to 7"),
        ({"household_size": 0.26}, "household_size is outside 1 to 7"),
        ({"adults": 3.1}, "adults is more than the household's size"),
        ({"density": 9}, "density changes far more or less"),
        ({"households": 1}, "households is so far from the base"),
        ({"base_households_2": None}, "are blank, and were read as zero"),
    ],
)
def test_a_slip_draws_a_warning_that_names_its_zone(slip, words):
    assert warned(allocated(zones(), TOTALS)) == ""
    assert any(
        words in each.message and "'100100'" in each.message
        for each in allocated(zones(**slip), TOTALS, scale="totals").warnings
    )


@pytest.mark.parametrize(("households", "warns"), [(2700, False), (2600, True), (4300, False), (4500, True)])
def test_scaling_by_more_than_a_quarter_is_a_warning(households, warns):
    assert bool(allocated([zone("a", households)], TOTALS, scale="zones").warnings) == warns


def test_base_classes_given_as_shares_count_as_the_zones_households():
    shares = allocated([zone(code, 1100, [count / 1000 for count in base]) for code, base in BASES.items()], TOTALS)
    assert classes(shares).tolist() == classes(allocated([zone(c, 1100, b) for c, b in BASES.items()], TOTALS)).tolist()
    assert "read as shares" in warned(shares)


@settings(max_examples=40, deadline=None)
@given(
    mix=st.lists(st.floats(0.05, 1), min_size=4, max_size=4),
    sizes=st.lists(st.integers(2000, 9000), min_size=2, max_size=8),
    hidden=st.sets(st.integers(0, 3), min_size=1, max_size=3),
)
def test_where_zones_share_one_mix_an_unknown_count_is_recovered(mix, sizes, hidden):
    true = np.outer(sizes, mix)
    counts = true.copy()
    counts[0, list(hidden)] = np.nan
    assert filled_counts(counts, true.sum(axis=1)) == pytest.approx(true, rel=0.02)
