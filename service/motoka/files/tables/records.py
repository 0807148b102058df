"""Turning a table's lines into one record for each row of its model, remembering the cell that each value is from."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial
from itertools import chain, repeat
from typing import Any, NamedTuple

from motoka.assumptions.parts.regional import NATION_CODE
from motoka.common.limits import MAX_FINDINGS, MAX_TABLE_ROWS
from motoka.errors import Finding, InvalidInputError
from motoka.files.sheets.grid import Raw, Sheet, SheetRow, Unreadable, as_text, by_column, column_letters, too_many_rows
from motoka.files.tables.areas import AREA_FIELDS, Areas, is_nation_or_its_code, widths_under
from motoka.files.tables.columns import LABEL_FIELDS, Shape
from motoka.files.tables.layout import NATION, Layout
from motoka.files.tables.slips import uneven_rows
from motoka.files.tables.values import (
    CellError,
    MissingMarkError,
    Notation,
    is_missing,
    quoted,
    read_cell,
    read_plain_column,
)

EXAMPLES = 5
LONG_TABLE_ROWS = 10_000
LEFT_OUT = "Not read"
NO_SUCH_FIGURE = f"{LEFT_OUT}, as the table has no such figure"
Convert = Callable[[Raw, SheetRow], Any]


@dataclass(slots=True)
class Record:
    values: dict[str, Any]
    row: int
    moved: dict[str, tuple[int, int]] | None = None
    """The row and column of each value that is not in its field's own column on `row`."""


class UnreadRow(NamedTuple):
    """A row of figures whose label is none of the table's measures."""

    label: str
    finding: Finding


class RecordReader:
    def __init__(self, sheet: Sheet, layout: Layout, shape: Shape, areas: Areas, body: list[SheetRow]) -> None:
        self.sheet, self.layout, self.shape, self.areas, self.body = sheet, layout, shape, areas, body
        self.errors: list[Finding] = []
        self.name_columns = {name: index for index, name in layout.rivals.items() if name in AREA_FIELDS}
        self._remarks: dict[str, tuple[Finding, dict[Raw, None]]] = {}
        self.unknown: dict[int, list[str]] = {}
        """By row, the fields whose cells are marked as confidential or missing."""
        self._notation = Notation()
        self._short_rows: list[Finding] = []

    def read(self, decimal: str | None, fill_down: bool, in_thousands: bool = False) -> list[Record]:
        """With `fill_down`, a blank zone or area is the one above it."""
        layout, fields = self.layout, self.shape.fields
        numeric = [index for name, index in layout.columns.items() if name in fields and fields[name].is_number]
        cells = chain.from_iterable(map(self._column, (*numeric, *layout.figures)))
        self._notation = Notation.of(cells, self.sheet.delimiter, decimal or self.sheet.decimal)
        if in_thousands:
            note = "The row of units says (000), so each figure is multiplied by 1,000."
            self._notation = replace(self._notation, in_thousands=True, note=note)
        errors, self._short_rows = uneven_rows(self.sheet, layout, self.shape, self.body)
        if errors:
            raise InvalidInputError.of(errors[:MAX_FINDINGS])
        records = self._by_line(fill_down)
        if layout.figures:
            records = self._unpivot(records)
        if len(records) > MAX_TABLE_ROWS:
            raise too_many_rows(self.sheet)
        return [record for record, _ in records]

    def notes(self) -> list[Finding]:
        notes = [self.sheet.finding(self._notation.note)] if self._notation.note else []
        return [*notes, *self._short_rows, *map(self._note, self._remarks)]

    def _note(self, remark: str) -> Finding:
        first, cells = self._remarks[remark]
        shown = ", ".join(quoted(cell) for cell in list(cells)[:EXAMPLES] if cell != "")
        more = f" and {len(cells) - EXAMPLES} more" if len(cells) > EXAMPLES else ""
        return replace(first, message=f"{remark}: {shown}{more}." if shown else f"{remark}.")

    def unread_rows(self) -> list[UnreadRow]:
        if NO_SUCH_FIGURE not in self._remarks:
            return []
        note = self._note(NO_SUCH_FIGURE)
        return [UnreadRow(as_text(label), note) for label in self._remarks[NO_SUCH_FIGURE][1]]

    def left_out(self) -> list[Finding]:
        """The notes on cells that hold data but gave no record."""
        return [note for note in self.notes() if note.message.startswith(LEFT_OUT)]

    def place(self, record: Record, name: str | None, message: str) -> Finding:
        if record.moved and name in record.moved:
            return self._finding(message, *record.moved[name])
        return self._finding(message, record.row, self.layout.columns.get(name or ""))

    def _finding(self, message: str, row: int, index: int | None) -> Finding:
        return self.sheet.finding(message, row, None if index is None else self.layout.heading(index))

    def _fail(self, message: str, row: int, index: int | None) -> None:
        self.errors.append(self._finding(message, row, index))
        if len(self.errors) >= MAX_FINDINGS:
            raise InvalidInputError.of(self.errors)

    def _remark(self, remark: str, row: int, index: int, cell: Raw = "") -> None:
        if remark not in self._remarks:
            self._remarks[remark] = (self._finding(remark, row, index), {})
        self._remarks[remark][1][cell] = None

    def _converter(self, name: str, heading: Raw, column: Callable[[], list[Raw]]) -> Convert:
        """Gives None for an area that does not belong in the table."""
        if name == NATION:
            return lambda cell, _: NATION_CODE if is_nation_or_its_code(cell) else None
        if name not in AREA_FIELDS:
            wanted, notation = self.shape.fields[name], self._notation
            return lambda cell, _: read_cell(cell, wanted, notation)
        widths, names = widths_under(heading, name), self.name_columns.get(name)
        code = lru_cache(maxsize=None)(partial(self.areas.code, zeros_kept=self.areas.zeros_kept(column(), widths)))

        def convert(cell: Raw, line: SheetRow) -> str | None:
            if isinstance(cell, Unreadable):
                raise CellError(cell.reason)
            return code(cell, widths, "" if names is None else line.at(names))

        return convert

    @cached_property
    def _columns(self) -> list[tuple[Raw, ...]]:
        return by_column(self.body)

    def _column(self, index: int) -> list[Raw]:
        return list(self._columns[index]) if index < len(self._columns) else [""] * len(self.body)

    def _plain_columns(self) -> dict[str, list[Any]]:
        fields = {name: field for name, field in self.shape.fields.items() if name not in AREA_FIELDS}
        return {
            name: numbers
            for name, index in self.layout.columns.items()
            if name in fields and (numbers := read_plain_column(self._column(index), fields[name], self._notation))
        }

    def _release_text(self, plain: dict[str, list[Any]]) -> None:
        """Put values in place of their text, as a workbook has them, so that a long table is never held twice."""
        for name, values in plain.items():
            if not isinstance(values[0], int):
                self._columns[self.layout.columns[name]] = tuple(values)
        for line, cells in zip(self.body, zip(*self._columns, strict=True), strict=True):
            line.cells[:] = cells

    def _grouping(self) -> set[str]:
        """Published tables name an area only on the first of its rows, and merged cells saved as CSV do the same."""
        key = self.shape.key
        zones = {"zone"} if "category" in self.layout.columns else set()
        return {NATION, *zones, *(AREA_FIELDS.keys() & key if len(key) > 1 else ())}

    def _by_line(self, fill_down: bool) -> list[tuple[Record, SheetRow]]:
        """The values in the fields' own columns."""
        layout, plain = self.layout, self._plain_columns()
        columns = [
            (name, index, self._converter(name, layout.header.at(index), partial(self._column, index)))
            for name, index in layout.columns.items()
            if name not in plain
        ]
        if plain and not columns and not any("" in self._columns[index] for index in layout.columns.values()):
            if len(self.body) > LONG_TABLE_ROWS:
                self._release_text(plain)
            rows = map(dict, map(zip, repeat(list(plain)), zip(*plain.values(), strict=True)))
            return list(zip(map(Record, rows, (line.number for line in self.body)), self.body, strict=True))
        grouping = self._grouping() if fill_down else set()
        last: dict[str, Raw] = {}
        records = []
        for line, *numbers in zip(self.body, *plain.values(), strict=True):
            values = {name: number for name, number in zip(plain, numbers, strict=True) if number is not None}
            for name, index, convert in columns:
                cell = line.at(index)
                if name in grouping:
                    if cell == "" and name in last:
                        kind = name if name in LABEL_FIELDS else "area"
                        self._remark(f"A blank {kind} is read as the one above it", line.number, index)
                    cell = last[name] = last.get(name, "") if cell == "" else cell
                if cell != "" and not self._take(values, name, convert, cell, line, index):
                    break
            else:
                values.pop(NATION, None)
                records.append((Record(values, line.number), line))
        return records

    def _take(self, values: dict[str, Any], name: str, convert: Convert, cell: Raw, line: SheetRow, index: int) -> bool:
        """Add a cell's value. False if the record cannot be used."""
        try:
            values[name] = convert(cell, line)
        except MissingMarkError as mark:
            if self.shape.fields[name].required and index not in self.layout.figures:
                self._fail(f"{mark} Every row needs {name}.", line.number, index)
                return False
            self.unknown.setdefault(line.number, []).append(name)
            self._remark(f"Read as missing {name}, here and wherever else it is marked", line.number, index, cell)
            return True
        except CellError as error:
            self._fail(str(error), line.number, index)
            return False
        if values[name] is None:
            called = line.at(self.name_columns.get(name, index)) or cell
            self._remark(
                f"{LEFT_OUT}, being totals or areas of another kind, such as local boards", line.number, index, called
            )
        return values[name] is not None

    def _headings_across(self) -> dict[int, dict[str, Any]]:
        """What each column of figures says about the records in it."""
        layout, header = self.layout, self.layout.header
        if layout.across in (None, NATION):
            return {index: {} for index in layout.figures}
        if layout.dated:
            return {index: {"year": year} for index, (_, year) in layout.dated.items()}
        name = str(layout.across)
        convert = self._converter(name, "", lambda: [header.at(index) for index in layout.figures])
        found: dict[int, dict[str, Any]] = {index: {} for index in layout.figures}
        return {i: values for i, values in found.items() if self._take(values, name, convert, header.at(i), header, i)}

    def _unpivot(self, lines: list[tuple[Record, SheetRow]]) -> list[tuple[Record, SheetRow]]:
        headings, header = self._headings_across(), self.layout.header.number
        dated = self.layout.dated
        converters = {measure.name: self._converter(measure.name, "", list) for measure in self.shape.measures}
        records: dict[object, tuple[Record, SheetRow]] = {}
        for shared, line in lines:
            if (measure := self._measure_on(line)) is None and not dated:
                continue
            if dated and all(line.at(index) == "" or is_missing(line.at(index)) for index in dated):
                self._fail("This row has no figure for any year.", line.number, min(dated))
            for index, heading in headings.items():
                name = dated[index][0] if dated else str(measure)
                convert = converters[name]
                figure: dict[str, Any] = {}
                if line.at(index) == "":
                    self._remark("Blank cells give no figure, here and elsewhere", line.number, index)
                elif self._take(figure, name, convert, line.at(index), line, index) and figure:
                    values = shared.values | heading | self.layout.scenarios.get(index, {})
                    fresh = Record(values, line.number, dict.fromkeys(heading, (header, index)))
                    record, first = records.setdefault(tuple(values.items()), (fresh, line))
                    if name in record.values:
                        # Stats NZ gives the nation twice, as the total of the regions and of the districts.
                        if NATION in self.layout.columns and record.values[name] == figure[name]:
                            continue
                        self._refuse_further_split(first, line)
                    self._merge(record, name, figure[name], line.number, index)
            if len(records) > MAX_TABLE_ROWS:
                break
        return list(records.values())

    def _refuse_further_split(self, first: SheetRow, line: SheetRow) -> None:
        """Rows told apart only by a column that the table lacks would otherwise be an error in every cell."""
        for index in range(self.layout.figures[0]):
            if index not in self.layout.used and first.at(index) != line.at(index):
                message = (
                    f"Rows {first.number} and {line.number} differ in this column, but the table has one figure for "
                    f"each {' and '.join(self.shape.key) or 'row'}. Keep one kind of row, or choose another table."
                )
                raise InvalidInputError.of([self._finding(message, line.number, index)])

    def _merge(self, record: Record, name: str, value: Any, row: int, index: int) -> None:
        moved = record.moved = record.moved or {}
        if name in moved:
            earlier = f"{column_letters(moved[name][1])}{moved[name][0]}"
            self._fail(f"Cell {earlier} already gives this {name}. Keep one of them.", row, index)
        record.values[name], moved[name] = value, (row, index)

    def _measure_on(self, line: SheetRow) -> str | None:
        if (labels := self.layout.labels) is None:
            return self.layout.measure
        if measure := self.shape.measure_called(line.at(labels)):
            return measure.name
        if any(line.at(index) != "" for index in self.layout.figures):
            self._remark(NO_SUCH_FIGURE, line.number, labels, line.at(labels))
        return None
