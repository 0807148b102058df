import pytest

from motoka.analysis.cross_check.figures import OwnFigures
from motoka.analysis.cross_check.run import cross_check, overall
from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.parts.tolerances import Tolerances
from motoka.errors import InvalidInputError
from motoka.forecast.engine import headline_tables

NZ = load_bundled("nz")
CONTROLS = headline_tables(NZ, "medium")["model_areas"]
CLASSES = ("households_0", "households_1", "households_2", "households_3_plus")


def control(year, area="ART"):
    return CONTROLS.where({"area_code": [area], "year": [year]}).records()[0]


def check(*rows, area="ART", document=NZ):
    own = [OwnFigures(**row) for row in rows]
    return cross_check(own, CONTROLS.where({"area_code": [area]}), document, "medium")


@pytest.mark.parametrize("area", ["ART", "CTM", "TTM", "WTSM"])
def test_the_control_totals_agree_with_themselves(area):
    rows = [{name: control(year, area)[name] for name in OwnFigures.model_fields} for year in range(2023, 2054)]
    assert {(row.verdict, row.deviation_pct) for row in check(*rows, area=area)} == {("agrees", 0)}


@pytest.mark.parametrize(
    ("pct", "verdict"), [(-4.9, "agrees"), (5, "agrees"), (6, "differs"), (-19, "differs"), (21, "review")]
)
def test_the_verdict_follows_the_tolerances(pct, verdict):
    [row] = check({"year": 2041, "households": control(2041)["households"] * (1 + pct / 100)})
    assert (row.deviation_pct, row.verdict) == (pct, verdict)


def test_the_tolerances_are_the_sets_own():
    strict = NZ.model_copy(update={"tolerances": Tolerances(agree_pct=1)})
    assert check({"year": 2041, "cars": control(2041)["cars"] * 1.03}, document=strict)[0].verdict == "differs"


def test_the_floor_is_todays_rate_but_a_figure_that_agrees_is_not_held_to_it():
    today = control(2023)["cars_per_capita"]
    near, far = check({"year": 2024, "cars_per_capita": today * 0.99}, {"year": 2053, "cars_per_capita": today * 0.95})
    assert (near.verdict, far.verdict) == ("agrees", "review")
    assert "below the floor" in far.reason


def test_the_ceiling_is_the_driving_age_share():
    [row] = check({"year": 2053, "cars_per_capita": 0.87}, area="TTM")
    assert abs(row.deviation_pct) < 20
    assert row.verdict == "review"
    assert "above the ceiling of 0.854" in row.reason


def test_notices_the_cars_per_3_plus_household_in_rr394_table_5_2():
    printed = {1991: (38_167, 125_118, 95_085, 38_075, 458_069), 2001: (38_000, 140_080, 104_189, 62_900, 642_830)}
    rows = [{"year": year, **dict(zip((*CLASSES, "cars"), figures, strict=True))} for year, figures in printed.items()]
    cars = {row.year: row for row in check(*rows) if row.measure == "cars"}
    assert (cars[1991].verdict, cars[2001].verdict) == ("not_compared", "review")
    assert "4.7 vehicles in each 3+ household" in cars[2001].reason


@pytest.mark.parametrize(
    ("name", "words"), [("households", "classes add up to"), ("cars_per_capita", "cars over population is")]
)
def test_figures_that_are_each_close_but_contradict_each_other_need_review(name, words):
    own = {name: control(2031)[name] for name in OwnFigures.model_fields}
    rows = {row.measure: row for row in check(own | {name: own[name] * 1.03})}
    assert words in rows[name].reason
    assert overall(row.verdict for row in rows.values()) == "review"


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([{"year": 2031, "cars": 1}] * 2, "2031 appears 2 times"),
        ([{"year": 2071, "cars": 1}], "past the set's horizon, 2065"),
        ([{"year": 2031}], "no figure to check"),
    ],
)
def test_unusable_rows_are_refused(rows, message):
    with pytest.raises(InvalidInputError, match=message):
        check(*rows)


def test_a_rate_is_held_to_the_floor_as_its_count_is():
    [rate] = check({"year": 2031, "vehicles_per_household": 1.65})
    [count] = check({"year": 2031, "household_vehicles": 1.65 * control(2031)["households"]})
    assert (rate.verdict, rate.reason) == ("review", count.reason)
