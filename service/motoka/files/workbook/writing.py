"""Writing a set's workbook."""

import math
from typing import Any

from pydantic.fields import FieldInfo

from motoka.assumptions.document import TABLES, SetDocument
from motoka.assumptions.fields import Table
from motoka.assumptions.walk import TableSlot, dotted
from motoka.common.schema import allowed_range, declared
from motoka.files.formats.xlsx import Book
from motoka.files.tables.areas import AREA_FIELDS
from motoka.files.tables.columns import ExpectedColumn
from motoka.files.workbook.settings import (
    CONSTANT_HEADING,
    DRIVERS_SHEET,
    NAME_HEADING,
    SETTINGS_SHEET,
    VALUE_HEADING,
    Setting,
    settings_in,
)
from motoka.files.workbook.table_sheets import area_names, table_in

GUIDE = (
    "Change the yellow cells and the tables, save as xlsx, and upload the workbook as a draft.",
    "A blank value means the default, or none. Formulas are fine: their results are read.",
    "To add a scenario, copy another's rows on the settings and drivers sheets, and change the name in the first "
    "column. To drop one, delete its rows on both.",
    "A table may gain or lose rows. When you change its figures, change its source too.",
    "Keep workings on sheets of your own, which are not read.",
)
HEADER_ROW = 6
COLUMN_WIDTH = 22
LINE_HEIGHT = 15
SPARE_ROWS = 1_000


def write_workbook(document: SetDocument) -> bytes:
    book, data = Book(), document.as_data()
    settings = list(settings_in(data))
    # An optional table that the set lacks gets an empty sheet, ready to fill.
    slots = [slot for slot in TABLES.values() if table_in(data, slot.path[:-1]) is not None]
    _write_about(book, document, slots, data)
    _write_settings(book, [setting for setting in settings if setting.slot.form != "driver"])
    _write_drivers(book, document, [setting for setting in settings if setting.slot.form == "driver"])
    for slot in slots:
        _write_table(book, slot, table_in(data, slot.path) or {}, area_names(data))
    return book.close()


def _write_about(book: Book, document: SetDocument, slots: list[TableSlot], data: dict[str, Any]) -> None:
    sheet = book.add_sheet("about")
    sheet.hide_gridlines(2)
    for column, width in enumerate((28, 95, 12)):
        sheet.set_column(column, column, width)
    book.put(sheet, 0, 0, document.title, "title")
    for row, paragraph in ((1, document.description), *enumerate(GUIDE, 4)):
        _put_paragraph(book, sheet, row, (0, 2), paragraph, "prose", 135)
    book.put_row(sheet, 3, ["How to use this workbook", None, None], "band")

    contents = [
        (SETTINGS_SHEET, "Single values: the horizon, parameters, and the reasons for them.", None),
        (DRIVERS_SHEET, "Values that can change from year to year, such as each scenario's growth rates.", None),
        *((s.name, s.description, (table_in(data, s.path) or {}).get("basis", "not used")) for s in slots),
    ]
    top = len(GUIDE) + 5
    book.put_row(sheet, top, ["sheet", "holds", "basis"], "header")
    for row, (name, description, basis) in enumerate(contents, top + 1):
        book.put_row(sheet, row, [None, description, basis], "prose")
        sheet.write_url(row, 0, f"internal:'{name}'!A1", book.styles["link"], name)


def _write_settings(book: Book, settings: list[Setting]) -> None:
    sheet = book.add_sheet(SETTINGS_SHEET)
    for column, width in enumerate((_name_width(settings), 62, 20, 16, 20, 62)):
        sheet.set_column(column, column, width)
    book.put_row(sheet, 0, [NAME_HEADING, VALUE_HEADING, "unit", "likely", "allowed", "description"], "header")
    sheet.freeze_panes(1, 1)
    for row, setting in enumerate(settings, 1):
        field, name = setting.slot.field, dotted(setting.path)
        if setting.slot.form != "value":
            own = field.annotation is setting.slot.annotation
            book.put_row(sheet, row, [name, setting.value, None, None, None, field.description if own else ""], "band")
            continue
        wanted = ExpectedColumn.of(name, field, setting.slot.annotation)
        allowed = ", ".join(map(str, wanted.choices)) or _span(allowed_range(field))
        facts = [None, None, wanted.unit, _span(declared(field, "likely")), allowed, field.description]
        book.put_row(sheet, row, facts, "note")
        book.put(sheet, row, 0, name, "label")
        book.put(sheet, row, 1, setting.value, "input")
        _restrict(sheet, (row, 1, row, 1), wanted, field)


def _write_drivers(book: Book, document: SetDocument, drivers: list[Setting]) -> None:
    named = [int(year) for driver in drivers if isinstance(driver.value, dict) for year in driver.value]
    years = range(min([document.base_year + 1, *named]), max([document.horizon_year, *named]) + 1)
    sheet = book.add_sheet(DRIVERS_SHEET)
    for column, width in enumerate((_name_width(drivers), 44, 14, 12, 11)):
        sheet.set_column(column, column, width)
    advice = (
        "Give one number for every year, or numbers under years. Each holds until the next year that has one, "
        "except that a scenario's saturation moves between them in a straight line."
    )
    book.put(sheet, 0, 0, advice)
    book.put_row(sheet, 2, [NAME_HEADING, "description", "unit", "likely", CONSTANT_HEADING, *years], "header")
    sheet.freeze_panes(3, 1)
    for row, driver in enumerate(drivers, 3):
        field = driver.slot.field
        by_year, constant = (driver.value, None) if isinstance(driver.value, dict) else ({}, driver.value)
        book.put_row(sheet, row, [None, field.description, declared(field, "unit")], "note")
        book.put(sheet, row, 3, _span(declared(field, "likely")), "note")
        book.put(sheet, row, 0, dotted(driver.path), "label")
        for column, value in enumerate([constant, *(by_year.get(str(year)) for year in years)], 4):
            book.put(sheet, row, column, value, "input")


def _write_table(book: Book, slot: TableSlot, table: dict[str, Any], names: dict[str, str]) -> None:
    sheet, rows = book.add_sheet(slot.name), table.get("rows", [])
    fields = slot.row_model.model_fields
    last_row = HEADER_ROW + len(rows)
    for column, (name, field) in enumerate(fields.items()):
        wanted = ExpectedColumn.of(name, field)
        style = "text" if wanted.kind is str else "count" if wanted.kind is int and wanted.unit != "year" else "number"
        longest = max([len(name), *(len(str(row.get(name))) for row in rows)])
        sheet.set_column(column, column, min(max(COLUMN_WIDTH, longest + 4), 60), book.styles[style])
        book.put(sheet, HEADER_ROW - 2, column, field.description, "note")
        book.put(sheet, HEADER_ROW - 1, column, wanted.unit and f"Unit: {wanted.unit}", "note")
        book.put(sheet, HEADER_ROW, column, name, "header")
        for number, row in enumerate(rows, HEADER_ROW + 1):
            book.put(sheet, number, column, row.get(name))
        _restrict(sheet, (HEADER_ROW + 1, column, last_row + SPARE_ROWS, column), wanted, field)

    width = len(fields)
    area = next((name for name in fields if name in AREA_FIELDS), None)
    if area and slot.name not in ("regions", "districts"):
        sheet.set_column(width, width, 32)
        book.put(sheet, HEADER_ROW - 2, width, f"Optional. A name must agree with {area}.", "note")
        book.put(sheet, HEADER_ROW, width, area.replace("_code", "_name"), "header")
        for number, row in enumerate(rows, HEADER_ROW + 1):
            book.put(sheet, number, width, names.get(row.get(area)), "note")
        width += 1
    sheet.set_column(width, width + 3, COLUMN_WIDTH)
    sheet.autofilter(HEADER_ROW, 0, last_row, width - 1)
    sheet.freeze_panes(HEADER_ROW + 1, 0)

    book.put(sheet, 0, 0, slot.description, "title")
    book.put(sheet, 1, 0, "source", "label")
    _put_paragraph(book, sheet, 1, (1, 5), table.get("source"), "input", 5 * COLUMN_WIDTH)
    book.put(sheet, 2, 0, "basis", "label")
    book.put(sheet, 2, 1, table.get("basis"), "input")
    basis = Table.model_fields["basis"]
    _restrict(sheet, (2, 1, 2, 1), ExpectedColumn.of("basis", basis), basis)


def _put_paragraph(
    book: Book, sheet: Any, row: int, columns: tuple[int, int], text: str | None, style: str, line_length: int
) -> None:
    """Excel does not fit a row to merged cells, so its height is set here."""
    sheet.merge_range(row, columns[0], row, columns[1], "", book.styles[style])
    book.put(sheet, row, columns[0], text, style)
    sheet.set_row(row, LINE_HEIGHT * min(math.ceil(len(text or " ") / line_length), 12) + 2)


def _restrict(sheet: Any, cells: tuple[int, int, int, int], wanted: ExpectedColumn, field: FieldInfo) -> None:
    """Have Excel refuse, as it is typed, what the upload would."""
    if wanted.choices and wanted.kind is str:
        sheet.data_validation(*cells, {"validate": "list", "source": list(wanted.choices)})
    elif allowed := allowed_range(field):
        rule = {"validate": "decimal", "criteria": "between", "minimum": allowed[0], "maximum": allowed[1]}
        sheet.data_validation(*cells, rule | {"error_message": f"Give a number from {_span(allowed)}."})


def _span(bounds: list[float] | None) -> str | None:
    if not bounds:
        return None
    return " to ".join(f"{bound:,.12g}" if abs(bound) >= 10_000 else f"{bound:g}" for bound in bounds)


def _name_width(settings: list[Setting]) -> int:
    return max([20, *(len(dotted(setting.path)) for setting in settings)])
