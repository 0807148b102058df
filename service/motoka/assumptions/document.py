"""The set document: every input that a forecast needs."""

from typing import Any, Literal

import pandas as pd
from pydantic import Field

from motoka.assumptions.fields import Name, Section, Table
from motoka.assumptions.parts.allocation import AllocationPart
from motoka.assumptions.parts.area_ownership import AreaOwnership
from motoka.assumptions.parts.fleet.part import FleetPart
from motoka.assumptions.parts.history import HistoryYear, history_frame
from motoka.assumptions.parts.household_model import HouseholdModelPart
from motoka.assumptions.parts.licences import LicencesPart
from motoka.assumptions.parts.national import National
from motoka.assumptions.parts.population import AdultShare, Population
from motoka.assumptions.parts.regional import Regional
from motoka.assumptions.parts.scenarios import Scenario
from motoka.assumptions.parts.tolerances import Tolerances
from motoka.assumptions.parts.travel.part import TravelPart
from motoka.assumptions.parts.vehicle_classes import VehicleClassesPart
from motoka.assumptions.walk import table_slots
from motoka.common.caching import once_each
from motoka.common.limits import MAX_SCENARIOS
from motoka.common.schema import NAME_PATTERN, calendar_year, quantity, text


class SetDocument(Section):
    """One version of an assumption set."""

    format_version: Literal[1] = Field(1, description="The version of this document's format.")
    title: str = text("A short name for people.")
    description: str = text("What the set is for, and who has endorsed it.")
    edition: int | None = quantity(
        "The edition of the bundled set that this began from. A later one is offered as a draft. Default: the first.",
        "number",
        (1, 1000),
        default=None,
    )
    base_year: int = calendar_year("The first year served. Its ownership is observed, as that of later years may be.")
    horizon_year: int = calendar_year("The last year forecast.")
    base_cars: int | None = quantity(
        "Cars observed in the base year. Default: the history's cars per head.",
        "cars",
        (1, 2e9),
        (1e6, 6e6),
        default=None,
    )
    default_scenario: str = text("The scenario served when a caller names none.", pattern=NAME_PATTERN)
    scenarios: dict[Name, Scenario] = Field(description="Scenarios, by name.", min_length=1, max_length=MAX_SCENARIOS)
    history: Table[HistoryYear] = Field(description="Observed ownership and its drivers.")
    adult_shares: Table[AdultShare] = Field(
        description="Projected share aged 15+, interpolated linearly from the last year in the history."
    )
    national: National = Field(description="The national ownership model.")
    population: Population | None = Field(None, description="Without it, a set gives rates but no counts.")
    regional: Regional | None = Field(None, description="Without it, a set is national only.")
    area_ownership: AreaOwnership | None = Field(
        None, description="The household model that sets each area's vehicles. Without it, all areas grow alike."
    )
    vehicle_classes: VehicleClassesPart | None = Field(None, description="Cars and motorcycles.")
    household_model: HouseholdModelPart | None = Field(None, description="A household ownership model, for zones.")
    licences: LicencesPart | None = Field(None, description="Licence holding by cohort.")
    fleet: FleetPart | None = Field(None, description="Fleet turnover.")
    travel: TravelPart | None = Field(None, description="Travel, fuel, emissions and revenue.")
    allocation: AllocationPart | None = Field(None, description="The default method for zones, and census zones.")
    tolerances: Tolerances | None = Field(None, description="How far a regional model's own figures may stray.")

    @property
    def last_observed_year(self) -> int:
        """The last year in which ownership was observed. The national forecast starts from it."""
        return max([self.base_year, *(row.year for row in self.history.rows if row.cars_per_capita is not None)])

    def linked_history(self) -> pd.DataFrame:
        """The history by year, with its links applied."""
        return _linked_history(self).copy(deep=False)

    def as_data(self) -> dict[str, Any]:
        """Plain JSON data. Unset fields are left out, so a later release's new options leave a hash unchanged."""
        return self.model_dump(mode="json", exclude_none=True)


@once_each
def _linked_history(document: SetDocument) -> pd.DataFrame:
    links = document.national.series_links
    return history_frame(document.history.rows, links.rows if links else ())


TABLES = {slot.name: slot for slot in table_slots(SetDocument)}
