"""From an uploaded file to grids of cells, whatever its format. The content decides the format, not the name."""

from motoka.errors import InvalidInputError
from motoka.files.encoding import decode_table
from motoka.files.sheets.dbase import is_dbase, read_dbase
from motoka.files.sheets.delimited import split_text
from motoka.files.sheets.emme import is_emme, read_emme
from motoka.files.sheets.grid import Sheet
from motoka.files.sheets.ods import is_ods, read_ods
from motoka.files.sheets.own_vectors import with_stated_facts
from motoka.files.sheets.visum import is_visum, read_visum
from motoka.files.sheets.xls import is_xls, read_xls
from motoka.files.sheets.xlsx import read_xlsx
from motoka.files.upload import Upload

POSSIBLE_TOTALS = ("keep", "drop")


def read_sheets(upload: Upload) -> list[Sheet]:
    """A workbook's sheets, or the one that the upload names. Any other file is one sheet."""
    if upload.possible_totals not in (None, *POSSIBLE_TOTALS):
        raise InvalidInputError("Not a valid choice.", field="possible_totals", choices=POSSIBLE_TOTALS)
    if upload.is_workbook:
        sheets = workbook_sheets(upload.content, upload.sheet)
    elif upload.sheet:
        raise InvalidInputError("This file is not a workbook, so it has no sheets.", field="sheet")
    else:
        sheets = [read_dbase(upload.content, upload.encoding) if is_dbase(upload.content) else _text_sheet(upload)]
    for sheet in sheets:
        sheet.possible_totals = upload.possible_totals
    return sheets


def workbook_sheets(content: bytes, only: str | None = None) -> list[Sheet]:
    """Every sheet of an xlsx, xls or ods workbook, or the one named."""
    return (read_xls if is_xls(content) else read_ods if is_ods(content) else read_xlsx)(content, only)


def _text_sheet(upload: Upload) -> Sheet:
    text, notes = decode_table(upload.content, upload.encoding)
    read_vectors = read_visum if is_visum(text) else read_emme if is_emme(text) else None
    sheet = with_stated_facts(read_vectors(text), text) if read_vectors else split_text(text)
    sheet.notes[:0] = notes
    return sheet
