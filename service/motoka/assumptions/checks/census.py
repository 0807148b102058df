"""Checks of a set's censuses and household projections."""

from collections.abc import Iterator, Sequence

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES, HOUSEHOLD_TYPES, CensusDistrict, Regional
from motoka.errors import Finding

PROJECTIONS = "regional.households.household_projections"
# Stats NZ rounds each type of household separately.
TYPES_TOLERANCE = 0.01
# The censuses of 2006 to 2023 counted up to 8% fewer people than the estimate in some districts.
UNDERCOUNT_TOLERANCE = 0.15


def errors(document: SetDocument) -> Iterator[Finding]:
    if regional := document.regional:
        yield from _census(regional, regional.census.rows, "regional.census")
        yield from _earlier_censuses(document, regional)
        yield from _household_projections(document, regional)


def cautions(document: SetDocument) -> Iterator[Finding]:
    regional = document.regional
    if regional is None:
        return
    if regional.households.household_projections and regional.households.size_growth_pct is not None:
        message = "This overrides the sizes in household_projections, which now set only the base year's households."
        yield Finding(message, "regional.households.size_growth_pct")
    rows = regional.earlier_censuses.rows if regional.earlier_censuses else []
    if odd := [row for row in rows if abs(row.population / row.estimated_population - 1) > UNDERCOUNT_TOLERANCE]:
        row, others = odd[0], f" So do {len(odd) - 1} more rows." if len(odd) > 1 else ""
        counts = f"{row.population:,} people in the census and {row.estimated_population:,} in the estimate"
        message = f"In {row.year} district {row.district_code} has {counts}, which differ too much.{others}"
        yield Finding(message, "regional.earlier_censuses")


def _census(regional: Regional, rows: Sequence[CensusDistrict], field: str, when: str = "") -> Iterator[Finding]:
    for code in sorted({row.district_code for row in regional.districts.rows} - {row.district_code for row in rows}):
        yield Finding(f"District {code} has no census row{when}.", field)
    for row in rows:
        district, stated = f"District {row.district_code}", sum(getattr(row, name) for name in HOUSEHOLD_CLASSES)
        if stated == row.households_0:
            yield Finding(f"{district} has no household with a vehicle{when}.", field)
        # Stats NZ rounds each cell at random, so the classes may exceed the total by a little.
        if stated > row.households * 1.01 + 12:
            yield Finding(f"{district} has {stated} households by class but {row.households}{when}.", field)
        if row.households > row.population:
            yield Finding(f"{district} has more households than people{when}.", field)


def _earlier_censuses(document: SetDocument, regional: Regional) -> Iterator[Finding]:
    if regional.earlier_censuses is None:
        return
    field, history = "regional.earlier_censuses", {row.year: row for row in document.history.rows}
    for year in regional.earlier_census_years():
        if year >= document.base_year:
            yield Finding(f"{year} is not before the base year, {document.base_year}.", field)
        rows = [row for row in regional.earlier_censuses.rows if row.year == year]
        yield from _census(regional, rows, field, f" in {year}")
        for column in ("cars_per_capita", "adult_share"):
            if getattr(history.get(year), column, None) is None:
                yield Finding(f"No {column} for {year}, which earlier_censuses needs.", "history")


def _household_projections(document: SetDocument, regional: Regional) -> Iterator[Finding]:
    assumed = regional.households
    if assumed.household_projections is None:
        if assumed.size_growth_pct is None:
            yield Finding("Give this, or household_projections.", "regional.households.size_growth_pct")
        return
    years = [row.year for row in assumed.household_projections.rows]
    if min(years) > document.base_year:
        yield Finding(f"They start in {min(years)}, after the base year, {document.base_year}.", PROJECTIONS)
    needed = document.base_year + 1 if regional.extrapolation else document.horizon_year
    if max(years) < needed and assumed.size_growth_pct is None:
        yield Finding(f"They end in {max(years)}, and the horizon is {document.horizon_year}.", PROJECTIONS)
    for row in assumed.household_projections.rows:
        if abs((by_type := sum(getattr(row, name) for name in HOUSEHOLD_TYPES)) / row.households - 1) > TYPES_TOLERANCE:
            yield Finding(f"In {row.year} the types sum to {by_type:,}, not {row.households:,}.", PROJECTIONS)
        if not 1 <= (size := row.population / row.households) <= 10:
            yield Finding(f"In {row.year} there are {size:,.3g} people to a household. Check the units.", PROJECTIONS)
