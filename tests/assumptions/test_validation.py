import functools
import operator

import pytest

from motoka.assumptions.bundled import BUNDLED_SETS, load_bundled
from motoka.assumptions.checks.cautions import cautions
from motoka.assumptions.fields import driver_values
from motoka.assumptions.validation import parse_document
from motoka.errors import InvalidInputError


def errors_of(document):
    with pytest.raises(InvalidInputError) as refused:
        parse_document(document)
    return [str(finding) for finding in refused.value.findings]


def drop_rows(table, **matching):
    table["rows"] = [row for row in table["rows"] if any(row[name] != value for name, value in matching.items())]


@pytest.mark.parametrize("name", BUNDLED_SETS)
def test_a_bundled_set_has_no_warnings_and_claims_no_endorsement(name):
    document = load_bundled(name)
    assert list(cautions(document)) == []
    assert "no agency has endorsed" in document.description.lower()


@pytest.mark.parametrize(
    ("table", "matching", "message"),
    [
        ("district_regions", {"district_code": "060"}, "District 060 is in no region."),
        ("census", {"district_code": "060"}, "District 060 has no census row."),
        ("district_estimates", {"district_code": "060", "year": 2023}, "District 060 has no population for 2023."),
        ("area_projections", {"area_code": "02", "year": 2053}, "Area 02 has no 'medium' population after 2048"),
        ("regions", {"region_code": "09"}, "'09' is not one of this set's region codes."),
    ],
)
def test_a_gap_in_the_geography_is_named(nz, table, matching, message):
    drop_rows(nz["regional"][table], **matching)
    assert any(message in error for error in errors_of(nz))


def test_an_unknown_member_of_a_model_area_lists_the_choices(nz):
    nz["regional"]["model_areas"]["rows"][0]["area_code"] = "777"
    [error] = errors_of(nz)
    assert error.startswith("regional.model_areas: '777' is not")
    assert "060" in error


def test_a_model_area_cannot_count_a_district_twice(nz):
    rows = nz["regional"]["model_areas"]["rows"]
    rows.append(rows[0] | {"area_code": "076"})
    assert errors_of(nz) == ["regional.model_areas: Model area ART lists district 076 and its region, 02."]


def test_a_horizon_beyond_the_population_is_refused(nz):
    nz["horizon_year"] = 2090
    assert any("No population for" in error and "2090" in error for error in errors_of(nz))


def test_every_error_is_reported_at_once(nz):
    nz["titel"] = "x"
    nz["scenarios"]["low"]["gdp_per_capita_growth_pct"] = 150
    nz["default_scenario"] = "mid"
    nz["history"]["rows"][3]["cars_per_capita"] = "many"
    drop_rows(nz["regional"]["district_regions"], district_code="060")
    errors = "\n".join(errors_of(nz))
    for expected in (
        "titel",
        "No such scenario",
        "scenarios.low.gdp_per_capita_growth_pct",
        "cars_per_capita",
        "060 is in no region",
    ):
        assert expected in errors


@pytest.mark.parametrize("value", [float("nan"), float("inf"), 10**400, True, "1.5", {}, {"soon": 1}, {"2030": None}])
def test_a_driver_must_be_finite_numbers_by_year(rr394, value):
    rr394["scenarios"]["medium"]["gdp_per_capita_growth_pct"] = value
    [error] = errors_of(rr394)
    assert error.startswith("scenarios.medium.gdp_per_capita_growth_pct")


def test_an_unlikely_value_warns_and_is_kept(rr394):
    rr394["scenarios"]["medium"]["gdp_per_capita_growth_pct"] = {"2007": 1, "2020": 9}
    document = parse_document(rr394)
    assert [warning.field for warning in cautions(document)] == ["scenarios.medium.gdp_per_capita_growth_pct"]
    assert document.scenarios["medium"].gdp_per_capita_growth_pct == {"2007": 1, "2020": 9}


def test_a_driver_holds_until_the_next_year_named():
    assert driver_values({"2027": 1.1, "2030": 0.9}, range(2027, 2032)).tolist() == [1.1, 1.1, 1.1, 0.9, 0.9]


def test_a_repeated_row_is_named(rr394):
    rr394["history"]["rows"].append(rr394["history"]["rows"][0])
    assert "history: More than one row has year 1970." in errors_of(rr394)


@pytest.mark.parametrize(
    ("field", "matching", "column"),
    [
        ("population.national_estimates", {"year": 2025}, "population"),
        ("population.national_projections", {"variant": "low"}, "population"),
        ("regional.district_estimates", {"district_code": "076", "year": 2024}, "population"),
        ("regional.area_projections", {"area_code": "02", "year": 2043}, "population"),
        ("history", {"year": 2025}, "gdp_per_capita"),
    ],
)
def test_a_dropped_digit_draws_a_warning(nz, field, matching, column):
    for row in functools.reduce(operator.getitem, field.split("."), nz)["rows"]:
        if matching.items() <= row.items():
            row[column] //= 10
    warning = cautions(parse_document(nz))[0]
    assert (warning.field, "Check both figures" in warning.message) == (field, True)


def test_a_trend_that_starts_late_draws_a_warning(nz):
    nz["regional"]["households"]["size_growth_pct"] = {"2030": -0.2}
    del nz["regional"]["households"]["household_projections"]
    [warning] = cautions(parse_document(nz))
    assert "zero from 2024" in warning.message


def test_a_name_is_explained_in_words(rr394):
    rr394["scenarios"]["High Fuel"] = rr394["scenarios"]["high"]
    [error] = errors_of(rr394)
    assert error.startswith("scenarios.High Fuel: A name is up to 40 lower-case letters")
