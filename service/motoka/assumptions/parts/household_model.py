"""A household ownership model: an optional part of a set, which an allocation can use."""

from typing import Any

from pydantic import Field

from motoka.assumptions.fields import Row, Section, Table
from motoka.common.schema import Strict, quantity, text
from motoka.models.households.logit import LEVELS, IncomeForm, Level, Segment, Term, Variable

MAX_TERMS = 500


def label(description: str) -> Any:
    """The name of a type of household or area. Surveys often number them."""
    pattern = r"^[^\x00-\x1f\ufffe\uffff]{1,40}$"
    return Field(None, description=description, pattern=pattern, coerce_numbers_to_str=True)


def _people(description: str) -> Any:
    return quantity(description, "people", (0, 100), (0, 12), default=None)


def _index(description: str) -> Any:
    return quantity(description, "index", (0, 1e9), (0, 1e7), default=None)


class HouseholdTraits(Strict):
    """What a survey can say of a household. A model needs only the columns behind its terms."""

    weight: float = quantity("Households represented.", "households", (1e-9, 1e12), (1e-3, 1e9), default=1.0)
    household_type: str | None = label("The household's type, such as its life cycle stage.")
    income: float | None = quantity("Household income.", "currency a year", (0, 1e9), (0, 2e6), default=None)
    persons: float | None = _people("Members.")
    adults: float | None = _people("Adults.")
    workers: float | None = _people("Adults employed.")
    part_time_workers: float | None = _people("Those of the workers who work part time.")
    company_cars: int | None = quantity("Company cars.", "cars", (0, 20), (0, 3), default=None)
    licences_per_adult: float | None = quantity("Licences per adult.", "licences/adult", (0, 10), (0, 2), default=None)
    purchase_cost: float | None = _index("An index of the cost of buying a car.")
    use_cost: float | None = _index("An index of the cost of running one.")
    pt_access: float | None = _index("Access by public transport, on any one scale.")
    car_access: float | None = _index("Access by car, on any one scale.")
    density: float | None = quantity("People per km² where it lives.", "people/km2", (0, 1e6), (0, 1e5), default=None)


class SampleHousehold(Row, HouseholdTraits):
    key = ("household",)
    household: int = quantity("The row's number.", "number", (1, 1e9))


class _SegmentRow(Row):
    level: int = quantity("The choice: 1 for 1+, 2 for 2+ given 1+, 3 for 3+ given 2+.", "number", (1, 3))
    household_type: str | None = label("Only for this type of household. Default: all.")
    area_type: str | None = label("Only in this type of area. Default: all.")

    @property
    def segment(self) -> Segment:
        return Segment(self.household_type, self.area_type)


class Coefficient(_SegmentRow):
    """Every row that fits a household adds to its utility. A positive coefficient means more vehicles."""

    key = ("level", "term", "household_type", "area_type")
    term: Variable = Field(description="What the coefficient multiplies.")
    estimate: float = quantity("The coefficient.", "utility per unit", (-1e6, 1e6), (-50, 50))


class SaturationLevel(_SegmentRow):
    """The narrowest row that fits a household applies; a household type is narrower than an area type."""

    key = ("level", "household_type", "area_type")
    saturation: float = quantity("The highest chance that the choice can reach.", "fraction", (0.05, 1), (0.2, 1))


class HouseholdModelPart(Section):
    """RR394's three saturating logits (eqs 7.1 and 7.2). It shapes allocations and never moves a control total."""

    estimated_on: str = text("The survey, country and year behind the coefficients. Every allocation repeats it.")
    income_form: IncomeForm = Field("log", description="Income enters in units of 10,000, or as the log of that.")
    default_area_type: str | None = label("The area type of a zone that names none.")
    household_coefficients: Table[Coefficient] = Field(description="The terms of the three utilities.")
    household_saturations: Table[SaturationLevel] | None = Field(None, description="Without it, saturation is 1.")
    household_sample: Table[SampleHousehold] = Field(description="Typical households, to be reweighted to each zone.")

    @property
    def segment_rows(self) -> list[_SegmentRow]:
        return [*self.household_coefficients.rows, *self._saturations]

    @property
    def area_types(self) -> list[str]:
        return sorted(filter(None, {self.default_area_type, *(row.area_type for row in self.segment_rows)}))

    @property
    def variables(self) -> set[str]:
        return {row.term for row in self.household_coefficients.rows}

    @property
    def _saturations(self) -> list[SaturationLevel]:
        return self.household_saturations.rows if self.household_saturations else []

    def levels(self) -> list[Level]:
        """A level with no terms, like WTSM's third, is left to the constants fitted to the census."""
        terms = self.household_coefficients.rows
        return [
            Level(
                {Term(row.term, row.segment): row.estimate for row in terms if row.level == level},
                {row.segment: row.saturation for row in self._saturations if row.level == level},
            )
            for level in LEVELS
        ]
