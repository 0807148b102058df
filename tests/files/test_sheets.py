"""The formats of modellers' own tools, and workbooks other than xlsx."""

import io
import shutil
import struct
import subprocess
import zipfile

import pytest
import xlwt
from hypothesis import given, settings
from hypothesis import strategies as st

from motoka.analysis.allocation.request import Zone
from motoka.assumptions.parts.population import AdultShare
from motoka.errors import MotokaError
from motoka.files.sheets import read_sheets
from motoka.files.upload import Upload
from tests.support.files import fault, merged_xlsx, opened, read, saved, values

EXPECTED = [("7", 850), ("8", 1200.5)]


def dbase(*records, name=b"HH"):
    """Laid out as dBase III's header is documented: two numeric fields of width 8, with no decimals declared."""
    fields = b"".join(struct.pack("<11sc4xBB14x", field, b"N", 8, 0) for field in (b"TAZ", name))
    header = struct.pack("<4BLHH20x", 3, 126, 1, 31, len(records), 33 + len(fields), 17)
    return header + fields + b"\r" + b"".join(b"%s%8s%8s" % record for record in records) + b"\x1a"


def xls(*rows, formats=None):
    book, content = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("data")
    for number, row in enumerate(rows):
        for column, cell in enumerate(row):
            sheet.write(number, column, cell, xlwt.easyxf(num_format_str=(formats or {}).get(cell, "General")))
    book.save(content)
    return content.getvalue()


def ods(*rows):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as package:
        package.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        package.writestr("content.xml", f'<d><table:table table:name="data">{"".join(rows)}</table:table></d>')
    return content.getvalue()


def ods_row(*cells, repeats=1):
    def written(cell):
        if isinstance(cell, str):
            return cell if cell.startswith("<") else f"<table:table-cell><text:p>{cell}</text:p></table:table-cell>"
        return f'<table:table-cell office:value-type="float" office:value="{cell}"/>'

    return f'<table:table-row table:number-rows-repeated="{repeats}">{"".join(map(written, cells))}</table:table-row>'


ODS_HEADINGS = ods_row("zone", "households")
BLANKS = '<table:table-cell table:number-columns-repeated="16384"/>'
VISUM = (
    "$VISION\n* A list\n$VERSION:VERSNR;FILETYPE\n13.000;Att\n\n$ZONE:NO;NAME;HOUSEHOLDS\n7;Kew;850.000\n8;;1200.500\n"
)
FORMS = {
    "dBase": dbase((b" ", b"7", b"850"), (b"*", b"9", b"4"), (b" ", b"8", b"1200.5")),
    "dBase with no end mark": dbase((b" ", b"7", b"850"), (b" ", b"8", b"1200.5"))[:-1],
    "Visum": VISUM + "*\n$MAINZONE:NO;HOUSEHOLDS\n1;2050.500\n",
    "Visum with tabs": VISUM.replace(";", "\t").replace("\n", "\r\n").encode("utf-16"),
    "Visum in German": VISUM.replace("ZONE:NO", "BEZIRK:NR").replace(".", ","),
    "Emme origins": "c Zones\nt matrices\nd mo3\na matrix=mo3 hh 0 Forecast\n 7 all: 850\n 8 all:1200.5\n",
    "Emme destinations": "t matrices init\na md3 lu41 0 'Households'\n all 7: 850   8:1200.5\n",
    "xls": xls(["zone", "households"], [7, 850], [8, 1200.5]),
    "ods": ods(ODS_HEADINGS, ods_row(7, 850, BLANKS), ods_row(8, 1200.5), ods_row(BLANKS, repeats=1_000_000)),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_format_gives_the_same_zones(form):
    assert values(FORMS[form], Zone) == EXPECTED


def test_emme_vectors_are_columns_and_an_unlisted_zone_takes_the_default():
    content = "t matrices\na matrix=mo1 hh 0\n7 all: 850\na matrix=mo2 income 60000 Income\n8 all: 70000\n"
    assert values(content, Zone) == [("7", 850, 60000), ("8", 0, 70000)]


def test_a_dbase_field_that_overflowed_is_unknown():
    assert "missing figure" in fault(dbase((b" ", b"7", b"********")), Zone).message


def test_an_xls_keeps_percentages_and_padded_codes():
    assert values(xls(["year", "adult_share"], [2031, 0.825], formats={0.825: "0.0%"}), AdultShare) == [(2031, 0.825)]
    assert values(xls(["zone", "households"], [7, 5], formats={7: "000"}), Zone) == [("007", 5)]


FORMULA = '<table:table-cell table:formula="of:=[.A2]*2" {}/>'


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (FORMS["dBase"][:-9], "damaged"),
        ("$VISION\n$LINK:NO;LENGTH\n1;2km", "Its tables are: LINK"),
        ("t matrices\na matrix=mf1 trips 0\n7 8: 5", "only mo or md"),
        ("t matrices\na matrix=mo1 hh 0\n7 all: 5\n7 all: 6", "already has zone 7"),
        ("t matrices\na matrix=mo1 hh 0\n7 8: 5", "Expected a zone's value"),
        ("t matrices\na matrix=mo1 jobs 0\n7 all: 5", "No column is headed households"),
        (xls(["zone", "households"], [7, xlwt.Formula("A2*2")]), "never calculated"),
        (ods(ODS_HEADINGS, ods_row(7, FORMULA.format(""))), "never calculated"),
        (ods(ODS_HEADINGS, ods_row(7, FORMULA.format('office:value-type="float" office:value="0"'))), "never calc"),
        (ods(ODS_HEADINGS, ods_row(7, 5, repeats=10**8)), "200,000 rows"),
        (ods(ods_row(BLANKS, 5)), "500 columns"),
    ],
    ids=lambda value: value[-25:] if isinstance(value, str) else "bytes",
)
def test_a_bad_file_is_explained(content, words):
    assert words in fault(content, Zone).message


@settings(derandomize=True, max_examples=80, deadline=None)
@given(st.sampled_from(["dBase", "xls", "ods"]), st.floats(0, 1, exclude_max=True), st.integers(0, 255))
def test_a_damaged_file_is_read_or_refused_but_never_crashes(form, where, byte):
    content = bytearray(FORMS[form])
    content[int(where * min(len(content), 2500))] = byte
    try:
        assert read(bytes(content), Zone).rows
    except MotokaError as error:
        assert error.status in (413, 415, 422)  # noqa: PT017


@pytest.mark.skipif(not shutil.which("Rscript"), reason="needs R")
def test_a_dbase_file_written_by_r_is_read(tmp_path):
    script = 'foreign::write.dbf(data.frame(ZONE=7:8, HOUSEHOLDS=c(850, 1200.5), NAME=c("Kew", NA)), "zones.dbf")'
    subprocess.run(["Rscript", "-e", script], cwd=tmp_path, check=True, capture_output=True, timeout=120)
    assert values((tmp_path / "zones.dbf").read_bytes(), Zone) == EXPECTED


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
@pytest.mark.parametrize("format", ["xls", "ods"])
def test_libreoffice_saves_the_same_cells_in_each_format(tmp_path, format):
    rows = [["Two  words", None, "Taupō"], [7, 0.25, "=A2*2", "=A2-7", "=1/0", '=IF(A2>1,"",1)', 5, 5], [None, 3]]
    book = opened(merged_xlsx(rows, "A1:B1", "A2:A3"))
    book.active["A2"].number_format, book.active["B2"].number_format = "000", "0%"
    (tmp_path / "in.xlsx").write_bytes(saved(book))
    command = ["soffice", f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless", "--convert-to"]
    subprocess.run([*command, format, "in.xlsx"], cwd=tmp_path, check=True, capture_output=True, timeout=300)
    (sheet,) = read_sheets(Upload.from_path(tmp_path / f"in.{format}"))
    first, second, _ = (line.cells for line in sheet.lines)
    assert first == ["Two  words", "", "Taupō"]
    assert [*second[:4], *second[5:]] == ["007", 0.25, 14, 0, "", 5, 5]
    assert (type(second[1]).__name__, "#DIV/0!" in second[4].reason) == ("Percent", True)
    assert set(sheet.merges) == {(range(1, 2), range(2)), (range(2, 4), range(1))}
