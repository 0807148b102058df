import hashlib

import pytest

from tests.support.answers import csv_rows, refusal, rows

ART = "/v1/control-totals/ART"
ROW = [
    *("area_code", "area_name", "year", "population", "cars", "cars_per_capita", "households", "households_0"),
    *("households_1", "households_2", "households_3_plus", "household_vehicles", "vehicles_per_household"),
]


def test_a_control_total_says_where_it_came_from(api):
    answer = api.get("/v1/control-totals/art?years=2041,2031").json()
    document = api.get("/v1/assumption-sets/nz/versions/1/document").content
    assert (answer["set"], answer["version"], answer["scenario"]) == ("nz", 1, "medium")
    assert answer["content_hash"] == f"sha256:{hashlib.sha256(document).hexdigest()}"
    assert [(row["area_code"], row["year"]) for row in answer["rows"]] == [("ART", 2031), ("ART", 2041)]
    assert list(answer["rows"][0])[: len(ROW)] == ROW


@pytest.mark.parametrize("scenario", ["low", "medium", "high"])
def test_served_areas_sum_to_the_served_nation(api, scenario):
    [nation] = rows(api, "/v1/forecasts/national", scenario=scenario, years=2041)
    for level in ("regions", "districts"):
        areas = rows(api, f"/v1/forecasts/{level}", scenario=scenario, years=2041)
        for count in (name for name in ROW[3:] if isinstance(nation[name], int)):
            assert sum(row[count] for row in areas) == nation[count]


def test_one_area_is_its_row_of_the_whole_table(api):
    for level, code in {"regions": "02", "districts": "060"}.items():
        whole = rows(api, f"/v1/forecasts/{level}", years="2026-2051:5")
        one = rows(api, f"/v1/forecasts/{level}/{code}", years="2026-2051:5")
        assert one == [row for row in whole if row["area_code"] == code]
        assert [row["year"] for row in one] == [2026, 2031, 2036, 2041, 2046, 2051]


def test_a_national_only_set_gives_null_for_what_it_lacks(api):
    [row] = rows(api, "/v1/forecasts/national", set="rr394", years=2041)
    assert row["households"] is None
    assert 0.6 < row["cars_per_capita"] < row["saturation"]
    assert "has no model areas" in refusal(api.get(ART, params={"set": "rr394"}), 404)["message"]


@pytest.mark.parametrize(
    ("url", "status", "field", "choice"),
    [
        ("/v1/control-totals/AKL", 404, "model", "WTSM"),
        ("/v1/forecasts/regions/2", 404, "code", "02"),
        ("/v1/forecasts/districts/%00", 404, "code", "060"),
        (f"{ART}?set=au", 404, "set", "rr394"),
        (f"{ART}?scenario=Medium", 422, "scenario", "medium"),
        (f"{ART}?version=7", 404, "version", "1"),
        (f"{ART}?years=2031,2070", 422, "years", "2023-2065"),
        (f"{ART}?years=", 422, "years", "2023-2065"),
        (f"{ART}?year=2031", 422, "year", "years"),
        (f"{ART}?format=pdf", 422, "format", "sdmx-csv"),
    ],
)
def test_an_unknown_choice_lists_the_valid_ones(api, url, status, field, choice):
    error = refusal(api.get(url), status)
    assert error["field"] == field
    assert choice in error["choices"]


@pytest.mark.parametrize(
    "query",
    ["years=2031&years=2041", "version=1&as_of=2026-12-01", "version=nan", f"version={10**30}", "as_of=yesterday"],
)
def test_a_muddled_selector_is_refused(api, query):
    assert refusal(api.get(f"{ART}?{query}"), 422)["field"] in query


def test_csv_has_the_same_figures_and_their_provenance(api):
    answer = api.get("/v1/forecasts/districts/002?years=2031").json()
    by_parameter = api.get("/v1/forecasts/districts/002?years=2031&format=csv")
    provenance = {name: answer[name] for name in ("set", "version", "scenario", "content_hash")}
    assert csv_rows(by_parameter) == [{name: str(value) for name, value in (answer["rows"][0] | provenance).items()}]
    assert "Whangārei" in by_parameter.text
    by_accept = api.get("/v1/forecasts/districts/002?years=2031", headers={"Accept": "text/html;q=0.9, text/csv"})
    assert by_accept.content == by_parameter.content


def test_an_unchanged_pull_is_not_sent_again(api):
    for _ in ("computed", "from the cache"):
        first = api.get(f"{ART}?years=2033")
        assert first.headers["etag"] == f'"sha256:{hashlib.sha256(first.content).hexdigest()}"'
        again = api.get(f"{ART}?years=2033", headers={"If-None-Match": f'"other", W/{first.headers["etag"]}'})
        assert (again.status_code, again.content, again.headers["etag"]) == (304, b"", first.headers["etag"])
    assert api.get(f"{ART}?years=2034", headers={"If-None-Match": first.headers["etag"]}).status_code == 200
    head = api.head(f"{ART}?years=2033")
    assert (head.status_code, head.content, head.headers["etag"]) == (200, b"", first.headers["etag"])


def test_the_catalogue_lists_the_bundled_sets(api):
    sets = {row["set"]: row for row in rows(api, "/v1/assumption-sets")}
    assert sets["nz"] == api.get("/v1/assumption-sets/nz").json()
    assert sets["nz"]["scenarios"] == ["low", "medium", "high", "erp2", "compact_cities"]
    assert (sets["rr394"]["current_version"], sets["rr394"]["base_year"]) == (1, 2006)
    [version] = rows(api, "/v1/assumption-sets/nz/versions")
    assert version == api.get("/v1/assumption-sets/nz/versions/1").json()
    assert version["status"] == "current"


def test_an_unknown_route_or_method_is_a_problem_too(api):
    assert "/docs" in refusal(api.get("/v1/forecast"), 404)["message"]
    assert refusal(api.post(ART), 405)
