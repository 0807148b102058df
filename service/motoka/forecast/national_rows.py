"""The rows of what is served beside the national forecast."""

from pydantic import BaseModel, Field

from motoka.common.schema import measure


class ComparisonRow(BaseModel):
    model: str = Field(description="A national model, or the name of an outside forecast.")
    role: str = Field(description="agreed, cross_check (refitted to the set's history) or outside.")
    year: int = Field(description="Calendar year.")
    cars_per_capita: float = measure("Cars per person.", "cars/person")
    difference_pct: float = measure("Above the agreed forecast.", "%")


class FitRow(BaseModel):
    model: str = Field(description="The agreed model.")
    year: int = Field(description="Calendar year.")
    observed: float = measure("Cars per person in the linked history.", "cars/person")
    fitted: float | None = measure("The model's value, with the set's parameters.", "cars/person")
    residual: float | None = measure("Observed less fitted.", "cars/person")


class ScoreRow(BaseModel):
    model: str = Field(description="The model, refitted at each origin.")
    drivers: str = Field(description="true: as they turned out. extrapolated: as they could be guessed at the origin.")
    horizon_years: int | None = Field(description="Years ahead. Null in the row for all horizons together.")
    first_origin: int = Field(description="The earliest year that a forecast was made from.")
    last_origin: int = Field(description="The latest.")
    forecasts: int = measure("Forecasts compared with what happened.", "forecasts")
    mean_abs_error_pct: float = measure("Mean absolute error.", "%")
    bias_pct: float = measure("Mean error; positive if the forecasts were too high.", "%")
    worst_error_pct: float = measure("Largest absolute error.", "%")
    coverage_pct: float | None = measure("Outcomes inside the 5-95% band, where one was simulated.", "%")


class ParameterRow(BaseModel):
    part: str = Field(description="national or vehicle_classes.")
    model: str = Field(description="The model's name.")
    parameter: str = Field(description="The parameter's name.")
    description: str = Field(description="What it means.")
    origin: str = Field(description="source: as its source gave it. edited: changed since. entered: it has no source.")
    provenance: str = Field(description="Where the value used came from.")
    estimate: float = measure("The value used.", "as the model defines it")
    std_error: float | None = measure("Its standard error; null once edited.", "as the model defines it")


class VehicleClassRow(BaseModel):
    year: int = Field(description="Calendar year.")
    population: int | None = measure("Resident population at 30 June.", "people")
    cars: int | None = measure("Cars in the agreed national forecast.", "cars")
    cars_per_capita: float = measure("Cars per person in the agreed national forecast.", "cars/person")
    motorcycles: int | None = measure("Motorcycles in the diffusion model.", "motorcycles")
    motorcycles_per_capita: float = measure("Motorcycles per person in the diffusion model.", "motorcycles/person")
    diffusion_cars_per_capita: float = measure("The diffusion model's own cars, as a cross-check.", "cars/person")
