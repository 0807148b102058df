"""Where the household model starts from: each part's census, and the constants that reproduce it."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.area_ownership import INCOME_COLUMNS, SIZE_COLUMNS, AreaOwnership
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES, Regional
from motoka.common.caching import once_each
from motoka.models.arrays import Floats
from motoka.models.households.areas import AreaModel, HouseholdMix
from motoka.models.households.margins import as_shares


@dataclass(frozen=True)
class CensusStart:
    """The set's model, pivoted on one census."""

    model: AreaModel
    mix: HouseholdMix
    classes: Floats
    """Parts x classes, as counts or as shares."""
    constants: Floats
    """Parts x levels: what makes the model give those classes."""


def census_classes(regional: Regional, parts: pd.DataFrame) -> Floats:
    """Parts x classes: the base year's census of each part's whole district."""
    census = regional.census.frame().set_index("district_code").loc[parts["district_code"]]
    return census[list(HOUSEHOLD_CLASSES)].to_numpy(dtype=float)


def census_start(document: SetDocument, year: int, classes: Floats) -> CensusStart:
    """Pivot the model on each part's `classes` in `year`."""
    given, regional = document.area_ownership, document.regional
    assert given is not None
    assert regional is not None
    model = AreaModel(given.levels(), given.size_income_tie.strength, given.group_incomes)
    mix = census_mix(given, regional.parts(), year)
    return CensusStart(model, mix, classes, model.census_constants(mix, classes))


@once_each
def base_year_start(document: SetDocument) -> CensusStart:
    """The start that all of a set's scenarios share."""
    assert document.regional is not None
    return census_start(document, document.base_year, census_classes(document.regional, document.regional.parts()))


def census_mix(given: AreaOwnership, parts: pd.DataFrame, year: int) -> HouseholdMix:
    """Each part's district at the census nearest to `year`. A district that has no row takes the others' mean."""
    furthest_first = sorted(given.district_households.rows, key=lambda row: (-abs(row.year - year), row.year))
    nearest = {row.district_code: row for row in furthest_first}

    def values(*columns: str) -> Floats:
        known = {code: [getattr(row, name) for name in columns] for code, row in sorted(nearest.items())}
        mean = np.mean(list(known.values()), axis=0)
        return np.array([[known.get(code, mean) for code in parts["district_code"]]], dtype=float)

    return HouseholdMix(as_shares(values(*SIZE_COLUMNS)), as_shares(values(*INCOME_COLUMNS)), values("density")[..., 0])
