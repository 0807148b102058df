import io

import openpyxl

from tests.support.answers import rows


def sheets(api, **query):
    answer = api.get("/v1/control-totals/wtsm/workbook", params=query).raise_for_status()
    book = openpyxl.load_workbook(io.BytesIO(answer.content), read_only=True)
    return answer, {sheet.title: list(sheet.values) for sheet in book}


def records(sheet):
    return [dict(zip(sheet[0], row, strict=True)) for row in sheet[1:]]


def test_each_sheet_has_what_its_route_serves_and_the_first_cites_them(api):
    asked = {"years": "2018,2033", "scenario": "all"}
    answer, book = sheets(api, years="2018,2033", growth_from=2018)
    served = {
        "inputs": rows(api, "/v1/inputs/WTSM", index_year=2018, **asked),
        "totals": rows(api, "/v1/control-totals/WTSM", growth_from=2018, **asked),
        "households by size": rows(api, "/v1/control-totals/WTSM", growth_from=2018, by="size", **asked),
    }
    for name, expected in served.items():
        assert [{column: row[column] for column in expected[0]} for row in records(book[name])] == expected
    assert answer.headers["Motoka-Content-Hash"] in dict(book["about"])["citation"]
    assert "regional.census" in [row["input"] for row in records(book["sources"])]
    assert "nz-v1-all-workbook-WTSM.xlsx" in answer.headers["Content-Disposition"]


def test_by_default_it_holds_the_earlier_censuses_too(api):
    _, book = sheets(api, scenario="low")
    assert [row["year"] for row in records(book["totals"])][:5] == [2006, 2013, 2018, 2023, 2024]


def test_an_unknown_area_or_year_is_refused(api):
    assert api.get("/v1/control-totals/AKL/workbook").status_code == 404
    assert api.get("/v1/control-totals/ART/workbook?growth_from=2019").json()["errors"][0]["field"] == "growth_from"


def test_a_census_with_no_split_by_size_is_left_off_that_sheet_alone(api):
    _, book = sheets(api, scenario="low", years="2006,2033", growth_from=2006)
    assert records(book["totals"])[0]["households_growth"] == 1
    assert {row["year"] for row in records(book["households by size"])} == {2033}
    assert "nothing for 2006" in dict(book["about"])["households by size"]
