"""What the sheet of a table holds besides its rows, and where a table belongs in a document's plain data."""

from dataclasses import replace
from typing import Any

from motoka.assumptions.document import TABLES
from motoka.assumptions.walk import Path, TableSlot, dotted
from motoka.errors import Finding
from motoka.files.sheets.grid import Sheet, SheetRow, as_text
from motoka.files.tables import TableRead
from motoka.files.tables.areas import Areas
from motoka.files.tables.columns import fold

LABELS = ("source", "basis")
LABEL_LINES = 6
GEOGRAPHY = {"regions": "region_code", "districts": "district_code"}


def table_in(data: dict[str, Any], path: Path) -> dict[str, Any] | None:
    """The table or section at a path, if the document has it."""
    found: Any = data
    for key in path:
        found = None if found is None else found.get(key)
    return found if isinstance(found, dict) else None


def area_names(data: dict[str, Any]) -> dict[str, str]:
    return {
        row[code]: row["name"]
        for name, code in GEOGRAPHY.items()
        for row in (table_in(data, TABLES[name].path) or {}).get("rows", ())
    }


def areas_for(slot: TableSlot, data: dict[str, Any]) -> Areas:
    """The tables that define the geography may bring new codes, and a list of SA2s has none to look up."""
    return Areas(None if slot.name in (*GEOGRAPHY, "model_area_zones") else area_names(data))


def label_lines(sheet: Sheet) -> dict[str, SheetRow]:
    """The lines above a table's headings that give its source and basis."""
    return {label: line for line in reversed(sheet.lines[:LABEL_LINES]) if (label := fold(line.at(0))) in LABELS}


def labels_on(sheet: Sheet) -> dict[str, str]:
    labels = {label: as_text(line.at(1)) for label, line in label_lines(sheet).items()}
    return {label: text.lower() if label == "basis" else text for label, text in labels.items() if text}


def locate_in_table(finding: Finding, slot: TableSlot, read: TableRead, sheet: Sheet | None) -> Finding:
    """Add the cell, or at least the sheet, to a finding about this table."""
    name = dotted(slot.path)
    if finding.sheet or finding.row or not f"{finding.field}.".startswith(f"{name}."):
        return finding
    located = read.locate(finding, f"{name}.rows")
    if located is not finding or sheet is None:
        return located
    if line := label_lines(sheet).get(str(finding.field).removeprefix(f"{name}.")):
        return replace(finding, sheet=sheet.name, row=line.number, column="B")
    part = str(finding.field).removeprefix(name).lstrip(".")
    return replace(finding, sheet=sheet.name, message=f"{part}: {finding.message}" if part else finding.message)
