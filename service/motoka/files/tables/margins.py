"""Telling a table's rows from the titles, units, totals and footnotes around them."""

import re
from collections.abc import Iterator

from motoka.errors import Finding
from motoka.files.sheets.grid import Sheet, SheetRow, as_text
from motoka.files.tables.areas import Areas
from motoka.files.tables.columns import Shape, fold
from motoka.files.tables.layout import Layout
from motoka.files.tables.merges import unmerged
from motoka.files.tables.total_labels import labelled_totals, says_total
from motoka.files.tables.values import is_number, quoted, year_in

REMARK = re.compile(r"(?i)(sources?|(foot)?notes?|symbols?)\s*:|[^:]*:$|data extracted|# ")
PROSE = re.compile(r"[.:](\s|$)|(\s\S+){4}")
SCALE = re.compile(r"(?i)\(\W?000s?\)|\b(thousands|millions)\b")


def trim(sheet: Sheet, layout: Layout, shape: Shape, areas: Areas) -> tuple[list[SheetRow], list[Finding]]:
    """The lines that hold data, and notes on all the others."""
    titles, body = sheet.lines[: layout.position - bool(layout.joined)], unmerged(sheet, layout, shape)
    units = body[:1] if in_thousands(sheet, layout) or (body and _is_units(body[0], layout, shape)) else []
    end = _end_of_data(body, layout, areas)
    body, footnotes = body[len(units) : end], body[end:]
    totals = labelled_totals(body, layout, shape)
    skipped = {line.number for line in totals}
    notes = [
        *_passed_over(sheet, titles, "above the headings"),
        *_passed_over(sheet, units, "of units"),
        *_passed_over(sheet, totals, "of totals"),
        *_passed_over(sheet, footnotes, "of footnotes"),
    ]
    for line in (*titles, *footnotes):
        if scale := SCALE.search(" ".join(map(as_text, line.cells))):
            message = f"This says {quoted(scale[0])}, but the figures are read as they stand, unscaled."
            notes.append(sheet.finding(message, line.number))
    return [line for line in body if line.number not in skipped], notes


def in_thousands(sheet: Sheet, layout: Layout) -> bool:
    """Whether the row under the headings says (000) of the population, as in Stats NZ's tables of projections."""
    below = sheet.lines[layout.position + 1 : layout.position + 2]
    if not below or layout.measure != "population":
        return False
    return all(re.fullmatch(r"(?i)(population )?\(\W?000s?\)", as_text(cell)) for cell in below[0].filled)


def _passed_over(sheet: Sheet, lines: list[SheetRow], kind: str) -> Iterator[Finding]:
    if lines:
        count = "1 row" if len(lines) == 1 else f"{len(lines)} rows"
        first = next((cell for cell in lines[0].filled if says_total(cell)), lines[0].filled[0])
        yield sheet.finding(f"Left out {count} {kind}, starting with {quoted(first)}.", lines[0].number)


def _is_units(line: SheetRow, layout: Layout, shape: Shape) -> bool:
    """Only the units that the fields have: any other could mean that the figures need converting."""
    fields = [(line.at(index), shape.fields[name]) for name, index in layout.columns.items() if name in shape.fields]
    figures = [cell for cell, wanted in fields if wanted.is_number and cell != ""]
    return bool(figures) and all(
        fold(cell)
        in (
            fold(wanted.unit or ""),
            fold((wanted.unit or "").partition(" ")[0]),
            "",
            "number",
            "count",
            "code",
            "unit",
            "units",
        )
        and (fold(cell) != "" or cell in ("", "-"))
        for cell, wanted in fields
    )


def _end_of_data(body: list[SheetRow], layout: Layout, areas: Areas) -> int:
    end = len(body)
    while end and _could_be_remark(body[end - 1], layout):
        end -= 1
    # A lone code or name straight after the data is a row that lacks its figures.
    while end < len(body):
        text = as_text(body[end].filled[0])
        after_gap = body[end].number > (body[end - 1] if end else layout.header).number + 1
        if REMARK.match(text) or ((after_gap or PROSE.search(text)) and not areas.recognises(text)):
            break
        end += 1
    return end


def _could_be_remark(line: SheetRow, layout: Layout) -> bool:
    first, *others = line.filled
    if not isinstance(first, str) or is_number(first) or year_in(first):
        return False
    return bool(REMARK.match(first)) or (not others and line.cells.index(first) <= min(layout.used))
