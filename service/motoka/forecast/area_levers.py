"""What moves ownership away from the national model: a scenario's levers on areas, and the cost of running a car."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import driver_values
from motoka.forecast.demography import Demography
from motoka.forecast.lever_paths import lever_path
from motoka.forecast.zone_areas import shared_memberships
from motoka.models.arrays import Floats

# Decades of an extreme lever would otherwise pass any meaningful density, income or service.
LARGEST_LOG_INDEX = np.log(1000.0)
LEAST_RUNNING_COST = 0.05
LEAST_LITRES_PER_100_KM = 1.0


@dataclass(frozen=True)
class LeverIndices:
    """Years x parts: each quantity as a ratio to its trend."""

    density: Floats
    income: Floats
    public_transport: Floats

    @property
    def acting(self) -> NDArray[np.bool_]:
        """The years and parts in which any of them is off its trend."""
        acting: NDArray[np.bool_] = (self.density != 1) | (self.income != 1) | (self.public_transport != 1)
        return acting


def lever_indices(document: SetDocument, scenario: str, demography: Demography) -> LeverIndices | None:
    """The scenario's `area_levers`, compounded year by year. None if it has none."""
    assert document.regional is not None
    if not (by_area := document.scenarios[scenario].area_levers):
        return None
    tables = shared_memberships(document, demography.parts).values()
    parts_of = {code: held for areas in tables for (code, _), held in areas.items()}
    aliases = document.regional.model_area_aliases
    for row in aliases.rows if aliases else ():
        if row.stands_for in parts_of:
            parts_of.setdefault(row.alias, parts_of[row.stands_for])
    projected = np.asarray(demography.years > document.last_observed_year)

    def index(name: str) -> Floats:
        logs = np.zeros(demography.people.shape)
        for area, levers in sorted(by_area.items()):
            growth = driver_values(getattr(levers, name) or 0.0, demography.years) * projected
            logs += np.outer(np.cumsum(np.log1p(growth / 100)), parts_of[area])
        bounded: Floats = np.exp(logs.clip(-LARGEST_LOG_INDEX, LARGEST_LOG_INDEX))
        return bounded

    return LeverIndices(index("density_growth_pct"), index("income_growth_pct"), index("public_transport_growth_pct"))


def running_cost_effect(document: SetDocument, scenario: str, national: pd.DataFrame) -> Floats:
    """By year: what a petrol car's running cost multiplies ownership by. It is 1 in a set with no household model.

    The cost is the fuel price, with any change in excise or road user charges if the set has a travel part. It is
    measured from the last year in which the fuel price or cars were observed.
    """
    if document.area_ownership is None:
        return np.ones(len(national))
    years, prices = national.index, national["fuel_price_index"].to_numpy()
    cost = prices / prices[0]
    priced_to = max(row.year for row in document.history.rows if row.fuel_price_index or row.year == years[0])
    cost = np.where(years > priced_to, cost, cost[min(priced_to, years[-1]) - years[0]])
    relative = (cost + _added_charges(document, scenario, years)) / cost[0]
    relative = np.where(years > document.last_observed_year, np.maximum(relative, LEAST_RUNNING_COST), 1.0)
    effect: Floats = relative**document.area_ownership.running_cost_response.elasticity
    return effect


def _added_charges(document: SetDocument, scenario: str, years: "pd.Index[int]") -> Floats:
    """The change since the base year in excise and road user charges on a litre of petrol, over its base price."""
    if (travel := document.travel) is None:
        return np.zeros(len(years))
    layers = (travel.levers, (travel.scenario_levers or {}).get(scenario))

    def rise(name: str) -> Floats:
        base: float = getattr(travel.base_charges, name)
        return lever_path(name, layers, years, base) - base

    petrol_cars = [row for row in travel.fuel_economy.rows if (row.segment, row.fuel) == ("cars", "petrol")]
    litres_per_km = (
        np.mean([row.litres_per_100_km or LEAST_LITRES_PER_100_KM for row in petrol_cars]) / 100 * travel.on_road.ratio
    )
    excise = rise("petrol_excise_cents_per_litre") / 100 * (1 + travel.prices.gst_pct / 100)
    charge = rise("petrol_ruc_nzd_per_1000_km") / 1000 / litres_per_km
    added: Floats = (excise + charge) / travel.prices.petrol_nzd_per_litre
    return added
