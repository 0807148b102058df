"""Slips of typing and of saving that leave a table readable but wrong."""

import re
from collections.abc import Iterator
from itertools import chain

from motoka.errors import Finding
from motoka.files.sheets.grid import Sheet, SheetRow, as_text
from motoka.files.tables.columns import Shape
from motoka.files.tables.layout import Layout
from motoka.files.tables.values import is_number, quoted

LEADING_DIGITS, THREE_DIGITS = re.compile(r"\$?[1-9][0-9]{0,2}"), re.compile(r"[0-9]{3}(\.[0-9]+)?")
PADDED = {f"{number:03}" for number in range(100)}
NUMBER_AS_CODE = re.compile(r"^[0-9]+(?:\.0+|\.[0-9]+E\+[0-9]+|[Ee]\+[0-9]+)$", re.MULTILINE)


def uneven_rows(
    sheet: Sheet, layout: Layout, shape: Shape, body: list[SheetRow]
) -> tuple[list[Finding], list[Finding]]:
    """Errors and notes on a text file's rows whose values may have slipped into the wrong columns."""
    if not sheet.delimiter:
        return [], []
    width, widths = len(layout.header.cells), {len(line.cells) for line in body}
    numeric = {*layout.figures, *(layout.columns[m.name] for m in shape.measures if m.name in layout.columns)}
    split = dict(_split_numbers(layout, numeric, body)) if sheet.delimiter == "," else {}
    errors, short, last_used = [], [], max(layout.used)
    for line in body if widths != {width} or split else ():
        counts = f"This row has {len(line.cells)} fields, but the headings have {width}."
        if len(line.cells) > width and (len(widths) > 1 or any(line.cells[width:])):
            advice = "Put quotes around a value that holds the separator."
            errors.append(sheet.finding(f"{counts} {advice}", line.number, layout.heading(width)))
        elif (index := split.get(line.number)) is not None:
            number = f"{as_text(line.at(index))},{as_text(line.at(index + 1))}"
            advice = "Write it without the comma, or in quotes. If it is two, give every row all of its fields."
            message = f"{quoted(number)} looks like one number that its comma has split in two. {advice}"
            errors.append(sheet.finding(message, line.number, layout.heading(index)))
        elif len(line.cells) < width and sheet.delimiter == " ":
            advice = "Spaces cannot show which is blank, so write NA there."
            errors.append(sheet.finding(f"{counts} {advice}", line.number))
        elif len(line.cells) <= last_used:
            short.append(sheet.finding(f"{counts} Its last columns are read as blank.", line.number))
    if short[1:]:
        short = [sheet.finding(f"{short[0].message} So are those of {len(short) - 1} more rows.", short[0].row)]
    return errors, short


def _split_numbers(layout: Layout, numeric: set[int], body: list[SheetRow]) -> Iterator[tuple[int, int]]:
    """The row and column of each 2,500 that was written without quotes in a row that had room for both halves."""
    used, width = layout.used, len(layout.header.cells)
    needed = max(used) + 1
    short = [line for line in body if len(line.cells) < needed]
    any_padded = not PADDED.isdisjoint(chain.from_iterable(line.cells for line in body))
    for index in sorted(numeric, reverse=True):
        suspects = list(short)
        is_spare = index + 1 not in used and index + 1 < width
        if is_spare or (any_padded and index + 1 in numeric):
            after = {as_text(line.at(index + 1)) for line in body}
            # No figure is written 050, unless its whole column is padded. A code may be, but is never 000.
            padded = {"000"} if is_spare else PADDED if min(map(len, after)) < 3 or after <= {"000", "500"} else set()
            suspects += [line for line in body if line.at(index + 1) in padded]
            if is_spare and _holds_notes(after):
                suspects += [line for line in body if len(as_text(line.at(index))) < 3]
        yield from ((line.number, index) for line in suspects if _could_be_split(line, index))


def _holds_notes(cells: set[str]) -> bool:
    """Whether a column is blank or text, but for some numbers of three digits that may have spilt into it."""
    others = [cell for cell in cells if not THREE_DIGITS.fullmatch(cell)]
    return 0 < len(others) < len(cells) and not any(map(is_number, others))


def _could_be_split(line: SheetRow, index: int) -> bool:
    return bool(
        LEADING_DIGITS.fullmatch(as_text(line.at(index))) and THREE_DIGITS.fullmatch(as_text(line.at(index + 1)))
    )


def confusable_codes(codes: list[str]) -> Iterator[tuple[int, str]]:
    """The position of a zone's code that a program may have rewritten as a number, and what to say of it."""
    text = "\n".join(codes)
    if not re.search(r"^0[0-9]|\.0|[Ee]\+", text, re.MULTILINE):
        return
    first: dict[str, str] = {}
    twins: dict[str, tuple[int, str]] = {}
    for position, code in enumerate(codes):
        number = re.fullmatch(r"([0-9]+)(?:\.0+)?", code)
        if number and (twin := first.setdefault(number[1].lstrip("0"), code)) != code:
            twins.setdefault(code, (position, twin))
    for code, (position, twin) in list(twins.items())[:5]:
        yield position, f"{quoted(twin)} and {quoted(code)} are read as two zones. If they are one, keep one row."
    if not twins and (rewritten := NUMBER_AS_CODE.search(text)) and rewritten[0] in codes:
        advice = "It is kept as written, so it may not match the model's own. Save the column as text."
        yield codes.index(rewritten[0]), f"{quoted(rewritten[0])} looks like a code saved as a number. {advice}"
