"""The agreed inputs, and the selectors for growth, indexes and several scenarios."""

import csv
import io
import json

import openpyxl
import pytest

from motoka.analysis.selection import find_area
from motoka.assumptions.validation import parse_document
from motoka.forecast.engine import headline_tables
from tests.support.answers import rows

# Stats NZ's estimates, at 30 June.
PEOPLE = {2006: 4_184_600, 2016: 4_714_100, 2018: 4_900_600, 2023: 5_200_000}


def by_year(api, path, **query):
    return {row["year"]: row for row in rows(api, path, **query)}


def csv_rows(api, path, **query):
    return list(csv.DictReader(io.StringIO(api.get(path, params=query).content.decode("utf-8-sig"))))


def test_inputs_run_from_the_first_census_to_the_horizon_without_a_gap(api):
    inputs = by_year(api, "/v1/inputs")
    assert list(inputs) == list(range(2006, 2066))
    assert all(value is not None for row in inputs.values() for value in row.values())
    assert {year: inputs[year]["population"] for year in PEOPLE} == PEOPLE
    assert [inputs[year]["basis"] for year in (2018, 2033, 2063)] == ["observed", "projected", "extrapolated"]


def test_gdp_is_the_history_compounded_by_the_scenario(api, nz):
    observed = {row["year"]: row.get("gdp_per_capita") for row in nz["history"]["rows"]}
    growth = nz["scenarios"]["high"]["gdp_per_capita_growth_pct"]
    inputs = by_year(api, "/v1/inputs", scenario="high")
    expected = observed[2025] * (1 + growth["2026"] / 100) * (1 + growth["2027"] / 100)
    assert inputs[2027]["gdp_per_capita"] == pytest.approx(expected)
    assert inputs[2027]["gdp_per_capita_index"] == pytest.approx(100 * expected / observed[2023])


def test_a_model_area_has_its_own_people_and_the_nations_drivers(api):
    years = "2018,2033,2063"
    nation, own = by_year(api, "/v1/inputs", years=years), by_year(api, "/v1/inputs/wtsm", years=years)
    for year, totals in by_year(api, "/v1/control-totals/WTSM", years=years).items():
        assert (own[year]["population"], own[year]["households"]) == (totals["population"], totals["households"])
        assert own[year]["national_cars_per_capita"] == nation[year]["national_cars_per_capita"]


def test_index_year_moves_every_index_and_nothing_else(api):
    usual, moved = by_year(api, "/v1/inputs/ART"), by_year(api, "/v1/inputs/ART", index_year=2018, years=2041)[2041]
    for name, value in usual[2041].items():
        assert moved[name] == (pytest.approx(100 * value / usual[2018][name]) if name.endswith("_index") else value)

    def income(row):
        return row["gdp_per_capita"] * row["population"] / row["households"]

    assert moved["household_income_index"] == pytest.approx(100 * income(usual[2041]) / income(usual[2018]))


def test_every_measure_has_a_source_in_json_and_in_the_workbook(api):
    answer = api.get("/v1/inputs/WTSM?years=2033").json()
    assert set(answer["sources"]) == set(answer["rows"][0]) - {"area_code", "area_name", "year", "basis"}
    assert "Treasury" in answer["sources"]["gdp_per_capita"]
    about = openpyxl.load_workbook(io.BytesIO(api.get("/v1/inputs/WTSM?years=2033&format=xlsx").content))["about"]
    assert {row[0]: row[3] for row in about.values}["households"] == answer["sources"]["households"]


def test_growth_is_against_a_year_that_need_not_be_shown(api):
    path = "/v1/forecasts/regions"
    then = {row["area_code"]: row for row in rows(api, path, years=2018)}
    for row in rows(api, path, years=2033, growth_from=2018):
        for name in ("cars", "households", "households_0", "vehicles_per_household"):
            assert row[f"{name}_growth"] == pytest.approx(row[name] / then[row["area_code"]][name], abs=1e-6)


@pytest.mark.parametrize(
    ("query", "field"),
    [("years=2019", "years"), ("years=2018-2023", "years"), ("growth_from=2020", "growth_from")],
)
def test_a_year_between_censuses_is_refused_with_those_that_are_served(api, query, field):
    [error] = api.get(f"/v1/control-totals/ART?{query}").json()["errors"]
    assert (error["field"], error["choices"]) == (field, ["2006", "2013", "2018", "2023-2065"])


def test_several_scenarios_give_each_ones_rows_with_the_same_columns_in_the_same_places(api):
    path, query = "/v1/control-totals/CTM", {"years": "2018,2041", "growth_from": 2018, "format": "csv"}
    apart = [row for name in ("high", "low") for row in csv_rows(api, path, scenario=name, **query)]
    together = csv_rows(api, path, scenario="high,low", **query)
    assert together == apart
    assert list(together[0]) == list(apart[0])
    assert list(together[0])[13:17] == ["set", "version", "scenario", "content_hash"]


@pytest.mark.parametrize("format", ["iamc", "sdmx-csv"])
def test_the_exchange_formats_take_several_scenarios(api, format):
    path, query = "/v1/forecasts/national", {"years": "2018,2041", "format": format}
    apart = [row for name in ("low", "high") for row in csv_rows(api, path, scenario=name, **query)]
    assert csv_rows(api, path, scenario="low,high", **query) == apart


def test_all_is_every_scenario_and_a_misspelt_one_is_refused(api, nz):
    assert {row["scenario"] for row in rows(api, "/v1/inputs", scenario="all", years=2041)} == set(nz["scenarios"])
    assert api.get("/v1/inputs?scenario=low,hihg").json()["errors"][0]["field"] == "scenario"


@pytest.mark.parametrize(
    "path", ["/v1/control-totals/{}", "/v1/inputs/{}", "/v1/forecasts/travel?by=model_area&area={}"]
)
def test_msm_is_another_name_for_art(api, path):
    assert api.get(path.format("msm")).raise_for_status().content == api.get(path.format("ART")).content


def test_an_areas_own_code_comes_before_an_alias(nz):
    nz["regional"]["model_area_aliases"]["rows"] = [{"alias": "WTSM", "stands_for": "ART"}]
    assert find_area(headline_tables(parse_document(nz), "medium")["model_areas"], "wtsm", "model") == "WTSM"


def test_the_command_takes_several_scenarios_growth_and_inputs(motoka):
    asked = ("--years", "2018,2033", "--scenario", "low", "--scenario", "high", "--format", "json")
    totals = json.loads(motoka("pull", "WTSM", "--growth-from", 2018, *asked).stdout)["rows"]
    assert [(row["scenario"], row["cars_growth"] == 1) for row in totals] == [
        ("low", True), ("low", False), ("high", True), ("high", False)
    ]  # fmt: skip
    inputs = json.loads(motoka("pull", "inputs", "--area", "WTSM", "--index-year", 2018, *asked).stdout)["rows"]
    assert (inputs[0]["area_code"], inputs[0]["fuel_price_index"]) == ("WTSM", 100)


def test_too_many_lines_of_sdmx_are_refused_with_the_limit(api):
    answer = api.get("/v1/forecasts/districts?by=size&scenario=all&format=sdmx-csv")
    assert (answer.status_code, "the limit is 250,000" in answer.text) == (422, True)
