"""A response to prices that builds from its short-run to its long-run size."""

import numpy as np

from motoka.models.arrays import Floats


def lagged_response(prices: Floats, short_run: float, long_run: float, years_to_long_run: int) -> Floats:
    """How demand responds to a path of prices. Prices before the first year are taken to equal that year's.

    Args:
        prices: Prices, with years on the first axis.
        short_run: The elasticity in the year of a change.
        long_run: The elasticity that a lasting change reaches, in equal steps.
        years_to_long_run: How many years that takes.

    Returns:
        A multiplier for each year. Only the ratios between years have meaning.
    """
    logs = np.log(prices)
    earlier = np.maximum(np.arange(len(logs))[:, np.newaxis] - np.arange(1, years_to_long_run + 1), 0)
    response: Floats = np.exp(short_run * logs + (long_run - short_run) * logs[earlier].mean(axis=1))
    return response
