"""Population in every year: the nation's, and its split among the parts of districts."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np
import pandas as pd

from motoka.assumptions.parts.population import Population
from motoka.assumptions.parts.regional import AreaProjection, Regional
from motoka.errors import InvalidInputError
from motoka.models.arrays import Counts, Floats
from motoka.models.rounding import apportion

Points = dict[int, float]


def national_population(population: Population, variant: str | None, years: pd.RangeIndex) -> Counts:
    """The nation's people in each year: the estimates while they last, and then the variant's projection."""
    chosen = variant or population.central_variant
    estimates: Points = {row.year: row.population for row in population.national_estimates.rows}
    projection: Points = {r.year: r.population for r in population.national_projections.rows if r.variant == chosen}
    path = _interpolate(_joined(estimates, projection, population.years_to_join_projection), years)
    return np.rint(path).astype(np.int64)


def part_populations(
    regional: Regional, population: Population, variant: str | None, parts: pd.DataFrame, national: "pd.Series[int]"
) -> Counts:
    """Years x parts, where a part is the piece of a district in one region. Each year sums to the nation.

    A region follows its own figures. Within it, a district with its own projection keeps it, and the other districts
    share what is left in proportion to their pattern.
    """
    years, gap = national.index, population.years_to_join_projection
    variants = (population.central_variant, variant or population.central_variant)
    own = _projections(regional.area_projections.rows, variants)
    pattern = _projections(regional.pattern_projections.rows if regional.pattern_projections else [], variants)
    estimates: dict[str, Points] = defaultdict(dict)
    for district in regional.district_estimates.rows:
        estimates[district.district_code][district.year] = district.population
    for region in regional.region_estimates.rows:
        estimates[region.region_code][region.year] = region.population

    paths = {
        code: _interpolate(_joined(estimates[code], own[code], gap), years)
        if code in own
        else _grown_by_pattern(estimates[code], pattern[code], years)
        for code in parts["district_code"].unique()
    }
    people = np.column_stack([paths[code] for code in parts["district_code"]]) * parts["population_share"].to_numpy()
    has_own = parts["district_code"].isin(own).to_numpy()
    for code in parts["region_code"].unique():
        inside = (parts["region_code"] == code).to_numpy()
        observed_to = min(max(estimates[district]) for district in parts.loc[inside, "district_code"])
        from_districts = dict(zip(years, people[:, inside].sum(axis=1), strict=True))
        known = _carried_on(estimates[code], from_districts, observed_to if code in own else years[-1])
        total = _interpolate(_joined(known, own.get(code, {}), gap), years)
        flexible = inside & ~has_own if np.any(inside & ~has_own) else inside
        remainder = total - people[:, inside & ~flexible].sum(axis=1)
        if np.any(remainder <= 0):
            message = f"The projected districts of region {code} leave no people for its other districts."
            raise InvalidInputError(message, field="regional.area_projections")
        people[:, flexible] *= (remainder / people[:, flexible].sum(axis=1))[:, np.newaxis]
    return apportion(national.to_numpy(), people)


def _projections(rows: list[AreaProjection], variants: Iterable[str]) -> dict[str, Points]:
    """Each area's projection. A later variant in `variants` replaces an earlier one wherever the area has it."""
    chosen: dict[str, Points] = {}
    for variant in variants:
        found: dict[str, Points] = defaultdict(dict)
        for row in rows:
            if row.variant == variant:
                found[row.area_code][row.year] = row.population
        chosen |= found
    return chosen


def _joined(estimates: Points, projection: Points, gap: int) -> Points:
    """The estimates, then the projected figures that lie at least `gap` years after the last estimate."""
    last_estimate, last_projected = max(estimates), max(projection, default=0)
    first_used = max(min(last_estimate + gap, last_projected), last_estimate + 1)
    return estimates | {year: people for year, people in projection.items() if year >= first_used}


def _carried_on(estimates: Points, from_districts: Points, until: int) -> Points:
    """A region's estimates, continued to `until` at the growth of its districts."""
    last = max((year for year in estimates if year in from_districts), default=None)
    scale = 1.0 if last is None else estimates[last] / from_districts[last]
    later = {year: scale * people for year, people in from_districts.items() if (last or 0) < year <= until}
    return estimates | later


def _grown_by_pattern(estimates: Points, pattern: Points, years: "pd.Index[int]") -> Floats:
    """A district's estimates, continued from the last one at the growth rates of its pattern projection."""
    last = max(estimates)
    growth = _interpolate(pattern, years) / _interpolate(pattern, [last])
    return np.where(years <= last, _interpolate(estimates, years), estimates[last] * growth)


def _interpolate(points: Points, years: Iterable[int]) -> Floats:
    """Constant growth between points, and the last interval's growth beyond them."""
    known, wanted = sorted(points), np.array(list(years))
    logs = np.log([points[year] for year in known])
    final_growth = (logs[-1] - logs[-2]) / (known[-1] - known[-2]) if len(known) > 1 else 0.0
    path: Floats = np.exp(np.interp(wanted, known, logs) + final_growth * np.maximum(wanted - known[-1], 0))
    return path
