import pytest

from motoka.analysis.backtests import run_backtest
from motoka.errors import InvalidInputError
from tests.support.national import bundled, nz_frame, rows

NZ = nz_frame()


def test_a_sets_own_history_is_scored_by_model_drivers_and_horizon():
    steps = []
    result = run_backtest({"models": "ttm_ar1, drift"}, bundled(), lambda *step: steps.append(step))
    assert [row.model for row in result.league if row.drivers == "true"] == ["ttm_ar1", "chosen_at_origin", "drift"]
    assert {(row.first_origin, row.last_origin, row.forecasts) for row in result.rows} == {(1996, 2014, 19)}
    assert len(result.rows) == 3 * 2 * 10
    assert list(result.chosen) == list(range(1996, 2015))
    assert steps == [(done, 25) for done in range(1, 26)]


def test_models_without_their_drivers_are_passed_over():
    body = {"history": rows(NZ[["cars_per_capita"]]), "first_origin": 2021, "include_forecasts": True}
    result = run_backtest(body)
    assert {row.model for row in result.forecasts} == {"vfem", "drift", "no_change", "straight_line"}
    assert {(row.origin, row.year) for row in result.forecasts} == {(2021, 2022), (2021, 2023), (2022, 2023)}
    assert {failure.model: failure.reason for failure in result.failures}["gompertz"] == "No year has gdp_per_capita."


def test_a_refused_origin_is_reported_and_not_scored():
    result = run_backtest({"history": rows(NZ), "models": ["ttm"], "first_origin": 1989, "last_origin": 1990})
    assert [(failure.origin, failure.reason[:13]) for failure in result.failures] == [(1989, "Too few years")]
    assert {row.first_origin for row in result.league} == {1990}


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ({"models": ["magic"]}, "No model is called 'magic'.*ttm_ar1"),
        ({"history": []}, "Too few years"),
        ({"history": rows(NZ.iloc[:10])}, "Too few years"),
        ({"history": rows(NZ.drop(2020))}, "gap: no row for 2020"),
        ({"history": rows(NZ.assign(car_price_index=1))}, "car_price_index is constant"),
        ({"last_origin": 2023}, "Origins must be before 2023"),
        ({"first_origin": 2010, "last_origin": 2000}, "Give 1 to 40 origins"),
        ({"first_origin": 1900}, "Give 1 to 40 origins"),
        ({"saturation_per_head": 0.3}, "No model could be fitted.*at or above saturation"),
    ],
)
def test_bad_requests_are_refused_with_their_cause(body, cause):
    with pytest.raises(InvalidInputError, match=cause):
        run_backtest({"history": rows(NZ), "models": ["ttm"]} | body)


def test_one_model_can_be_named_as_a_calibration_names_it():
    assert {row.model for row in run_backtest({"history": rows(NZ), "model": "drift"}).league} == {"drift"}
