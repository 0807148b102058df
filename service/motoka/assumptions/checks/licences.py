"""Checks of the licence model against the rest of its set."""

from collections.abc import Iterator

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.licences import (
    ADULT_AGE,
    MAX_YEARS_BEFORE_BASE,
    SEXES,
)
from motoka.errors import Finding


def errors(document: SetDocument) -> Iterator[Finding]:
    part = document.licences
    if part is None:
        return
    if not 0 <= document.base_year - part.holding_year <= MAX_YEARS_BEFORE_BASE:
        message = f"This must be the base year or up to {MAX_YEARS_BEFORE_BASE} years before it."
        yield Finding(message, "licences.holding_year")
    for name in ("licence_holding", "licence_rates"):
        for sex in sorted(set(SEXES) - {row.sex for row in getattr(part, name).rows}):
            yield Finding(f"No rows for sex {sex}.", f"licences.{name}")
    people, field = part.licence_population.rows, "licences.licence_population"
    years = {row.year for row in people}
    youngest = {(row.year, row.sex) for row in people if row.age_from == ADULT_AGE}
    for year, sex in sorted({(year, sex) for year in years for sex in SEXES} - youngest):
        yield Finding(f"No row for sex {sex} from age {ADULT_AGE} in {year}.", field)
    if min(years) > document.base_year or max(years) < document.horizon_year:
        needed = f"{document.base_year} to {document.horizon_year}"
        yield Finding(f"The years run from {min(years)} to {max(years)}, but must span {needed}.", field)
