"""Motoka's own Visum and Emme files, whose comments and names say which area, years and scenarios they are for."""

import re
from dataclasses import replace
from itertools import product

from motoka.common.limits import MAX_TABLE_ROWS
from motoka.files.model_formats import SHORT_NAMES, identifier
from motoka.files.sheets.grid import Raw, Sheet, SheetRow, as_text

OPENING = re.compile(r"^[c*] Motoka: ", re.MULTILINE)
FACT = re.compile(r"^[c*] (model|year|set|version|content_hash|scenario): (\S+)", re.MULTILINE)
FIGURES = tuple(SHORT_NAMES.values())
COMMENTS_SEARCHED = 5_000


def with_stated_facts(sheet: Sheet, text: str) -> Sheet:
    """With a column for each fact, and a row for each zone in each year and scenario. Any other file is unchanged."""
    opening = text[:COMMENTS_SEARCHED]
    if not OPENING.search(opening) or not (facts := dict(FACT.findall(opening))):
        return sheet
    header, *body = sheet.lines
    places = {as_text(cell).upper(): index for index, cell in enumerate(header.cells)}
    varied = {name: facts[name].split(",") for name in ("year", "scenario") if "," in facts.get(name, "")}
    lines = [SheetRow(header.number, [header.cells[0], *FIGURES, *facts])]
    for run in product(*varied.values()):
        names = [identifier("_".join((figure, *run))) for figure in FIGURES]
        if (
            len(lines) > MAX_TABLE_ROWS
            or not places.keys() >= set(names)
            or (not varied and len(places) > len(FIGURES) + 1)
        ):
            return sheet
        stated: list[Raw] = [*(facts | dict(zip(varied, run, strict=True))).values()]
        rows = ([line.at(0), *(line.at(places[name]) for name in names), *stated] for line in body)
        lines += map(SheetRow._make, enumerate(rows, lines[-1].number + 1))
    return replace(sheet, lines=lines)
