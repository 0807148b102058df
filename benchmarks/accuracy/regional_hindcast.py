"""The regional method, run from an earlier census to 2023: `python -m benchmarks.accuracy.regional_hindcast FOLDER`.

FOLDER holds Stats NZ's census vehicles and population by age, by region and district. Each area's true
population and the nation's true households and vehicles are given, so only the split between areas is scored.
"""

import sys
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from benchmarks.accuracy.zone_accuracy import CLASSES, VEHICLES
from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.forecast.areas import area_forecasts

LAST_CENSUS = 2023
# The nation, the areas outside any region or district, and the 700 people of the Chatham Islands.
LEFT_OUT = ["NZ", "99", "999", "067"]


def _areas(folder: Path, level: str) -> pd.DataFrame:
    census = pd.read_csv(folder / f"census_vehicles_{level}.csv", dtype={"area_code": str})
    census = census[~census["area_code"].isin(LEFT_OUT)].set_index(["year", "area_code"]).sort_index()
    ages = pd.read_csv(folder / "population_by_age_1996_2048.csv", dtype={"area_code": str})
    ages = ages[ages["area_type"] == level].set_index(["year", "area_code"])
    rates = census[CLASSES].to_numpy() @ VEHICLES / census[CLASSES].sum(axis=1)
    adult_share = 1 - ages["population_0_14"] / ages["population"]
    return census.assign(vehicles=rates * census["households"], adult_share=adult_share)


def _document(start: pd.DataFrame, end: pd.DataFrame, first_year: int) -> SetDocument:
    """The bundled set with each area as a district of one region, pivoted on an earlier census."""

    def table(frame: pd.DataFrame) -> dict[str, Any]:
        return {"source": "Census.", "basis": "observed", "rows": frame.to_dict("records")}

    both = [frame.assign(region_code="01", district_code=frame.index.str.zfill(3)) for frame in (start, end)]
    first, last = both[0].assign(year=first_year, name="Area"), both[1].assign(year=LAST_CENSUS, variant="medium")
    size = [frame["population"].sum() / frame["households"].sum() for frame in both]
    growth = 100 * ((size[1] / size[0]) ** (1 / (LAST_CENSUS - first_year)) - 1)
    census = first.rename(columns=dict(zip(CLASSES, HOUSEHOLD_CLASSES, strict=True)))
    data = load_bundled("nz").as_data()
    data["regional"] = {
        "regions": table(first[["region_code", "name"]].head(1)),
        "districts": table(first[["district_code", "name"]]),
        "district_regions": table(first[["district_code", "region_code"]].assign(population_share=1)),
        "model_areas": data["regional"]["model_areas"],
        "region_estimates": table(first.groupby(["region_code", "year"], as_index=False)["population"].sum()),
        "district_estimates": table(first[["district_code", "year", "population"]]),
        "area_projections": table(last[["variant", "year", "population"]].assign(area_code=last["district_code"])),
        "district_adult_shares": table(pd.concat([first, last])[["district_code", "year", "adult_share"]]),
        "census": table(census[["district_code", "population", "households", *HOUSEHOLD_CLASSES]]),
        "households": data["regional"]["households"] | {"size_growth_pct": growth},
    }
    return SetDocument.model_validate(data)


def errors_pct(folder: Path, level: str, first_year: int) -> dict[str, float]:
    """Mean absolute error in the areas' household vehicles."""
    areas = _areas(folder, level)
    start, end = areas.loc[first_year], areas.loc[LAST_CENSUS]
    years = pd.RangeIndex(first_year, LAST_CENSUS + 1)
    paths = {
        name: np.geomspace(start[column].sum(), end[column].sum(), len(years)).round().astype(int)
        for name, column in {"population": "population", "cars": "vehicles"}.items()
    }
    national = pd.DataFrame(paths, years).assign(adult_share=0.8)
    forecast = area_forecasts(_document(start, end, first_year), "medium", national)["districts"]
    weights = {
        "Motoka": forecast[forecast["year"] == LAST_CENSUS].set_index(end.index)["household_vehicles"],
        "Rate per head held": start["vehicles"] * end["population"] / start["population"],
        "Shares held": start["vehicles"],
    }
    observed = end["vehicles"] / end["vehicles"].sum()
    return {name: 100 * float((each / each.sum() / observed - 1).abs().mean()) for name, each in weights.items()}


def markdown(folder: Path) -> str:
    lines = ["| Error % | Motoka | Rate per head held | Shares held |", "| --- | ---: | ---: | ---: |"]
    for level, name in {"region": "Regions", "ta": "Districts"}.items():
        for year in (2013, 2006):
            errors = " | ".join(f"{error:.1f}" for error in errors_pct(folder, level, year).values())
            lines.append(f"| {name}, from {year} | {errors} |")
    return "\n".join(lines)


if __name__ == "__main__":
    print(markdown(Path(sys.argv[1])))
