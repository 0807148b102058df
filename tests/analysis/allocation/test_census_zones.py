"""The allocation of real zones, 2013 to 2023, given the true totals."""

import pytest

from benchmarks.accuracy.census_zones import city_cases, district_cases
from benchmarks.accuracy.zone_accuracy import allocated_errors, blended, fit_blend
from motoka.models.zones.tilt import tilted_shares


@pytest.mark.parametrize("city", ["ART", "TTM"])
def test_the_blend_beats_the_tilt_which_beats_plain_furness(shared, city):
    blend, tilt, plain = (allocated_errors(shared / "data/regional", city, m)[0] for m in ("blend", "tilt", "furness"))
    assert blend < 0.95 * tilt
    assert tilt <= 4.6 < plain


def test_a_blend_fitted_to_auckland_alone_beats_the_tilt_elsewhere(shared):
    cases = [case for case in city_cases(shared / "data/regional") if not case.personal_income]
    decade = {c.city: c for c in (*cases, *district_cases(shared / "data/regional")) if c.period == "2013-2023"}
    fitted = fit_blend([decade.pop("ART")])
    for case in decade.values():
        assert case.error_pct(blended(case, fitted)) < case.error_pct(tilted_shares(case.zones))
