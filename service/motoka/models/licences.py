"""PETRA's cohort model of licence holding, for one sex. Arrays run over single years of age, from 0 to `OLDEST`."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import lsq_linear

from motoka.models.arrays import Floats

OLDEST = 100
AGES = np.arange(OLDEST + 1)
FEWEST_YEARS_FOR_TREND = 5

Band = tuple[int, int, float]
"""First age, last age and holding rate."""


def by_age(steps: Mapping[int, float]) -> Floats:
    """Each value holds from its age until the next one named. Younger ages get zero."""
    ages = sorted(steps)
    values: Floats = np.array([0.0, *(steps[age] for age in ages)])[np.searchsorted(ages, AGES, side="right")]
    return values


def project(holding: Floats, entry: Floats, exits: Floats, saturation: float, entry_factors: Iterable[float]) -> Floats:
    """Age licence holding year by year (eq 1). A rate applies in the year of reaching an age.

    Args:
        holding: The share holding a licence at each age in the first year.
        entry: The rate at which those without one gain a licence, by age.
        exits: The rate at which holders give one up, by age.
        saturation: The share that would hold a licence if everyone who could did.
        entry_factors: A multiplier on the entry rates for each year to project.

    Returns:
        Years x ages: the share holding a licence, starting with `holding`.
    """
    years = [holding]
    for factor in entry_factors:
        before = np.append(0.0, years[-1][:-1])
        years.append(before + np.maximum(saturation - before, 0) * np.minimum(entry * factor, 1) - before * exits)
    return np.array(years)


def single_ages(bands: Iterable[Band]) -> Floats:
    """A smooth curve that keeps each band's mean. NaN at ages that no band covers."""
    # Few sets have licences, so a server need not load this.
    from scipy.interpolate import PchipInterpolator

    runs: list[list[Band]] = []
    for band in sorted(bands):
        if runs and runs[-1][-1][1] + 1 == band[0]:
            runs[-1].append(band)
        else:
            runs.append([band])
    rates = np.full(len(AGES), np.nan)
    for run in runs:
        edges = np.array([run[0][0], *(last + 1 for _, last, _ in run)])
        running = np.append(0.0, np.cumsum(np.diff(edges) * [rate for _, _, rate in run]))
        rates[edges[0] : edges[-1]] = np.diff(PchipInterpolator(edges, running)(np.arange(edges[0], edges[-1] + 1)))
    return rates.clip(0, 1)


def entry_rates(holding: Floats, saturation: float, ages: range) -> Floats:
    """Estimate entry rates by following each cohort (eq 2), and read them off their trend in the last year.

    The fit weighs a year by the room left below saturation, since eq 2 divides by it. A single year is read as if
    cohorts did not differ.

    Args:
        holding: Consecutive years x ages: the share holding a licence.
        saturation: The share that would hold a licence if everyone who could did.
        ages: The ages at which people gain licences. Nobody younger holds one.

    Returns:
        The entry rate at every age, which is zero outside `ages`.
    """
    rates = np.zeros(len(AGES))
    now, earlier = (holding[1:], holding[:-1]) if len(holding) > 1 else (holding, holding)
    for age in ages:
        after, before = (
            (holding[:, age], np.zeros(len(holding))) if age == ages[0] else (now[:, age], earlier[:, age - 1])
        )
        room, gained = saturation - before, after - before
        usable = (room > 0) & ~np.isnan(gained)
        design = np.column_stack([room, room * np.arange(1 - len(room), 1)])[usable]
        if usable.any():
            terms = 2 if usable.sum() >= FEWEST_YEARS_FOR_TREND else 1
            rates[age] = np.linalg.lstsq(design[:, :terms], gained[usable])[0][0]
    return np.clip(rates, 0, 1)


@dataclass(frozen=True)
class Exits:
    rates: Floats
    cohort_effect: float
    """How much more each cohort holds than the one born a year earlier, as a fraction."""


def exit_rates(holding: Floats, ages: range, groups: Sequence[Sequence[int]]) -> Exits:
    """Estimate exit rates from one year's holding (PETRA's problem 3).

    In logs the problem is linear. It is the ages with no exits that tell the cohort effect from the exits.

    Args:
        holding: The share holding a licence at each age.
        ages: The ages to fit.
        groups: Ages that share a rate. An age in no group has no exits.

    Returns:
        The exit rate at every age, and the cohort effect.
    """
    seen = np.array([age for age in ages if holding[age] > 0 and holding[age - 1] > 0], dtype=int)
    members = [list(group) for group in groups if np.isin(seen, group).any()]
    design = np.column_stack([np.ones(len(seen)), *(np.isin(seen, group) for group in members)])
    rates = np.zeros(len(AGES))
    if not len(seen):
        return Exits(rates, 0.0)
    falls = np.log(holding[seen - 1] / holding[seen])
    if design[:, 1:].any(axis=1).all():
        design[:, 0] = 0.0
    fit = lsq_linear(design, falls, bounds=([-np.inf, *[0.0] * len(members)], np.inf), method="bvls").x
    for group, fall in zip(members, fit[1:], strict=True):
        rates[group] = -np.expm1(-fall)
    # Past the oldest age observed, people go on leaving as they did at that age.
    rates[seen[-1] + 1 :] = rates[seen[-1]]
    return Exits(rates, float(np.expm1(fit[0])))
