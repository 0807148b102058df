"""The 5-95% band on each area's household vehicles, and on its households with none.

Three sources of doubt are taken as independent, and added in squares of their logarithms: the national band, the
area's own population, and the error that the hindcast finds in sharing the nation's vehicles among areas.
"""

import numpy as np
import pandas as pd
from scipy.special import ndtri

from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.common.caching import once_each
from motoka.forecast.hindcast import hindcast_runs
from motoka.forecast.memberships import holdings
from motoka.forecast.national_band import national_band
from motoka.forecast.ownership import Ownership
from motoka.forecast.population_spread import population_spread
from motoka.forecast.zone_areas import shared_memberships
from motoka.models.arrays import Floats
from motoka.models.class_curves import conditional_logits, vehicles_by_class
from motoka.models.households.areas import shares_of

BAND_COLUMNS = ["household_vehicles_p05", "household_vehicles_p95", "households_0_p05", "households_0_p95"]
STANDARD_DEVIATIONS = ndtri(0.95)
LOGIT_STEP = 0.01


def with_band(ownership: Ownership, table: str) -> pd.DataFrame | None:
    """One of the forecast's tables of areas with the band's columns, which are NaN where the set gives no band."""
    if (rows := ownership.areas.get(table)) is None:
        return None
    edges = np.full((len(rows), len(BAND_COLUMNS)), np.nan)
    if ownership.with_bands and ownership.document.area_ownership and ownership.document.national.band:
        forecast = rows["year"].to_numpy() >= ownership.document.base_year
        edges[forecast] = _band(ownership, table, rows[forecast])
    return pd.concat([rows, pd.DataFrame(edges, rows.index, BAND_COLUMNS)], axis=1)


def _band(ownership: Ownership, table: str, rows: pd.DataFrame) -> Floats:
    """Rows x `BAND_COLUMNS`."""
    document, national = ownership.document, ownership.national
    assert document.regional is not None
    areas = len(rows) // len(national)
    own_forecast = national["cars_per_capita"] / national["lever_effect"]
    below, above = (np.tile(np.abs(np.log(edge / own_forecast)), areas) for _, edge in national_band(ownership).items())
    fewer, more = _population_widths(ownership)[table]
    # The errors of successive periods between censuses are uncorrelated, so they grow as the root of the years.
    years = np.sqrt(rows["year"].to_numpy() - document.base_year)
    in_vehicles, in_none = STANDARD_DEVIATIONS * np.outer(_yearly_errors(ownership, table), years)
    classes = rows[list(HOUSEHOLD_CLASSES)].to_numpy(float)
    response = _no_vehicle_response(classes, document.regional.households.vehicles_in_3_plus)

    def edge(column: str, side: int, *widths: Floats) -> Floats:
        figure: Floats = rows[column].to_numpy() * np.exp(side * np.linalg.norm(widths, axis=0))
        return figure

    return np.column_stack(
        [
            edge("household_vehicles", -1, below, fewer, in_vehicles),
            edge("household_vehicles", 1, above, more, in_vehicles),
            edge("households_0", -1, response * above, fewer, in_none),
            edge("households_0", 1, response * below, more, in_none),
        ]
    )


@once_each
def _population_widths(ownership: Ownership) -> dict[str, tuple[Floats, Floats]]:
    """For each table's rows from the base year: how far its low and high populations are from its own, in logs."""
    document, forecast = ownership.document, ownership.parts
    assert document.regional is not None
    assert document.population is not None
    assert forecast is not None
    parts, people = forecast.demography.parts, np.maximum(forecast.demography.people, 1e-9)
    spread = population_spread(document.regional, document.population, parts, forecast.demography.years)
    low, high = (spread.low, spread.high) if spread else (1.0, 1.0)

    def width(holds: Floats, ratio: Floats | float) -> Floats:
        return np.abs(np.log(holds @ (people * ratio).T / (holds @ people.T))).ravel()

    tables = {table: holdings(areas).astype(float) for table, areas in shared_memberships(document, parts).items()}
    return {table: (width(holds, low), width(holds, high)) for table, holds in tables.items()}


def _yearly_errors(ownership: Ownership, table: str) -> Floats:
    """The hindcast's root mean square error over one year, in the logs of vehicles and of households with none."""
    squares = [
        np.log([run.vehicles / run.census_vehicles, (run.classes[:, 0] + 1) / (run.census_classes[:, 0] + 1)]) ** 2
        / (ownership.document.base_year - run.from_year)
        for run in hindcast_runs(ownership.document)
        if (run.given, run.method, run.level) == ("forecast_inputs", "household_model", table)
    ]
    return np.sqrt(np.hstack(squares).mean(axis=1)) if squares else np.zeros(2)


def _no_vehicle_response(classes: Floats, vehicles_in_top_class: float) -> Floats:
    """The % fall in households with no vehicle for each 1% rise in vehicles, as the three logits move together."""
    before, after = (shares_of(conditional_logits(classes) + step) for step in (0.0, LOGIT_STEP))
    counted = vehicles_by_class(vehicles_in_top_class)
    response: Floats = np.log(before[:, 0] / after[:, 0]) / np.log(after @ counted / (before @ counted))
    return response
