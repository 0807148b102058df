"""Merged cells among a table's rows."""

from motoka.files.sheets.grid import Sheet, SheetRow, Unreadable
from motoka.files.tables.columns import Shape
from motoka.files.tables.layout import Layout
from motoka.files.tables.values import is_number

SHARED = Unreadable("This cell is merged with another, so its figure is unknown. Unmerge them, and give each its own.")


def unmerged(sheet: Sheet, layout: Layout, shape: Shape) -> list[SheetRow]:
    """The lines under the headings. A label or a rate that is merged down a column holds for each of its rows.

    A count does not, since it could be each row's or their sum. Nor does a figure that is merged across columns.
    """
    body = sheet.lines[layout.position + 1 :]
    if not sheet.merges:
        return body
    lines = {line.number: SheetRow(line.number, list(line.cells)) for line in body}
    counts = {*layout.figures, *(index for name, index in layout.columns.items() if name in shape.counts)}
    figures = {*counts, *(layout.columns.get(measure.name) for measure in shape.measures)}
    for rows, columns in (merge for merge in sheet.merges if merge.rows.start in lines):
        value = lines[rows.start].at(columns.start)
        for line in (lines[row] for row in rows if row in lines and value != ""):
            if line.number != rows.start:
                line.put(columns.start, SHARED if columns.start in counts else value)
            for index in (index for index in columns[1:] if index in figures and columns.start in figures):
                line.put(index, SHARED if is_number(value) else value)
    return list(lines.values())
