"""Scenarios: the futures that a set forecasts."""

from pydantic import Field

from motoka.assumptions.fields import Driver, Section, driver
from motoka.assumptions.parts.area_ownership import AreaLevers, LeverArea
from motoka.common.limits import MAX_AREAS
from motoka.common.schema import NAME_PATTERN, text

# Each level in the history, and the scenario field that grows it once observations end.
GROWTH_OF = {
    "gdp_per_capita": "gdp_per_capita_growth_pct",
    "car_price_index": "car_price_growth_pct",
    "fuel_price_index": "fuel_price_growth_pct",
}


class Scenario(Section):
    """Growth rates apply from the year after a driver's last observation in `history`."""

    gdp_per_capita_growth_pct: Driver = driver("Growth in real GDP per person.", "% a year", (-20, 20), (-3, 4))
    car_price_growth_pct: Driver = driver("Growth in real car prices.", "% a year", (-50, 100), (-5, 5), default=0.0)
    fuel_price_growth_pct: Driver = driver(
        "Growth in the real pump price of fuel.", "% a year", (-75, 300), (-15, 25), default=0.0
    )
    saturation_cars_per_adult: Driver | None = driver(
        "The scenario's own saturation, which moves in straight lines from the set's level to that of each year named. "
        "A single level is reached at the horizon.",
        "cars/adult",
        (0.05, 5),
        (0.7, 1),
        default=None,
    )
    population_variant: str | None = text(
        "The population projection to use. Default: the central one.", pattern=NAME_PATTERN, default=None
    )
    area_levers: dict[LeverArea, AreaLevers] | None = Field(
        None,
        description="Changes in single areas, under a model area's short name, a region's or district's code, or NZ.",
        max_length=MAX_AREAS,
    )
    reason: str | None = text("Where these paths come from, and why they were chosen.", default=None)
