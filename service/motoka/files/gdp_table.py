"""A table of projected GDP, as the Treasury, MBIE or an admin lays it out."""

import re
from dataclasses import dataclass, replace
from typing import Any, Literal

from pydantic import Field

from motoka.assumptions.fields import Row
from motoka.common.schema import NAME_PATTERN, calendar_year, quantity, text
from motoka.errors import Finding, InvalidInputError
from motoka.files.sheets import read_sheets
from motoka.files.sheets.grid import Raw, Sheet, SheetRow, as_text
from motoka.files.tables.areas import Areas
from motoka.files.tables.columns import fold, words
from motoka.files.tables.reader import read_best_sheets
from motoka.files.tables.values import is_number, year_in
from motoka.files.upload import Upload

Measure = Literal["per_head", "total", "growth", "total_growth"]
YearEnd = Literal["june", "march", "december"]
# Best first, for a table that has several.
COLUMNS: dict[Measure, str] = {
    "per_head": "gdp_per_head",
    "total": "gdp",
    "growth": "gdp_per_head_growth",
    "total_growth": "gdp_growth",
}
GDP = re.compile(r"(\w+ ){0,3}(gdp|gross domestic product)\b.*")
NOMINAL = re.compile(r"\b(nominal|current prices?)\b")
NOT_GDP = re.compile(r"\b(status|deflator|ratio|share|(pct|percent|to) (of )?gdp|per (worker|hour))\b")
YEAR = re.compile(r"((june|march|fiscal|financial|calendar) )?years?( (end\w*|to) .*)?")
YEAR_ENDS: dict[YearEnd, str] = {
    "june": r"\b(june years?|(end\w*|to)( 30)? june|fiscal years?|financial years?)\b",
    "march": r"\b(march years?|(end\w*|to)( 31)? march)\b",
    "december": r"\b(calendar years?|(end\w*|to)( 31)? december)\b",
}
SPLIT_YEAR = re.compile(r"((?:19|20|21)[0-9]{2})[/\u2013-](?:[0-9]{2})?([0-9]{2})")


def _level(description: str) -> Any:
    return quantity(description, "any", (1e-6, 1e15), default=None)


def _growth(description: str) -> Any:
    return quantity(description, "% a year", (-20, 20), default=None)


class GdpYear(Row):
    key = ("scenario", "year")
    scenario: str | None = text("The set's scenario that the row is for.", pattern=NAME_PATTERN, default=None)
    year: int = calendar_year()
    gdp_per_head: float | None = _level("Real GDP per person, in any one unit.")
    gdp: float | None = _level("Real GDP, in any one unit.")
    gdp_per_head_growth: float | None = _growth("Growth in real GDP per person.")
    gdp_growth: float | None = _growth("Growth in real GDP.")
    population: float | None = Field(None, gt=0, description="The people that the GDP is of, in any one unit.")


@dataclass(frozen=True)
class GdpTable:
    rows: list[GdpYear]
    measure: Measure
    year_end: YearEnd | None
    """What the file says of its years, if anything."""
    notes: list[Finding]


def read_gdp(upload: Upload, measure: Measure | None) -> GdpTable:
    """`measure` chooses among a table's columns, or says what the figures of a table with no headings are."""
    sheets = read_sheets(upload)
    plain = [_with_plain_headings(sheet, measure) for sheet in sheets if sheet.lines]
    cells = [cell for sheet in plain for line in sheet.lines for cell in line.cells]
    if plain and not set(COLUMNS.values()) & set(cells):
        message = "Nothing is headed as real GDP or real GDP per head. Add a heading, or say what the figures are."
        raise InvalidInputError(f"{message} Nominal GDP cannot be used.", field="measure", choices=COLUMNS)
    read = read_best_sheets(plain, GdpYear, Areas(), upload.decimal)
    given = [name for name, column in COLUMNS.items() if any(column in row for row in read.rows)]
    if not given:
        raise InvalidInputError("The file's column of GDP has no figures.")
    if measure not in (None, *given):
        raise InvalidInputError(
            "The file's headings say that its figures are of another kind.", field="measure", choices=given
        )
    names = {sheet.name for sheet in plain if any(set(COLUMNS.values()) & set(line.cells) for line in sheet.lines)}
    year_end = _year_end([sheet for sheet in sheets if sheet.name in names])
    return GdpTable([GdpYear(**row) for row in read.rows], measure or given[0], year_end, read.notes)


def _with_plain_headings(sheet: Sheet, measure: Measure | None) -> Sheet:
    lines = [
        SheetRow(line.number, [_plain(cell) for cell in line.cells]) if len(line.filled) > 1 else line
        for line in sheet.lines
    ]
    if measure and all(is_number(cell) for cell in lines[0].filled):
        if len(lines) == 2 and all(map(year_in, lines[0].filled)):
            lines = [
                SheetRow(n, [label, *cells]) for (n, cells), label in zip(lines, ("", COLUMNS[measure]), strict=True)
            ]
        elif len(lines[0].cells) == 2:
            lines.insert(0, SheetRow(0, ["year", COLUMNS[measure]]))
    elif measure and [fold(cell) for cell in lines[0].cells] in (["year", "value"], ["year", "growth"]):
        lines[0].cells[1] = COLUMNS[measure]
    return replace(sheet, lines=lines)


def _plain(cell: Raw) -> Raw:
    """A heading as the name of its field, and 2025/26 as the year in which it ends."""
    if not isinstance(cell, str) or is_number(cell):
        return cell
    if (split := SPLIT_YEAR.fullmatch(cell)) and (int(split[1]) + 1) % 100 == int(split[2]):
        return str(int(split[1]) + 1)
    label = " ".join(words(cell))
    if YEAR.fullmatch(label):
        return "year"
    if re.fullmatch(r"(total )?population( (000s?|thousands?|millions?|m))?", label):
        return "population"
    if not GDP.fullmatch(label) or NOMINAL.search(label) or NOT_GDP.search(label):
        return cell
    per_head = "_per_head" if re.search(r"\b((per )?capita|per (head|person)|pc)\b", label) else ""
    return f"gdp{per_head}" + ("_growth" if re.search(r"\b(growth|change|pct)\b", label) else "")


def _year_end(sheets: list[Sheet]) -> YearEnd | None:
    texts = [as_text(cell) for sheet in sheets for line in sheet.lines for cell in line.cells if not is_number(cell)]
    said = " | ".join(" ".join(words(each)) for each in texts)
    named = [month for month, pattern in YEAR_ENDS.items() if re.search(pattern, said)]
    if len(named) == 1:
        return named[0]
    return "june" if not named and sum(bool(SPLIT_YEAR.fullmatch(each)) for each in texts) > 1 else None
