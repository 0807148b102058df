"""Warnings that the populations of districts, regions and the nation disagree, as those of two releases will."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.population import Population
from motoka.assumptions.parts.regional import Regional
from motoka.errors import Finding

# Within one Stats NZ release, rounding leaves a region up to 0.25% from the sum of its districts.
TOLERANCE = 0.003
ROUNDING_PEOPLE = 100

Populations = dict[tuple[int, str], dict[str, int]]
"""By year and variant, each area's people. An estimate's variant is empty."""


def cautions(document: SetDocument) -> Iterator[Finding]:
    regional, population = document.regional, document.population
    if regional is None or population is None:
        return
    estimates: Populations = defaultdict(dict)
    projections: Populations = defaultdict(dict)
    for district in regional.district_estimates.rows:
        estimates[district.year, ""][district.district_code] = district.population
    for region in regional.region_estimates.rows:
        estimates[region.year, ""][region.region_code] = region.population
    for row in regional.area_projections.rows:
        projections[row.year, row.variant][row.area_code] = row.population

    scaled = "Districts are scaled to their region's figure."
    outcome = f"{scaled} To keep their own, set regional.estimates_followed to districts."
    if regional.estimates_followed:
        outcome = "The districts' estimates are used."
    yield from _against_regions(regional, estimates, document.base_year, outcome, "regional.region_estimates")
    yield from _against_regions(regional, projections, document.base_year, scaled, "regional.area_projections")
    yield from _against_nation(regional, population, estimates, document.base_year)
    projected = {row.area_code for row in regional.area_projections.rows}
    if regional.pattern_projections and all(row.district_code in projected for row in regional.districts.rows):
        message = "These have no effect, because every district has a projection of its own in area_projections."
        yield Finding(message, "regional.pattern_projections")


def district_sums(regional: Regional, people: Mapping[str, int]) -> dict[str, float]:
    """The sum of its districts' `people` for each region that has a figure for every one of them."""
    sums: dict[str, float] = defaultdict(float)
    links = regional.district_regions.rows
    incomplete = {link.region_code for link in links if link.district_code not in people}
    for link in links:
        if link.region_code not in incomplete:
            sums[link.region_code] += link.population_share * people[link.district_code]
    return dict(sums)


def _against_regions(
    regional: Regional, populations: Populations, base_year: int, outcome: str, field: str
) -> Iterator[Finding]:
    gaps = [
        (abs(total / people[code] - 1), code, f"{year} {variant}".strip(), total, people[code])
        for (year, variant), people in populations.items()
        for code, total in district_sums(regional, people).items()
        if year >= base_year and code in people and _disagree(total, people[code])
    ]
    if gaps:
        _, code, when, total, own = max(gaps)
        others = ", ".join(sorted({gap[1] for gap in gaps} - {code}))
        worst = f"In {when} region {code} has {own:,} people, but its districts have {total:,.0f}."
        also = f" These regions disagree with their districts too: {others}." if others else ""
        yield Finding(f"{worst}{also} {outcome} Check that both come from one release.", field)


def _against_nation(
    regional: Regional, population: Population, estimates: Populations, base_year: int
) -> Iterator[Finding]:
    """Areas are always scaled to the nation, so a gap here moves every one of them off its estimate."""
    national = {row.year: row.population for row in population.national_estimates.rows}
    districts, field = [row.district_code for row in regional.districts.rows], "population.national_estimates"
    for (year, _), people in sorted(estimates.items()):
        if year > max(national):
            yield Finding(
                f"Areas have estimates for {year} and the nation has none. They are scaled to its projection.", field
            )
        elif year >= base_year and year in national and people.keys() >= set(districts):
            total = sum(people[code] for code in districts)
            if _disagree(total, national[year]):
                counts = f"the nation has {national[year]:,} people, but its districts have {total:,}"
                yield Finding(f"In {year} {counts}. They are scaled to the nation.", field)


def _disagree(parts: float, whole: float) -> bool:
    return abs(parts - whole) > max(TOLERANCE * whole, ROUNDING_PEOPLE)
