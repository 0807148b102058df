"""Checks of the fleet part against itself and the rest of its set."""

from collections.abc import Iterator

from motoka.assumptions.checks.by_scenario import unknown_scenarios
from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.fleet.part import FUEL_SHARES, SHARES, EntryShares, FleetPart
from motoka.assumptions.parts.fleet.tables import FUELS, ORIGINS, SEGMENTS, Segment
from motoka.errors import Finding

ROW_SUM_TOLERANCE = 0.005
SHARES_FIELD = {"cars": "fleet.entries", "light_commercial": "fleet.light_commercial.entries"}


def errors(document: SetDocument) -> Iterator[Finding]:
    fleet = document.fleet
    if fleet is None:
        return
    if document.population is None:
        yield Finding("A fleet is a count of cars, which needs the population.", "fleet")
    for origin in ORIGINS:
        if not any(row.vehicles for row in fleet.entry_ages.rows if row.origin == origin):
            yield Finding(f"No entries have origin {origin}.", "fleet.entry_ages")
    for segment, shares in fleet.entry_shares().items():
        yield from _stock(fleet, segment, document.base_year)
        yield from _switching(fleet, segment)
        yield from _late_start(shares, SHARES_FIELD[segment], document.base_year + 1)
        yield from _overruled(fleet, segment, shares, SHARES_FIELD[segment])
    yield from unknown_scenarios(document, fleet.scenario_entries, "fleet.scenario_entries")
    yield from _scenario_entries(fleet)


def _stock(fleet: FleetPart, segment: Segment, base_year: int) -> Iterator[Finding]:
    rows = [row for row in fleet.fleet_stock.rows if row.segment == segment and row.vehicles]
    if not rows:
        yield Finding(f"No vehicles are in segment {segment}.", "fleet.fleet_stock")
        return
    if (newest := max(row.year_of_manufacture for row in rows)) != base_year:
        message = f"The newest {segment} here were made in {newest}, but the base year is {base_year}."
        advice = (
            "Give that year's stock, or remove the fleet and travel parts: in a workbook, their sheets and settings."
        )
        yield Finding(f"{message} {advice}", "fleet.fleet_stock")
    total = sum(row.vehicles for row in rows)
    if fleet.fleet_fuels and sum(row.vehicles for row in fleet.fleet_fuels.rows if row.segment == segment) > total:
        yield Finding(f"These are more than the {total:,} {segment} in fleet_stock.", "fleet.fleet_fuels")


def _switching(fleet: FleetPart, segment: Segment) -> Iterator[Finding]:
    rows, field = fleet.switching_rows(segment), "fleet.switching.switching_matrices"
    years = sorted({row.year for row in rows})
    if len(years) == 1:
        yield Finding(f"A trend needs matrices for {segment} in two or more years.", field)
    given = {(row.year, row.owned) for row in rows}
    for year in years:
        if missing := [owned for owned in (*FUELS, "none") if (year, owned) not in given]:
            yield Finding(f"The {year} matrix for {segment} has no row for {', '.join(missing)}.", field)
    for row in rows:
        if abs((total := sum(getattr(row, fuel) for fuel in FUELS)) - 1) > ROW_SUM_TOLERANCE:
            yield Finding(f"The {row.year} shares for {segment} owning {row.owned} sum to {total:g}, not 1.", field)


def _late_start(shares: EntryShares, field: str, first_year: int) -> Iterator[Finding]:
    for name in SHARES:
        path = getattr(shares, name)
        if isinstance(path, dict) and int(min(path)) > first_year:
            yield Finding(f"Starts in {min(path)}. Give the share from {first_year} too.", f"{field}.{name}")


def _overruled(fleet: FleetPart, segment: Segment, shares: EntryShares, field: str) -> Iterator[Finding]:
    if fleet.switching_rows(segment):
        for name in (name for name in FUEL_SHARES if getattr(shares, name) is not None):
            yield Finding("The switching matrices give this share. Remove one or the other.", f"{field}.{name}")


def _scenario_entries(fleet: FleetPart) -> Iterator[Finding]:
    for scenario, entries in (fleet.scenario_entries or {}).items():
        for segment in SEGMENTS:
            if shares := getattr(entries, segment):
                field = f"fleet.scenario_entries.{scenario}.{segment}"
                yield from _overruled(fleet, segment, shares, field)
                if segment not in fleet.entry_shares():
                    yield Finding("The fleet has no such segment.", field)
