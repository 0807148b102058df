"""Model areas with boundaries of their own: lists of census zones, which may hold only some of a district.

Such an area keeps, in every year, the census's share of each district's people and households, and its mix of
classes moves as the district's does.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.allocation import census_frame
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.forecast.memberships import Membership, area_rows, memberships
from motoka.models.arrays import Counts, Floats
from motoka.models.rounding import apportion

VEHICLES = np.array([0, 1, 2, 3.5])


@dataclass(frozen=True)
class ZoneArea:
    """The share of each part of a district that lies in the area."""

    code: str
    name: str
    people: Floats
    households: Floats
    vehicles: Floats
    classes: Floats
    """Parts x classes."""


def zone_areas(document: SetDocument, parts: pd.DataFrame) -> list[ZoneArea]:
    """One for each model area that the set lists by SA2."""
    given, regional = document.allocation, document.regional
    if given is None or given.census_zones is None or given.model_area_zones is None or regional is None:
        return []
    zones = census_frame(given.census_zones)
    classes = zones[list(HOUSEHOLD_CLASSES)].fillna(0).to_numpy()
    counts = np.column_stack(
        [zones["population"].fillna(0), zones["households"].fillna(0), classes @ VEHICLES, classes]
    )
    in_district = parts["district_code"].to_numpy(str)[:, np.newaxis] == zones["district_code"].to_numpy(str)
    in_part = in_district & (parts["region_code"].to_numpy(str)[:, np.newaxis] == zones["region_code"].to_numpy(str))
    # A part with no zones of its own, as when the table gives no regions, takes its district's shares.
    inside = np.where((in_part @ counts[:, 1] > 0)[:, np.newaxis], in_part, in_district)
    whole = inside @ counts

    names = {row.model_area: row.name for row in regional.model_areas.rows}
    names |= {row.model_area: row.name for row in given.model_area_zones.rows if row.name}
    areas = []
    for code, members in given.model_area_zones.frame().groupby("model_area"):
        shares = (inside & zones.index.isin(members["sa2_code"])) @ counts / np.where(whole > 0, whole, np.nan)
        shares = np.where(np.isnan(shares), np.nan_to_num(shares[:, 1:2]), shares)
        people, households, vehicles = shares[:, :3].T
        areas.append(ZoneArea(str(code), names.get(str(code), str(code)), people, households, vehicles, shares[:, 3:]))
    return areas


def shared_memberships(document: SetDocument, parts: pd.DataFrame) -> dict[str, Membership]:
    """As `memberships`, with each area that is listed by SA2 holding its share of each part's households."""
    assert document.regional is not None
    tables, own = memberships(document.regional, parts), zone_areas(document, parts)
    codes = {area.code for area in own}
    others = {key: held for key, held in tables["model_areas"].items() if key[0] not in codes}
    return tables | {"model_areas": others | {(area.code, area.name): area.households for area in own}}


def table_rows(
    document: SetDocument, table: str, counts: dict[str, Counts], parts: pd.DataFrame, years: "pd.Index[int]"
) -> pd.DataFrame:
    """`area_rows` for one of the four tables. A list of SA2s replaces a model area's regions and districts."""
    assert document.regional is not None
    rows = area_rows(counts, memberships(document.regional, parts)[table], years)
    if table != "model_areas" or not (areas := zone_areas(document, parts)):
        return rows
    own = [area_rows(_held(area, counts), {(area.code, area.name): np.array([True])}, years) for area in areas]
    others = rows[~rows["area_code"].isin([area.code for area in areas])]
    return pd.concat([others, *own]).sort_values("area_code", kind="stable", ignore_index=True)


def _held(area: ZoneArea, counts: dict[str, Counts]) -> dict[str, Counts]:
    """The area's own counts as a single part, in whole numbers that add up over classes and over any groups."""

    def share_of(values: Counts, shares: Floats) -> Floats:
        """Years x groups."""
        return np.tensordot(values, shares, (1, 0)).reshape(len(values), -1)

    def whole(exact: Floats, weights: Floats | None = None) -> Counts:
        return apportion(np.rint(exact.sum(axis=1).round(4)), exact if weights is None else weights)

    by_class = {name: share_of(counts[name], area.classes[:, n]) for n, name in enumerate(HOUSEHOLD_CLASSES)}
    # The classes' shares would otherwise make the area's households depend on how many vehicles they own.
    households = np.rint(share_of(counts["households"], area.households).sum(axis=1).round(4))
    mix = np.column_stack([exact.sum(axis=1) for exact in by_class.values()]).round(4)
    totals = apportion(households * mix.any(axis=1), mix)
    held = {name: apportion(totals[:, n], exact) for n, (name, exact) in enumerate(by_class.items())}
    counted = sum(number * counts[name] for number, name in enumerate(HOUSEHOLD_CLASSES))
    exact = share_of(counts["household_vehicles"] - counted, area.classes[:, -1])
    top = held[HOUSEHOLD_CLASSES[-1]]
    beyond_three = whole(exact * top.any(axis=1, keepdims=True), (exact + 1e-9) * (top > 0))
    classes = np.stack(list(held.values()), axis=-1)
    held |= {"households": classes.sum(axis=-1), "household_vehicles": classes @ np.arange(4) + beyond_three}
    for name in counts.keys() - held.keys():
        held[name] = whole(share_of(counts[name], area.vehicles if name == "cars" else area.people))
    return {name: held[name][:, np.newaxis] for name in counts}
