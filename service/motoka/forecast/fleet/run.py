"""One run of the fleet and travel models."""

import pandas as pd

from motoka.assumptions.parts.fleet.part import FleetPart
from motoka.assumptions.parts.fleet.tables import FUELS
from motoka.assumptions.parts.travel.part import TravelPart
from motoka.common.caching import once_each
from motoka.forecast.fleet.areas import Unlevered
from motoka.forecast.fleet.breakdowns import groupings, summed
from motoka.forecast.fleet.frames import fleet_frames, travel_frames
from motoka.forecast.fleet.levers import Policy, indexed, scenario_policy
from motoka.forecast.fleet.stock import SegmentFleet, forecast_segment
from motoka.forecast.fleet.travel import SegmentTravel, forecast_travel, measures
from motoka.forecast.ownership import Ownership, forecast_ownership


@once_each
def fleet_and_travel_frames(ownership: Ownership) -> dict[str, pd.DataFrame]:
    """`fleet` and `travel` have a row a year for the nation's cars. Their breakdowns are `fleet_by_fuel` and so on."""
    part, travel = ownership.document.fleet, ownership.document.travel
    if part is None:
        return {}
    if travel is None:
        price = indexed(ownership, "fuel_price_index")
        return fleet_frames(part, [forecast_segment(part, name, ownership, price) for name in part.entry_shares()])
    policy, segments = _run(part, travel, ownership)
    unlevered = _without_area_levers(part, travel, ownership)
    fleets = [fleet for fleet, _ in segments]
    return fleet_frames(part, fleets) | travel_frames(part, travel, ownership, policy, segments, unlevered)


def _run(
    part: FleetPart, travel: TravelPart, ownership: Ownership
) -> tuple[Policy, list[tuple[SegmentFleet, SegmentTravel]]]:
    policy, segments = scenario_policy(travel, ownership), part.entry_shares()
    price = (policy.pump_price / policy.pump_price[0])[:, FUELS.index("petrol")]
    fleets = [forecast_segment(part, segment, ownership, price) for segment in segments]
    driven = forecast_travel(travel, fleets, ownership, policy)
    if part.scrappage_drivers.distance_elasticity:
        # As Whorf does, recompute scrappage and entries once it is known how far vehicles are driven.
        uses = [each.use[:, 0, :, 0] for each in driven]
        fleets = [forecast_segment(part, name, ownership, price, use) for name, use in zip(segments, uses, strict=True)]
        driven = forecast_travel(travel, fleets, ownership, policy)
    return policy, list(zip(fleets, driven, strict=True))


def _without_area_levers(part: FleetPart, travel: TravelPart, ownership: Ownership) -> dict[str, Unlevered]:
    """By segment. Empty for a scenario that has no such levers."""
    document, name = ownership.document, ownership.scenario
    if not document.scenarios[name].area_levers:
        return {}
    scenarios = document.scenarios | {name: document.scenarios[name].model_copy(update={"area_levers": None})}
    plain = forecast_ownership(document.model_copy(update={"scenarios": scenarios}), name, with_bands=False)
    policy, segments = _run(part, travel, plain)
    unlevered: dict[str, Unlevered] = {}
    for fleet, driven in segments:
        cells = measures(travel, policy, driven) | {"stock": fleet.turnover.stock}
        unlevered[fleet.segment] = Unlevered(plain, summed(cells, groupings(fleet)["segment"]))
    return unlevered
