import pytest

from tests.support.files import xlsx
from tests.support.publishing import publish, with_growth

URL = "/v1/cross-checks"
ART = {"model": "art"}


def cars(api, model="ART", year=2031, **selectors):
    return api.get(f"/v1/control-totals/{model}", params={"years": year, **selectors}).json()["rows"][0]["cars"]


def test_a_check_is_stored_as_it_was_answered(api, modeller, auditor):
    response = modeller.post(URL, params=ART, json={"rows": [{"year": 2031, "cars": 0}]})
    check = response.json()
    expected = {"year": 2031, "measure": "cars", "submitted": 0, "control": cars(api), "deviation_pct": -100}
    assert response.status_code == 201
    assert check["rows"][0].items() >= (expected | {"verdict": "review"}).items()
    assert (check["model"], check["version"], check["checked_by"]) == ("ART", 1, "modeller")
    assert auditor.get(response.headers["location"]).json() == check
    assert check["content_hash"] in auditor.get(response.headers["location"], params={"format": "csv"}).text
    [listed] = auditor.get(URL, params=ART | {"limit": 1}).json()["rows"]
    assert listed.items() <= check.items()
    [event] = auditor.get("/v1/audit/events", params={"limit": 1}).json()["rows"]
    assert (event["action"], event["details"]["id"]) == ("cross_check.stored", check["id"])


@pytest.mark.parametrize(
    "table",
    [
        'Year,Cars\r\n2031,"1,250,000"\r\n2041,"1,600,000"\r\n',
        "measure,2031,2041\ncars,1250000,1600000\n",
        "year,measure,value\n2041,cars,1600000\n2031,cars,1250000\n",
    ],
)
def test_a_table_is_read_in_any_layout(modeller, table):
    rows = modeller.post(URL, params=ART, content=table).json()["rows"]
    assert [(row["year"], row["submitted"]) for row in rows] == [(2031, 1_250_000), (2041, 1_600_000)]


def test_the_selectors_choose_the_controls_and_the_years(api, modeller):
    query = ART | {"scenario": "high", "years": "2041"}
    [row] = modeller.post(URL, params=query, content="year,cars\n2041,1500000\n2099,1\n").json()["rows"]
    assert row["control"] == cars(api, year=2041, scenario="high") != cars(api, year=2041)


def test_an_auditor_sees_which_models_agree_with_the_current_version(api, admin, modeller, auditor, small_nz, set_name):
    def check(model, factor):
        own = {"year": 2031, "cars": cars(api, model, set=set_name) * factor}
        modeller.post(URL, params={"model": model, "set": set_name}, json={"rows": [own]}).raise_for_status()

    def verdicts(**selectors):
        rows = auditor.get(f"{URL}/agreement", params={"set": set_name, **selectors}).json()["rows"]
        return {row["model"]: row["verdict"] for row in rows}

    publish(admin, set_name, small_nz)
    for model, factor in (("ART", 1.5), ("ART", 1.01), ("CTM", 1.08)):
        check(model, factor)
    first = {"ART": "agrees", "CTM": "differs", "TTM": "not_checked", "WTSM": "not_checked"}
    assert verdicts() == first

    publish(admin, set_name, with_growth(small_nz, 2.0))
    assert set(verdicts().values()) == {"not_checked"}
    assert verdicts(version=1) == first


@pytest.mark.parametrize(
    ("query", "sent", "status", "words"),
    [
        ({}, "year,cars\n2031,1\n", 422, "model"),
        ({"model": "AKL"}, "year,cars\n2031,1\n", 404, "ART, CTM, TTM, WTSM"),
        (ART, "year,cars\n2031,-1\n", 422, "row 2, column cars"),
        (ART, "year,cars\n2031,1\n2031,2\n", 422, "Row 2 has the same year"),
        (ART, "year,cars\n2199,1\n", 422, "past the set's horizon"),
        (ART | {"years": "2041"}, "year,cars\n2031,1\n", 422, "no row for 2041"),
        (ART, '{"rows": [{"year": 2031, "car": 1}]}', 422, "Did you mean cars?"),
    ],
)
def test_a_refusal_names_its_cause_and_stores_nothing(modeller, query, sent, status, words):
    before = modeller.get(URL).json()
    response = modeller.post(URL, params=query, content=sent)
    assert (response.status_code, words in response.json()["detail"]) == (status, True), response.text
    assert modeller.get(URL).json() == before


def test_auditors_read_but_do_not_check(api, auditor):
    assert auditor.post(URL, params=ART, content="year,cars\n2031,1\n").status_code == 403
    assert [api.get(path).status_code for path in (URL, f"{URL}/1", f"{URL}/agreement")] == [401] * 3
    assert auditor.get(f"{URL}/999999").status_code == 404


def test_served_rows_can_be_sent_back_but_not_as_another_models(api, modeller):
    served = {"rows": api.get("/v1/control-totals/CTM?years=2031").json()["rows"]}
    assert modeller.post("/v1/cross-checks?model=ctm", json=served).json()["verdict"] == "agrees"
    assert "is for 'CTM'" in modeller.post("/v1/cross-checks?model=TTM", json=served).json()["detail"]


@pytest.mark.parametrize(
    ("path", "query"),
    [
        *(("/ART", {"format": format, "scenario": "high"}) for format in ("json", "csv", "xlsx", "iamc", "sdmx-csv")),
        *(("/MSM", {"format": format, "by": "size", "growth_from": 2018}) for format in ("json", "csv")),
        ("/ART", {"format": "csv", "by": "income"}),
        ("/ART/workbook", {"scenario": "low"}),
        ("", {"format": "csv", "scenario": "low,high", "growth_from": 2018}),
    ],
)
def test_a_download_goes_back_in_as_it_is(api, modeller, path, query):
    download = api.get(f"/v1/control-totals{path}", params=query | {"years": "2018,2031,2041"}).content
    check = modeller.post(URL, params=ART, content=download).json()
    assert (check.get("verdict"), check.get("not_read")) == ("agrees", []), check
    assert (check["scenario"], check["largest_deviation_pct"]) == (query.get("scenario", "medium").split(",")[0], 0)


def test_each_scenario_in_a_file_is_stored_and_the_gravest_is_answered(api, modeller):
    sent = f"scenario,year,cars\nmedium,2031,{cars(api)}\nHigh,2031,5\n"
    check = modeller.post(URL, params=ART, content=sent).json()
    assert (check["scenario"], check["verdict"]) == ("high", "review")
    stored = modeller.get(URL, params={"limit": 2}).json()["rows"]
    assert [(row["scenario"], row["verdict"]) for row in stored] == [("high", "review"), ("medium", "agrees")]


@pytest.mark.parametrize(
    ("query", "label", "value", "words"),
    [
        ({}, "area_code", "WTSM", "is for 'WTSM'"),
        ({}, "area", "Christchurch", "is for 'Christchurch'"),
        ({"scenario": "low"}, "scenario", "high", "is for high, but the check is against low"),
        ({}, "scenario", "Do minimum", "Say which to check it against"),
        ({"version": 1}, "version", "3", "for version 3, not 1"),
        ({"set": "nz"}, "set", "rr394", "for set 'rr394'"),
    ],
)
def test_a_file_that_contradicts_the_request_is_refused(modeller, query, label, value, words):
    response = modeller.post(URL, params=ART | query, content=f"{label},year,cars\n{value},2031,1300000\n")
    assert (response.status_code, words in response.text) == (422, True), response.text


@pytest.mark.parametrize(
    ("layout", "name", "verdict"),
    [
        ("year,cars,{name}\n2031,{cars},123456\n", "Light fleet", "review"),
        ("measure,2031\ncars,{cars}\n{name},123456\n", "Occupied dwellings", "review"),
        ("year,cars,{name}\n2031,{cars},123456\n", "Employment", "agrees"),
        ("year,cars,{name}\n2031,{cars},first run\n", "Remarks", "agrees"),
    ],
)
def test_a_check_that_left_out_a_measure_does_not_agree(api, modeller, layout, name, verdict):
    check = modeller.post(URL, params=ART, content=layout.format(name=name, cars=cars(api))).json()
    assert (check["verdict"], check["not_read"]) == (verdict, [name] if verdict == "review" else [])


@pytest.mark.parametrize("label", ["Total", "All households", "Region"])
def test_a_total_among_sizes_is_not_added_to_them(api, modeller, label):
    sizes = api.get("/v1/control-totals/ART?years=2031&by=size").json()["rows"]
    lines = [f"2031,{row['household_size']},{row['households']}" for row in sizes]
    total = sum(row["households"] for row in sizes)
    content = "\n".join(["year,household_size,households", *lines, f"2031,{label},{total}"])
    check = modeller.post(URL, params=ART, content=content).json()
    assert (check["verdict"], check["rows"][0]["submitted"]) == ("agrees", total)


def test_ownership_in_text_or_on_another_sheet_is_not_passed_over(api, modeller):
    own = [["year", "cars"], [2031, cars(api)]]
    in_text = f"year,cars,Vehicle fleet\n2031,{cars(api)},0.65m"
    elsewhere = xlsx(own=own, Fleet=[["year", "Car fleet"], [2031, 645000]])
    checks = [modeller.post(URL, params=ART, content=content).json() for content in (in_text, elsewhere)]
    assert [(check["verdict"], check["not_read"]) for check in checks] == [
        ("review", ["Vehicle fleet"]),
        ("review", ["the sheet Fleet"]),
    ]
    blank = modeller.post(URL, params=ART, content=f"year,cars,households\n2031,{cars(api)},").json()
    assert "no figure for households" in str(blank["warnings"])
