"""From an uploaded file to grids of cells, whatever its format."""

from motoka.errors import InvalidInputError
from motoka.files.sheets.delimited import read_delimited
from motoka.files.sheets.grid import Sheet
from motoka.files.sheets.xlsx import read_xlsx
from motoka.files.upload import Upload


def read_sheets(upload: Upload) -> list[Sheet]:
    if upload.is_workbook:
        return read_xlsx(upload.content, upload.sheet)
    if upload.sheet:
        raise InvalidInputError("This is a text file, which has no sheets.", field="sheet")
    return [read_delimited(upload.content, upload.encoding)]
