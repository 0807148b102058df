"""The ownership forecast of the nation, model areas, regions and districts. What a set cannot give is null."""

import pandas as pd
from pydantic import BaseModel, Field

from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES, NATION_CODE, NATION_NAME
from motoka.common.schema import label, measure
from motoka.common.tabular import Column
from motoka.forecast.area_bands import with_band
from motoka.forecast.basis import Basis, year_basis
from motoka.forecast.national_band import national_band
from motoka.forecast.ownership import Ownership
from motoka.forecast.tables.declaration import ResultTable, Route, Selector, Topic

TOPIC = Topic("ownership", "Car ownership", "cars_per_capita")
COMPARED = ("population", "cars", "cars_per_capita", "households", *HOUSEHOLD_CLASSES, "household_vehicles")
GROWN = (*COMPARED, "vehicles_per_household")
EXAMPLE_ROW = {
    "area_code": "ART",
    "area_name": "Auckland Regional Transport model area",
    "year": 2041,
    "population": 2187519,
    "cars": 1540813,
    "cars_per_capita": 0.704366,
    "households": 761151,
    "households_0": 50789,
    "households_1": 217375,
    "households_2": 296701,
    "households_3_plus": 196286,
    "household_vehicles": 1497778,
    "vehicles_per_household": 1.96778,
    "basis": "projected",
    "household_vehicles_p05": 1297132,
    "household_vehicles_p95": 1702493,
    "households_0_p05": 35685,
    "households_0_p95": 73277,
}


class OwnershipRow(BaseModel):
    area_code: str = Field(description="Stats NZ code, a model area's short name, or NZ.")
    area_name: str = Field(description="The area's name.")
    year: int = Field(description="Calendar year.")
    population: int | None = measure("Resident population at 30 June.", "people")
    cars: int | None = measure("Registered cars, shared among areas by household vehicles, up to saturation.", "cars")
    cars_per_capita: float | None = measure("Cars per person.", "cars/person")
    households: int | None = measure("Households.", "households")
    households_0: int | None = measure("Households with no motor vehicle.", "households")
    households_1: int | None = measure("Households with one motor vehicle.", "households")
    households_2: int | None = measure("Households with two motor vehicles.", "households")
    households_3_plus: int | None = measure("Households with three or more motor vehicles.", "households")
    household_vehicles: int | None = measure("Vehicles as the census counts them, vans and utes too.", "vehicles")
    vehicles_per_household: float | None = measure("Household vehicles per household.", "vehicles/household")
    basis: Basis = label(
        "observed up to the base year, then projected, and extrapolated past the areas' official projections.",
        since="1.1",
    )
    household_vehicles_p05: int | None = measure("5th percentile of household vehicles.", "vehicles", since="1.1")
    household_vehicles_p95: int | None = measure("95th percentile of household vehicles.", "vehicles", since="1.1")
    households_0_p05: int | None = measure("5th percentile of households with none.", "households", since="1.1")
    households_0_p95: int | None = measure("95th percentile of households with none.", "households", since="1.1")


class NationalRow(OwnershipRow):
    saturation: float | None = measure("The ceiling on cars per person.", "cars/person")
    saturation_lower: float | None = measure("The lowest plausible ceiling.", "cars/person")
    saturation_upper: float | None = measure("The highest plausible ceiling.", "cars/person")
    cars_per_capita_p05: float | None = measure("5th percentile of cars per person.", "cars/person")
    cars_per_capita_p95: float | None = measure("95th percentile of cars per person.", "cars/person")


def growth_columns(row: type[BaseModel]) -> dict[str, Column]:
    """What `growth_from` adds to such rows, under the name of the measure that each follows."""
    return {
        name: Column(f"{name}_growth", "ratio", f"{name} over its value in the year of growth_from.", "1.1")
        for name in GROWN
        if name in row.model_fields
    }


def _national(ownership: Ownership) -> pd.DataFrame:
    band = national_band(ownership).mul(ownership.national["lever_effect"], axis=0)
    national = ownership.national.assign(area_code=NATION_CODE, area_name=NATION_NAME).join(band)
    if (summed := with_band(ownership, "national")) is not None:
        return summed.join(national[national.columns.difference(summed.columns)], on="year")
    national["basis"] = year_basis(ownership.document, national.index)
    return national.reset_index().reindex(columns=list(NationalRow.model_fields))


GROWTH_FROM = Selector(
    "growth_from", "Adds `cars_growth`, `households_growth` and so on, which are 1.0 in this year.", int
)
MODEL = Selector("model", "The model area, in any letter case.", example="ART")
NATIONAL = ResultTable(
    "national",
    NationalRow,
    _national,
    (Route("/v1/forecasts/national", "national", "The nation, with saturation and the 5-95% band."),),
    (GROWTH_FROM,),
    compared=COMPARED,
    topic=TOPIC,
)
MODEL_AREAS = ResultTable(
    "model_areas",
    OwnershipRow,
    lambda ownership: with_band(ownership, "model_areas"),
    (
        Route(
            "/v1/control-totals/{model}",
            "control_totals",
            "Cars, and households by number of vehicles, for one transport model's area.",
            MODEL,
        ),
        Route(
            "/v1/control-totals",
            "all_control_totals",
            "Every model area. They need not cover the nation, and may overlap.",
        ),
    ),
    (GROWTH_FROM,),
    compared=COMPARED,
    topic=TOPIC,
    level="Transport model areas",
    example=EXAMPLE_ROW,
)
REGIONS = ResultTable(
    "regions",
    OwnershipRow,
    lambda ownership: with_band(ownership, "regions"),
    (
        Route("/v1/forecasts/regions", "regions", "Every region. Counts sum exactly to the nation's."),
        Route(
            "/v1/forecasts/regions/{code}",
            "region",
            "One region.",
            Selector("code", "Stats NZ's two-digit code.", example="02"),
            "region",
        ),
    ),
    (GROWTH_FROM,),
    compared=COMPARED,
    topic=TOPIC,
    level="Regions",
)
DISTRICTS = ResultTable(
    "districts",
    OwnershipRow,
    lambda ownership: with_band(ownership, "districts"),
    (
        Route(
            "/v1/forecasts/districts", "districts", "Every territorial authority. Counts sum exactly to the nation's."
        ),
        Route(
            "/v1/forecasts/districts/{code}",
            "district",
            "One territorial authority.",
            Selector("code", "Stats NZ's three-digit code.", example="060"),
            "district",
        ),
    ),
    (GROWTH_FROM,),
    compared=COMPARED,
    topic=TOPIC,
    level="Districts",
)
TABLES = (NATIONAL, MODEL_AREAS, REGIONS, DISTRICTS)
