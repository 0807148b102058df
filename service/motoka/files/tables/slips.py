"""Slips of typing and of saving that leave a table readable but wrong."""

import re
from collections.abc import Iterator

from motoka.errors import Finding
from motoka.files.sheets.grid import Raw, Sheet, SheetRow, as_text
from motoka.files.tables.columns import Shape
from motoka.files.tables.layout import Layout
from motoka.files.tables.values import is_number, quoted

LEADING_DIGITS, THREE_DIGITS = re.compile(r"\$?[1-9][0-9]{0,2}"), re.compile(r"[0-9]{3}(\.[0-9]+)?")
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
    errors, short = [], []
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
        elif len(line.cells) <= max(layout.used):
            short.append(sheet.finding(f"{counts} Its last columns are read as blank.", line.number))
    if short[1:]:
        short = [sheet.finding(f"{short[0].message} So are those of {len(short) - 1} more rows.", short[0].row)]
    return errors, short


def _split_numbers(layout: Layout, numeric: set[int], body: list[SheetRow]) -> Iterator[tuple[int, int]]:
    """The row and column of each 2,500 that was written without quotes in a row that had room for both halves."""
    needed = max(layout.used) + 1
    for line in (line for line in body if len(line.cells) < needed):
        yield from ((line.number, index) for index in sorted(numeric, reverse=True) if _could_be_split(line, index))
    for index in sorted(numeric, reverse=True):
        after = [cells[index + 1] if index + 1 < len(cells) else "" for _, cells in body]
        if index + 1 not in layout.used:
            # The second half lands in a column of notes, which holds no other numbers.
            spilt = all(THREE_DIGITS.fullmatch(cell) or not is_number(cell) for cell in map(as_text, after))
            spilt = spilt and any(not is_number(cell) for cell in after)
            suspects = [line for line in body if spilt and len(as_text(line.at(index))) < 3]
            yield from ((line.number, index) for line in suspects if _could_be_split(line, index))
        if (index + 1 in numeric or index + 1 not in layout.used) and _has_padded(after, index + 1 in numeric):
            padded = (line for line, cell in zip(body, after, strict=True) if as_text(cell).startswith("0"))
            yield from ((line.number, index) for line in padded if _could_be_split(line, index))


def _has_padded(cells: list[Raw], of_figures: bool) -> bool:
    """No figure is written 000 or 050, unless its whole column is padded. A code may be, but is never 000."""
    text = "\n" + "\n".join(cells) + "\n"  # type: ignore[arg-type]
    if not re.search(r"\n0[0-9]{2}\n" if of_figures else r"\n000\n", text):
        return False
    return any(len(as_text(cell)) < 3 for cell in cells) or set(cells) <= {"000", "500"}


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
