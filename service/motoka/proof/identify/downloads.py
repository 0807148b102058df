"""Reading a download of figures, in any format, into rows whose columns have the names that Motoka's tables use."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any, NamedTuple

from motoka.assumptions.parts.regional import NATION_CODE, NATION_NAME
from motoka.common.limits import MAX_SHEET_CELLS, MAX_TABLE_COLUMNS
from motoka.common.schema import printable
from motoka.common.tabular import columns_of
from motoka.errors import TooLargeError
from motoka.files.sheets.grid import MARGIN_ROWS, Raw, Sheet, SheetRow, as_text, column_letters
from motoka.files.tables.values import Notation, is_number, year_in
from motoka.forecast.tables.registry import TABLES

VERSION_FACTS = ("set", "version", "content_hash", "published_at")
"""What a download says about the version that it is from."""
UNIT = "unit"
SEGMENT = "|"
"""IAMC gives a row's labels in order but not their names, so they are called |0, |1 and so on."""
GROWTH = "_growth"

GLOSSARY = {"column", UNIT, "description"}
IAMC_MODEL = re.compile(r"Motoka (\S+) v(\S+) (\S+)")
IAMC_REGION = re.compile(r"(.*) \((\S+)\)")
SDMX_NAMES = {"ref_area": "area_code", "time_period": "year", "obs_value": "value", "unit_measure": UNIT}
SDMX_CONSTANTS = ("structure", "structure_id", "action", "freq")


class FileColumn(NamedTuple):
    name: str
    place: int
    """Where a row's cells hold it."""
    letter: str | None = None


class FileRow(NamedTuple):
    sheet: str | None
    number: int | None
    columns: tuple[FileColumn, ...]
    cells: Sequence[Raw]

    def at(self, column: FileColumn) -> Raw:
        return self.cells[column.place] if column.place < len(self.cells) else ""

    def get(self, name: str) -> Raw:
        """The cell in the first column of this name, or a blank."""
        for column in self.columns:
            if column.name == name:
                return self.at(column)
        return ""


@dataclass
class Download:
    rows: list[FileRow] = field(default_factory=list)
    facts: list[FileRow] = field(default_factory=list)
    """What is said once for the whole file, in JSON's envelope or on a workbook's second sheet."""
    decimal_mark: str = "."
    unchecked: list[str] = field(default_factory=list)


@cache
def measure_names() -> frozenset[str]:
    """Every column of figures that a download can have."""
    names = {column.name for table in TABLES.values() for column in columns_of(table.row) if column.unit}
    return frozenset(names | {name + GROWTH for name in names}) - {"year"}


def from_json(data: Any) -> Download:
    """From an answer with its envelope, or from its bare rows."""
    envelope = data if isinstance(data, dict) else {"rows": data}
    records = envelope.get("rows") if isinstance(envelope.get("rows"), list) else []
    stated = {name: envelope[name] for name in (*VERSION_FACTS, "scenario") if envelope.get(name) is not None}
    download = Download(facts=[_json_row(None, stated)])
    shared = {name: envelope[name] for name in ("from", "to", "from_scenario", "model", "year") if name in envelope}
    for number, record in enumerate(records or (), 1):
        if isinstance(record, dict):
            download.rows += _figures_in(_json_row(number, shared | record))
    return download


def from_sheets(sheets: list[Sheet], decimal: str | None) -> Download:
    """From a CSV file, IAMC or SDMX-CSV, or from every sheet of a workbook."""
    download = Download()
    for sheet in (sheet for sheet in sheets if sheet.lines):
        has_figures = any(is_number(cell) for line in sheet.lines for cell in line.cells)
        header = _header(sheet.lines[:MARGIN_ROWS]) if has_figures else None
        above = [line for line in sheet.lines[:MARGIN_ROWS] if header is None or line.number < header.number]
        facts = [fact for line in above for fact in _fact(sheet, line)]
        download.facts += facts
        if header:
            download.rows += _table_rows(sheet, header)
        elif sheet.name and has_figures and not facts:
            download.unchecked.append(f"Sheet '{sheet.name}' has no column that Motoka serves.")
        if sheet.delimiter:
            cells = (cell for line in sheet.lines for cell in line.cells)
            download.decimal_mark = Notation.of(cells, sheet.delimiter, decimal).mark
    return download


def _name(heading: Raw) -> str:
    name = "_".join(printable(as_text(heading), 60).lower().split())
    return SDMX_NAMES.get(name, name)


def _header(lines: list[SheetRow]) -> SheetRow | None:
    """The first line that heads a column of figures. A title could be one such word, so wider lines come first."""
    if any(GLOSSARY.issubset(line.cells) for line in lines):
        return None
    headings = measure_names() | {"variable", "measure"}
    found = [line for line in lines if headings.intersection(map(_name, line.cells))]
    return min(found, key=lambda line: len(line.filled) == 1, default=None)


def _fact(sheet: Sheet, line: SheetRow) -> Iterator[FileRow]:
    if len(line.filled) == 2 and (name := _name(line.at(0))) in (*VERSION_FACTS, "scenario"):
        yield FileRow(sheet.name, line.number, (FileColumn(name, 1, "B"),), line.cells)


def _table_rows(sheet: Sheet, header: SheetRow) -> Iterator[FileRow]:
    names = [_name(cell) for cell in header.cells]
    columns = tuple(
        FileColumn(name, index, column_letters(index))
        for index, name in enumerate(names)
        if name and name not in SDMX_CONSTANTS
    )
    read = _iamc_figures if "variable" in names else _figures_in
    for line in sheet.lines:
        # Downloads that were stacked in one sheet repeat their headings.
        if line.number > header.number and line.cells != header.cells:
            yield from read(FileRow(sheet.name, line.number, columns, line.cells))


def _json_row(number: int | None, record: Mapping[str, Any]) -> FileRow:
    if len(record) > MAX_TABLE_COLUMNS or (number or 0) * len(record) > MAX_SHEET_CELLS:
        raise TooLargeError(f"The limit is {MAX_TABLE_COLUMNS} fields in a row, and {MAX_SHEET_CELLS:,} in all.")
    cells: list[Raw] = ["" if value is None else str(value) for value in record.values()]
    return FileRow(None, number, _json_columns(tuple(record)), cells)


@lru_cache(16)
def _json_columns(keys: tuple[str, ...]) -> tuple[FileColumn, ...]:
    return tuple(FileColumn(_name(key), index) for index, key in enumerate(keys))


def _figures_in(row: FileRow) -> Iterator[FileRow]:
    """The row itself, unless it names its measure in a cell, as SDMX-CSV, revisions and diffs do."""
    measure = _name(row.get("measure"))
    if not measure:
        yield row
    elif row.get("after") != "":
        later, earlier = {"to": "version", "after": measure}, {"from": "version", "before": measure}
        yield _renamed(row, later, without=(*earlier, "from_scenario"))
        yield _renamed(row, earlier | {"from_scenario": "scenario"}, without=(*later, "scenario"))
    else:
        yield _renamed(row, {"value": measure})


def _renamed(row: FileRow, names: dict[str, str], without: tuple[str, ...] = ()) -> FileRow:
    return row._replace(columns=_renamed_columns(row.columns, tuple(names.items()), ("measure", *without)))


@lru_cache(256)
def _renamed_columns(
    columns: tuple[FileColumn, ...], names: tuple[tuple[str, str], ...], without: tuple[str, ...]
) -> tuple[FileColumn, ...]:
    kept = (column for column in columns if column.name not in without)
    return tuple(column._replace(name=dict(names).get(column.name, column.name)) for column in kept)


def _iamc_figures(row: FileRow) -> Iterator[FileRow]:
    """A row for each year's cell."""
    measure, *segments = as_text(row.get("variable")).split(SEGMENT)
    model, region = as_text(row.get("model")), as_text(row.get("region"))
    area = IAMC_REGION.fullmatch(region)
    stated = IAMC_MODEL.fullmatch(model)
    labels: dict[str, list[tuple[str, Raw]]] = {
        "model": list(zip(VERSION_FACTS, stated.groups(), strict=False)) if stated else [("set", model)],
        "scenario": [("scenario", row.get("scenario"))],
        "region": [("area_code", area[2]), ("area_name", area[1])]
        if area
        else [("area_code", NATION_CODE if region == NATION_NAME else region)],
        "variable": [(f"{SEGMENT}{place}", segment) for place, segment in enumerate(segments)],
        UNIT: [(UNIT, row.get(UNIT))],
    }
    given = [(name, cell, column.letter) for column in row.columns for name, cell in labels.get(column.name, ())]
    columns = tuple(FileColumn(name, index, letter) for index, (name, _, letter) in enumerate(given))
    cells = [cell for _, cell, _ in given]
    for column in row.columns:
        # R puts an X before a heading that is a number.
        if (year := year_in(column.name.removeprefix("x"))) and row.at(column) != "":
            figure = FileColumn("year", len(cells)), FileColumn(_name(measure), len(cells) + 1, column.letter)
            yield FileRow(row.sheet, row.number, (*columns, *figure), [*cells, str(year), row.at(column)])
