"""The household model as fitted to a census, which sets each area's vehicles; and a scenario's levers on it."""

from typing import Annotated, Any, Literal

import numpy as np
from pydantic import Field, StringConstraints

from motoka.assumptions.fields import Driver, Row, Section, Table, driver
from motoka.assumptions.parts.household_model import HouseholdModelPart
from motoka.assumptions.parts.regional import census_households, district_code
from motoka.common.schema import calendar_year, quantity, text
from motoka.models.arrays import Floats
from motoka.models.households.logit import LEVELS, Level, Segment, Term
from motoka.models.households.margins import INCOME_GROUPS, SIZES, as_shares, cell_households, cross_table

SIZE_COLUMNS = ("size_1", "size_2", "size_3", "size_4", "size_5_plus")
INCOME_COLUMNS = tuple(f"income_{group}" for group in INCOME_GROUPS)

LeverArea = Annotated[str, StringConstraints(min_length=1, max_length=20)]


class OwnershipCoefficient(Row):
    key = ("level", "term")
    level: int = quantity("The choice: 1 for 1+, 2 for 2+ given 1+, 3 for 3+ given 2+.", "number", (1, 3))
    term: Literal["constant", "size", "income", "density", "saturation"] = Field(
        description="size is 1 - 1 / people, income is its log, and density is the root of 1,000 people per km²."
    )
    estimate: float = quantity("The coefficient, or the saturation level.", "utility per unit", (-100, 100), (-15, 15))
    std_error: float | None = quantity("For reference; blank at a bound.", "utility per unit", (0, 1e6), default=None)


class IncomeGroup(Row):
    key = ("income_group",)
    income_group: int = quantity("1 is the poorest fifth of the country's households.", "number", (1, 5))
    income: float = quantity("The group's median household income.", "NZD a year", (1e3, 1e8), (5e3, 1e6))


class DistrictHouseholds(Row):
    """Only the shares within the sizes, and within the incomes, are used."""

    key = ("district_code", "year")
    district_code: str = district_code()
    year: int = calendar_year("The census year.")
    size_1: int = census_households("Households of one person.")
    size_2: int = census_households("Of two.")
    size_3: int = census_households("Of three.")
    size_4: int = census_households("Of four.")
    size_5_plus: int = census_households("Of five or more.")
    income_1: int = census_households("Households in the country's poorest fifth.")
    income_2: int = census_households("In the second fifth.")
    income_3: int = census_households("In the third.")
    income_4: int = census_households("In the fourth.")
    income_5: int = census_households("In the richest.")
    density: float = quantity("The density of its typical household's zone.", "people/km2", (0, 1e6), (0, 2e4))


class _Sourced(Section):
    source: str = text("The evidence for this figure; for an assumption, the reason.")


class SizeIncomeTie(_Sourced):
    strength: float = quantity("Log odds for each unit of log size x income rank.", "log odds", (0, 4), (0.5, 3))


class DensityResponse(_Sourced):
    share: float = quantity(
        "How much of the difference between denser and thinner zones appears when an area itself grows denser.",
        "fraction",
        (0, 2),
        (0, 1),
    )


class GrowthResponse(_Sourced):
    coefficient: float = quantity(
        "Added to each logit, times the log of the growth in an area's adults.",
        "logit per log unit",
        (-2, 2),
        (-0.5, 0),
    )


class UrbanDrift(_Sourced):
    coefficient: float = quantity(
        "Added each year to the logit of having a vehicle, times the area's density term less the nation's.",
        "logit a year",
        (-0.2, 0.2),
        (-0.02, 0),
    )


class VehicleResponse(_Sourced):
    elasticity: float = quantity("The % change in vehicles for a 1% rise.", "elasticity", (-1, 0), (-0.2, 0))


class AreaOwnership(Section):
    """RR394's three logits by household size, income and density. Adopt a `household_margins` calibration to fit it."""

    estimated_on: str = text("The census behind the coefficients.")
    ownership_coefficients: Table[OwnershipCoefficient] = Field(description="The terms of the three utilities.")
    size_income_tie: SizeIncomeTie = Field(description="How strongly bigger households are also richer ones.")
    income_groups: Table[IncomeGroup] = Field(description="The five income groups.")
    district_households: Table[DistrictHouseholds] = Field(
        description="Each district's households by size and by income. The census nearest to the year wanted is used."
    )
    density_response: DensityResponse = Field(description="Ownership as an area's density changes.")
    growth_response: GrowthResponse = Field(description="Ownership in areas that grow faster than others.")
    urban_drift: UrbanDrift = Field(description="The trend for households with no vehicle to gather in dense areas.")
    public_transport_response: VehicleResponse = Field(
        description="Vehicles, with public transport service per person."
    )
    running_cost_response: VehicleResponse = Field(description="Vehicles, with a petrol car's fuel, tax and charges.")

    @property
    def group_incomes(self) -> Floats:
        """The median income of each group, poorest first."""
        return np.array([row.income for row in sorted(self.income_groups.rows, key=lambda row: row.income_group)])

    def levels(self) -> list[Level]:
        """The three choices. A term that is not listed is zero, and a saturation that is not listed is 1."""
        by_level = [[row for row in self.ownership_coefficients.rows if row.level == level] for level in LEVELS]
        return [
            Level(
                {Term(row.term): row.estimate for row in rows if row.term != "saturation"},
                {Segment(): row.estimate for row in rows if row.term == "saturation"},
            )
            for rows in by_level
        ]

    def household_model(self) -> HouseholdModelPart:
        """The same model in the form that an allocation applies to zones, with the country's cells as its sample."""
        districts = self.district_households.frame()
        latest = districts[districts["year"] == districts["year"].max()]
        sizes, incomes = (latest[list(columns)].to_numpy(float) for columns in (SIZE_COLUMNS, INCOME_COLUMNS))
        table = cross_table(as_shares(sizes.sum(axis=0)), as_shares(incomes.sum(axis=0)), self.size_income_tie.strength)
        density = np.average(np.sqrt(latest["density"]), weights=sizes.sum(axis=1)) ** 2
        cells = cell_households(table, self.group_incomes, np.asarray(density))
        sample = [
            {"household": number + 1, "household_type": SIZES[number // len(INCOME_GROUPS)], "density": float(density)}
            | {name: max(float(cells[name][number]), 1e-9) for name in ("weight", "persons", "income")}
            for number in range(table.size)
        ]
        given = self.ownership_coefficients
        terms = [row.model_dump(exclude={"std_error"}) for row in given.rows if row.term != "saturation"]
        saturations = [{"level": r.level, "saturation": r.estimate} for r in given.rows if r.term == "saturation"]
        tables = {"household_coefficients": terms, "household_saturations": saturations, "household_sample": sample}
        return HouseholdModelPart.model_validate(
            {"estimated_on": self.estimated_on}
            | {
                name: {"source": given.source, "basis": "derived", "rows": rows}
                for name, rows in tables.items()
                if rows
            }
        )


def _lever(what: str, likely: tuple[float, float]) -> Any:
    return driver(f"Growth in {what}, beyond the trend.", "% a year", (-50, 100), likely, default=None)


class AreaLevers(Section):
    """Each acts from the year after cars were last observed. The levers of areas that overlap compound."""

    density_growth_pct: Driver | None = _lever("the density at which the area's people live", (-3, 5))
    income_growth_pct: Driver | None = _lever("the area's real household incomes", (-3, 3))
    public_transport_growth_pct: Driver | None = _lever("the area's public transport service per person", (-5, 15))
