import numpy as np
import pandas as pd
import pytest

from motoka.analysis.calibration.interface import Adoption
from motoka.analysis.calibration.registry import adopt, calibrate
from motoka.assumptions.bundled import load_bundled
from motoka.errors import InvalidInputError

ELASTICITIES = {
    ("family", "first"): 0.2,
    ("family", "other"): 0.4,
    ("retired", "first"): 0.1,
    ("retired", "other"): 0.3,
}
KM_PER_MILE = 1.609344


def survey(size=1500, noise=0.2):
    """Company cars go 1.5 times as far, and only multi-car households have them."""
    random = np.random.default_rng(7)
    households = pd.DataFrame(
        {
            "household_type": random.choice(["family", "retired"], size),
            "income": random.lognormal(0, 0.6, size),
            "cars": random.choice([1, 2], size),
            "workers": random.choice([0, 1, 2], size),
            "area_type": random.choice(["urban", "urban", "rural"], size),
            "weight": random.uniform(1, 3, size),
        }
    )
    households["first_car_company"] = (households["cars"] == 2) & (random.random(size) < 0.4)
    common = 0.25 * (households["workers"] > 0) + 0.15 * (households["area_type"] == "rural")

    def km(car, level):
        elasticity = households["household_type"].map(lambda name: ELASTICITIES[name, car])
        return level * households["income"] ** elasticity * np.exp(common + random.normal(0, noise, size))

    return households.assign(
        first_car_km=km("first", 12_000) * np.where(households["first_car_company"], 1.5, 1),
        other_cars_km=km("other", 5_000) * (households["cars"] - 1),
    )


def fit(households, **fields):
    return calibrate({"model": "car_use", "households": households.to_dict("records")} | fields)


@pytest.fixture(scope="module")
def result():
    return fit(survey())


def test_known_effects_are_recovered(result):
    for name, true in {"company_car_ratio": 1.5, "employed": 0.25, "area_type:rural": 0.15}.items():
        assert abs(result.parameters[name].estimate - true) < 3 * result.parameters[name].std_error < 0.1
    for row in result.tables["income_elasticities"]:
        assert (
            abs(row["income_elasticity"] - ELASTICITIES[row["household_type"], row["car"]]) < 3 * row["std_error"] < 0.1
        )
    assert result.warnings == []


def test_the_overall_elasticity_is_that_of_total_travel():
    result = fit(survey(noise=0), future=[{"year": 2030}, {"year": 2031, "income_index": 1.001}])
    before, after = (row["km_per_household"] for row in result.projection)
    assert result.parameters["income_elasticity"].estimate == pytest.approx((after / before - 1) / 0.001, rel=1e-3)


def test_the_company_car_adjustment_holds_their_share_as_households_gain_cars():
    households = survey(noise=0).query("household_type == 'family'").assign(weight=1)
    [row] = fit(households, future=[{"year": 2040, "multi_car_share": 0.8}]).projection
    one, two = households.query("cars == 1"), households.query("cars == 2")
    surveyed = households["first_car_company"].sum() / households["cars"].sum()
    unadjusted = 0.8 * two["first_car_company"].mean() / (0.2 + 0.8 * 2)
    adjustment = (1 + 0.5 * surveyed) / (1 + 0.5 * unadjusted)
    km = 0.2 * one["first_car_km"].mean() + 0.8 * (two["first_car_km"] + two["other_cars_km"]).mean()
    assert row["company_car_adjustment"] == pytest.approx(adjustment)
    assert row["km_per_household"] == pytest.approx(km * adjustment)


def test_a_set_adopts_the_income_elasticity_and_company_car_ratio(result):
    travel = adopt(load_bundled("nz"), Adoption("c1", result)).travel
    assert travel.income_response.elasticity == pytest.approx(result.parameters["income_elasticity"].estimate)
    assert travel.business_distance.ratio == pytest.approx(result.parameters["company_car_ratio"].estimate)
    assert result.data_hash in travel.income_response.source


def test_unusable_households_and_columns_are_left_out_and_reported():
    households = survey(200).assign(near_bus=True)
    households.loc[:4, "first_car_km"] = [0, 0, 0, 900_000, 900_000]
    result = fit(households)
    assert result.diagnostics["households_left_out"] == 5
    assert "near_bus is left out: it does not vary, or repeats other columns." in result.warnings


def test_spellings_of_a_category_are_one_and_a_rare_category_is_flagged():
    households = survey(200)
    typed = households.copy()
    typed.loc[:3, "area_type"] = typed["area_type"].str.upper() + "."
    assert fit(typed).parameters == fit(households).parameters
    typed.loc[:1, "area_type"] = "rurla"
    assert "Only 2 households give the effect of area_type:rurla." in fit(typed).warnings


@pytest.mark.parametrize(
    ("households", "fields", "words"),
    [
        (survey(20), {}, "30 or more households"),
        (survey(100).assign(income=5), {}, "only one income"),
        (survey(100).assign(household_type=range(100)), {}, "household_type has 100 values"),
        (survey(100).assign(student=[True, None] * 50), {}, "households.1.student"),
        (survey(100).assign(weight=pd.Series([900, None] * 50, dtype=object)), {}, "households.1.weight"),
        (survey(100).assign(cars=1), {}, "more cars than the 1 given"),
        (survey(100).query("cars == 1"), {"future": [{"year": 2030, "multi_car_share": 0.5}]}, "multi_car_share"),
    ],
)
def test_records_that_cannot_be_fitted_are_refused(households, fields, words):
    with pytest.raises(InvalidInputError, match=words):
        fit(households, **fields)


def test_us_records_agree_with_a_formula_regression(shared):
    from statsmodels.formula.api import wls

    records = pd.read_csv(shared / "data" / "households" / "nhts_2022_households.csv")
    records = records.query("cars == 1 and 0 < car_annual_miles < 90000")
    households = records[["cars", "workers", "weight"]].assign(
        income=(records["income_low_usd"] + records["income_high_usd"].fillna(300_000)) / 2,
        first_car_km=records["car_annual_miles"] * KM_PER_MILE,
    )
    expected = wls("np.log(first_car_km) ~ np.log(income) + I(workers > 0)", households, weights=households["weight"])
    expected = expected.fit(cov_type="HC1")
    elasticity = fit(households).parameters["income_elasticity"]
    assert elasticity.estimate == pytest.approx(expected.params["np.log(income)"])
    assert elasticity.std_error == pytest.approx(expected.bse["np.log(income)"])
