"""The people and households beneath the forecast, and the earlier censuses, against Stats NZ's own figures."""

import functools

import numpy as np
import pandas as pd
import pytest

from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.validation import parse_document
from motoka.forecast.demography import part_demography
from motoka.forecast.drivers import scenario_drivers
from motoka.forecast.ownership import forecast_ownership
from motoka.forecast.population_spread import Spread, population_spread

NZ = load_bundled("nz")
CLASSES = ["households_0", "households_1", "households_2", "households_3_plus"]
COUNTS = ["population", "adults", "cars", "households", *CLASSES, "household_vehicles"]
# Stats NZ's censuses: households with 0, 1, 2 and 3+ motor vehicles.
CENSUS_CLASSES = {
    ("NZ", 2006): [112758, 527844, 531624, 222201],
    ("ART", 2013): [33468, 151197, 176607, 81249],
    ("WTSM", 2018): [17988, 70809, 60333, 24177],
    ("CTM", 2006): [12318, 57633, 60324, 26409],
    ("TTM", 2018): [2568, 21288, 26949, 12597],
}


def rows_of(document, scenario="medium"):
    return (
        pd.concat(forecast_ownership(document, scenario).areas.values()).set_index(["area_code", "year"]).sort_index()
    )


@functools.cache
def bundled(scenario="medium"):
    return rows_of(NZ, scenario)


def people_of(document, scenario="medium"):
    """By district and year, without the cost of forecasting vehicles."""
    document = parse_document(document)
    demography = part_demography(document, scenario, scenario_drivers(document, scenario))
    by_part = pd.DataFrame(demography.people.T, demography.parts["district_code"], demography.years)
    return by_part.groupby("district_code").sum()


@pytest.mark.parametrize("scenario", NZ.scenarios)
def test_every_district_keeps_its_estimate_in_every_observed_year(scenario):
    estimates = NZ.regional.district_estimates.frame().set_index(["district_code", "year"])["population"]
    assert bundled(scenario).loc[estimates.index, "population"].tolist() == pytest.approx(estimates.tolist(), rel=0.005)


def test_every_region_and_district_follows_its_own_projection():
    projected = NZ.regional.area_projections.frame().set_index(["area_code", "year"])["population"]
    assert projected.index.get_level_values("area_code").nunique() == 16 + 67
    assert bundled().loc[projected.index, "population"].tolist() == pytest.approx(projected.tolist(), rel=0.003)


@pytest.mark.parametrize(("followed", "timaru"), [("districts", 49_400), (None, 49_150)])
def test_an_older_regional_estimate_moves_districts_only_under_the_earlier_method(nz, followed, timaru):
    nz["regional"]["estimates_followed"] = followed
    nz["regional"]["region_estimates"]["rows"].append({"region_code": "13", "year": 2024, "population": 687_100})
    assert people_of(nz).loc["064", 2024] == pytest.approx(timaru, rel=0.001)


def test_a_later_regional_estimate_is_shared_by_all_its_districts(nz):
    nz["regional"]["region_estimates"]["rows"].append({"region_code": "01", "year": 2026, "population": 210_000})
    people = people_of(nz).loc[["001", "002", "003"]]
    assert people[2026].sum() == pytest.approx(210_000, rel=0.003)
    assert np.ptp(people[2026] / people[2025]) < 1e-4


def test_households_are_stats_nzs_and_so_are_their_types():
    assert bundled().loc["NZ", "households"].loc[[2023, 2033, 2048]].tolist() == [1_897_200, 2_138_600, 2_466_600]
    types = part_demography(NZ, "medium", scenario_drivers(NZ, "medium")).household_types
    assert types.loc[2048, "one_person_households"] == pytest.approx(552_100 / 2_466_600, rel=1e-3)


def test_an_assumed_size_overrides_the_projection_after_the_base_year(nz):
    nz["regional"]["households"]["size_growth_pct"] = 0.0
    nation = rows_of(parse_document(nz)).loc["NZ"]
    assert nation.loc[2048, "households"] == round(6_530_400 * 1_897_200 / 5_200_000)


def test_an_uncertain_district_takes_more_of_a_scenarios_change():
    """In 2048 Stats NZ's variants lie 11% either side for Waikato district, and 18 to 19% for Buller."""
    for scenario, nation in {"low": 6_140_100, "high": 6_909_800}.items():
        people, central = (bundled(name)["population"].xs(2048, level="year") for name in (scenario, "medium"))
        change = np.log(people / central)
        assert people["NZ"] == nation
        assert change["055"] / change["013"] == pytest.approx(1.7, abs=0.1)


def test_a_fall_is_shared_by_the_low_spreads_and_a_rise_by_the_high():
    spread = Spread(low=np.array([[0.8, 1.0]] * 2), high=np.array([[1.0, 1.2]] * 2))
    moved = spread.shared_out(np.full((2, 2), 100.0), np.array([0.99, 1.01]))
    assert moved == pytest.approx(np.array([[98, 100], [100, 102]]), abs=0.02)


def test_a_variant_given_for_the_areas_themselves_is_followed_in_place_of_their_spreads(nz):
    rows = nz["regional"]["area_projections"]["rows"]
    rows += [row | {"variant": "low"} for row in rows]
    ratios = people_of(nz, "low")[2048] / people_of(nz)[2048]
    assert ratios["055"] == pytest.approx(ratios["013"], abs=0.001)


def test_adults_sum_to_the_nations_and_follow_each_districts_ages():
    """Stats NZ puts the share aged 15+ at 0.8147 for the nation. Thames-Coromandel is far older than Porirua."""
    in_2023 = bundled().xs(2023, level="year")
    shares = in_2023["adults"] / in_2023["population"]
    assert shares["NZ"] == pytest.approx(0.8147, abs=1e-6)
    assert shares["011"] > 0.85 > 0.79 > shares["044"]


def test_the_spread_is_nil_while_estimates_last_and_then_stats_nzs_full_width():
    parts, years = NZ.regional.parts(), pd.Index([2025, 2048])
    spread = population_spread(NZ.regional, NZ.population, parts, years)
    [auckland] = np.flatnonzero(parts["district_code"] == "076")
    assert spread.low[:, auckland] == pytest.approx([1, 0.854], abs=0.001)
    assert spread.high[:, auckland] == pytest.approx([1, 1.149], abs=0.001)


def test_rows_say_where_observation_and_projection_end():
    for basis, first_and_last in {
        "observed": (2006, 2023),
        "projected": (2024, 2053),
        "extrapolated": (2054, 2065),
    }.items():
        years = bundled().index[bundled()["basis"] == basis].get_level_values("year")
        assert (years.min(), years.max()) == first_and_last


@pytest.mark.parametrize(("area", "year"), CENSUS_CLASSES)
def test_an_earlier_year_has_its_censuss_class_shares(area, year):
    served, census = bundled().loc[(area, year), CLASSES].to_numpy(float), np.array(CENSUS_CLASSES[area, year])
    assert served / served.sum() == pytest.approx(census / census.sum(), abs=0.005)


@pytest.mark.parametrize("level", ["region", "ta"])
def test_every_region_and_district_has_its_censuses_shares_and_growth(shared, level):
    census = pd.read_csv(shared / f"data/regional/census_vehicles_{level}.csv", dtype={"area_code": str})
    census = census[(census["year"] > 2001) & ~census["area_code"].isin(["99", "999"])].set_index(["area_code", "year"])
    stated = census[
        ["households_0_vehicles", "households_1_vehicle", "households_2_vehicles", "households_3plus_vehicles"]
    ]
    served = bundled().loc[census.index, CLASSES]
    shares = [frame.div(frame.sum(axis=1), axis=0).to_numpy() for frame in (served, stated)]
    assert np.abs(shares[0] - shares[1]).max() < 0.005
    ratios = (bundled().loc[census.index, "households"] / census["households"]).unstack("year")
    # Their boundary has moved since the earlier censuses were published.
    ratios = ratios.drop(["022", "023"], errors="ignore")
    assert ratios.div(ratios[2023], axis=0).to_numpy() == pytest.approx(1, abs=0.005)


def test_growth_into_the_base_year_has_no_step_from_definitions():
    nation = bundled().loc["NZ"]
    assert nation.loc[[2006, 2013, 2018], "population"].tolist() == [4_184_600, 4_442_100, 4_900_600]
    for year, in_census in {2006: 1_454_175, 2013: 1_549_890, 2018: 1_653_792}.items():
        growth = nation.loc[2023, "households"] / nation.loc[year, "households"]
        assert growth == pytest.approx(1_780_530 / in_census, rel=0.002)
    # The register and the census are independent, and have counted nearly the same number since 2006.
    assert (nation["household_vehicles"] / nation["cars"]).loc[:2023].tolist() == pytest.approx([1] * 4, abs=0.02)


def test_earlier_years_add_up_and_are_the_same_in_every_scenario():
    earlier = bundled().query("year < 2023")
    for digits in (2, 3):
        level = earlier[earlier.index.get_level_values("area_code").str.fullmatch(rf"\d{{{digits}}}")]
        assert level[COUNTS].groupby("year").sum().equals(earlier.loc["NZ", COUNTS])
    assert earlier[CLASSES].sum(axis=1).equals(earlier["households"])
    assert bundled("low").query("year < 2023")[COUNTS].equals(earlier[COUNTS])


@pytest.mark.parametrize("scenario", NZ.scenarios)
def test_no_count_of_any_area_takes_an_unexplained_step(scenario):
    """Rates move little in any year. Counts keep their pace too, once the estimates, which are uneven, have ended."""
    forecast = bundled(scenario).query("year >= 2023")
    for count in COUNTS:
        figures = forecast[count].unstack("area_code")
        # One unit of rounding is a large share of a count in the Chatham Islands.
        rounding = 1 / figures
        if count in CLASSES:
            households = forecast["households"].unstack("area_code")
            excess = (figures / households).diff().abs() - 0.012 - 2 / households
        else:
            excess = np.log(figures / forecast["population"].unstack("area_code")).diff().abs() - 0.02 - 2 * rounding
        assert excess.max(axis=None) < 0, count
        change_of_pace = np.log(figures).diff().diff().abs() - 4 * rounding
        assert change_of_pace.loc[2027:].max(axis=None) < 0.02, count
