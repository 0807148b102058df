"""Downloads from Stats NZ's Aotearoa Data Explorer, which are SDMX-CSV with codes, labels or both.

Each dimension is a column of codes headed like AREA_POPES_SUB_001, or of labels, or a pair of those, or one column of
`code: label`. Here they become the plain columns that the rest of the reader knows.
"""

import re
from dataclasses import dataclass, replace

from motoka.errors import InvalidInputError
from motoka.files.sheets.grid import Raw, Sheet, SheetRow, as_text
from motoka.files.tables.areas import AREA_FIELDS
from motoka.files.tables.columns import Shape, fold
from motoka.files.tables.values import percentile_in, quoted

DIMENSION = re.compile(r"([A-Z]+)[A-Z0-9_]*?_[A-Z0-9]+_[A-Z]+_[0-9]{3}")
CODE_AND_LABEL = re.compile(r"([A-Za-z0-9_.@+-]+): (.*)", re.DOTALL)
VALUE_HEADINGS = ("obsvalue", "observationvalue", "obsvalueobservationvalue")
METADATA = re.compile(r"structure(id|name)?|action|dataflow|obs(ervation)?(value|status).*")
# A figure for one sex, age or ethnic group is never the population.
BREAKDOWNS = re.compile(r"sex|gender|age|ethnic")
EVERYONE = re.compile(r"(total|all|both).*|sex3|9{2,}|persons")
EXAMPLES = 5


@dataclass
class Dimension:
    name: str
    code: int
    label: int | None = None

    def on(self, line: SheetRow) -> tuple[Raw, Raw]:
        """The code and the label. Where there is only one of them, it comes first."""
        cell = line.at(self.code)
        if self.label is not None:
            return (cell, line.at(self.label)) if cell != "" else (line.at(self.label), "")
        both = CODE_AND_LABEL.fullmatch(cell) if isinstance(cell, str) else None
        return (both[1], both[2]) if both else (cell, "")


def plain_sheet(sheet: Sheet, shape: Shape) -> Sheet:
    """The rows of a download that bear on the table, under plain headings. Any other sheet is returned as it is."""
    headings = [fold(cell) for cell in sheet.lines[0].cells] if sheet.lines else []
    value = next((index for index, heading in enumerate(headings) if heading in VALUE_HEADINGS), None)
    # Motoka's own SDMX-CSV has REF_AREA, and names its measures plainly.
    if value is None or "refarea" in headings or len(sheet.lines) < 2:
        return sheet
    header, *body = sheet.lines
    plain = replace(sheet, notes=list(sheet.notes))
    columns: list[tuple[str, Dimension, int]] = []
    for dimension in _dimensions(header, value):
        if dimension.name.startswith("measure"):
            body = _of_measures(plain, body, dimension, shape)
            columns.append(("measure", dimension, int(not shape.measure_called(dimension.on(body[0])[0]))))
        elif dimension.name == "area":
            code = next((name for name in AREA_FIELDS if name in shape.fields), "area_code")
            columns += [(code, dimension, 0), ("area_name", dimension, 1)]
        elif dimension.name in ("scenario", "projection"):
            codes = {dimension.on(line) for line in body}
            by_label = any(percentile_in(label) and not percentile_in(code) for code, label in codes)
            columns.append(("variant", dimension, int(by_label or all(as_text(c).isdecimal() for c, _ in codes))))
        elif BREAKDOWNS.match(dimension.name) and not shape.has_heading(dimension.name):
            body = _of_everyone(plain, body, dimension)
        else:
            columns.append(("year" if dimension.name.startswith("year") else dimension.name, dimension, 0))
    status = next((index for index, heading in enumerate(headings) if heading.startswith("obsstatus")), None)
    plain.lines = [SheetRow(header.number, [*(name for name, *_ in columns), "value"])]
    for line in body:
        if sheet.delimiter and len(line.cells) > len(header.cells):
            raise InvalidInputError.of([sheet.finding("This row has more fields than the headings.", line.number)])
        withheld = status is not None and fold(line.at(status))[:1] in ("c", "s") and line.at(value) in ("", "0", 0)
        figure = "..C" if withheld else line.at(value)
        plain.lines.append(SheetRow(line.number, [*(each.on(line)[part] for _, each, part in columns), figure]))
    return plain


def _dimensions(header: SheetRow, value: int) -> list[Dimension]:
    dimensions: list[Dimension] = []
    awaits_label = False
    for index, cell in enumerate(header.cells):
        code, colon, _ = as_text(cell).partition(": ")
        coded = DIMENSION.fullmatch(code)
        if index == value or METADATA.fullmatch(fold(cell)):
            awaits_label = False
        elif awaits_label and not coded and code != code.upper():
            dimensions[-1].label, awaits_label = index, False
        else:
            dimensions.append(Dimension(coded[1].lower() if coded else fold(code), index))
            awaits_label = code == code.upper() and not colon
    return dimensions


def _of_measures(sheet: Sheet, body: list[SheetRow], dimension: Dimension, shape: Shape) -> list[SheetRow]:
    measures = dict.fromkeys(map(dimension.on, body))
    wanted = {pair for pair in measures if any(map(shape.measure_called, pair))}
    others = ", ".join(quoted(label or code) for code, label in [m for m in measures if m not in wanted][:EXAMPLES])
    if not wanted:
        message = f"The download has no {shape.measures[0].name if shape.measures else 'such'} figures, only {others}."
        raise InvalidInputError.of([sheet.finding(message, body[0].number, "measure")])
    if others:
        sheet.notes.append(sheet.finding(f"Left out the other measures, such as {others}.", column="measure"))
    return [line for line in body if dimension.on(line) in wanted]


def _of_everyone(sheet: Sheet, body: list[SheetRow], dimension: Dimension) -> list[SheetRow]:
    groups = dict.fromkeys(map(dimension.on, body))
    # Tables that code the sexes by number give 3 to their total.
    totals = [
        (code, label)
        for code, label in groups
        if EVERYONE.fullmatch(fold(label or code)) or (dimension.name, as_text(code), label) == ("sex", "3", "")
    ]
    if len(totals) != 1:
        held = ", ".join(quoted(label or code) for code, label in list(groups)[:EXAMPLES])
        message = f"The table needs one total over every {dimension.name}, but the download has {held}."
        raise InvalidInputError.of([sheet.finding(f"{message} Select the total.", body[0].number, dimension.name)])
    if len(groups) > 1:
        message = f"Read only {quoted(totals[0][1] or totals[0][0])}, and left out its parts."
        sheet.notes.append(sheet.finding(message, column=dimension.name))
    return [line for line in body if dimension.on(line) == totals[0]]
