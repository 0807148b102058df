"""The agreed drivers of a forecast, year by year, with the source of each."""

import re

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.regional import NATION_CODE, NATION_NAME
from motoka.assumptions.parts.scenarios import GROWTH_OF
from motoka.common.caching import once_each
from motoka.forecast.area_levers import lever_indices
from motoka.forecast.basis import year_basis
from motoka.forecast.memberships import holdings
from motoka.forecast.ownership import Ownership
from motoka.forecast.zone_areas import shared_memberships
from motoka.models.annual import Series
from motoka.models.arrays import Floats

COUNTS = ["population", "adults", "households"]
NATIONAL = [*GROWTH_OF, "national_cars_per_capita", "saturation"]
# How a sentence shows which series it is about. One that names none carries on from the one before.
SUBJECTS = {
    "cars_per_capita": r"(?i)cars per (head|person|capita)",
    "gdp_per_capita": r"GDP",
    "car_price_index": r"(?i)\bcar (and fuel )?prices|^prices",
    "fuel_price_index": r"(?i)\b(fuel|petrol)\b|^prices",
    "other": r"(?i)^share aged|^saturation",
}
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
    years, people = drivers.index.to_numpy(), drivers["population"].to_numpy(dtype=float)
    if table in ownership.areas:
        rows = ownership.areas[table]
        areas, served = rows[["area_code", "area_name"]].drop_duplicates(), np.isin(years, rows["year"])
        counts = {name: _every_year(rows[name].to_numpy().reshape(len(areas), -1), served, people) for name in COUNTS}
    elif table == "national":
        areas = pd.DataFrame({"area_code": [NATION_CODE], "area_name": [NATION_NAME]})
        shares = (1.0, drivers["adult_share"].to_numpy(), np.nan)
        counts = {name: (people * share)[None] for name, share in zip(COUNTS, shares, strict=True)}
    else:
        return None
    levels = {name: np.tile(drivers[name].to_numpy(dtype=float), (len(areas), 1)) for name in NATIONAL} | counts
    size = counts["population"] / np.where(counts["households"] > 0, counts["households"], np.nan)
    levels["household_income"] = levels["gdp_per_capita"] * size * _income_levers(ownership, table, len(years))
    in_base_year = years == ownership.document.base_year
    levels |= {index: 100 * levels[level] / levels[level][:, in_base_year] for index, level in INDEXED.items()}
    frame = pd.DataFrame(
        {name: np.repeat(areas[name].to_numpy(), len(years)) for name in areas}
        | {"year": np.tile(years, len(areas)), "basis": np.tile(year_basis(ownership.document, years), len(areas))}
        | {name: values.ravel() for name, values in levels.items()}
    )
    frame.attrs["sources"] = _sources(ownership.document, ownership.scenario, is_nation=table == "national")
    return frame


def _income_levers(ownership: Ownership, table: str, year_count: int) -> Floats | float:
    """Areas x years: what the scenario's levers multiply each area's income by, as the mean over its households."""
    document, forecast = ownership.document, ownership.parts
    levers = lever_indices(document, ownership.scenario, forecast.demography) if forecast else None
    if forecast is None or levers is None:
        return 1.0
    holds = holdings(shared_memberships(document, forecast.demography.parts)[table])
    households = forecast.demography.households + 1e-9
    ratios = holds @ (levers.income * households).T / (holds @ households.T)
    return np.pad(ratios, ((0, 0), (year_count - ratios.shape[1], 0)), constant_values=1.0)


@once_each
def _national_drivers(ownership: Ownership) -> pd.DataFrame:
    """From the first census served: the history, and then the scenario."""
    document = ownership.document
    earlier = document.regional.earlier_census_years() if document.regional else []
    past = document.linked_history().reindex(range(min([*earlier, document.base_year]), document.base_year))
    past["saturation"] = document.national.saturation.rule.applied_to(Series.from_frame(past)).saturation
    estimates = document.population.national_estimates.rows if document.population else []
    past["population"] = past.index.map({row.year: row.population for row in estimates}).astype(float)
    return pd.concat([past, ownership.national]).rename(columns={"cars_per_capita": "national_cars_per_capita"})


def _every_year(counts: Floats, served: NDArray[np.bool_], nation: Floats) -> Floats:
    """Areas x years, from those that are `served`. Between censuses, a ratio to the nation is interpolated."""
    places = np.arange(len(served))
    known = np.isfinite(nation[served])
    ratios = [np.interp(places, places[served][known], (own / nation[served])[known]) for own in counts]
    filled: Floats = np.array(ratios) * nation
    filled[:, served] = counts
    return filled


def _sources(document: SetDocument, scenario: str, *, is_nation: bool) -> dict[str, str]:
    history, regional = document.linked_history(), document.regional
    reason = document.scenarios[scenario].reason or "The set gives no reason for the scenario's path."

    def observed_then(level: str, later: str) -> str:
        last = max(history[level].dropna().index, default=None)
        return f"To {last}: {_about(level, document.history.source)} After that: {later}" if last else later

    sources = {level: observed_then(level, _about(level, reason)) for level in GROWTH_OF}
    model, own_ceiling = document.national.model, document.scenarios[scenario].saturation_cars_per_adult
    sources |= {
        "gdp_per_capita_index": "gdp_per_capita, as an index.",
        "household_income_index": "Derived, not observed: gdp_per_capita times household size, and any income lever.",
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


def _about(level: str, text: str) -> str:
    """One text often covers every series. Leave out its sentences on the others, unless none is on this one."""
    kept: list[str] = []
    subjects: set[str] = set()
    for sentence in re.split(r"(?<=[.!?])\s+(?=[A-Z0-9])", text):
        named = {name for name, pattern in SUBJECTS.items() if re.search(pattern, sentence)}
        is_licence = sentence.startswith("CC BY")
        subjects = named or subjects
        if is_licence or level in subjects:
            kept.append(sentence)
    return " ".join(kept) if re.search(SUBJECTS[level], " ".join(kept)) else text
