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
    """What an allocation takes from a published version."""

    document: SetDocument
    scenario: str
    by_size: Floats | None = None
    """The area's modelled households, 5 sizes x 4 classes, where the version has them."""
    by_income: Floats | None = None


@dataclass(frozen=True)
class Problem:
    """The zones, and the totals that they must meet."""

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
    """Each zone's shares by class before the furness, and what a modeller should know of them."""

    shares: Floats
    notes: list[str] = field(default_factory=list)
    unshifted_vehicles_per_household: float | None = None
