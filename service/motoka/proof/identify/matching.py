"""Finding a file's rows among a version's tables, and comparing their cells."""

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from motoka.common.schema import printable
from motoka.common.tabular import Cell
from motoka.files.sheets.grid import Raw, Unreadable, as_text
from motoka.proof.difference import Difference
from motoka.proof.identify.cells import figure_in, is_blank, label_key, written_number
from motoka.proof.identify.downloads import UNIT, FileColumn, FileRow
from motoka.proof.identify.layout import AlikeRows
from motoka.proof.identify.served import ServedTable, ServedTables, is_key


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


@dataclass
class _Figure:
    layout: AlikeRows
    column: FileColumn
    cell: Raw
    value: float | None

    @cached_property
    def tolerance(self) -> float:
        """Worked out only for a figure that is not exactly as served."""
        number = written_number(self.cell, self.layout.decimal_mark)
        return 0.0 if number is None else self.layout.precision(self.column.name).tolerance(number)

    @property
    def is_too_coarse(self) -> bool:
        """Rounded to one significant digit, a figure would agree with almost any version."""
        return abs(self.value or 0) < 19 * self.tolerance


class _Match(NamedTuple):
    table: ServedTable
    cells: list[Cell]
    wrong: list[FileColumn]
    distance: float


def compare(reading: Reading, parts: Iterable[tuple[AlikeRows, Sequence[FileRow]]]) -> Tally:
    """Match each row with the served row that it is most like, and count what agrees and what does not."""
    tally = Tally()
    for layout, rows in parts:
        tables = [name for name in layout.tables if name in reading.tables.version.tables]
        for row in rows:
            figures = _figures(layout, row)
            if any(figure.value is not None for figure in figures) or _has_keys(layout, row):
                match = _closest(reading, layout, tables, row, figures)
                _count(tally, layout, row, figures, match)
                if match and not match.wrong:
                    # The next row is most likely from the same table.
                    tables.insert(0, tables.pop(tables.index(match.table.name)))
    return tally


def _closest(
    reading: Reading, layout: AlikeRows, tables: list[str], row: FileRow, figures: list[_Figure]
) -> _Match | None:
    stated = label_key("scenario", row.get("scenario"))
    named = [name for name in reading.tables.version.scenarios if label_key("scenario", name) == stated]
    keys = {name: label_key(name, row.get(name)) for name in layout.keys}
    best = None
    for name, scenario in itertools.product(tables, named if stated else reading.scenarios):
        table = reading.tables.get(name, scenario, reading.base_year)
        labels = {layout.column_name(name, key): label for key, label in keys.items()}
        reading.tables.budget.spend(1)
        for cells in table.rows(labels) if labels.keys() <= table.places.keys() else []:
            reading.tables.budget.spend(1)
            match = _match(layout, row, figures, table, cells)
            if not match.wrong:
                return match
            if best is None or (len(match.wrong), match.distance) < (len(best.wrong), best.distance):
                best = match
    return best


def _has_keys(layout: AlikeRows, row: FileRow) -> bool:
    """A footnote has text in one cell. A row whose figures were overwritten with text has its year too."""
    return "year" in layout.keys and label_key("year", row.get("year")).isdigit()


def _figures(layout: AlikeRows, row: FileRow) -> list[_Figure]:
    cells = ((column, row.at(column)) for column in row.columns if column.name in layout.measures)
    return [_Figure(layout, column, cell, figure_in(cell, layout.decimal_mark)) for column, cell in cells]


def _match(layout: AlikeRows, row: FileRow, figures: list[_Figure], table: ServedTable, cells: list[Cell]) -> _Match:
    wrong, distance = [], 0.0
    for figure in figures:
        served = _served(layout, table, cells, figure.column.name)
        if figure.value is None or not isinstance(served, int | float):
            if not (is_blank(figure.cell) and served is None):
                wrong.append(figure.column)
                distance += 1
        elif (gap := abs(figure.value - served)) and gap > figure.tolerance:
            wrong.append(figure.column)
            distance += gap / (abs(figure.value) + abs(served))
    for column in row.columns:
        if column.name in layout.labels or column.name == UNIT:
            served = _served(layout, table, cells, column.name)
            if label_key(column.name, row.at(column)) != label_key(column.name, served):
                wrong.append(column)
    return _Match(table, cells, wrong, distance)


def _served(layout: AlikeRows, table: ServedTable, cells: list[Cell], name: str) -> Cell:
    place = table.places.get(layout.measures[0] if name == UNIT else name)
    return None if place is None else table.table.columns[place].unit if name == UNIT else cells[place]


def _count(tally: Tally, layout: AlikeRows, row: FileRow, figures: list[_Figure], match: _Match | None) -> None:
    given = [figure for figure in figures if not is_blank(figure.cell)]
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
    for name in layout.omitted[match.table.name]:
        tally.inferred.setdefault(name, {})[_served(layout, match.table, match.cells, name)] = None


def _difference(layout: AlikeRows, row: FileRow, column: FileColumn, match: _Match | None) -> Difference:
    if match:
        keys = [each.name for each in match.table.table.columns if is_key(each)]
        labels = {name: _served(layout, match.table, match.cells, name) for name in keys}
        labels["scenario"] = match.table.scenario
    else:
        labels = {name: shown(row.get(name)) for name in (*layout.keys, "scenario")}
    year = label_key("year", labels.get("year"))
    words = ", ".join(str(label) for label in labels.values() if label is not None)
    number = written_number(row.at(column), layout.decimal_mark) if column.name in layout.measures else None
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
