"""The rows of the fleet and travel tables, by the name of each table."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np
import pandas as pd

from motoka.assumptions.parts.fleet.part import FleetPart
from motoka.assumptions.parts.fleet.tables import ORIGINS, Segment
from motoka.assumptions.parts.travel.part import TravelPart
from motoka.errors import InvalidInputError
from motoka.forecast.fleet import breakdowns
from motoka.forecast.fleet.areas import Unlevered, area_travel
from motoka.forecast.fleet.breakdowns import Columns, Groups
from motoka.forecast.fleet.levers import Policy
from motoka.forecast.fleet.stock import SegmentFleet
from motoka.forecast.fleet.travel import SegmentTravel, measures
from motoka.forecast.ownership import Ownership
from motoka.models.rounding import apportion

LARGEST_TOTAL = 1e10
FLOWS = ("entries", "scrapped")
Frames = dict[str, list[pd.DataFrame]]
"""Each breakdown's rows, segment by segment."""


def fleet_frames(part: FleetPart, fleets: list[SegmentFleet]) -> dict[str, pd.DataFrame]:
    frames: Frames = defaultdict(list)
    for fleet in fleets:
        cells = breakdowns.fleet_measures(fleet)
        for by, groups in breakdowns.groupings(fleet).items():
            columns = breakdowns.fleet_columns(breakdowns.summed(cells, groups))
            for flow in FLOWS:
                columns[flow][:, 0] = _base_flows(part, fleet.segment, flow, by)
            frames[by].append(_frame(columns, fleet, by, groups))
        if uses := breakdowns.uses(part, fleet):
            # Vehicles pass from businesses to households as they age, so neither has flows that balance.
            kept = {name: values for name, values in cells.items() if name not in FLOWS}
            columns = breakdowns.fleet_columns(breakdowns.summed(kept, uses))
            columns["stock"] = apportion(cells["stock"].sum(axis=(1, 2, 3)), columns["stock"].T).T
            frames["use"].append(_frame(columns, fleet, "use", uses).assign(**dict.fromkeys(FLOWS, np.nan)))
    return _named("fleet", frames)


def travel_frames(
    part: FleetPart,
    travel: TravelPart,
    ownership: Ownership,
    policy: Policy,
    segments: list[tuple[SegmentFleet, SegmentTravel]],
    unlevered: Mapping[str, Unlevered] | None = None,
) -> dict[str, pd.DataFrame]:
    frames: Frames = defaultdict(list)
    for fleet, driven in segments:
        cells = measures(travel, policy, driven) | {"stock": fleet.turnover.stock}
        groupings = breakdowns.groupings(fleet)
        sums = {by: breakdowns.summed(cells, groups) for by, groups in groupings.items()}
        totals = sums["segment"]
        _refuse_absurd(totals, ownership.scenario)
        if uses := breakdowns.uses(part, fleet, travel):
            owned = breakdowns.summed({"stock": cells["stock"]}, breakdowns.uses(part, fleet))
            groupings["use"], sums["use"] = uses, breakdowns.summed(cells, uses) | owned
        for by, groups in groupings.items():
            columns = breakdowns.travel_columns(sums[by], breakdowns.in_thousandths(sums[by], totals))
            frames[by].append(_frame(columns, fleet, by, groups))
        if regional := ownership.document.regional:
            suffix = "" if fleet.segment == "cars" else f"_{fleet.segment}"
            for by, frame in area_travel(
                travel, regional, ownership, totals, (unlevered or {}).get(fleet.segment)
            ).items():
                frames[by + suffix].append(frame.assign(segment=fleet.segment))
    return _named("travel", frames)


def _refuse_absurd(totals: Columns, scenario: str) -> None:
    for name in breakdowns.SERVED_SUMS:
        if not np.all(totals[name] < LARGEST_TOTAL):
            message = f"These inputs drive {name} beyond any meaningful size in scenario '{scenario}'."
            raise InvalidInputError(f"{message} Check the elasticities, drivers and levers.", field="travel")


def _base_flows(part: FleetPart, segment: Segment, flow: str, by: str) -> list[float]:
    """The base year's flows are observed by origin or not at all."""
    rows = part.fleet_flows.rows if part.fleet_flows else []
    observed = {row.origin: getattr(row, flow) for row in rows if row.segment == segment}
    by_origin = [observed.get(origin, np.nan) for origin in ORIGINS]
    return {"origin": by_origin, "segment": [sum(by_origin)]}.get(by, [np.nan])


def _frame(columns: Columns, fleet: SegmentFleet, by: str, groups: Groups) -> pd.DataFrame:
    labels: dict[str, list[str]] = {"segment": [fleet.segment] * len(groups), by: list(groups)}
    return breakdowns.as_frame(columns, fleet.years, labels)


def _named(whole: str, frames: Frames) -> dict[str, pd.DataFrame]:
    return {whole: frames["segment"][0]} | {f"{whole}_by_{by}": pd.concat(pieces) for by, pieces in frames.items()}
