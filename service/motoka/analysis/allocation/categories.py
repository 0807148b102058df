"""Household categories within zones."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from motoka.analysis.allocation.frames import UNKNOWN
from motoka.analysis.allocation.margins import LARGEST_LIKELY_SCALING
from motoka.analysis.allocation.request import MAX_CATEGORIES
from motoka.analysis.allocation.result import AllocatedCategory
from motoka.analysis.allocation.zone_table import BASE_CLASSES, ZoneTable
from motoka.common.limits import MAX_ZONE_CATEGORY_PAIRS
from motoka.common.tabular import Tabular, columns_of
from motoka.errors import Finding, InvalidInputError
from motoka.models.arrays import Counts, Floats
from motoka.models.rounding import apportion
from motoka.models.zones.categories import category_seed, modelled_shares
from motoka.models.zones.furness import Furness, furness
from motoka.models.zones.whole_numbers import round_tables

MOST_LIKELY_ADULTS = 8
# A category called "size_3", "3 people" or "5+" says its own size.
SIZE_IN_NAME = r"(?i)^(?:(?:hh|household)?[ _]?size[ _]?([1-9])|([1-9])[+]?[ _-]?(?:persons?|people)$|([1-9])[+]$)"


class Categories:
    """Arrays of zones x categories, with each zone's categories scaled to its households."""

    def __init__(
        self,
        rows: pd.DataFrame,
        table: ZoneTable,
        households: Counts,
        by_size: Floats | None = None,
        by_income: Floats | None = None,
    ) -> None:
        self._keys = rows[["zone", "category"]].to_numpy().tolist()
        names = {name: index for index, name in enumerate(sorted(set(rows["category"])))}
        if len(names) > MAX_CATEGORIES or len(names) * len(table) > MAX_ZONE_CATEGORY_PAIRS:
            limits = f"{MAX_CATEGORIES} categories, and {MAX_ZONE_CATEGORY_PAIRS} pairs of zone and category"
            raise InvalidInputError(f"There are {len(names)} categories. The limits are {limits}.", field="categories")
        self._cells = _cells(rows, {zone: index for index, zone in enumerate(table.values("zone"))}, names)
        given = rows.reindex(columns=["households", "adults", "income_group", *BASE_CLASSES]).assign(size=_sizes(rows))
        values = np.full((len(table), len(names), given.shape[1]), np.nan)
        values[self._cells] = given.to_numpy(float)
        counts, adults, income_groups, sizes = (values[..., index] for index in (0, 1, 2, -1))
        counts, surveyed = np.nan_to_num(counts), np.nan_to_num(values[..., 3:-1])
        # A survey with a confidential count cannot say how its category leans.
        surveyed[(surveyed == UNKNOWN).any(axis=-1)] = 0

        if (missing := (households > 0) & (counts.sum(axis=1) == 0)).any():
            raise InvalidInputError(f"No category has households in {table.naming(missing)}.", field="categories")
        self.households = apportion(households, counts)
        self.rescaled = np.abs(counts.sum(axis=1) - households) > 0.5
        self.warnings = list(_unlikely(table, counts.sum(axis=1), adults))
        self.has_adults = bool(given["adults"].notna().all())
        self.adults = np.nan_to_num(adults)
        sizes = np.where(np.isnan(sizes), adults, sizes)
        unsurveyed = (counts > 0) & (surveyed.sum(axis=-1) == 0)
        self.is_modelled = by_size is not None and bool(unsurveyed.any())
        if (unsurveyed & np.isnan(sizes) & (np.isnan(income_groups) | (by_income is None))).any():
            message = "Give each category its adults or its household_size, or with a set, its income_group."
            raise InvalidInputError(message, field="categories")
        modelled = None if by_size is None else modelled_shares(by_size, by_income, sizes, income_groups)
        self._seed = category_seed(np.nan_to_num(np.where(np.isnan(adults), sizes, adults)), surveyed, modelled)

    def fit(self, classes: Floats) -> Furness:
        """Each zone's table of category by class, given its households by class."""
        return furness(self._seed, self.households.astype(float), classes)

    def table(self, fitted: Floats, classes: Counts, vehicles: Counts) -> Tabular:
        """Whole households and vehicles, in the order sent, adding up to each zone's."""
        counts = round_tables(fitted, self.households, classes)
        beyond_three = apportion(vehicles - classes @ np.arange(4), counts[..., 3].astype(float))
        figures = np.dstack([counts, counts @ np.arange(4) + beyond_three])[self._cells].tolist()
        rows = [[*key, *cells] for key, cells in zip(self._keys, figures, strict=True)]
        return Tabular(columns_of(AllocatedCategory), rows)


def _unlikely(table: ZoneTable, in_categories: Floats, adults: Floats) -> Iterator[Finding]:
    """Categories may be shares or percentages. As counts, they should come near their zone's households."""
    sent = table.column("households")
    are_shares = any(np.allclose(in_categories[in_categories > 0], whole, rtol=0.03) for whole in (1, 100))
    ratio = np.divide(in_categories, sent, out=np.ones(len(sent)), where=sent > 0)
    if not are_shares and (far := np.abs(ratio - 1) > LARGEST_LIKELY_SCALING).any():
        message = (
            f"In {table.naming(far)}, the categories add up to {ratio[far][0]:.3g} times the zone's households, and "
            "were scaled to them. Check for a slip, or for a category that is the sum of others."
        )
        yield Finding(message, "categories")
    if (crowded := np.nan_to_num(adults).max(axis=1) > MOST_LIKELY_ADULTS).any():
        most = np.nanmax(adults)
        message = f"In {table.naming(crowded)}, a category has {most:g} adults a household. It is used as it stands."
        yield Finding(message, "categories")


def _sizes(rows: pd.DataFrame) -> "pd.Series[float]":
    named = rows["category"].astype(str).str.extract(SIZE_IN_NAME).astype(float).max(axis=1)
    if "household_size" not in rows:
        return named
    return rows["household_size"].map(lambda size: float(size.rstrip("+")) if size else np.nan).fillna(named)


def _cells(rows: pd.DataFrame, zones: dict[str, int], names: dict[str, int]) -> tuple[Counts, Counts]:
    seen: dict[tuple[int, int], None] = {}
    for position, zone, category in zip(rows.index, rows["zone"], rows["category"], strict=True):
        if zone not in zones:
            raise InvalidInputError(f"Zone '{zone}' is not among the zones.", field=f"categories.{position}.zone")
        cell = (zones[zone], names[category])
        if cell in seen:
            raise InvalidInputError(f"Zone '{zone}' has category '{category}' twice.", field=f"categories.{position}")
        seen[cell] = None
    cells = np.array(list(seen))
    return cells[:, 0], cells[:, 1]
