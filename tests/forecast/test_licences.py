import pandas as pd
import pytest

from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.checks.cautions import cautions
from motoka.assumptions.validation import parse_document
from motoka.errors import InvalidInputError
from motoka.forecast.engine import compute
from motoka.models.licences import by_age, project
from tests.support.zones import example_set


def forecast(table, **changes):
    data = example_set()
    data["licences"] |= changes
    return pd.DataFrame(compute(parse_document(data))[table, "medium"].records()).set_index("year")


def test_a_cohort_follows_eq_1():
    years = project(by_age({20: 0.5}), by_age({21: 0.25, 22: 0}), by_age({22: 0.1}), 0.9, [1, 1])
    assert (years[1, 21], years[2, 22]) == pytest.approx((0.5 + 0.4 * 0.25, 0.6 * 0.9))


def test_petras_table_5_1(shared):
    printed = pd.read_csv(shared / "reference/petra_table_5_1_forecast.csv")
    exits = by_age(dict(pd.read_csv(shared / "reference/petra_table_4_3_exit_rates.csv").to_numpy()))
    gaps = []
    for sex in ("men", "women"):
        start = by_age(dict(zip(printed.age_from, printed[f"{sex}_1995"], strict=True)))
        years = project(start, by_age({}), exits, 0.98, [1] * 35)
        for ahead in (15, 25, 35):
            for _, row in printed[printed.age_from - ahead >= 40].iterrows():
                gaps.append(years[ahead, int(row.age_from) : int(row.age_to) + 1].mean() - row[f"{sex}_{1995 + ahead}"])
    assert len(gaps) == 30
    assert max(map(abs, gaps)) <= 0.008


def test_the_example_has_no_warnings_and_its_groups_add_up():
    assert cautions(parse_document(example_set())) == []
    totals, groups = forecast("licences"), forecast("licences_by_age")
    assert groups.groupby("year").licence_holders.sum().tolist() == totals.licence_holders.tolist()
    assert totals.adults[2023] == round(5_200_000 * 0.8147)


def test_fewer_licences_lower_saturation_in_proportion_and_then_cars():
    usual, later = forecast("national"), forecast("national", entry_rate_factor=0.3)
    ratio = forecast("licences", entry_rate_factor=0.3).licences_per_adult / forecast("licences").licences_per_adult
    assert ratio[2023] == 1 > ratio[2053] + 0.02
    assert (later.saturation / usual.saturation).tolist() == pytest.approx(ratio.tolist(), abs=1e-5)
    assert later.cars[2053] < usual.cars[2053]


def test_the_parts_can_be_copied_into_the_nz_set():
    parts = {name: example_set()[name] for name in ("licences", "household_model")}
    assert ("licences", "low") in compute(parse_document(load_bundled("nz").as_data() | parts))


def test_gaps_in_either_part_are_all_reported():
    data = example_set()
    data["licences"]["holding_year"] = 2030
    del data["licences"]["licence_population"]["rows"][-28:]
    del data["licences"]["licence_rates"]["rows"][:6]
    del data["household_model"]["household_sample"]["rows"][0]["workers"]
    data["household_model"]["household_coefficients"]["rows"][0]["household_type"] = "retired"
    with pytest.raises(InvalidInputError) as error:
        parse_document(data)
    messages = " ".join(map(str, error.value.findings))
    for words in ("holding_year", "span 2023 to 2053", "sex female", "need workers", "type 'retired'"):
        assert words in messages
