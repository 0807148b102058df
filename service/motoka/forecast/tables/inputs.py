"""The agreed inputs, for the nation and for each model area."""

from pydantic import BaseModel, Field

from motoka.common.schema import measure
from motoka.forecast.basis import Basis
from motoka.forecast.inputs import area_inputs
from motoka.forecast.tables.declaration import ResultTable, Route, Selector
from motoka.forecast.tables.ownership import MODEL


class InputRow(BaseModel):
    area_code: str = Field(description="A model area's short name, or NZ.")
    area_name: str = Field(description="The area's name.")
    year: int = Field(description="Calendar year.")
    basis: Basis = Field(
        description="observed to the base year, projected after it, extrapolated past an official projection."
    )
    population: int | None = measure("The area's resident population at 30 June.", "people")
    adults: int | None = measure("The area's people aged 15+.", "people")
    households: int | None = measure("The area's households.", "households")
    gdp_per_capita: float | None = measure("The nation's real GDP per person.", "real NZD/person")
    gdp_per_capita_index: float | None = measure("The nation's real GDP per person.", "index")
    household_income_index: float | None = measure(
        "Real income per household, taken to follow GDP per person times the area's household size.", "index"
    )
    car_price_index: float | None = measure("Real car prices.", "index")
    fuel_price_index: float | None = measure("The real pump price of fuel.", "index")
    national_cars_per_capita: float | None = measure("The nation's cars per person.", "cars/person")
    national_cars_per_capita_index: float | None = measure("The nation's cars per person.", "index")
    saturation: float | None = measure("The ceiling on the nation's cars per person.", "cars/person")


INDEX_YEAR = Selector("index_year", "Every `_index` column is 100 in this year. Default: the base year.", int)
DESCRIPTION = """The agreed drivers in every year from the first census served. `sources` says where each came from.

Versions published by Motoka 1.0.0 have none."""
NATIONAL = ResultTable(
    "inputs",
    InputRow,
    lambda ownership: area_inputs(ownership, "national"),
    (Route("/v1/inputs", "inputs", DESCRIPTION),),
    (INDEX_YEAR,),
    starts_at_base_year=False,
    since_engine=2,
)
MODEL_AREAS = ResultTable(
    "model_area_inputs",
    InputRow,
    lambda ownership: area_inputs(ownership, "model_areas"),
    (Route("/v1/inputs/{model}", "model_area_inputs", "The same, with a model area's people and households.", MODEL),),
    (INDEX_YEAR,),
    starts_at_base_year=False,
    since_engine=2,
)
TABLES = (NATIONAL, MODEL_AREAS)
