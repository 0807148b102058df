"""The agreed drivers of a forecast, year by year, with the source of each."""

import numpy as np
import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.regional import NATION_CODE, NATION_NAME
from motoka.assumptions.parts.scenarios import GROWTH_OF
from motoka.forecast.basis import year_basis
from motoka.forecast.ownership import Ownership, once_per_forecast
from motoka.models.annual import Series

COUNTS = ["population", "adults", "households"]
INDEXED = {
    "gdp_per_capita_index": "gdp_per_capita",
    "household_income_index": "household_income",
    "car_price_index": "car_price_index",
    "fuel_price_index": "fuel_price_index",
    "national_cars_per_capita_index": "national_cars_per_capita",
}


def area_inputs(ownership: Ownership, table: str) -> pd.DataFrame | None:
    """A row for each year and each area of an ownership table: the nation's drivers beside the area's own people."""
    drivers = _national_drivers(ownership)
    if table in ownership.areas:
        areas = ownership.areas[table].groupby(["area_code", "area_name"])
        counts = {area: _every_year(rows.set_index("year")[COUNTS], drivers["population"]) for area, rows in areas}
    elif table == "national":
        people = drivers["population"]
        nation = pd.DataFrame({"population": people, "adults": people * drivers["adult_share"], "households": np.nan})
        counts = {(NATION_CODE, NATION_NAME): nation}
    else:
        return None
    frames = [_indexed(drivers, own, ownership.document.base_year) for own in counts.values()]
    frame = pd.concat(frames, keys=list(counts), names=["area_code", "area_name"]).reset_index()
    frame.attrs["sources"] = _sources(ownership.document, ownership.scenario, is_nation=table == "national")
    return frame


@once_per_forecast
def _national_drivers(ownership: Ownership) -> pd.DataFrame:
    """From the first census served: the history, and then the scenario."""
    document = ownership.document
    earlier = document.regional.earlier_census_years() if document.regional else []
    past = document.linked_history().reindex(range(min([*earlier, document.base_year]), document.base_year))
    past["saturation"] = document.national.saturation.rule.applied_to(Series.from_frame(past)).saturation
    estimates = document.population.national_estimates.rows if document.population else []
    past["population"] = past.index.map({row.year: row.population for row in estimates}).astype(float)
    drivers = pd.concat([past, ownership.national]).rename_axis("year")
    return drivers.assign(
        national_cars_per_capita=drivers["cars_per_capita"], basis=year_basis(document, drivers.index)
    )


def _every_year(counts: pd.DataFrame, nation: "pd.Series[float]") -> pd.DataFrame:
    """Between censuses, each count's ratio to the nation's estimated population is interpolated."""
    known = counts.reindex(nation.index)
    return known.fillna(known.div(nation, axis=0).interpolate().mul(nation, axis=0))


def _indexed(drivers: pd.DataFrame, counts: pd.DataFrame, base_year: int) -> pd.DataFrame:
    rows = drivers.drop(columns="population").join(counts)
    rows["household_income"] = rows["gdp_per_capita"] * rows["population"] / rows["households"].replace(0, np.nan)
    return rows.assign(**{index: 100 * rows[level] / rows[level][base_year] for index, level in INDEXED.items()})


def _sources(document: SetDocument, scenario: str, *, is_nation: bool) -> dict[str, str]:
    history, regional = document.linked_history(), document.regional
    reason = document.scenarios[scenario].reason or "The set gives no reason for the scenario's path."

    def observed_then(level: str, later: str) -> str:
        last = history[level].last_valid_index()
        return f"To {last}: {document.history.source} After that: {later}" if last else later

    sources = {level: observed_then(level, reason) for level in GROWTH_OF}
    model, own_ceiling = document.national.model, document.scenarios[scenario].saturation_cars_per_adult
    sources |= {
        "gdp_per_capita_index": "gdp_per_capita, as an index.",
        "household_income_index": "Derived, not observed: gdp_per_capita times people per household, as an index.",
        "national_cars_per_capita": observed_then("cars_per_capita", f"the {model.name} model. {model.source}"),
        "national_cars_per_capita_index": "national_cars_per_capita, as an index.",
        "saturation": document.national.saturation.reason + (f" In this scenario: {reason}" if own_ceiling else ""),
        "population": "The set has no population.",
        "adults": f"The population times its share aged 15+. {document.adult_shares.source}",
        "households": "The set has no households.",
    }
    if people := document.population:
        sources["population"] = f"{people.national_estimates.source} {people.national_projections.source}"
    if regional:
        projections = regional.households.household_projections
        sources["households"] = f"{(projections or regional.census).source} {regional.households.size_reason}"
        if not is_nation:
            local = f"{regional.district_estimates.source} {regional.area_projections.source}"
            sources["population"] = f"{local} Areas are scaled to the nation's people in the scenario."
            sources["adults"] += f" {regional.district_adult_shares.source}" if regional.district_adult_shares else ""
        if regional.earlier_censuses:
            between = "Between censuses, its ratio to the nation's estimated population is interpolated."
            for name in COUNTS[is_nation:]:
                sources[name] += f" Before {document.base_year}: {regional.earlier_censuses.source} {between}"
    return sources
