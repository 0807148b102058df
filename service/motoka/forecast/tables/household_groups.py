"""`by=size` and `by=income`: every ownership table, split by kind of household."""

from functools import partial

import numpy as np
import pandas as pd
from pydantic import BaseModel, Field

from motoka.common.schema import measure
from motoka.forecast.basis import Basis, year_basis
from motoka.forecast.household_groups import Grouping, group_counts
from motoka.forecast.ownership import Ownership
from motoka.forecast.tables import ownership as whole_areas
from motoka.forecast.tables.declaration import ResultTable
from motoka.forecast.zone_areas import table_rows
from motoka.models.households.margins import INCOME_GROUPS, SIZES

MODELLED = "The split is modelled: a census observes only the totals by size, by income and by number of vehicles."


class _AreaYear(BaseModel):
    area_code: str = Field(description="Stats NZ code, a model area's short name, or NZ.")
    area_name: str = Field(description="The area's name.")
    year: int = Field(description="Calendar year.")


class _Size(_AreaYear):
    household_size: str = Field(description=f"People in the household: 1 to 4, or 5+. {MODELLED}")


class _IncomeGroup(_AreaYear):
    income_group: int = Field(description=f"1 to 5, from the nation's poorest fifth of households. {MODELLED}")


class _GroupFigures(BaseModel):
    households: int = measure("Households of this kind.", "households")
    households_0: int = measure("Those with no motor vehicle.", "households")
    households_1: int = measure("Those with one motor vehicle.", "households")
    households_2: int = measure("Those with two motor vehicles.", "households")
    households_3_plus: int = measure("Those with three or more motor vehicles.", "households")
    household_vehicles: int = measure("Their vehicles as the census counts them, vans and utes too.", "vehicles")
    vehicles_per_household: float | None = measure("Household vehicles per household.", "vehicles/household")
    basis: Basis = Field(description="That of the area's totals. Their split is modelled in every year.")


# The fields of the last base come first.
class SizeRow(_GroupFigures, _Size):
    """An area's households of one size."""


class IncomeRow(_GroupFigures, _IncomeGroup):
    """An area's households in one income group."""


GROUPINGS: dict[Grouping, tuple[type[BaseModel], str, tuple[str | int, ...]]] = {
    "size": (SizeRow, "household_size", SIZES),
    "income": (IncomeRow, "income_group", INCOME_GROUPS),
}


def _rows(table: str, by: Grouping, ownership: Ownership) -> pd.DataFrame | None:
    regional, split = ownership.document.regional, group_counts(ownership)
    if regional is None or split is None:
        return None
    (years, counts), (_, column, labels) = split, GROUPINGS[by]
    rows = table_rows(ownership.document, table, counts[by], regional.parts(), years)
    # Objects, so that the many rows share a few strings.
    rows[column] = np.tile(np.array(labels, dtype=object), len(rows) // len(labels))
    rows["basis"] = rows["year"].map(dict(zip(years, year_basis(ownership.document, years).tolist(), strict=True)))
    return rows


TABLES = tuple(
    ResultTable(f"{whole.name}_by_{by}", row, partial(_rows, whole.name, by), breakdown_of=whole, by=by)
    for whole in whole_areas.TABLES
    for by, (row, _, _) in GROUPINGS.items()
)
