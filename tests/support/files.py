"""Making files as other programs save them, and reading them as an upload would be."""

import functools
import io
import zipfile

import openpyxl
import pytest

from motoka.assumptions.parts.regional import RegionEstimate
from motoka.errors import MotokaError
from motoka.files.tables import read_rows
from motoka.files.tables.areas import Areas
from motoka.files.upload import Upload

AREAS = Areas(
    {
        "02": "Auckland Region",
        "03": "Waikato Region",
        "06": "Hawke's Bay Region",
        "08": "Manawatū-Whanganui Region",
        "13": "Canterbury Region",
        "002": "Whangārei District",
        "013": "Waikato District",
        "046": "Lower Hutt City",
        "076": "Auckland",
    }
)


def saved(workbook):
    content = io.BytesIO()
    workbook.save(content)
    return content.getvalue()


def opened(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def xlsx(rows=(), formats=None, **sheets):
    """`rows` go on a sheet called data, and `formats` are number formats by cell."""
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, lines in (sheets or {"data": rows}).items():
        sheet = workbook.create_sheet(name)
        for line in lines:
            sheet.append(line)
        for cell, number_format in (formats or {}).items():
            sheet[cell].number_format = number_format
    return saved(workbook)


def read(content, row_model=RegionEstimate, areas=AREAS, **options):
    return read_rows(Upload(content.encode() if isinstance(content, str) else content, **options), row_model, areas)


def values(content, *arguments, **options):
    return [tuple(row.values()) for row in read(content, *arguments, **options).rows]


def first_fault(attempt, *arguments, **options):
    with pytest.raises(MotokaError) as refusal:
        attempt(*arguments, **options)
    return refusal.value.findings[0]


fault = functools.partial(first_fault, read)


def merged_xlsx(rows, *ranges):
    workbook = opened(xlsx(rows))
    for cells in ranges:
        workbook.active.merge_cells(cells)
    return saved(workbook)


def csv_of(*rows):
    return "\n".join(",".join(map(str, row)) for row in rows)


def notes(content, *arguments, **options):
    return " ".join(map(str, read(content, *arguments, **options).notes))


def rewritten(content, part, old, new):
    """A workbook with some of one part's XML replaced."""
    changed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(changed, "w") as target:
        assert old in source.read(part)
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new) if name == part else source.read(name))
    return changed.getvalue()
