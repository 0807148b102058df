"""Estimating the three logits from zones' margins, where no household is seen on its own.

A zone's expected classes are the sum over its cells of size and income. The likelihood of its counted classes is
maximised, with the zone as the unit of the standard errors.
"""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares, minimize_scalar
from scipy.special import expit, xlogy

from motoka.models.arrays import Floats
from motoka.models.households.estimation import TINY
from motoka.models.households.logit import LEVELS, Households, Term, Variable
from motoka.models.households.margins import as_shares, cross_table

TERMS: tuple[Variable, ...] = ("constant", "size", "income", "density")
PARAMETERS = (*TERMS, "zone_size", "saturation")
"""Of each level. `zone_size` is the zone's mean of the size term.

Zones of big households differ in more than size: they have more garages, say. Without this control all of that is put
down to a household's own size, and big households are given far too many vehicles.
"""

# Bigger and richer households may not own fewer.
LOWER = np.tile([-np.inf, 0.0, 0.0, -np.inf, -np.inf, 0.5], len(LEVELS))
UPPER = np.tile([np.inf, np.inf, np.inf, np.inf, np.inf, 1.0], len(LEVELS))
# Margins say little about some terms, above all in a small table. Normal priors on zero, with these standard
# deviations, keep those estimates finite.
PRIOR_SPREADS = np.tile([np.inf, 5.0, 1.5, 3.0, 1.0, np.inf], len(LEVELS))
IS_SATURATION = np.tile([name == "saturation" for name in PARAMETERS], len(LEVELS))
STRONGEST_TIE = 4.0
TIE_STEP = 0.05
AT_BOUND = 1e-5


@dataclass(frozen=True)
class MarginFit:
    """Estimates and standard errors are levels x `PARAMETERS`. A standard error is NaN at a bound."""

    estimates: Floats
    std_errors: Floats
    cell_shares: Floats
    """Zones x cells x classes: the share of the zone's households in each."""
    dispersion: float
    """How many times more the zones scatter about the model than random samples of their size would."""
    converged: bool


class _Deviance:
    """The likelihood as a sum of squares, which Gauss-Newton minimises in a few steps."""

    def __init__(self, households: Households, classes: Floats) -> None:
        self.weights, self.classes, self.counts = households["weight"], classes, classes.sum(axis=1, keepdims=True)
        terms = [np.broadcast_to(Term(name).values(households, "log"), self.weights.shape) for name in TERMS]
        zone_size = (self.weights * terms[TERMS.index("size")]).sum(axis=1, keepdims=True)
        zone_size -= np.average(zone_size, weights=self.counts)
        self.design = np.stack([*terms, np.broadcast_to(zone_size, self.weights.shape)], axis=-1)

    def holding(self, values: Floats) -> tuple[Floats, Floats]:
        """Zones x cells x levels: the share of the zone that has at least so many vehicles, and each bare logistic."""
        by_level = values.reshape(len(LEVELS), -1)
        rising = expit(self.design @ by_level[:, :-1].T)
        return self.weights[..., np.newaxis] * np.cumprod(by_level[:, -1] * rising, axis=-1), rising

    def expected(self, holding: Floats) -> Floats:
        """Each zone's households by class."""
        shares = -np.diff(holding.sum(axis=1), axis=-1, prepend=1.0, append=0.0)
        households: Floats = np.maximum(shares, TINY) * self.counts
        return households

    def residuals(self, values: Floats, dispersion: float) -> Floats:
        """One for each zone and class, and then one for each prior."""
        by_class = self._signed_roots(self.expected(self.holding(values)[0]))
        return np.append(by_class / np.sqrt(dispersion), values / PRIOR_SPREADS)

    def jacobian(self, values: Floats, dispersion: float) -> Floats:
        holding, rising = self.holding(values)
        by_level = []
        for level, saturation in enumerate(values[IS_SATURATION]):
            # A choice moves the households at its own level and at every level above.
            moved = np.swapaxes(holding, 1, 2) * (np.arange(len(LEVELS)) >= level)[:, np.newaxis]
            by_term = moved @ (self.design * (1 - rising[..., level, np.newaxis]))
            by_level += [by_term, moved.sum(axis=2, keepdims=True) / saturation]
        slopes = -np.diff(np.concatenate(by_level, axis=-1), axis=1, prepend=0.0, append=0.0)
        expected = self.expected(holding)
        roots = self._signed_roots(expected)
        # Where the fit is exact the ratio is 0 / 0, and its limit is used.
        by_count = np.divide(1 - self.classes / expected, roots, out=expected**-0.5, where=np.abs(roots) > 1e-4)
        by_class = slopes * (by_count * self.counts / np.sqrt(dispersion))[..., np.newaxis]
        return np.vstack([by_class.reshape(-1, len(values)), np.diag(1 / PRIOR_SPREADS)])

    def _signed_roots(self, expected: Floats) -> Floats:
        deviance = 2 * (xlogy(self.classes, self.classes / expected) - self.classes + expected)
        roots: Floats = np.sign(expected - self.classes) * np.sqrt(deviance.clip(min=0))
        return roots


def fit_margins(households: Households, classes: Floats) -> MarginFit:
    """Fit the model to zones x cells of `households`, and to the zones' counts by class."""
    deviance = _Deviance(households, classes)
    values, dispersion = IS_SATURATION.astype(float), 1.0
    # Saturations are freed only in the second pass. Free from the start, they lead to a worse local optimum.
    for lower in (np.where(IS_SATURATION, 1 - 1e-9, LOWER), LOWER):
        found = least_squares(
            deviance.residuals, values, deviance.jacobian, (lower, UPPER), x_scale="jac", ftol=1e-11, args=(dispersion,)
        )
        values = found.x
        dispersion = max(1.0, dispersion * (found.fun[: classes.size] ** 2).sum() / (len(classes) * len(LEVELS)))

    nearest_bound = np.where(values - LOWER < UPPER - values, LOWER, UPPER)
    free = np.abs(values - nearest_bound) > AT_BOUND
    values, jacobian = np.where(free, values, nearest_bound), np.asarray(found.jac)[:, free]
    scores = (jacobian * found.fun[:, np.newaxis])[: classes.size].reshape(*classes.shape, -1).sum(axis=1)
    # The sandwich, with each prior counted as one more observation.
    influence = np.vstack([scores, jacobian[classes.size :]]) @ np.linalg.pinv(jacobian.T @ jacobian)
    std_errors = np.full(len(values), np.nan)
    std_errors[free] = np.linalg.norm(influence, axis=0)

    everyone = deviance.weights[..., np.newaxis]
    cell_shares = -np.diff(deviance.holding(values)[0], axis=-1, prepend=everyone, append=0.0)
    shape = (len(LEVELS), len(PARAMETERS))
    return MarginFit(values.reshape(shape), std_errors.reshape(shape), cell_shares, dispersion, bool(found.success))


def fit_tie(sizes: Floats, incomes: Floats) -> tuple[float, float]:
    """The tie between size and income, and its standard error, from zones' shares by size and counts by income group.

    It is the tie at which the country's incomes by size, applied to each zone's sizes, best give that zone's incomes.
    """
    all_sizes, all_incomes = as_shares(incomes.sum(axis=1) @ sizes), as_shares(incomes.sum(axis=0))

    def by_zone(tie: float) -> Floats:
        expected = sizes @ as_shares(cross_table(all_sizes, all_incomes, tie))
        log_likelihoods: Floats = (incomes * np.log(expected)).sum(axis=1)
        return log_likelihoods

    best = minimize_scalar(lambda tie: -by_zone(tie).sum(), bounds=(0, STRONGEST_TIE)).x
    below, at, above = (by_zone(best + step) for step in (-TIE_STEP, 0.0, TIE_STEP))
    curvature = (2 * at - below - above).sum() / TIE_STEP**2
    inside = TIE_STEP < best < STRONGEST_TIE - TIE_STEP and curvature > 0
    return float(best), float(np.linalg.norm(above - below) / (2 * TIE_STEP) / curvature) if inside else np.nan
