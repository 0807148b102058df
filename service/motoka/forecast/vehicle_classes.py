"""Cars and motorcycles, from a set's diffusion model."""

import numpy as np

from motoka.common.tabular import Tabular
from motoka.forecast.history import base_year_parameters, history_series
from motoka.forecast.national_rows import VehicleClassRow
from motoka.forecast.ownership import Ownership
from motoka.models.annual import Series
from motoka.models.diffusion.curves import MODELS


def vehicle_class_tables(ownership: Ownership) -> dict[str, Tabular]:
    document, national = ownership.document, ownership.national
    if document.vehicle_classes is None:
        return {}
    fitted = document.vehicle_classes.model
    model = MODELS[fitted.name]
    future = Series.from_frame(
        national.assign(motorcycles_per_capita=history_series(document).motorcycles_per_capita[-1])
    ).as_future()
    model.require_room(future[:1], "vehicle_classes")
    cars, motorcycles = model.project(base_year_parameters(document, fitted, model.rebase), future)
    table = national.assign(
        motorcycles=motorcycles * national.get("population", np.nan),
        motorcycles_per_capita=motorcycles,
        diffusion_cars_per_capita=cars,
    )
    return {"vehicle_classes": Tabular.from_frame(VehicleClassRow, table.reset_index())}
