"""From an area's name, or a code that lost its leading zero, to its code in a set's own geography."""

import re
from collections.abc import Iterable, Mapping
from difflib import get_close_matches

from motoka.assumptions.parts.regional import NATION_CODE, NATION_NAME
from motoka.files.sheets.grid import Raw, as_text
from motoka.files.tables.columns import DISTRICT_HEADINGS, REGION_HEADINGS, fold, words
from motoka.files.tables.values import CellError, quoted

Widths = tuple[int, ...]
"""The kinds of area that a column may hold, by the length of their codes."""
REGION, DISTRICT = 2, 3
AREA_FIELDS: dict[str, Widths] = {"region_code": (REGION,), "district_code": (DISTRICT,), "area_code": (2, 3)}
KIND_WORDS = {"region": REGION, "regional": REGION, "district": DISTRICT, "city": DISTRICT, "territory": DISTRICT}
OLD_SPELLINGS = {"wanganui": "whanganui"}
OTHER_NAMES = {"hutt": "lowerhutt"}
NATION = re.compile(f"(total)?({fold(NATION_NAME)}|{fold(NATION_CODE)}|aotearoa(newzealand)?)(total|by.*)?|nzrc|nzta")
AGGREGATE = re.compile(
    "(total)?(north|south)island(regions?|total)?|(grand)?total.*|areaoutsideterritorialauthority|[ns]i(rc|ta)"
)
# Stats NZ lists Auckland's local boards among the districts. Its codes then have five digits: 07601 is a board, 06000
# is district 060, 10000 is the nation and 99900 is what lies outside any district.
LOCAL_BOARD = re.compile(r".*localboard(area)?|(cmb)?0?76(?!00)[0-9]{2}")
LONG_CODE = re.compile(r"([0-9]{1,3})00")
LONG_NATION_CODE, OUTSIDE_CODES = "10000", ("999", "99")


class Areas:
    """A set's regions and districts. Without any, codes are only padded and names are refused."""

    def __init__(self, names: Mapping[str, str] | None = None) -> None:
        self.names = dict(names or {})
        self._by_name: dict[str, list[str]] = {}
        for code, name in self.names.items():
            self._by_name.setdefault(_split(name)[0], []).append(code)

    def called(self, cell: Raw) -> list[str]:
        """The areas that a name may mean: 'Waikato' is a region and a district, 'Waikato District' only one."""
        name, width = _split(cell)
        return [code for code in self._by_name.get(name, ()) if width in (None, len(code))]

    def recognises(self, cell: Raw) -> bool:
        return bool(self.called(cell)) or is_nation(cell)

    def code(self, cell: Raw, widths: Widths, name: Raw = "", zeros_kept: bool = False) -> str | None:
        """None for a total, or an area of another kind. `name` is what a second column calls the area."""
        if AGGREGATE.fullmatch(fold(name)) or is_local_board(cell) or is_local_board(name):
            return None
        if (digits := _digits(cell)) and digits not in self.names and self.names:
            if long := LONG_CODE.fullmatch(digits):
                digits, zeros_kept = long[1].zfill(DISTRICT), True
            if is_nation_or_its_code(cell) or (digits in OUTSIDE_CODES and digits not in self.names):
                return None
        if digits:
            codes = self._coded(digits, widths, zeros_kept and isinstance(cell, str))
            if codes and (named := self.called(name)):
                if not set(named) & {digits.zfill(REGION), digits.zfill(DISTRICT)}:
                    raise CellError(f"{digits} is not the code of {quoted(name)}. Correct one, or clear the name.")
                codes = [code for code in codes if code in named]
        elif named := self.called(cell):
            codes = [code for code in named if len(code) in widths]
            codes = [code for code in codes if fold(self.names[code]) == fold(cell)] or codes
        elif is_nation(cell) or AGGREGATE.fullmatch(fold(cell)):
            return None
        else:
            close = get_close_matches(as_text(cell)[:100].title(), self.names.values(), n=1, cutoff=0.7)
            advice = f" Did you mean {close[0]}?" if close else ""
            raise CellError(f"{quoted(cell)} is not the name or code of an area in this set.{advice}")
        if len(codes) > 1:
            options = " or ".join(f"{code} ({self.names.get(code, 'unnamed')})" for code in codes)
            raise CellError(f"{quoted(cell)} could be {options}. Give the full name, or the code as text.")
        return codes[0] if codes else None

    def _coded(self, digits: str, widths: Widths, zeros_kept: bool) -> list[str]:
        if not self.names:
            return [digits.zfill(widths[0])]
        if zeros_kept and digits in self.names:
            return [digits] if len(digits) in widths else []
        padded = [digits.zfill(width) for width in widths if width >= len(digits)]
        if codes := [code for code in padded if code in self.names]:
            return [digits] if digits in codes and digits.startswith("0") else codes
        kind = " or ".join("region" if width == REGION else "district" for width in widths)
        raise CellError(f"No {kind} in this set has the code {digits}.")

    def zeros_kept(self, column: Iterable[Raw], widths: Widths) -> bool:
        """Whether a column's codes can be taken as they stand: one has a leading zero, or all fit without."""
        codes = {digits for cell in column if isinstance(cell, str) and (digits := _digits(cell))}
        if any(code.startswith("0") for code in codes):
            return True
        return all(code in self.names and len(code) in widths for code in codes)


def widths_under(heading: Raw, field: str) -> Widths:
    """A column headed 'Region' holds regions, even where the field would take districts too."""
    for width, headings in ((REGION, REGION_HEADINGS), (DISTRICT, DISTRICT_HEADINGS)):
        if fold(heading) in map(fold, headings):
            return (width,)
    return AREA_FIELDS[field]


def is_nation(cell: Raw) -> bool:
    return bool(NATION.fullmatch(fold(cell)))


def is_local_board(cell: Raw) -> bool:
    return bool(LOCAL_BOARD.fullmatch(fold(cell)))


def is_nation_or_its_code(cell: Raw) -> bool:
    return is_nation(cell) or as_text(cell) == LONG_NATION_CODE


def _digits(cell: Raw) -> str | None:
    code = re.fullmatch(r"'?([0-9]{1,6})(?:\.0)?", as_text(cell))
    return code[1] if code else None


def _split(name: Raw) -> tuple[str, int | None]:
    """A name without its 'Region' or 'District', and the kind of area that this word implies."""
    parts = [OLD_SPELLINGS.get(word, word) for word in words(name) if word != "council"]
    width = KIND_WORDS.get(parts[-1]) if len(parts) > 1 else None
    bare = "".join(parts[:-1] if width else parts)
    return OTHER_NAMES.get(bare, bare), width
