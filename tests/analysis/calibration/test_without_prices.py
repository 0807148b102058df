import numpy as np
import pytest

from motoka.analysis.backtests import run_backtest
from motoka.analysis.calibration.interface import Adoption
from motoka.analysis.calibration.registry import adopt, calibrate
from motoka.assumptions.validation import parse_document
from motoka.models.national.registry import MODELS
from tests.support.national import drivers, nz_frame, rows, served, ttm_history

BARE = nz_frame()[["cars_per_capita", "gdp_per_capita"]]
PAST, FUTURE = rows(BARE.loc[:2009]), rows(BARE.loc[2010:2019, ["gdp_per_capita"]])


def test_the_default_model_is_fitted_without_the_term():
    history = ttm_history(drivers(), price=0, saturation=0.85).drop(columns="car_price_index")
    future = history.iloc[30:].drop(columns="cars_per_capita")
    result = calibrate({"history": rows(history.iloc[:30]), "future": rows(future)})
    assert result.parameters["gdp_coefficient"].estimate == pytest.approx(1.2)
    assert [row["cars_per_capita"] for row in result.projection] == pytest.approx(list(history["cars_per_capita"][30:]))


@pytest.mark.parametrize("model", [name for name, model in MODELS.items() if "car_price_index" in model.drivers])
def test_every_model_does_without_them_and_says_so(model):
    result = calibrate({"model": model, "history": PAST, "future": FUTURE})
    assert result.warnings[0].startswith(
        f"No year has car_price_index, so the term in car prices is left out of {model}"
    )
    assert not [name for name in result.parameters if "price" in name]
    assert result.projection[-1]["cars_per_capita"] == pytest.approx(BARE.loc[2019, "cars_per_capita"], rel=0.15)


def test_a_few_years_of_prices_are_set_aside():
    result = calibrate({"history": rows(BARE.assign(car_price_index=nz_frame()["car_price_index"].iloc[-9:]))})
    assert result.warnings[0].startswith("Fewer than 10 years have car_price_index")
    assert result.parameters == calibrate({"history": rows(BARE)}).parameters


@pytest.mark.parametrize("model", ["ttm_ar1", "combination"])
def test_a_backtest_and_a_set_give_the_calibrations_forecast(model):
    result = calibrate({"model": model, "history": PAST, "future": FUTURE})
    expected = pytest.approx([row["cars_per_capita"] for row in result.projection], abs=1e-6)
    body = {"model": model, "history": rows(BARE), "first_origin": 2009, "last_origin": 2009, "include_forecasts": True}
    backtest = run_backtest(body)
    assert [row.forecast for row in backtest.forecasts if row.drivers == "true"] == expected
    assert backtest.warnings == result.warnings[:1]

    history = [*PAST[:-1], PAST[-1] | {"adult_share": 0.8}, *FUTURE]
    data = {
        "title": "Three columns",
        "description": "A set with no car prices.",
        "base_year": 2009,
        "horizon_year": 2019,
        "default_scenario": "only",
        "scenarios": {"only": {"gdp_per_capita_growth_pct": 0}},
        "history": {"source": "Test.", "basis": "observed", "rows": history},
        "adult_shares": {"source": "Test.", "basis": "assumed", "rows": [{"year": 2019, "adult_share": 0.8}]},
        "national": {
            "saturation": {"cars_per_adult": 0.9, "reason": "Test."},
            "model": {"name": "no_change", "source": "Test."},
        },
    }
    data = adopt(parse_document(data), Adoption("7", result)).as_data()
    assert list(served(data, scenario="only")["cars_per_capita"][1:]) == expected
    assert np.isfinite(served(data, "model_fit", "only")["fitted"]).all()
    assert model in set(served(data, "backtest", "only")["model"])
