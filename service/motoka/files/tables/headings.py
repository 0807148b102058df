"""Headings that take two rows, or that hold a year or a percentile as well as a name."""

import re

from motoka.files.sheets.grid import Raw, Sheet, SheetRow, as_text
from motoka.files.tables.columns import LONGEST_HEADING, Shape, fold, words
from motoka.files.tables.values import percentile_in, year_in

YEAR_BESIDE_NAME = re.compile(r"(.*?)(?<![0-9])((?:19|20|21)[0-9]{2})(?![0-9])(.*)", re.DOTALL)
VEHICLE_CLASS = re.compile(r"(?:with )?(0|1|2|3 plus)(?: (?:motor )?(?:veh|vehicle|car)s?)?")
CLASS_WORDS = {"no": "0", "none": "0", "zero": "0", "one": "1", "two": "2", "three": "3", "or": "", "more": "plus"}


def heading_cells(sheet: Sheet, position: int, shape: Shape) -> tuple[list[Raw], int]:
    """A line as headings, each completed by the one above it, and how many name a field only when so joined."""
    line = sheet.lines[position]
    cells = [_described(sheet, index, cell, shape) for index, cell in enumerate(line.cells)]
    above = sheet.lines[position - 1] if position else None
    if above is None or above.number != line.number - 1:
        return cells, 0
    merged = _merged_over(sheet, position)
    width = len(cells) if sheet.delimiter else max(len(cells), len(above.cells), max(merged, default=-1) + 1)
    cells += [""] * (width - len(cells))
    # A line with a single cell over the first column is a title.
    start = next(index for index, cell in enumerate(line.cells) if cell != "")
    is_title = len(above.filled) == 1 and any(cell != "" for cell in above.cells[: start + 1])
    group: Raw = ""
    joined = 0
    for index, cell in enumerate(cells):
        own = merged.get(index, above.at(index))
        if cell == "":
            spans_both = index in merged and above.at(index) == "" and own not in above.cells
            cells[index], group = own if spans_both else above.at(index) if len(above.filled) > 1 else "", ""
        elif not is_title:
            # Saved as CSV, a merged heading is followed by blanks. They do not claim a heading that is whole already.
            carried = not merged and (not shape.has_heading(cell) or line.cells.count(cell) > 1)
            group = own if own != "" else group if carried else ""
            if group != "" and (whole := _joined(group, cell, shape)):
                cells[index], joined = whole, joined + 1
            elif group != "" and _vehicle_class(cell) and shape.counts and not shape.has_heading(cell):
                cells[index] = f"{as_text(group)} {as_text(cell)}"
    return cells, joined


def measure_and_year(cell: Raw, shape: Shape) -> tuple[str, int] | None:
    """From a heading such as `households_2031`, `HH2031` or `2031 income`."""
    found = YEAR_BESIDE_NAME.fullmatch(cell[:LONGEST_HEADING]) if isinstance(cell, str) else None
    measure = shape.measure_called(f"{found[1]} {found[3]}") if found else None
    return (measure.name, int(found[2])) if found and measure else None


def _described(sheet: Sheet, index: int, cell: Raw, shape: Shape) -> Raw:
    """A column's description stands in for a short name that means nothing."""
    description = sheet.descriptions.get(index)
    if not description or shape.has_heading(cell) or measure_and_year(cell, shape):
        return cell
    return description if shape.has_heading(description) or measure_and_year(description, shape) else cell


def _merged_over(sheet: Sheet, position: int) -> dict[int, Raw]:
    """By column, the text of merged cells that take in the line above this one."""
    earlier = {line.number: line for line in sheet.lines[max(position - 3, 0) : position]}
    number = sheet.lines[position].number - 1
    return {
        index: earlier[merge.rows.start].at(merge.columns.start)
        for merge in sheet.merges[:2_000]
        if number in merge.rows and merge.rows.start in earlier
        for index in merge.columns
    }


def _joined(group: Raw, cell: Raw, shape: Shape) -> str | None:
    upper, lower = " ".join(as_text(group).split()), _vehicle_class(cell) or as_text(cell)
    if year_in(cell) or year_in(group):
        # Years under a table's only measure need no more than themselves.
        both = f"{upper} {lower}"
        return both if len(shape.measures) > 1 and measure_and_year(both, shape) else None
    if "variant" in shape.fields and fold(group).startswith("percentile"):
        return both if percentile_in(both := f"{as_text(cell)} percentile") and not percentile_in(cell) else None
    bare = " ".join(word for word in words(upper) if word not in ("year", "by", "number", "of") and not year_in(word))
    counted = re.sub(r"( motor)? (vehicles?|cars?)\b.*", "", bare)
    spellings = (f"{upper} {lower}", f"{bare} {lower}", f"{counted} {lower}", f"{bare} households {lower}")
    return next((text for text in spellings[: 4 if _vehicle_class(cell) else 2] if shape.has_heading(text)), None)


def _vehicle_class(cell: Raw) -> str | None:
    """0, 1, 2 or 3+, from that or from words such as 'No vehicle' and 'Three or more'."""
    found = VEHICLE_CLASS.fullmatch(" ".join(filter(None, (CLASS_WORDS.get(word, word) for word in words(cell)))))
    return found[1].replace(" plus", "+") if found else None


def is_subheading(line: SheetRow, header: SheetRow, first_column: int) -> bool:
    """Whether a line could be the lower half of the headings above it."""
    return line.number == header.number + 1 and line.at(first_column) == ""
