"""The nz fleet beside ERP2's baseline, and its response to policy: `python -m benchmarks.fleet_outlook FOLDER`.

FOLDER holds the Ministry for the Environment's fleet_projection_erp2.csv.
"""

import sys
from pathlib import Path
from typing import Any

import pandas as pd

from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.validation import parse_document
from motoka.forecast.fleet import fleet_and_travel_tables
from motoka.forecast.ownership import forecast_ownership

YEARS = [2023, 2030, 2040, 2050]
CHANGE_YEAR = 2027
ONCE = {str(CHANGE_YEAR): 10, str(CHANGE_YEAR + 1): 0}
CHANGES = {
    "Fuel 10% dearer": ("scenarios.medium.fuel_price_growth_pct", ONCE),
    "New cars 10% dearer": ("scenarios.medium.car_price_growth_pct", ONCE),
    "Petrol excise up 20 cents": ("travel.levers.petrol_excise_cents_per_litre", {str(CHANGE_YEAR): 90.024}),
    "No trend in distance": ("travel.distance_trend.growth_pct", 0),
}
COMPARED = ["petrol_car_vkt", "vkt_million_km", "fuel_million_litres", "co2e_kilotonnes", "revenue_million_nzd"]


def forecast(field: str | None = None, value: Any = None) -> pd.DataFrame:
    data = section = load_bundled("nz").as_data()
    if field:
        *parents, name = field.split(".")
        for parent in parents:
            section = section[parent]
        section[name] = value
    ownership = forecast_ownership(parse_document(data), "medium")
    tables = {
        name: pd.DataFrame(t.records()).set_index("year") for name, t in fleet_and_travel_tables(ownership).items()
    }
    petrol = tables["travel_by_fuel"].query("segment == 'cars' and fuel == 'petrol'")["vkt_million_km"]
    cars = tables["fleet"].join(tables["travel"])
    return cars.assign(population=ownership.national["population"], petrol_car_vkt=petrol)


def beside_erp2(folder: Path) -> pd.DataFrame:
    erp2 = pd.read_csv(folder / "fleet_projection_erp2.csv", index_col="year").query("scenario == 'baseline'")
    theirs = pd.DataFrame(
        {
            "population": 1000 * erp2["population_thousand"],
            "stock": 1000 * erp2["light_passenger_thousand"],
            "entries": 1000 * erp2["light_passenger_entering_thousand"],
            "vkt_million_km": 1000 * erp2["light_passenger_billion_km"],
            "electric_share_pct": 100 * erp2["light_passenger_ev_share_of_fleet"],
        }
    )
    both = pd.concat({"Motoka": forecast().loc[YEARS, [*theirs, "mean_age_years"]], "ERP2": theirs.loc[YEARS]})
    return both.assign(
        cars_per_capita=both["stock"] / both["population"], km_per_car=1e6 * both["vkt_million_km"] / both["stock"]
    )


def responses() -> pd.DataFrame:
    """Per cent changes from the set as it stands; for mean age, years."""
    before, effects = forecast(), {}
    for name, change in CHANGES.items():
        after = forecast(*change)
        effect = 100 * (after[COMPARED] / before[COMPARED] - 1)
        effect["mean_age_years"] = after["mean_age_years"] - before["mean_age_years"]
        effects[name] = effect.loc[[CHANGE_YEAR, CHANGE_YEAR + 5, YEARS[-1]]]
    return pd.concat(effects)


if __name__ == "__main__":
    print(beside_erp2(Path(sys.argv[1])).round(3).to_string(), responses().round(2).to_string(), sep="\n\n")
