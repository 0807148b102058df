"""Population in every year: the nation's, and its split among the parts of districts."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np
import pandas as pd

from motoka.assumptions.parts.population import Population
from motoka.assumptions.parts.regional import AreaProjection, Regional
from motoka.errors import InvalidInputError
from motoka.forecast.population_spread import population_spread
from motoka.models.arrays import Counts, Floats
from motoka.models.interpolation import Points, geometric_path, joined
from motoka.models.rounding import apportion


def national_population(population: Population, variant: str | None, years: "pd.Index[int]") -> Counts:
    """The nation's people in each year: the estimates while they last, and then the variant's projection."""
    chosen = variant or population.central_variant
    estimates: Points = {row.year: row.population for row in population.national_estimates.rows}
    projection: Points = {r.year: r.population for r in population.national_projections.rows if r.variant == chosen}
    path = geometric_path(joined(estimates, projection, population.years_to_join_projection), years)
    return np.rint(path).astype(np.int64)


def part_populations(
    regional: Regional, population: Population, variant: str | None, parts: pd.DataFrame, national: "pd.Series[int]"
) -> Counts:
    """Years x parts, where a part is the piece of a district in one region. Each year sums to the nation."""
    years, chosen = national.index, variant or population.central_variant
    people = _projected(regional, population, chosen, parts, years)
    has_local_variant = any(row.variant == chosen for row in regional.area_projections.rows)
    if not has_local_variant and (spread := population_spread(regional, population, parts, years)):
        people = spread.shared_out(people, national.to_numpy() / national_population(population, None, years))
    return apportion(national.to_numpy(), people)


def _projected(
    regional: Regional, population: Population, variant: str, parts: pd.DataFrame, years: "pd.Index[int]"
) -> Floats:
    """Years x parts, from the local figures alone.

    A region follows its own figures. Within it, a district with its own projection keeps it, and the other districts
    share what is left in proportion to their pattern. If all have their own, all are scaled alike.
    """
    gap, variants = population.years_to_join_projection, (population.central_variant, variant)
    own = _projections(regional.area_projections.rows, variants)
    pattern = _projections(regional.pattern_projections.rows if regional.pattern_projections else [], variants)
    estimates = _estimates(regional, parts)
    paths = {
        code: geometric_path(joined(estimates[code], own[code], gap), years)
        if code in own
        else _grown_by_pattern(estimates[code], pattern[code], years)
        for code in parts["district_code"].unique()
    }
    people = np.column_stack([paths[code] for code in parts["district_code"]]) * parts["population_share"].to_numpy()
    districts, regions = parts["district_code"].to_numpy(str), parts["region_code"].to_numpy(str)
    has_own = np.isin(districts, list(own))
    for code in parts["region_code"].unique():
        inside = regions == code
        observed_to = min(max(estimates[district]) for district in districts[inside])
        from_districts = dict(zip(years, people[:, inside].sum(axis=1), strict=True))
        known = _carried_on(estimates[code], from_districts, observed_to if code in own else years[-1])
        total = geometric_path(joined(known, own.get(code, {}), gap), years)
        flexible = inside & ~has_own if np.any(inside & ~has_own) else inside
        remainder = total - people[:, inside & ~flexible].sum(axis=1)
        if np.any(remainder <= 0):
            message = f"The projected districts of region {code} leave no people for its other districts."
            raise InvalidInputError(message, field="regional.area_projections")
        people[:, flexible] *= (remainder / people[:, flexible].sum(axis=1))[:, np.newaxis]
    return people


def _estimates(regional: Regional, parts: pd.DataFrame) -> dict[str, Points]:
    """The estimates that the forecast follows, by district and region. A region with none is its districts' sum."""
    districts: dict[str, Points] = defaultdict(dict)
    regions: dict[str, Points] = defaultdict(dict)
    for district in regional.district_estimates.rows:
        districts[district.district_code][district.year] = district.population
    for region in regional.region_estimates.rows:
        regions[region.region_code][region.year] = region.population
    if regional.estimates_followed == "districts":
        return _brought_up_to_date(districts, regions, parts)
    return districts | regions


def _brought_up_to_date(
    districts: dict[str, Points], regions: dict[str, Points], parts: pd.DataFrame
) -> dict[str, Points]:
    """The districts' estimates, extended to any later year that their region has. All its districts then grow alike."""
    links = list(zip(parts["district_code"], parts["region_code"], parts["population_share"], strict=True))
    latest = {code: points[max(points)] for code, points in districts.items()}
    region_sums: dict[str, float] = defaultdict(float)
    for district, region, share in links:
        region_sums[region] += latest[district] * share
    # Sorting by share leaves each district with the region that holds most of its people.
    main_regions = {district: region for district, region, _ in sorted(links, key=lambda link: link[2])}
    extended: dict[str, Points] = defaultdict(dict)
    for district, region in main_regions.items():
        own, share = districts[district], latest[district] / region_sums[region]
        extended[district] = own | {year: share * people for year, people in regions[region].items() if year > max(own)}
    return extended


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


def _carried_on(estimates: Points, from_districts: Points, until: int) -> Points:
    """A region's estimates, continued to `until` at the growth of its districts."""
    last = max((year for year in estimates if year in from_districts), default=None)
    scale = 1.0 if last is None else estimates[last] / from_districts[last]
    later = {year: scale * people for year, people in from_districts.items() if (last or 0) < year <= until}
    return estimates | later


def _grown_by_pattern(estimates: Points, pattern: Points, years: "pd.Index[int]") -> Floats:
    """A district's estimates, continued from the last one at the growth rates of its pattern projection."""
    last = max(estimates)
    growth = geometric_path(pattern, years) / geometric_path(pattern, [last])
    return np.where(years <= last, geometric_path(estimates, years), estimates[last] * growth)
