"""Checks that a set's geography and local tables agree with each other."""

from collections.abc import Iterator

from motoka.assumptions.checks.area_populations import district_sums
from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import Table
from motoka.assumptions.parts.regional import NATION_CODE, Regional
from motoka.common.limits import MAX_AREAS
from motoka.errors import Finding

SHARE_TOLERANCE = 0.001
# Official estimates are rounded and come in different releases; a larger gap means a wrong table or unit.
POPULATION_TOLERANCE = 0.03


def errors(document: SetDocument) -> Iterator[Finding]:
    regional, population = document.regional, document.population
    if regional is None:
        return
    areas = len(regional.district_regions.rows) + len(regional.regions.rows) + len(regional.model_areas.rows)
    if areas > MAX_AREAS:
        yield Finding(f"{areas} areas and members are more than the limit of {MAX_AREAS}.", "regional")
        return
    yield from _unknown_codes(regional)
    yield from _membership(regional)
    yield from _model_areas(regional)
    if population is None:
        yield Finding("A regional forecast needs the national population.", "population")
        return
    yield from _population_cover(regional, document.base_year, document.horizon_year, population.central_variant)
    yield from _variants(regional, population.central_variant)
    national = {row.year: row.population for row in population.national_estimates.rows}
    yield from _base_population(regional, document.base_year, national.get(document.base_year))


def _districts(regional: Regional) -> set[str]:
    return {row.district_code for row in regional.districts.rows}


def _unknown_codes(regional: Regional) -> Iterator[Finding]:
    regions, districts = {row.region_code for row in regional.regions.rows}, _districts(regional)
    known = {"region_code": regions, "district_code": districts, "area_code": regions | districts}
    for name, table in regional:
        if isinstance(table, Table):
            for column in (column for column in known if column in type(table.rows[0]).model_fields):
                for code in sorted({getattr(row, column) for row in table.rows} - known[column]):
                    message = f"'{code}' is not one of this set's {column.replace('_', ' ')}s."
                    yield Finding(message, f"regional.{name}", choices=tuple(sorted(known[column])))


def _membership(regional: Regional) -> Iterator[Finding]:
    field = "regional.district_regions"
    links = regional.district_regions.frame()
    shares = links.groupby("district_code")["population_share"].sum()
    for code in sorted(_districts(regional) - set(shares.index)):
        yield Finding(f"District {code} is in no region.", field)
    for district, share in shares[(shares - 1).abs() > SHARE_TOLERANCE].items():
        yield Finding(f"The shares of district {district} sum to {share:.4f}, not 1.", field)
    for code in sorted({row.region_code for row in regional.regions.rows} - set(links["region_code"])):
        yield Finding(f"Region {code} has no district.", field)


def _model_areas(regional: Regional) -> Iterator[Finding]:
    field = "regional.model_areas"
    for area, members in regional.model_areas.frame().groupby("model_area"):
        codes = set(members["area_code"])
        if area == NATION_CODE:
            yield Finding(f"{NATION_CODE} is the nation's code, so a model area cannot take it.", field)
        if members["name"].nunique() > 1:
            yield Finding(f"Model area {area} has more than one name.", field)
        for link in regional.district_regions.rows:
            if {link.district_code, link.region_code} <= codes:
                message = f"Model area {area} lists district {link.district_code} and its region, {link.region_code}."
                yield Finding(message, field)


def _population_cover(regional: Regional, base_year: int, horizon_year: int, central: str) -> Iterator[Finding]:
    districts = _districts(regional)
    in_base_year = {row.district_code for row in regional.district_estimates.rows if row.year == base_year}
    for code in sorted(districts - in_base_year):
        yield Finding(f"District {code} has no population for {base_year}.", "regional.district_estimates")
    estimates = regional.region_estimates.rows
    for code in sorted({r.region_code for r in estimates} - {r.region_code for r in estimates if r.year == base_year}):
        yield Finding(f"Region {code} has no population for {base_year}.", "regional.region_estimates")

    field = "regional.area_projections"
    projections = regional.area_projections.frame()
    last_years = projections.groupby(["area_code", "variant"], as_index=False)["year"].max()
    needed = min(horizon_year, last_years["year"].max()) if regional.extrapolation else horizon_year
    reach = f"the horizon is {needed}" if needed == horizon_year else f"others run to {needed}"
    for (variant, year), short in last_years[last_years["year"] < needed].groupby(["variant", "year"]):
        areas = f"Areas {', '.join(short['area_code'])} have" if len(short) > 1 else f"Area {short.iat[0, 0]} has"
        yield Finding(f"{areas} no '{variant}' population after {year}, and {reach}.", field)
    projected = set(projections.loc[projections["variant"] == central, "area_code"])
    for code in sorted(set(projections["area_code"]) - projected):
        yield Finding(f"Area {code} lacks the central variant, '{central}'.", field)

    if regional.pattern_projections:
        points = regional.pattern_projections.frame().groupby(["area_code", "variant"]).size().reset_index(name="count")
        for code, variant, _ in points[points["count"] < 2].to_numpy():
            yield Finding(f"Area {code} needs two or more '{variant}' years.", "regional.pattern_projections")
        projected |= set(points.loc[points["variant"] == central, "area_code"])
    for code in sorted(districts - projected):
        yield Finding(f"District {code} has no '{central}' projection here or in pattern_projections.", field)


def _variants(regional: Regional, central: str) -> Iterator[Finding]:
    if regional.variant_projections is None:
        return
    field, rows = "regional.variant_projections", regional.variant_projections.rows
    for code in sorted(_districts(regional) - {row.area_code for row in rows if row.variant != central}):
        yield Finding(f"District {code} has no variant besides '{central}'.", field)
    given = {(row.area_code, row.variant, row.year) for row in rows}
    variants = sorted({central, *(row.variant for row in rows)})
    # A release may give its base year for the central variant alone.
    for code, year in sorted({(row.area_code, row.year) for row in rows if row.variant != central}):
        for variant in (variant for variant in variants if (code, variant, year) not in given):
            yield Finding(f"Area {code} has no '{variant}' population for {year}.", field)


def _base_population(regional: Regional, base_year: int, national: int | None) -> Iterator[Finding]:
    districts = {row.district_code: row.population for row in regional.district_estimates.rows if row.year == base_year}
    if not _districts(regional) <= set(districts):
        return
    regions = {row.region_code: row.population for row in regional.region_estimates.rows if row.year == base_year}
    sums = district_sums(regional, districts)
    comparisons = [(f"region {code}", sums.get(code), total) for code, total in regions.items()]
    for name, parts, whole in [*comparisons, ("the nation", sum(districts.values()), national)]:
        if parts and whole and abs(parts / whole - 1) > POPULATION_TOLERANCE:
            message = f"In {base_year} the districts of {name} have {parts:,.0f} people, but it has {whole:,}."
            yield Finding(message, "regional.district_estimates")
