"""Which parts of districts make up each area, and sums over them."""

from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from motoka.assumptions.parts.regional import NATION_CODE, NATION_NAME, Regional
from motoka.models.arrays import Counts

Membership = dict[tuple[str, str], NDArray[Any]]
"""By each area's code and name: whether it holds each part, or the share of it."""


def memberships(regional: Regional, parts: pd.DataFrame) -> dict[str, Membership]:
    """For each table, each area's code and name with the parts that it holds."""
    region, district = parts["region_code"].to_numpy(str), parts["district_code"].to_numpy(str)
    model_areas: dict[tuple[str, str], list[str]] = {}
    for member in regional.model_areas.rows:
        model_areas.setdefault((member.model_area, member.name), []).append(member.area_code)
    return {
        "national": {(NATION_CODE, NATION_NAME): np.full(len(parts), True)},
        "regions": {(row.region_code, row.name): region == row.region_code for row in regional.regions.rows},
        "districts": {(row.district_code, row.name): district == row.district_code for row in regional.districts.rows},
        "model_areas": {area: np.isin(region, codes) | np.isin(district, codes) for area, codes in model_areas.items()},
    }


def holdings(membership: Membership) -> NDArray[Any]:
    """Areas x parts, in the order of the areas' codes: the share of the part that the area holds."""
    shares: NDArray[Any] = np.array([membership[area] for area in sorted(membership)]) * 1
    return shares


def area_rows(counts: dict[str, Counts], membership: Membership, years: "pd.Index[int]") -> pd.DataFrame:
    """The sums of arrays of years x parts, with a row for each area and year.

    Arrays with a third axis, of groups of households, give a row for each area, year and group.
    """
    codes, names = zip(*sorted(membership), strict=True)
    # Floats multiply many times faster than integers, and hold these sums exactly.
    holds = holdings(membership).astype(float)
    sums = {name: np.tensordot(holds, values, (1, 1)).ravel().astype(np.int64) for name, values in counts.items()}
    groups = len(sums["households"]) // (len(codes) * len(years))
    frame = pd.DataFrame(
        {
            "area_code": np.repeat(np.array(codes, dtype=object), len(years) * groups),
            "area_name": np.repeat(np.array(names, dtype=object), len(years) * groups),
            "year": np.tile(np.repeat(years, groups), len(codes)),
            **sums,
        }
    )
    households = frame["households"].where(frame["households"] > 0)
    return frame.assign(vehicles_per_household=frame["household_vehicles"] / households)
