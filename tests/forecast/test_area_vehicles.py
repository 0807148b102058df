"""The household model in the forecast: ceilings, levers, running costs, groups and bands."""

import functools

import numpy as np
import pandas as pd
import pytest

from motoka.assumptions.checks.area_ownership import cautions
from motoka.assumptions.validation import parse_document
from motoka.errors import InvalidInputError
from motoka.forecast.ownership import forecast_ownership
from motoka.forecast.tables.registry import TABLES
from tests.support.fleet import edited
from tests.support.households import without_household_model

CLASSES = ["households_0", "households_1", "households_2", "households_3_plus"]
COUNTS = ["households", *CLASSES, "household_vehicles"]
LEVELS = ["national", "regions", "districts", "model_areas"]
LEVERS = "scenarios.medium.area_levers"


def run(changes=None, scenario="medium"):
    return forecast_ownership(parse_document(edited(changes)), scenario)


@functools.cache
def usual(scenario="medium"):
    return run(scenario=scenario)


def rows(ownership, table):
    return TABLES[table].build(ownership).set_index(["area_code", "year"])


@pytest.mark.parametrize("scenario", ["medium", "high", "erp2"])
@pytest.mark.parametrize("per", ["population", "adults"])
def test_no_district_passes_the_ceiling_or_rises_above_it(scenario, per):
    ownership = usual(scenario)
    national, districts = ownership.national, ownership.forecast_rows("districts")
    rates = districts.assign(rate=districts["cars"] / districts[per]).pivot(
        index="year", columns="area_code", values="rate"
    )
    ceiling = national["saturation"] / (national["adult_share"] if per == "adults" else 1)
    assert 5 < (rates.iloc[0] > ceiling.iloc[0]).sum() < 40
    assert (rates <= np.maximum.outer(ceiling.to_numpy(), rates.iloc[0].to_numpy()) + 1e-6).all(axis=None)


def test_without_levers_the_areas_sum_to_the_national_model():
    scaled = forecast_ownership(parse_document(without_household_model(edited())), "medium").areas["national"]
    modelled = usual().areas["national"]
    assert modelled["cars"].equals(scaled["cars"])
    assert modelled["household_vehicles"].tolist() == pytest.approx(scaled["household_vehicles"].tolist(), rel=1e-4)


@pytest.mark.parametrize(
    ("lever", "direction"), [("density_growth_pct", -1), ("public_transport_growth_pct", -1), ("income_growth_pct", 1)]
)
def test_a_lever_moves_its_own_area_and_the_nation_and_no_other(lever, direction):
    levered = run({LEVERS: {"WTSM": {lever: 1}}})
    measures = ["cars", *COUNTS]
    change = {level: levered.areas[level][measures] - usual().areas[level][measures] for level in LEVELS}
    regions = change["regions"].set_index(pd.MultiIndex.from_frame(usual().areas["regions"][["area_code", "year"]]))
    assert not regions.drop("09").any(axis=None)
    assert not regions.loc["09"].loc[:2024].any(axis=None)
    assert np.sign(regions.loc[("09", 2050)][["cars", "household_vehicles", "households_0"]]).tolist() == [
        direction,
        direction,
        -direction,
    ]
    assert np.array_equal(regions.loc["09"], change["national"])
    nation = rows(levered, "national").loc[("NZ", 2050)]
    assert nation["cars_per_capita"] == pytest.approx(levered.national["cars_per_capita"][2050], abs=1e-6)
    assert (
        direction
        * (nation - rows(usual(), "national").loc[("NZ", 2050)].drop(["area_name", "basis"]))["cars_per_capita_p05"]
        > 0
    )


def test_public_transport_acts_by_its_elasticity_and_levers_compound():
    doubling = {"public_transport_growth_pct": {"2030": 100, "2031": 0}}
    ratio = (
        rows(run({LEVERS: {"MSM": doubling, "NZ": doubling}}), "model_areas")["household_vehicles"]
        / rows(usual(), "model_areas")["household_vehicles"]
    )
    assert ratio["ART"][[2029, 2030, 2060]].tolist() == pytest.approx([1, 4**-0.04, 4**-0.04], abs=1e-4)
    assert ratio["TTM"][2060] == pytest.approx(2**-0.04, abs=1e-4)


def test_an_income_lever_moves_households_up_the_groups_but_not_past_the_ceiling():
    richer = run({LEVERS: {"073": {"income_growth_pct": 3}}})
    before, after = (rows(each, "districts_by_income").loc["073"].loc[2050, "households"] for each in (usual(), richer))
    assert after.iloc[0] < before.iloc[0] / 2
    assert after.iloc[-1] > before.iloc[-1] * 2
    southland = rows(richer, "districts").loc["073"].loc[2023:, "cars_per_capita"]
    assert southland.max() <= southland[2023] + 1e-6


@pytest.mark.parametrize("table", ["travel_by_region", "travel_by_region_light_commercial"])
def test_a_lever_moves_its_own_areas_travel_and_no_other(table):
    levered = run({LEVERS: {"WTSM": {"density_growth_pct": 1}}})
    before, after = (rows(each, table) for each in (usual(), levered))
    pd.testing.assert_frame_equal(before.drop("09"), after.drop("09"), rtol=1e-12, atol=1e-9)
    assert 0.95 < after.loc[("09", 2060), "vkt_million_km"] / before.loc[("09", 2060), "vkt_million_km"] < 0.995
    nation = TABLES["travel_by_segment"].build(levered).set_index("segment").loc[after["segment"].iloc[0]]
    assert after.groupby("year")["vkt_million_km"].sum().tolist() == pytest.approx(nation["vkt_million_km"].tolist())


def test_an_income_lever_is_in_its_areas_inputs_alone():
    richer = run({LEVERS: {"WTSM": {"income_growth_pct": 1}}})
    before, after = (rows(each, "model_area_inputs")["household_income_index"] for each in (usual(), richer))
    assert (after / before)["WTSM"][[2018, 2024, 2034]].tolist() == pytest.approx([1, 1, 1.01**10])
    assert after["ART"].tolist() == pytest.approx(before["ART"].tolist())


@pytest.mark.parametrize(
    ("changes", "dearer"),
    [
        ({"scenarios.medium.fuel_price_growth_pct": {"2030": 50, "2031": 0}}, lambda price: 1.5),
        ({"travel.levers.petrol_excise_cents_per_litre": {"2030": 170.024}}, lambda price: 1 + 1.15 / price),
    ],
)
def test_running_costs_act_by_their_elasticity(changes, dearer):
    index = usual().national["fuel_price_index"]
    ratio = run(changes | {"regional": None}).national["cars"] / usual().national["cars"]
    expected = dearer(2.70 * index[2025] / index[2023]) ** -0.013
    assert ratio[[2029, 2030, 2060]].tolist() == pytest.approx([1, expected, expected], abs=1e-6)


def test_compact_cities_changes_only_its_five_cities():
    change = rows(usual("compact_cities"), "districts")["cars"] - rows(usual(), "districts")["cars"]
    assert change[change != 0].index.unique("area_code").tolist() == ["016", "023", "047", "060", "076"]
    assert change.max() == 0


@pytest.mark.parametrize("by", ["size", "income"])
@pytest.mark.parametrize("scenario", ["medium", "compact_cities"])
def test_groups_sum_to_each_area_and_areas_to_the_nation(by, scenario):
    group = {"size": "household_size", "income": "income_group"}[by]
    split = {level: rows(usual(scenario), f"{level}_by_{by}") for level in LEVELS}
    for level, table in split.items():
        whole = rows(usual(scenario), level).drop(2006, level="year")
        assert table.groupby(["area_code", "year"])[COUNTS].sum().equals(whole[COUNTS])
        assert table[CLASSES].sum(axis=1).equals(table["households"])
        assert (table[COUNTS] >= 0).all(axis=None)
        sizeable = table[table.groupby(["area_code", "year"])["households"].transform("min") > 100]
        assert sizeable.groupby(["area_code", "year"])["vehicles_per_household"].diff().min() > 0
    nation = split["national"].groupby(["year", group])[COUNTS].sum()
    assert all(split[level].groupby(["year", group])[COUNTS].sum().equals(nation) for level in ("regions", "districts"))


def test_sizes_start_at_the_census_and_follow_the_projections():
    sizes = rows(usual(), "national_by_size").loc["NZ"].pivot(columns="household_size", values="households")
    shares, nation = sizes.div(sizes.sum(axis=1), axis=0), rows(usual(), "national").loc["NZ"]
    # Stats NZ counts 434,800 of 1,897,200 households as of one person in 2023.
    assert shares.loc[2023, "1"] == pytest.approx(434_800 / 1_897_200, abs=0.003)
    projected = usual().parts.demography.household_types["one_person_households"]
    assert shares.loc[2048, "1"] / shares.loc[2023, "1"] == pytest.approx(projected[2048] / projected[2023], rel=1e-3)
    counted = sizes @ [1, 2, 3, 4, 5.7] / nation["population"]
    assert counted[2048] == pytest.approx(counted[2023], rel=2e-3)


def test_every_area_has_a_band_that_opens_from_the_base_year():
    for level in LEVELS:
        table = rows(usual(), level)
        for name in ("household_vehicles", "households_0"):
            width = (table[f"{name}_p95"] - table[f"{name}_p05"]).unstack("area_code")
            assert width.loc[2018].isna().all()
            assert (width.loc[2023] == 0).all()
            assert (width.loc[2053] >= width.loc[2033]).all()
            later = table.drop([2006, 2013, 2018], level="year")
            assert later[name].between(later[f"{name}_p05"], later[f"{name}_p95"]).all()


def test_a_band_adds_the_nation_the_population_and_the_hindcast():
    def upper_width(ownership):
        row = rows(ownership, "districts").loc[("062", 2053)]
        return np.log(row["household_vehicles_p95"] / row["household_vehicles"])

    nation = rows(usual(), "national").loc[("NZ", 2053)]
    certain_people = {"regional.variant_projections": None}
    alone = upper_width(run(certain_people | {"regional.earlier_censuses": None}))
    assert alone == pytest.approx(np.log(nation["cars_per_capita_p95"] / nation["cars_per_capita"]), abs=1e-4)
    # Districts are about 2% out after ten years, which is 1.645 x 2% x the root of 3 after thirty.
    with_hindcast = upper_width(run(certain_people))
    assert (with_hindcast**2 - alone**2) ** 0.5 == pytest.approx(0.057, abs=0.02)
    assert upper_width(usual()) > 1.3 * with_hindcast


def test_a_set_without_the_model_has_no_groups_band_or_hindcast():
    ownership = forecast_ownership(parse_document(without_household_model(edited())), "medium")
    assert [TABLES[name].build(ownership) for name in ("regions_by_size", "hindcast")] == [None, None]
    assert rows(ownership, "regions")["household_vehicles_p05"].isna().all()


def test_the_hindcast_beats_the_simpler_methods():
    scores = TABLES["hindcast"].build(usual()).query("from_year == 2013").set_index(["given", "level", "method"])
    vehicles = scores.loc["forecast_inputs", "vehicles_error_pct"]
    classes = scores.loc["vehicles_per_household", "class_error_points"]
    # The simpler methods' errors were measured separately, on Stats NZ's own tables for regions and districts.
    assert vehicles["districts"][["scaled_nation", "rate_per_head"]].tolist() == pytest.approx([2.04, 1.9], abs=0.06)
    assert classes["model_areas", "scaled_nation"] == pytest.approx(1.43, abs=0.06)
    assert vehicles["districts", "household_model"] < 1.8
    assert vehicles["regions", "household_model"] < 1.0
    assert classes["model_areas", "household_model"] < 0.5


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({LEVERS: {"9": {"density_growth_pct": 1}}}, "No area has this code"),
        ({"area_ownership": None}, "Levers need the set's area_ownership"),
        ({"area_ownership.income_groups.rows": [{"income_group": 1, "income": 2e4}]}, "Give groups 1 to 5"),
        (
            {"area_ownership.ownership_coefficients.rows": [{"level": 2, "term": "saturation", "estimate": 1.2}]},
            "saturation of level 2 must be.*at least one coefficient",
        ),
    ],
)
def test_what_cannot_run_is_refused(changes, words):
    with pytest.raises(InvalidInputError, match=words):
        parse_document(edited(changes))


def test_a_district_with_no_households_by_size_is_refused(nz):
    nz["area_ownership"]["district_households"]["rows"][0] |= dict.fromkeys(
        ["size_1", "size_2", "size_3", "size_4", "size_5_plus"], 0
    )
    with pytest.raises(InvalidInputError, match="District 001 has no households by size in 2013"):
        parse_document(nz)


def test_what_is_defaulted_or_idle_draws_a_warning(nz):
    assert not list(cautions(parse_document(nz)))
    table = nz["area_ownership"]["district_households"]
    table["rows"] = [row for row in table["rows"] if row["district_code"] != "064"]
    nz["scenarios"]["low"]["area_levers"] = {"09": {"income_growth_pct": {"2024": 1, "2099": 0}}}
    del nz["regional"]["earlier_censuses"]
    messages = " ".join(finding.message for finding in cautions(parse_document(nz)))
    assert all(words in messages for words in ("No row for 064", "no hindcast", "observed to 2024", "2099 is past"))
    del nz["regional"]
    assert "no effect" in next(cautions(parse_document(nz))).message
