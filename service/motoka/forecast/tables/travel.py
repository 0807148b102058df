"""Travel: a row a year for the nation's cars, and its breakdowns by vehicle and by area."""

from functools import partial

from pydantic import BaseModel, Field

from motoka.common.schema import measure
from motoka.forecast.tables.declaration import ResultTable, Route, Selector, Topic
from motoka.forecast.tables.fleet import SEGMENT, breakdown, breakdowns_by_vehicle, frame_named

TOPIC = Topic("travel", "Travel and emissions", "vkt_million_km")
AREA_LABELS = ("area_code", "area_name")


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


TRAVEL = ResultTable(
    "travel",
    TravelRow,
    partial(frame_named, "travel"),
    (Route("/v1/forecasts/travel", "travel", "Distance, fuel, electricity, emissions, revenue and traffic growth."),),
    (SEGMENT, Selector("area", "With by=region or by=model_area: just this one.")),
    compared=("vkt_million_km", "fuel_million_litres", "electricity_gwh", "co2e_kilotonnes", "revenue_million_nzd"),
    topic=TOPIC,
)
BY_MODEL_AREA = breakdown(
    TRAVEL,
    "model_area",
    AREA_LABELS,
    compared=("vkt_million_km", "co2e_kilotonnes", "vkt_linear_growth_pct"),
    topic=TOPIC,
    level="Transport model areas",
)
BY_REGION = breakdown(TRAVEL, "region", AREA_LABELS, topic=TOPIC, level="Regions")
VANS_BY_AREA = tuple(
    breakdown(TRAVEL, by, (*AREA_LABELS, "segment"), "light_commercial", since_engine=2)
    for by in ("model_area", "region")
)
TABLES = (TRAVEL, *breakdowns_by_vehicle(TRAVEL), BY_MODEL_AREA, BY_REGION, *VANS_BY_AREA)
