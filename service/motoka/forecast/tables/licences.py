"""Licence holding, in all and by sex and age group."""

import numpy as np
import pandas as pd
from pydantic import BaseModel, Field

from motoka.assumptions.parts.licences import ADULT_AGE, SEXES
from motoka.common.caching import once_each
from motoka.common.schema import measure
from motoka.forecast.licences import cohorts
from motoka.forecast.ownership import Ownership
from motoka.forecast.tables.declaration import ResultTable, Route
from motoka.models.rounding import apportion

SERVED_AGES = np.arange(ADULT_AGE, 86, 5)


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


@once_each
def _frames(ownership: Ownership) -> dict[str, pd.DataFrame]:
    if (part := ownership.document.licences) is None:
        return {}
    national = ownership.national
    people, holders = (np.add.reduceat(values, SERVED_AGES, axis=2) for values in cohorts(part, national.index))
    women, men = (holders.sum(axis=2) / people.sum(axis=2)).T
    totals = national.assign(licences_per_woman=women, licences_per_man=men, adults=np.nan, licence_holders=np.nan)
    groups = [*(f"{age}-{age + 4}" for age in SERVED_AGES[:-1]), f"{SERVED_AGES[-1]}+"]
    by_group = pd.DataFrame(
        {"licences_per_adult": (holders / np.where(people > 0, people, np.nan)).ravel(), "licence_holders": np.nan},
        pd.MultiIndex.from_product([national.index, SEXES, groups], names=["year", "sex", "age_group"]),
    )
    if "population" in national:
        totals["adults"] = (national["population"] * national["adult_share"]).round()
        totals["licence_holders"] = (totals["adults"] * national["licences_per_adult"]).round()
        by_group["licence_holders"] = apportion(totals["licence_holders"], holders.reshape(len(totals), -1)).ravel()
    return {"all": totals.reset_index(), "age": by_group.reset_index()}


DESCRIPTION = (
    "Licence holding, from the cohort model. It is an optional part of a set, and the bundled sets leave it out."
)
LICENCES = ResultTable(
    "licences",
    LicenceRow,
    lambda ownership: _frames(ownership).get("all"),
    (Route("/v1/forecasts/licences", "licences", DESCRIPTION),),
)
BY_AGE = ResultTable(
    "licences_by_age", LicenceAgeRow, lambda ownership: _frames(ownership).get("age"), breakdown_of=LICENCES, by="age"
)
TABLES = (LICENCES, BY_AGE)
