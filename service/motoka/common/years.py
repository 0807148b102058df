"""The `years` selector."""

import re

from motoka.common.schema import printable
from motoka.errors import InvalidInputError

YEARS_HELP = "Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth."
ITEM = re.compile(r"([0-9]{4})(?:-([0-9]{4})(?::([0-9]{1,3}))?)?")


def parse_years(selector: str, available: range, field: str = "years") -> list[int]:
    """In order, each once. A year outside `available` is an error, never dropped."""
    choices = [f"{available[0]}-{available[-1]}"]
    years: set[int] = set()
    for item in (part.strip() for part in selector.split(",")):
        match = ITEM.fullmatch(item)
        if match is None:
            raise InvalidInputError(f"Cannot read '{printable(item, 30)}'. {YEARS_HELP}", field=field, choices=choices)
        first, last, step = int(match[1]), int(match[2] or match[1]), int(match[3] or 1)
        if first > last or step == 0:
            raise InvalidInputError(f"'{item}' names no years. {YEARS_HELP}", field=field, choices=choices)
        for year in (first, last):
            if year not in available:
                raise InvalidInputError(f"{year} is outside this version's years.", field=field, choices=choices)
        years.update(range(first, last + 1, step))
    return sorted(years)
