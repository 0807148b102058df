"""CSV and its kin: fields separated by commas, semicolons, tabs or bars."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from motoka.errors import InvalidInputError, UnsupportedMediaError
from motoka.files.encoding import decode_table
from motoka.files.sheets.grid import Allowance, Raw, Sheet, SheetRow, too_many_columns, too_many_rows

# In order of preference: commas are the likeliest to appear inside values.
DELIMITERS = "\t;|,"
SAMPLE_CHARACTERS = 50_000
SAMPLE_LINES = 200
LONGEST_LINE = 1_000_000
LINE = re.compile(r"[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n")
# Excel writes separators as far as the last cell that was ever formatted.
SPARE_COLUMNS = 100
EXCEL_SEPARATOR = re.compile(r'"?sep=(.)"?[,;\t]*[\r\n]', re.IGNORECASE)
# A spreadsheet's last row. Blank lines cost no memory, but they do cost time.
MOST_LINES = 2**20


def read_delimited(content: bytes, encoding: str | None = None) -> Sheet:
    text, notes = decode_table(content, encoding)
    if re.match(r'\s*(<[!?a-zA-Z]|\{\s*"|\[\s*\{)', text):
        raise UnsupportedMediaError("This is JSON, XML or a web page. Send the table as CSV, TSV or xlsx.")
    declared = EXCEL_SEPARATOR.match(text)
    delimiter = declared[1] if declared and declared[1] in DELIMITERS else _delimiter(text[:SAMPLE_CHARACTERS])
    sheet, allowance = Sheet(delimiter=delimiter, notes=notes), Allowance()
    # Spaces after a closing quote are harmless, but would fail the strict reading that catches an unclosed one.
    text = re.sub(rf'" +(?=[{delimiter}\r\n]|\Z)', '"', text)
    reader = csv.reader(_lines(text, sheet), delimiter=delimiter, skipinitialspace=True, strict=True)
    number = 0
    try:
        for number, fields in enumerate(reader, 1):
            if "".join(fields).strip() and not (declared and number == 1):
                allowance.add(sheet, SheetRow(number, _cells(fields)))
    except csv.Error as error:
        fault = "A field is too long" if "limit" in str(error) else "A quoted field does not end where it should"
        raise InvalidInputError.of([sheet.finding(f"{fault}. Look for a stray quotation mark.", number + 1)]) from None
    return sheet


def _lines(text: str, sheet: Sheet) -> Iterator[str]:
    record = quotes = 0
    for number, line in enumerate(LINE.finditer(text.rstrip("\r\n")), 1):
        # Quoted line breaks join lines into one record, which the CSV reader holds whole.
        record = len(line[0]) + (record if quotes % 2 else 0)
        quotes += line[0].count('"')
        if record > LONGEST_LINE:
            raise too_many_columns(sheet, number)
        if number > MOST_LINES:
            raise too_many_rows(sheet)
        yield line[0]


def _cells(fields: list[str]) -> list[Raw]:
    while len(fields) > SPARE_COLUMNS and not fields[-1]:
        fields.pop()
    return list(map(str.strip, fields))


def _delimiter(sample: str) -> str:
    """The one that splits the most lines into the same number of fields."""

    def agreement(delimiter: str) -> int:
        records = csv.reader(LINE.findall(sample), delimiter=delimiter, skipinitialspace=True)
        widths = Counter(len(record) for record in islice(records, SAMPLE_LINES) if len(record) > 1)
        return max(widths.values(), default=0)

    best = max(DELIMITERS, key=agreement)
    return best if agreement(best) else ","
