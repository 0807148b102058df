import csv
import io
import json
import zipfile

import openpyxl
import pytest

from benchmarks.speed.allocation import synthetic_request
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.common.limits import MAX_BODY_BYTES
from tests.support.publishing import publish
from tests.support.zones import EXAMPLES, body, example_set, zone

URL = "/v1/allocations"
ZONES_CSV = (EXAMPLES / "zones.csv").read_bytes()
TTM_2041 = {"model": "ttm", "year": 2041, "scale": "zones"}
SMALL = body([zone("007", 60, (10, 20, 20, 0)), zone("7", 40, (1, 9, 20, 10))], (10, 30, 45, 15))


def sums(rows, names=HOUSEHOLD_CLASSES):
    return {name: sum(int(row[name]) for row in rows) for name in names}


def csv_rows(response):
    return list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig"))))


def workbook(**sheets):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(content)
    return content.getvalue()


def test_own_totals_are_met_on_both_margins(modeller):
    answer = modeller.post(URL, json=SMALL).json()
    assert sums(answer["rows"]) == SMALL["totals"]
    assert [(row["zone"], sum(sums([row]).values())) for row in answer["rows"]] == [("007", 60), ("7", 40)]
    assert (answer["diagnostics"]["converged"], answer["set"], answer["version"]) == (True, None, None)


def test_a_body_of_zeros_gives_a_row_of_zeros(modeller):
    changes = {f"{when}{name}": 0 for when in ("base_", "") for name in ("income", "household_size", "density")}
    answer = modeller.post(URL, json=body([zone("A1", 0, (0, 0, 0, 0), **changes)], (0, 0, 0, 0))).json()
    assert answer["rows"] == [{"zone": "A1", **dict.fromkeys(HOUSEHOLD_CLASSES, 0), "household_vehicles": 0}]


def test_a_model_areas_zones_add_up_to_its_published_totals(api, modeller, auditor):
    published = api.get("/v1/control-totals/TTM", params={"years": 2041, "scenario": "high"}).json()
    response = modeller.post(URL, json={"zones": SMALL["zones"], "scenario": "high", **TTM_2041})
    answer, names = response.json(), (*HOUSEHOLD_CLASSES, "household_vehicles")
    assert sums(answer["rows"], names) == sums(published.pop("rows"), names)
    assert answer.items() >= (published | {"model": "TTM", "year": 2041}).items()
    [receipt] = auditor.get("/v1/audit/pulls", params={"limit": 1}).json()["rows"]
    assert (receipt["actor"], receipt["area_code"], receipt["scenario"]) == ("modeller", "TTM", "high")
    assert f'"{receipt["response_hash"]}"' == response.headers["etag"]


def test_a_file_gives_what_the_same_rows_give_as_json(modeller):
    zones = list(csv.DictReader(io.StringIO(ZONES_CSV.decode())))
    expected = modeller.post(URL, json={"zones": zones, **TTM_2041}).json()
    european = ZONES_CSV.decode().replace(",", ";").replace(".", ",").encode("utf-16")
    book = workbook(zones=list(csv.reader(io.StringIO(ZONES_CSV.decode()))))
    for sent in ({"content": ZONES_CSV}, {"content": european}, {"files": {"file": ("zones.xlsx", book)}}):
        assert modeller.post(URL, params=TTM_2041, **sent).json()["rows"] == expected["rows"]
    assert expected["rows"][0]["zone"] == "0101"


def test_totals_can_go_beside_a_file(modeller):
    totals = dict(zip(HOUSEHOLD_CLASSES, (6000, 33000, 44000, 27000), strict=True))
    assert sums(csv_rows(modeller.post(URL, params=totals | {"format": "csv"}, content=ZONES_CSV))) == totals


def test_files_say_where_their_figures_came_from(api, modeller):
    content_hash = api.get("/v1/control-totals/TTM").json()["content_hash"]
    row = csv_rows(modeller.post(URL, params=TTM_2041, content=ZONES_CSV, headers={"Accept": "text/csv"}))[0]
    assert (row["model"], row["year"], row["version"], row["content_hash"]) == ("TTM", "2041", "1", content_hash)
    book = modeller.post(URL, params=TTM_2041 | {"format": "xlsx"}, content=ZONES_CSV).content
    assert dict(zip(*list(openpyxl.load_workbook(io.BytesIO(book))["data"].values)[:2], strict=True))["zone"] == "0101"
    project = modeller.post(URL, params=TTM_2041 | {"format": "populationsim"}, content=ZONES_CSV).content
    assert json.loads(zipfile.ZipFile(io.BytesIO(project)).read("provenance.json"))["content_hash"] == content_hash


def test_a_workbook_can_hold_categories(modeller):
    book = workbook(
        Categories=[["zone", "category", "households", "adults"], ["a", "one", 30, 1], ["a", "two", 70, 2]],
        Zones=[["zone", "households"], ["a", 100]],
    )
    query = SMALL["totals"] | {"method": "ctm", "by": "category", "format": "csv"}
    rows = csv_rows(modeller.post(URL, params=query, content=book))
    assert [(row["category"], sum(sums([row]).values())) for row in rows] == [("one", 30), ("two", 70)]
    assert sums(rows) == SMALL["totals"]


def test_a_column_that_is_not_read_is_reported(modeller):
    response = modeller.post(URL, params=SMALL["totals"], content="zone,households,jobs\na,100,5\n")
    assert [warning["column"] for warning in response.json()["warnings"]] == ["jobs"]
    assert response.headers["motoka-warnings"] == "1"


def test_the_example_sets_household_model_can_be_used(admin, modeller, set_name):
    publish(admin, set_name, example_set())
    answer = modeller.post(URL, json=SMALL | {"set": set_name, "year": 2041, "method": "household_model"}).json()
    assert (answer["set"], answer["model"], sums(answer["rows"])) == (set_name, None, SMALL["totals"])
    assert "estimated on" in answer["diagnostics"]["notes"][0]


@pytest.mark.parametrize(
    ("query", "sent", "status", "words"),
    [
        (SMALL["totals"], "zone,households\na,60\nb,41\n", 422, ["hold 101 households", "hold 100"]),
        (TTM_2041, "zone,households\na,5\nb,-5\n", 422, ["row 3, column households", "Zone 'b'"]),
        (TTM_2041, "zone,households\na,5\na,5\n", 422, ["Zone 'a' appears 2 times"]),
        (TTM_2041 | {"model": "AKL"}, ZONES_CSV, 404, ["ART, CTM, TTM, WTSM"]),
        (TTM_2041 | {"year": 2199}, ZONES_CSV, 422, ["year: 2199 is outside"]),
        (TTM_2041 | {"version": 9}, ZONES_CSV, 404, ["no version 9"]),
        (TTM_2041 | {"set": "rr394"}, ZONES_CSV, 404, ["no model areas"]),
        (
            SMALL["totals"] | {"set": "rr394", "method": "household_model"},
            "zone,households\na,100",
            422,
            ["no household model"],
        ),
        (TTM_2041 | {"vehicles_in_3_plus": "nan"}, ZONES_CSV, 422, ["vehicles_in_3_plus"]),
        (TTM_2041 | {"by": "category"}, ZONES_CSV, 422, ["No categories"]),
        ({"households_0": 5}, ZONES_CSV, 422, ["totals.households_1: This is required"]),
        ({}, ZONES_CSV, 422, ["either totals, or model and year"]),
        ({"method": "ttm"}, json.dumps(SMALL | {"method": "tilt"}), 422, ["method: This is given both"]),
        ({}, json.dumps(SMALL | {"metod": "ttm"}), 422, ["Did you mean method?"]),
    ],
)
def test_refusals_name_their_cause(modeller, query, sent, status, words):
    response = modeller.post(URL, params=query, content=sent)
    assert response.status_code == status
    assert all(each in response.json()["detail"] for each in words), response.text


def test_it_needs_a_token(api):
    assert api.post(URL, json=SMALL).status_code == 401


def test_fifty_thousand_zones_fit_the_limits(modeller):
    request = synthetic_request(50_000)
    content = json.dumps(request, indent=4)
    assert len(content) < MAX_BODY_BYTES
    assert sums(modeller.post(URL, content=content).json()["rows"]) == request["totals"]
