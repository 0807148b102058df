"""Finding a file's rows among a version's tables, and comparing their cells."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, NamedTuple

from motoka.common.limits import MAX_ROW_COMPARISONS
from motoka.common.schema import printable
from motoka.common.tabular import Cell, columns_of
from motoka.errors import TooLargeError
from motoka.files.sheets.grid import Raw, Unreadable, as_text
from motoka.forecast.tables.registry import TABLES
from motoka.proof.identify.answer import Difference
from motoka.proof.identify.cells import Precision, is_blank, label_key, written_number
from motoka.proof.identify.downloads import GROWTH, SEGMENT, UNIT, VERSION_FACTS, FileColumn, FileRow, measure_names
from motoka.proof.identify.served import AREA_COLUMNS, ServedTable, ServedTables, is_key

NOT_OF_THE_TABLE = (*VERSION_FACTS, "scenario", UNIT)


class Layout:
    """What can be told from the headings of rows that share them: which tables they could be from, and their keys."""

    def __init__(self, rows: list[FileRow], decimal_mark: str) -> None:
        self.rows, self.decimal_mark = rows, decimal_mark
        names = [column.name for column in rows[0].columns if column.name not in NOT_OF_THE_TABLE]
        self._segments = sum(name.startswith(SEGMENT) for name in names)
        served = {table: self._served_names(table) for table in TABLES}
        # A column that the closest table lacks is the user's own.
        closest = max(served.values(), key=lambda known: _overlap(known, names))
        self.measures = [name for name in names if name in closest and name in measure_names()]
        self.keys = [name for name in names if closest.get(name)]
        self.labels = [name for name in names if name in closest and name not in (*self.measures, *self.keys)]
        self.unknown = [name for name in names if name not in closest]
        fitting = [
            table
            for table, known in served.items()
            if all(map(known.get, self.keys)) and known.keys() & self.measures and self._fits_segments(table)
        ]
        self.tables = sorted(fitting, key=lambda table: (len(self.omitted(table)), -_overlap(served[table], names)[0]))
        self.precision = {name: Precision.of(self._numbers(name)) for name in self.measures}

    def column_name(self, table: str, name: str) -> str:
        """What `table` calls one of the file's columns."""
        return _segment_names(table)[int(name[1:])] if name.startswith(SEGMENT) else name

    def omitted(self, table: str) -> list[str]:
        """The keys of `table` that the file leaves out."""
        kept = {self.column_name(table, name) for name in self.keys}
        return [column.name for column in columns_of(TABLES[table].row) if is_key(column) and column.name not in kept]

    def _served_names(self, table: str) -> dict[str, bool]:
        """The columns that a download of `table` can have, and whether each is a key."""
        columns = (*AREA_COLUMNS, *columns_of(TABLES[table].row))
        growth = {column.name + GROWTH: False for column in columns if column.unit}
        segments = {f"{SEGMENT}{place}": True for place in range(len(_segment_names(table)))}
        return growth | segments | {column.name: is_key(column) for column in columns}

    def _fits_segments(self, table: str) -> bool:
        return self._segments in (0, len(_segment_names(table)))

    def _numbers(self, name: str) -> Iterator[Decimal]:
        cells = {row.at(column) for row in self.rows for column in row.columns if column.name == name}
        return (number for cell in cells if (number := written_number(cell, self.decimal_mark)) is not None)


def _overlap(known: dict[str, bool], names: list[str]) -> tuple[int, int]:
    shared = known.keys() & names
    return len(shared & measure_names()), len(shared)


def _segment_names(table: str) -> list[str]:
    columns = columns_of(TABLES[table].row)
    return [column.name for column in columns if is_key(column) and column.name not in ("area_code", "year")]


class Reading(NamedTuple):
    """One way that a file could have been asked for."""

    tables: ServedTables
    scenarios: tuple[str, ...]
    """Where to look for a row that names no scenario."""
    base_year: int | None


@dataclass
class Tally:
    """What comparing some rows with a version has found."""

    checked: int = 0
    agreed: int = 0
    rounded: int = 0
    too_coarse: int = 0
    differences: list[Difference] = field(default_factory=list)
    tables: dict[str, None] = field(default_factory=dict)
    scenarios: dict[str, None] = field(default_factory=dict)
    inferred: dict[str, dict[Cell, None]] = field(default_factory=dict)
    """The labels of the matching rows, in columns that the file lacks."""


class _Figure(NamedTuple):
    column: FileColumn
    value: float | None
    tolerance: float
    is_blank: bool
    is_too_coarse: bool


class _Match(NamedTuple):
    table: ServedTable
    cells: list[Cell]
    wrong: list[FileColumn]
    distance: float


class Matcher:
    """Compares rows with versions, within a limit on the work that one file may cause."""

    def __init__(self) -> None:
        self._comparisons = 0

    def compare(self, reading: Reading, parts: Iterable[tuple[Layout, Sequence[FileRow]]]) -> Tally:
        tally = Tally()
        for layout, rows in parts:
            tables = [name for name in layout.tables if name in reading.tables.version.tables]
            for row in rows:
                figures = _figures(layout, row)
                if any(figure.value is not None for figure in figures) or _has_keys(layout, row):
                    match = self._closest(reading, layout, tables, row, figures)
                    _count(tally, layout, row, figures, match)
                    if match and not match.wrong:
                        # The next row is most likely from the same table.
                        tables.insert(0, tables.pop(tables.index(match.table.name)))
        return tally

    def _closest(
        self, reading: Reading, layout: Layout, tables: list[str], row: FileRow, figures: list[_Figure]
    ) -> _Match | None:
        stated, version = label_key("scenario", row.get("scenario")), reading.tables.version
        named = [name for name in version.scenarios if label_key("scenario", name) == stated]
        keys = {name: label_key(name, row.get(name)) for name in layout.keys}
        best = None
        for name in tables:
            for scenario in named if stated else reading.scenarios:
                table = reading.tables.get(name, scenario, reading.base_year)
                labels = {layout.column_name(name, key): label for key, label in keys.items()}
                candidates = table.rows(labels) if labels.keys() <= table.places.keys() else []
                for cells in candidates:
                    self._spend()
                    match = _match(layout, row, figures, table, cells)
                    if not match.wrong:
                        return match
                    if best is None or (len(match.wrong), match.distance) < (len(best.wrong), best.distance):
                        best = match
        return best

    def _spend(self) -> None:
        self._comparisons += 1
        if self._comparisons > MAX_ROW_COMPARISONS:
            raise TooLargeError(
                f"Placing this file's rows would take more than the limit of {MAX_ROW_COMPARISONS:,} comparisons. "
                "Send fewer rows, or keep the columns that say which version, scenario, area and year each is."
            )


def _has_keys(layout: Layout, row: FileRow) -> bool:
    """A footnote has text in one cell. A row whose figures were overwritten with text has its year too."""
    return "year" in layout.keys and label_key("year", row.get("year")).isdigit()


def _figures(layout: Layout, row: FileRow) -> list[_Figure]:
    figures = []
    for column in (column for column in row.columns if column.name in layout.precision):
        cell, precision = row.at(column), layout.precision[column.name]
        if (number := written_number(cell, layout.decimal_mark)) is None:
            figures.append(_Figure(column, None, 0, is_blank(cell), False))
        else:
            tolerance, is_too_coarse = precision.tolerance(number), precision.is_too_coarse(number)
            figures.append(_Figure(column, float(number), tolerance, False, is_too_coarse))
    return figures


def _match(layout: Layout, row: FileRow, figures: list[_Figure], table: ServedTable, cells: list[Cell]) -> _Match:
    wrong, distance = [], 0.0
    for figure in figures:
        served = _served(layout, table, cells, figure.column.name)
        if figure.value is None or not isinstance(served, int | float):
            if not (figure.is_blank and served is None):
                wrong.append(figure.column)
                distance += 1
        elif (gap := abs(figure.value - served)) > figure.tolerance:
            wrong.append(figure.column)
            distance += gap / (abs(figure.value) + abs(served))
    for column in row.columns:
        if column.name in layout.labels or column.name == UNIT:
            served = _served(layout, table, cells, column.name)
            if label_key(column.name, row.at(column)) != label_key(column.name, served):
                wrong.append(column)
    return _Match(table, cells, wrong, distance)


def _served(layout: Layout, table: ServedTable, cells: list[Cell], name: str) -> Cell:
    place = table.places.get(layout.measures[0] if name == UNIT else name)
    return None if place is None else table.table.columns[place].unit if name == UNIT else cells[place]


def _count(tally: Tally, layout: Layout, row: FileRow, figures: list[_Figure], match: _Match | None) -> None:
    given = [figure for figure in figures if not figure.is_blank]
    if match is None:
        tally.checked += len(given)
        tally.differences += [_difference(layout, row, figure.column, None) for figure in given]
        return
    tally.differences += [_difference(layout, row, column, match) for column in match.wrong]
    for figure in given:
        agrees = figure.column not in match.wrong
        rounded = agrees and figure.value != _served(layout, match.table, match.cells, figure.column.name)
        if rounded and figure.is_too_coarse:
            tally.too_coarse += 1
        else:
            tally.checked, tally.agreed, tally.rounded = (
                tally.checked + 1,
                tally.agreed + agrees,
                tally.rounded + rounded,
            )
    tally.tables[match.table.name] = tally.scenarios[match.table.scenario] = None
    for name in layout.omitted(match.table.name):
        tally.inferred.setdefault(name, {})[_served(layout, match.table, match.cells, name)] = None


def _difference(layout: Layout, row: FileRow, column: FileColumn, match: _Match | None) -> Difference:
    if match:
        keys = [each.name for each in match.table.table.columns if is_key(each)]
        labels = {name: _served(layout, match.table, match.cells, name) for name in keys}
        labels["scenario"] = match.table.scenario
    else:
        labels = {name: shown(row.get(name)) for name in (*layout.keys, "scenario")}
    year = label_key("year", labels.get("year"))
    words = ", ".join(str(label) for label in labels.values() if label is not None)
    number = written_number(row.at(column), layout.decimal_mark) if column.name in layout.precision else None
    return difference_at(
        row,
        column,
        figure=f"{column.name} ({words})" + ("" if match else ": the version has no such row"),
        area_code=None if labels.get("area_code") is None else str(labels["area_code"]),
        year=int(year) if year.isdigit() else None,
        found=shown(row.at(column)) if number is None else int(number) if number % 1 == 0 else float(number),
        served=_served(layout, match.table, match.cells, column.name) if match else None,
    )


def difference_at(row: FileRow, column: FileColumn, **fields: Any) -> Difference:
    """A difference in one cell of a file."""
    cell = f"{column.letter}{row.number}" if column.letter else None
    return Difference(sheet=row.sheet, row=row.number, column=column.name, cell=cell, **fields)


def shown(cell: Raw) -> str | None:
    """A cell's text, fit to be quoted."""
    return cell.reason if isinstance(cell, Unreadable) else printable(as_text(cell)) or None
