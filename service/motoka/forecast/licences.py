"""Licence holding in a forecast: every cohort aged year by year, and weighted by the population's ages."""

from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
from pydantic import BaseModel, Field

from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import driver_values
from motoka.assumptions.parts.licences import ADULT_AGE, SEXES, LicencesPart, Sex
from motoka.common.schema import measure
from motoka.common.tabular import Tabular
from motoka.errors import InvalidInputError
from motoka.models.arrays import Floats
from motoka.models.licences import AGES, OLDEST, by_age, project
from motoka.models.rounding import apportion

if TYPE_CHECKING:
    from motoka.forecast.ownership import Ownership

# The people of the oldest, open group are spread over this many years of age.
OPEN_GROUP_YEARS = 10
SERVED_AGES = np.arange(ADULT_AGE, 86, 5)
FEWEST_LICENCES_PER_ADULT = 0.01


class LicenceRow(BaseModel):
    year: int = Field(description="Calendar year.")
    adults: int | None = measure("People aged 15+.", "people")
    licence_holders: int | None = measure("People who hold a licence.", "people")
    licences_per_adult: float = measure("Licence holders per person aged 15+.", "licences/adult")
    licences_per_woman: float = measure("The same for women.", "licences/adult")
    licences_per_man: float = measure("The same for men.", "licences/adult")
    saturation_index: float = measure("What licence holding multiplies the saturation by.", "ratio")


class LicenceAgeRow(BaseModel):
    year: int = Field(description="Calendar year.")
    sex: str = Field(description="female or male.")
    age_group: str = Field(description="Five years of age, or 85+.")
    licence_holders: int | None = measure("People who hold a licence.", "people")
    licences_per_adult: float | None = measure("Share of the group who hold a licence.", "licences/adult")


def with_licences(document: SetDocument, drivers: pd.DataFrame) -> pd.DataFrame:
    """`drivers`, with licences_per_adult and saturation_index added where the set models licences."""
    if (part := document.licences) is None:
        return drivers
    people, holders = _cohorts(part, drivers.index)
    per_adult = holders.sum(axis=(1, 2)) / people.sum(axis=(1, 2))
    if per_adult.min() < FEWEST_LICENCES_PER_ADULT:
        year = drivers.index[per_adult.argmin()]
        raise InvalidInputError(f"Almost nobody holds a licence in {year}. Check the rates.", field="licences")
    index = (per_adult / per_adult[0]) ** part.saturation_elasticity
    return drivers.assign(licences_per_adult=per_adult, saturation_index=index)


def licence_tables(ownership: "Ownership") -> dict[str, Tabular]:
    if (part := ownership.document.licences) is None:
        return {}
    national = ownership.national
    people, holders = (np.add.reduceat(values, SERVED_AGES, axis=2) for values in _cohorts(part, national.index))
    women, men = (holders.sum(axis=2) / people.sum(axis=2)).T
    totals = national.assign(licences_per_woman=women, licences_per_man=men)
    groups = [*(f"{age}-{age + 4}" for age in SERVED_AGES[:-1]), f"{SERVED_AGES[-1]}+"]
    by_group = pd.DataFrame(
        {"licences_per_adult": (holders / np.where(people > 0, people, np.nan)).ravel()},
        pd.MultiIndex.from_product([national.index, SEXES, groups], names=["year", "sex", "age_group"]),
    )
    if "population" in national:
        totals["adults"] = (national["population"] * national["adult_share"]).round()
        totals["licence_holders"] = (totals["adults"] * national["licences_per_adult"]).round()
        by_group["licence_holders"] = apportion(totals["licence_holders"], holders.reshape(len(totals), -1)).ravel()
    return {
        "licences": Tabular.from_frame(LicenceRow, totals.reset_index()),
        "licences_by_age": Tabular.from_frame(LicenceAgeRow, by_group.reset_index()),
    }


def _cohorts(part: LicencesPart, years: "pd.Index[int]") -> tuple[Floats, Floats]:
    """People and licence holders, each years x sexes x ages."""
    people = np.stack([_people(part, sex, years) for sex in SEXES], axis=1)
    return people, people * np.stack([_holding(part, sex, years) for sex in SEXES], axis=1)


def _holding(part: LicencesPart, sex: Sex, years: "pd.Index[int]") -> Floats:
    rates = [row for row in part.licence_rates.rows if row.sex == sex]
    # A scenario is about the future, so the years up to the base keep the entry rates as they are.
    factors = [*[1.0] * (years[0] - part.holding_year), *driver_values(part.entry_rate_factor, years[1:], before=1.0)]
    return project(
        by_age({row.age_from: row.holding_rate for row in part.licence_holding.rows if row.sex == sex}),
        by_age({row.age_from: row.entry_rate for row in rates}),
        by_age({row.age_from: row.exit_rate for row in rates}),
        part.saturation,
        factors,
    )[-len(years) :]


def _people(part: LicencesPart, sex: Sex, years: "pd.Index[int]") -> Floats:
    groups: dict[int, dict[int, float]] = {}
    for row in sorted(part.licence_population.rows, key=lambda row: (row.year, row.age_from)):
        if row.sex == sex:
            groups.setdefault(row.year, {})[row.age_from] = row.population
    known = []
    for counts in groups.values():
        end = min(max(counts) + OPEN_GROUP_YEARS, OLDEST + 1)
        per_age = np.array(list(counts.values())) / np.diff([*counts, end])
        known.append(by_age(dict(zip(counts, per_age, strict=True))) * (end > AGES))
    return np.column_stack([np.interp(years, list(groups), at_age) for at_age in np.transpose(known)])
