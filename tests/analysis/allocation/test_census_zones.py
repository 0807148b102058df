"""The allocation of real zones, 2013 to 2023, given the true totals."""

import pytest

from benchmarks.accuracy.zone_accuracy import allocated_error_pct, fit, load_cases


@pytest.mark.parametrize("city", ["ART", "TTM"])
def test_the_default_is_accurate_and_beats_plain_furness(shared, city):
    tilt, plain = (allocated_error_pct(shared / "data/regional", city, method) for method in ("tilt", "furness"))
    assert tilt <= 4.6 < plain


def test_a_tilt_fitted_to_tauranga_alone_holds_in_auckland(shared):
    cases = [case for case in load_cases(shared / "data/regional") if not case.personal_income]
    fitted = fit([case for case in cases if case.city == "TTM"])
    auckland = next(case for case in cases if (case.city, case.period) == ("ART", "2013-2023"))
    assert auckland.error_pct(auckland.tilted(fitted)) <= 4.6
