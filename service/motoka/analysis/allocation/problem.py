"""What every method of seeding the zones is given, and what it hands back."""

from dataclasses import dataclass, field

from motoka.analysis.allocation.categories import Categories
from motoka.analysis.allocation.zone_table import ZoneTable
from motoka.assumptions.document import SetDocument
from motoka.models.arrays import Floats
from motoka.models.class_curves import vehicles_by_class
from motoka.models.zones.zone_data import ZoneData


@dataclass(frozen=True)
class SetScenario:
    document: SetDocument
    scenario: str


@dataclass(frozen=True)
class Problem:
    table: ZoneTable
    zones: ZoneData
    classes: Floats
    vehicles_in_3_plus: float
    categories: Categories | None
    source: SetScenario | None
    year: int | None

    @property
    def vehicles(self) -> float:
        return float(self.classes @ vehicles_by_class(self.vehicles_in_3_plus))


@dataclass(frozen=True)
class Seed:
    shares: Floats
    notes: list[str] = field(default_factory=list)
    unshifted_vehicles_per_household: float | None = None
