"""Small files that would take gigabytes to read, given to a process that cannot have the memory."""

import io
import json
import subprocess
import sys
import zipfile

import pytest

from motoka.common import limits
from motoka.common.tabular import Column, Tabular
from motoka.files.formats import write_xlsx
from tests.support.answers import refusal

SPARE_BYTES = 200 * 2**20
READ_UNDER_A_CAP = f"""
import json, resource, sys
from pathlib import Path
import psutil
from motoka.errors import MotokaError
from motoka.files.documents import read_document
from motoka.files.tables import read_rows
from motoka.files.upload import Upload
from motoka.assumptions.parts.regional import RegionEstimate

def outcome(path):
    try:
        if path.suffix == ".control":
            bytearray({2 * SPARE_BYTES})
        upload = Upload.from_path(path)
        read_document(upload) if path.suffix in (".json", ".yaml") else read_rows(upload, RegionEstimate)
    except MotokaError as error:
        return f"{{error.status}} {{error}}"
    except MemoryError:
        return "out of memory"

cap = psutil.Process().memory_info().vms + {SPARE_BYTES}
resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
print(json.dumps({{path.name: outcome(path) for path in Path(sys.argv[1]).iterdir()}}))
"""
SHEET = "xl/worksheets/sheet1.xml"


def workbook(parts):
    """A small workbook with some parts replaced, each given as its pieces."""
    content = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(write_xlsx(Tabular((Column("text"),), [])))) as original:
        whole = {name: [original.read(name)] for name in original.namelist()} | parts
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, pieces in whole.items():
            with archive.open(name, "w") as part:
                part.writelines(pieces)
    return content.getvalue()


def sheet(*pieces):
    return {SHEET: [b"<worksheet><sheetData>", *pieces, b"</sheetData></worksheet>"]}


def laughs():
    levels = (f"l{level}: &l{level} [{', '.join([f'*l{level - 1}'] * 9)}]" for level in range(1, 11))
    return "\n".join(["l0: &l0 x", *levels]).encode()


def one_string_many_times():
    cells = sheet(b'<row><c t="s"><v>0</v></c></row>' * 10_000)
    return workbook(cells | {"xl/sharedStrings.xml": [b"<sst><si><t>", b"x" * 500_000, b"</t></si></sst>"]})


def too_wide():
    return b"region," + ",".join(map(str, range(1900, 2200))).encode() + (b"\n02" + b",1" * 300) * 7_000


CASES = {
    "unzipped.xlsx": (lambda: workbook(sheet(*[b" " * 2**20] * (limits.MAX_UNZIPPED_BYTES // 2**20))), "413 Unzipped"),
    "parts.xlsx": (lambda: workbook({f"{n}.xml": [] for n in range(limits.MAX_WORKBOOK_PARTS)}), "1,000 parts"),
    "corner.xlsx": (lambda: workbook(sheet(b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>')), "500 columns"),
    "sparse.xlsx": (lambda: workbook(sheet(b'<row><c r="SA1"><v>1</v></c></row>' * 100_000)), "2,000,000 cells"),
    "strings.xlsx": (one_string_many_times, "characters of text"),
    "long-cell.xlsx": (lambda: workbook(sheet(b"<row><c><v>", *[b"1" * 2**20] * 20)), "more markup"),
    "nested.xlsx": (lambda: workbook(sheet(b"<a>" * 1_000_000)), "damaged"),
    "entities.xlsx": (lambda: workbook({SHEET: [b'<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>']}), "damaged"),
    "rows.csv": (lambda: b"region,year,population\n" + b"02,2031,5\n" * 3_000_000, "200,000 rows"),
    "columns.csv": (lambda: b"a," * 15_000_000, "500 columns"),
    "cells.csv": (too_wide, "2,000,000 cells"),
    "aliases.yaml": (laughs, "413 With its aliases written out"),
    "nested.yaml": (lambda: b"[" * 4_000_000, "nest"),
    "nested.json": (lambda: b"[" * 400_000, "nested more than"),
    "objects.json": (lambda: b"[" + b"{}," * 2_500_000 + b"{}]", "413 The JSON holds more than"),
    "proof-that-the-cap-holds.control": (bytes, "out of memory"),
}


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a cap on address space")
def test_each_is_refused_for_its_own_reason_within_the_cap(tmp_path):
    for name, (make, _) in CASES.items():
        (tmp_path / name).write_bytes(make())
    done = subprocess.run([sys.executable, "-c", READ_UNDER_A_CAP, tmp_path], capture_output=True, timeout=300)
    assert done.returncode == 0, done.stderr
    outcomes = json.loads(done.stdout)
    assert {name: outcomes[name] for name, (_, reason) in CASES.items() if reason not in str(outcomes[name])} == {}


def test_a_server_answers_413(admin):
    assert "aliases" in refusal(admin.post("/v1/assumption-sets/bounds/drafts", content=laughs()), 413)["message"]
