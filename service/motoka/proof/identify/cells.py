"""Comparing a cell with what was served, allowing for what a spreadsheet does to a file that it saves."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from motoka.common.tabular import Cell
from motoka.files.sheets.grid import Raw, Unreadable, as_text
from motoka.files.tables.values import LONGEST_NUMBER, NUMBER, PLAIN_NUMBER

BLANKS = ("", "NA", "NaN", "nan", "null", "None")
LARGEST_EXPONENT = 30


def is_blank(cell: Raw) -> bool:
    """Empty, or how R or pandas writes an empty cell."""
    return cell in BLANKS


@lru_cache(2048, typed=True)
def label_key(name: str, cell: Raw | Cell) -> str:
    """A label, less what saving it can change: letter case, a code's leading zeros, and macrons."""
    text = "" if cell is None else as_text(cell) if isinstance(cell, float | Unreadable) else str(cell)
    if is_blank(text):
        return ""
    if digits := re.fullmatch(r"'?0*([0-9][0-9,]*?)(?:[.,]0{1,2})?", text[:LONGEST_NUMBER]):
        return digits[1].replace(",", "")
    # A vowel with a macron comes back plain, garbled or as a question mark, so a name's vowels are all ignored.
    lost = r"[^!-~]|[?'.aeiouAEIOU]" if name == "area_name" else r"[^ -~]|\?"
    return re.sub(lost, "", text.removeprefix("'")).lower()


def figure_in(cell: Raw, mark: str) -> float | None:
    """The number in a cell, or None if it holds something else."""
    if isinstance(cell, str) and mark == "." and PLAIN_NUMBER.fullmatch(cell):
        return float(cell)
    number = written_number(cell, mark)
    return None if number is None else float(number)


def written_number(cell: Raw, mark: str) -> Decimal | None:
    """A number with just the digits that were written, or None if the cell holds something else."""
    if isinstance(cell, float):
        text = f"{cell:.15g}"
    elif isinstance(cell, Unreadable) or len(cell) > LONGEST_NUMBER:
        return None
    else:
        bare = re.sub(r"^\((.*)\)$", r"-\1", cell.removesuffix("%")).replace("$", "").replace("\u2212", "-")
        bare = re.sub(r"\s", " ", bare).strip()
        if not NUMBER[mark].fullmatch(bare) or re.search("[eE][-+]?[0-9]{4}", bare):
            return None
        text = re.sub(f"[^-+0-9eE{mark}]", "", bare).replace(",", ".")
    number = Decimal(text).scaleb(-2 if isinstance(cell, str) and cell.endswith("%") else 0)
    return number if abs(number.adjusted()) < LARGEST_EXPONENT else None


@dataclass(frozen=True)
class Precision:
    """How finely a column is written. A spreadsheet rounds a whole column, to so many places or significant digits.

    So one short figure among long ones has been changed, not rounded. A count is rounded only in a form like 1.5E+06.
    """

    last_place: int
    digits: int

    @classmethod
    def of(cls, numbers: Iterable[Decimal]) -> "Precision":
        """The finest that any of a column's numbers is written."""
        shapes = {(_last_place(number), len(number.as_tuple().digits)) for number in numbers}
        return cls(min((place for place, _ in shapes), default=0), max((digits for _, digits in shapes), default=1))

    def tolerance(self, number: Decimal) -> float:
        """Half a unit in the last place that `number` was rounded to."""
        by_digits = number.adjusted() - self.digits + 1 if number else self.last_place
        place = min(_last_place(number), max(self.last_place, by_digits))
        return 0.5 * 10.0**place * (1 + 1e-6)


def _last_place(number: Decimal) -> int:
    return int(number.as_tuple().exponent)
