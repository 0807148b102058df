from itertools import combinations

import numpy as np
import pytest

from motoka.models.shapley import shapley_values


def test_the_glove_game():
    """One left glove and two right ones, and only a pair is worth anything. The textbook answer is 2/3, 1/6, 1/6."""
    owners = ["left", "right", "other right"]
    groups = [frozenset(group) for size in range(4) for group in combinations(owners, size)]
    values = shapley_values({group: np.array([float("left" in group and len(group) > 1)]) for group in groups})
    assert [values[owner][0] for owner in owners] == pytest.approx([2 / 3, 1 / 6, 1 / 6])
