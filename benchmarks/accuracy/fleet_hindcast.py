"""Run the nz set's cars from 2013 to 2023 against what happened: `python -m benchmarks.accuracy.fleet_hindcast FOLDER`.

FOLDER holds the Ministry of Transport's fleet.csv, fleet_entries_exits.csv, light_fleet_by_age_band.csv and vkt.csv.
The model is given each year's true stock, used-import share of entries, prices and income.
"""

import sys
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.optimize import brentq

from motoka.analysis.calibration.registry import calibrate
from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.fleet.tables import ORIGINS
from motoka.forecast.engine import fleet_and_travel_tables
from motoka.forecast.fleet.breakdowns import AGE_AT_FIRST_YEAR_END
from motoka.forecast.fleet.entries import entry_weights
from motoka.forecast.fleet.stock import forecast_segment
from motoka.forecast.ownership import Ownership
from motoka.models.arrays import Floats
from motoka.models.fleet.scrappage_fit import weibull_chances
from motoka.models.fleet.turnover import turn_over

START, END = 2013, 2023
AGES = np.arange(100)
OPEN_BAND = 20


def read_observed(folder: Path) -> pd.DataFrame:
    """Cars by year. Exits are entries less the rise in stock, which is known for 2023 too."""
    fleet = pd.read_csv(folder / "fleet.csv", index_col="year")
    flows = pd.read_csv(folder / "fleet_entries_exits.csv", index_col="year").query("vehicle_type == 'light_passenger'")
    entries = flows["nz_new_in"] + flows["used_import_in"]
    observed = pd.DataFrame(
        {
            "cars": fleet["light_passenger"],
            "used_imports": fleet["light_passenger_used_import"],
            "used_entries_pct": 100 * flows["used_import_in"] / entries,
            "scrapped": entries - fleet["light_passenger"].diff(),
            "mean_age_years": fleet["light_passenger_mean_age_years"],
            "vkt_million_km": 1000 * pd.read_csv(folder / "vkt.csv", index_col="year")["light_passenger_billion_km"],
        }
    )
    return observed.loc[START:END]


def opening_stock(folder: Path, first: "pd.Series[float]", used_entry_ages: Floats) -> Floats:
    """Origins x ages. Only five age bands are published, for all light vehicles.

    Each closed band is spread evenly, and the open one decays at the rate that gives the observed mean age. The odds
    of being a used import grow with age as they enter, and are scaled to their observed number.
    """
    bands = pd.read_csv(folder / "light_fleet_by_age_band.csv", index_col="year").drop(columns="total")
    shares = (bands.loc[START] / bands.loc[START].sum()).to_numpy()

    def by_age(decay: float) -> Floats:
        tail = decay ** AGES[:-OPEN_BAND]
        return np.concatenate([np.repeat(shares[:-1] / 5, 5), shares[-1] * tail / tail.sum()])

    decay = brentq(lambda decay: by_age(decay) @ AGES + AGE_AT_FIRST_YEAR_END - first["mean_age_years"], 0.1, 1)
    stock, entered = first["cars"] * by_age(decay), np.cumsum(used_entry_ages) / used_entry_ages.sum()
    odds = brentq(lambda odds: stock @ (1 - 1 / (1 + odds * entered)) - first["used_imports"], 0.01, 100)
    new = stock / (1 + odds * entered)
    return np.array([new, stock - new])


def as_of_start(folder: Path, observed: pd.DataFrame) -> Ownership:
    """The nz set, with the first year's stock and travel in place of its own. Every car is taken to burn petrol."""
    data = load_bundled("nz").as_data()
    fleet, travel = data["fleet"], data["travel"]
    entry_ages = pd.DataFrame(fleet["entry_ages"]["rows"]).query("origin == 'used_import'").set_index("age_years")
    stock = opening_stock(folder, observed.iloc[0], entry_ages["vehicles"].reindex(AGES, fill_value=0).to_numpy())
    fleet["fleet_stock"]["rows"] = [
        {"segment": "cars", "origin": origin, "year_of_manufacture": START - age, "vehicles": round(vehicles)}
        for origin, by_age in zip(ORIGINS, stock.tolist(), strict=True)
        for age, vehicles in enumerate(by_age)
    ]
    fleet["entries"] = {"used_import_share_pct": observed["used_entries_pct"].to_dict(), "reason": "Observed."}
    travel["base_travel"]["rows"] = [
        {"segment": "cars", "fuel": "petrol", "vkt_million_km": observed["vkt_million_km"].iloc[0]}
    ]
    del data["regional"], fleet["light_commercial"], fleet["fleet_fuels"], fleet["fleet_flows"], travel["levers"]
    # The set's trend in distance was read from this hindcast's errors, so it cannot be tested here.
    del travel["distance_trend"]
    document = SetDocument.model_validate(data)
    national = document.history.frame().set_index("year").loc[START:END].assign(cars=observed["cars"].astype(int))
    national["population"] = national["cars"] / national["cars_per_capita"]
    return Ownership(document, document.default_scenario, national, {})


def with_weibull(ownership: Ownership) -> pd.DataFrame:
    """The same run with a Weibull survival curve, fitted to the same exits."""
    part, steady = ownership.document.fleet, np.ones(len(ownership.national))
    assert part is not None
    fitted = calibrate({"model": "scrappage"}, ownership.document).diagnostics
    curve = {name: float(fitted[f"weibull_{name}"] or 0) for name in ("scale_years", "shape", "used_import_ratio")}
    whorf = forecast_segment(part, "cars", ownership, steady)
    turnover = turn_over(
        whorf.turnover.stock[0],
        ownership.national["cars"].to_numpy(),
        weibull_chances(curve, whorf.ages.astype(float), np.array([0.0, 1.0])[:, None, None]),
        entry_weights(part, "cars", ownership, whorf.years[:, None] - whorf.vintages, steady),
    )
    years_of_age = (turnover.stock * (whorf.ages + AGE_AT_FIRST_YEAR_END)).sum(axis=(1, 2, 3))
    mean_age = years_of_age / ownership.national["cars"]
    return pd.DataFrame({"scrapped": turnover.scrapped.sum(axis=(1, 2, 3)), "mean_age_years": mean_age})


def hindcast(folder: Path) -> dict[str, pd.DataFrame]:
    """What happened and what each method gives, for the years after the first."""
    observed = read_observed(folder)
    ownership = as_of_start(folder, observed)
    tables = fleet_and_travel_tables(ownership)
    fleet, travel = (pd.DataFrame(tables[name].records()).set_index("year") for name in ("fleet", "travel"))
    first, growth = observed.iloc[0], observed["cars"] / observed["cars"].iloc[0]
    unchanged = pd.DataFrame({name: first[name] * growth for name in ("scrapped", "vkt_million_km")})
    runs = {
        "Observed": observed,
        "Motoka": fleet.join(travel).astype(float),
        "Weibull survival": with_weibull(ownership),
        "2013 rates held": unchanged.assign(mean_age_years=first["mean_age_years"]),
    }
    return {name: run.loc[START + 1 :].reindex(columns=observed.columns[-3:]) for name, run in runs.items()}


def errors(runs: dict[str, pd.DataFrame]) -> pd.DataFrame:
    observed, rows = runs["Observed"], {}
    for name, run in list(runs.items())[1:]:
        missed = run - observed
        rows[name] = {
            "exits_mean_abs_pct": 100 * (missed["scrapped"] / observed["scrapped"]).abs().mean(),
            "exits_total_pct": 100 * missed["scrapped"].sum() / observed["scrapped"].sum(),
            "age_mean_abs_years": missed["mean_age_years"].abs().mean(),
            "age_last_years": missed["mean_age_years"].iloc[-1],
            "travel_2018_pct": 100 * (missed / observed)["vkt_million_km"].loc[2018],
            "travel_last_pct": 100 * (missed / observed)["vkt_million_km"].iloc[-1],
        }
    return pd.DataFrame(rows).T


if __name__ == "__main__":
    results = hindcast(Path(sys.argv[1]))
    print(pd.concat(results, axis=1).round(2).to_string(), errors(results).round(2).to_string(), sep="\n\n")
