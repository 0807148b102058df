"""A grid of cells as a file holds them, before any meaning is given to them."""

from dataclasses import dataclass, field
from typing import NamedTuple

from motoka.common.limits import MAX_BODY_BYTES, MAX_SHEET_CELLS, MAX_TABLE_COLUMNS, MAX_TABLE_ROWS
from motoka.errors import Finding, TooLargeError

# The rows of titles, headings and footnotes that a table of the greatest length may have as well.
MARGIN_ROWS = 100


@dataclass(frozen=True)
class Unreadable:
    """A cell that holds neither a number nor text, such as #N/A. It is an error only if it is needed."""

    reason: str


class Percent(float):
    """A fraction that its sheet shows as a percentage."""


Raw = str | float | Unreadable
"""Text has no space around it, and a blank is ''."""


class SheetRow(NamedTuple):
    number: int
    cells: list[Raw]

    def at(self, index: int) -> Raw:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def filled(self) -> list[Raw]:
        return [cell for cell in self.cells if cell != ""]


@dataclass
class Sheet:
    """Blank lines are left out. A text file is one sheet, with a delimiter and no name."""

    name: str | None = None
    delimiter: str | None = None
    lines: list[SheetRow] = field(default_factory=list)
    notes: list[Finding] = field(default_factory=list)

    def finding(self, message: str, row: int | None = None, column: str | None = None) -> Finding:
        return Finding(message, sheet=self.name, row=row, column=column)


class Allowance:
    """What one file may hold. It is spent as the file is read, so that a refusal comes before the memory is used."""

    def __init__(self) -> None:
        self._cells, self._characters = MAX_SHEET_CELLS, MAX_BODY_BYTES

    def spend(self, cells: int, characters: int = 0) -> None:
        self._cells -= cells
        self._characters -= characters
        if self._cells < 0:
            raise TooLargeError(f"The file has more than the limit of {MAX_SHEET_CELLS:,} cells.")
        if self._characters < 0:
            raise TooLargeError(f"The file has more than the limit of {MAX_BODY_BYTES:,} characters of text.")

    def add(self, sheet: Sheet, line: SheetRow) -> None:
        if len(sheet.lines) >= MAX_TABLE_ROWS + MARGIN_ROWS:
            raise too_many_rows(sheet)
        if len(line.cells) > MAX_TABLE_COLUMNS:
            raise too_many_columns(sheet, line.number)
        self.spend(len(line.cells))
        sheet.lines.append(line)


def too_many_rows(sheet: Sheet) -> Exception:
    return TooLargeError.of([sheet.finding(f"The table has more than the limit of {MAX_TABLE_ROWS:,} rows.")])


def too_many_columns(sheet: Sheet, row: int) -> Exception:
    return TooLargeError.of([sheet.finding(f"The table has more than the limit of {MAX_TABLE_COLUMNS} columns.", row)])


def as_text(cell: Raw) -> str:
    if isinstance(cell, Unreadable):
        return ""
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
