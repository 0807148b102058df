"""One figure, as each version of a set gave it."""

from typing import Any

from motoka.assumptions.parts.regional import NATION_CODE
from motoka.common.schema import printable
from motoka.common.tabular import DECIMALS, columns_of
from motoka.common.years import spans
from motoka.errors import InvalidInputError, NotFoundError
from motoka.forecast.tables.ownership import NationalRow, OwnershipRow
from motoka.store.catalogue import Version
from motoka.store.version_store import VersionStore


def figure_by_version(
    version_store: VersionStore, versions: list[Version], area: str, year: int, measure: str, scenario: str | None
) -> list[dict[str, Any]]:
    """One figure in each of a set's versions, and its change from the version that each replaced.

    A version that lacks the figure gives None, and is passed over as a starting point. A figure that no version could
    have is an error.
    """
    area = area.upper()
    name = _table_of(area)
    _check(versions, measure, scenario, name)
    found: dict[int, Any] = {}
    areas: dict[str, None] = {}
    years = {year for version in versions for year in version.years}
    for version in versions:
        chosen = scenario or version.default_scenario
        if name in version.tables and chosen in version.scenarios:
            table = version_store.read_table(version, name, chosen)
            areas |= dict.fromkeys([*table.distinct("area_code"), *table.area_aliases])
            years.update(table.distinct("year"))
            rows = table.where({"area_code": [table.area_aliases.get(area, area)], "year": [year]}).records()
            found[version.version] = rows[0] if rows and rows[0].get(measure) is not None else None
    if year not in years:
        raise InvalidInputError(f"No version has figures for {year}.", field="year", choices=spans(years))
    if area not in areas:
        message = f"No version has an area '{printable(area, 40)}'."
        raise NotFoundError(message, field="area", choices=[NATION_CODE, *areas])

    def figure(version: Version) -> dict[str, Any]:
        row = found.get(version.version)
        start = next((each.version for each in version.predecessors(versions) if found.get(each.version)), None)
        return {
            "version": version.version,
            "scenario": scenario or version.default_scenario,
            "area_code": row["area_code"] if row else area,
            "year": year,
            "measure": measure,
            "value": row[measure] if row else None,
            "change": round(row[measure] - found[start][measure], DECIMALS) if row and start else None,
            "from_version": start if row else None,
        }

    return [figure(version) for version in versions]


def _table_of(area: str) -> str:
    if area.isdigit():
        return "districts" if len(area) == 3 else "regions"
    return "national" if area == NATION_CODE else "model_areas"


def _check(versions: list[Version], measure: str, scenario: str | None, table: str) -> None:
    measures = [
        column.name for column in columns_of(NationalRow if table == "national" else OwnershipRow) if column.unit
    ]
    if measure not in measures:
        raise InvalidInputError(f"No measure is called '{printable(measure, 40)}'.", field="measure", choices=measures)
    scenarios = dict.fromkeys(name for version in versions for name in version.scenarios)
    if scenario is not None and scenario not in scenarios:
        message = f"No version has a scenario '{printable(scenario, 40)}'."
        raise InvalidInputError(message, field="scenario", choices=scenarios)
