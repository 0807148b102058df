"""The `years` selector."""

import re
from collections.abc import Collection
from itertools import groupby

from motoka.common.schema import printable
from motoka.errors import InvalidInputError

YEARS_HELP = "Years, as 2031,2041 or 2026-2051, or 2026-2051:5 for every fifth."
ITEM = re.compile(r"([0-9]{4})(?:-([0-9]{4})(?::([0-9]{1,3}))?)?")


def parse_years(selector: str, available: Collection[int], field: str = "years") -> list[int]:
    """In order, each once. A year that is not `available` is an error, never dropped."""
    years: set[int] = set()

    def refusal(message: str) -> InvalidInputError:
        return InvalidInputError(message, field=field, choices=spans(available))

    for item in (part.strip() for part in selector.split(",")):
        match = ITEM.fullmatch(item)
        if match is None:
            raise refusal(f"Cannot read '{printable(item, 30)}'. {YEARS_HELP}")
        first, last, step = int(match[1]), int(match[2] or match[1]), int(match[3] or 1)
        if first > last or step == 0:
            raise refusal(f"'{item}' names no years. {YEARS_HELP}")
        named = range(first, last + 1, step)
        for year in (first, last, *named) if match[2] else (first,):
            if year not in available:
                if min(available, default=year) < year < max(available, default=year):
                    raise refusal(f"{year} lies between censuses, which must each be named, as in 2018,2023-2048.")
                raise refusal(f"{year} is outside this version's years.")
        years.update(named)
    return sorted(years)


def spans(years: Collection[int]) -> list[str]:
    """Runs of years as the selector writes them, such as 2018 and 2023-2065."""
    runs = ([year for _, year in run] for _, run in groupby(enumerate(sorted(years)), lambda pair: pair[1] - pair[0]))
    return [f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
