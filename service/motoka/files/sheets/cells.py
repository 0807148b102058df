"""What xlsx, xls and ods workbooks have in common: named sheets, and numbers that are shown in a format."""

import math
import re
from collections.abc import Collection

from motoka.common.schema import printable
from motoka.errors import InvalidInputError
from motoka.files.sheets.grid import Percent, Raw, Unreadable

LITERALS_IN_FORMAT = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|General', re.IGNORECASE)
LONGEST_FORMAT = 255
DATE = Unreadable("This cell holds a date or a time. Format it as General or Text, and type the value again.")


def wanted_sheets(names: Collection[str], only: str | None) -> list[str]:
    """All the names, or the one asked for, in any letter case."""
    wanted = [name for name in names if not only or name.strip().casefold() == only.strip().casefold()]
    if not wanted:
        raise InvalidInputError("The workbook has no such sheet.", field="sheet", choices=names)
    return wanted


def format_kind(code: str) -> str | None:
    """'%', 'd' for a date, or a run of zeros for a padded code. None for a format that leaves a number as it is."""
    code = LITERALS_IN_FORMAT.sub("", code[:LONGEST_FORMAT])
    kind = "%" if "%" in code else "d" if re.search("(?i)[dmyhs]", code) else code
    return kind if re.fullmatch("%|d|00+", kind) else None


def shown_number(value: float, kind: str | None) -> Raw:
    """A number as its `format_kind` makes it appear."""
    if not math.isfinite(value):
        return Unreadable("NaN and infinity are not allowed.")
    if kind is None:
        return value
    if kind == "%":
        return Percent(value)
    if kind == "d":
        return DATE
    return f"{value:0{len(kind)}.0f}" if value.is_integer() else value


def error_cell(error: str) -> Unreadable:
    return Unreadable(f"This cell holds the error {printable(error, 20)}.")
