"""Headings that take two rows, or that hold a year or a percentile as well as a name."""

import re

from motoka.files.sheets.grid import Raw, Sheet, SheetRow, as_text
from motoka.files.tables.columns import LONGEST_HEADING, Shape, fold, words
from motoka.files.tables.values import percentile_in, year_in

YEAR_BESIDE_NAME = re.compile(r"(.*?)(?<![0-9])((?:19|20|21)[0-9]{2})(?![0-9])(.*)", re.DOTALL)
VEHICLE_CLASS = re.compile(r"(?:with )?(0|1|2|3 plus)(?: (?:motor )?(?:veh|vehicle|car)s?)?")
SCENARIO = re.compile(r"(low|medium|high|erp2|compact cities)(?: growth)?(?: scenario)?|(\w+(?: \w+)?) scenario")
NOT_HOUSEHOLDS = re.compile(
    r"^(?!.*household).*\b(pop|population|people|residents|employment|jobs|workers|students|cars|vehicles|trips)\b"
)
CLASS_WORDS = {"no": "0", "none": "0", "zero": "0", "one": "1", "two": "2", "three": "3", "or": "", "more": "plus"}


def heading_cells(sheet: Sheet, position: int, shape: Shape) -> tuple[list[Raw], int]:
    """A line as headings, each completed by the one above it, and how many of them are fields' under such a heading."""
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
    is_alone = len(above.filled) == 1 and len(set(merged.values())) < 2
    is_title = is_alone and any(cell != "" for cell in above.cells[: start + 1])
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
            if group == "":
                continue
            whole = _joined(group, cell, shape)
            joined += bool(whole) or (start > 0 and shape.has_heading(cell))
            if whole or _needs_its_group(group, cell, line, shape):
                cells[index] = whole or f"{as_text(group)} {as_text(cell)}"
    return cells, joined


def _needs_its_group(group: Raw, cell: Raw, line: SheetRow, shape: Shape) -> bool:
    """A bare '3+' means nothing alone, and jobs in 2031, or the base year's households, must not pass for its own."""
    if year_in(cell):
        is_other_figure = "zone" in shape.fields and NOT_HOUSEHOLDS.search(" ".join(words(group)))
        return bool(is_other_figure or (scenario_field(shape) not in (None, *shape.key) and scenario_in(group)))
    if shape.has_heading(cell):
        return fold(group).startswith("base") and line.cells.count(cell) > 1
    return bool(_vehicle_class(cell) and shape.counts)


def scenario_field(shape: Shape) -> str | None:
    """The field that a column headed `scenario` would fill."""
    return next((name for name, field in shape.fields.items() if "scenario" in field.headings), None)


def scenario_in(cell: Raw) -> str | None:
    """From a heading such as 'High' or 'Low growth scenario'."""
    found = SCENARIO.fullmatch(" ".join(words(cell)))
    return found and (found[1] or found[2]).replace(" ", "_")


def scenario_and_year(cell: Raw) -> tuple[str, int] | None:
    """From a heading such as 'High 2031'."""
    name, _, year = as_text(cell).replace("_", " ").rpartition(" ")
    scenario, number = scenario_in(name), year_in(year)
    return (scenario, number) if scenario and number else None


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
    merges = [merge for merge in sheet.merges[:2_000] if merge.rows.start in earlier]
    texts: dict[int, Raw] = {}
    for rows, columns in (merge for merge in merges if number in merge.rows):
        texts |= dict.fromkeys(columns, earlier[rows.start].at(columns.start))
    # A third row of headings qualifies the second, as in 'Base year' over 'Households' over '0'.
    for rows, columns in (merge for merge in merges if merge.rows.stop == number and merge.columns.start > 0):
        top = as_text(earlier[rows.start].at(columns.start))
        texts |= {index: f"{top} {as_text(texts[index])}" for index in columns if index in texts}
    return texts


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
    spellings = [f"{upper} {lower}", f"{bare} {lower}"]
    if _vehicle_class(cell):
        spellings += [f"{counted} {lower}", f"{bare} households {lower}"]
    elif fold(cell) in ("base", "baseyear"):
        spellings = [f"base {upper}"]
    elif fold(cell) in ("forecast", "forecastyear", "future"):
        spellings = [upper]
    return next(filter(shape.has_heading, spellings), None)


def _vehicle_class(cell: Raw) -> str | None:
    """0, 1, 2 or 3+, from that or from words such as 'No vehicle' and 'Three or more'."""
    found = VEHICLE_CLASS.fullmatch(" ".join(filter(None, (CLASS_WORDS.get(word, word) for word in words(cell)))))
    return found[1].replace(" plus", "+") if found else None
