"""Solving many equations in one unknown at once.

SciPy's `find_root` does this too, but at a forecast's sizes its bookkeeping costs several times the arithmetic.
"""

from collections.abc import Callable

import numpy as np

from motoka.models.arrays import Floats

FIRST_STEP = 0.1
TOLERANCE = 1e-12
MAX_ITERATIONS = 200


def rising_root(excess: Callable[[Floats], Floats], centre: Floats, reach: float) -> Floats:
    """Where each element of `excess`, which rises with that element of its argument, is zero.

    The search goes no further than `reach` from `centre`, and gives that limit where the root lies beyond it.
    It takes secant steps, and halves the interval instead whenever they leave it or stop shrinking.
    """
    low, high = centre - reach, centre + reach
    before, gap_before = centre, excess(centre)
    guess = centre - FIRST_STEP * np.sign(gap_before)
    last_step = earlier_step = high - low
    solved = np.zeros(centre.shape, dtype=bool)
    for _ in range(MAX_ITERATIONS):
        gap = excess(guess)
        low, high = np.where(gap < 0, guess, low), np.where(gap > 0, guess, high)
        with np.errstate(all="ignore"):
            secant = guess - gap * (guess - before) / (gap - gap_before)
        sound = (low <= secant) & (secant <= high) & (np.abs(secant - guess) <= earlier_step / 2)
        following = np.where(solved | (gap == 0), guess, np.where(sound, secant, (low + high) / 2))
        earlier_step, last_step = last_step, np.abs(following - guess)
        before, gap_before, guess = guess, gap, following
        if (solved := last_step <= TOLERANCE).all():
            break
    return guess
