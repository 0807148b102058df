"""The cells of an OpenDocument spreadsheet.

It is streamed as an xlsx is. The libraries for it write out every repeated cell, and LibreOffice ends each sheet with
a million repeated rows.
"""

from motoka.common.limits import MAX_TABLE_COLUMNS, MAX_WORKBOOK_PARTS
from motoka.common.schema import printable
from motoka.errors import InvalidInputError, TooLargeError
from motoka.files.sheets.cells import DATE, error_cell, shown_number, wanted_sheets
from motoka.files.sheets.formulas import UNCALCULATED, FormulaResults
from motoka.files.sheets.grid import Allowance, Raw, Sheet, SheetRow, too_many_columns
from motoka.files.sheets.package import DAMAGE, DAMAGED, Attributes, Package

MEDIA_TYPE = b"application/vnd.oasis.opendocument.spreadsheet"
CELLS = ("table-cell", "covered-table-cell")
# Comments and drawings sit inside a cell, and have paragraphs of their own.
ATTACHMENTS = ("annotation", "frame", "custom-shape", "shapes")
SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}
SPREADSHEET_PROGRAMS = ("LibreOffice", "OpenOffice", "MicrosoftOffice")
LONGEST_CODE = 20


def is_ods(content: bytes) -> bool:
    """The media type is meant to come first and uncompressed, but not every library puts it so."""
    return MEDIA_TYPE in content[:200] or (b"META-INF/manifest.xml" in content and b"xl/workbook" not in content)


def read_ods(content: bytes, only: str | None = None) -> list[Sheet]:
    """Every sheet, or the one named. A formula gives its saved result."""
    reader = _ContentReader(only)
    try:
        package = Package(content)
        for part in (*filter(package.__contains__, ("meta.xml", "styles.xml")), "content.xml"):
            package.parse(part, reader.start, reader.end, reader.text)
    except DAMAGE:
        raise InvalidInputError(DAMAGED) from None
    reader.results.mark_uncalculated(reader.sheets.values())
    return [reader.sheets[name] for name in wanted_sheets(reader.sheets, only)]


class _ContentReader:
    """Follows the XML of the styles, and then of the sheets."""

    def __init__(self, only: str | None) -> None:
        self.sheets: dict[str, Sheet] = {}
        self.results = FormulaResults()
        self._only, self._allowance = only and only.strip().casefold(), Allowance()
        self._sheet: Sheet | None = None
        self._line, self._repeats, self._column = SheetRow(0, []), 1, 0
        self._merges: list[tuple[range, range]] = []
        self._cell: Attributes = {}
        self._runs: list[str] = []
        self._attachments, self._in_paragraph = 0, False
        # Each style's number format, the zeros that a format pads a code with, and each column's style.
        self._formats: dict[str, str] = {}
        self._zeros: dict[str, str] = {}
        self._format, self._column_styles = "", list[str]()

    def start(self, tag: str, attributes: Attributes) -> None:
        self._attachments += tag in ATTACHMENTS
        if self._attachments:
            return
        if tag in CELLS:
            self._cell, self._runs = attributes, []
        elif tag == "p":
            self._in_paragraph = True
            self.text("\n")
        elif tag in SPACES:
            self.text(SPACES[tag] * min(int(attributes.get("text:c", "1")), 1_000))
        elif tag == "table-row":
            self._line, self._column = SheetRow(self._line.number + self._repeats, []), 0
            self._repeats = _count(attributes, "rows-repeated")
        elif tag == "table":
            self._begin(printable(attributes.get("table:name", ""), 60))
        else:
            self._note_style(tag, attributes)

    def text(self, text: str) -> None:
        if not self.sheets:
            # Before the sheets come the name of the program that saved them, and the styles.
            self.results.calculated |= text.startswith(SPREADSHEET_PROGRAMS)
        elif self._in_paragraph and self._sheet and not self._attachments:
            self._allowance.spend(0, len(text))
            self._runs.append(text)

    def end(self, tag: str, _: str) -> None:
        if self._attachments or self._sheet is None:
            self._attachments -= tag in ATTACHMENTS
        elif tag == "p":
            self._in_paragraph = False
        elif tag in CELLS:
            self._put(self._sheet, "" if tag == "covered-table-cell" else self._content())
        elif tag == "table-row" and self._line.cells:
            self._allowance.add(self._sheet, self._line)
            for number in range(self._line.number + 1, self._line.number + self._repeats):
                self._allowance.add(self._sheet, SheetRow(number, self._line.cells))
        elif tag == "table":
            for rows, columns in self._merges:
                self._allowance.merge(self._sheet, rows, columns)
            self._sheet = None

    def _begin(self, name: str) -> None:
        if len(self.sheets) >= MAX_WORKBOOK_PARTS:
            raise TooLargeError(f"The workbook has more than the limit of {MAX_WORKBOOK_PARTS:,} parts.")
        self.sheets[name] = Sheet(name)
        self._sheet = self.sheets[name] if self._only in (None, "", name.strip().casefold()) else None
        self._line, self._repeats, self._merges, self._column_styles = SheetRow(0, []), 1, [], []

    def _note_style(self, tag: str, attributes: Attributes) -> None:
        if tag == "table-column":
            count = min(_count(attributes, "columns-repeated"), MAX_TABLE_COLUMNS - len(self._column_styles))
            self._column_styles += [attributes.get("table:default-cell-style-name", "")] * count
        elif tag.endswith("-style"):
            self._format = attributes.get("style:name", "")
        elif tag == "number" and (digits := int(attributes.get("number:min-integer-digits", "1"))) > 1:
            self._allowance.spend(1)
            self._zeros[self._format] = "0" * min(digits, LONGEST_CODE)
        elif tag == "style" and "style:data-style-name" in attributes:
            self._allowance.spend(1)
            self._formats[attributes["style:name"]] = attributes["style:data-style-name"]

    def _content(self) -> Raw:
        cell, text = self._cell, "".join(self._runs).strip()
        kind, value = cell.get("office:value-type"), cell.get("office:value")
        if cell.get("calcext:value-type") == "error" or ("table:formula" in cell and text.startswith(("#", "Err:"))):
            return error_cell(text)
        if kind in ("float", "currency", "percentage") and value:
            style = cell.get("table:style-name") or "".join(self._column_styles[self._column : self._column + 1])
            zeros = self._zeros.get(self._formats.get(style, ""))
            return shown_number(float(value), "%" if kind == "percentage" else zeros)
        if kind in ("date", "time"):
            return DATE
        if kind == "boolean":
            return cell.get("office:boolean-value", text).upper()
        if "table:formula" in cell and kind != "string" and not self._runs:
            return UNCALCULATED
        return cell.get("office:string-value", "").strip() or text

    def _put(self, sheet: Sheet, content: Raw) -> None:
        cell, line, first = self._cell, self._line, self._column
        self._column += _count(cell, "columns-repeated")
        formula = cell.get("table:formula")
        if content == "" and not formula:
            return
        if self._column > MAX_TABLE_COLUMNS:
            raise too_many_columns(sheet, line.number)
        for column in range(first, self._column):
            line.put(column, content)
            if formula:
                # OpenFormula writes SUM(A1,B1:B3) as of:=SUM([.A1];[.B1:.B3]).
                plain = formula.partition("=")[2].replace("[.", "").replace(":.", ":").replace("]", "")
                self.results.add(sheet, line, column, plain.replace(";", ","))
        rows, columns = _count(cell, "rows-spanned"), _count(cell, "columns-spanned")
        if rows * columns > 1:
            self._merges.append((range(line.number, line.number + rows), range(first, first + columns)))


def _count(attributes: Attributes, name: str) -> int:
    return max(int(attributes.get(f"table:number-{name}", "1")[:9]), 1)
