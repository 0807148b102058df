"""What an allocation returns."""

from dataclasses import dataclass, field

from pydantic import BaseModel, Field

from motoka.common.schema import measure
from motoka.common.tabular import Tabular
from motoka.errors import Finding


class _ZoneKey(BaseModel):
    zone: str = Field(description="The zone's code, as sent.")


class _CategoryKey(_ZoneKey):
    category: str = Field(description="The household category, as sent.")


class _Classes(BaseModel):
    households_0: int = measure("Households with no motor vehicle.", "households")
    households_1: int = measure("Households with one motor vehicle.", "households")
    households_2: int = measure("Households with two motor vehicles.", "households")
    households_3_plus: int = measure("Households with three or more motor vehicles.", "households")
    household_vehicles: int = measure("Vehicles as the census counts them.", "vehicles")


class AllocatedZone(_Classes, _ZoneKey):
    pass


class AllocatedCategory(_Classes, _CategoryKey):
    pass


class Diagnostics(BaseModel):
    method: str = Field(description="How the zones were seeded.")
    converged: bool = Field(description="Whether the fit met every zone's and every class's total before rounding.")
    iterations: int = Field(description="Passes of the furness.")
    max_zone_gap: float = measure("The largest miss of a zone's total, before rounding.", "households")
    max_class_gap: float = measure("The largest miss of a class's total, before rounding.", "households")
    zones: int = Field(description="Zones allocated.")
    zones_without_base: int = Field(description="Zones with households but no base year, seeded from the area's mix.")
    totals: dict[str, int] = Field(description="What the rows add up to.")
    scaled: str | None = Field(description="The side that was scaled, if either was.")
    scale_factor: float | None = Field(description="What it was multiplied by.")
    vehicles_in_3_plus: float = measure("Mean vehicles in a household with three or more.", "vehicles/household")
    unshifted_vehicles_per_household: float | None = measure(
        "The household model's own forecast for the area, before it was shifted to the totals.", "vehicles/household"
    )
    notes: list[str] = Field(description="What a modeller should know about this run.")


@dataclass(frozen=True)
class Allocation:
    """One year of one scenario, spread over the zones."""

    zones: Tabular
    categories: Tabular | None
    diagnostics: Diagnostics
    warnings: list[Finding] = field(default_factory=list)
    """Inputs that were estimated or look like slips."""
