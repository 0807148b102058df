"""A response to prices that builds from its short-run to its long-run size."""

import numpy as np

from motoka.models.arrays import Floats


def lagged_response(prices: Floats, short_run: float, long_run: float, years_to_long_run: int) -> Floats:
    """A multiplier for each year (the first axis), in which only ratios matter.

    A lasting change in price acts with the short-run elasticity in its own year, and in equal steps reaches the
    long-run one `years_to_long_run` later. Prices before the first year are taken to equal its own.
    """
    logs = np.log(prices)
    earlier = np.maximum(np.arange(len(logs))[:, np.newaxis] - np.arange(1, years_to_long_run + 1), 0)
    response: Floats = np.exp(short_run * logs + (long_run - short_run) * logs[earlier].mean(axis=1))
    return response
