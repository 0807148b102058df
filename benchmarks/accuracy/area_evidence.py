"""Rewrite the household model's tables, and print its other figures: `python -m benchmarks.accuracy.area_evidence`.

Name a folder that holds the source data under regional/ and households/ to get the figures that need it too.
"""

import itertools
import sys
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import statsmodels.api as sm

from benchmarks.accuracy.pages import DOCS, markdown, rewrite
from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.assumptions.validation import parse_document
from motoka.forecast.ownership import forecast_ownership
from motoka.forecast.tables.registry import TABLES
from motoka.models.class_curves import conditional_logits, vehicles_by_class
from motoka.models.households.logit import density_term
from motoka.models.households.margin_estimation import fit_margins, fit_tie
from motoka.models.households.margins import as_shares, cell_households, cross_table

PAGE = DOCS / "methods" / "households.md"
VEHICLES = vehicles_by_class(3.5)
METHODS = ("household_model", "scaled_nation", "rate_per_head")
LEVELS = {"districts": "Districts", "regions": "Regions", "model_areas": "Model areas"}
# Each is a change to the bundled set's area_ownership.
VARIANTS: dict[str, dict[str, dict[str, float]]] = {
    "As bundled": {},
    "Density effect of a quarter": {"density_response": {"share": 0.25}},
    "No growth effect": {"growth_response": {"coefficient": 0}},
    "Urban drift of 2006 to 2013 alone": {"urban_drift": {"coefficient": -0.01}},
    "None of the three": {
        "density_response": {"share": 0},
        "growth_response": {"coefficient": 0},
        "urban_drift": {"coefficient": 0},
    },
}
US_ZONE_HOUSEHOLDS = 100


def _scores(document: SetDocument) -> pd.DataFrame:
    scores = TABLES["hindcast"].build(forecast_ownership(document, "medium"))
    assert scores is not None
    return scores.set_index(["given", "level", "from_year", "method"]).sort_index()


def _markdown(heading: list[str], rows: list[list[str]]) -> str:
    return markdown(pd.DataFrame(rows, columns=heading).set_index(heading[0]))


def hindcast_table() -> str:
    """Each method's errors when given only what a forecast is given."""
    scores = _scores(load_bundled("nz")).loc["forecast_inputs"]
    columns = ("vehicles_error_pct", "class_error_points", "households_0_error_points")
    rows = [
        [
            f"{name}, from {year}",
            *(", ".join(f"{scores[column][level, year, method]:.2f}" for method in METHODS) for column in columns),
        ]
        for (level, name), year in itertools.product(LEVELS.items(), (2006, 2013, 2018))
    ]
    return _markdown(["Areas", "Vehicles, %", "Mean of the classes, points", "No vehicle, points"], rows)


def variants_table() -> str:
    """How much the scores from 2013 owe to the figures that were chosen with hindsight."""
    documents = {}
    for name, changes in VARIANTS.items():
        data = load_bundled("nz").as_data()
        for field, values in changes.items():
            data["area_ownership"][field] |= values
        documents[name] = data
    lower = documents["Household vehicles held under the agreed saturation"] = load_bundled("nz").as_data()
    lower["national"]["saturation"]["upper_cars_per_adult"] = lower["national"]["saturation"]["cars_per_adult"]
    rows = []
    for name, data in documents.items():
        scores = _scores(parse_document(data)).xs((2013, "household_model"), level=["from_year", "method"])
        vehicles = scores["vehicles_error_pct"]["forecast_inputs"]
        classes = scores["class_error_points"]["vehicles_per_household", "model_areas"]
        rows.append([name, *(f"{error:.2f}" for error in (vehicles["districts"], vehicles["regions"], classes))])
    return _markdown(
        ["From 2013", "Districts' vehicles, %", "Regions' vehicles, %", "Model areas' classes, points"], rows
    )


def district_trends() -> pd.DataFrame:
    """For each interval between censuses: the urban drift, the growth elasticity, and whether a drift persists."""
    nz = load_bundled("nz")
    assert nz.regional and nz.regional.earlier_censuses and nz.regional.district_adult_shares and nz.area_ownership  # noqa: PT018
    latest = nz.regional.census.frame().merge(nz.regional.district_adult_shares.frame().query("year == 2023"))
    censuses = pd.concat([nz.regional.earlier_censuses.frame(), latest]).query("population > 1000")
    by_year = {year: rows.set_index("district_code").sort_index() for year, rows in censuses.groupby("year")}
    densities = nz.area_ownership.district_households.frame().query("year == 2023").set_index("district_code")
    urban = density_term(densities.loc[by_year[2023].index, "density"].to_numpy())
    weights, found, before = by_year[2023]["households"].to_numpy() ** 0.5, {}, None
    for (start, first), (end, last) in itertools.pairwise(by_year.items()):
        classes = np.array([rows[list(HOUSEHOLD_CLASSES)] for rows in (first, last)], dtype=float)
        change = np.diff(conditional_logits(classes), axis=0)[0]
        drift = sm.WLS(change[:, 0] - change[:, 1:].mean(axis=1), sm.add_constant(urban), weights).fit()
        adults = np.log((last["population"] * last["adult_share"]) / (first["population"] * first["adult_share"]))
        rates = as_shares(classes) @ VEHICLES
        vehicles = np.log(rates[1] * last["households"] / (rates[0] * first["households"]))
        found[f"{start}-{end}"] = {
            "urban_drift": drift.params[1] / (int(str(end)) - int(str(start))),
            "growth_elasticity": np.polyfit(adults, vehicles - adults, 1)[0],
            "correlation_with_last_drift": np.nan if before is None else np.corrcoef(before, drift.wresid)[0, 1],
        }
        before = drift.wresid
    return pd.DataFrame(found)


def fuel_elasticity() -> tuple[float, float]:
    """Of cars per head with the real fuel price, at 2023's distance from saturation, and its standard error."""
    nz = load_bundled("nz")
    history, level = nz.linked_history().loc[1981:2023], nz.national.saturation.rule.level
    used = history["cars_per_capita"] / (level * history["adult_share"])
    drivers = np.log(history[["gdp_per_capita", "car_price_index", "fuel_price_index"]])
    fit = sm.OLS(np.log(used / (1 - used)), sm.add_constant(drivers)).fit(cov_type="HAC", cov_kwds={"maxlags": 3})
    return fit.params.iloc[-1] * (1 - used[2023]), fit.bse.iloc[-1] * (1 - used[2023])


def density_over_time(folder: Path) -> pd.DataFrame:
    """Log vehicles per household on density, size and income: across zones in 2023, and within them from 2013."""
    zones = pd.read_csv(folder / "regional/zones_sa2_2023_art_ttm.csv").query("households >= 100 and land_area_km2 > 0")
    classes = zones[
        ["households_0_vehicles", "households_1_vehicle", "households_2_vehicles", "households_3plus_vehicles"]
    ]
    terms = zones.assign(
        vehicles=np.log(classes @ VEHICLES / classes.sum(axis=1)),
        density=density_term(zones["population"] / zones["land_area_km2"]),
        size=np.log(zones["mean_household_size"]),
        income=np.log(zones["median_household_income"]),
    ).set_index(["year", "sa2_code"])[["vehicles", "density", "size", "income", "households"]]
    change = (terms.loc[2023] - terms.loc[2013]).dropna()
    weights, found = terms.loc[2013].loc[change.index, "households"], {}
    for name, rows in {"across": terms.loc[2023].loc[change.index], "within": change}.items():
        fit = sm.WLS(rows["vehicles"], sm.add_constant(rows[["density", "size", "income"]]), weights).fit(
            cov_type="HC1"
        )
        found |= {name: fit.params, f"{name}_std_error": fit.bse}
    return pd.DataFrame(found)


def us_recovery(folder: Path) -> dict[str, Any]:
    """Group US records into zones, hide all but the margins, and compare the fitted cross-tables with the true ones."""
    homes, random = pd.read_csv(folder / "households/nhts_2017_households.csv"), np.random.default_rng(0)
    groups = {
        "size": homes["persons"].clip(upper=5),
        "income": pd.qcut(homes["income_band"] + random.random(len(homes)), 5, labels=False),
        "vehicles": homes["vehicles"].clip(upper=3),
    }
    # Like lives near like: within a division and density, households are sorted loosely by life cycle and income.
    likeness = (
        random.normal(size=len(homes)) + 0.4 * homes["life_cycle"].between(3, 8) - 0.3 * (homes["life_cycle"] % 2)
    )
    likeness += 0.3 * groups["income"] * np.cos(homes["census_division"])
    places = [homes["census_division"], homes["density_per_sq_mile"]]
    zone = homes.groupby([*places, likeness.groupby(places).rank() // US_ZONE_HOUSEHOLDS]).ngroup()
    sizes, incomes, classes = (pd.crosstab(zone, values).to_numpy(float) for values in groups.values())
    density = homes["density_per_sq_mile"].groupby(zone).mean().to_numpy() / 2.59
    dollars = ((homes["income_low_usd"] + homes["income_high_usd"]) / 2).fillna(1.6 * homes["income_low_usd"])
    table = cross_table(as_shares(sizes), as_shares(incomes), fit_tie(as_shares(sizes), incomes)[0])
    fit = fit_margins(cell_households(table, dollars.groupby(groups["income"]).median().to_numpy(), density), classes)
    cells, errors = np.tensordot(classes.sum(axis=1), fit.cell_shares, 1).reshape(5, 5, 4), {}
    for name, other_axis in {"size": 1, "income": 0}.items():
        truth = pd.crosstab(groups[name], groups["vehicles"], normalize="index").to_numpy()
        missed = 100 * np.abs(as_shares(cells.sum(axis=other_axis)) - truth)
        alike = 100 * np.abs(as_shares(classes.sum(axis=0)) - truth)
        errors[name] = {"mean_points": missed.mean(), "worst_points": missed.max(), "if_all_alike": alike.mean()}
    alone = cells[0, :, 0].sum() / cells[..., 0].sum(), (groups["size"][groups["vehicles"] == 0] == 1).mean()
    return {
        "zones": len(classes),
        "carless_who_live_alone": dict(zip(("fitted", "true"), alone, strict=True)),
        **errors,
    }


if __name__ == "__main__":
    rewrite(PAGE, {"hindcast": hindcast_table(), "variants": variants_table()})
    print(district_trends().round(3), fuel_elasticity(), sep="\n\n")
    for folder in map(Path, sys.argv[1:2]):
        print(density_over_time(folder).round(3), us_recovery(folder), sep="\n\n")
