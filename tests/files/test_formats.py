import csv
import io

import pytest

from motoka.common.tabular import Column, Provenance, Tabular
from motoka.files.formats import FORMATS
from tests.support.files import first_fault, opened

PROVENANCE = Provenance("nz", 3, "sha256:abc", "2026-12-01T09:30:00Z", "high")
COLUMNS = (Column("area_code"), Column("area_name"), Column("year"), Column("cars", "cars"), Column("change", "%"))
TAUPO = Tabular(COLUMNS, [["021", "Taupō District", 2031, 30000, -1.5], ["021", "Taupō District", 2041, 33000, None]])
FORMULAS = ["=1+1", "+1+1", "-1+1", "@SUM(A1)", "\t=1+1", " =1+1", 'a",=1+1', "a\r\n=1+1", "{=1+1}", "<r><t>x</t></r>"]


def lines(format, table=TAUPO):
    return list(csv.reader(io.StringIO(FORMATS[format].write(table, PROVENANCE).decode("utf-8-sig"), newline="")))


def named(text):
    return Tabular(COLUMNS, [["021", text, 2031, 1, None]])


def test_csv_has_the_mark_that_excel_needs_for_macrons():
    assert FORMATS["csv"].write(TAUPO, PROVENANCE).decode() == (
        "\ufeffarea_code,area_name,year,cars,change,set,version,scenario,content_hash\r\n"
        "021,Taupō District,2031,30000,-1.5,nz,3,high,sha256:abc\r\n"
        "021,Taupō District,2041,33000,,nz,3,high,sha256:abc\r\n"
    )


def test_a_workbook_keeps_codes_as_text_and_gives_units():
    book = opened(FORMATS["xlsx"].write(TAUPO, PROVENANCE))
    assert list(book["data"].values)[1] == ("021", "Taupō District", 2031, 30000, -1.5, "nz", 3, "high", "sha256:abc")
    assert {("content_hash", "sha256:abc"), ("change", "%")} <= {row[:2] for row in book["about"].values}


def test_iamc_has_a_row_for_each_series():
    start = ["Motoka nz v3 sha256:abc", "high", "Taupō District (021)"]
    assert lines("iamc") == [
        ["Model", "Scenario", "Region", "Variable", "Unit", "2031", "2041"],
        [*start, "cars", "cars", "30000", "33000"],
        [*start, "change", "%", "-1.5", ""],
    ]


def test_sdmx_csv_has_a_row_for_each_figure():
    header, *rows = lines("sdmx-csv")
    assert header[:3] == ["STRUCTURE", "STRUCTURE_ID", "ACTION"]
    assert rows[0][header.index("AREA_NAME")] == "Taupō District"
    wanted = [header.index(name) for name in ("REF_AREA", "MEASURE", "TIME_PERIOD", "OBS_VALUE", "VERSION")]
    assert [" ".join(row[index] for index in wanted) for row in rows] == [
        "021 cars 2031 30000 3",
        "021 change 2031 -1.5 3",
        "021 cars 2041 33000 3",
    ]


def test_a_breakdown_becomes_part_of_the_variable_or_a_dimension():
    table = Tabular((Column("fuel"), Column("year"), Column("stock", "vehicles")), [["diesel", 2031, 5]])
    assert lines("iamc", table)[1][2:4] == ["New Zealand", "stock|diesel"]
    assert dict(zip(*lines("sdmx-csv", table), strict=True))["FUEL"] == "diesel"


@pytest.mark.parametrize("format", ["iamc", "sdmx-csv"])
def test_the_exchange_formats_need_years(format):
    assert first_fault(lines, format, Tabular((Column("zone"),), [["A"]])).choices == ("json", "csv", "xlsx")


@pytest.mark.parametrize("text", FORMULAS)
def test_text_never_becomes_a_formula(text):
    for format in ("csv", "iamc", "sdmx-csv"):
        header, row = lines(format, named(text))
        assert len(row) == len(header)
        assert any(text in cell for cell in row)
        assert not [cell for cell in row if cell.lstrip().startswith(tuple("=+-@"))]
    written = opened(FORMATS["xlsx"].write(named(text), PROVENANCE))["data"]["B2"]
    assert (written.data_type, written.value.replace("_x000D_", "\r")) == ("s", text)


def test_a_workbook_does_not_record_when_it_was_made():
    """Or its ETag would differ from one pull to the next."""
    first, second = (FORMATS["xlsx"].write(TAUPO, PROVENANCE) for _ in range(2))
    assert first == second
    assert opened(first).properties.created.year == 2000


def test_a_long_table_is_written_in_parts_as_a_short_one_is_whole(monkeypatch):
    columns = (Column("area_name"), Column("year"), Column("cars", "cars"), Column("basis", since="1.1"))
    table = Tabular(columns, [["<r>Ōpōtiki</r>", year, year * 1.5, "=1"] for year in range(2023, 2030)])

    def written():
        sheet = opened(FORMATS["xlsx"].write(table, PROVENANCE))["data"]
        return FORMATS["json"].write(table, PROVENANCE), FORMATS["csv"].write(table, PROVENANCE), list(sheet.values)

    whole = written()
    monkeypatch.setattr("motoka.files.formats.plain.ROWS_AT_ONCE", 3)
    monkeypatch.setattr("motoka.files.formats.xlsx.CELLS_IN_MEMORY", 3)
    assert written() == whole
