"""Licence holding by cohort: an optional part of a set."""

from typing import Any, Literal, get_args

from pydantic import Field

from motoka.assumptions.fields import Driver, Row, Section, Table, driver
from motoka.common.schema import calendar_year, quantity, text
from motoka.models.licences import OLDEST

Sex = Literal["female", "male"]
SEXES: tuple[Sex, ...] = get_args(Sex)
ADULT_AGE = 15
MAX_YEARS_BEFORE_BASE = 50


def licence_saturation() -> Any:
    return quantity(
        "The share of a cohort that could ever hold a licence.", "fraction", (0.3, 1), (0.9, 1), default=0.98
    )


class _AgeRow(Row):
    sex: Sex = Field(description="female or male.")
    age_from: int = quantity("The row holds from this age until the next one named.", "years", (ADULT_AGE, OLDEST))


class Holding(_AgeRow):
    key = ("sex", "age_from")
    holding_rate: float = quantity("Share of people who hold a licence.", "fraction", (0, 1))


class CohortRates(_AgeRow):
    """A rate applies in the year in which people reach the age."""

    key = ("sex", "age_from")
    entry_rate: float = quantity(
        "Share of the gap to saturation that is closed.", "fraction a year", (0, 1), default=0.0
    )
    exit_rate: float = quantity("Share of holders who give up their licence.", "fraction a year", (0, 1), default=0.0)


class AgeGroup(_AgeRow):
    key = ("year", "sex", "age_from")
    year: int = calendar_year()
    population: float = quantity("People. Only the mix of ages and sexes is used.", "people", (1e-3, 2e9), (1, 1e8))


class LicencesPart(Section):
    """PETRA's cohort model. Licences per adult scale the national saturation and feed the household model."""

    holding_year: int = calendar_year("The year of `licence_holding`. Cohorts are aged from it to the base year.")
    saturation: float = licence_saturation()
    entry_rate_factor: Driver = driver(
        "Multiplies every entry rate, to test later or earlier licensing.", "ratio", (0, 10), (0.5, 1.5), default=1.0
    )
    saturation_elasticity: float = quantity(
        "Response of saturation in cars per adult to licences per adult. Zero leaves the forecast of cars alone.",
        "elasticity",
        (0, 2),
        (0, 1),
        default=1.0,
    )
    reason: str = text("The evidence for these settings.")
    licence_holding: Table[Holding] = Field(description="Licence holding by sex and age.")
    licence_rates: Table[CohortRates] = Field(description="Entry and exit rates by sex and age.")
    licence_population: Table[AgeGroup] = Field(description="Adults by sex and age, interpolated between years.")
