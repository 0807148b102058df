import numpy as np
import pandas as pd
import pytest

from motoka.errors import InvalidInputError
from motoka.forecast.engine import compute
from tests.support.national import bundled, national_only, served

TABLE_3_5 = {
    "low": [0.577, 0.596, 0.606, 0.611, 0.617, 0.622, 0.633],
    "medium": [0.577, 0.599, 0.625, 0.649, 0.675, 0.702, 0.760],
    "high": [0.577, 0.604, 0.643, 0.683, 0.726, 0.772, 0.789],
}
TABLE_3_2 = {
    1996: (0.654, 0.731),
    2001: (0.658, 0.735),
    2006: (0.670, 0.748),
    2011: (0.677, 0.756),
    2021: (0.686, 0.767),
    2031: (0.699, 0.781),
    2041: (0.706, 0.789),
}


def rr394(scenario):
    return pd.DataFrame(compute(bundled("rr394"))["national", scenario].records()).set_index("year")


@pytest.mark.parametrize("scenario", TABLE_3_5)
def test_rr394_gives_table_3_5(scenario):
    rates = rr394(scenario).loc[[2006, 2011, 2016, 2021, 2026, 2031, 2041], "cars_per_capita"]
    assert list(rates) == pytest.approx(TABLE_3_5[scenario], abs=0.0015)


@pytest.mark.parametrize("year", TABLE_3_2)
def test_rr394_gives_table_3_2(year):
    data = bundled("rr394").as_data()
    if year < data["base_year"]:
        data["base_year"] = year
        data["history"]["rows"] = [row for row in data["history"]["rows"] if row["year"] <= year]
    levels = served(data).set_index("year").loc[year, ["saturation_lower", "saturation_upper"]]
    assert tuple(levels) == pytest.approx(TABLE_3_2[year], abs=0.001)


def test_nz_starts_from_the_observed_fleet_without_a_jump():
    forecast = served(national_only())
    assert forecast["cars"].iloc[0] == 3_509_955
    recent = bundled().history.frame().set_index("year").loc[2013:2023, "cars_per_capita"].astype(float).diff()
    assert forecast["cars_per_capita"].diff().abs().max() < recent.abs().mean()


def test_the_band_opens_around_the_central_forecast_and_is_repeatable():
    forecast = served(national_only())
    edges = forecast[["cars_per_capita_p05", "cars_per_capita", "cars_per_capita_p95", "saturation_upper"]].to_numpy()
    assert (np.diff(edges[:2, :3]) == 0).all()
    assert (np.diff(edges[2:]) > 0).all()
    assert forecast.equals(served(national_only()))


@pytest.mark.parametrize(("driver", "direction"), [("gdp_per_capita_growth_pct", 1), ("car_price_growth_pct", -1)])
def test_nz_follows_its_drivers(driver, direction):
    paths = []
    for growth in (0, 1):
        data = national_only()
        data["scenarios"]["medium"][driver] = growth
        paths.append(served(data).set_index("year").loc[2026:, "cars_per_capita"])
    assert (np.sign(paths[1] - paths[0]) == direction).all()


def test_a_fixed_saturation_ignores_ageing():
    data = national_only()
    data["national"]["saturation"] = {"cars_per_head": 0.7, "reason": "Test."}
    forecast = served(data)
    assert set(forecast["saturation"]) == {0.7}
    assert 0.68 < forecast["cars_per_capita"].max() < 0.7


def test_a_saturation_below_the_last_observation_is_refused():
    data = national_only()
    data["national"]["saturation"]["cars_per_adult"] = 0.7
    with pytest.raises(
        InvalidInputError, match=r"national\.saturation: Ownership in 2024, 0\.668 a head, is at or above"
    ):
        served(data)


def test_a_link_that_is_not_yet_applied_scales_the_history():
    data = national_only()
    link = {"column": "cars_per_capita", "first_year": 1970, "last_year": 1971, "old_value": 4, "new_value": 5}
    data["national"]["series_links"]["rows"].append(link | {"reason": "Test."})
    ratio = served(data, "model_fit")["observed"] / served(national_only(), "model_fit")["observed"]
    assert list(ratio[:3]) == pytest.approx([1.25, 1.25, 1], abs=1e-5)


@pytest.mark.parametrize(
    ("key", "value", "message"),
    [
        ("model", {"name": "magic", "source": "Test."}, "Unknown model.*ttm_ar1"),
        ("model", {"name": "drift", "source": "Test."}, "exactly the parameters of drift.*drift_pct"),
        ("cross_check_models", ["magic"], "No model is called 'magic'"),
        ("saturation", {"reason": "Test."}, "either cars_per_adult or cars_per_head"),
    ],
)
def test_a_faulty_national_part_is_explained(key, value, message):
    data = national_only()
    data["national"][key] = value
    with pytest.raises(InvalidInputError, match=message):
        served(data)
