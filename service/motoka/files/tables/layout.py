"""Finding a table's heading row, and what each column holds.

A table is long, with a column for each field, or wide, with one field's values (years, areas or variants) as headings.
In either, one column may name the measure that each row's figures are of.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import get_close_matches

from motoka.common.schema import printable
from motoka.errors import Finding
from motoka.files.sheets.grid import MARGIN_ROWS, Raw, Sheet, SheetRow, as_text, column_letters
from motoka.files.tables.areas import AREA_FIELDS, Areas, is_nation
from motoka.files.tables.columns import FOOTNOTE_MARK, SYNONYMS, ExpectedColumn, Shape, fold, words
from motoka.files.tables.headings import heading_cells, measure_and_year, scenario_and_year, scenario_field
from motoka.files.tables.values import is_number, percentile_in, quoted, year_in

NATION = "the nation"
"""Stands for the area in a national table, so that New Zealand's figures can be picked from among its regions'."""
ANY_AREA = ExpectedColumn(NATION, str, aliases=SYNONYMS["area_code"])
VARIANTS = ("low", "medium", "median", "high")
VALUE_HEADINGS = ("value", "obsvalue", "submitted")
LINES_SAMPLED = 20


@dataclass
class Layout:
    position: int
    """Where the heading row is among the sheet's lines."""
    header: SheetRow
    columns: dict[str, int] = field(default_factory=dict)
    rivals: dict[int, str] = field(default_factory=dict)
    """Columns whose heading also means a field that has a better column."""
    across: str | None = None
    """The field whose values head the `figures` columns."""
    figures: list[int] = field(default_factory=list)
    measure: str | None = None
    """What the `figures` are of, unless the `labels` column says so row by row."""
    labels: int | None = None
    dated: dict[int, tuple[str, int]] = field(default_factory=dict)
    """The measure and year of each of the `figures`, where its heading gives both."""
    scenarios: dict[int, dict[str, str]] = field(default_factory=dict)
    """For each of the `figures` whose heading names a scenario, that name under its field's."""
    joined: int = 0
    """How many of its fields have another heading above their own."""

    @property
    def used(self) -> set[int]:
        return {*self.columns.values(), *self.figures, *([] if self.labels is None else [self.labels])}

    @property
    def given(self) -> set[str | None]:
        return {*self.columns, self.across, self.measure, *(measure for measure, _ in self.dated.values())}

    def heading(self, index: int) -> str:
        text = " ".join(FOOTNOTE_MARK.sub("", as_text(self.header.at(index))[:200]).split())
        return printable(text, 60) or column_letters(index)

    def lacks(self, shape: Shape) -> list[str]:
        given = self.given
        if self.labels is not None:
            given |= {measure.name for measure in shape.measures}
        missing = [name for name, wanted in shape.fields.items() if wanted.required and name not in given]
        if not missing and shape.measures and not any(measure.name in given for measure in shape.measures):
            return [" or ".join(measure.name for measure in shape.measures)]
        return missing


def find_layout(sheet: Sheet, shape: Shape, areas: Areas) -> Layout:
    """The first line that heads the whole table, or else the one that comes closest."""
    nearest = []
    for position in range(min(len(sheet.lines), MARGIN_ROWS)):
        layout = _layout_at(sheet, position, shape, areas)
        if layout.used and not layout.lacks(shape):
            return _with_subheadings(sheet, layout, shape, areas)
        nearest.append(layout)
    return max(nearest, key=lambda layout: (len(layout.columns), len(layout.header.filled) > 1))


def _with_subheadings(sheet: Sheet, layout: Layout, shape: Shape, areas: Areas) -> Layout:
    """The top row of headings can pass for the whole of them."""
    for position in range(layout.position + 1, min(layout.position + 3, len(sheet.lines))):
        if sheet.lines[position].at(min(layout.used)) != "":
            break
        lower = _layout_at(sheet, position, shape, areas)
        if lower.joined > 1 and not lower.lacks(shape):
            return lower
    return layout


def heading_faults(sheet: Sheet, layout: Layout, shape: Shape) -> Iterator[Finding]:
    """Columns that are missing, repeated, or so like a wanted one that leaving them out would be a guess."""
    header = layout.header
    absent = {fold(name): name for name in shape.fields if name not in layout.given}
    first: dict[str, int] = {}
    for index, cell in enumerate(header.cells):
        heading = str(layout.dated.get(index) or year_in(cell) or percentile_in(cell) or fold(cell))
        heading += "".join(layout.scenarios.get(index, {}).values())
        earlier = first.setdefault(heading, index)
        if heading and earlier != index and earlier in layout.used:
            message = f"Columns {column_letters(earlier)} and {column_letters(index)} have the same heading."
            yield sheet.finding(message, header.number, layout.heading(index))
        elif index not in layout.used and index not in layout.rivals:
            without_unit = fold(re.split(r"[(\[]", as_text(cell))[0])
            if close := get_close_matches(without_unit, absent, n=5, cutoff=0.88):
                # Names that differ by a digit are all as near, and naming only one would be a guess.
                wanted = [shape.fields[name] for heading, name in absent.items() if heading in close]
                names = " or ".join(each.name for each in wanted)
                unit = f" (unit: {wanted[0].unit})" if wanted[0].unit else ""
                message = f"If {quoted(cell)} is {names}{unit}, give it that heading. If not, remove it."
                yield sheet.finding(message, header.number, layout.heading(index))
    below = sheet.lines[layout.position + 1 : layout.position + 1 + LINES_SAMPLED]
    for index in layout.figures:
        if header.at(index + 1) == "" and any(is_number(line.at(index + 1)) for line in below):
            message = f"Column {column_letters(index + 1)} has figures under this heading too. Keep one of them."
            yield sheet.finding(message, header.number, layout.heading(index))
    for name in layout.lacks(shape):
        message = f"No column is headed {name}."
        yield Finding(message, sheet=sheet.name, row=header.number, choices=tuple(shape.fields))


def _layout_at(sheet: Sheet, position: int, shape: Shape, areas: Areas) -> Layout:
    cells, joined = heading_cells(sheet, position, shape)
    layout = Layout(position, SheetRow(sheet.lines[position].number, cells), joined=joined)
    _take_scenarios(layout, shape)
    national = bool(areas.names) and not AREA_FIELDS.keys() & shape.fields.keys()
    _match_headings(layout, [*shape.fields.values(), *([ANY_AREA] if national else [])])
    below = sheet.lines[position + 1 : position + 1 + LINES_SAMPLED]
    if national and below and NATION not in layout.columns:
        # A table of some other kind of area, such as local boards, must not pass for the nation's.
        places = [i for i, cell in enumerate(cells) if words(cell)[-1:] == ["area"] and not is_number(below[0].at(i))]
        layout.columns |= {NATION: places[0]} if places and places[0] not in layout.used else {}
    if shape.measures and not any(measure.name in layout.columns for measure in shape.measures):
        _match_figures(layout, below, shape, areas, national)
    if "year" in shape.fields and "year" not in layout.given and shape.measures and not layout.figures:
        _match_dated(layout, shape)
    return layout


def _take_scenarios(layout: Layout, shape: Shape) -> None:
    """Leave only the year in a heading such as 'High 2031'."""
    if (name := scenario_field(shape)) and name not in shape.key:
        for index, cell in enumerate(layout.header.cells):
            if found := scenario_and_year(cell):
                layout.scenarios[index], layout.header.cells[index] = {name: found[0]}, str(found[1])
                layout.joined += bool(layout.position)


def _match_dated(layout: Layout, shape: Shape) -> None:
    """Some figures are the same in every year, and others have a column for each: `households_2031`, or just 2031."""
    needed = [measure.name for measure in shape.measures if measure.required]
    # A table that need not have years, such as one of zones, has a first measure that bare years must be of.
    main = None if shape.fields["year"].required else (needed or [shape.measures[0].name])[0]
    if main in layout.columns:
        return
    dated = {}
    for index, cell in enumerate(layout.header.cells):
        year = year_in(cell)
        found = (main, year) if main and year else measure_and_year(cell, shape)
        if found and index not in layout.used and found[0] not in layout.columns:
            if found[0].startswith("base_"):
                layout.columns[found[0]] = index
            else:
                dated[index] = found
    years = {year for measure, year in dated.values() if main in (None, measure)}
    if dated := {index: found for index, found in dated.items() if found[1] in years}:
        layout.across, layout.figures, layout.dated = "year", list(dated), dated


def _match_headings(layout: Layout, fields: list[ExpectedColumn]) -> None:
    headings = [fold(cell) for cell in layout.header.cells]
    matches = [
        (rank, index, wanted.name)
        for wanted in fields
        for rank, spelling in enumerate(wanted.headings)
        for index, heading in enumerate(headings)
        if heading == spelling
    ]
    for _, index, name in sorted(matches):
        if index not in layout.columns.values() and layout.columns.setdefault(name, index) != index:
            layout.rivals[index] = name
    layout.rivals = {index: name for index, name in layout.rivals.items() if index not in layout.columns.values()}


def _match_figures(layout: Layout, below: list[SheetRow], shape: Shape, areas: Areas, national: bool) -> None:
    """With no column headed by a measure, the figures are under `value`, or under the values of another field."""
    cells = layout.header.cells
    texts = ((index, row.at(index)) for row in below for index in range(min(len(cells), 10)))
    labels = next((index for index, cell in texts if isinstance(cell, str) and shape.measure_called(cell)), None)
    columns = {name: index for name, index in layout.columns.items() if index != labels}
    spare = [index for index in range(len(cells)) if index not in columns.values() and index != labels]
    required = [measure for measure in shape.measures if measure.required] or shape.measures
    if labels is None and len(required) > 1:
        return

    unplaced = [f for f in shape.fields.values() if f.required and f.name not in columns and f not in shape.measures]
    across, figures = None, [index for index in spare if fold(cells[index]) in VALUE_HEADINGS][:1]
    for wanted in [] if figures else [*unplaced, *([ANY_AREA] if national and NATION not in columns else [])]:
        if figures := _columns_across(wanted, {index: cells[index] for index in spare}, areas):
            across = wanted.name
            break
    if not figures:
        return
    # Infoshare leaves the column of years without a heading.
    unplaced = [wanted for wanted in unplaced if wanted.name != across]
    if len(unplaced) == 1 and below:
        unheaded = [i for i in spare if i < figures[0] and cells[i] == "" and below[0].at(i) != ""]
        columns |= {unplaced[0].name: unheaded[0]} if len(unheaded) == 1 else {}
    if columns or labels is not None or len(figures) > 1:
        layout.columns, layout.across, layout.figures, layout.labels = columns, across, figures, labels
        layout.measure = required[0].name if labels is None else None


def _columns_across(wanted: ExpectedColumn, headings: dict[int, Raw], areas: Areas) -> list[int]:
    """The columns headed by values of a field."""
    if wanted.unit == "year":
        years = [index for index, cell in headings.items() if year_in(cell)]
        # Any other number shows this to be a row of data.
        return [] if any(is_number(cell) and not year_in(cell) for cell in headings.values()) else years
    if wanted is ANY_AREA:
        return [index for index, cell in headings.items() if is_nation(cell)]
    if wanted.name in AREA_FIELDS:
        # One area's name makes them all areas, so that a misspelt one is an error and not a column left out.
        codes = [cell for cell in headings.values() if as_text(cell).startswith("0") and cell in areas.names]
        named = codes or any(areas.called(cell) for cell in headings.values())
        return [index for index, cell in headings.items() if cell != ""] if named else []
    if wanted.name == "variant":
        return [index for index, cell in headings.items() if fold(cell) in VARIANTS or percentile_in(cell)]
    values = [fold(str(choice)) for choice in wanted.choices]
    return [index for index, cell in headings.items() if fold(cell) in values]
