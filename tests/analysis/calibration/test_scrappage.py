import pytest

from motoka.analysis.calibration.interface import Adoption
from motoka.analysis.calibration.registry import adopt, calibrate
from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.validation import parse_document
from motoka.errors import InvalidInputError
from tests.support.fleet import edited

EXITS = [{"age_years": age, "vehicles": 10_000, "scrapped": 100 + 2 * age**2} for age in range(1, 21)]


@pytest.fixture(scope="module")
def refit():
    return calibrate({"model": "scrappage"}, load_bundled("nz"))


def test_the_nz_curve_is_the_fit_to_its_own_exits(refit):
    curve = edited()["fleet"]["scrappage"]
    del curve["source"]
    assert {name: value.estimate for name, value in refit.parameters.items()} == pytest.approx(curve, rel=5e-4)
    assert refit.warnings == []


def test_it_fits_nz_exits_better_than_a_weibull_curve(refit):
    assert refit.diagnostics["absolute_error_pct"] < refit.diagnostics["weibull_absolute_error_pct"] / 2
    new = {row["age_years"]: row for row in refit.residuals if row["origin"] == "new"}
    assert new[1]["observed"] == pytest.approx(2991 / 157_242)
    assert new[40]["fitted"] < new[25]["fitted"] < new[40]["weibull"]


def test_a_fit_to_one_origin_can_be_adopted():
    result = calibrate({"model": "scrappage", "exits": EXITS, "damage_rate": 0.8})
    curve = adopt(load_bundled("nz"), Adoption("c1", result)).fleet.scrappage
    assert (curve.damage_rate, curve.used_import_ratio) == (0.8, 1)
    assert curve.repair_cost_shape == pytest.approx(result.parameters["repair_cost_shape"].estimate)
    assert result.data_hash in curve.source


def test_a_set_without_a_fleet_cannot_adopt_it(refit):
    with pytest.raises(InvalidInputError, match="no fleet part"):
        adopt(parse_document(edited({"fleet": None, "travel": None})), Adoption("c1", refit))


@pytest.mark.parametrize(
    ("exits", "words"),
    [
        (EXITS[:7], "8 or more ages"),
        ([row | {"scrapped": 0} for row in EXITS], "these have 0"),
        ([*EXITS, EXITS[3]], "age_years 4"),
    ],
)
def test_exits_that_cannot_be_fitted_are_refused(exits, words):
    with pytest.raises(InvalidInputError, match=words):
        calibrate({"model": "scrappage", "exits": exits})
