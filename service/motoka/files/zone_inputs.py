"""Reading a modeller's zones: under the census's headings as well as Motoka's, and losing no column."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from pydantic import AliasChoices, BaseModel, Field, create_model

from motoka.common.limits import MAX_TEXT_CHARACTERS
from motoka.errors import Finding, InvalidInputError
from motoka.files.labels import label_called
from motoka.files.sheets.grid import MARGIN_ROWS, Sheet
from motoka.files.tables import TableRead
from motoka.files.tables.areas import Areas
from motoka.files.tables.columns import fold, words
from motoka.files.tables.headings import NOT_HOUSEHOLDS
from motoka.files.tables.reader import read_best_sheets
from motoka.files.tables.values import quoted

BASE = {"0": "base_households_0", "1": "base_households_1", "2": "base_households_2", "3+": "base_households_3_plus"}
NUMBERS = {"no": "0", "zero": "0", "one": "1", "two": "2", "three": "3", "four": "4", "five": "5"}
COUNT = rf"([0-9]|{'|'.join(NUMBERS)}) ?(plus|p|or more)?"
CLASS_HEADINGS = (
    re.compile(rf"(?<![0-9]){COUNT} ?(?:access to an? )?(?:motor )?(?:vehicles?|vehs?|cars?|autos?)\b"),
    re.compile(rf"^(?:base |census )?(?:households?|hhs?|(?:motor )?vehicles?|vehs?|cars?|autos?) ?{COUNT}(?: 2...)?$"),
)
CENSUS_YEAR = re.compile(r"\b20[0-9]{2}\b")
SA2_HEADING = re.compile(r"sa2(20[0-9]{2})?(v1(00)?|code)?|statisticalarea2(sa2)?(20[0-9]{2})?code")
NAME_HEADING = re.compile(r".*name(ascii)?|description|label|suburb|locality")
MEASURE_HEADINGS = ("measure", "variable", "indicator", "series")
OWN_RESULT = {"householdvehicles", "hhveh"}
CENSUS_NAMES = {"income": "median_household_income", "household_size": "mean_household_size"}
LARGE_SIZES = ("size_5", "size_6", "size_7", "size_8_plus")
PLAIN_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]{1,15})?")


def read_zones(sheets: list[Sheet], cells: type[BaseModel], decimal: str | None) -> TableRead:
    """Each row has its confidential counts under `unknown`, and the columns that were not used under `keep`."""
    headings = list(dict.fromkeys(_top_texts(sheets)))
    folded = set(map(fold, headings))
    classes = {} if folded & set(map(fold, BASE.values())) else _class_headings(headings)
    aliases = {"zone": [heading for heading in headings if SA2_HEADING.fullmatch(fold(heading))]}
    aliases |= {when + name: [when + other] for name, other in CENSUS_NAMES.items() for when in ("", "base_")}
    sums = {
        f"{when}size_5_plus": [when + name for name in LARGE_SIZES if fold(when + name) in folded]
        for when in ("", "base_")
        if fold(f"{when}size_5_plus") not in folded
    }
    if is_census := {"0", "1", "2"} < classes.keys() and bool({"3+", "3"} & classes.keys()):
        aliases |= {name: [classes[count]] for count, name in BASE.items() if count in classes}
        above = {f"with_{count}": [classes[count]] for count in classes if count not in BASE and count >= "3"}
        if "3+" not in classes:
            aliases, sums[BASE["3+"]] = aliases | above, list(above)
        if OWN_RESULT & folded and "households" not in folded:
            sums["households"] = list(BASE.values())

    sums = {whole: parts for whole, parts in sums.items() if parts}
    read = read_best_sheets(sheets, _adapted(cells, aliases, sums), Areas(), decimal)
    _refuse_other_measures(read)
    has_base = any(name in row for row in read.rows for name in (BASE["1"], BASE["2"]))
    if not has_base and len(unread := _class_headings([column.heading for column in read.unread_columns])) > 1:
        message = (
            f"The columns {', '.join(unread.values())} look like households by number of vehicles, but are not the "
            "four classes. Give them these headings, or remove them."
        )
        raise InvalidInputError(message, field="zones", choices=BASE.values())
    notes = [Finding(f"These columns are read as the base year's classes: {', '.join(classes.values())}.")] * is_census
    read = _with_sums(read, sums)
    return _with_kept(_with_unknown(replace(read, notes=[*read.notes, *(notes if has_base else [])])))


def read_categories(sheets: list[Sheet], cells: type[BaseModel], decimal: str | None) -> TableRead:
    """Each row has its confidential counts under `unknown`."""
    return _with_unknown(read_best_sheets(sheets, cells, Areas(), decimal))


READERS = {"zones": read_zones, "categories": read_categories}


def _refuse_other_measures(read: TableRead) -> None:
    """Figures under bare years are taken to be households, so a column must not say that they are something else."""
    for column in (column for column in read.unread_columns if fold(column.heading) in MEASURE_HEADINGS):
        other = next(
            (cell for cell in dict.fromkeys(column.cells) if NOT_HOUSEHOLDS.search(" ".join(words(cell)))), None
        )
        if other and "year" in read.rows[0]:
            message = f"This says that the figures are of {quoted(other)}. Give each zone's households."
            raise InvalidInputError.of([replace(column.finding, message=message, column=column.heading, choices=None)])


def _with_unknown(read: TableRead) -> TableRead:
    """A blank and a confidential count are both absent from a row, so the second is listed there."""
    for index, name in read.unknown:
        if name in BASE.values() and name not in read.rows[index].get("unknown", ()):
            read.rows[index].setdefault("unknown", []).append(name)
    return read


def _top_texts(sheets: list[Sheet]) -> Iterator[str]:
    """Whatever could be a heading."""
    for line in (line for sheet in sheets for line in sheet.lines[:MARGIN_ROWS]):
        yield from (cell for cell in line.cells if isinstance(cell, str) and re.search("[A-Za-z]", cell))


def _class_headings(headings: list[str]) -> dict[str, str]:
    """By number of vehicles, such as "2" or "3+". Of several censuses, the latest is taken."""
    found: dict[str, str] = {}
    for heading in sorted(headings, key=lambda heading: CENSUS_YEAR.findall(" ".join(words(heading))), reverse=True):
        text = " ".join(words(heading))
        if match := next(filter(None, (pattern.search(text) for pattern in CLASS_HEADINGS)), None):
            found.setdefault(NUMBERS.get(match[1], match[1]) + ("+" if match[2] else ""), heading)
    return found


def _adapted(cells: type[BaseModel], aliases: Mapping[str, list[str]], sums: Mapping[str, list[str]]) -> Any:
    """The row model with this file's headings, and a field for each column that is only part of one."""
    fields: dict[str, Any] = {}
    for name in {*aliases, *sums, *(part for parts in sums.values() for part in parts)}:
        own = cells.model_fields.get(name) if name not in sums else None
        like = own or cells.model_fields[BASE["0"]]
        alias = AliasChoices(name, *aliases.get(name, ()))
        fields[name] = (
            like.annotation,
            Field(like.default, validation_alias=alias, json_schema_extra=like.json_schema_extra),
        )
    return create_model(cells.__name__, __base__=cells, **fields)


def _with_sums(read: TableRead, sums: Mapping[str, list[str]]) -> TableRead:
    """A sum is unknown if any part of it is."""
    unknown = set(read.unknown)
    for whole, parts in sums.items():
        for index, row in enumerate(read.rows):
            values = [row.get(part) if part in BASE.values() else row.pop(part, None) for part in parts]
            if any((index, part) in unknown for part in parts):
                unknown.add((index, whole))
            elif whole not in row and values.count(None) < len(parts):
                row[whole] = sum(filter(None, values))
    return replace(read, unknown=sorted(unknown))


def _with_kept(read: TableRead) -> TableRead:
    """A name or a label needs no warning, but any other column may be one that was meant to be used."""
    notes = [note for note in read.notes if not any(note == column.finding for column in read.unread_columns)]
    taken: set[str] = set()
    for column in read.unread_columns:
        heading = column.heading
        while heading in taken:
            heading += "_"
        taken.add(heading)
        for row, cell in zip(read.rows, _typed(column.cells), strict=True):
            row.setdefault("keep", {})[heading] = cell
    idle = [
        c for c in read.unread_columns if not NAME_HEADING.fullmatch(fold(c.heading)) and not label_called(c.heading)
    ]
    if idle:
        message = f"Copied to the result, but not used: {', '.join(column.heading for column in idle)}."
        notes.append(replace(idle[0].finding, message=message, column=idle[0].heading))
    return replace(read, notes=notes)


def _typed(cells: list[str]) -> list[Any]:
    """Numbers if all of them are, so that a code such as 007 stays text."""
    if all(PLAIN_NUMBER.fullmatch(cell) for cell in cells if cell):
        return [(float(cell) if "." in cell else int(cell)) if cell else None for cell in cells]
    return [cell[:MAX_TEXT_CHARACTERS] or None for cell in cells]
