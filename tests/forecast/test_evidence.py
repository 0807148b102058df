import pytest

from motoka.errors import InvalidInputError
from tests.support.national import bundled, national_only, served


def test_an_edited_parameter_loses_its_provenance():
    data = national_only()
    parameters = data["national"]["model"]["parameters"]
    parameters["gdp_coefficient"] |= {"estimate": 1.0, "reason": "Agreed in review."}
    parameters["persistence"] = {"estimate": 0.5}
    table = served(data, "parameters").set_index("parameter")
    assert table.loc["gdp_coefficient", "provenance"] == "Edited by hand from 1.6167666. Agreed in review."
    assert list(table["origin"][:4]) == ["edited", "source", "source", "entered"]
    assert list(table["std_error"][:4].notna()) == [False, True, True, False]
    assert list(table["provenance"][:4].str.contains("sha256:")) == [False, True, True, False]
    assert served(data)["cars"].iloc[-1] < served(national_only())["cars"].iloc[-1]


def test_a_parameter_outside_its_range_is_refused():
    data = national_only()
    data["national"]["model"]["parameters"]["persistence"]["estimate"] = 1.5
    with pytest.raises(InvalidInputError, match=r"persistence\.estimate: Must be from 0 to 1"):
        served(data)


def test_the_fit_follows_the_history_where_there_are_drivers():
    fit = served(national_only(), "model_fit").set_index("year")
    assert list(fit.index) == list(range(1970, 2024))
    assert fit.loc[:1980, "fitted"].isna().all()
    assert (fit.loc[1981:, "residual"].abs() < 0.025).all()


def test_the_agreed_model_leads_the_frozen_league():
    data = national_only()
    data["national"]["cross_check_models"] = bundled().national.cross_check_models
    league = served(data, "backtest").query("drivers == 'true' and horizon_years.isna()")
    assert league["model"].iloc[0] == data["national"]["model"]["name"]
    assert set(league["model"][1:]) == set(data["national"]["cross_check_models"])
    assert set(league["forecasts"]) == {180}


def test_the_league_follows_a_change_to_the_history():
    data = national_only()
    before = served(data, "backtest")["mean_abs_error_pct"][0]
    next(row for row in data["history"]["rows"] if row["year"] == 2005)["cars_per_capita"] *= 0.9
    assert served(data, "backtest")["mean_abs_error_pct"][0] > before


def test_a_history_too_short_for_evidence_still_forecasts():
    data = national_only()
    data["national"]["cross_check_models"] = ["ttm"]
    data["history"]["rows"] = [row for row in data["history"]["rows"] if row["year"] >= 2023]
    assert served(data, "backtest").empty
    assert set(served(data, "national_models")["role"]) == {"agreed", "outside"}
    assert served(data)["cars"].equals(served(national_only())["cars"])


def test_cross_checks_and_outside_forecasts_stand_beside_the_agreed_one():
    data = national_only()
    data["national"]["cross_check_models"] = ["no_change"]
    table = served(data, "national_models").query("year == 2050").set_index("model")
    agreed = served(data).set_index("year").loc[2050, "cars_per_capita"]
    expected = {"ttm_ar1": agreed, "no_change": 3_509_955 / 5_200_000, "erp2": 0.648}
    assert table["cars_per_capita"].to_dict() == pytest.approx(expected, abs=5e-4)
    assert table.loc["erp2", "difference_pct"] == pytest.approx(100 * (0.6483 / agreed - 1), abs=1e-3)


def test_vehicle_classes_start_from_the_fleet_and_keep_the_agreed_cars():
    classes = served(national_only(), "vehicle_classes")
    assert classes["motorcycles"].iloc[0] == pytest.approx(203_183, abs=3)
    assert classes["cars"].equals(served(national_only())["cars"])


def test_vehicle_classes_need_motorcycles_in_the_base_year():
    data = national_only()
    del next(row for row in data["history"]["rows"] if row["year"] == 2023)["motorcycles_per_capita"]
    with pytest.raises(InvalidInputError, match="No motorcycles_per_capita for the base year"):
        served(data)
