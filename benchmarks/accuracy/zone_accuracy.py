"""Fit and cross-validate the default zone tilt on census zones: `python -m benchmarks.accuracy.zone_accuracy FOLDER`.

FOLDER holds the Stats NZ census tables named below. Each city is scored with
coefficients fitted to the other cities only.
"""

import sys
from dataclasses import astuple, dataclass, fields, replace
from itertools import combinations
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.optimize import least_squares

from motoka.analysis.allocation.request import parse_request
from motoka.analysis.allocation.run import allocate
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.models.arrays import Floats
from motoka.models.class_curves import vehicles_by_class
from motoka.models.zones.furness import furness
from motoka.models.zones.tilt import CENSUS_FIT, TiltCoefficients, tilted_shares
from motoka.models.zones.zone_data import Attribute, ZoneData

CLASSES = ["households_0_vehicles", "households_1_vehicle", "households_2_vehicles", "households_3plus_vehicles"]
VEHICLES = vehicles_by_class(3.5)
SCORED_HOUSEHOLDS = 100
ATTRIBUTES = {"median_household_income": "income", "mean_household_size": "household_size", "density": "density"}
INCOME_TOPS = {
    "income_to_20k": 20,
    "income_20_30k": 30,
    "income_30_50k": 50,
    "income_50_70k": 70,
    "income_70_100k": 100,
    "income_100_150k": 150,
}


@dataclass(frozen=True)
class Case:
    """One city between two censuses."""

    city: str
    period: str
    personal_income: bool
    zones: ZoneData
    observed: Floats

    def errors(self, seed: Floats) -> Floats:
        """Each zone's error in vehicles per household, over the mean, given the true totals."""
        households = self.zones.households
        fitted = furness(seed, households, self.observed.sum(axis=0)).fitted
        return (fitted - self.observed) @ VEHICLES / households / np.mean(self.observed @ VEHICLES / households)

    def error_pct(self, seed: Floats, least_base: int = SCORED_HOUSEHOLDS) -> float:
        return 100 * float(np.sqrt(np.mean(self.errors(seed)[self.zones.base_households >= least_base] ** 2)))

    def tilted(self, values: Floats) -> Floats:
        """Personal income, which only the older file has, gets a coefficient of its own: the last."""
        coefficients = TiltCoefficients(*values[:-1])
        return tilted_shares(
            self.zones, replace(coefficients, income=values[-1]) if self.personal_income else coefficients
        )


def load_cases(folder: Path) -> list[Case]:
    recent = pd.read_csv(folder / "zones_sa2_2023_art_ttm.csv")
    recent = recent.assign(income=recent["median_household_income"], household_size=recent["mean_household_size"])
    older = pd.read_csv(folder / "zones_sa2_2018_four_cities.csv")
    older = older.assign(income=older["median_personal_income"], household_size=older.population / older.households)
    cases = []
    for table in (recent, older):
        usable = table.assign(density=table["households"] / table["land_area_km2"].where(table["land_area_km2"] > 0))
        for city, rows in usable.dropna(subset=CLASSES).set_index("sa2_code").groupby("model_area"):
            for first, last in combinations(sorted(set(rows["year"])), 2):
                cases.append(_case(str(city), rows, first, last, personal_income=table is older))
    return cases


def district_case(folder: Path) -> Case:
    """The whole country's districts, 2013 to 2023: a geography that no coefficient was fitted to."""
    mix = pd.read_csv(folder / "census_household_mix_region_ta.csv", dtype={"area_code": str})
    mix = mix[mix["area_code"].str.len() == len("076")]
    table = pd.read_csv(folder / "census_vehicles_ta.csv", dtype={"area_code": str}).merge(
        mix.drop(columns="households"), on=["area_code", "year"]
    )
    below = table[list(INCOME_TOPS)].cumsum(axis=1).div(table["income_stated"], axis=0)
    table["income"] = [np.interp(0.5, shares, list(INCOME_TOPS.values())) for shares in below.to_numpy()]
    # Only the change in density counts, and that is the change in households.
    table = table.assign(household_size=table["population"] / table["households"], density=table["households"])
    return _case("districts", table.dropna(subset=CLASSES).set_index("area_code"), 2013, 2023, personal_income=False)


def _case(city: str, rows: pd.DataFrame, first: int, last: int, *, personal_income: bool) -> Case:
    base, future = rows[rows["year"] == first].align(rows[rows["year"] == last], join="inner", axis=0)
    kept = future[CLASSES].sum(axis=1) >= SCORED_HOUSEHOLDS
    base, future = base[kept], future[kept]
    observed = future[CLASSES].to_numpy(float)
    attributes = (
        Attribute(base[name].to_numpy(float), future[name].to_numpy(float))
        for name in ("income", "household_size", "density")
    )
    zones = ZoneData(observed.sum(axis=1), base[CLASSES].to_numpy(float), *attributes)
    return Case(city, f"{first}-{last}", personal_income, zones, observed)


def allocated_error_pct(folder: Path, city: str, method: str) -> float:
    """2013 to 2023 as a user would run it, whole numbers included, on zones of 100 or more households in both years."""
    table = pd.read_csv(folder / "zones_sa2_2023_art_ttm.csv", dtype={"sa2_code": str})
    table = table.assign(density=table.households / table.land_area_km2.where(table.land_area_km2 > 0))
    table = table.dropna(subset=CLASSES).rename(columns=ATTRIBUTES)
    table = table[(table.model_area == city) & (table[CLASSES].sum(axis=1) >= SCORED_HOUSEHOLDS)].set_index("sa2_code")
    base, future = table[table.year == 2013].align(table[table.year == 2023], join="inner", axis=0)
    observed, given = future[CLASSES].to_numpy(int), list(ATTRIBUTES.values())
    base = base[[*CLASSES, *given]].set_axis([*HOUSEHOLD_CLASSES, *given], axis=1).add_prefix("base_")
    zones = base.join(future[given]).assign(zone=base.index, households=observed.sum(axis=1))
    body = {
        "zones": [row.dropna().to_dict() for _, row in zones.iterrows()],
        "totals": dict(zip(HOUSEHOLD_CLASSES, observed.sum(axis=0).tolist(), strict=True)),
    }
    rows = pd.DataFrame(allocate(parse_request(body | {"method": method})).zones.records())
    forecast = rows[list(HOUSEHOLD_CLASSES)].to_numpy()
    predicted, actual = (counts @ VEHICLES / observed.sum(axis=1) for counts in (forecast, observed))
    return float(100 * np.sqrt(np.mean((predicted - actual) ** 2)) / actual.mean())


def fit(cases: list[Case]) -> Floats:
    """Robust least squares. A case weighs as the square root of its zones, so that Auckland does not decide alone."""

    def residuals(values: Floats) -> Floats:
        return np.concatenate([case.errors(case.tilted(values)) / len(case.observed) ** 0.25 for case in cases])

    start, lowest = [0.1, 0.1, 0.1, 0.1, 30, 0.1], [-5, -5, -5, -5, 0, -5]
    return least_squares(residuals, start, bounds=(lowest, np.inf), loss="soft_l1", f_scale=0.02, diff_step=1e-3).x


def main(folder: Path) -> None:
    for city in ("ART", "TTM"):
        methods = ("tilt", "furness", "ttm", "regression")
        print(city, *(f"{method} {allocated_error_pct(folder, city, method):.2f}" for method in methods), sep="  ")
    cases = load_cases(folder)
    held_out = {city: fit([case for case in cases if case.city != city]) for city in {case.city for case in cases}}
    scores = pd.DataFrame(
        {
            "city": case.city,
            "period": case.period,
            "income": "personal" if case.personal_income else "household",
            "furness": case.error_pct(case.zones.base_shares()),
            "held_out": case.error_pct(case.tilted(held_out[case.city])),
            "shipped": case.error_pct(tilted_shares(case.zones)),
            "furness_any_base": case.error_pct(case.zones.base_shares(), 0),
            "held_out_any_base": case.error_pct(case.tilted(held_out[case.city]), 0),
        }
        for case in cases
    )
    print(scores.round(2).to_string(index=False), scores.mean(numeric_only=True).round(2).to_string(), sep="\n\n")
    districts = district_case(folder)
    plain, tilted = (
        districts.error_pct(seed) for seed in (districts.zones.base_shares(), tilted_shares(districts.zones))
    )
    print(f"\n{len(districts.observed)} districts, 2013-2023: furness {plain:.2f}, shipped {tilted:.2f}\n")
    for field, fitted, shipped in zip(fields(TiltCoefficients), fit(cases), astuple(CENSUS_FIT), strict=False):
        print(f"{field.name}: fitted {fitted:.2f}, shipped {shipped:.2f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
