import numpy as np
import pandas as pd
import pytest

from motoka.assumptions.validation import parse_document
from motoka.errors import InvalidInputError
from motoka.forecast.drivers import scenario_drivers
from motoka.forecast.engine import compute
from motoka.forecast.national import national_rates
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


def nz_rates(scenario, document=None):
    document = document or bundled()
    return national_rates(document, scenario_drivers(document, scenario))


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


def observed_year(data, year):
    return next(row for row in data["history"]["rows"] if row["year"] == year)


@pytest.mark.parametrize("scenario", ["low", "medium", "high", "erp2"])
def test_the_fleet_observed_in_2024_overrides_the_model(scenario):
    assert nz_rates(scenario).loc[2024, "cars_per_capita"] * 5_290_000 == pytest.approx(3_534_392, abs=0.5)


def test_the_forecast_goes_on_from_the_last_observation_as_if_that_were_the_base_year():
    data = national_only()
    observed_year(data, 2025)["cars_per_capita"] = 0.65
    later = data | {"base_year": 2025, "base_cars": None, "vehicle_classes": None}
    columns = ["cars", "cars_per_capita_p05", "cars_per_capita_p95"]
    forecast = served(data).set_index("year").loc[2025:, columns]
    pd.testing.assert_frame_equal(forecast, served(later).set_index("year")[columns])
    assert forecast.loc[2025, "cars"] == 0.65 * 5_324_700


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda data: observed_year(data, 2024).pop("cars_per_capita"), "there is no cars_per_capita for 2024"),
        (lambda data: observed_year(data, 2025).pop("gdp_per_capita"), "there is no gdp_per_capita for 2025"),
        (lambda data: data["population"]["national_estimates"]["rows"].pop(), "give that year's population"),
        (lambda data: data.update(horizon_year=2025), "the horizon must be later"),
        (lambda data: data["scenarios"]["medium"].update(saturation_cars_per_adult={"2025": 0.9}), "only later years"),
        (lambda data: data["national"]["band"].update(other_models=["magic"]), "other_models: No model is called"),
    ],
)
def test_what_a_later_start_needs_is_explained(change, message):
    data = national_only()
    observed_year(data, 2025)["cars_per_capita"] = 0.67
    change(data)
    with pytest.raises(InvalidInputError, match=message):
        parse_document(data)


@pytest.mark.parametrize("saturation", [{"cars_per_adult": 0.9}, {"cars_per_head": 0.9 * 0.8164}])
@pytest.mark.parametrize(("levels", "in_2044"), [({"2034": 1.0, "2054": 0.8}, 0.9), (0.982, 0.94)])
def test_a_scenarios_saturation_moves_in_straight_lines_from_the_sets(saturation, levels, in_2044):
    data = national_only()
    data["national"]["saturation"] = saturation | {"definition_factor": 1.1, "reason": "Test."}
    data["scenarios"]["medium"]["saturation_cars_per_adult"] = levels
    rates = nz_rates("medium", parse_document(data))
    per_adult = rates["saturation"] / rates["adult_share"] / 1.1
    assert list(per_adult[[2024, 2044]]) == pytest.approx([0.9, in_2044])


def test_erp2_falls_to_the_governments_figure_and_stays_there():
    rates = nz_rates("erp2")["cars_per_capita"]
    assert list(rates.loc[2050:]) == pytest.approx([0.648] * 16, abs=0.001)
    assert rates.loc[2026:2050].is_monotonic_decreasing


def test_the_band_takes_in_the_sets_other_models():
    data = national_only()
    data["national"]["band"]["other_models"] = ["no_change"]
    assert (
        served(data)["cars_per_capita_p05"].iloc[-1] < 0.668 < served(national_only())["cars_per_capita_p05"].iloc[-1]
    )


def test_low_and_high_lie_outside_the_medium_band():
    medium = served(national_only()).set_index("year").loc[2053]
    assert nz_rates("low").loc[2053, "cars_per_capita"] < medium["cars_per_capita_p05"]
    assert nz_rates("high").loc[2053, "cars_per_capita"] > medium["cars_per_capita_p95"]


def test_gdp_follows_the_treasury_to_2065(shared):
    june = pd.read_csv(shared / "data/national/gdp_projection_treasury.csv", index_col="year").iloc[:, -1]
    calendar, ours = (june + june.shift(-1)).loc[2025:2064], nz_rates("medium")["gdp_per_capita"].loc[2025:2064]
    assert list(ours / ours[2025]) == pytest.approx(list(calendar / calendar[2025]), rel=5e-4)
