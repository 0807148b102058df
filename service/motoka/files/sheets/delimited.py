"""CSV and its kin: fields separated by commas, semicolons, tabs, bars or spaces."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice
from operator import methodcaller

from motoka.common.limits import MAX_SHEET_CELLS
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
NOT_PLAIN = '" \t\0\v\f\x1c\x1d\x1e\x1f'
SPACED_FIELDS = (re.compile(r'"[^"]*"|\S+'), re.compile(r'"[^"]*"|\S+(?: \S+)*'))
# The fences and rules of a table that was copied from Markdown.
MARKDOWN = re.compile(r"^(```\w*|[|: ]*---[-|: ]*)(?=\r?$)", re.MULTILINE)
RULE = re.compile(r"[-=+\s]+")
THOUSANDS = re.compile(r"(?<=[0-9]),(?=[0-9]{3}\b)")


def read_delimited(content: bytes, encoding: str | None = None) -> Sheet:
    """A text file as a sheet."""
    text, notes = decode_table(content, encoding)
    return replace(split_text(text), notes=notes)


def split_text(text: str) -> Sheet:
    """Text as a sheet, split by whichever separator fits it best."""
    if re.match(r'\s*(<[!?a-zA-Z]|\{\s*"|\[\s*\{)', text):
        raise UnsupportedMediaError("This is JSON, XML or a web page. Send the table as CSV, TSV or xlsx.")
    if "```" in text or "---" in text:
        text = MARKDOWN.sub("", text)
    declared = EXCEL_SEPARATOR.match(text)
    delimiter = declared[1] if declared and declared[1] in DELIMITERS else _delimiter(text[:SAMPLE_CHARACTERS])
    sheet, allowance = Sheet(delimiter=delimiter), Allowance()
    if delimiter == " ":
        return _split_at_spaces(text, sheet)
    if not declared and (lines := _plain_lines(text, delimiter)):
        return replace(sheet, lines=lines)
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


def _plain_lines(text: str, delimiter: str) -> list[SheetRow] | None:
    """A short cut for a table as a program writes it: even, inside the limits, and with no quotes or spaces."""
    if not text.isascii() or any(mark in text for mark in NOT_PLAIN if mark != delimiter):
        return None
    if text.count("\n") + text.count("\r") > 2 * Allowance.most_rows:
        return None
    lines = text.splitlines()
    separators = set(map(methodcaller("count", delimiter), lines))
    width = max(separators, default=0) + 1
    is_small = len(lines) <= Allowance.most_rows and width <= SPARE_COLUMNS and width * len(lines) <= MAX_SHEET_CELLS
    if len(separators) != 1 or not is_small or delimiter * (width - 1) in lines:
        return None
    if max(map(len, lines)) > csv.field_size_limit():
        return None
    # Split all at once, the cells lie together in memory, which can so be reused once they have been converted.
    cells = iter(delimiter.join(lines).split(delimiter))
    del lines
    return list(map(SheetRow._make, enumerate(map(list, zip(*[cells] * width, strict=True)), 1)))


def numbered_lines(text: str, sheet: Sheet) -> Iterator[tuple[int, str]]:
    """The lines that are not blank, within the limits, for formats in which a record is always one line."""
    for number, line in enumerate(LINE.finditer(text), 1):
        if len(line[0]) > LONGEST_LINE:
            raise too_many_columns(sheet, number)
        if number > MOST_LINES:
            raise too_many_rows(sheet)
        if not line[0].isspace():
            yield number, line[0].rstrip("\r\n")


def _split_at_spaces(text: str, sheet: Sheet) -> Sheet:
    """Where wider gaps set the columns apart, a single space stays inside a name."""
    sample = LINE.findall(text[:SAMPLE_CHARACTERS])[:SAMPLE_LINES]
    has_gaps = any(re.search(r"\S(\s\s+|\t)\S", line) for line in sample)
    field = max(SPACED_FIELDS[: 1 + has_gaps], key=lambda pattern: _agreement(map(pattern.findall, sample)))
    allowance = Allowance()
    for number, line in numbered_lines(text, sheet):
        if not RULE.fullmatch(line):
            allowance.add(sheet, SheetRow(number, [cell.strip('"').strip() for cell in field.findall(line)]))
    # R and pandas print each row's number before it, under no heading.
    numbers = [line.cells[0] for line in sheet.lines[1:] if len(line.cells) == len(sheet.lines[0].cells) + 1]
    if numbers and any(numbers == list(map(str, range(start, start + len(sheet.lines) - 1))) for start in (0, 1)):
        for row in sheet.lines[1:]:
            del row.cells[0]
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
    """The one that splits the most lines into the same number of fields. Spaces must do clearly better."""
    lines = LINE.findall(sample)

    def agreement(delimiter: str) -> int:
        return _agreement(islice(csv.reader(lines, delimiter=delimiter, skipinitialspace=True), SAMPLE_LINES))

    best = max(DELIMITERS, key=agreement)
    # A table's headings have its separator too, whereas the commas of 1,000 are only among its figures.
    marked = [line for line in lines[:SAMPLE_LINES] if best in THOUSANDS.sub("", line)]
    spaced = max(_agreement(map(pattern.findall, lines[:SAMPLE_LINES])) for pattern in SPACED_FIELDS)
    if spaced > 1 and (not marked or (len(marked) == 1 and spaced >= max(3, agreement(best)))):
        return " "
    return best if agreement(best) else ","


def _agreement(records: Iterable[list[str]]) -> int:
    """How many records have the commonest number of fields."""
    return max(Counter(len(record) for record in records if len(record) > 1).values(), default=0)
