"""One run of the fleet and travel models."""

import pandas as pd

from motoka.assumptions.parts.fleet.tables import FUELS
from motoka.common.caching import once_each
from motoka.forecast.fleet.frames import fleet_frames, travel_frames
from motoka.forecast.fleet.levers import indexed, scenario_policy
from motoka.forecast.fleet.stock import forecast_segment
from motoka.forecast.fleet.travel import forecast_travel
from motoka.forecast.ownership import Ownership


@once_each
def fleet_and_travel_frames(ownership: Ownership) -> dict[str, pd.DataFrame]:
    """`fleet` and `travel` have a row a year for the nation's cars. Their breakdowns are `fleet_by_fuel` and so on."""
    part, travel = ownership.document.fleet, ownership.document.travel
    if part is None:
        return {}
    segments = part.entry_shares()
    if travel is None:
        price = indexed(ownership, "fuel_price_index")
        return fleet_frames(part, [forecast_segment(part, segment, ownership, price) for segment in segments])

    policy = scenario_policy(travel, ownership)
    price = (policy.pump_price / policy.pump_price[0])[:, FUELS.index("petrol")]
    fleets = [forecast_segment(part, segment, ownership, price) for segment in segments]
    driven = forecast_travel(travel, fleets, ownership, policy)
    if part.scrappage_drivers.distance_elasticity:
        # As Whorf does, recompute scrappage and entries once it is known how far vehicles are driven.
        uses = [each.use[:, 0, :, 0] for each in driven]
        fleets = [forecast_segment(part, name, ownership, price, use) for name, use in zip(segments, uses, strict=True)]
        driven = forecast_travel(travel, fleets, ownership, policy)
    pairs = list(zip(fleets, driven, strict=True))
    return fleet_frames(part, fleets) | travel_frames(part, travel, ownership, policy, pairs)
