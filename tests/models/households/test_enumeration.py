import numpy as np
import pytest

from motoka.models.households.enumeration import Enumeration, reweight
from motoka.models.households.logit import Level, Segment, Term, household_shares


def test_reweighting_meets_the_targets_by_an_exponential_tilt():
    sizes = np.array([[1.0], [2.0], [3.0]])
    tilted, free = reweight(np.ones(3), sizes, np.array([[17 / 7], [np.nan]]))
    assert tilted == pytest.approx([1 / 7, 2 / 7, 4 / 7], abs=1e-5)
    assert free == pytest.approx([1 / 3] * 3)


def test_a_target_beyond_the_sample_gets_the_nearest_households():
    assert reweight(np.ones(3), np.array([[1.0], [2.0], [3.0]]), np.array([[9.0]]))[0] == pytest.approx([0, 0, 1])


def test_shares_follow_eq_7_1_with_the_narrowest_saturation():
    level = Level({Term("income"): np.log(3) / 5}, {Segment("single"): 0.8, Segment(): 1.0})
    households = {"weight": np.ones(2), "income": np.full(2, 5e4), "household_type": np.array(["single", "couple"])}
    single, couple = household_shares([level] * 3, households, "linear")
    assert single == pytest.approx([0.4, 0.6 * 0.4, 0.36 * 0.4, 0.216])
    assert couple[0] == pytest.approx(0.25)


def test_constants_meet_the_census_and_one_shift_meets_the_control_total():
    level = Level({Term("workers"): 0.8}, {Segment(): 0.97})
    households = {"weight": np.array([[0.5, 0.3, 0.2], [0.1, 0.3, 0.6]]), "workers": np.arange(3.0)}
    zones, census = Enumeration.of([level] * 3, households, "log"), np.array([[20.0, 40, 30, 10], [5, 25, 45, 25]])
    constants = zones.census_constants(census)
    assert 100 * zones.shares(constants) == pytest.approx(census, abs=1e-4)
    counts, control = np.array([100.0, 300]), np.array([25.0, 100, 165, 110])
    shift = zones.control_shift(constants, counts, control)
    assert counts @ zones.shares(constants + shift) == pytest.approx(control, abs=1e-4)
