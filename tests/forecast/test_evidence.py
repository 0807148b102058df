import pytest

from motoka.assumptions.validation import parse_document
from motoka.errors import InvalidInputError
from motoka.forecast.evidence import backtest_scores, cross_check_fits
from tests.support.national import NZ_SATURATION, bundled, national_only, served


def test_an_edited_parameter_loses_its_provenance():
    data = national_only()
    parameters = data["national"]["model"]["parameters"]
    parameters["ttm_ar1_gdp_coefficient"] |= {"estimate": 1.0, "reason": "Agreed in review."}
    parameters["ttm_ar1_persistence"] = {"estimate": 0.5}
    table = served(data, "parameters").set_index("parameter").iloc[3:]
    assert table.loc["ttm_ar1_gdp_coefficient", "provenance"] == "Edited by hand from 1.6658913. Agreed in review."
    assert list(table["origin"][:4]) == ["edited", "source", "source", "entered"]
    assert list(table["std_error"][:4].notna()) == [False, True, True, False]
    assert list(table["provenance"][:4].str.contains("sha256:")) == [False, True, True, False]
    assert served(data)["cars"].iloc[-1] < served(national_only())["cars"].iloc[-1]


def test_a_parameter_outside_its_range_is_refused():
    data = national_only()
    data["national"]["model"]["parameters"]["ttm_ar1_persistence"]["estimate"] = 1.5
    with pytest.raises(InvalidInputError, match=r"persistence\.estimate: Must be from 0 to 1"):
        served(data)


def test_the_fit_follows_the_history_where_there_are_drivers():
    fit = served(national_only(), "model_fit").set_index("year")
    assert list(fit.index) == list(range(1970, 2025))
    assert fit.loc[:1980, "fitted"].isna().all()
    assert (fit.loc[1981:, "residual"].abs() < 0.025).all()


def test_the_frozen_league_has_every_model_and_a_straight_line():
    league = backtest_scores(bundled()).query("drivers == 'assumed'")
    pooled = league.query("horizon_years.isna()").set_index("model")
    assert set(pooled.index) == {"combination", "straight_line", *bundled().national.cross_check_models}
    assert set(pooled["forecasts"]) == {190}
    assert 85 < pooled.loc["combination", "coverage_pct"] < 95
    assert set(league["horizon_years"].dropna()) == set(range(1, 21))


def test_the_straight_line_is_drawn_through_the_agreed_models_years():
    years = bundled().linked_history()
    cars, ceilings = years["cars_per_capita"], NZ_SATURATION * years["adult_share"]
    lines = {year + 20: cars[year] + 20 * (cars[year] - cars[1981]) / (year - 1981) for year in range(1996, 2005)}
    errors = [100 * (min(line, ceilings[year]) / cars[year] - 1) for year, line in lines.items()]
    row = served(national_only(), "backtest").query("model == 'straight_line' and horizon_years == 20").iloc[0]
    assert (row["forecasts"], row["bias_pct"]) == (9, pytest.approx(sum(errors) / 9, abs=1e-4))


def test_the_assumed_drivers_follow_the_default_scenarios_car_prices():
    def bias(growth_pct):
        data = national_only()
        data["scenarios"]["medium"]["car_price_growth_pct"] = growth_pct
        return served(data, "backtest").query("model == 'combination' and horizon_years == 20")["bias_pct"].tolist()

    (true, extrapolated, flat), (*others, falling) = bias(0), bias(-4)
    assert others == [true, extrapolated]
    assert flat < extrapolated < falling


def test_without_evidence_years_the_league_is_as_it_was_first_released():
    data = national_only()
    del data["national"]["evidence_years"]
    league = served(data, "backtest")
    assert (set(league["model"]), set(league["drivers"])) == ({"combination"}, {"true", "extrapolated"})
    assert league["horizon_years"].max() == 10


@pytest.mark.parametrize(("evidence_years", "is_served"), [(None, False), (10, True)])
def test_a_cross_check_does_without_car_prices_only_with_evidence_years(evidence_years, is_served):
    data = national_only() | {"vehicle_classes": None}
    data["national"] |= {"cross_check_models": ["ttm"], "evidence_years": evidence_years}
    for row in data["history"]["rows"]:
        row.pop("car_price_index", None)
    assert ("ttm" in cross_check_fits(parse_document(data))) == is_served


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
    expected = {"combination": agreed, "no_change": 3_534_392 / 5_290_000, "erp2": 0.648}
    assert table["cars_per_capita"].to_dict() == pytest.approx(expected, abs=5e-4)
    assert table.loc["erp2", "difference_pct"] == pytest.approx(100 * (0.6483 / agreed - 1), abs=1e-3)


def test_vehicle_classes_start_from_the_fleet_and_keep_the_agreed_cars():
    classes = served(national_only(), "vehicle_classes")
    assert classes["motorcycles"].iloc[0] == pytest.approx(203_183, abs=3)
    assert classes["motorcycles"].iloc[1] == 209_417
    assert classes["cars"].equals(served(national_only())["cars"])


def test_vehicle_classes_need_motorcycles_in_the_base_year():
    data = national_only()
    del next(row for row in data["history"]["rows"] if row["year"] == 2023)["motorcycles_per_capita"]
    with pytest.raises(InvalidInputError, match="No motorcycles_per_capita for the base year"):
        served(data)
