"""Rewrite the fleet, travel and policy pages' tables and plot: `python -m benchmarks.accuracy.fleet_evidence FOLDER`.

FOLDER holds the hindcast's files and the Ministry for the Environment's fleet_projection_erp2.csv.
"""

import sys
from functools import cache
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.accuracy.fleet_hindcast import errors, hindcast
from benchmarks.accuracy.pages import DOCS, markdown, rewrite
from motoka.analysis.calibration.registry import calibrate
from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.validation import parse_document
from motoka.cli.what_if import apply_change
from motoka.forecast.engine import fleet_and_travel_tables
from motoka.forecast.ownership import forecast_ownership

PAGES = (DOCS / "methods" / "fleet.md", DOCS / "methods" / "travel.md", DOCS / "policy.md")
YEARS = [2023, 2030, 2040, 2050]
MEDIUM, LEVERS = "scenarios.medium", "travel.levers"
DEARER_FUEL = (f"{MEDIUM}.fuel_price_growth_pct.2027=10", f"{MEDIUM}.fuel_price_growth_pct.2028=0")
POLICIES = {
    "Petrol excise up 20 cents": (f"{LEVERS}.petrol_excise_cents_per_litre.2027=90.024",),
    "Road user charges in place of excise": (
        f"{LEVERS}.petrol_excise_cents_per_litre.2027=0",
        f"{LEVERS}.petrol_ruc_nzd_per_1000_km.2027=76",
        f"{LEVERS}.hybrid_ruc_nzd_per_1000_km.2027=76",
    ),
    "Income grows 2% a year": (f"{MEDIUM}.gdp_per_capita_growth_pct=2",),
    "Public transport doubles in five years": (
        f"{LEVERS}.public_transport_growth_pct.2027=14.87",
        f"{LEVERS}.public_transport_growth_pct.2032=0",
    ),
    "Fuel 10% dearer": DEARER_FUEL,
    "Cars 10% dearer": (f"{MEDIUM}.car_price_growth_pct.2027=10", f"{MEDIUM}.car_price_growth_pct.2028=0"),
}
VARIANTS = {
    "As published": (),
    "Every vintage is collected": ("fleet.scrappage_drivers.collector_age_rise_years=0",),
    "No trend in distance": ("travel.distance_trend=null",),
    "Income elasticity 0.3": ("travel.income_response.elasticity=0.3",),
    "Ownership elasticity 0": ("travel.ownership_response.elasticity=0",),
}


@cache
def forecast(*changes: str) -> dict[str, pd.DataFrame]:
    """The medium scenario of the nz set, changed as `motoka what-if` would."""
    data = load_bundled("nz").as_data()
    del data["regional"]
    for change in changes:
        apply_change(data, change)
    ownership = forecast_ownership(parse_document(data), "medium")
    tables = fleet_and_travel_tables(ownership)
    frames = {name: pd.DataFrame(table.records()).set_index("year") for name, table in tables.items()}
    return frames | {"cars": frames["fleet"].join([frames["travel"], ownership.national["population"]])}


def shown(frame: pd.DataFrame, corner: str, columns: dict[str, tuple[str, str]]) -> pd.DataFrame:
    """`columns` gives each column's heading and number format."""
    text = {
        heading: frame[name].map(f"{{:{style}}}".format, na_action="ignore")
        for name, (heading, style) in columns.items()
    }
    return pd.DataFrame(text).fillna("").rename_axis(corner)


def scrappage_fit() -> pd.DataFrame:
    scores = calibrate({"model": "scrappage"}, load_bundled("nz")).diagnostics
    rows = {
        name: {score: scores[prefix + score] for score in ("deviance", "absolute_error_pct")}
        for name, prefix in (("Motoka", ""), ("Weibull survival", "weibull_"))
    }
    columns = {"deviance": ("Deviance", ",.0f"), "absolute_error_pct": ("Absolute error, % of exits", ".1f")}
    return shown(pd.DataFrame(rows).T, "Curve", columns)


def hindcast_tables(folder: Path) -> dict[str, pd.DataFrame]:
    runs = hindcast(folder)
    columns = {
        "exits_mean_abs_pct": ("Yearly exits, mean absolute %", ".1f"),
        "exits_total_pct": ("Total exits, %", "+z.1f"),
        "age_mean_abs_years": ("Mean age, mean absolute years", ".2f"),
        "age_last_years": ("Mean age in 2023, years", "+z.2f"),
    }
    travel = {"travel_2018_pct": ("2018, %", "+z.1f"), "travel_last_pct": ("2023, %", "+z.1f")}
    return {
        "hindcast": shown(errors(runs), "Error", columns),
        "travel_hindcast": shown(errors(runs).dropna(), "Error in car travel", travel),
    }


def erp2_tables(folder: Path) -> dict[str, pd.DataFrame]:
    erp2 = pd.read_csv(folder / "fleet_projection_erp2.csv", index_col="year").query("scenario == 'baseline'")
    theirs = pd.DataFrame(
        {
            "population": 1000 * erp2["population_thousand"],
            "stock": 1000 * erp2["light_passenger_thousand"],
            "vkt_million_km": 1000 * erp2["light_passenger_billion_km"],
            "electric_share_pct": 100 * erp2["light_passenger_ev_share_of_fleet"],
            "electric_entries": 1000
            * erp2["light_passenger_entering_thousand"]
            * erp2["light_passenger_ev_share_of_entries"],
        }
    )
    electric = forecast()["fleet_by_fuel"].query("segment == 'cars' and fuel == 'electric'")
    sides = {"Motoka": forecast()["cars"].assign(electric_entries=electric["entries"]), "ERP2": theirs}
    for side in sides.values():
        running = side["stock"] * side["electric_share_pct"] / 100
        ever = running[YEARS[0]] + side["electric_entries"].loc[YEARS[0] + 1 :].cumsum()
        side["surviving_pct"] = 100 * running / ever
    both = pd.DataFrame({f"{year} {name}": side.loc[year] for year in YEARS for name, side in sides.items()}).T
    both = both.assign(
        per_head=both["stock"] / both["population"], km_per_car=1e6 * both["vkt_million_km"] / both["stock"]
    )
    fleet = {
        "stock": ("Cars", ",.0f"),
        "population": ("People", ",.0f"),
        "per_head": ("Cars per head", ".3f"),
        "electric_share_pct": ("Electric, %", ".1f"),
        "surviving_pct": ("Electric cars surviving, %", ".0f"),
        "mean_age_years": ("Mean age", ".2f"),
    }
    travel = {"vkt_million_km": ("Car travel, million km", ",.0f"), "km_per_car": ("Km per car", ",.0f")}
    return {"fleet_erp2": shown(both, "Year", fleet), "travel_erp2": shown(both, "Year", travel)}


def price_response() -> pd.DataFrame:
    before, after = (
        run["travel_by_fuel"].query("segment == 'cars' and fuel == 'petrol'")[["vkt_million_km", "fuel_million_litres"]]
        for run in (forecast(), forecast(*DEARER_FUEL))
    )
    ratio = (after / before).loc[[2027, 2032, 2050]]
    columns = {}
    for name, label in (("vkt_million_km", "Travel"), ("fuel_million_litres", "Fuel")):
        columns[f"{label}, %"] = (100 * (ratio[name] - 1)).map("{:+.2f}".format)
        columns[f"{label} elasticity"] = (np.log(ratio[name]) / np.log(1.1)).map("{:.3f}".format)
    return pd.DataFrame(columns).rename_axis("Petrol cars")


def sensitivity() -> pd.DataFrame:
    rows = {name: forecast(*changes)["cars"].loc[YEARS[-1]] for name, changes in VARIANTS.items()}
    columns = {
        "vkt_million_km": ("Travel, million km", ",.0f"),
        "co2e_kilotonnes": ("CO2e, kt", ",.0f"),
        "electric_share_pct": ("Electric, %", ".1f"),
        "mean_age_years": ("Mean age", ".1f"),
    }
    return shown(pd.DataFrame(rows).T, f"Cars in {YEARS[-1]}", columns)


def policies(year: int = 2032) -> pd.DataFrame:
    def figures(*changes: str) -> "pd.Series[float]":
        run = forecast(*changes)
        light = run["travel_by_segment"].loc[year].sum(numeric_only=True)
        return pd.concat([run["fleet"].loc[year], light])

    before, after = figures(), pd.DataFrame({name: figures(*changes) for name, changes in POLICIES.items()}).T
    effects = (100 * (after / before - 1)).assign(**(after - before)[["mean_age_years", "revenue_million_nzd"]])
    columns = {
        "stock": ("Cars, %", "+z.1f"),
        "mean_age_years": ("Mean age of cars, years", "+z.2f"),
        "vkt_million_km": ("Travel, %", "+z.1f"),
        "fuel_million_litres": ("Fuel, %", "+z.1f"),
        "co2e_kilotonnes": ("CO2e, %", "+z.1f"),
        "revenue_million_nzd": ("Revenue, $m", "+z,.0f"),
    }
    return shown(effects, f"Change in {year}", columns)


def draw_scrappage(path: Path) -> None:
    from matplotlib.figure import Figure

    chances = pd.DataFrame(calibrate({"model": "scrappage"}, load_bundled("nz")).residuals).set_index("age_years")
    figure = Figure((9, 3.6), layout="constrained")
    titles = {"new": "Sold new", "used_import": "Used imports"}
    for axes, (origin, rows) in zip(figure.subplots(1, 2, sharey=True), chances.groupby("origin"), strict=True):
        axes.plot(100 * rows["observed"], ".", color="black", label="Observed")
        axes.plot(100 * rows["fitted"], color="#0072b2", label="Motoka")
        axes.plot(100 * rows["weibull"], "--", color="#d55e00", label="Weibull survival")
        axes.set(title=titles[str(origin)], xlabel="Age, years", ylabel="Scrapped in 2023, %", ylim=(0, 15))
        axes.spines[["top", "right"]].set_visible(False)
        axes.legend(frameon=False, loc="upper left")
    figure.savefig(path, dpi=100, metadata={"Software": None})


def tables(folder: Path) -> dict[str, str]:
    own = {build.__name__: build() for build in (scrappage_fit, price_response, sensitivity, policies)}
    return {name: markdown(table) for name, table in (own | hindcast_tables(folder) | erp2_tables(folder)).items()}


if __name__ == "__main__":
    fresh = tables(Path(sys.argv[1]))
    for page in PAGES:
        rewrite(page, fresh)
    draw_scrappage(DOCS / "plots" / "scrappage.png")
