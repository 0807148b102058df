"""Emme's batch files of origin (mo) and destination (md) vectors, as a table with a row for each zone."""

import re
from dataclasses import dataclass, field

from motoka.common.limits import MAX_TABLE_COLUMNS
from motoka.errors import InvalidInputError
from motoka.files.sheets.delimited import numbered_lines
from motoka.files.sheets.grid import Allowance, Raw, Sheet, SheetRow, as_number, too_many_columns, too_many_rows

OPENING = re.compile(r"^(t +matrices\b|a +(matrix *= *)?m[odfs][0-9]+\b)", re.IGNORECASE | re.MULTILINE)
MATRIX = re.compile(r"[am]\s+(?:matrix\s*=\s*)?(m[odfs][0-9]*)\b\s*(.*)", re.IGNORECASE)
NAME_DEFAULT_DESCRIPTION = re.compile(r"""('[^']*'|"[^"]*"|\S*)\s*([-+.0-9]\S*)?\s*(.*)""")
IGNORED = re.compile(r"c|/|t\s+matrices|d\s", re.IGNORECASE)
ORIGIN_ENTRY = re.compile(r"([0-9]+)\s+all\s*[:\s]\s*([^\s:]+)\s*", re.IGNORECASE)
DESTINATION_ENTRY = re.compile(r"(?:all\s+)?([0-9]+)\s*[:\s]\s*([^\s:]+)\s*", re.IGNORECASE)


@dataclass
class Vector:
    name: str
    default: Raw
    """The value of a zone that the file does not list."""
    description: str
    entry: re.Pattern[str]
    values: dict[str, Raw] = field(default_factory=dict)


def is_emme(text: str) -> bool:
    return bool(OPENING.search(text[:20_000]))


def read_emme(text: str) -> Sheet:
    """A column for each vector, headed by its name. A zone's row number is the line that first lists it."""
    sheet, allowance = Sheet(), Allowance()
    vectors: list[Vector] = []
    first_lines: dict[str, int] = {}
    heading_line = 0
    for number, line in numbered_lines(text, sheet):
        if matrix := MATRIX.match(line.strip()):
            vectors.append(_vector(matrix, sheet, number))
            heading_line = heading_line or number
            if len(vectors) >= MAX_TABLE_COLUMNS:
                raise too_many_columns(sheet, number)
        elif not IGNORED.match(line.strip()):
            for zone in _read_entries(line.strip(), vectors, sheet, number):
                allowance.spend(1)
                first_lines.setdefault(zone, number)
            if len(first_lines) > allowance.most_rows:
                raise too_many_rows(sheet)
    sheet.descriptions = {index: vector.description for index, vector in enumerate(vectors, 1)}
    allowance = Allowance()
    allowance.add(sheet, SheetRow(heading_line or 1, ["zone", *(vector.name for vector in vectors)]))
    for zone, number in first_lines.items():
        allowance.add(sheet, SheetRow(number, [zone, *(vector.values.get(zone, vector.default) for vector in vectors)]))
    return sheet


def _vector(matrix: re.Match[str], sheet: Sheet, number: int) -> Vector:
    entry = {"mo": ORIGIN_ENTRY, "md": DESTINATION_ENTRY}.get(matrix[1][:2].lower())
    if entry is None:
        message = f"{matrix[1][:10]} does not have one value for each zone. Export only mo or md matrices."
        raise InvalidInputError.of([sheet.finding(message, number)])
    name, default, description = (part.strip("'\" ") for part in NAME_DEFAULT_DESCRIPTION.findall(matrix[2])[0])
    return Vector(name or matrix[1], as_number(default or "0"), description, entry)


def _read_entries(line: str, vectors: list[Vector], sheet: Sheet, number: int) -> list[str]:
    """Add a line's values to the latest vector, and give their zones."""
    zones, position = [], 0
    while position < len(line):
        entry = vectors[-1].entry.match(line, position) if vectors else None
        if entry is None:
            message = "Expected a zone's value after `a matrix=`: `101 all: 250` in an mo, or `all 101: 250` in an md."
            raise InvalidInputError.of([sheet.finding(message, number)])
        if entry[1] in vectors[-1].values:
            raise InvalidInputError.of([sheet.finding(f"This matrix already has zone {entry[1][:20]}.", number)])
        vectors[-1].values[entry[1]], position = as_number(entry[2]), entry.end()
        zones.append(entry[1])
    return zones
