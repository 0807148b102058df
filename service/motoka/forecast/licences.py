"""Licence holding in a forecast: every cohort aged year by year, and weighted by the population's ages."""

import numpy as np
import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.assumptions.fields import driver_values
from motoka.assumptions.parts.licences import SEXES, LicencesPart, Sex
from motoka.errors import InvalidInputError
from motoka.models.arrays import Floats
from motoka.models.licences import AGES, OLDEST, by_age, project

# The people of the oldest, open group are spread over this many years of age.
OPEN_GROUP_YEARS = 10
FEWEST_LICENCES_PER_ADULT = 0.01


def with_licences(document: SetDocument, drivers: pd.DataFrame) -> pd.DataFrame:
    """`drivers`, with licences_per_adult and saturation_index added where the set models licences."""
    if (part := document.licences) is None:
        return drivers
    people, holders = cohorts(part, drivers.index)
    per_adult = holders.sum(axis=(1, 2)) / people.sum(axis=(1, 2))
    if per_adult.min() < FEWEST_LICENCES_PER_ADULT:
        year = drivers.index[per_adult.argmin()]
        raise InvalidInputError(f"Almost nobody holds a licence in {year}. Check the rates.", field="licences")
    index = (per_adult / per_adult[0]) ** part.saturation_elasticity
    return drivers.assign(licences_per_adult=per_adult, saturation_index=index)


def cohorts(part: LicencesPart, years: "pd.Index[int]") -> tuple[Floats, Floats]:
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
