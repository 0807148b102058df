"""The cells of an xlsx workbook.

Read here, not with calamine, which gives #N/A as a blank and 1.5% as 0.015, and fills the whole rectangle between a
sheet's furthest cells, so that a file of a few kilobytes can take gigabytes.
"""

import posixpath
import re

from motoka.common.limits import MAX_TABLE_COLUMNS
from motoka.common.schema import printable
from motoka.errors import InvalidInputError, UnsupportedMediaError
from motoka.files.sheets.cells import DATE, error_cell, format_kind, shown_number, wanted_sheets
from motoka.files.sheets.formulas import UNCALCULATED, FormulaResults
from motoka.files.sheets.grid import Allowance, Raw, Sheet, SheetRow, column_index, too_many_columns
from motoka.files.sheets.package import DAMAGE, DAMAGED, Attributes, Package

BUILT_IN_FORMATS = {"9": "0%", "10": "0%"} | {str(number): "d" for number in (*range(14, 23), 45, 46, 47)}
RANGE = re.compile(r"([A-Z]+)([0-9]{1,7}):([A-Z]+)([0-9]{1,7})")


def read_xlsx(content: bytes, only: str | None = None) -> list[Sheet]:
    """Every worksheet, or the one named. A formula gives its saved result."""
    try:
        return _read(Package(content), only)
    except DAMAGE:
        raise InvalidInputError(DAMAGED) from None


def _read(package: Package, only: str | None) -> list[Sheet]:
    if "xl/workbook.xml" not in package:
        raise UnsupportedMediaError("This archive is not an xlsx workbook. Save the table as xlsx or CSV.")
    links = [link for _, link in package.elements("xl/_rels/workbook.xml.rels", "Relationship")]
    parts: dict[str, dict[str, str]] = {}
    for link in links:
        path = posixpath.normpath(posixpath.join("/xl", link["Target"])).lstrip("/")
        parts.setdefault(link["Type"].rpartition("/")[2], {})[link["Id"]] = path
    elements = package.elements("xl/workbook.xml", "sheet", "calcPr", "fileVersion")
    paths = {
        printable(_unescape(sheet["name"]), 60): parts["worksheet"][value]
        for _, sheet in elements
        for key, value in sheet.items()
        if key.endswith(":id") and value in parts["worksheet"]
    }
    wanted = wanted_sheets(paths, only)

    reader = _CellReader()
    settings = {key: value for tag, element in elements if tag != "sheet" for key, value in element.items()}
    # Only Excel keeps the order in which it calculated the cells, and LibreOffice signs itself as Calc.
    reader.results.calculated = "calcChain" in parts or settings.get("appName") == "Calc"
    reader.results.awaits_calculation = (
        settings.get("fullCalcOnLoad") in ("1", "true")
        or settings.get("calcCompleted") in ("0", "false")
        or (settings.get("calcMode") == "manual" and settings.get("calcOnSave") in ("0", "false"))
    )
    for path in parts.get("styles", {}).values():
        reader.formats = _number_formats(package, path)
    for path in filter(package.__contains__, parts.get("sharedStrings", {}).values()):
        package.parse(path, reader.start, reader.end)
    sheets = [Sheet(name) for name in wanted]
    for sheet, name in zip(sheets, wanted, strict=True):
        reader.begin(sheet)
        package.parse(paths[name], reader.start, reader.end)
    reader.results.mark_uncalculated(sheets)
    return sheets


def _number_formats(package: Package, path: str) -> dict[str, str]:
    """The `format_kind` of each style that has one."""
    codes, styles, group = dict(BUILT_IN_FORMATS), [], ""
    for tag, element in package.elements(path, "numFmts", "cellStyleXfs", "cellXfs", "dxfs", "numFmt", "xf"):
        if tag == "numFmt" and group == "numFmts":
            codes[element["numFmtId"]] = element["formatCode"]
        elif tag == "xf" and group == "cellXfs":
            styles.append(codes.get(element.get("numFmtId", ""), ""))
        elif tag not in ("numFmt", "xf"):
            group = tag
    return {str(index): kind for index, kind in enumerate(map(format_kind, styles)) if kind}


class _CellReader:
    """Follows the XML of the shared strings, and then of each sheet."""

    def __init__(self) -> None:
        self.formats: dict[str, str] = {}
        self.results = FormulaResults()
        self._allowance = Allowance()
        self._strings: list[str] = []
        self._cell: Attributes = {}
        self._runs: list[str] = []
        self._value: str | None = None
        self._formula: str | None = None
        self._phonetic = False
        self.begin(Sheet())

    def begin(self, sheet: Sheet) -> None:
        self._sheet, self._line, self._column = sheet, SheetRow(0, []), -1

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            place = attributes.get("r")
            self._column = column_index(place.rstrip("0123456789")) if place else self._column + 1
            self._cell, self._value, self._formula = attributes, None, None
        elif tag == "row":
            self._line, self._column = SheetRow(int(attributes.get("r", "")[:9] or self._line.number + 1), []), -1
        elif tag == "rPh":
            self._phonetic = True
        elif tag == "mergeCell" and (cells := RANGE.fullmatch(attributes.get("ref", ""))):
            columns = range(column_index(cells[1]), column_index(cells[3]) + 1)
            self._allowance.merge(self._sheet, range(int(cells[2]), int(cells[4]) + 1), columns)

    def end(self, tag: str, text: str) -> None:
        if tag == "v":
            self._value = text
        elif tag == "c":
            self._put(self._content())
        elif tag == "t" and text and not self._phonetic:
            self._allowance.spend(0, len(text) + 1)
            self._runs.append(text)
        elif tag == "si":
            self._allowance.spend(1)
            self._strings.append(self._joined())
        elif tag == "row" and self._line.cells:
            self._allowance.add(self._sheet, self._line)
        elif tag == "f":
            self._formula = text
        elif tag == "rPh":
            self._phonetic = False

    def _joined(self) -> str:
        text, self._runs = "".join(self._runs), []
        return _unescape(text).strip()

    def _content(self) -> Raw:
        kind, value = self._cell.get("t", "n"), self._value
        if kind == "inlineStr":
            return self._joined()
        if not value:
            return UNCALCULATED if self._formula is not None and (value is None or kind != "str") else ""
        if kind == "n":
            return shown_number(float(value), self.formats.get(self._cell.get("s", "0")))
        if kind in ("s", "str"):
            text = self._strings[int(value)] if kind == "s" else _unescape(value).strip()
            self._allowance.spend(0, len(text))
            return text
        if kind == "b":
            return "FALSE" if value in ("0", "false") else "TRUE"
        return DATE if kind == "d" else error_cell(value)

    def _put(self, content: Raw) -> None:
        if content == "" and (self._formula is None or self._column >= MAX_TABLE_COLUMNS):
            return
        if self._column >= MAX_TABLE_COLUMNS:
            raise too_many_columns(self._sheet, self._line.number)
        self._line.put(self._column, content)
        if self._formula is not None:
            self.results.add(self._sheet, self._line, self._column, self._formula)


def _unescape(text: str) -> str:
    return re.sub("_x([0-9A-Fa-f]{4})_", lambda code: chr(int(code[1], 16)), text) if "_x" in text else text
