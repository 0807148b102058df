import functools
import shutil
import subprocess
from pathlib import Path

import pytest

from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.validation import parse_document
from motoka.common.hashing import hash_json
from motoka.files.documents import read_document, replace_table, write_workbook
from motoka.files.upload import Upload
from tests.support.files import first_fault, opened, saved

GROWTH = "scenarios.medium.car_price_growth_pct"
LICENCES = Path(__file__).parents[3] / "docs/examples/licences-set.yaml"


@functools.cache
def example(name):
    document = read_document(Upload.from_path(LICENCES)) if name == "licences" else load_bundled(name)
    return document, write_workbook(document)


def content_hash(content):
    return hash_json(read_document(Upload(content)).as_data())


@pytest.fixture
def book():
    return opened(example("rr394")[1])


def read(book):
    return read_document(Upload(saved(book))).as_data()


def cell(sheet, row_name, heading):
    row = next(cell.row for cell in sheet["A"] if cell.value == row_name)
    return sheet.cell(row, next(cell.column for line in sheet["1:7"] for cell in line if cell.value == heading))


@pytest.mark.parametrize("name", ["nz", "rr394", "licences"])
def test_an_unedited_workbook_has_the_same_hash_even_when_saved_again(name):
    document, content = example(name)
    assert content_hash(content) == content_hash(saved(opened(content))) == hash_json(document.as_data())


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_a_workbook_saved_by_libreoffice_has_the_same_hash(tmp_path):
    document, content = example("nz")
    (tmp_path / "nz.xlsx").write_bytes(content)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", "nz.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=300)
    assert content_hash((tmp_path / "saved/nz.xlsx").read_bytes()) == hash_json(document.as_data())


@pytest.mark.parametrize("text", ["=1+1", "<r>x</r>", "_x0041_", "007", "Taupō\u00a0\r\nnext", "(empty)", "#N/A"])
def test_text_comes_back_as_it_went(rr394, text):
    rr394["title"] = rr394["history"]["source"] = rr394["national"]["series_links"]["rows"][0]["reason"] = text
    document = parse_document(rr394)
    content = write_workbook(document)
    assert read_document(Upload(content)) == document
    assert not [cell for sheet in opened(content) for row in sheet for cell in row if cell.data_type in "fe"]


@pytest.mark.parametrize("number", [0.1 + 0.2, 1 / 3, 2 / 3, 1.2345678901234567e-05])
def test_a_number_comes_back_to_its_last_digit(rr394, number):
    rr394["scenarios"]["medium"]["gdp_per_capita_growth_pct"] = number
    document = parse_document(rr394)
    assert read_document(Upload(write_workbook(document))) == document


def test_each_table_has_its_source_and_units(book, rr394):
    cells = [cell.value for row in book["history"]["1:7"] for cell in row]
    assert {rr394["history"]["source"], "Unit: cars/person", "cars_per_capita"} <= set(cells)


def test_edits_change_only_what_was_edited(book, rr394):
    cell(book["settings"], "title", "value").value = rr394["title"] = "Slower"
    cell(book["drivers"], GROWTH, "every year").value = None
    cell(book["drivers"], GROWTH, 2007).value = 1.2
    typed_as_percent = cell(book["drivers"], GROWTH, 2020)
    typed_as_percent.value, typed_as_percent.number_format = 0.007, "0.0%"
    rr394["scenarios"]["medium"]["car_price_growth_pct"] = {"2007": 1.2, "2020": 0.7}
    book["adult_shares"].append([2051, 0.85])
    rr394["adult_shares"]["rows"].append({"year": 2051, "adult_share": 0.85})
    book.create_sheet("my workings").append(["anything", "=1+1"])
    assert read(book) == rr394


def test_a_scenario_is_added_by_copying_rows(book, rr394):
    for sheet in (book["settings"], book["drivers"]):
        for name, *rest in list(sheet.values):
            if str(name).startswith("scenarios.medium"):
                sheet.append([name.replace("medium", "copy"), *rest])
    assert read(book)["scenarios"] == rr394["scenarios"] | {"copy": rr394["scenarios"]["medium"]}


@pytest.mark.parametrize(
    ("sheet", "row_name", "heading", "value", "words"),
    [
        ("settings", "horizon_year", "value", "soon", "not a number"),
        ("settings", "default_scenario", "value", "central", "medium"),
        ("settings", "title", "value", None, "required"),
        ("settings", "title", "setting", "titel", "No setting is called 'titel'"),
        ("drivers", GROWTH, "every year", 150, "outside the allowed range"),
        ("history", 1990, "cars_per_capita", "#REF!", "#REF!"),
        ("history", 1990, "cars_per_capita", 500, "less than"),
        ("history", 1990, "year", 1989, "same year"),
    ],
)
def test_a_bad_edit_is_named_by_sheet_row_and_column(book, sheet, row_name, heading, value, words):
    edited = cell(book[sheet], row_name, heading)
    edited.value = value
    finding = first_fault(read, book)
    assert (finding.sheet, finding.row, finding.column) == (sheet, edited.row, heading)
    assert words in str(finding)


def test_a_driver_cannot_be_both_constant_and_by_year(book):
    cell(book["drivers"], GROWTH, 2020).value = 1
    assert "not both" in first_fault(read, book).message


def test_a_renamed_sheet_is_not_passed_over(book):
    book["series_links"].title = "series_link"
    assert "Did you mean series_links?" in first_fault(read, book).message


def test_figures_beside_a_table_are_not_passed_over(book):
    book["adult_shares"]["D8"] = 0.9
    finding = first_fault(read, book)
    assert (finding.sheet, finding.column) == ("adult_shares", "D")


def test_one_table_can_be_taken_from_a_sets_workbook_with_its_source():
    document, content = example("rr394")
    assert replace_table(document, "history", Upload(content))[0] == document
