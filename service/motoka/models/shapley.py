"""Shapley values: each cause's effect, averaged over every order in which the causes could have been applied."""

from collections.abc import Mapping
from math import comb

import numpy as np

from motoka.models.arrays import Floats


def shapley_values(outcomes: Mapping[frozenset[str], Floats]) -> dict[str, Floats]:
    """Split a change among its causes.

    Args:
        outcomes: The outcome with each subset of the causes applied, the empty one included.

    Returns:
        Each cause's effect. They sum to the outcome with all the causes less the outcome with none.
    """
    causes = frozenset().union(*outcomes)
    values = {cause: np.zeros_like(outcomes[causes]) for cause in causes}
    for applied, outcome in outcomes.items():
        for cause in causes - applied:
            weight = 1 / (len(causes) * comb(len(causes) - 1, len(applied)))
            values[cause] += weight * (outcomes[applied | {cause}] - outcome)
    return values
