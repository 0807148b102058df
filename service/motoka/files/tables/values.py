"""From a cell to the value that a field wants. What could be read in two ways is refused."""

import math
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from motoka.common.schema import printable
from motoka.errors import InvalidInputError
from motoka.files.sheets.grid import Percent, Raw, Unreadable, as_number, as_text
from motoka.files.tables.columns import FOOTNOTE_MARK, ExpectedColumn, fold

# Stats NZ's marks for figures that are confidential, suppressed or not available, and R's and SQL's.
MISSING_MARKS = re.compile(
    r"(?i)\.{1,4}|\.{2,3} ?[a-z]|[csx]|[(\[][csx][)\]]|\*+|n[/.]?[ap]\.?|<na>|null|< ?[0-9]{1,2}"
    r"|conf(idential)?|supp(ressed)?|unknown|missing|not (available|published)"
)
MISSING_CODES = (-999.0, -998.0, -997.0, -9999.0, -99999.0)
PERCENTILE = re.compile(
    r"(?:population )?(?:(?:p|percentile ?)([0-9.]+)(?:st|nd|rd|th)?"
    r"|([0-9.]+)(?:(?:st|nd|rd|th)(?: percentile)?|%? percentile))"
    r"(?: median| percentile)*|median (50)th(?: percentile)?"
)
YEAR = re.compile(r"(?i)(?:(?:x|y|yr|year)[_. ]?|[_`])?((?:19|20|21)[0-9]{2})(?:[.,]0{1,2})?`?")
LONGEST_NUMBER = 40
NUMBER = {
    mark: re.compile(
        rf"[-+]?(?:(?:[0-9]+|[1-9][0-9]{{0,2}}([{groups} '\u2019])[0-9]{{3}}(?:\1[0-9]{{3}})*)(?:[{mark}][0-9]*)?"
        rf"|[{mark}][0-9]+)(?:[eE][-+]?[0-9]+)?"
    )
    for mark, groups in (".,", ",.")
}
PLAIN_NUMBER = re.compile(r"[0-9]{1,15}(?:\.[0-9]{1,20})?")
DECIMAL_MARKS = {".": ".", "point": ".", ",": ",", "comma": ","}
TRUTH = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


class CellError(Exception):
    """Why a cell cannot be read. The caller knows where it is."""


class MissingMarkError(CellError):
    """The cell says that its figure is missing."""


@dataclass(frozen=True)
class Notation:
    """How a sheet writes numbers. Unless `settled`, 1.234 and 1,234 could each mean two things."""

    mark: str = "."
    settled: bool = True
    note: str | None = None
    """What was inferred, where the user should know."""
    in_thousands: bool = False
    """Whether a row of units says that people are counted in thousands."""

    @classmethod
    def of(cls, cells: Iterable[Raw], delimiter: str | None, stated: str | None) -> "Notation":
        if stated:
            if stated not in DECIMAL_MARKS:
                raise InvalidInputError("Not a decimal mark.", field="decimal", choices=("point", "comma"))
            return cls(DECIMAL_MARKS[stated])
        # Semicolons come from places that write decimal commas. Elsewhere, only a comma can raise a doubt.
        written = [cell for cell in cells if isinstance(cell, str)]
        if delimiter != ";" and "," not in "".join(written):
            return cls()
        texts = {text for text in written if "," in text or "." in text}
        readings = {"".join(mark for mark in NUMBER if NUMBER[mark].fullmatch(_bare(text))) for text in texts}
        if "." in readings:
            return cls()
        if "," in readings:
            return cls(",", settled=delimiter == ";", note="Commas are read as decimal marks.")
        if delimiter == ";":
            return cls(settled=False)
        return cls(note="Commas are read as thousands separators." if ".," in readings else None)


def read_cell(cell: Raw, field: ExpectedColumn, notation: Notation) -> Any:
    """The value of a cell that is not blank."""
    if isinstance(cell, Unreadable):
        raise CellError(cell.reason)
    if field.is_number:
        return _number(cell, field, notation)
    if field.kind is bool:
        return TRUTH.get(fold(cell), as_text(cell))
    return _text(as_text(cell), field)


def read_plain_column(cells: list[Any], field: ExpectedColumn, notation: Notation) -> list[Any] | None:
    """A short cut for bare digits or free text, as programs write them. None if any cell needs `read_cell`."""
    try:
        text, full = "".join(cells), "" not in cells
        if field.kind is str and not field.choices and not field.pattern:
            # Copies, since one text that outlives a long file keeps its neighbours' memory from being given back.
            return [cell.encode().decode() for cell in cells] if full else None
        digits = text.replace(".", "")
        if not (field.is_number and notation == Notation() and digits.isascii() and digits.encode().isdigit()):
            return None
        if max(map(len, cells)) > LONGEST_NUMBER:
            return None
        return list(map(field.kind, cells)) if full else [field.kind(cell) if cell else None for cell in cells]
    except (TypeError, ValueError):
        return None


def is_number(cell: Raw) -> bool:
    if isinstance(cell, str):
        return any(pattern.fullmatch(_bare(cell)) for pattern in NUMBER.values())
    return isinstance(cell, float)


def is_missing(cell: Raw) -> bool:
    """Whether a cell marks its figure as confidential or not available."""
    text = _bare(as_text(cell))
    return bool(MISSING_MARKS.fullmatch(text)) or as_number(text) in MISSING_CODES


def year_in(cell: Raw) -> int | None:
    """2031, 2031.0, 2031 with a footnote mark, or the X2031 and Y2031 of programs whose names start with a letter."""
    year = YEAR.fullmatch(FOOTNOTE_MARK.sub("", as_text(cell)).strip())
    return int(year[1]) if year else None


def percentile_in(cell: Raw) -> float | None:
    """From P05, population_p10, '97.5th' or '50th percentile (median)'."""
    text = re.sub(r"(?<=[0-9])_(?=[0-9])", ".", FOOTNOTE_MARK.sub("", as_text(cell)[:60]).lower())
    found = PERCENTILE.fullmatch(" ".join(re.sub(r"[_()]", " ", text).split()))
    number = as_number(next(filter(None, found.groups()))) if found else ""
    return number if isinstance(number, float) and 0 < number < 100 else None


def quoted(cell: Raw) -> str:
    return f"'{printable(' '.join(as_text(cell)[:200].split()), 60)}'"


def _text(text: str, field: ExpectedColumn) -> str:
    if field.choices and text not in field.choices:
        return next((choice for choice in field.choices if fold(choice) == fold(text)), text)
    if field.pattern:
        spellings: tuple[str, ...] = (text, text.lower(), text.upper(), "_".join(text.lower().split()))
        if field.name == "variant" and (percentile := percentile_in(text)):
            spellings += (f"p{percentile:02g}".replace(".", "_"),)
        return next((spelling for spelling in spellings if re.search(field.pattern, spelling)), text)
    return text


def _number(cell: str | float, field: ExpectedColumn, notation: Notation) -> float | int:
    if not isinstance(cell, str):
        value = _from_percent(cell * 100, field) if isinstance(cell, Percent) else cell
    elif notation.mark == "." and notation.settled and PLAIN_NUMBER.fullmatch(cell):
        value = float(cell)
    else:
        value = _parse(cell, field, notation)
    if value in MISSING_CODES:
        raise MissingMarkError(f"{value:g} marks a missing figure.")
    if notation.in_thousands and field.unit == "people":
        value *= 1000
    if field.kind is float:
        return value
    # A formula's result may be off in its last digits, which its sheet does not show.
    if not value.is_integer() and not float(f"{value:.15g}").is_integer():
        raise CellError(f"{quoted(cell)} is not a whole number.")
    return round(value)


def _parse(cell: str, field: ExpectedColumn, notation: Notation) -> float:
    text = _bare(cell)
    if MISSING_MARKS.fullmatch(text):
        raise MissingMarkError(f"{quoted(cell)} marks a missing figure.")
    if field.unit == "year" and (year := year_in(text)):
        return float(year)
    marks = [mark for mark, pattern in NUMBER.items() if pattern.fullmatch(text)]
    if not marks:
        advice = " Write 0 for none, or leave the cell empty." if text in ("-", "\u2013") else ""
        raise CellError(f"{quoted(cell)} is not a number.{advice}")
    if notation.mark not in marks:
        used = "point" if notation.mark == "." else "comma"
        raise CellError(f"{quoted(cell)} does not fit the decimal {used} that the rest of the table is read with.")
    whole_with_commas = field.kind is int and notation.mark == "." and "," in text
    if len(marks) == 2 and re.search("[.,]", text) and not (notation.settled or whole_with_commas):
        raise CellError(f"{quoted(cell)} could hold a decimal mark or thousands. Set `decimal` to point or comma.")
    value = float(re.sub(f"[^-+0-9eE{notation.mark}]", "", text).replace(",", "."))
    if not math.isfinite(value):
        raise CellError(f"{quoted(cell)} is too large.")
    return _from_percent(value, field) if cell.endswith("%") else value


def _bare(cell: str) -> str:
    """Without a percent or dollar sign, and with plain digits, spaces and minus."""
    if len(cell) > LONGEST_NUMBER or re.search("[²³¹\u2070-\u209f]", cell):
        return ""
    text = unicodedata.normalize("NFKC", cell.removesuffix("%")).replace("\u2212", "-")
    return text.removeprefix("$").strip()


def _from_percent(percent: float, field: ExpectedColumn) -> float:
    if field.unit and field.unit.startswith("%"):
        return float(f"{percent:.15g}")
    if field.unit in ("fraction", "ratio", None):
        return float(f"{percent / 100:.15g}")
    raise CellError(f"This is a percentage, but the unit of {field.name} is {field.unit}.")
