"""What is ambiguous or missing is refused, with its place."""

from datetime import date

import pytest

from motoka.analysis.allocation.request import Zone
from motoka.assumptions.parts.population import AdultShare
from motoka.assumptions.parts.regional import AreaProjection
from tests.support.files import fault, values, xlsx

HEADINGS = ["region_code", "year", "population"]
START = "region_code,year,population\n02,2031,1950400\n"


@pytest.mark.parametrize(
    ("line", "column", "words"),
    [
        ("03,2031,", "population", "required"),
        ("03,2031,..C", "population", "marks a missing figure"),
        ("03,2031,-999", "population", "marks a missing figure"),
        ("03,2031,-", "population", "Write 0"),
        ("03,2031,about 500", "population", "not a number"),
        ("03,2031,NaN", "population", "not a number"),
        ("03,2031,1.2.3", "population", "not a number"),
        ("03,2031,500²", "population", "not a number"),
        ("03,2031,1e999", "population", "too large"),
        ("03,2031," + "9" * 30, "population", "less than"),
        ("03,2031,500.5", "population", "not a whole number"),
        ("03,2031,50%", "population", "percentage"),
        ("03,2031,545,000", "D", "Put quotes"),
        ("03,31,500", "year", "1900"),
        ("02,2031,500", "year", "Row 2 has the same"),
        ("77,2031,500", "region_code", "No region"),
        ("Waikto Region,2031,500", "region_code", "Did you mean Waikato Region?"),
        ('03,2031,"500', None, "quotation mark"),
        ("03,2031,5\x000", None, "NUL"),
    ],
)
def test_a_bad_cell_is_named(line, column, words):
    finding = fault(f"{START}{line}\n")
    assert (finding.row, finding.column) == (3, column)
    assert words in finding.message


@pytest.mark.parametrize(
    ("cell", "words"), [("#N/A", "#N/A"), (date(2031, 6, 30), "date"), ("=1+1", "no saved result"), (-999, "missing")]
)
def test_a_bad_cell_of_a_workbook_is_named_with_its_sheet(cell, words):
    finding = fault(xlsx([["Title"], [], HEADINGS, ["02", 2031, cell]]))
    assert (finding.sheet, finding.row, finding.column) == ("data", 4, "population")
    assert words in finding.message


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("region_code,year\n02,2031", "No column is headed population"),
        ("region_code,year,populaton\n02,2031,5", "If 'populaton' is population"),
        ("region_code,year,population (000)\n02,2031,5", "unit: people"),
        ("region_code,year,population,Population\n02,2031,5,6", "Columns C and D have the same heading"),
        ("region_code,region_name,year,population\n03,Auckland,2031,5", "03 is not the code of 'Auckland'"),
        ("region,sex,2031\n02,female,5\n02,male,6", "Rows 2 and 3 differ in this column"),
        ("region,2031,\n02,5,6", "Column C has figures under this heading too"),
        (",Auckland,Waikto\n2031,5,6", "'Waikto' is not the name"),
        ("region_code,year,population\n", "no rows"),
        (" \n", "empty"),
        ('{"rows": []}', "JSON"),
        (b"%PDF-1.7", "PDF"),
        (b"\xd0\xcf\x11\xe0" + bytes(100), "old xls"),
        (xlsx([HEADINGS])[:-50], "damaged"),
        ("регион,year,population".encode("cp1251"), "name its `encoding`"),
        (f"{START}Manawatū".encode() + b"\xe9,2031,5", "not UTF-8"),
    ],
    ids=lambda value: value if isinstance(value, str) else "bytes",
)
def test_a_bad_file_is_explained(content, words):
    assert words in fault(content).message


def test_a_number_that_reads_two_ways_needs_the_decimal_mark():
    content = "zone;households\nA;1.234\n"
    finding = fault(content, Zone)
    assert (finding.row, finding.column, "`decimal`" in finding.message) == (2, "households", True)
    assert values(content, Zone, decimal=".") == [("A", 1.234)]
    assert values(content, Zone, decimal=",") == [("A", 1234)]


def test_decimal_marks_cannot_be_mixed():
    assert fault("year;adult_share\n2031;0.82\n2041;0,83\n", AdultShare).row == 3


@pytest.mark.parametrize("area", ["Waikato", 13])
def test_an_area_that_could_be_a_region_or_a_district_is_refused(area):
    finding = fault(xlsx([["area", "variant", "year", "population"], [area, "low", 2031, 5]]), AreaProjection)
    assert "013 (Waikato District)" in finding.message


def test_two_sheets_that_both_fit_need_a_choice():
    content = xlsx(old=[HEADINGS, ["02", 2031, 5]], new=[HEADINGS, ["02", 2031, 6]])
    assert fault(content).choices == fault(content, sheet="other").choices == ("old", "new")
    assert values(content, sheet="New") == [("02", 2031, 6)]


def test_a_named_encoding_is_used_if_it_is_one():
    content = "zone,households\nTaupō,5\n".encode("cp1257")
    assert values(content, Zone, encoding="windows-1257") == [("Taupō", 5)]
    assert fault(content, Zone, encoding="zlib").field == "encoding"
