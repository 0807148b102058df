"""A grid of cells as a file holds them, before any meaning is given to them."""

import math
import re
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import zip_longest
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

    def put(self, index: int, cell: Raw) -> None:
        self.cells.extend([""] * (index + 1 - len(self.cells)))
        self.cells[index] = cell

    @property
    def filled(self) -> list[Raw]:
        return [cell for cell in self.cells if cell != ""]


class Merge(NamedTuple):
    """Cells that a sheet shows as one. Rows count from 1 and columns from 0, and the value is in the first cell."""

    rows: range
    columns: range


@dataclass
class Sheet:
    """Blank lines are left out. A text file is one sheet, with a delimiter and no name."""

    name: str | None = None
    delimiter: str | None = None
    lines: list[SheetRow] = field(default_factory=list)
    notes: list[Finding] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    descriptions: dict[int, str] = field(default_factory=dict)
    """A longer name for a column, in formats that allow only short headings."""
    decimal: str | None = None
    """The decimal mark, in formats that fix it."""
    possible_totals: str | None = None
    """As on the upload."""

    def finding(self, message: str, row: int | None = None, column: str | None = None) -> Finding:
        return Finding(message, sheet=self.name, row=row, column=column)


class Allowance:
    """What one file may hold. It is spent as the file is read, so that a refusal comes before the memory is used."""

    most_rows = MAX_TABLE_ROWS + MARGIN_ROWS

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
        if len(sheet.lines) >= self.most_rows:
            raise too_many_rows(sheet)
        if len(line.cells) > MAX_TABLE_COLUMNS:
            raise too_many_columns(sheet, line.number)
        self.spend(len(line.cells))
        sheet.lines.append(line)

    def merge(self, sheet: Sheet, rows: range, columns: range) -> None:
        """Note merged cells. Only the part that lies among the sheet's cells is kept, and it counts as cells."""
        last_row = sheet.lines[-1].number if sheet.lines else 0
        merge = Merge(range(rows.start, min(rows.stop, last_row + 1)), columns[: MAX_TABLE_COLUMNS - columns.start])
        if merge.rows and columns.start < MAX_TABLE_COLUMNS:
            self.spend(len(merge.rows) * max(len(merge.columns), columns.start))
            sheet.merges.append(merge)


def by_column(lines: list[SheetRow]) -> list[tuple[Raw, ...]]:
    """The lines' cells a column at a time, with blanks where a line is short."""
    return list(zip_longest(*(cells for _, cells in lines), fillvalue=""))


def too_many_rows(sheet: Sheet) -> Exception:
    return TooLargeError.of([sheet.finding(f"The table has more than the limit of {MAX_TABLE_ROWS:,} rows.")])


def too_many_columns(sheet: Sheet, row: int) -> Exception:
    return TooLargeError.of([sheet.finding(f"The table has more than the limit of {MAX_TABLE_COLUMNS} columns.", row)])


def as_text(cell: Raw) -> str:
    if isinstance(cell, Unreadable):
        return ""
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def as_number(text: str) -> Raw:
    """A field that a program wrote as a number. Anything else stays text, to be refused where it is needed."""
    try:
        return float(text) if math.isfinite(float(text)) and "_" not in text else text
    except ValueError:
        return text


@lru_cache(maxsize=MAX_TABLE_COLUMNS)
def column_index(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
