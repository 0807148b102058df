import numpy as np
import pandas as pd
import pytest

from benchmarks.accuracy.licence_backtest import ORIGINS, backtest
from motoka.analysis.calibration.interface import Adoption
from motoka.analysis.calibration.registry import adopt, calibrate
from motoka.assumptions.validation import parse_document
from motoka.errors import InvalidInputError
from motoka.forecast.engine import compute
from tests.support.zones import example_set

ENTRY = {18: 0.5, 19: 0.4, 20: 0.2, 30: 0.05}
# PETRA's table 4-3, to age 84.
EXITS = dict.fromkeys(range(60, 70), 0.0009) | {70: 0.0522, 74: 0.048, 76: 0.048, 78: 0.048}
EXITS |= dict.fromkeys(range(80, 85), 0.136)
DANISH_AGES = "60-69,70,74+76+78,80-84"


def cross_section(year=2020, sex="male", cohort_effect=0.0):
    rows, rate = [], 0.0
    for age in range(18, 85):
        rate += (0.98 - rate) * ENTRY.get(age, 0) - rate * EXITS.get(age, 0)
        rate /= 1 + cohort_effect * (age > 50)
        rows.append({"year": year, "sex": sex, "age_from": age, "holding_rate": rate})
    return rows


def fitted(rows, **options):
    return calibrate({"model": "licence_cohorts", "holding": rows, **options})


def test_recovers_entry_rates_exit_rates_and_the_cohort_effect():
    rows = [row for year in (2015, 2020) for row in cross_section(year, cohort_effect=0.0022)]
    estimates = {name: each.estimate for name, each in fitted(rows, exit_ages=DANISH_AGES).parameters.items()}
    expected = {f"male.entry_rate.{age}": rate for age, rate in ENTRY.items()}
    expected |= {f"male.exit_rate.{age}": rate for age, rate in EXITS.items()} | {"male.cohort_effect": 0.0022}
    assert estimates == pytest.approx(expected, abs=1e-6)


def test_entry_rates_are_read_off_their_trend():
    rows = [
        {"year": 2000 + n, "sex": "male", "age_from": 18, "holding_rate": 0.98 * (0.6 - 0.01 * n)} for n in range(11)
    ]
    assert fitted(rows).parameters["male.entry_rate.18"].estimate == pytest.approx(0.5)


def test_a_set_adopts_the_rates_and_a_settled_population_stays_settled():
    result = fitted([*cross_section(), *cross_section(sex="female")], exit_ages=DANISH_AGES)
    table = compute(adopt(parse_document(example_set()), Adoption("1", result)))["licences_by_age", "medium"]
    rates = table.where({"sex": ["female"], "age_group": ["75-79"], "year": [2023, 2053]}).records()
    expected = np.mean([row["holding_rate"] for row in cross_section() if 75 <= row["age_from"] <= 79])
    assert [row["licences_per_adult"] for row in rates] == pytest.approx([expected] * 2, abs=1e-5)


@pytest.mark.parametrize(
    ("extra", "options", "message"),
    [
        ([{"year": 2020, "sex": "male", "age_from": 20, "holding_rate": 0.5}], {}, "Age 20 of sex male is in two rows"),
        (cross_section(2019, "female"), {}, "no rows for sex female in 2020"),
        ([], {"backtest_from": 2020}, "Nothing after 2020"),
        ([], {"exit_ages": "60-70,70"}, "each age once"),
    ],
)
def test_unusable_data_is_refused(extra, options, message):
    with pytest.raises(InvalidInputError, match=message):
        fitted([*cross_section(), *extra], **options)


def test_petras_young_men_give_its_forecast_for_18_and_19_year_olds(shared):
    table = pd.read_csv(shared / "reference/petra_table_4_2_men_holding.csv").rename(columns={"age": "age_from"})
    rates = fitted(table.assign(sex="male").to_dict("records")).parameters
    at_18 = 0.98 * rates["male.entry_rate.18"].estimate
    at_19 = at_18 + (0.98 - at_18) * rates["male.entry_rate.19"].estimate
    assert (at_18 + at_19) / 2 == pytest.approx(0.62, abs=0.01)


@pytest.mark.parametrize("origin", ORIGINS)
def test_the_us_backtest_beats_no_change(shared, origin):
    scores = backtest(shared / "data/other", origin)
    assert scores["backtest_error_points"] < scores["no_change_error_points"]
