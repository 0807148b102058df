from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from motoka.models.rounding import apportion
from motoka.models.shapley import shapley_values

WEIGHTS = st.lists(st.just(0.0) | st.floats(1e-6, 1e9), min_size=1, max_size=80).filter(any)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.integers(0, 2_000_000_000), WEIGHTS)
def test_parts_keep_their_total_and_stay_within_one_of_their_share(total, weights):
    parts = apportion(total, np.array(weights)).tolist()
    assert sum(parts) == total
    whole = sum(map(Fraction, weights))
    for part, weight in zip(parts, weights, strict=True):
        assert abs(part - total * Fraction(weight) / whole) < 1.000001
        assert weight or not part


def test_a_tie_goes_to_the_earlier_position():
    assert apportion([4, 5], np.ones((2, 3))).tolist() == [[2, 1, 1], [2, 2, 1]]


def test_nothing_can_be_split_by_no_weight():
    with pytest.raises(ValueError, match="all zero"):
        apportion(1, np.zeros(3))


def test_causes_share_their_interaction_equally():
    # 100 x 1.1 x 1.2: a alone adds 10, b alone 20, and together 2 more.
    outcomes = {"": 100.0, "a": 110.0, "b": 120.0, "ab": 132.0}
    values = shapley_values({frozenset(causes): np.array([value]) for causes, value in outcomes.items()})
    assert {cause: value[0] for cause, value in values.items()} == pytest.approx({"a": 11, "b": 21})
