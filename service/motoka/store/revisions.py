"""One figure, as each version of a set gave it."""

from typing import Any

from motoka.assumptions.parts.regional import NATION_CODE
from motoka.common.schema import printable
from motoka.common.tabular import DECIMALS, columns_of
from motoka.errors import InvalidInputError, NotFoundError
from motoka.forecast.tables.ownership import NationalRow, OwnershipRow
from motoka.store.catalogue import Version
from motoka.store.version_store import VersionStore


def figure_by_version(
    version_store: VersionStore, versions: list[Version], area: str, year: int, measure: str, scenario: str | None
) -> list[dict[str, Any]]:
    """A version that lacks the figure gives None. A figure that no version could have is an error."""
    area = area.upper()
    name = _table_of(area)
    _check(versions, year, measure, scenario, name)
    figures: list[dict[str, Any]] = []
    areas: dict[str, None] = {}
    previous = None
    for version in versions:
        chosen, value = scenario or version.default_scenario, None
        if name in version.tables and chosen in version.scenarios:
            table = version_store.read_table(version, name, chosen)
            areas |= dict.fromkeys(table.distinct("area_code"))
            rows = table.where({"area_code": [area], "year": [year]}).records()
            value = rows[0].get(measure) if rows else None
        change = None if value is None or previous is None else round(value - previous, DECIMALS)
        previous = previous if value is None else value
        figure = {"scenario": chosen, "area_code": area, "year": year, "measure": measure}
        figures.append(figure | {"value": value, "change": change})
    if area not in areas:
        raise NotFoundError(
            f"No version has an area '{printable(area, 40)}'.", field="area", choices=[NATION_CODE, *areas]
        )
    return figures


def _table_of(area: str) -> str:
    if area.isdigit():
        return "districts" if len(area) == 3 else "regions"
    return "national" if area == NATION_CODE else "model_areas"


def _check(versions: list[Version], year: int, measure: str, scenario: str | None, table: str) -> None:
    measures = [
        column.name for column in columns_of(NationalRow if table == "national" else OwnershipRow) if column.unit
    ]
    if measure not in measures:
        raise InvalidInputError(f"No measure is called '{printable(measure, 40)}'.", field="measure", choices=measures)
    scenarios = dict.fromkeys(name for version in versions for name in version.scenarios)
    if scenario is not None and scenario not in scenarios:
        message = f"No version has a scenario '{printable(scenario, 40)}'."
        raise InvalidInputError(message, field="scenario", choices=scenarios)
    if not any(year in version.years for version in versions):
        span = f"{min(each.base_year for each in versions)}-{max(each.horizon_year for each in versions)}"
        raise InvalidInputError(f"No version has figures for {year}.", field="year", choices=[span])
