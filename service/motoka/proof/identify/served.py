"""A version's tables as they would be served, with their rows findable by whichever labels a file has kept."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

from motoka.analysis.growth import INDEX_SUFFIX, reindexed, with_growth
from motoka.assumptions.parts.regional import NATION_CODE, NATION_NAME
from motoka.common.limits import MAX_ROW_COMPARISONS
from motoka.common.tabular import ATTRIBUTES, Cell, Column, Tabular
from motoka.errors import MotokaError, TooLargeError
from motoka.forecast.tables.ownership import growth_columns
from motoka.forecast.tables.registry import TABLES
from motoka.proof.identify.cells import label_key
from motoka.proof.identify.downloads import GROWTH
from motoka.store.catalogue import Version
from motoka.store.version_store import VersionStore

AREA_COLUMNS = (Column("area_code"), Column("area_name"))
# Reading a row is far cheaper than comparing one, and a search reads whole tables of every version.
ROWS_READ_PER_COMPARISON = 5
Key = tuple[str, ...]


def is_key(column: Column) -> bool:
    """Whether a column tells a table's rows apart, and does not just describe them."""
    return column.unit is None and column.name not in ATTRIBUTES


class Budget:
    """The work that one file may cause, counted in the rows that are read or compared."""

    def __init__(self) -> None:
        self._left = MAX_ROW_COMPARISONS

    def spend(self, rows: int) -> None:
        self._left -= rows
        if self._left < 0:
            raise TooLargeError(
                f"Placing this file's rows would take more than the limit of {MAX_ROW_COMPARISONS:,} comparisons. "
                "Send fewer rows, or keep the columns that say which version, scenario, area and year each is."
            )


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
    """Those of one version. `wanted` gives the `label_key`s of the only areas and years that are needed, if known."""

    def __init__(
        self, version_store: VersionStore, version: Version, wanted: Mapping[str, set[str]], budget: Budget
    ) -> None:
        self.version, self.budget, self._store, self._wanted = version, budget, version_store, wanted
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
            stored = self._stored[key].table
            needed = self._cut(stored, "year")
            self.budget.spend(len(needed.rows))
            start = stored.where({"year": [base_year]}) if "year" in stored.names else None
            self._rebased[key] = ServedTable(name, scenario, _rebased(name, needed, start))
        return self._rebased[key]

    def whole(self, name: str) -> Tabular:
        """Every row of a table, in the default scenario."""
        return self._store.table(self.version, name, self.version.default_scenario)

    def _read(self, name: str, scenario: str) -> Tabular:
        key = self.version, name, scenario
        table = self._store.cached_table(*key) or self._store.read_table(*key)
        self.budget.spend(len(table.rows) // ROWS_READ_PER_COMPARISON)
        if "area_code" not in table.names:
            # The exchange formats give the nation as the area of a table that has none.
            return Tabular((*table.columns, *AREA_COLUMNS), [[*row, NATION_CODE, NATION_NAME] for row in table.rows])
        return self._cut(table, "area_code")

    def _cut(self, table: Tabular, name: str) -> Tabular:
        if name not in self._wanted or name not in table.names:
            return table
        return table.where(
            {name: [each for each in table.distinct(name) if label_key(name, each) in self._wanted[name]]}
        )


def depends_on_base_year(names: Iterable[str]) -> bool:
    """Whether any of these columns is measured from a year that the caller chose."""
    return any(name.endswith((GROWTH, INDEX_SUFFIX)) for name in names)


def _rebased(name: str, table: Tabular, start: Tabular | None) -> Tabular:
    """A table that cannot be measured from `start` was never served that way, and is left as it is."""
    if start and start.rows:
        with suppress(MotokaError):
            if depends_on_base_year(table.names):
                return reindexed(table, start)
            grown = {
                measure: each for measure, each in growth_columns(TABLES[name].row).items() if measure in table.names
            }
            return with_growth(table, start, grown)
    return table
