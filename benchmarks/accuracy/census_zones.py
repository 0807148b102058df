"""Census zones at two dates, as cases on which to fit and score the methods of allocation."""

from dataclasses import dataclass, replace
from itertools import combinations
from pathlib import Path

import numpy as np
import pandas as pd

from motoka.models.arrays import Floats
from motoka.models.class_curves import vehicles_by_class
from motoka.models.zones.furness import furness
from motoka.models.zones.zone_data import Attribute, ZoneData

CLASSES = ["households_0_vehicles", "households_1_vehicle", "households_2_vehicles", "households_3plus_vehicles"]
ATTRIBUTES = ["income", "household_size", "density"]
SIZES = ["size_1", "size_2", "size_3", "size_4", "size_5_plus"]
VEHICLES = vehicles_by_class(3.5)
SCORED_HOUSEHOLDS = 100
INCOME_TOPS = {
    "income_to_20k": 20,
    "income_20_30k": 30,
    "income_30_50k": 50,
    "income_50_70k": 70,
    "income_70_100k": 100,
    "income_100_150k": 150,
}
MODEL_AREA_DISTRICTS = ["076", "022", "023", "059", "060", "062", *(f"{code:03}" for code in range(43, 51))]


@dataclass(frozen=True)
class Case:
    """One area between two censuses."""

    city: str
    period: str
    personal_income: bool
    zones: ZoneData
    observed: Floats

    @property
    def vehicles_per_household(self) -> float:
        return float(self.observed.sum(axis=0) @ VEHICLES / self.observed.sum())

    def misses(self, seed: Floats) -> Floats:
        """Each zone's error in its share of each class, given the true totals."""
        households = self.zones.households
        fitted = furness(seed, households, self.observed.sum(axis=0)).fitted
        return (fitted - self.observed) / households[:, np.newaxis]

    def errors(self, seed: Floats) -> Floats:
        """Each zone's error in vehicles per household, over the mean."""
        return self.misses(seed) @ VEHICLES / np.mean(self.observed @ VEHICLES / self.zones.households)

    def error_pct(self, seed: Floats, least_base: int = SCORED_HOUSEHOLDS) -> float:
        return 100 * float(np.sqrt(np.mean(self.errors(seed)[self.zones.base_households >= least_base] ** 2)))

    def without(self, *names: str) -> "Case":
        """As if the modeller had not sent these attributes."""
        blank = np.full(len(self.observed), np.nan)
        dropped = {name: None if name == "sizes" else Attribute(blank, blank) for name in names}
        return replace(self, zones=replace(self.zones, **dropped))


def recent_zones(folder: Path) -> pd.DataFrame:
    """Auckland's and Tauranga's zones in 2013, 2018 and 2023, under the names that an allocation uses."""
    table = pd.read_csv(folder / "zones_sa2_2023_art_ttm.csv", dtype={"sa2_code": str})
    table = table.assign(income=table["median_household_income"], household_size=table["mean_household_size"])
    return _usable(table, "sa2_code")


def city_cases(folder: Path) -> list[Case]:
    """Every pair of censuses in each model area. The older table has personal income only, and no sizes."""
    older = pd.read_csv(folder / "zones_sa2_2018_four_cities.csv")
    older = older.assign(income=older["median_personal_income"], household_size=older.population / older.households)
    return [
        case
        for table, personal in ((recent_zones(folder), False), (_usable(older, "sa2_code"), True))
        for city, rows in table.groupby("model_area")
        for case in _cases(str(city), rows, personal_income=personal)
    ]


def district_cases(folder: Path) -> list[Case]:
    """The districts outside the model areas, each as one zone."""
    tables = ("census_vehicles_ta.csv", "census_household_mix_region_ta.csv", "areas.csv")
    vehicles, mix, areas = (pd.read_csv(folder / name, dtype={"area_code": str}) for name in tables)
    table = vehicles.merge(mix.drop(columns="households"), on=["area_code", "year"])
    table = table[~table["area_code"].isin(MODEL_AREA_DISTRICTS)].merge(areas, on="area_code")
    below = table[list(INCOME_TOPS)].cumsum(axis=1).div(table["income_stated"], axis=0)
    table["income"] = [np.interp(0.5, shares, list(INCOME_TOPS.values())) for shares in below.to_numpy()]
    table["household_size"] = table["population"] / table["households"]
    return _cases("districts", _usable(table, "area_code"), personal_income=False)


def at_two_dates(rows: pd.DataFrame, first: int, last: int) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The zones that have both censuses, and enough households at the last to be scored."""
    base, future = rows[rows["year"] == first].align(rows[rows["year"] == last], join="inner", axis=0)
    kept = future[CLASSES].sum(axis=1) >= SCORED_HOUSEHOLDS
    return base[kept], future[kept]


def _usable(table: pd.DataFrame, code: str) -> pd.DataFrame:
    table = table.assign(density=table["households"] / table["land_area_km2"].where(table["land_area_km2"] > 0))
    if "size_5" in table:
        table["size_5_plus"] = table[["size_5", "size_6", "size_7", "size_8plus"]].sum(axis=1, skipna=False)
    return table.dropna(subset=CLASSES).set_index(code)


def _cases(city: str, rows: pd.DataFrame, *, personal_income: bool) -> list[Case]:
    cases = []
    for first, last in combinations(sorted(set(rows["year"])), 2):
        base, future = at_two_dates(rows, first, last)
        observed = future[CLASSES].to_numpy(float)
        attributes = [Attribute(base[name].to_numpy(float), future[name].to_numpy(float)) for name in ATTRIBUTES]
        if "size_1" in rows:
            shares = (date[SIZES].div(date[SIZES].sum(axis=1, skipna=False), axis=0) for date in (base, future))
            attributes.append(Attribute(*(each.to_numpy(float) for each in shares)))
        zones = ZoneData(observed.sum(axis=1), base[CLASSES].to_numpy(float), *attributes)
        cases.append(Case(city, f"{first}-{last}", personal_income, zones, observed))
    return cases
