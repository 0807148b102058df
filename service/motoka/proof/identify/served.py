"""A version's tables as they would be served, with their rows findable by whichever labels a file has kept."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

from motoka.analysis.growth import INDEX_SUFFIX, reindexed, with_growth
from motoka.assumptions.parts.regional import NATION_CODE, NATION_NAME
from motoka.common.tabular import ATTRIBUTES, Cell, Column, Tabular
from motoka.errors import MotokaError
from motoka.forecast.tables.ownership import growth_columns
from motoka.forecast.tables.registry import TABLES
from motoka.proof.identify.cells import label_key
from motoka.proof.identify.downloads import GROWTH
from motoka.store.catalogue import Version
from motoka.store.version_store import VersionStore

AREA_COLUMNS = (Column("area_code"), Column("area_name"))
Key = tuple[str, ...]


def is_key(column: Column) -> bool:
    """Whether a column tells a table's rows apart, and does not just describe them."""
    return column.unit is None and column.name not in ATTRIBUTES


@dataclass
class ServedTable:
    name: str
    scenario: str
    table: Tabular
    _indexes: dict[Key, dict[Key, list[list[Cell]]]] = field(default_factory=dict)

    @cached_property
    def places(self) -> dict[str, int]:
        return {name: place for place, name in enumerate(self.table.names)}

    def rows(self, labels: dict[str, str]) -> list[list[Cell]]:
        """The rows that have these labels, each given as its `label_key`."""
        names = tuple(labels)
        if names not in self._indexes:
            index = self._indexes[names] = {}
            keys = [{value: label_key(name, value) for value in self.table.distinct(name)} for name in names]
            places = [self.places[name] for name in names]
            for row in self.table.rows:
                key = tuple(known[row[place]] for known, place in zip(keys, places, strict=True))
                index.setdefault(key, []).append(row)
        return self._indexes[names].get(tuple(labels.values()), [])


class ServedTables:
    """Those of one version, cut down to the areas that a file names, or whole if `areas` is None."""

    def __init__(self, version_store: VersionStore, version: Version, areas: set[str] | None) -> None:
        self.version, self._store, self._areas = version, version_store, areas
        self._stored: dict[tuple[str, str], ServedTable] = {}
        self._rebased: dict[tuple[str, str], ServedTable] = {}
        self._base_year: int | None = None

    def get(self, name: str, scenario: str, base_year: int | None = None) -> ServedTable:
        """With `base_year`, as `growth_from` or `index_year` would give it."""
        key = name, scenario
        if key not in self._stored:
            self._stored[key] = ServedTable(name, scenario, self._read(name, scenario))
        if base_year is None:
            return self._stored[key]
        if base_year != self._base_year:
            self._base_year, self._rebased = base_year, {}
        if key not in self._rebased:
            self._rebased[key] = ServedTable(name, scenario, _rebased(name, self._stored[key].table, base_year))
        return self._rebased[key]

    def _read(self, name: str, scenario: str) -> Tabular:
        key = self.version, name, scenario
        table = self._store.cached_table(*key) or self._store.read_table(*key)
        if "area_code" not in table.names:
            # The exchange formats give the nation as the area of a table that has none.
            return Tabular((*table.columns, *AREA_COLUMNS), [[*row, NATION_CODE, NATION_NAME] for row in table.rows])
        if self._areas is None:
            return table
        codes = table.distinct("area_code")
        return table.where({"area_code": [code for code in codes if label_key("area_code", code) in self._areas]})


def depends_on_base_year(names: Iterable[str]) -> bool:
    """Whether any of these columns is measured from a year that the caller chose."""
    return any(name.endswith((GROWTH, INDEX_SUFFIX)) for name in names)


def _rebased(name: str, table: Tabular, year: int) -> Tabular:
    """A table that cannot be measured from `year` was never served that way, and is left as it is."""
    if "year" in table.names and (start := table.where({"year": [year]})).rows:
        with suppress(MotokaError):
            if depends_on_base_year(table.names):
                return reindexed(table, start)
            grown = {
                measure: each for measure, each in growth_columns(TABLES[name].row).items() if measure in table.names
            }
            return with_growth(table, start, grown)
    return table
