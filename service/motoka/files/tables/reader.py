"""Choosing a file's sheets, reading them, and checking their rows against the model."""

from array import array
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from pydantic import BaseModel, ValidationError

from motoka.common.limits import MAX_FINDINGS
from motoka.common.schema import findings_from
from motoka.errors import Finding, InvalidInputError
from motoka.files.sheets import read_sheets
from motoka.files.sheets.grid import Sheet, Unreadable, as_text
from motoka.files.tables.areas import AREA_FIELDS, Areas
from motoka.files.tables.columns import Shape
from motoka.files.tables.explorer import plain_sheet
from motoka.files.tables.layout import Layout, find_layout, heading_faults
from motoka.files.tables.margins import in_thousands, trim
from motoka.files.tables.merges import unmerged
from motoka.files.tables.records import LEFT_OUT, Record, RecordReader, UnreadRow
from motoka.files.tables.slips import confusable_codes
from motoka.files.tables.totals import TotalRemover
from motoka.files.tables.values import is_number
from motoka.files.upload import Upload

FIGURES_SAMPLED = 500
Place = Callable[[int, str | None, str], Finding]
"""Puts a message at the cell that gave a field of the row with this index."""


class UnreadColumn(NamedTuple):
    """A column that holds none of the table's fields."""

    heading: str
    cells: list[str]
    """Its text on each of the rows that were read."""
    has_figures: bool
    finding: Finding
    """The note that says it was not read. Columns may share one."""


@dataclass(frozen=True)
class TableRead:
    """Valid rows, each with only the fields that the file gave. The notes say what was left out or assumed."""

    rows: list[dict[str, Any]]
    notes: list[Finding]
    place: Place = field(compare=False, repr=False, default=lambda _, name, message: Finding(message, name))
    unknown: list[tuple[int, str]] = field(default_factory=list)
    """The row's index and the field, for each cell that is marked as confidential or missing."""
    unread_columns: list[UnreadColumn] = field(default_factory=list)
    unread_rows: list[UnreadRow] = field(default_factory=list)

    def locate(self, finding: Finding, table: str) -> Finding:
        """Add the cell to a later finding about `<table>.<index>.<field>`. Any other is returned as it is."""
        index, _, name = (finding.field or "").removeprefix(f"{table}.").partition(".")
        if not ((finding.field or "").startswith(f"{table}.") and index.isdecimal() and int(index) < len(self.rows)):
            return finding
        cell = self.place(int(index), name.partition(".")[0], finding.message)
        return replace(cell, field=finding.field, choices=finding.choices)


def read_rows(upload: Upload, row_model: type[BaseModel], areas: Areas | None = None) -> TableRead:
    """With `areas`, area names become codes, and a national table takes New Zealand's figures from among others."""
    return read_best_sheets(read_sheets(upload), row_model, areas or Areas(), upload.decimal)


def read_best_sheets(sheets: list[Sheet], row_model: type[BaseModel], areas: Areas, decimal: str | None) -> TableRead:
    """The one sheet with the right headings, or several that each cover different areas."""
    shape = Shape.of(row_model)
    plain = [plain_sheet(sheet, shape) for sheet in sheets if sheet.lines]
    layouts = [(sheet, find_layout(sheet, shape, areas)) for sheet in plain]
    if not layouts:
        raise InvalidInputError("The file is empty.")
    fitting = [(sheet, layout) for sheet, layout in layouts if layout.used and not layout.lacks(shape)]
    fitting = fitting or [max(layouts, key=lambda pair: len(pair[1].columns))]
    area = next((name for name in shape.key if name in AREA_FIELDS), None)
    names = [str(sheet.name) for sheet, _ in fitting]
    several = InvalidInputError("More than one sheet could hold this table. Name one.", field="sheet", choices=names)
    if len(fitting) > 1 and not shape.key:
        raise several
    reads = [read_sheet(sheet, layout, row_model, areas, decimal) for sheet, layout in fitting]
    if not any(read.rows for read in reads):
        sheet, layout = fitting[0]
        empty = sheet.finding("There are no rows of data for this table under these headings.", layout.header.number)
        raise InvalidInputError.of([empty, *(note for note in reads[0].notes if note.message.startswith(LEFT_OUT))])
    names = [name for name, read in zip(names, reads, strict=True) if read.rows]
    reads = [read for read in reads if read.rows]
    covered = [code for read in reads for code in {row.get(area or "") for row in read.rows}]
    if len(covered) > len(set(covered)):
        raise several
    notes = [note for read in reads for note in read.notes]
    if others := [str(sheet.name) for sheet, _ in layouts if str(sheet.name) not in names]:
        notes.append(
            Finding(f"Read {', '.join(names)}. Left out, as they do not hold this table: {', '.join(others)}.")
        )
    if len(reads) == 1:
        return replace(reads[0], notes=notes[:MAX_FINDINGS])
    origins = [(read, index) for read in reads for index in range(len(read.rows))]
    return TableRead(
        [row for read in reads for row in read.rows],
        notes[:MAX_FINDINGS],
        lambda index, name, message: origins[index][0].place(origins[index][1], name, message),
    )


def read_sheet(
    sheet: Sheet, layout: Layout, row_model: type[BaseModel], areas: Areas, decimal: str | None, *, exact: bool = False
) -> TableRead:
    """If `exact`, everything under the headings must be data: nothing is left out or filled in."""
    shape = Shape.of(row_model)
    if faults := list(heading_faults(sheet, layout, shape)):
        raise InvalidInputError.of(faults[:MAX_FINDINGS])
    body, margins = (unmerged(sheet, layout, shape), []) if exact else trim(sheet, layout, shape, areas)
    reader = RecordReader(sheet, layout, shape, areas, body)
    records = reader.read(decimal, fill_down=not exact, in_thousands=not exact and in_thousands(sheet, layout))
    totals = TotalRemover(reader)
    records = totals.remove(records)
    based = [] if exact else _share_base_year(records, reader)
    unread = _unread_columns(reader, records)
    unused = list(dict.fromkeys(column.finding for column in unread))
    errors = reader.errors + totals.errors + ([*unused, *reader.left_out()] if exact else [])
    rows = _validated(records, row_model, reader, errors)
    errors.extend(_repeats(records, reader))
    if errors:
        raise InvalidInputError.of(sorted(errors, key=lambda error: error.row or 0)[:MAX_FINDINGS])
    notes = [*sheet.notes, *margins, *totals.notes, *unused, *reader.notes(), *based]
    if "zone" in layout.columns:
        codes = [record.values["zone"] for record in records]
        notes += [reader.place(records[at], "zone", message) for at, message in confusable_codes(codes)]
    marked = reader.unknown
    unknown = [
        (index, name)
        for index, record in enumerate(records if marked else ())
        for name in marked.get(record.row, ())
        if name not in record.values
    ]
    # Only the places are kept for later faults: a long table's cells take more memory than its rows.
    headings = RecordReader(replace(sheet, lines=[]), layout, shape, areas, [])
    numbers, moved = array("i", [record.row for record in records]), [record.moved for record in records]

    def place(index: int, name: str | None, message: str) -> Finding:
        return headings.place(Record({}, numbers[index], moved[index]), name, message)

    return TableRead(rows, notes, place, unknown, unread, reader.unread_rows())


def _unread_columns(reader: RecordReader, records: list[Record]) -> list[UnreadColumn]:
    layout, body = reader.layout, reader.body
    used = layout.used | set(reader.name_columns.values())
    width = max((len(line.cells) for line in body), default=0)
    unused = [i for i in range(width) if i not in used and any(line.at(i) != "" for line in body)]
    if not unused:
        return []
    findings = {}
    if unknown := [index for index in unused if index not in layout.rivals]:
        others = f" Nor are: {', '.join(map(layout.heading, unknown[1:]))}." if unknown[1:] else ""
        message = f"This column is not read, as the table has none with its heading.{others}"
        finding = reader.sheet.finding(message, layout.header.number, layout.heading(unknown[0]))
        findings = dict.fromkeys(unknown, replace(finding, choices=tuple(reader.shape.fields)))
    for index in (index for index in unused if index in layout.rivals):
        better = layout.heading(layout.columns.get(layout.rivals[index], index))
        message = f"This column is not read, as the one headed {better} is."
        findings[index] = reader.sheet.finding(message, layout.header.number, layout.heading(index))
    by_number = {line.number: line for line in body}
    lines = [by_number[record.row] for record in records]
    return [
        UnreadColumn(
            layout.heading(index),
            [as_text(line.at(index)) for line in lines],
            any(
                is_number(cell) or isinstance(cell, Unreadable)
                for line in body[:FIGURES_SAMPLED]
                for cell in [line.at(index)]
            ),
            findings[index],
        )
        for index in unused
    ]


def _share_base_year(records: list[Record], reader: RecordReader) -> list[Finding]:
    """Stats NZ prints a projection's base year once for each area, on the row of its medium variant."""
    if reader.layout.across != "year" or "variant" not in reader.shape.key or not records:
        return []
    base_year = min(record.values["year"] for record in records)
    based = [record for record in records if record.values["year"] == base_year]
    if len({record.values.get("variant") for record in based}) > 1:
        return []
    others = [name for name in reader.shape.key if name not in ("variant", "year")]
    base_of = {tuple(map(record.values.get, others)): record for record in based}
    series = {(tuple(map(record.values.get, others)), record.values.get("variant")): None for record in records}
    copies = [
        replace(base, values=base.values | {"variant": variant})
        for area, variant in series
        if (base := base_of.get(area)) and base.values.get("variant") != variant
    ]
    records.extend(copies)
    order = {pair: position for position, pair in enumerate(series)}
    records.sort(key=lambda r: (order[tuple(map(r.values.get, others)), r.values.get("variant")], r.values["year"]))
    message = f"{base_year} is given for one variant only, so it is read as the base of them all."
    return [reader.place(based[0], "year", message)] if copies else []


def _validated(
    records: list[Record], row_model: type[BaseModel], reader: RecordReader, errors: list[Finding]
) -> list[dict[str, Any]]:
    required = {name for name, wanted in reader.shape.fields.items() if wanted.required}
    # A model with no rules but its types, which the cells were read as, says so: long tables then skip this.
    if getattr(row_model, "has_no_rules", False) and all(required <= record.values.keys() for record in records):
        return [record.values for record in records]
    rows = []
    for record in records:
        try:
            rows.append(row_model.model_validate(record.values, by_name=True).model_dump(exclude_unset=True))
        except ValidationError as error:
            for finding in findings_from(error.errors(), row_model):
                errors.append(reader.place(record, (finding.field or "").partition(".")[0], finding.message))
            if len(errors) >= MAX_FINDINGS:
                break
    return rows


def _repeats(records: list[Record], reader: RecordReader) -> Iterator[Finding]:
    key = reader.shape.key
    first: dict[tuple[Any, ...], Record] = {}
    for record in records if key else ():
        values = tuple(map(record.values.get, key))
        if first.setdefault(values, record) is not record and any(value is not None for value in values):
            yield reader.place(record, key[-1], f"Row {first[values].row} has the same {' and '.join(key)}.")
