"""Summing the fleet's cells into rows: in all, or by fuel, origin, age or use."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from motoka.assumptions.parts.fleet.part import FleetPart
from motoka.assumptions.parts.fleet.tables import FUELS, ORIGINS
from motoka.assumptions.parts.travel.part import TravelPart
from motoka.forecast.fleet.stock import SegmentFleet
from motoka.models.arrays import Floats
from motoka.models.rounding import apportion

Columns = dict[str, NDArray[Any]]
"""Figures that add up, as groups x years."""
Groups = dict[str, NDArray[Any]]
"""Each group's share of every cell, by the group's name."""

SERVED_SUMS = (
    "vkt_million_km",
    "petrol_million_litres",
    "diesel_million_litres",
    "electricity_gwh",
    "co2e_kilotonnes",
    "excise_million_nzd",
    "ruc_million_nzd",
)
# Excel would read 5-9 and 10-14 in a CSV file as dates.
AGE_BANDS = {"0 to 4": 0, "5 to 9": 5, "10 to 14": 10, "15 to 19": 15, "20 and over": 20}
# Vehicles are built all through a year, so at its end they are half a year old on average.
AGE_AT_FIRST_YEAR_END = 0.5
IS_FUEL: Groups = {fuel: (np.array(FUELS) == fuel)[:, None] for fuel in FUELS}
IS_ORIGIN: Groups = {origin: (np.array(ORIGINS) == origin)[:, None, None] for origin in ORIGINS}


def groupings(fleet: SegmentFleet) -> dict[str, Groups]:
    band = np.digitize(fleet.ages, list(AGE_BANDS.values())) - 1
    return {
        "segment": {fleet.segment: np.array(True)},
        "fuel": IS_FUEL,
        "origin": IS_ORIGIN,
        "age": {name: band == index for index, name in enumerate(AGE_BANDS)},
    }


def uses(part: FleetPart, fleet: SegmentFleet, travel: TravelPart | None = None) -> Groups:
    """Private and business shares of the stock or, given `travel`, of distance. Empty if the set has no split."""
    rows = [row for row in (part.business_shares.rows if part.business_shares else []) if row.segment == fleet.segment]
    if not rows:
        return {}
    known_ages, shares = np.transpose(sorted((row.age_years, row.business_share) for row in rows))
    share = np.interp(fleet.ages, known_ages, shares)
    ratio = travel.business_distance.ratio if travel and travel.business_distance else 1.0
    business = share * ratio / (share * ratio + 1 - share)
    return {"private": 1 - business, "business": business}


def fleet_measures(fleet: SegmentFleet) -> dict[str, NDArray[Any]]:
    stock = fleet.turnover.stock
    return {
        "stock": stock,
        "entries": fleet.turnover.entries,
        "scrapped": fleet.turnover.scrapped,
        "years_of_age": stock * (fleet.ages + AGE_AT_FIRST_YEAR_END),
        "electric": stock * IS_FUEL["electric"],
        "used_imports": stock * IS_ORIGIN["used_import"],
    }


def summed(measures: Mapping[str, NDArray[Any]], groups: Groups) -> Columns:
    shape = next(iter(measures.values())).shape
    shares = np.array([np.broadcast_to(share, shape) for share in groups.values()], dtype=float)
    return {name: np.einsum("yofv,gyofv->gy", cells, shares) for name, cells in measures.items()}


def fleet_columns(sums: Columns) -> Columns:
    return sums | {
        "mean_age_years": _ratio(sums["years_of_age"], sums["stock"]),
        "electric_share_pct": 100 * _ratio(sums["electric"], sums["stock"]),
        "used_import_share_pct": 100 * _ratio(sums["used_imports"], sums["stock"]),
    }


def in_thousandths(sums: Columns, totals: Columns) -> Columns:
    """Each group's figures as whole thousandths, which add up exactly to `totals` so rounded."""
    return {name: apportion(np.rint(1000 * totals[name][0]), sums[name].T).T for name in SERVED_SUMS}


def travel_columns(sums: Columns, thousandths: Columns) -> Columns:
    """Ratios are taken before rounding."""
    vkt = sums["vkt_million_km"]
    year_before = np.pad(vkt[:, :-1], ((0, 0), (1, 0)))
    return {name: whole / 1000 for name, whole in thousandths.items()} | {
        "fuel_million_litres": (thousandths["petrol_million_litres"] + thousandths["diesel_million_litres"]) / 1000,
        "revenue_million_nzd": (thousandths["excise_million_nzd"] + thousandths["ruc_million_nzd"]) / 1000,
        "km_per_vehicle": 1e6 * _ratio(vkt, sums["stock"]),
        "running_cost_cents_per_km": 100 * _ratio(sums["running_cost_million_nzd"], vkt),
        "vkt_growth_pct": 100 * _ratio(vkt - year_before, year_before),
        "vkt_linear_growth_pct": 100 * _ratio(vkt - vkt[:, :1], vkt[:, :1] * np.arange(vkt.shape[1])),
    }


def as_frame(columns: Columns, years: NDArray[Any], labels: Mapping[str, list[str]]) -> pd.DataFrame:
    """A row for each group and year. Each label has a value for every group."""
    groups = len(next(iter(labels.values())))
    return pd.DataFrame(
        {name: np.repeat(values, len(years)) for name, values in labels.items()}
        | {"year": np.tile(years, groups)}
        | {name: values.ravel() for name, values in columns.items()}
    )


def _ratio(top: Floats, bottom: Floats) -> Floats:
    ratio: Floats = np.divide(top, bottom, out=np.full(top.shape, np.nan), where=bottom > 0)
    return ratio
