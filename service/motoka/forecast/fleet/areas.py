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


class AreaTravel(NamedTuple):
    """One area's figures by year: as computed, and rounded so that the areas add up."""

    sums: Columns
    thousandths: Columns

    def times(self, share: float) -> "AreaTravel":
        """The figures for a share of the area."""
        sums = {name: values * share for name, values in self.sums.items()}
        return AreaTravel(sums, {name: np.rint(values * share) for name, values in self.thousandths.items()})


def area_travel(
    travel: TravelPart, regional: Regional, ownership: Ownership, national: Columns
) -> dict[str, pd.DataFrame]:
    """Frames under `region` and `model_area`. Every area has the nation's mix of ages and fuels."""
    relative = {row.region_code: 1.0 for row in regional.regions.rows}
    if travel.regional_distance:
        relative |= {row.region_code: row.relative_distance for row in travel.regional_distance.rows}
    in_districts: dict[str, float] = defaultdict(float)
    for part in regional.district_regions.rows:
        in_districts[part.district_code] += part.population_share * relative[part.region_code]
    regions = _share_out(national, ownership.forecast_rows("regions"), relative)
    districts = _share_out(national, ownership.forecast_rows("districts"), in_districts)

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


def _share_out(national: Columns, rows: pd.DataFrame, relative: Mapping[str, float]) -> dict[str, AreaTravel]:
    codes = rows["area_code"].unique().tolist()
    cars = rows["cars"].to_numpy().reshape(len(codes), -1)
    # Vans and utes are not known by area, so they are taken to be spread as cars are.
    stock = cars * (national["stock"] / cars.sum(axis=0))
    weights = stock * np.array([relative[code] for code in codes])[:, None]
    sums = {name: total * weights / weights.sum(axis=0) for name, total in national.items()} | {"stock": stock}
    whole = in_thousandths(sums, national)
    return {
        code: AreaTravel({name: sums[name][row] for name in sums}, {name: whole[name][row] for name in whole})
        for row, code in enumerate(codes)
    }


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
