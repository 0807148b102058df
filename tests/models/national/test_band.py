import numpy as np
import pandas as pd
import pytest

from motoka.models.annual import Series
from motoka.models.national.band import DriverSpread, Uncertainty, simulate_band
from motoka.models.national.estimation import fit_model
from motoka.models.national.registry import MODELS
from motoka.models.national.saturation import SaturationRule

FUTURE = Series.from_frame(
    pd.DataFrame(
        {"cars_per_capita": 0.5, "gdp_per_capita": 1.0, "car_price_index": 1.0, "saturation": 2.0},
        index=range(2020, 2037),
    )
)
ESTIMATES = {"gdp_elasticity": 0.5, "price_elasticity": 0.0, "trend_start_pct": 0.0, "trend_decline_pct": 0.0}
CERTAIN = pd.DataFrame()
TREND = pd.DataFrame({"trend_start_pct": {"trend_start_pct": 0.25**2}})


def band(covariance=CERTAIN, error=0.0, spreads=None, seed=1):
    uncertainty = Uncertainty(covariance, error, spreads or {}, draws=20_000, seed=seed)
    return simulate_band(MODELS["elasticity_b"], ESTIMATES, FUTURE, uncertainty)


@pytest.mark.parametrize(
    ("sources", "spread_after_16_years"),
    [
        ({"error": 1.0}, 0.04),
        ({"covariance": TREND}, 0.04),
        ({"spreads": {"gdp_per_capita": DriverSpread(2, 0, 2020)}}, 0.04),
        ({"spreads": {"gdp_per_capita": DriverSpread(2, 0, 2032)}}, 0.02),
        ({"spreads": {"gdp_per_capita": DriverSpread(0, 0.5, 2020)}}, 0.04),
        ({"error": 0.75, "covariance": TREND}, 0.05),
    ],
)
def test_each_source_gives_the_width_that_theory_does(sources, spread_after_16_years):
    edges = band(**sources)
    assert edges[:, 0] == pytest.approx([0.5, 0.5])
    assert np.log(edges[:, -1] / 0.5) == pytest.approx(np.array([-1.645, 1.645]) * spread_after_16_years, rel=0.04)


def test_the_seed_fixes_the_band():
    assert np.array_equal(band(error=1), band(error=1))
    assert not np.array_equal(band(error=1), band(error=1, seed=2))


def test_the_band_stays_under_saturation():
    assert band(error=50)[1].max() == 2.0


def test_doubt_about_saturation_moves_a_curve_in_proportion():
    uncertainty = Uncertainty(CERTAIN, 0.0, {}, draws=20_000, saturation_drift_pct=0.25)
    edges = simulate_band(MODELS["vfem"], {"time_coefficient": 0.0}, FUTURE, uncertainty)
    assert edges[:, 0] == pytest.approx([0.5, 0.5])
    assert np.log(edges[:, -1] / 0.5) == pytest.approx(np.array([-1.645, 1.645]) * 0.04, rel=0.04)


def test_each_path_is_capped_by_its_own_saturation():
    uncertainty = Uncertainty(CERTAIN, 0.0, {}, draws=20_000, saturation_drift_pct=0.25)
    edges = simulate_band(MODELS["drift"], {"drift_pct": 20.0}, FUTURE, uncertainty)
    assert np.log(edges[:, -1] / 2) == pytest.approx(np.array([-1.645, 1.645]) * 0.04, rel=0.04)


def test_the_band_reaches_another_models_forecast():
    growing = pd.DataFrame({"cars_per_capita": 0.3 * 1.01 ** np.arange(10)}, index=range(2011, 2021))
    drift = fit_model(MODELS["drift"], Series.from_frame(growing), SaturationRule(per_adult=False))
    edges = simulate_band(MODELS["no_change"], {}, FUTURE, Uncertainty(CERTAIN, 0.0, {}, other_fits=[drift]))
    assert edges[:, -1] == pytest.approx([0.5, 0.5 * 1.01**16])
