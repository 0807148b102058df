"""Reading the settings and drivers sheets back into a document's plain data."""

from dataclasses import replace
from typing import Any

from motoka.assumptions.walk import Path, dotted
from motoka.common.limits import MAX_FINDINGS
from motoka.common.schema import declared, printable
from motoka.errors import Finding, InvalidInputError
from motoka.files.sheets.grid import Raw, Sheet, SheetRow, as_text, column_letters
from motoka.files.tables.columns import ExpectedColumn, fold
from motoka.files.tables.values import CellError, Notation, quoted, read_cell, year_in
from motoka.files.workbook.settings import CONSTANT_HEADING, DOCUMENT, EMPTY, NAME_HEADING, VALUE_HEADING, Slot

FOR_READING_ONLY = ("unit", "likely", "allowed", "description", "notes", "comments")


class SettingsReader:
    def __init__(self, decimal: str | None) -> None:
        self.data: dict[str, Any] = {}
        self.errors: list[Finding] = []
        self._decimal = decimal
        self._places: dict[str, Finding] = {}
        self._given: dict[Path, Finding] = {}

    def read(self, sheet: Sheet) -> None:
        header = next((line for line in sheet.lines if NAME_HEADING in map(fold, line.cells)), None)
        if header is None:
            raise InvalidInputError.of([sheet.finding(f"No column is headed '{NAME_HEADING}'.")])
        body = [line for line in sheet.lines if line.number > header.number]
        names = [fold(cell) for cell in header.cells].index(NAME_HEADING)
        columns = self._value_columns(sheet, header, body, names)
        notation = Notation.of((line.at(index) for line in body for index in columns), None, self._decimal)
        for line in body:
            path = tuple(key.strip() for key in printable(as_text(line.at(names))).split("."))
            cells = {heading: line.at(index) for index, heading in columns.items() if line.at(index) != ""}
            place = sheet.finding("", line.number, next(iter(cells or columns.values()), None))
            if cells or dotted(path) not in self._places:
                self._places[dotted(path)] = place
            if cells:
                self._read_setting(path, cells, place, notation)

    def locate(self, finding: Finding) -> Finding:
        """Add the cell of the setting that a finding is about, or else name the setting and point near it."""
        if finding.sheet or not finding.field:
            return finding
        name = finding.field
        place = self._places.get(name) or next((p for n, p in self._places.items() if n.startswith(f"{name}.")), None)
        if place is None:
            return finding
        message = f"{name}: {finding.message}"
        return replace(finding, message=message, sheet=place.sheet, row=place.row, column=place.column)

    def _value_columns(self, sheet: Sheet, header: SheetRow, body: list[SheetRow], names: int) -> dict[int, str]:
        columns: dict[int, str] = {}
        for index in range(max((len(line.cells) for line in (header, *body)), default=0)):
            cell = header.at(index)
            known = (heading for heading in (VALUE_HEADING, CONSTANT_HEADING) if fold(heading) == fold(cell))
            heading = str(year_in(cell) or next(known, ""))
            place = sheet.finding("", header.number, column_letters(index))
            if heading in columns.values():
                self._fail(place, f"An earlier column is headed {heading} too.")
            elif heading:
                columns[index] = heading
            elif index != names and fold(cell) not in FOR_READING_ONLY and any(line.at(index) != "" for line in body):
                self._fail(place, "This column would not be read. Head it with a year or 'notes', or remove it.")
        return columns

    def _read_setting(self, path: Path, cells: dict[str, Raw], place: Finding, notation: Notation) -> None:
        slot = DOCUMENT
        for depth, key in enumerate(path):
            if (child := slot.child(key)) is None:
                message = f"No setting is called {quoted(dotted(path[: depth + 1]))}."
                self._fail(replace(place, column=NAME_HEADING, choices=slot.keys or None), message)
                return
            slot = child
        if (earlier := self._given.setdefault(path, place)) is not place:
            self._fail(place, f"Row {earlier.row} of {earlier.sheet} already gives {dotted(path)}.")
            return
        group = self.data
        for key in path[:-1]:
            group = group.setdefault(key, {})
        if slot.form in ("value", "driver"):
            group[path[-1]] = self._value(path, slot, cells, place, notation)
        elif slot.form != "table" and list(cells.values()) == [EMPTY]:
            group.setdefault(path[-1], {})
        else:
            self._fail(place, f"{dotted(path)} is a group or a table, so it takes no value of its own.")

    def _value(self, path: Path, slot: Slot, cells: dict[str, Raw], place: Finding, notation: Notation) -> Any:
        wanted, values = ExpectedColumn.of(dotted(path), slot.field, slot.annotation), {}
        for heading, cell in cells.items():
            try:
                values[heading] = read_cell(cell, wanted, notation)
            except CellError as error:
                self._fail(replace(place, column=heading), f"{wanted.name}: {error}")
                continue
            if slot.form == "driver" and (fault := _out_of_range(values[heading], slot)):
                self._fail(replace(place, column=heading), f"{wanted.name}: {fault}")
        years = [heading for heading in cells if heading.isdecimal()]
        if years and slot.form != "driver":
            self._fail(place, f"{wanted.name} cannot change by year.")
        elif len(cells) > max(len(years), 1):
            self._fail(place, f"Give {wanted.name} one number for every year, or numbers under years, but not both.")
        return values if years else next(iter(values.values()), None)

    def _fail(self, place: Finding, message: str) -> None:
        self.errors.append(replace(place, message=message))
        if len(self.errors) >= MAX_FINDINGS:
            raise InvalidInputError.of(self.errors)


def _out_of_range(value: float, slot: Slot) -> str | None:
    """The document checks this too, but could not say which year's cell is at fault."""
    low, high = declared(slot.field, "allowed") or (value, value)
    return None if low <= value <= high else f"{value:g} is outside the allowed range, {low:g} to {high:g}."
