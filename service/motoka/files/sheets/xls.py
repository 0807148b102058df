"""The cells of an Excel 97-2003 workbook, read with xlrd."""

import io
import struct
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from motoka.common.limits import MAX_WORKBOOK_PARTS
from motoka.common.schema import printable
from motoka.errors import InvalidInputError, MotokaError, TooLargeError, UnsupportedMediaError
from motoka.files.sheets.cells import DATE, error_cell, format_kind, shown_number, wanted_sheets
from motoka.files.sheets.formulas import FormulaResults
from motoka.files.sheets.grid import Allowance, Raw, Sheet, SheetRow

SIGNATURE = b"\xd0\xcf\x11\xe0"
DAMAGED = "This old xls workbook is damaged, or has a password. Open it in Excel and save it as a plain xlsx."
# Kinds of record, from Microsoft's [MS-XLS] 2.3. A cell's record starts with its row and column.
FORMULA, START_OF_SHEET, END_OF_SHEET = 0x0006, 0x0809, 0x000A
CELL_RECORDS = (FORMULA, 0x00FD, 0x00D6, 0x0201, 0x0203, 0x0204, 0x0205, 0x027E)
RUN_RECORDS = (0x00BD, 0x00BE)


def is_xls(content: bytes) -> bool:
    return content.startswith(SIGNATURE)


def read_xls(content: bytes, only: str | None = None) -> list[Sheet]:
    """Every worksheet, or the one named. A formula gives its saved result."""
    try:
        return _read(_workbook_stream(content), only)
    except MotokaError:
        raise
    except Exception:
        # xlrd meets damage with whatever error comes first, down to failed assertions.
        raise UnsupportedMediaError(DAMAGED) from None


def _workbook_stream(content: bytes) -> bytes:
    from xlrd.compdoc import CompDoc

    container: Any = CompDoc(content, logfile=io.StringIO())
    for entry in container.dirlist:
        # xlrd would follow a small stream whose sectors form a loop until it ran out of memory.
        if entry.name.lower() in ("workbook", "book") and entry.tot_size < container.min_size_std_stream:
            sector = entry.first_SID
            for _ in container.SSAT:
                sector = container.SSAT[sector] if sector >= 0 else sector
            if sector >= 0:
                raise InvalidInputError(DAMAGED)
    return bytes(container.get_named_stream("Workbook") or container.get_named_stream("Book"))


def _read(stream: bytes, only: str | None) -> list[Sheet]:
    import xlrd

    book: Any = xlrd.open_workbook(
        file_contents=stream, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
    )
    if book.nsheets > MAX_WORKBOOK_PARTS or len(set(book._sh_abs_posn)) < book.nsheets:
        raise TooLargeError(f"The workbook has more than the limit of {MAX_WORKBOOK_PARTS:,} parts.")
    names = {printable(name, 60): index for index, name in enumerate(book.sheet_names())}
    formats = [book.format_map.get(style.format_key) for style in book.xf_list]
    kinds = [format_kind(number_format.format_str or "") if number_format else None for number_format in formats]
    sheets, room, allowance, results = [], Allowance(), Allowance(), FormulaResults()
    for name in wanted_sheets(names, only):
        formulas = _survey(stream, book._sh_abs_posn[names[name]], room)
        sheet, source = Sheet(name), book.sheet_by_index(names[name])
        for row in range(source.nrows):
            line = SheetRow(row + 1, [])
            for column, cell in enumerate(source.row(row)):
                content = _content(cell, kinds)
                allowance.spend(0, len(content) if isinstance(content, str) else 0)
                if content != "" or (row, column) in formulas:
                    line.put(column, content)
                if (row, column) in formulas:
                    results.add(sheet, line, column)
            if line.cells:
                allowance.add(sheet, line)
        for top, bottom, left, right in source.merged_cells:
            allowance.merge(sheet, range(top + 1, bottom + 1), range(left, right))
        book.unload_sheet(names[name])
        sheets.append(sheet)
    results.mark_uncalculated(sheets)
    return sheets


def _survey(stream: bytes, start: int, room: Allowance) -> set[tuple[int, int]]:
    """Check a sheet's size before xlrd fills it, and give the cells that hold formulas, which xlrd does not."""
    widths: dict[int, int] = defaultdict(int)
    formulas = set()
    for kind, record in _records(stream, start):
        if kind in CELL_RECORDS or kind in RUN_RECORDS:
            row, column = struct.unpack_from("<HH", record)
            last = struct.unpack("<H", record[-2:])[0] if kind in RUN_RECORDS else column
            room.spend(max(last + 1 - widths[row], 0))
            widths[row] = max(widths[row], last + 1)
            if kind == FORMULA:
                formulas.add((row, column))
    room.spend(max(widths, default=0))
    return formulas


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    """A sheet's records, without those of any chart that it holds."""
    depth = 0
    while True:
        kind, size = struct.unpack_from("<HH", stream, position)
        depth += (kind == START_OF_SHEET) - (kind == END_OF_SHEET)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, stream[position + 4 : position + 4 + size]
        position += 4 + size


def _content(cell: Any, kinds: list[str | None]) -> Raw:
    import xlrd

    match cell.ctype:
        case xlrd.XL_CELL_NUMBER:
            return shown_number(float(cell.value), kinds[cell.xf_index])
        case xlrd.XL_CELL_DATE:
            return DATE
        case xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if cell.value else "FALSE"
        case xlrd.XL_CELL_ERROR:
            return error_cell(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    return str(cell.value).strip()
