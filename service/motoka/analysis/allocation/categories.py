"""Household categories within zones."""

from collections.abc import Sequence
from operator import attrgetter

import numpy as np

from motoka.analysis.allocation.request import MAX_CATEGORIES, ZoneCategory
from motoka.analysis.allocation.result import AllocatedCategory
from motoka.analysis.allocation.zone_table import BASE_CLASSES, ZoneTable
from motoka.common.limits import MAX_ZONE_CATEGORY_PAIRS
from motoka.common.tabular import Tabular, columns_of
from motoka.errors import InvalidInputError
from motoka.models.arrays import Counts, Floats
from motoka.models.rounding import apportion
from motoka.models.zones.categories import category_seed
from motoka.models.zones.furness import Furness, furness
from motoka.models.zones.whole_numbers import round_tables


class Categories:
    """Arrays of zones x categories, with each zone's categories scaled to its households."""

    def __init__(self, rows: Sequence[ZoneCategory], table: ZoneTable, households: Counts) -> None:
        self._rows = rows
        names = {name: index for index, name in enumerate(sorted({row.category for row in rows}))}
        if len(names) > MAX_CATEGORIES or len(names) * len(table) > MAX_ZONE_CATEGORY_PAIRS:
            limits = f"{MAX_CATEGORIES} categories, and {MAX_ZONE_CATEGORY_PAIRS} pairs of zone and category"
            raise InvalidInputError(f"There are {len(names)} categories. The limits are {limits}.", field="categories")
        self._cells = _cells(rows, {zone: index for index, zone in enumerate(table.values("zone"))}, names)
        values = np.zeros((len(table), len(names), 2 + len(BASE_CLASSES)))
        given = np.array(list(map(attrgetter("households", "adults", *BASE_CLASSES), rows)), dtype=float)
        values[self._cells] = np.nan_to_num(given)
        if (missing := (households > 0) & (values[..., 0].sum(axis=1) == 0)).any():
            raise InvalidInputError(f"No category has households in {table.naming(missing)}.", field="categories")
        self.households = apportion(households, values[..., 0])
        self.rescaled = np.abs(values[..., 0].sum(axis=1) - households) > 0.5
        self.adults = values[..., 1]
        self._seed = category_seed(self.adults, values[..., 2:])

    def fit(self, classes: Floats) -> Furness:
        """Each zone's table of category by class, given its households by class."""
        return furness(self._seed, self.households.astype(float), classes)

    def table(self, fitted: Floats, classes: Counts, vehicles: Counts) -> Tabular:
        """Whole households and vehicles, in the order sent, adding up to each zone's."""
        counts = round_tables(fitted, self.households, classes)
        beyond_three = apportion(vehicles - classes @ np.arange(4), counts[..., 3].astype(float))
        figures = np.dstack([counts, counts @ np.arange(4) + beyond_three])[self._cells].tolist()
        rows = [[row.zone, row.category, *cells] for row, cells in zip(self._rows, figures, strict=True)]
        return Tabular(columns_of(AllocatedCategory), rows)


def _cells(rows: Sequence[ZoneCategory], zones: dict[str, int], names: dict[str, int]) -> tuple[Counts, Counts]:
    seen: dict[tuple[int, int], None] = {}
    for position, row in enumerate(rows):
        if row.zone not in zones:
            raise InvalidInputError(f"Zone '{row.zone}' is not among the zones.", field=f"categories.{position}.zone")
        cell = (zones[row.zone], names[row.category])
        if cell in seen:
            message = f"Zone '{row.zone}' has category '{row.category}' twice."
            raise InvalidInputError(message, field=f"categories.{position}")
        seen[cell] = None
    cells = np.array(list(seen))
    return cells[:, 0], cells[:, 1]
