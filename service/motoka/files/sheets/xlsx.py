"""The cells of an xlsx workbook.

Read here, not with calamine, which gives #N/A as a blank and 1.5% as 0.015, and fills the whole rectangle between a
sheet's furthest cells, so that a file of a few kilobytes can take gigabytes.
"""

import math
import posixpath
import re
from functools import lru_cache

from motoka.common.limits import MAX_TABLE_COLUMNS
from motoka.common.schema import printable
from motoka.errors import InvalidInputError, UnsupportedMediaError
from motoka.files.sheets.grid import Allowance, Percent, Raw, Sheet, SheetRow, Unreadable, too_many_columns
from motoka.files.sheets.package import DAMAGE, DAMAGED, Attributes, Package

BUILT_IN_FORMATS = {"9": "0%", "10": "0%"} | {str(number): "d" for number in (*range(14, 23), 45, 46, 47)}
LITERALS_IN_FORMAT = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|General')
LONGEST_FORMAT = 255
DATE = Unreadable("This cell holds a date or a time. Format it as General or Text, and type the value again.")
UNCALCULATED = Unreadable("This formula has no saved result. Open the workbook in Excel and save it again.")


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
    paths = {
        printable(_unescape(sheet["name"]), 60): parts["worksheet"][value]
        for _, sheet in package.elements("xl/workbook.xml", "sheet")
        for key, value in sheet.items()
        if key.endswith(":id") and value in parts["worksheet"]
    }
    wanted = [name for name in paths if not only or name.strip().casefold() == only.strip().casefold()]
    if not wanted:
        raise InvalidInputError("The workbook has no such sheet.", field="sheet", choices=paths)

    reader = _CellReader()
    for path in parts.get("styles", {}).values():
        reader.formats = _number_formats(package, path)
    for path in filter(package.__contains__, parts.get("sharedStrings", {}).values()):
        package.parse(path, reader.start, reader.end)
    sheets = [Sheet(name) for name in wanted]
    for sheet, name in zip(sheets, wanted, strict=True):
        reader.begin(sheet)
        package.parse(paths[name], reader.start, reader.end)
    return sheets


def _number_formats(package: Package, path: str) -> dict[str, str]:
    """By style: '%', 'd' for a date, or a run of zeros for a padded code. Other formats leave a number as it is."""
    codes, styles, group = dict(BUILT_IN_FORMATS), [], ""
    for tag, element in package.elements(path, "numFmts", "cellStyleXfs", "cellXfs", "dxfs", "numFmt", "xf"):
        if tag == "numFmt" and group == "numFmts":
            codes[element["numFmtId"]] = LITERALS_IN_FORMAT.sub("", element["formatCode"][:LONGEST_FORMAT])
        elif tag == "xf" and group == "cellXfs":
            styles.append(codes.get(element.get("numFmtId", ""), ""))
        elif tag not in ("numFmt", "xf"):
            group = tag
    kinds = ("%" if "%" in code else "d" if re.search("(?i)[dmyhs]", code) else code for code in styles)
    return {str(index): kind for index, kind in enumerate(kinds) if re.fullmatch("%|d|00+", kind)}


class _CellReader:
    """Follows the XML of the shared strings, and then of each sheet."""

    def __init__(self) -> None:
        self.formats: dict[str, str] = {}
        self._allowance = Allowance()
        self._strings: list[str] = []
        self._cell: Attributes = {}
        self._runs: list[str] = []
        self._value: str | None = None
        self._formula = self._phonetic = False
        self.begin(Sheet())

    def begin(self, sheet: Sheet) -> None:
        self._sheet, self._line, self._column = sheet, SheetRow(0, []), -1

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            place = attributes.get("r")
            self._column = _column_index(place.rstrip("0123456789")) if place else self._column + 1
            self._cell, self._value, self._formula = attributes, None, False
        elif tag == "row":
            self._line, self._column = SheetRow(int(attributes.get("r", "")[:9] or self._line.number + 1), []), -1
        elif tag == "rPh":
            self._phonetic = True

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
            self._formula = True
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
            return UNCALCULATED if self._formula and (value is None or kind != "str") else ""
        if kind == "n":
            return _number(float(value), self.formats.get(self._cell.get("s", "0")))
        if kind in ("s", "str"):
            text = self._strings[int(value)] if kind == "s" else _unescape(value).strip()
            self._allowance.spend(0, len(text))
            return text
        if kind == "b":
            return "FALSE" if value in ("0", "false") else "TRUE"
        return DATE if kind == "d" else Unreadable(f"This cell holds the error {printable(value, 20)}.")

    def _put(self, content: Raw) -> None:
        cells = self._line.cells
        if content == "":
            return
        if self._column >= MAX_TABLE_COLUMNS:
            raise too_many_columns(self._sheet, self._line.number)
        cells.extend([""] * (self._column + 1 - len(cells)))
        cells[self._column] = content


def _number(value: float, shown_as: str | None) -> Raw:
    if not math.isfinite(value):
        return Unreadable("NaN and infinity are not allowed.")
    if shown_as is None:
        return value
    if shown_as == "%":
        return Percent(value)
    if shown_as == "d":
        return DATE
    return f"{value:0{len(shown_as)}.0f}" if value.is_integer() else value


@lru_cache(maxsize=MAX_TABLE_COLUMNS)
def _column_index(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _unescape(text: str) -> str:
    return re.sub("_x([0-9A-Fa-f]{4})_", lambda code: chr(int(code[1], 16)), text) if "_x" in text else text
