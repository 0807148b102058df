"""Which of the rows that were sent belong to a check: its area's, in each scenario, with one row for each year."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any

from motoka.analysis.cross_check.figures import LabelledFigures
from motoka.analysis.cross_check.rules import RATIOS
from motoka.common.schema import printable
from motoka.errors import Finding, InvalidInputError

Rows = dict[int, LabelledFigures]
"""By their place as sent."""
SAYS_TOTAL = re.compile(r"(?i)total|\b(all|sum|overall)\b")
GROUPS = {"household_size": "size", "income_group": "income"}


def of_area(rows: Rows, model: str, area_named: Callable[[str], str | None]) -> tuple[Rows, list[Finding]]:
    """Other areas' rows are refused, unless the model has rows of its own for the same years, as in a download."""
    others: dict[int, tuple[str, str]] = {}
    doubtful: dict[str, None] = {}
    for index, row in rows.items():
        for name in ("area_code", "model") if row.area_code else ("area_name", "model"):
            if (label := getattr(row, name)) and (code := area_named(label)) != model:
                if code or name == "area_code":
                    others[index] = name, printable(label, 60)
                elif not label.startswith("Motoka "):
                    doubtful[printable(label, 60)] = None
    own = {index: row for index, row in rows.items() if index not in others}
    years = {row.year for row in own.values()}
    for index, (name, label) in others.items():
        if rows[index].year not in years:
            message = f"This row is for '{label}', but the check is of {model}."
            raise InvalidInputError(message, field=f"rows.{index}.{name}")
    warnings = [Finding(f"Rows for '{label}' are taken to be {model}'s.") for label in list(doubtful)[:5]]
    return own, warnings + ([Finding(f"Only {model}'s rows are checked, not the other areas'.")] if others else [])


def by_scenario(
    rows: Rows, stated: str | None, asked: Sequence[str] | None, known: Sequence[str], default: str
) -> tuple[dict[str, Rows], list[Finding]]:
    """The scenarios `asked` for, or else the rows' own. `stated` is the scenario of rows that name none."""
    given: dict[str | None, Rows] = defaultdict(dict)
    for index, row in rows.items():
        given[(row.scenario or stated or "").casefold() or None][index] = row
    unnamed = given.pop(None, {})
    names = [printable(str(name), 40) for name in given]
    if not given:
        return dict.fromkeys(asked or [default], unnamed), []
    if asked and len(asked) == len(given) == 1 and names[0] not in known:
        message = f"The file's scenario, '{names[0]}', is not one of the set's. It is checked against {asked[0]}."
        return {asked[0]: rows}, [Finding(message, "scenario")]
    if not asked and (unknown := next((name for name in names if name not in known), None)):
        message = f"The file's scenario, '{unknown}', is not one of the set's. Say which to check it against."
        raise InvalidInputError(message, field="scenario", choices=known)
    if absent := next((name for name in asked or () if name not in given), None):
        message = f"The file is for {', '.join(names[:12])}, but the check is against {absent}."
        raise InvalidInputError(message, field="scenario", choices=names[:12])
    chosen = {name: unnamed | given[name] for name in asked or names}
    left_out = [name for name in names if name not in chosen]
    return chosen, [Finding(f"Rows for {', '.join(left_out[:12])} are not checked.", "scenario")] if left_out else []


def by_year(rows: Rows, row_number: Callable[[int], int]) -> tuple[list[LabelledFigures], list[Finding]]:
    """Rows for each size or income group of a year are added up. Any other repeat of a year is refused."""
    years: dict[int, Rows] = defaultdict(dict)
    for index, row in rows.items():
        years[row.year][index] = row
    summed, warnings = [], []
    for year, parts in years.items():
        (first, row), *later = parts.items()
        if later:
            groups = {name: {getattr(part, name) for part in parts.values()} - {None} for name in GROUPS}
            if (name := next((name for name in GROUPS if len(groups[name]) == len(parts)), None)) is None:
                message = f"Row {row_number(first)} has the same year, so {year} appears {len(parts)} times."
                raise InvalidInputError(message, field=f"rows.{later[0][0]}.year")
            figures, totals = _without_totals({str(getattr(part, name)): part.measures() for part in parts.values()})
            counts = [each for each in figures[0] if each not in RATIOS and all(each in part for part in figures)]
            sums: dict[str, Any] = {count: sum(part[count] for part in figures) for count in counts}
            row = LabelledFigures.model_construct(year=year, **sums)
            left_out = "".join(f" '{printable(label, 40)}' is left out as a total." for label in totals)
            warnings = [
                Finding(f"The rows by {GROUPS[name]} are added up, and their sums are checked.{left_out}", name)
            ]
        summed.append(row)
    return summed, warnings


def _without_totals(groups: dict[str, dict[str, float]]) -> tuple[list[dict[str, float]], list[str]]:
    """The groups' figures, and the labels of any that say that they are totals or are the sum of the others."""

    def is_total(label: str) -> bool:
        own, others = groups[label], [figures for other, figures in groups.items() if other != label]
        counts = [name for name in own if name not in RATIOS and all(name in other for other in others)]
        adds_up = all(math.isclose(own[name], sum(other[name] for other in others), rel_tol=0.005) for name in counts)
        is_group = bool(re.fullmatch(r"[1-8](\.0)?\+?", label))
        return bool(SAYS_TOTAL.search(label)) or (bool(counts) and adds_up and len(others) > 1 and not is_group)

    totals = [label for label in groups if is_total(label)]
    kept = [figures for label, figures in groups.items() if label not in totals]
    return (kept, totals) if kept else (list(groups.values())[:1], totals[1:])
