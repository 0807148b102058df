"""Applying the model to whole areas over time: from each census, towards a ceiling, and held to a national total."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.special import expit

from motoka.models.arrays import Floats
from motoka.models.class_curves import class_shares, conditional_logits, vehicles_by_class
from motoka.models.households.enumeration import Enumeration
from motoka.models.households.logit import LEVELS, Level
from motoka.models.households.margins import INCOME_GROUPS, SIZES, cell_households, cross_table
from motoka.models.roots import rising_root

# An area starts to slow once it is within this share of its ceiling.
SLOWING_RANGE = 0.1
# Ceilings that leave less room than this above a national total are lifted, as the total could never be reached.
LEAST_ROOM = 1.001
LARGEST_SHIFT = 30.0


@dataclass(frozen=True)
class HouseholdMix:
    """What the model needs to know of areas. Each array is years x areas, or broadcasts to that."""

    sizes: Floats
    """Shares, on a last axis of household sizes."""
    incomes: Floats
    """Shares, on a last axis of income groups."""
    density: Floats
    income_index: Floats | float = 1.0
    """What every group's income is multiplied by: one number, or one for every year and area."""


@dataclass(frozen=True)
class AreaModel:
    """The three logits, the tie between size and income, and the income of each group."""

    levels: list[Level]
    tie: float
    group_incomes: Floats

    def census_constants(self, mix: HouseholdMix, classes: Floats) -> Floats:
        """Areas x levels: the constants with which one year's `mix` gives the census's `classes`."""
        return np.nan_to_num(self._enumerated(mix).census_constants(classes))

    def cells(self, mix: HouseholdMix, constants: Floats) -> Floats:
        """Years x areas x sizes x income groups x classes: the share of each area's households in each."""
        years, areas = mix.density.shape
        shares = self._enumerated(mix).sample_shares(np.tile(constants, (years, 1)))
        return shares.reshape(years, areas, len(SIZES), len(INCOME_GROUPS), -1)

    def logits(self, mix: HouseholdMix, constants: Floats) -> Floats:
        """Years x areas x levels: the conditional logits of all of an area's households together."""
        years, areas = mix.density.shape
        shares = self._enumerated(mix).shares(np.tile(constants, (years, 1)))
        return conditional_logits(shares).reshape(years, areas, len(LEVELS))

    def _enumerated(self, mix: HouseholdMix) -> Enumeration:
        table = cross_table(mix.sizes, mix.incomes, self.tie).reshape(mix.density.size, len(SIZES), -1)
        incomes = np.reshape(mix.income_index, (-1, 1)) * self.group_incomes
        return Enumeration.of(self.levels, cell_households(table, incomes, mix.density.ravel()), "log")


def shares_of(logits: Floats) -> Floats:
    """Shares by class from conditional logits (last axis)."""
    return class_shares(expit(logits))


def shifted_to(
    logits: Floats, vehicles: Floats, households: Floats, vehicles_in_top_class: float, slopes: Floats | float = 1.0
) -> Floats:
    """Shares by class once each area's three logits have moved until its households hold its `vehicles`.

    By default they move equally, as they almost have between censuses. Across districts their slopes differ.
    """
    counted = vehicles_by_class(vehicles_in_top_class)
    rates = np.divide(vehicles, households, out=np.ones_like(vehicles), where=households > 0)
    wanted = rates.clip(1e-6, vehicles_in_top_class - 1e-6)

    def shares(shifts: Floats) -> Floats:
        return shares_of(logits + shifts[..., np.newaxis] * slopes)

    return shares(rising_root(lambda shifts: shares(shifts) @ counted - wanted, np.zeros(wanted.shape), LARGEST_SHIFT))


def slowed(wanted: Floats, start: Floats, ceiling: Floats) -> Floats:
    """`wanted`, bent so that it nears the `ceiling` but never passes it. Up to `start`, nothing is bent."""
    knee = np.clip(start, (1 - SLOWING_RANGE) * ceiling, ceiling)
    room = np.maximum(ceiling - knee, 1e-9)
    bent: Floats = np.minimum(wanted, knee) - room * np.expm1(-np.maximum(wanted - knee, 0.0) / room)
    return bent


def held_to(totals: Floats, wanted: Callable[[Floats], Floats], start: Floats, ceiling: Floats) -> Floats:
    """Years x areas: the `wanted` figures, slowed, at the shift for each year that makes them sum to its total.

    `wanted` takes a shift for each year, and rises with it. A total beyond its reach gives the most that it can.
    """
    ceiling = ceiling * np.maximum(LEAST_ROOM * totals / ceiling.sum(axis=1), 1.0)[:, np.newaxis]

    def held(shifts: Floats) -> Floats:
        return slowed(wanted(shifts), start, ceiling)

    return held(rising_root(lambda shifts: held(shifts).sum(axis=1) - totals, np.zeros(totals.shape), LARGEST_SHIFT))
