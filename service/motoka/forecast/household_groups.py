"""Each part's classes split by household size and by income group. Only the margins of these tables are observed."""

from typing import Literal

import numpy as np
import pandas as pd

from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.common.caching import once_each
from motoka.forecast.census_start import base_year_start, census_mix
from motoka.forecast.ownership import Ownership
from motoka.models.arrays import Counts, Floats
from motoka.models.rounding import apportion
from motoka.models.zones.furness import furness_tables
from motoka.models.zones.whole_numbers import round_tables

Grouping = Literal["size", "income"]


@once_each
def group_counts(ownership: Ownership) -> tuple["pd.Index[int]", dict[Grouping, dict[str, Counts]]] | None:
    """The years that can be split, and each grouping's arrays of years x parts x groups, by column name.

    An earlier census is among the years if the set has its sizes and incomes. None for a set with no household model.
    """
    document, forecast = ownership.document, ownership.parts
    given, regional = document.area_ownership, document.regional
    if given is None or regional is None or forecast is None or forecast.mix is None:
        return None
    census, parts = base_year_start(document), forecast.demography.parts
    with_margins = {row.year for row in given.district_households.rows}
    earlier = [year for year in regional.earlier_census_years() if year in with_margins]
    mixes = [*(census_mix(given, parts, year) for year in earlier), forecast.mix]
    cells = np.concatenate([census.model.cells(mix, census.constants) for mix in mixes])

    kept = forecast.years.isin(earlier) | (forecast.years >= document.base_year)
    classes = np.stack([forecast.counts[name][kept] for name in HOUSEHOLD_CLASSES], axis=-1)
    vehicles = forecast.counts["household_vehicles"][kept]
    return forecast.years[kept], {
        "size": _split(np.einsum("ypsic->ypsc", cells), classes, vehicles),
        "income": _split(np.einsum("ypsic->ypic", cells), classes, vehicles),
    }


def _split(seed: Floats, classes: Counts, vehicles: Counts) -> dict[str, Counts]:
    """Fit the model's shares (years x parts x groups x classes) to each part's classes, in whole households."""
    households = apportion(classes.sum(axis=-1), seed.sum(axis=-1))
    rows, columns = households.reshape(vehicles.size, -1), classes.reshape(vehicles.size, -1)
    lived_in = rows.any(axis=1)
    rows, columns = rows[lived_in], columns[lived_in]
    tables = seed.reshape(vehicles.size, *seed.shape[2:])
    whole = np.zeros(tables.shape, dtype=np.int64)
    fitted = furness_tables(tables[lived_in], rows.astype(float), columns.astype(float))
    whole[lived_in] = round_tables(fitted, rows, columns)
    whole = whole.reshape(seed.shape)
    counted = np.arange(len(HOUSEHOLD_CLASSES))
    beyond_three = apportion(vehicles - classes @ counted, whole[..., -1].astype(float))
    return {
        "households": households,
        **{name: whole[..., index] for index, name in enumerate(HOUSEHOLD_CLASSES)},
        "household_vehicles": whole @ counted + beyond_three,
    }
