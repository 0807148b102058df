"""The agreed national forecast beside other models' and other people's."""

import pandas as pd
from pydantic import BaseModel, Field

from motoka.common.schema import measure
from motoka.forecast.evidence import cross_check_fits
from motoka.forecast.national import after_observed, future_of
from motoka.forecast.ownership import Ownership
from motoka.forecast.tables.declaration import ResultTable, Route


class ComparisonRow(BaseModel):
    model: str = Field(description="A national model, or the name of an outside forecast.")
    role: str = Field(description="agreed, cross_check (refitted to the set's history) or outside.")
    year: int = Field(description="Calendar year.")
    cars_per_capita: float = measure("Cars per person.", "cars/person")
    difference_pct: float = measure("Above the agreed forecast.", "%")


def _comparison(ownership: Ownership) -> pd.DataFrame:
    national, agreed = ownership.document.national, ownership.national["cars_per_capita"]
    future = future_of(ownership.document, ownership.national)
    paths = {(national.model.name, "agreed"): agreed.to_numpy()} | {
        (name, "cross_check"): after_observed(ownership.national, fit.model.forecast(fit.estimates, future))
        for name, fit in cross_check_fits(ownership.document).items()
    }
    rows = [(*label, *point) for label, path in paths.items() for point in zip(agreed.index, path, strict=True)]
    outside = national.outside_forecasts.rows if national.outside_forecasts else []
    rows += [(row.name, "outside", row.year, row.cars_per_capita) for row in outside]
    table = pd.DataFrame(rows, columns=["model", "role", "year", "cars_per_capita"])
    return table.assign(difference_pct=100 * (table["cars_per_capita"] / table["year"].map(agreed) - 1)).dropna()


DESCRIPTION = "Cars per head from the agreed model, beside the set's cross-check models and others' forecasts."
ROUTE = Route("/v1/forecasts/national-models", "national_models", DESCRIPTION)
TABLES = (ResultTable("national_models", ComparisonRow, _comparison, (ROUTE,)),)
