"""Applying the model to zones: reweight a sample to each zone, then move the constants to meet known shares."""

from dataclasses import dataclass

import numpy as np
from scipy.special import expit, softmax

from motoka.models.arrays import Floats
from motoka.models.class_curves import class_shares
from motoka.models.households.logit import Households, IncomeForm, Level
from motoka.models.roots import rising_root

# Keeps the weights finite when no mix of the sample can meet a target. It costs reachable targets about a millionth.
RIDGE = 1e-6
MAX_ITERATIONS = 50
LARGEST_CONSTANT = 12.0


def reweight(weights: Floats, traits: Floats, targets: Floats) -> Floats:
    """Reweight a sample to meet each zone's means, staying as near as possible, in entropy, to its own weights.

    Args:
        weights: The sample's own weights.
        traits: Sample x variables.
        targets: Zones x variables: the means to meet. A NaN is left free.

    Returns:
        Zones x sample. Each zone's weights sum to 1.
    """
    known = ~np.isnan(targets)
    prior, identity = np.log(weights), np.eye(traits.shape[1])
    pairs = (traits[:, :, np.newaxis] * traits[:, np.newaxis, :]).reshape(len(traits), -1)
    multipliers = np.zeros(targets.shape)
    fitted = np.tile(weights / weights.sum(), (len(targets), 1))
    active = np.flatnonzero(known.any(axis=1))
    for _ in range(MAX_ITERATIONS):
        if not len(active):
            break
        means, wanted = fitted[active] @ traits, known[active]
        covariance = (fitted[active] @ pairs).reshape(-1, *identity.shape) - means[:, :, None] * means[:, None, :]
        covariance *= wanted[:, :, None] & wanted[:, None, :]
        gap = np.where(wanted, targets[active] - means, 0.0) - RIDGE * multipliers[active]
        step = np.linalg.solve(covariance + RIDGE * identity, gap[..., np.newaxis])[..., 0]
        # Shortened by the rule that guarantees descent on a log-sum-exp.
        spread = np.maximum(np.ptp(step @ traits.T, axis=1, keepdims=True), np.finfo(float).tiny)
        multipliers[active] += step * np.log1p(spread) / spread
        fitted[active] = softmax(prior + multipliers[active] @ traits.T, axis=1)
        active = active[np.abs(gap).max(axis=1) > 1e-7]
    return fitted


@dataclass(frozen=True)
class Enumeration:
    """A sample in every zone. Each array is zones x sample; constants are zones x levels."""

    weights: Floats
    utilities: list[Floats]
    saturations: list[Floats]

    @classmethod
    def of(cls, levels: list[Level], households: Households, income_form: IncomeForm) -> "Enumeration":
        weights = households["weight"]
        return cls(
            weights,
            [level.utility(households, income_form) for level in levels],
            [np.broadcast_to(level.saturation(households), weights.shape) for level in levels],
        )

    def shares(self, constants: Floats) -> Floats:
        """Zones x classes."""
        holding, conditional = self.weights, []
        for level, constant in enumerate(constants.T):
            before, holding = holding, holding * self._chance(level, constant)
            conditional.append(holding.sum(axis=1) / np.maximum(before.sum(axis=1), np.finfo(float).tiny))
        return class_shares(np.column_stack(conditional))

    def sample_shares(self, constants: Floats) -> Floats:
        """Zones x sample x classes: the share of each zone's households that are of each kind and class."""
        chances = np.stack([self._chance(level, constant) for level, constant in enumerate(constants.T)], axis=-1)
        return self.weights[..., np.newaxis] * class_shares(chances)

    def census_constants(self, classes: Floats) -> Floats:
        """Each zone's constants that reproduce its `classes`. NaN where it has no households facing that choice."""
        at_least = np.cumsum(classes[:, ::-1], axis=1)[:, ::-1]
        holding, constants = self.weights, []
        for level in range(len(self.utilities)):
            facing = at_least[:, level]
            holding = holding / np.maximum(holding.sum(axis=1, keepdims=True), np.finfo(float).tiny)
            wanted = at_least[:, level + 1] / np.where(facing > 0, facing, 1.0)
            constant = _solve(holding * self.saturations[level], self.utilities[level], wanted)
            holding = holding * self._chance(level, constant)
            constants.append(np.where(facing > 0, constant, np.nan))
        return np.column_stack(constants)

    def control_shift(self, constants: Floats, households: Floats, classes: Floats) -> Floats:
        """What to add to every zone's constants, by level, so that the zones together hold `classes`."""
        at_least = np.cumsum(classes[::-1])[::-1]
        holding, shifts = self.weights * households[:, np.newaxis], []
        for level, constant in enumerate(constants.T):
            ceilings = (holding * self.saturations[level]).reshape(1, -1)
            utilities = (self.utilities[level] + constant[:, np.newaxis]).reshape(1, -1)
            shifts.append(_solve(ceilings, utilities, at_least[[level + 1]])[0])
            holding = holding * self._chance(level, constant + shifts[-1])
        return np.array(shifts)

    def _chance(self, level: int, constant: Floats) -> Floats:
        return self.saturations[level] * expit(self.utilities[level] + constant[:, np.newaxis])


def _solve(ceilings: Floats, utilities: Floats, wanted: Floats) -> Floats:
    """For each row, the constant at which its chances add up to `wanted`, or the limit if saturation forbids it."""

    def excess(constant: Floats) -> Floats:
        gap: Floats = np.vecdot(ceilings, expit(utilities + constant[:, np.newaxis])) - wanted
        return gap

    return rising_root(excess, -utilities.mean(axis=1), LARGEST_CONSTANT)
