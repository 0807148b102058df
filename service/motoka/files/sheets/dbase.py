"""dBase tables, as Cube and a shapefile keep them."""

import io
import re
import struct
from collections.abc import Iterator

from motoka.common.limits import MAX_TABLE_COLUMNS, MAX_TABLE_ROWS
from motoka.errors import InvalidInputError
from motoka.files.encoding import decode_table
from motoka.files.sheets.grid import Allowance, Raw, Sheet, SheetRow, as_number, too_many_columns, too_many_rows

# A version, the date last saved and three sizes; then the first field's padded name and its type.
SIGNATURE = re.compile(
    rb"[\x03\x04\x30-\x32\x43\x63\x83\x8b\xcb\xf5].[\x00-\x0c][\x00-\x1f].{28}[ -\xff].{9}\x00[A-Z]", re.S
)
SIZES = struct.Struct("<4xLHH")
FIELD_BYTES = 32
END_OF_FILE = b"\x1a"
DAMAGED = "The dBase file is damaged, or is not dBase III or IV. Export it again, as dBase or CSV."


def is_dbase(content: bytes) -> bool:
    return bool(SIGNATURE.match(content))


def read_dbase(content: bytes, encoding: str | None = None) -> Sheet:
    """The fields' names are row 1, as a spreadsheet would show them. Records marked as deleted are not read."""
    sheet, allowance = Sheet(), Allowance()
    records, header_bytes, record_bytes = SIZES.unpack_from(content)
    fields, size = header_bytes // FIELD_BYTES - 1, header_bytes + records * record_bytes
    if size > len(content) or content[size:].strip(END_OF_FILE + b"\x00\r\n "):
        raise InvalidInputError(DAMAGED)
    if records > MAX_TABLE_ROWS:
        raise too_many_rows(sheet)
    if fields > MAX_TABLE_COLUMNS:
        raise too_many_columns(sheet, 1)
    codec = "ascii"
    if not (body := content[header_bytes:size].replace(b"\x00", b" ")).isascii():
        _, sheet.notes = decode_table(body, encoding)
        codec = encoding or ("cp1252" if sheet.notes else "utf-8")
    for number, cells in enumerate(_rows(content[:size] + END_OF_FILE, codec), 1):
        if any(cell != "" for cell in cells):
            allowance.add(sheet, SheetRow(number, cells))
    return sheet


def _rows(content: bytes, codec: str) -> Iterator[list[Raw]]:
    import shapefile

    try:
        table = shapefile.DbfReader(io.BytesIO(content), encoding=codec, encodingErrors="replace", strict=True)
        numeric = [field.field_type in ("N", "F") for field in table.data_fields]
        # Every field is taken as text, as pyshp would cut 2.5 to 2 in a field that declares no decimals.
        table.data_fields = [field._replace(field_type=shapefile.FieldType.C) for field in table.data_fields]
        yield [field.name for field in table.data_fields]
        for record in table.iterRecords():
            yield [_cell(str(text).strip(), kind) for text, kind in zip(record or (), numeric, strict=True)]
    except (shapefile.ShapefileException, struct.error, ValueError, LookupError):
        raise InvalidInputError(DAMAGED) from None


def _cell(text: str, numeric: bool) -> Raw:
    return as_number(text) if numeric else text
