"""Reading a model's own figures, and finding what in the file looks like a measure but was not read."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from pydantic import AliasChoices, BaseModel, Field, create_model

from motoka.errors import Finding
from motoka.files.labels import HEADINGS
from motoka.files.sheets.grid import MARGIN_ROWS, Sheet
from motoka.files.tables import TableRead
from motoka.files.tables.areas import Areas
from motoka.files.tables.columns import Shape, words
from motoka.files.tables.reader import UnreadColumn, read_best_sheets
from motoka.files.tables.values import year_in

LABELS = HEADINGS | {name: (name,) for name in ("scenario", "household_size", "income_group")}
# The reader would take a field called area_code for a region or district.
PREFIX = "stated_"
# Figures that plainly have no control total. Any other could be a measure under a name that Motoka does not know.
OTHER_FIGURES = re.compile(
    r"\b(employment|employed|jobs|workers|students|gdp|incomes?|prices?|costs?|fares?|trips|vkt|km|kilometres|"
    r"emissions|fuel|trucks|buses|size|density|zones|id|run|row|index|date|notes?|comments?)\b"
    r"|^(unnamed [0-9]+|[a-z])?$"
)
OWNERSHIP = re.compile(r"\b(cars?|vehicles?|households?|population)\b")
PER_SOMETHING = re.compile(r"\b(km|kilometres|trips|size|incomes?|prices?|costs?)\b")
# What the exchange formats say of every figure.
DESCRIPTIONS = ("structure", "structure_id", "action", "freq", "unit", "unit_measure", "published_at")
# What a downloaded cross-check says of every figure.
VERDICTS = ("id", "control", "deviation_pct", "verdict", "reason")


@dataclass
class FiguresReader:
    """Reads the table, and then holds the headings and labels of any measures that it left out."""

    is_served_only: Callable[[str], bool]
    not_read: tuple[str, ...] = ()

    def __call__(self, sheets: list[Sheet], figures: type[BaseModel], decimal: str | None) -> TableRead:
        labels: dict[str, Any] = {
            PREFIX + name: (str | None, Field(None, validation_alias=AliasChoices(*headings)))
            for name, headings in LABELS.items()
        }
        cells = create_model(figures.__name__, __base__=figures, **labels)
        # A model's workbook has its inputs and its households by size on other sheets.
        by_name = {sheet.name: sheet for sheet in sheets}
        is_workbook = {"inputs", "totals"} <= by_name.keys()
        read = read_best_sheets([by_name["totals"]] if is_workbook else sheets, cells, Areas(), decimal)
        unread = [(column.heading, _has_figures(column), column.finding) for column in read.unread_columns]
        unread += [(row.label, True, row.finding) for row in read.unread_rows]
        unknown = [(name, has_figures, finding) for name, has_figures, finding in unread if not self._is_served(name)]
        needless = {finding for *_, finding in unread} - {finding for *_, finding in unknown}
        notes = [_with_plain_choices(note) for note in read.notes if note not in needless]
        notes += _blank_measures(sheets, figures, read)
        notes += [Finding("Only the sheet called totals is checked.")] if is_workbook else []
        names = [name for name, has_figures, _ in unknown if has_figures and _is_measure(name)]
        self.not_read = tuple(dict.fromkeys([*names, *(() if is_workbook else _on_other_sheets(sheets, read))]))
        if self.not_read:
            message = (
                f"The verdict is review, because these figures were not checked: {', '.join(self.not_read[:20])}. "
                "Give each the name of a measure, or remove it."
            )
            notes.append(Finding(message, choices=tuple(name for name in figures.model_fields if name != "year")))
        rows = [{name.removeprefix(PREFIX): cell for name, cell in row.items()} for row in read.rows]
        return replace(
            read,
            rows=rows,
            notes=notes,
            place=lambda index, name, message: read.place(index, PREFIX + name if name in LABELS else name, message),
        )

    def _is_served(self, heading: str) -> bool:
        name = "_".join(words(heading))
        return name in (*DESCRIPTIONS, *VERDICTS) or self.is_served_only(name)


def _with_plain_choices(note: Finding) -> Finding:
    return replace(note, choices=note.choices and tuple(str(name).removeprefix(PREFIX) for name in note.choices))


def _has_figures(column: UnreadColumn) -> bool:
    """Text such as '0.65m' counts under a heading about ownership."""
    has_digits = any(re.search("[0-9]", cell) for cell in column.cells)
    return column.has_figures or (has_digits and bool(OWNERSHIP.search(" ".join(words(column.heading)))))


def _blank_measures(sheets: list[Sheet], figures: type[BaseModel], read: TableRead) -> list[Finding]:
    shape, own = Shape.of(figures), _sheet_read(sheets, read)
    headed = (shape.measure_called(cell) for line in own.lines[:MARGIN_ROWS] for cell in line.cells if cell != "")
    given = set().union(*read.rows)
    blank = list(dict.fromkeys(measure.name for measure in headed if measure and measure.name not in given))
    return [Finding(f"There is no figure for {', '.join(blank)}, so that was not checked.")] if blank else []


def _on_other_sheets(sheets: list[Sheet], read: TableRead) -> Iterator[str]:
    """The sheets that were left out, though they have figures and a heading about ownership."""
    taken = _sheet_read(sheets, read)
    for sheet in (sheet for sheet in sheets if sheet is not taken):
        top = [cell for line in sheet.lines[:MARGIN_ROWS] for cell in line.cells if cell != ""]
        headings = (" ".join(words(cell)) for cell in top if isinstance(cell, str) and len(cell.split()) < 5)
        if any(map(year_in, top)) and any(OWNERSHIP.search(text) and _is_measure(text) for text in headings):
            yield f"the sheet {sheet.name}"


def _sheet_read(sheets: list[Sheet], read: TableRead) -> Sheet:
    name = read.place(0, None, "").sheet
    return next((sheet for sheet in sheets if sheet.name == name), sheets[0])


def _is_measure(heading: str) -> bool:
    text = " ".join(words(heading))
    return bool(OWNERSHIP.search(text) and not PER_SOMETHING.search(text)) or not OTHER_FIGURES.search(text)
