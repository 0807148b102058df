from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from motoka.models.annual import Series
from motoka.models.national.backtest import (
    Candidate,
    choose_at_origins,
    default_origins,
    extrapolated,
    league_table,
    roll,
)
from motoka.models.national.registry import MODELS, RECOMMENDED
from motoka.models.national.saturation import SaturationRule
from tests.support.national import NZ_SATURATION, nz_frame, nz_series

ORIGINS = range(1996, 2014)


def overall(name, rule, series=None):
    trials = roll(series or nz_series(), {name: Candidate(MODELS[name], rule, with_band=True)}, ORIGINS, 10)
    assert trials.failures == []
    return league_table(trials.forecasts).query("horizon_years.isna()").set_index("drivers")


def test_recommended_model_meets_its_targets():
    scores = overall(RECOMMENDED, SaturationRule(level=NZ_SATURATION))
    assert scores.loc["true", "forecasts"] == 180
    assert scores.loc["true", "mean_abs_error_pct"] <= 1.6
    assert scores["coverage_pct"].between(80, 97).all()


@pytest.mark.parametrize("definition", [1 / 1.0894, 1, 1.17])
def test_default_saturation_suits_other_definitions_of_a_car(definition):
    series = replace(nz_series(), cars_per_capita=nz_series().cars_per_capita * definition)
    assert overall(RECOMMENDED, SaturationRule(), series).loc["true", "mean_abs_error_pct"] <= 1.6


def test_scores_match_a_direct_calculation():
    cars = nz_frame()["cars_per_capita"]
    errors = np.array([100 * (cars[origin] / cars[origin + ahead] - 1) for origin in ORIGINS for ahead in range(1, 11)])
    scores = overall("no_change", SaturationRule()).loc["true", ["mean_abs_error_pct", "bias_pct", "worst_error_pct"]]
    assert list(scores) == pytest.approx([abs(errors).mean(), errors.mean(), abs(errors).max()])


@pytest.mark.parametrize("estimate", [False, True])
def test_data_after_an_origin_cannot_change_its_forecasts(estimate):
    candidates = {
        name: Candidate(model, SaturationRule(estimate=estimate and model.s_curve), with_band=True)
        for name, model in MODELS.items()
    }

    def forecasts(scaled):
        frame = nz_frame()
        frame.loc[2004:, scaled] *= 1.19
        trials = roll(Series.from_frame(frame), candidates, [2003], 10)
        assert set(trials.forecasts["model"]) == set(MODELS)
        return trials.forecasts.set_index("drivers")[["forecast", "p05", "p95"]]

    before, all_changed = forecasts([]), forecasts(list(nz_frame().columns))
    pd.testing.assert_frame_equal(forecasts(["cars_per_capita"]), before, check_exact=True)
    pd.testing.assert_frame_equal(all_changed.loc["extrapolated"], before.loc["extrapolated"], check_exact=True)
    assert not all_changed.loc["true"].equals(before.loc["true"])


def test_steady_growth_is_extrapolated_exactly():
    steady = Series.from_frame(pd.DataFrame({"gdp_per_capita": 1.02 ** np.arange(20)}, index=range(2000, 2020)))
    assert extrapolated(steady[:10], steady[9:]).gdp_per_capita == pytest.approx(steady[9:].gdp_per_capita)


def test_a_model_is_chosen_only_on_outcomes_known_at_the_origin():
    errors = {"early": {2001: 1, 2002: 9, 2003: 9}, "late": {2001: 2, 2002: 1, 2003: 1}}
    rows = [
        (name, "true", year - 1, year, error) for name, by_year in errors.items() for year, error in by_year.items()
    ]
    forecasts = pd.DataFrame(rows, columns=["model", "drivers", "origin", "year", "error_pct"])
    assert choose_at_origins(forecasts, [2000, 2001, 2002]) == {2001: "early", 2002: "late"}


@pytest.mark.parametrize(("last_year", "expected"), [(2023, ORIGINS), (1995, range(1990, 1995)), (1989, range(0))])
def test_default_origins(last_year, expected):
    candidate = Candidate(MODELS["ttm"], SaturationRule())
    assert default_origins(nz_series().between(None, last_year), [candidate], 10) == expected
