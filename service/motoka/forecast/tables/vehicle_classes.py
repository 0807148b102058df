"""Cars and motorcycles, from a set's diffusion model."""

import numpy as np
import pandas as pd
from pydantic import BaseModel, Field

from motoka.common.schema import measure
from motoka.forecast.history import restated_parameters
from motoka.forecast.national import after_observed
from motoka.forecast.ownership import Ownership
from motoka.forecast.tables.declaration import ResultTable, Route, Topic
from motoka.models.annual import Series
from motoka.models.diffusion.curves import MODELS


class VehicleClassRow(BaseModel):
    year: int = Field(description="Calendar year.")
    population: int | None = measure("Resident population at 30 June.", "people")
    cars: int | None = measure("Cars in the agreed national forecast.", "cars")
    cars_per_capita: float = measure("Cars per person in the agreed national forecast.", "cars/person")
    motorcycles: int | None = measure("Motorcycles in the diffusion model.", "motorcycles")
    motorcycles_per_capita: float = measure("Motorcycles per person in the diffusion model.", "motorcycles/person")
    diffusion_cars_per_capita: float = measure("The diffusion model's own cars, as a cross-check.", "cars/person")


def _build(ownership: Ownership) -> pd.DataFrame | None:
    document, national = ownership.document, ownership.national
    if document.vehicle_classes is None:
        return None
    fitted = document.vehicle_classes.model
    model = MODELS[fitted.name]
    observed = document.linked_history()["motorcycles_per_capita"].reindex(national.index)
    start = min(int(observed.index[observed.notna().cummin()][-1]), document.last_observed_year)
    known = national.assign(motorcycles_per_capita=observed)
    future = Series.from_frame(known).between(start, None).as_future()
    model.require_room(future[:1], "vehicle_classes")
    cars, motorcycles = model.project(restated_parameters(document, fitted, model.rebase, start), future)
    cars, motorcycles = after_observed(known, cars), after_observed(known, motorcycles, "motorcycles_per_capita")
    return national.assign(
        population=national.get("population", np.nan),
        cars=national.get("cars", np.nan),
        motorcycles=motorcycles * national.get("population", np.nan),
        motorcycles_per_capita=motorcycles,
        diffusion_cars_per_capita=cars,
    ).reset_index()


DESCRIPTION = "The agreed forecast's cars, and motorcycles from the set's diffusion model."
ROUTE = Route("/v1/forecasts/vehicle-classes", "vehicle_classes", DESCRIPTION)
TOPIC = Topic("motorcycles", "Motorcycles", "motorcycles_per_capita")
TABLES = (ResultTable("vehicle_classes", VehicleClassRow, _build, (ROUTE,), topic=TOPIC),)
