"""Writing workbooks: a table of results, and the house style that a set's workbook shares."""

import io
from collections.abc import Sequence
from dataclasses import asdict
from datetime import UTC, datetime
from typing import Any

from motoka.common.tabular import Cell, Provenance, Tabular
from motoka.errors import Finding
from motoka.files.formats.plain import with_provenance

XLSX_MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
# A workbook records when it was made. A fixed date keeps its bytes, and so its ETag, the same.
CREATED = datetime(2000, 1, 1, tzinfo=UTC)
CELLS_IN_MEMORY = 100_000
WIDTHS = (10, 48)
HAIRLINE = {"border": 1, "border_color": "#E6DFC8"}
STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14, "font_color": "#12395B"},
    "header": {"bold": True, "font_color": "#FFFFFF", "bg_color": "#12395B"},
    "band": {"bold": True, "bg_color": "#DCE6F0"},
    "label": {"valign": "top"},
    "note": {"font_color": "#555555", "valign": "top", "text_wrap": True},
    "link": {"font_color": "#0B5CAD", "underline": 1, "valign": "top"},
    "text": {"num_format": "@"},
    "number": {},
    "count": {"num_format": "#,##0"},
    "prose": {"text_wrap": True, "valign": "top"},
    "input": {"bg_color": "#FFF9E5", "valign": "top", "align": "left", "text_wrap": True, **HAIRLINE},
}


class Book:
    """A workbook in which text is only ever text: never a formula, a link or a number."""

    def __init__(self, *, is_long: bool = False) -> None:
        """A long book keeps its rows in temporary files, so they must be written from the top down."""
        import xlsxwriter

        self._file = io.BytesIO()
        self._workbook = xlsxwriter.Workbook(self._file, {"constant_memory" if is_long else "in_memory": True})
        self._workbook.set_properties({"created": CREATED, "author": "Motoka"})
        self.styles = {name: self._workbook.add_format(style) for name, style in STYLES.items()}

    def add_sheet(self, name: str) -> Any:
        sheet = self._workbook.add_worksheet(name)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        return sheet

    def put(self, sheet: Any, row: int, column: int, cell: Cell, style: str | None = None) -> None:
        """Without a style, the cell takes its column's."""
        look = self.styles[style] if style else None
        if cell is None:
            sheet.write_blank(row, column, None, look)
        elif isinstance(cell, str) and cell.startswith("<r>") and cell.endswith("</r>"):
            # XlsxWriter would copy such text into the file as markup. Written in pieces, it is escaped.
            sheet.write_rich_string(row, column, cell[0], cell[1], cell[2:], *([look] if look else []))
        elif isinstance(cell, str):
            sheet.write_string(row, column, cell, look)
        elif isinstance(cell, bool):
            sheet.write_boolean(row, column, cell, look)
        else:
            sheet.write_number(row, column, cell, look)

    def put_row(self, sheet: Any, row: int, cells: Sequence[Cell], style: str | None = None) -> None:
        for column, cell in enumerate(cells):
            self.put(sheet, row, column, cell, style)

    def put_table(self, sheet: Any, top: int, table: Tabular, styles: Sequence[str]) -> None:
        """A frozen header with filters, and columns wide enough to read, each in its style."""
        for index, (name, style) in enumerate(zip(table.names, styles, strict=True)):
            longest = max([len(name) + 2, *(len(str(row[index])) for row in table.rows)])
            sheet.set_column(index, index, min(max(longest + 3, WIDTHS[0]), WIDTHS[1]), self.styles[style])
        self.put_row(sheet, top, table.names, "header")
        for number, row in enumerate(table.rows, top + 1):
            self.put_row(sheet, number, row)
        sheet.freeze_panes(top + 1, 0)
        sheet.autofilter(top, 0, top + len(table.rows), len(table.columns) - 1)

    def close(self) -> bytes:
        self._workbook.close()
        return self._file.getvalue()


def write_xlsx(table: Tabular, provenance: Provenance | None = None, warnings: Sequence[Finding] = ()) -> bytes:
    """The first sheet matches the CSV. The second says what the columns mean and where the figures came from.

    Any warnings are on a third sheet, with a red tab.
    """
    book, table = Book(is_long=table.size > CELLS_IN_MEMORY), with_provenance(table, provenance)
    book.put_table(book.add_sheet("data"), 0, table, column_styles(table))

    about = book.add_sheet("about")
    about.set_column(0, 1, 28)
    about.set_column(2, 2, 80)
    facts = [[name, str(value)] for name, value in asdict(provenance).items()] if provenance else []
    for number, fact in enumerate(facts):
        book.put_row(about, number, fact)
    top = len(facts) + 1 if facts else 0
    book.put_row(about, top, ["column", "unit", "description", *(["source"] if table.sources else [])], "header")
    for number, column in enumerate(table.columns, top + 1):
        book.put_row(about, number, [column.name, column.unit, column.description, table.sources.get(column.name)])
    if warnings:
        sheet = book.add_sheet("warnings")
        sheet.set_column(0, 0, 120, book.styles["prose"])
        book.put(sheet, 0, 0, "Read these before you use the figures on the sheet called data", "header")
        for number, warning in enumerate(warnings, 1):
            book.put(sheet, number, 0, str(warning))
        sheet.set_tab_color("#C62828")
    return book.close()


def column_styles(table: Tabular) -> list[str]:
    """Counts get thousands separators, and years do not."""
    return [_style(table, index) for index in range(len(table.columns))]


def _style(table: Tabular, index: int) -> str:
    kinds = {type(row[index]) for row in table.rows} - {type(None)}
    return "count" if kinds == {int} and table.columns[index].unit not in (None, "year") else "number"
