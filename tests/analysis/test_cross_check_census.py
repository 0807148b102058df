import pytest

from tests.analysis.test_cross_check import CLASSES, check, control

# Stats NZ, 2023 Census: usually resident people and households.
CENSUS = {"ART": (1_656_468, 539_496), "WTSM": (520_968, 194_397), "CTM": (535_767, 201_783), "TTM": (209_034, 75_297)}


def built_on_the_census(area, year):
    """A model that starts from the census and grows exactly as the control totals do."""
    people, households = CENSUS[area]
    base, later = control(2023, area), control(year, area)
    counts = ("households", *CLASSES, "household_vehicles")
    own = {name: later[name] * households / base["households"] for name in counts}
    own |= {"year": year, "cars": later["cars"], "population": later["population"] * people / base["population"]}
    return own | {"cars_per_capita": own["cars"] / own["population"]}


@pytest.mark.parametrize("area", CENSUS)
@pytest.mark.parametrize("years", [(2023, 2041), (2041,)])
def test_a_model_built_on_the_census_agrees_and_is_told_why(area, years):
    rows = check(*(built_on_the_census(area, year) for year in years), area=area)
    assert {row.verdict for row in rows} == {"agrees"}
    households = next(row for row in rows if row.measure == "households")
    assert households.deviation_pct < -5
    assert households.control == control(years[0], area)["households"]
    assert "at the census's level" in households.reason


def test_an_earlier_census_is_recognised_by_its_own_count():
    for row in check({"year": 2013, "population": 1_415_550, "households": 469_500}):
        assert row.verdict == "agrees"
        assert "+0.0%" in row.reason


def test_its_growth_is_still_judged():
    later = {"year": 2041, "households": control(2041)["households"]}
    first, second = check({"year": 2023, "households": CENSUS["ART"][1]}, later)
    assert (first.verdict, second.verdict) == ("agrees", "differs")


def test_a_model_that_is_simply_low_differs():
    [row] = check({"year": 2041, "households": control(2041)["households"] * 0.89})
    assert (row.verdict, row.reason) == ("differs", "More than 5% from the control total.")


def test_a_model_on_the_official_base_gets_no_allowance_later():
    later = {"year": 2041, "households": built_on_the_census("ART", 2041)["households"]}
    assert check({"year": 2023, "households": control(2023)["households"]}, later)[1].verdict == "differs"


def test_official_people_may_go_with_census_households():
    rows = check({"year": 2023, "households": CENSUS["ART"][1], "population": 1_755_200})
    assert [(row.verdict, row.reason is None) for row in rows] == [("agrees", True), ("agrees", False)]
