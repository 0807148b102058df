"""Visum's attribute files: tables that each start with `$NAME:COLUMN;COLUMN`, among comments that start with `*`."""

import re

from motoka.errors import InvalidInputError
from motoka.files.sheets.delimited import numbered_lines
from motoka.files.sheets.grid import Allowance, Raw, Sheet, SheetRow

OPENING = re.compile(r"\s*(\$VISION\b|(\*.*\s+){0,50}\$[A-Z]+:[A-Z])", re.IGNORECASE)
TABLE = re.compile(r"\$([A-Za-z_]+):(.*)")
# Visum writes its names in the language that it runs in.
ZONE_TABLES, ZONE_NUMBERS = ("ZONE", "BEZIRK"), ("NO", "NR")


def is_visum(text: str) -> bool:
    return bool(OPENING.match(text[:5_000]))


def read_visum(text: str) -> Sheet:
    """The table of zones, with each zone's number under the heading `zone`."""
    sheet, allowance = Sheet(), Allowance()
    tables: dict[str, None] = {}
    in_zones = False
    for number, line in numbered_lines(text, sheet):
        if table := TABLE.match(line):
            tables[table[1].upper()[:40]] = None
            if in_zones := table[1].upper() in ZONE_TABLES:
                if sheet.lines:
                    raise InvalidInputError.of([sheet.finding("This is a second table of zones. Keep one.", number)])
                sheet.delimiter = next((mark for mark in ";\t " if mark in table[2].strip()), ";")
                names = _fields(table[2], sheet.delimiter)
                allowance.add(sheet, SheetRow(number, ["zone" if name in ZONE_NUMBERS else name for name in names]))
        elif in_zones and not line.startswith(("*", "$")):
            allowance.add(sheet, SheetRow(number, _fields(line, str(sheet.delimiter))))
    if not sheet.lines:
        held = ", ".join(list(tables)[:10]) or "none"
        raise InvalidInputError(f"This Visum file has no $ZONE table. Its tables are: {held}. Save the list of zones.")
    # Visum never groups thousands, so 850.000 is 850, and a comma between digits can only be a decimal mark.
    numbers = (cell for line in sheet.lines for cell in line.cells if isinstance(cell, str) and "," in cell)
    sheet.decimal = "," if any(re.fullmatch(r"-?[0-9]+,[0-9]+", cell) for cell in numbers) else "."
    return sheet


def _fields(line: str, delimiter: str) -> list[Raw]:
    return [field.strip() for field in line.split(None if delimiter == " " else delimiter)]
