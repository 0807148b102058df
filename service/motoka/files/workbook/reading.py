"""Reading a set's workbook. No notes go with a document, so whatever would be left out is an error."""

from difflib import get_close_matches
from typing import Any

from motoka.assumptions.document import TABLES, SetDocument
from motoka.assumptions.validation import parse_document
from motoka.assumptions.walk import TableSlot
from motoka.common.limits import MAX_FINDINGS
from motoka.errors import Finding, InvalidInputError
from motoka.files.sheets import workbook_sheets
from motoka.files.sheets.grid import Sheet
from motoka.files.tables import TableRead
from motoka.files.tables.columns import Shape, fold
from motoka.files.tables.layout import find_layout
from motoka.files.tables.reader import read_sheet
from motoka.files.upload import Upload
from motoka.files.workbook.setting_sheets import SettingsReader
from motoka.files.workbook.settings import DRIVERS_SHEET, SETTINGS_SHEET, with_lists
from motoka.files.workbook.table_sheets import GEOGRAPHY, LABELS, areas_for, label_lines, labels_on, locate_in_table

SHEETS = {fold(name): name for name in (SETTINGS_SHEET, DRIVERS_SHEET, *TABLES)}


def read_workbook(upload: Upload) -> SetDocument:
    sheets, errors = _known_sheets(workbook_sheets(upload.content))
    if SETTINGS_SHEET not in sheets:
        raise InvalidInputError(f"A set's workbook has a sheet called {SETTINGS_SHEET}. Start from `motoka template`.")
    settings = SettingsReader(upload.decimal)
    for name in (name for name in (SETTINGS_SHEET, DRIVERS_SHEET) if name in sheets):
        settings.read(sheets[name])
    data = with_lists(settings.data)
    errors += settings.errors

    reads: dict[str, TableRead] = {}
    for name in sorted(sheets.keys() & TABLES.keys(), key=lambda name: (name not in GEOGRAPHY, name)):
        try:
            reads[name] = _read_table(sheets[name], TABLES[name], data, upload.decimal)
        except InvalidInputError as error:
            errors += error.findings
            if name in GEOGRAPHY:
                # Every other table's codes would be reported as unknown.
                break
    if errors:
        raise InvalidInputError.of(errors[:MAX_FINDINGS])
    try:
        return parse_document(data)
    except InvalidInputError as error:
        findings = list(error.findings)
    for name, read in reads.items():
        findings = [locate_in_table(finding, TABLES[name], read, sheets[name]) for finding in findings]
    raise InvalidInputError.of(map(settings.locate, findings))


def _known_sheets(sheets: list[Sheet]) -> tuple[dict[str, Sheet], list[Finding]]:
    """Other sheets are the admin's own workings, unless they look like one of the set's that was renamed."""
    known: dict[str, Sheet] = {}
    errors = []
    for sheet in (sheet for sheet in sheets if sheet.lines):
        name = SHEETS.get(fold(str(sheet.name)))
        if name and known.setdefault(name, sheet) is not sheet:
            errors.append(sheet.finding(f"Sheet {known[name].name} has much the same name. Remove one."))
    absent = {key: name for key, name in SHEETS.items() if name not in known}
    for sheet in (sheet for sheet in sheets if sheet.lines and fold(str(sheet.name)) not in SHEETS):
        close = get_close_matches(fold(str(sheet.name)), absent, n=1, cutoff=0.85)
        if close or len(label_lines(sheet)) == len(LABELS):
            advice = f"Did you mean {absent[close[0]]}?" if close else "Rename it, or remove its source and basis."
            errors.append(sheet.finding(f"This looks like part of the set, but no part has its name. {advice}"))
    return known, errors


def _read_table(sheet: Sheet, slot: TableSlot, data: dict[str, Any], decimal: str | None) -> TableRead:
    """Adds the table to `data`, unless it has no rows."""
    areas = areas_for(slot, data)
    layout = find_layout(sheet, Shape.of(slot.row_model), areas)
    read = read_sheet(sheet, layout, slot.row_model, areas, decimal, exact=True)
    if read.rows:
        section = data
        for key in slot.path[:-1]:
            section = section.setdefault(key, {})
        section[slot.name] = labels_on(sheet) | {"rows": read.rows}
    return read
