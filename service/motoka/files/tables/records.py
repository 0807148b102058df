"""Turning a table's lines into one record for each row of its model, remembering the cell that each value is from."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import chain
from typing import Any

from motoka.assumptions.parts.regional import NATION_CODE
from motoka.common.limits import MAX_FINDINGS, MAX_TABLE_ROWS
from motoka.errors import Finding, InvalidInputError
from motoka.files.sheets.grid import Raw, Sheet, SheetRow, Unreadable, column_letters, too_many_rows
from motoka.files.tables.areas import AREA_FIELDS, Areas, is_nation, widths_under
from motoka.files.tables.columns import Shape
from motoka.files.tables.layout import NATION, Layout
from motoka.files.tables.values import CellError, MissingMarkError, Notation, quoted, read_cell, read_plain_column

EXAMPLES = 5
LEFT_OUT = "Not read"
Convert = Callable[[Raw, SheetRow], Any]


@dataclass(slots=True)
class Record:
    values: dict[str, Any]
    row: int
    moved: dict[str, tuple[int, int]] | None = None
    """The row and column of each value that is not in its field's own column on `row`."""


class RecordReader:
    def __init__(self, sheet: Sheet, layout: Layout, shape: Shape, areas: Areas, body: list[SheetRow]) -> None:
        self.sheet, self.layout, self.shape, self.areas, self.body = sheet, layout, shape, areas, body
        self.errors: list[Finding] = []
        self.name_columns = {name: index for index, name in layout.rivals.items() if name in AREA_FIELDS}
        self._remarks: dict[str, tuple[Finding, dict[Raw, None]]] = {}
        self._notation = Notation()

    def read(self, decimal: str | None, fill_down: bool) -> list[Record]:
        layout, fields = self.layout, self.shape.fields
        numeric = [index for name, index in layout.columns.items() if name in fields and fields[name].is_number]
        cells = chain.from_iterable(map(self._column, (*numeric, *layout.figures)))
        self._notation = Notation.of(cells, self.sheet.delimiter, decimal)
        self._check_widths()
        records = self._by_line(fill_down)
        if layout.figures:
            records = self._unpivot(records)
        if len(records) > MAX_TABLE_ROWS:
            raise too_many_rows(self.sheet)
        return [record for record, _ in records]

    def notes(self) -> list[Finding]:
        notes = [self.sheet.finding(self._notation.note)] if self._notation.note else []
        for remark, (first, cells) in self._remarks.items():
            shown = ", ".join(quoted(cell) for cell in list(cells)[:EXAMPLES] if cell != "")
            more = f" and {len(cells) - EXAMPLES} more" if len(cells) > EXAMPLES else ""
            message = f"{remark}: {shown}{more}." if shown else f"{remark}."
            notes.append(self.sheet.finding(message, first.row, first.column))
        return notes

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

    def _check_widths(self) -> None:
        """An unquoted 1,234 pushes every later value one column along."""
        if self.sheet.delimiter:
            width, uneven = len(self.layout.header.cells), len({len(line.cells) for line in self.body}) > 1
            for line in self.body:
                if len(line.cells) > width and (uneven or any(line.cells[width:])):
                    counts = f"This row has {len(line.cells)} fields, but the headings have {width}."
                    self._fail(f"{counts} Put quotes around a value that holds the separator.", line.number, width)
        if self.errors:
            raise InvalidInputError.of(self.errors)

    def _converter(self, name: str, heading: Raw, column: Callable[[], list[Raw]]) -> Convert:
        """Gives None for an area that does not belong in the table."""
        if name == NATION:
            return lambda cell, _: NATION_CODE if is_nation(cell) else None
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

    def _column(self, index: int) -> list[Raw]:
        return [cells[index] if index < len(cells) else "" for _, cells in self.body]

    def _plain_columns(self) -> dict[str, list[float | None]]:
        fields = self.shape.fields
        return {
            name: numbers
            for name, index in self.layout.columns.items()
            if name in fields and (numbers := read_plain_column(self._column(index), fields[name], self._notation))
        }

    def _by_line(self, fill_down: bool) -> list[tuple[Record, SheetRow]]:
        """The values in the fields' own columns."""
        layout, key, plain = self.layout, self.shape.key, self._plain_columns()
        columns = [
            (name, index, self._converter(name, layout.header.at(index), partial(self._column, index)))
            for name, index in layout.columns.items()
            if name not in plain
        ]
        # Published tables name an area only on the first of its rows.
        grouping = {NATION, *(AREA_FIELDS.keys() & key if len(key) > 1 else ())} if fill_down else set()
        last: dict[str, Raw] = {}
        records = []
        for line, *numbers in zip(self.body, *plain.values(), strict=True):
            values = {name: number for name, number in zip(plain, numbers, strict=True) if number is not None}
            for name, index, convert in columns:
                cell = line.at(index)
                if name in grouping:
                    if cell == "" and name in last:
                        self._remark("A blank area is read as the one above it", line.number, index)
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
            self._remark(f"Read as missing {name}, here and wherever else it is marked", line.number, index, cell)
            return True
        except CellError as error:
            self._fail(str(error), line.number, index)
            return False
        if values[name] is None:
            self._remark(f"{LEFT_OUT}, being totals or areas of another kind", line.number, index, cell)
        return values[name] is not None

    def _headings_across(self) -> dict[int, dict[str, Any]]:
        """What each column of figures says about the records in it."""
        layout, header = self.layout, self.layout.header
        if layout.across in (None, NATION):
            return {index: {} for index in layout.figures}
        name = str(layout.across)
        convert = self._converter(name, "", lambda: [header.at(index) for index in layout.figures])
        found: dict[int, dict[str, Any]] = {index: {} for index in layout.figures}
        return {i: values for i, values in found.items() if self._take(values, name, convert, header.at(i), header, i)}

    def _unpivot(self, lines: list[tuple[Record, SheetRow]]) -> list[tuple[Record, SheetRow]]:
        headings, header = self._headings_across(), self.layout.header.number
        records: dict[object, tuple[Record, SheetRow]] = {}
        for shared, line in lines:
            if (name := self._measure_on(line)) is None:
                continue
            convert = self._converter(name, "", list)
            for index, heading in headings.items():
                figure: dict[str, Any] = {}
                if line.at(index) == "":
                    self._remark("Blank cells give no figure, here and elsewhere", line.number, index)
                elif self._take(figure, name, convert, line.at(index), line, index) and figure:
                    values = shared.values | heading
                    fresh = Record(values, line.number, dict.fromkeys(heading, (header, index)))
                    record, first = records.setdefault(tuple(values.items()), (fresh, line))
                    if name in record.values:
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
        self._remark(f"{LEFT_OUT}, as the table has no such figure", line.number, labels, line.at(labels))
        return None
