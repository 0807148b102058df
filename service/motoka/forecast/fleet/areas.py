"""Travel by region and model area: the nation's, shared out by cars and by how far each region drives them."""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
import pandas as pd

from motoka.assumptions.parts.regional import Regional
from motoka.assumptions.parts.travel.part import TravelPart
from motoka.forecast.fleet.breakdowns import Columns, as_frame, in_thousandths, travel_columns
from motoka.forecast.ownership import Ownership
from motoka.forecast.zone_areas import zone_areas
from motoka.models.arrays import Floats
from motoka.models.rounding import apportion


class AreaTravel(NamedTuple):
    """One area's figures by year: as computed, and rounded so that the areas add up."""

    sums: Columns
    thousandths: Columns

    def times(self, share: float) -> "AreaTravel":
        """The figures for a share of the area."""
        sums = {name: values * share for name, values in self.sums.items()}
        return AreaTravel(sums, {name: np.rint(values * share) for name, values in self.thousandths.items()})


class Unlevered(NamedTuple):
    """A scenario as it would be without its levers on areas, with one segment's national travel."""

    ownership: Ownership
    national: Columns


def area_travel(
    travel: TravelPart, regional: Regional, ownership: Ownership, national: Columns, unlevered: Unlevered | None = None
) -> dict[str, pd.DataFrame]:
    """Frames under `region` and `model_area`. Every area has the nation's mix of ages and fuels."""
    relative = {row.region_code: 1.0 for row in regional.regions.rows}
    if travel.regional_distance:
        relative |= {row.region_code: row.relative_distance for row in travel.regional_distance.rows}
    in_districts: dict[str, float] = defaultdict(float)
    for part in regional.district_regions.rows:
        in_districts[part.district_code] += part.population_share * relative[part.region_code]
    regions = _by_area("regions", relative, ownership, national, unlevered)
    districts = _by_area("districts", in_districts, ownership, national, unlevered)

    members: dict[str, list[AreaTravel]] = defaultdict(list)
    for member in regional.model_areas.rows:
        members[member.model_area].append((regions | districts)[member.area_code])
    parts = regional.parts()
    for area in zone_areas(ownership.document, parts):
        shares = (parts["population_share"] * area.vehicles).groupby(parts["district_code"]).sum()
        members[area.code] = [districts[str(code)].times(share) for code, share in shares.items()]
    return {
        "region": _rows(ownership, "regions", {code: [area] for code, area in regions.items()}),
        "model_area": _rows(ownership, "model_areas", members),
    }


def _by_area(
    table: str, relative: Mapping[str, float], ownership: Ownership, national: Columns, unlevered: Unlevered | None
) -> dict[str, AreaTravel]:
    codes = ownership.areas[table]["area_code"].unique().tolist()
    distances = np.array([relative[code] for code in codes])[:, None]

    def cars_in(forecast: Ownership) -> Floats:
        return forecast.forecast_rows(table)["cars"].to_numpy().reshape(len(codes), -1)

    if unlevered is None:
        areas = _shared_out(national, cars_in(ownership), distances)
    else:
        cars = cars_in(unlevered.ownership)
        areas = _levered(_shared_out(unlevered.national, cars, distances), cars, cars_in(ownership), national)
    return {
        code: AreaTravel(*({name: values[row] for name, values in columns.items()} for columns in areas))
        for row, code in enumerate(codes)
    }


def _shared_out(national: Columns, cars: Floats, distances: Floats) -> AreaTravel:
    """Every area's figures, as arrays of areas x years."""
    # Vans and utes are not known by area, so they are taken to be spread as cars are.
    stock = cars * (national["stock"] / cars.sum(axis=0))
    weights = stock * distances
    sums = {name: total * weights / weights.sum(axis=0) for name, total in national.items()} | {"stock": stock}
    return AreaTravel(sums, in_thousandths(sums, national))


def _levered(before: AreaTravel, cars_before: Floats, cars: Floats, national: Columns) -> AreaTravel:
    """The whole change in the nation's travel falls on the areas whose cars moved, so the others stay as they were."""
    moved = np.abs(cars - cars_before)
    # In a year when no area's cars differ, any trace of earlier years' levers is shared by all.
    moved = np.where(moved.any(axis=0), moved, cars)
    sums, thousandths = {}, {}
    for name, total in national.items():
        in_proportion = before.sums[name] * (cars / np.maximum(cars_before, 1))
        sums[name] = np.maximum(in_proportion + (total - in_proportion.sum(axis=0)) * moved / moved.sum(axis=0), 0)
    for name, whole in before.thousandths.items():
        kept = np.where(moved > 0, 0, whole)
        rest = np.maximum(np.rint(1000 * national[name][0]) - kept.sum(axis=0), 0)
        thousandths[name] = kept + apportion(rest, np.where(moved > 0, sums[name] + 1e-12, 0).T).T
    return AreaTravel(sums, thousandths)


def _rows(ownership: Ownership, table: str, members: Mapping[str, list[AreaTravel]]) -> pd.DataFrame:
    rows = ownership.areas[table]
    names = dict(zip(rows["area_code"].tolist(), rows["area_name"].tolist(), strict=True))
    labels = {"area_code": list(names), "area_name": list(names.values())}
    groups = [members[code] for code in labels["area_code"]]
    sums = _added([[member.sums for member in group] for group in groups])
    thousandths = _added([[member.thousandths for member in group] for group in groups])
    return as_frame(travel_columns(sums, thousandths), ownership.national.index.to_numpy(), labels)


def _added(groups: list[list[Columns]]) -> Columns:
    return {name: np.array([sum(member[name] for member in group) for group in groups]) for name in groups[0][0]}
