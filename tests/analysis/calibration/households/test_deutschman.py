import numpy as np
import pandas as pd
import pytest

from motoka.analysis.calibration.registry import calibrate
from motoka.errors import InvalidInputError
from motoka.models.zones.regression import root_mean_square_error

# His table 3.
FLOORS = (0, 3000, 5000, 7000, 10_000, 15_000, 25_000)
BANDS = [{"income_from": low, "households": pct} for low, pct in zip(FLOORS, (15, 13, 24, 27, 14, 4, 3), strict=True)]


def test_the_income_shifts_give_table_3():
    result = calibrate({"model": "income_shift", "bands": BANDS[::-1], "growth_pct": 50})
    table = pd.DataFrame(result.projection)
    assert table.households_cats.tolist() == [7.5, 14.0, 18.5, 25.5, 20.5, 9.0, 5.0]
    assert table.households_uniform.tolist() == pytest.approx([10.0, 7.2, 8.5, 22.3, 31.0, 14.6, 6.4], abs=0.2)
    assert result.parameters["base.mean_income"].estimate == pytest.approx(225 + 520 + 1440 + 2295 + 1750 + 800 + 1200)


def test_falling_incomes_move_households_down_and_vehicles_follow():
    bands = [
        {"income_from": 0, "households": 50, "vehicles_per_household": 1},
        {"income_from": 50_000, "households": 50, "vehicles_per_household": 2},
    ]
    result = calibrate({"model": "income_shift", "bands": bands, "growth_pct": -20})
    assert result.parameters["cats.vehicles_per_household"].estimate == pytest.approx(1.4)


def observations():
    random = np.random.default_rng(3)
    frame = pd.DataFrame({"zone": [*range(20)] * 2, "year": np.repeat([1950, 1960], 20)})
    frame["income"], frame["density"] = random.uniform(3, 8, 40), random.uniform(20, 90, 40)
    rate = 0.075 * frame.income + 0.00965 * frame.density - 0.11 + 0.02 * (frame.year - 1950)
    return frame.assign(vehicles_per_household=rate)


def test_the_intercept_moves_and_the_two_date_test_finds_the_true_variables():
    future = [{"zone": "A", "year": 1975, "income": 8, "density": 50}]
    result = calibrate({"model": "zonal_regression", "zones": observations().to_dict("records"), "future": future})
    assert result.parameters["income"].estimate == pytest.approx(0.075)
    assert result.parameters["intercept_per_year"].estimate == pytest.approx(0.02)
    assert result.projection[0]["vehicles_per_household"] == pytest.approx(0.6 + 0.4825 - 0.11 + 0.5)
    best = min(result.tables["two_date_test"], key=lambda row: row["rmse_moved_intercept"])
    assert (best["variables"], best["rmse"], best["rmse_moved_intercept"]) == ("income + density", 0.2, 0)


@pytest.mark.parametrize(
    ("change", "message"), [({"density": 5}, "too alike"), ({"zone": "A"}, "'A' appears 20 times")]
)
def test_zones_that_cannot_be_fitted_are_refused(change, message):
    with pytest.raises(InvalidInputError, match=message):
        calibrate({"model": "zonal_regression", "zones": observations().assign(**change).to_dict("records")})


def test_the_scores_of_table_5(shared):
    table = pd.read_csv(shared / "reference/deutschman_table_5_counties.csv", index_col="county")
    actual = table.pop("actual_1960").to_numpy()
    scores = [root_mean_square_error(actual, table[name].to_numpy()) for name in table]
    assert scores == pytest.approx([0.23, 0.23, 0.33, 0.10, 0.19, 0.23], abs=0.01)
    assert 100 * round(min(scores), 2) / actual.mean() == pytest.approx(8.5, abs=0.1)
