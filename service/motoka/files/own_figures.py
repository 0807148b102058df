"""Reading a model's own figures, and finding what in the file looks like a measure but was not read."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from pydantic import AliasChoices, BaseModel, Field, create_model

from motoka.errors import Finding
from motoka.files.labels import HEADINGS
from motoka.files.sheets.grid import Sheet
from motoka.files.tables import TableRead
from motoka.files.tables.areas import Areas
from motoka.files.tables.columns import words
from motoka.files.tables.reader import read_best_sheets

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
        names = [sheet.name for sheet in sheets]
        is_workbook = {"inputs", "totals"} <= set(names)
        read = read_best_sheets([sheets[names.index("totals")]] if is_workbook else sheets, cells, Areas(), decimal)
        unread = [(column.heading, column.has_figures, column.finding) for column in read.unread_columns]
        unread += [(row.label, True, row.finding) for row in read.unread_rows]
        unknown = [(name, has_figures, finding) for name, has_figures, finding in unread if not self._is_served(name)]
        needless = {finding for *_, finding in unread} - {finding for *_, finding in unknown}
        notes = [note for note in read.notes if note not in needless]
        notes += [Finding("Only the sheet called totals is checked.")] if is_workbook else []
        self.not_read = tuple(
            dict.fromkeys(name for name, has_figures, _ in unknown if has_figures and _is_measure(name))
        )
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
        return name in DESCRIPTIONS or self.is_served_only(name)


def _is_measure(heading: str) -> bool:
    text = " ".join(words(heading))
    return bool(OWNERSHIP.search(text) and not PER_SOMETHING.search(text)) or not OTHER_FIGURES.search(text)
