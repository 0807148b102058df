"""Checks of the travel part against the fleet and the rest of its set."""

from collections.abc import Iterator

from motoka.assumptions.checks.by_scenario import unknown_scenarios
from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.fleet.part import FleetPart
from motoka.assumptions.parts.fleet.tables import FUELS, Segment
from motoka.assumptions.parts.travel.part import TravelPart
from motoka.assumptions.parts.travel.tables import TRAVEL_GROUP_OF
from motoka.errors import Finding


def errors(document: SetDocument) -> Iterator[Finding]:
    travel = document.travel
    if travel is None:
        return
    if document.fleet is None:
        yield Finding("Travel is computed from the fleet, which this set lacks.", "travel")
        return
    for segment in document.fleet.entry_shares():
        yield from _coverage(travel, document.fleet, segment)
    for row in travel.fuel_economy.rows:
        if row.litres_per_100_km is None and row.kwh_per_100_km is None:
            where = f"{row.fuel} {row.segment} of {row.year_of_manufacture}"
            yield Finding(f"Give litres_per_100_km or kwh_per_100_km for {where}.", "travel.fuel_economy")
    yield from unknown_scenarios(document, travel.scenario_levers, "travel.scenario_levers")
    yield from _public_transport(travel)
    yield from _prices(travel)
    if travel.regional_distance and document.regional:
        known = [row.region_code for row in document.regional.regions.rows]
        for code in (row.region_code for row in travel.regional_distance.rows if row.region_code not in known):
            yield Finding(f"No region has code {code}.", "travel.regional_distance", choices=tuple(known))


def _coverage(travel: TravelPart, fleet: FleetPart, segment: Segment) -> Iterator[Finding]:
    if not any(row.segment == segment for row in travel.distance_by_age.rows):
        yield Finding(f"No rows for {segment}.", "travel.distance_by_age")
    rated = {row.fuel for row in travel.fuel_economy.rows if row.segment == segment}
    if missing := [fuel for fuel in FUELS if fuel not in rated]:
        yield Finding(f"No rows for {', '.join(missing)} {segment}.", "travel.fuel_economy")
    others = [row for row in (fleet.fleet_fuels.rows if fleet.fleet_fuels else []) if row.segment == segment]
    needed = {"petrol"} | {TRAVEL_GROUP_OF[row.fuel] for row in others if row.vehicles}
    if unobserved := sorted(needed - {row.fuel for row in travel.base_travel.rows if row.segment == segment}):
        yield Finding(f"No rows for {', '.join(unobserved)} {segment}.", "travel.base_travel")


def _public_transport(travel: TravelPart) -> Iterator[Finding]:
    by_scenario = {f"scenario_levers.{name}": levers for name, levers in (travel.scenario_levers or {}).items()}
    for field, levers in {"levers": travel.levers, **by_scenario}.items():
        if levers and levers.public_transport_growth_pct is not None and travel.public_transport_response is None:
            message = "This lever needs an elasticity and its source, in travel.public_transport_response."
            yield Finding(message, f"travel.{field}.public_transport_growth_pct")


def _prices(travel: TravelPart) -> Iterator[Finding]:
    for fuel in ("petrol", "diesel"):
        tax = getattr(travel.base_charges, f"{fuel}_excise_cents_per_litre") / 100 * (1 + travel.prices.gst_pct / 100)
        if getattr(travel.prices, f"{fuel}_nzd_per_litre") <= tax:
            message = f"A pump price must be more than the excise and GST in it, ${tax:.2f}."
            yield Finding(message, f"travel.prices.{fuel}_nzd_per_litre")
