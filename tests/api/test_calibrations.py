import io

import pandas as pd
import pytest

from tests.support.national import drivers, elasticity_history, national_only, nz_frame, rows, ttm_history
from tests.support.publishing import draft

DRIVERS = ["gdp_per_capita", "car_price_index", "adult_share"]
NZ = nz_frame()[["cars_per_capita", *DRIVERS]]


def calibrate(client, params=None, **body):
    response = client.post("/v1/calibrations", params=params, **body)
    assert response.status_code == 201, response.text
    return response.json()


def test_supplied_history_gives_estimates_and_a_projection(modeller):
    planted = elasticity_history(drivers(), trend=0.5)
    body = {"model": "elasticity", "history": rows(planted.iloc[:30]), "future": rows(planted[DRIVERS].iloc[30:])}
    answer = calibrate(modeller, json=body)
    assert answer["parameters"]["gdp_elasticity"]["estimate"] == pytest.approx(0.52)
    assert answer["parameters"]["price_elasticity"]["estimate"] == pytest.approx(-0.18)
    projection = {row["year"]: row["cars_per_capita"] for row in answer["projection"]}
    assert projection == pytest.approx(planted["cars_per_capita"].iloc[30:].to_dict())


def test_the_defaults_predict_years_that_they_have_not_seen(modeller):
    answer = calibrate(modeller, json={"history": rows(NZ.loc[:2013]), "future": rows(NZ.loc[2014:, DRIVERS])})
    errors = pd.DataFrame(answer["projection"]).set_index("year")["cars_per_capita"] / NZ.loc[2014:, "cars_per_capita"]
    assert (errors - 1).abs().mean() < 0.016


def test_a_calibration_is_stored_logged_and_can_be_repeated(modeller, auditor):
    created = modeller.post("/v1/calibrations", json={"model": "ttm", "set": "nz", "last_year": 2006})
    made = created.json()
    assert (made["set"], made["version"], made["created_by"]) == ("nz", 1, "modeller")
    assert auditor.get(created.headers["Location"]).json() == made
    [listed] = auditor.get("/v1/calibrations", params={"model": "ttm", "set": "nz", "limit": 1}).json()["rows"]
    assert listed.items() <= made.items()
    [event] = auditor.get("/v1/audit/events", params={"action": "calibration.stored", "limit": 1}).json()["rows"]
    assert event["details"]["id"] == made["id"]
    again = calibrate(modeller, json=made["request"])
    assert (again["parameters"], again["data_hash"]) == (made["parameters"], made["data_hash"])


def test_a_table_as_a_file_fits_as_it_does_as_json(modeller):
    options = {"model": "ttm", "last_year": 2010, "saturation_per_adult": 1.0}
    expected = calibrate(modeller, json={"history": rows(NZ)} | options)
    workbook = io.BytesIO()
    NZ.assign(remark="x").to_excel(workbook)
    from_csv = calibrate(modeller, options, content=NZ.to_csv(sep=";", decimal=",").encode("utf-16"))
    from_workbook = calibrate(modeller, options, files={"file": ("history.xlsx", workbook.getvalue())})
    for answer in (from_csv, from_workbook):
        assert (answer["parameters"], answer["data_hash"]) == (expected["parameters"], expected["data_hash"])
    assert "column remark: This column is not read" in from_workbook["warnings"][0]


def test_a_bad_cell_is_named(modeller):
    table = NZ.astype(object)
    table.loc[1983, "gdp_per_capita"] = -5
    [error] = modeller.post("/v1/calibrations", content=table.to_csv()).json()["errors"]
    assert (error["row"], error["column"]) == (4, "gdp_per_capita")


def test_a_table_of_a_calibration_comes_as_csv(modeller):
    path = f"/v1/calibrations/{calibrate(modeller, json={'history': rows(NZ)})['id']}/tables"
    residuals = pd.read_csv(io.BytesIO(modeller.get(f"{path}/residuals?format=csv").content), index_col="year")
    assert list(residuals["fitted"] + residuals["residual"]) == pytest.approx(list(NZ["cars_per_capita"]))
    assert modeller.get(f"{path}/projection").json()["errors"][0]["choices"] == [
        "parameters",
        "residuals",
        "correlations",
    ]


def test_other_kinds_of_model_use_the_same_route(api, modeller):
    models = {row["model"]: row for row in api.get("/v1/calibration-models").json()["rows"]}
    assert (models["scrappage"]["from_set"], models["household_logit"]["from_set"]) == (True, False)
    assert calibrate(modeller, {"model": "scrappage", "set": "nz"})["parameters"]["repair_cost_shape"]["std_error"] > 0
    bands = "income_from,households\n0,50\n1000,30\n2000,20\n"
    assert (
        calibrate(modeller, {"model": "income_shift", "growth_pct": 10}, content=bands)["options"]["growth_pct"] == 10
    )


def test_household_records_are_not_stored(modeller):
    survey = "income,cars,first_car_km\n" + "".join(f"{1000 * n},1,{900 * n**0.3 + n % 7}\n" for n in range(1, 101))
    answer = calibrate(modeller, {"model": "car_use"}, content=survey)
    assert answer["parameters"]["income_elasticity"]["estimate"] == pytest.approx(0.3, abs=0.01)
    assert modeller.get(f"/v1/calibrations/{answer['id']}").json()["request"] is None


@pytest.mark.parametrize(
    ("query", "body", "status", "cause"),
    [
        ("", {}, 422, "history: Give this, or name a `set`"),
        ("", [], 422, "Give a JSON object"),
        ("", {"history": rows(NZ.iloc[:3])}, 422, "Too few years"),
        ("", {"history": rows(NZ.drop(1990))}, 422, "no row for 1990"),
        ("", {"history": rows(ttm_history(drivers()).assign(car_price_index=1))}, 422, "car_price_index is constant"),
        ("set=nz", {"model": "magic"}, 422, "No model is called 'magic'"),
        ("set=nz&last_yeer=2000", {}, 422, "Did you mean last_year?"),
        ("set=nz&model=ttm", {"model": "vfem"}, 422, "model: This is given both"),
        ("set=nz&model=household_logit", {}, 422, "A set does not hold the data"),
        ("set=rr394", {}, 422, "needs gdp_per_capita"),
        ("version=1", {}, 422, "Name the set"),
        ("", {"set": ["nz"]}, 422, "set: Input should be a valid string"),
        ("set=nz&version=9", {}, 404, "version"),
    ],
)
def test_a_bad_request_is_refused_with_its_cause(modeller, query, body, status, cause):
    response = modeller.post(f"/v1/calibrations?{query}", json=body)
    assert (response.status_code, cause in response.json()["detail"]) == (status, True), response.text


def test_a_set_does_not_stand_in_for_an_empty_file(modeller):
    response = modeller.post("/v1/calibrations?set=nz", files={"file": ("history.csv", b"")})
    assert response.json()["detail"] == "The file is empty."


def test_nan_is_refused_with_its_place(modeller):
    response = modeller.post("/v1/calibrations", content='{"history": [{"year": 2000, "cars_per_capita": NaN}]}')
    assert (response.status_code, response.json()["errors"][0]["field"]) == (422, "history.0.cars_per_capita")


def test_who_may_calibrate_and_adopt(api, auditor, modeller):
    assert api.post("/v1/calibrations?set=nz").status_code == api.get("/v1/calibrations").status_code == 401
    assert auditor.post("/v1/calibrations?set=nz").status_code == 403
    assert modeller.post("/v1/drafts/0123456789ab/adopt", json={"calibration": 1}).status_code == 403


def test_a_published_version_names_the_calibration_that_it_adopted(admin, api, set_name):
    made = calibrate(admin, {"set": "nz", "model": "elasticity"})
    path = f"/v1/drafts/{draft(admin, set_name, national_only())}"
    assert admin.post(f"{path}/adopt", json={"calibration": 2**40}).status_code == 404
    assert admin.post(f"{path}/adopt", json={"calibration": made["id"]}).status_code == 200
    assert admin.post(f"{path}/publish", json={"note": "A refit."}).status_code == 201

    served = api.get("/v1/evidence/parameters", params={"set": set_name}).json()["rows"]
    national = [row for row in served if row["part"] == "national"]
    assert {row["provenance"] for row in national} == {
        f"Calibration {made['id']} of the elasticity model, on data with hash {made['data_hash']}."
    }
    for row in national:
        assert row["estimate"] == pytest.approx(made["parameters"][row["parameter"]]["estimate"], abs=1e-6)


def test_a_draft_with_no_place_for_a_calibration_is_unchanged(admin, set_name, rr394):
    path = f"/v1/drafts/{draft(admin, set_name, rr394)}"
    before = admin.get(path).json()
    made = calibrate(admin, {"set": "nz", "model": "scrappage"})
    assert "no fleet part" in admin.post(f"{path}/adopt", json={"calibration": made["id"]}).json()["detail"]
    assert admin.get(path).json() == before
