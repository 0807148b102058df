"""Which of a table's years and scenarios a request means."""

from collections.abc import Sequence

from motoka.analysis.allocation.frames import ZoneFrames
from motoka.analysis.allocation.zone_table import CODES_IN_MESSAGE, name_zones
from motoka.common.schema import printable
from motoka.errors import Finding, InvalidInputError


def in_scenario(tables: ZoneFrames, scenario: str | None, known: Sequence[str]) -> tuple[ZoneFrames, list[Finding]]:
    """One scenario's rows. A single name that is not among the set's `known` ones is the modeller's own."""
    given = tables.distinct("scenario")
    if own := next((name for name in given if name.casefold() == (scenario or "").casefold()), None):
        return _some_left(tables.where("scenario", own), own), []
    if not given:
        return _some_left(tables if scenario is None else tables.where("scenario", scenario), scenario), []
    if len(given) == 1 and given[0].casefold() not in known and (known or scenario is None):
        message = f"The zones' scenario, '{printable(given[0], 40)}', is not one of the set's, so {scenario} is used."
        return tables, [Finding(message, "scenario", choices=tuple(known))] if known else []
    message = f"The zones are not for the {printable(scenario, 40)} scenario." if scenario else "Choose one scenario."
    raise InvalidInputError(message, field="scenario", choices=given[:20])


def in_year(tables: ZoneFrames, year: int | None, base_year: int | None) -> tuple[ZoneFrames, list[Finding]]:
    """One year's rows. A table of just one past year, such as the census's, stands for any year."""
    given = [int(each) for each in tables.distinct("year")]
    if year is None and len(given) <= 1:
        return tables, []
    if len(given) == 1 and year != given[0] and base_year is not None and given[0] <= base_year:
        return tables, [Finding(f"The zones are for {given[0]}, but their households stand for {year}'s.", "year")]
    if given and year not in given:
        message = f"The zones have no households for {year}." if year else "The zones have several years. Choose one."
        raise InvalidInputError(message, field="year", choices=sorted(given))
    chosen = tables.where("year", year)
    if lacking := sorted(set(tables.zones["zone"]) - set(chosen.zones["zone"]) if len(given) > 1 else ()):
        zones = name_zones(lacking[:CODES_IN_MESSAGE], len(lacking))
        raise InvalidInputError(f"There are no households in {year} for {zones}. Write 0 for none.", field="zones")
    return _some_left(chosen, year), []


def _some_left(tables: ZoneFrames, chosen: object) -> ZoneFrames:
    if tables.categories is not None and tables.categories.empty:
        raise InvalidInputError(f"No category is for {chosen}.", field="categories")
    return tables
