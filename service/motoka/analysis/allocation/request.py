"""What a caller sends to have control totals spread over zones."""

from collections.abc import Container, Iterator
from dataclasses import replace
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import BaseModel, Field, StringConstraints, create_model, field_validator, model_validator

from motoka.assumptions.parts.allocation import Method
from motoka.assumptions.parts.household_model import label
from motoka.common.limits import MAX_TABLE_COLUMNS, MAX_TABLE_ROWS, MAX_TEXT_CHARACTERS
from motoka.common.memory import collector_paused
from motoka.common.schema import CODE_PATTERN, Strict, calendar_year, printable, quantity, text, validate
from motoka.common.years import YEARS_HELP
from motoka.errors import Finding, InvalidInputError

MAX_HOUSEHOLDS = 1_000_000_000
MAX_CATEGORIES = 32
MAX_CODE_CHARACTERS = 100

BaseClass = Literal["base_households_0", "base_households_1", "base_households_2", "base_households_3_plus"]
Scale = Literal["zones", "totals"]
Code = Annotated[str, StringConstraints(min_length=1, max_length=MAX_CODE_CHARACTERS, pattern=CODE_PATTERN)]
Kept = (
    Annotated[str, StringConstraints(max_length=MAX_TEXT_CHARACTERS)]
    | Annotated[int, Field(gt=-(2**53), lt=2**53)]
    | float
    | None
)


def code(description: str, *, default: Any = ...) -> Any:
    """A field of text that may be sent as a number."""
    return Field(default, description=description, coerce_numbers_to_str=True)


def _households(description: str, *, default: Any = ...) -> Any:
    return quantity(description, "households", (0, MAX_HOUSEHOLDS), (0, 2e6), default=default)


def _optional(description: str, unit: str, largest: float) -> Any:
    return quantity(description, unit, (0, largest), default=None)


class ZoneRow(Strict):
    """A row of a table that can be very long."""

    zone: Code = code("The zone's code. It stays text.")
    year: int | None = calendar_year("In a table of several years, the row's.", default=None)
    scenario: Code | None = code("In a table of several scenarios, the row's.", default=None)
    unknown: list[BaseClass] | None = Field(
        None, description="The base-year counts that are confidential, as against zero.", max_length=4
    )

    @model_validator(mode="before")
    @classmethod
    def _screen_values(cls, data: Any) -> Any:
        """Does for these rows what `Strict` does, several times faster. An empty string is a blank."""
        if not isinstance(data, dict):
            return data
        if type(zone := data.get("zone")) is float and zone.is_integer():
            # pandas turns a whole row into floats, its code too.
            data = data | {"zone": int(zone)}
        if bool in map(type, data.values()):
            raise ValueError(
                f"{printable(str(next(key for key in data if type(data[key]) is bool)))} cannot be true or false"
            )
        return {key: value for key, value in data.items() if value != ""} if "" in data.values() else data


class Zone(ZoneRow):
    """Only `zone` and `households` are required. A zero income, size or density is read as unknown."""

    households: float = _households("Households in the forecast year.")
    base_households_0: float | None = _households("Base-year households with no vehicle.", default=None)
    base_households_1: float | None = _households("Base-year households with one.", default=None)
    base_households_2: float | None = _households("Base-year households with two.", default=None)
    base_households_3_plus: float | None = _households("Base-year households with three or more.", default=None)
    base_income: float | None = _optional("Median or mean household income in the base year.", "any currency", 1e12)
    income: float | None = _optional("The same in the forecast year; it may be nominal.", "any currency", 1e12)
    base_household_size: float | None = _optional("People per household in the base year.", "people/household", 100)
    household_size: float | None = _optional("The same in the forecast year.", "people/household", 100)
    base_density: float | None = _optional("Households or people per unit of area in the base year.", "any", 1e12)
    density: float | None = _optional("The same in the forecast year.", "any", 1e12)
    base_adults: float | None = _optional("Adults per household in the base year.", "adults/household", 100)
    adults: float | None = _optional("The same in the forecast year.", "adults/household", 100)
    base_workers: float | None = _optional("Workers per household in the base year.", "workers/household", 100)
    workers: float | None = _optional("The same in the forecast year.", "workers/household", 100)
    base_pt_access: float | None = _optional("Public transport access in the base year.", "as in the model", 1e9)
    pt_access: float | None = _optional("The same in the forecast year.", "as in the model", 1e9)
    base_car_access: float | None = _optional("Access by car in the base year.", "as in the model", 1e9)
    car_access: float | None = _optional("The same in the forecast year.", "as in the model", 1e9)
    base_area_type: str | None = label("The household model's area type.")
    area_type: str | None = label("The same in the forecast year.")
    base_size_1: float | None = _households("Base-year households of one person.", default=None)
    base_size_2: float | None = _households("Base-year households of two people.", default=None)
    base_size_3: float | None = _households("Base-year households of three.", default=None)
    base_size_4: float | None = _households("Base-year households of four.", default=None)
    base_size_5_plus: float | None = _households("Base-year households of five or more.", default=None)
    size_1: float | None = _households("Forecast households of one person.", default=None)
    size_2: float | None = _households("Forecast households of two people.", default=None)
    size_3: float | None = _households("Forecast households of three.", default=None)
    size_4: float | None = _households("Forecast households of four.", default=None)
    size_5_plus: float | None = _households("Forecast households of five or more.", default=None)
    keep: dict[Code, Kept] | None = Field(
        None, description="The zone's name, or anything else to copy to its result.", max_length=MAX_TABLE_COLUMNS
    )


class ZoneCategory(ZoneRow):
    """One kind of household in one zone. Base counts from a survey, or else the set, say how the kind leans."""

    category: Code = code("The household category, such as a life cycle stage or a size.")
    households: float = _households("Households in the forecast year. They are scaled to the zone's.")
    adults: float | None = quantity("Adults in such a household.", "adults/household", (0, 100), (1, 4), default=None)
    household_size: str | None = Field(
        None,
        description="People in such a household, such as 2, 2.4 or 5+.",
        pattern=r"^[1-9][0-9]?([.][0-9]{1,20}|[+])?$",
        coerce_numbers_to_str=True,
    )
    income_group: int | None = quantity("Its fifth of the nation by income.", "number", (1, 5), default=None)
    base_households_0: float | None = _households("Surveyed households with no vehicle.", default=None)
    base_households_1: float | None = _households("Surveyed households with one.", default=None)
    base_households_2: float | None = _households("Surveyed households with two.", default=None)
    base_households_3_plus: float | None = _households("Surveyed households with three or more.", default=None)


class _Cells(BaseModel):
    has_no_rules: ClassVar[bool] = True


def _unbounded(row_model: type[ZoneRow]) -> type[BaseModel]:
    """The same columns with no limits, to read a file by. A figure is then refused by its zone's name."""
    fields: dict[str, Any] = {
        name: (field.annotation, Field(field.default, json_schema_extra=field.json_schema_extra))
        for name, field in row_model.model_fields.items()
        if name not in ("unknown", "keep")
    }
    return create_model(row_model.__name__, __base__=_Cells, **fields)


ZONE_CELLS, CATEGORY_CELLS = _unbounded(Zone), _unbounded(ZoneCategory)


class Totals(Strict):
    households_0: int = _households("Households with no vehicle.")
    households_1: int = _households("Households with one.")
    households_2: int = _households("Households with two.")
    households_3_plus: int = _households("Households with three or more.")


class AllocationOptions(Strict):
    """Everything in a request but its tables."""

    totals: Totals | None = Field(None, description="The area's households by class, in place of a model area's.")
    model: str | None = text("The model area whose control totals are spread, in any letter case.", default=None)
    year: int | None = calendar_year("The forecast year.", default=None)
    years: str | None = Field(None, description=f"In place of `year`. {YEARS_HELP}", max_length=1000)
    set: str | None = text("The assumption set. Default: nz.", default=None)
    version: int | None = quantity(
        "The set's version. Default: the current one.", "number", (1, 2**31 - 1), default=None
    )
    as_of: str | None = text("Use the version that was current at this date or time.", default=None)
    scenario: str | None = text("One, several such as `low,high`, or `all`. Default: the set's.", default=None)
    method: Method | None = Field(None, description="How each zone's mix is seeded. Default: the set's, or else tilt.")
    scale: Scale | None = Field(None, description="The side to scale when the zones and the totals disagree.")
    vehicles_in_3_plus: float | None = quantity(
        "Mean vehicles in a 3+ household. Default: the control totals' own, or 3.5 with `totals`.",
        "vehicles/household",
        (3, 6),
        (3.2, 3.9),
        default=None,
    )

    @field_validator("years", mode="before")
    @classmethod
    def _join_years(cls, years: Any) -> Any:
        return ",".join(map(str, years)) if isinstance(years, list) else years

    @model_validator(mode="after")
    def _one_source_of_totals(self) -> Self:
        if (self.totals is None) == (self.model is None):
            raise ValueError("Give either totals, or model and year")
        if self.years is not None and (self.year is not None or self.totals is not None):
            raise ValueError("Give years only with a model, and in place of year")
        return self

    @property
    def needs_set(self) -> bool:
        """Whether a published version has a part in this allocation."""
        return self.method == "household_model" or any((self.model, self.set, self.version, self.as_of))

    def refuse_idle_selectors(self, columns: Container[str]) -> None:
        """Without a set, a year or a scenario can only choose among the zones' rows, which have these `columns`."""
        idle = [name for name in ("year", "scenario") if getattr(self, name) is not None and name not in columns]
        if idle and not self.needs_set:
            raise InvalidInputError(f"With totals given, {' and '.join(idle)} would have no effect.")


class AllocationRequest(AllocationOptions):
    """Give either `totals`, or `model` and `year` with the selectors."""

    zones: list[Zone] = Field(description="The zones, in any order.", min_length=1, max_length=MAX_TABLE_ROWS)
    categories: list[ZoneCategory] | None = Field(
        None, description="Households by category in each zone.", min_length=1, max_length=MAX_TABLE_ROWS
    )


@collector_paused()
def parse_request(body: Any) -> AllocationRequest:
    """Validate a body. A fault in a row is reported with that row's zone."""
    try:
        return validate(AllocationRequest, body)
    except InvalidInputError as error:
        raise InvalidInputError.of(_with_zones(error.findings, body)) from None


def _with_zones(findings: tuple[Finding, ...], body: Any) -> Iterator[Finding]:
    for finding in findings:
        try:
            table, position, *_ = (finding.field or "").split(".")
            zone = printable(str(body[table][int(position)]["zone"]), MAX_CODE_CHARACTERS)
        except (ValueError, LookupError, TypeError):
            yield finding
        else:
            yield replace(finding, message=f"Zone '{zone}': {finding.message}")
