"""What the headings of a file's rows say: which tables they could be from, and which columns tell them apart."""

from decimal import Decimal
from functools import cache

from motoka.common.tabular import columns_of
from motoka.forecast.tables.registry import TABLES
from motoka.proof.identify.cells import Precision, written_number
from motoka.proof.identify.downloads import GROWTH, SEGMENT, UNIT, VERSION_FACTS, FileRow, measure_names
from motoka.proof.identify.served import AREA_COLUMNS, depends_on_base_year, is_key

NOT_OF_THE_TABLE = (*VERSION_FACTS, "scenario", UNIT)


class AlikeRows:
    """Rows that have the same headings."""

    def __init__(self, rows: list[FileRow], decimal_mark: str) -> None:
        self.rows, self.decimal_mark = rows, decimal_mark
        names = [column.name for column in rows[0].columns if column.name not in NOT_OF_THE_TABLE]
        # A column that the closest table lacks is the user's own.
        closest = _served_names(max(TABLES, key=lambda table: _overlap(table, names)))
        self.measures = [name for name in names if name in closest and name in measure_names()]
        self.keys = [name for name in names if closest.get(name)]
        self.labels = [name for name in names if name in closest and name not in (*self.measures, *self.keys)]
        self.unknown = [name for name in names if name not in closest]
        self.omitted = {table: self._omitted(table) for table in TABLES if self._fits(table)}
        """For each table that the rows could be from, the keys that they leave out."""
        self.tables = sorted(self.omitted, key=lambda table: (len(self.omitted[table]), -_overlap(table, names)[0]))
        if depends_on_base_year(self.measures):
            # A search for the base year is slow, so breakdowns whose labels have been cut are left out of it.
            fewest = min(map(len, self.omitted.values()), default=0)
            self.tables = [each for each in self.tables if len(set(self.omitted[each]) - {"area_code"}) <= fewest]
        self._precisions: dict[str, Precision] = {}

    def column_name(self, table: str, name: str) -> str:
        """What `table` calls one of the file's columns."""
        return _segment_names(table)[int(name[1:])] if name.startswith(SEGMENT) else name

    def precision(self, measure: str) -> Precision:
        """How finely the file writes a measure."""
        if measure not in self._precisions:
            cells = {row.at(column) for row in self.rows for column in row.columns if column.name == measure}
            numbers = (written_number(cell, self.decimal_mark) for cell in cells)
            self._precisions[measure] = Precision.of(each for each in numbers if isinstance(each, Decimal))
        return self._precisions[measure]

    def _fits(self, table: str) -> bool:
        known, segments = _served_names(table), sum(name.startswith(SEGMENT) for name in self.keys)
        has_columns = all(map(known.get, self.keys)) and not known.keys().isdisjoint(self.measures)
        return has_columns and segments in (0, len(_segment_names(table)))

    def _omitted(self, table: str) -> list[str]:
        kept = {self.column_name(table, name) for name in self.keys}
        return [name for name in _key_names(table) if name not in kept]


@cache
def _served_names(table: str) -> dict[str, bool]:
    """The columns that a download of `table` can have, and whether each is a key."""
    columns = (*AREA_COLUMNS, *columns_of(TABLES[table].row))
    growth = {column.name + GROWTH: False for column in columns if column.unit}
    segments = {f"{SEGMENT}{place}": True for place in range(len(_segment_names(table)))}
    return growth | segments | {column.name: is_key(column) for column in columns}


@cache
def _key_names(table: str) -> list[str]:
    return [column.name for column in columns_of(TABLES[table].row) if is_key(column)]


def _segment_names(table: str) -> list[str]:
    return [name for name in _key_names(table) if name not in ("area_code", "year")]


def _overlap(table: str, names: list[str]) -> tuple[int, int]:
    shared = _served_names(table).keys() & names
    return len(shared & measure_names()), len(shared)
