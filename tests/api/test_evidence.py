import pytest

from tests.support.national import nz_frame


def test_the_frozen_league_is_what_a_backtest_of_the_set_gives(api, auditor):
    body = {"set": "nz", "models": ["combination"], "assumed_car_price_growth_pct": 0}
    answer = auditor.post("/v1/backtests", json=body).json()
    frozen = api.get("/v1/evidence/backtest").json()["rows"]
    frozen = [row for row in frozen if row["model"] == "combination" and (row["horizon_years"] or 0) <= 10]
    assert (answer["set"], answer["version"]) == ("nz", 1)
    assert frozen == [pytest.approx(row, abs=1e-4) for row in answer["league"] + answer["rows"]]


def test_a_backtest_of_a_file_takes_options_from_the_query(modeller):
    cars = nz_frame()["cars_per_capita"]
    query = {"models": "no_change", "first_origin": 2000, "last_origin": 2000, "horizon_years": 1}
    answer = modeller.post("/v1/backtests", params=query, content=cars.to_csv()).json()
    assert answer["league"][0]["bias_pct"] == pytest.approx(100 * (cars[2000] / cars[2001] - 1), abs=1e-6)


def test_a_backtest_needs_a_token_and_data(api, modeller):
    assert api.post("/v1/backtests?set=nz").status_code == 401
    assert modeller.post("/v1/backtests").json()["errors"][0]["field"] == "history"
    assert modeller.post("/v1/backtests?set=nz&horizon=3").json()["errors"][0]["field"] == "horizon"


def test_the_other_tables_agree_with_the_national_forecast(api):
    query = {"years": "2040", "scenario": "high"}
    [national] = api.get("/v1/forecasts/national", params=query).json()["rows"]
    [classes] = api.get("/v1/forecasts/vehicle-classes", params=query).json()["rows"]
    models = api.get("/v1/forecasts/national-models", params=query).json()["rows"]
    assert classes["cars"] == national["cars"]
    assert [row["cars_per_capita"] for row in models if row["role"] == "agreed"] == [national["cars_per_capita"]]
    assert {row["role"] for row in models} == {"agreed", "cross_check", "outside"}


def test_the_fit_covers_the_history_and_takes_no_years(api):
    assert [row["year"] for row in api.get("/v1/evidence/fit").json()["rows"]] == list(range(1970, 2025))
    assert api.get("/v1/evidence/fit?years=2030").json()["errors"][0]["field"] == "years"


def test_a_set_without_vehicle_classes_says_so(api):
    response = api.get("/v1/forecasts/vehicle-classes?set=rr394")
    assert response.status_code == 404
    assert "has no vehicle classes" in response.json()["detail"]
