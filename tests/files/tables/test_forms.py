"""One table, saved in the many ways that people save it."""

import pytest

from motoka.assumptions.parts.population import AdultShare, NationalEstimate, NationalProjection
from motoka.assumptions.parts.regional import AreaProjection, DistrictEstimate
from tests.support.files import read, values, xlsx

EXPECTED = [("02", 2031, 1950400), ("02", 2041, 2170000), ("08", 2031, 270100), ("08", 2041, 281000)]
HEADINGS = ["region_code", "year", "population"]
PLAIN = "region_code,year,population\n02,2031,1950400\n02,2041,2170000\n08,2031,270100\n08,2041,281000\n"
NAMED = PLAIN.replace("region_code", "Region").replace("\n02,", "\nAuckland,").replace("\n08,", "\n{0},")
MACRONS = NAMED.format("Manawatū-Whanganui")


def table(line, heading="region_code,year,population"):
    return "\n".join([heading, *(line.format(*row) for row in EXPECTED)])


SEMICOLONS = table("{};{};{:,}", "region_code;year;population")
FORMS = {
    "plain": PLAIN,
    "byte-order mark": MACRONS.encode("utf-8-sig"),
    "UTF-16, as Excel's Unicode text": MACRONS.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 with no mark": MACRONS.encode("utf-16-be"),
    "Windows-1252": NAMED.format("Manawatu\u2013Whanganui").encode("cp1252"),
    "CRLF": PLAIN.replace("\n", "\r\n"),
    "CR": PLAIN.replace("\n", "\r"),
    "Markdown": "```\n" + table("| {} | {} | {} |", "| region_code | year | population |\n|---|---|---|") + "\n```\n",
    "tabs": PLAIN.replace(",", "\t"),
    "Excel's sep line": "sep=;\n" + PLAIN.replace(",", ";"),
    "semicolons and decimal commas": table("{};{};{},0", "region_code;year;population"),
    "semicolons and points between thousands": SEMICOLONS.replace(",", "."),
    "commas between thousands": table('{},{},"{:,}"'),
    "spaces between thousands": SEMICOLONS.replace(",", "\u00a0"),
    "quotes and padding": table(' "{}" , {} ,"{}"'),
    "years as decimals": table("{},{}.0,{}"),
    "years with footnote marks": table("{},{}(1),{}"),
    "title rows": f"Table 3\nPopulation, by region\n\n{PLAIN}",
    "footnotes": f'{PLAIN}\n1. Boundaries at 1 January 2025.\n"Source: Stats NZ"\n',
    "blank and phantom rows": PLAIN.replace("\n08", "\n\n,,\n08") + ",,\n" * 500,
    "phantom columns": PLAIN.replace("\n", "," * 600 + "\n"),
    "heading case and spacing": table("{},{},{}", " Region Code ,YEAR,Population (people)"),
    "a row of units": table("{},{},{}", "region_code,year,population\ncode,year,people"),
    "a row of totals": f"{PLAIN}Total,,4671500\n",
    "columns in another order": table("{2},{0},{1}", "population,region_code,year"),
    "lost leading zeros": PLAIN.replace("\n0", "\n"),
    "names with no macron": NAMED.format("Manawatu-Whanganui"),
    "names with a combining macron": NAMED.format("Manawatu\u0304-Whanganui"),
    "names with Region": NAMED.format("MANAWATŪ WHANGANUI region"),
    "the old spelling": NAMED.format("Manawatu-Wanganui Region"),
    "an area named once": PLAIN.replace("02,2041", ",2041").replace("08,2041", ",2041"),
    "years across": "region,2031,2041\nAuckland,1950400,2170000\n8,270100,281000\nNew Zealand,5,6\n",
    "areas across": ",Auckland,Manawatū-Whanganui,North Island\n2031,1950400,270100,4\n2041,2170000,281000,5\n",
    "SDMX's headings": table("{},{},{}", "AREA,TIME_PERIOD,OBS_VALUE"),
    "workbook": xlsx([HEADINGS, *EXPECTED]),
    "workbook of text": xlsx([HEADINGS, *(list(map(str, row)) for row in EXPECTED)]),
    "workbook of numbers": xlsx([HEADINGS, *(list(map(float, row)) for row in EXPECTED)]),
    "workbook with margins": xlsx([["Population"], [], *([None, *row] for row in [HEADINGS, *EXPECTED]), ["Note: x"]]),
    "workbook with phantom rows": xlsx([HEADINGS, *EXPECTED], {"XFD1048576": "0.00"}),
    "workbook with a cover": xlsx(cover=[["Read me"]], figures=[HEADINGS, *EXPECTED]),
    "workbook with a sheet per region": xlsx(one=[HEADINGS, *EXPECTED[:2]], two=[HEADINGS, *EXPECTED[2:]]),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_rows(form):
    assert sorted(values(FORMS[form])) == EXPECTED


@pytest.mark.parametrize(
    ("form", "note"),
    [
        ("Windows-1252", "read as Windows-1252"),
        ("semicolons and decimal commas", "Commas are read as decimal marks"),
        ("title rows", "row 1: Left out 2 rows above the headings"),
        ("footnotes", "row 7: Left out 2 rows of footnotes"),
        ("a row of totals", "row 6: Left out 1 row of totals"),
        ("an area named once", "row 3, column region_code: A blank area"),
        ("years across", "row 4, column region: Not read"),
        ("workbook with a cover", "this table: cover"),
    ],
)
def test_whatever_is_assumed_or_left_out_is_said(form, note):
    assert note in " ".join(map(str, read(FORMS[form]).notes))


def test_a_plain_file_draws_no_note():
    assert read(PLAIN).notes == []


def test_an_unknown_column_and_a_scale_in_the_title_are_pointed_out():
    notes = read("Population (000)\n" + table("{},{},{},9", "region_code,year,population,dwellings")).notes
    assert any("unscaled" in note.message and note.row == 1 for note in notes)
    assert any("not read" in note.message and note.column == "dwellings" for note in notes)


@pytest.mark.parametrize(
    "content",
    [
        "year,adult_share\n2031,82.5%",
        "year;adult_share\n2031;82,5 %",
        xlsx([["year", "adult_share"], [2031, 0.825]], {"B2": "0.0%"}),
    ],
    ids=["text", "European text", "workbook"],
)
def test_a_percentage_becomes_a_fraction(content):
    assert values(content, AdultShare) == [(2031, 0.825)]


@pytest.mark.parametrize("mark", ["..", "...", "..C", "C", "S", "-999", "-997", "NA"])
def test_a_mark_for_a_missing_figure_is_never_a_number(mark):
    wide = read(f"region,2031,2041\n02,{mark},2170000\n")
    assert wide.rows == [{"region_code": "02", "year": 2041, "population": 2170000}]
    assert [(note.row, note.column) for note in wide.notes if "missing" in note.message] == [(2, "2031")]


@pytest.mark.parametrize(
    ("name", "code"),
    [("Waikato", "013"), ("13", "013"), ("whangarei", "002"), ("Hutt City", "046"), ("Auckland Council", "076")],
)
def test_a_table_of_districts_reads_names_as_districts(name, code):
    assert values(f"area,year,population\n{name},2031,9000", DistrictEstimate) == [(code, 2031, 9000)]


def test_a_code_shown_with_its_zeros_keeps_them():
    content = xlsx([["area_code", "variant", "year", "population"], [13, "Medium", 2031, 9000]], {"A2": "000"})
    assert values(content, AreaProjection) == [("013", "medium", 2031, 9000)]


def test_a_national_table_takes_the_nation_from_among_its_regions():
    assert values(",Auckland,New Zealand\n2031,1950400,5600000", NationalEstimate) == [(2031, 5600000)]


def test_a_projection_laid_out_as_stats_nz_does_shares_its_base_year():
    def sheet(heading, area):
        top = [[heading, "Projection(2)", "Population at 30 June"], [None, None, "2023(3)", 2028]]
        return [["Table"], *top, [area, "High", None, 620], [None, "Medium", 500, 560], ["1. Boundaries at 2025."]]

    content = xlsx(
        regions=sheet("Regional council area(1)", "New Zealand(7)"),
        boards=sheet("Auckland local board area(1)", "Rodney local board area"),
    )
    expected = [("high", 2023, 500), ("high", 2028, 620), ("medium", 2023, 500), ("medium", 2028, 560)]
    assert values(content, NationalProjection) == expected
