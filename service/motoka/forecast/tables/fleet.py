"""The fleet: a row a year for the nation's cars, and its breakdowns."""

from functools import partial
from typing import Any

import pandas as pd
from pydantic import BaseModel, Field, create_model

from motoka.assumptions.parts.fleet.tables import Segment
from motoka.common.schema import measure
from motoka.forecast.fleet.run import fleet_and_travel_frames
from motoka.forecast.ownership import Ownership
from motoka.forecast.tables.declaration import ResultTable, Route, Selector, Topic

LABELS = {
    "segment": "cars, or light_commercial for vans and utes.",
    "fuel": "petrol, diesel, hybrid (plug-in or not) or electric.",
    "origin": "new if first registered in New Zealand, or used_import.",
    "age": "Band of the calendar year less the year of manufacture.",
    "use": "private or business.",
    "area_code": "Stats NZ code, or a model area's short name.",
    "area_name": "The area's name.",
}
SEGMENT = Selector("segment", "Default: cars; with by=segment, every segment.", Segment)
COMPARED = ("stock", "entries", "scrapped", "mean_age_years", "electric_share_pct")


class FleetRow(BaseModel):
    year: int = Field(description="Calendar year.")
    stock: int = measure("Vehicles at the end of the year.", "vehicles")
    entries: int | None = measure("Vehicles first registered in the year, new or used.", "vehicles")
    scrapped: int | None = measure("Vehicles that left the fleet in the year.", "vehicles")
    mean_age_years: float | None = measure("Mean age at the end of the year.", "years")
    electric_share_pct: float | None = measure("Battery electric vehicles in the stock.", "%")
    used_import_share_pct: float | None = measure("Used imports in the stock.", "%")


def frame_named(name: str, ownership: Ownership) -> pd.DataFrame | None:
    """The builder of every fleet and travel table, since one run of the fleet model gives them all."""
    return fleet_and_travel_frames(ownership).get(name)


def breakdown(
    whole: ResultTable, by: str, labels: tuple[str, ...], segment: str | None = None, **declared: Any
) -> ResultTable:
    """`whole`'s rows, led by the columns that say which part of the fleet each describes."""
    name = f"{whole.name}_by_{by}" + (f"_{segment}" if segment else "")
    fields: dict[str, Any] = {label: (str | None, Field(description=LABELS[label])) for label in labels}
    fields |= {name: (field.annotation, field) for name, field in whole.row.model_fields.items()}
    row = create_model(f"{name.title().replace('_', '')}Row", **fields)
    return ResultTable(name, row, partial(frame_named, name), breakdown_of=whole, by=by, segment=segment, **declared)


def breakdowns_by_vehicle(whole: ResultTable) -> tuple[ResultTable, ...]:
    """By segment, and within each segment by fuel, origin, age and use."""
    within = (breakdown(whole, by, ("segment", by)) for by in ("fuel", "origin", "age", "use"))
    return breakdown(whole, "segment", ("segment",), compared=whole.compared), *within


DESCRIPTION = """Stock, entries, scrappage and age. The stock of cars is the ownership forecast.

`by=use` gives private and business, where the set has that split."""
FLEET = ResultTable(
    "fleet",
    FleetRow,
    partial(frame_named, "fleet"),
    (Route("/v1/forecasts/fleet", "fleet", DESCRIPTION),),
    (SEGMENT,),
    compared=COMPARED,
    topic=Topic("fleet", "Fleet", "electric_share_pct"),
)
TABLES = (FLEET, *breakdowns_by_vehicle(FLEET))
