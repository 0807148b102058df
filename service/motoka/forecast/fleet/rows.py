"""The rows of the fleet and travel forecasts, and the breakdowns that they come in."""

from functools import cache
from typing import Any

from pydantic import BaseModel, Field, create_model

from motoka.common.schema import measure

LABELS = {
    "segment": "cars, or light_commercial for vans and utes.",
    "fuel": "petrol, diesel, hybrid (plug-in or not) or electric.",
    "origin": "new if first registered in New Zealand, or used_import.",
    "age": "Band of the calendar year less the year of manufacture.",
    "use": "private or business.",
    "area_code": "Stats NZ code, or a model area's short name.",
    "area_name": "The area's name.",
}


class FleetRow(BaseModel):
    year: int = Field(description="Calendar year.")
    stock: int = measure("Vehicles at the end of the year.", "vehicles")
    entries: int | None = measure("Vehicles first registered in the year, new or used.", "vehicles")
    scrapped: int | None = measure("Vehicles that left the fleet in the year.", "vehicles")
    mean_age_years: float | None = measure("Mean age at the end of the year.", "years")
    electric_share_pct: float | None = measure("Battery electric vehicles in the stock.", "%")
    used_import_share_pct: float | None = measure("Used imports in the stock.", "%")


class TravelRow(BaseModel):
    year: int = Field(description="Calendar year.")
    vkt_million_km: float = measure("Vehicle kilometres travelled.", "million km")
    fuel_million_litres: float = measure("Petrol and diesel.", "million litres")
    electricity_gwh: float = measure("Electricity for charging.", "GWh")
    co2e_kilotonnes: float = measure("Greenhouse gas emissions.", "kt CO2e")
    revenue_million_nzd: float = measure("Excise and road user charges, in base-year dollars, no GST.", "million NZD")
    petrol_million_litres: float = measure("Petrol.", "million litres")
    diesel_million_litres: float = measure("Diesel.", "million litres")
    excise_million_nzd: float = measure("Excise duty.", "million NZD")
    ruc_million_nzd: float = measure("Road user charges.", "million NZD")
    km_per_vehicle: float | None = measure("Travel over the stock at the end of the year.", "km/vehicle")
    running_cost_cents_per_km: float | None = measure("Energy and road user charges, with GST.", "cents/km")
    vkt_growth_pct: float | None = measure("Growth in travel since the year before.", "%")
    vkt_linear_growth_pct: float | None = measure(
        "Mean yearly rise in travel since the base year, over the base year's travel.", "% a year"
    )


@cache
def labelled(row: type[BaseModel], labels: tuple[str, ...]) -> type[BaseModel]:
    """`row`, led by the columns that say which part of the fleet it describes."""
    fields: dict[str, Any] = {label: (str, Field(description=LABELS[label])) for label in labels}
    fields |= {name: (field.annotation, field) for name, field in row.model_fields.items()}
    model: type[BaseModel] = create_model(row.__name__, **fields)
    return model


def with_optional_labels(row: type[BaseModel], *, areas: bool) -> type[BaseModel]:
    """Describes the rows of every breakdown at once, each of which has only its own labels."""
    labels = {name: description for name, description in LABELS.items() if areas or not name.startswith("area_")}
    fields: dict[str, Any] = {name: (str | None, Field(None, description=text)) for name, text in labels.items()}
    model: type[BaseModel] = create_model(row.__name__, __base__=row, **fields)
    return model


def table_name(part: str, by: str | None) -> str:
    """The name under which a breakdown of `fleet` or `travel` is frozen."""
    return f"{part}_by_{by}" if by else part
