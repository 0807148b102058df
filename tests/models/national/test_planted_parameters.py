import numpy as np
import pytest

from motoka.models.annual import Series
from motoka.models.national.estimation import fit_model, saturation_std_error
from motoka.models.national.registry import MODELS
from motoka.models.national.saturation import SaturationRule
from tests.support.national import drivers, elasticity_history, linear_index, noise, ttm_history

FRAME = drivers()
AGE = FRAME.index.to_numpy() - 1973
PER_ADULT = SaturationRule(level=0.9)
NO_CAP = SaturationRule(level=4)


def fitted(name, frame, rule=PER_ADULT):
    return fit_model(MODELS[name], Series.from_frame(frame), rule)


@pytest.mark.parametrize(
    ("name", "trend", "expected"),
    [
        ("elasticity_a", 0.4, {"trend_start_pct": 0.4}),
        ("elasticity_b", 2 - 0.1 * AGE, {"trend_start_pct": 2, "trend_decline_pct": 0.1}),
        ("elasticity", np.maximum(2.6 - 0.13 * AGE, 0), {"trend_start_pct": 2.6, "trend_decline_pct": 0.13}),
        ("elasticity", np.maximum(2.0 - 0.17 * AGE, 0), {"trend_start_pct": 2.0, "trend_decline_pct": 0.17}),
        ("elasticity", 0.0, {"trend_start_pct": 0, "trend_decline_pct": 0}),
        ("elasticity_log", np.maximum(2.6 - 0.13 * AGE, 0), {"trend_start_pct": 2.6, "trend_decline_pct": 0.13}),
    ],
)
def test_elasticity_models(name, trend, expected):
    history = elasticity_history(FRAME, trend, logs=name == "elasticity_log")
    fit = fitted(name, history.iloc[:30], NO_CAP)
    assert fit.estimates == pytest.approx({"gdp_elasticity": 0.52, "price_elasticity": -0.18} | expected, abs=1e-7)
    assert fit.project(Series.from_frame(history.iloc[29:])) == pytest.approx(history["cars_per_capita"].iloc[29:])


@pytest.mark.parametrize(
    ("name", "planted"),
    [
        ("vfem", {"gdp": 0, "price": 0, "time": 0.04}),
        ("ttm", {"gdp": 1.2, "price": -0.5, "time": 0.01}),
        ("ttm_no_time", {"gdp": 1.2, "price": -0.5, "time": 0}),
    ],
)
def test_logistic_curves(name, planted):
    history = ttm_history(FRAME, **planted)
    fit = fitted(name, history.iloc[:30])
    assert fit.estimates == pytest.approx({f"{key}_coefficient": value for key, value in planted.items() if value})
    assert fit.project(Series.from_frame(history.iloc[29:])) == pytest.approx(history["cars_per_capita"].iloc[29:])


def test_fading_gap_is_recovered_and_its_errors_cover_the_truth():
    estimates, covered = [], []
    for seed in range(40):
        frame = drivers(100, seed=seed)
        gaps = np.convolve(noise(frame, 0.03, seed + 100), 0.6 ** np.arange(100))[:100]
        fit = fitted("ttm_ar1", ttm_history(frame, gaps=gaps))
        estimates.append([fit.estimates[name] for name in ("gdp_coefficient", "price_coefficient", "persistence")])
        error = np.sqrt(fit.covariance.loc["gdp_coefficient", "gdp_coefficient"])
        covered.append(abs(fit.estimates["gdp_coefficient"] - 1.2) < 2 * error)
    assert np.mean(estimates, axis=0)[:2] == pytest.approx([1.2, -0.5], abs=0.02)
    # Autocorrelation measured from residuals is biased low.
    assert 0.5 < np.mean(estimates, axis=0)[2] < 0.6
    assert np.mean(covered) >= 0.75


def test_tanner():
    odds = (1 + linear_index(FRAME, 0.5, -0.2, 0.004)) ** 3
    history = FRAME.assign(cars_per_capita=0.9 * FRAME["adult_share"] / (1 + 1 / odds))
    fit = fitted("tanner", history.iloc[:30])
    expected = {"gdp_coefficient": 1.5, "price_coefficient": -0.6, "time_coefficient": 0.012, "power": 3}
    assert fit.estimates == pytest.approx(expected, rel=1e-4)
    projection = fit.project(Series.from_frame(history.iloc[29:]))
    assert projection == pytest.approx(history["cars_per_capita"].iloc[29:], rel=1e-5)
    richer = (1 + linear_index(FRAME, 0.5, -0.2, 0.004).iloc[29] + 0.5e-6) ** 3
    elasticity = np.log((1 + 1 / odds.iloc[29]) / (1 + 1 / richer)) / 1e-6
    assert 1.5 * fit.model.elasticity_scale(fit.estimates, fit.history[-1:]) == pytest.approx(elasticity, rel=1e-3)


def test_gompertz():
    long_run = 0.9 * FRAME["adult_share"] * np.exp(-4 * np.exp(-FRAME["gdp_per_capita"] / 10_000))
    rates = [0.3]
    for target in long_run.iloc[1:]:
        rates.append(0.7 * rates[-1] + 0.3 * target)
    fit = fitted("gompertz", FRAME.assign(cars_per_capita=rates).iloc[:30])
    income = FRAME["gdp_per_capita"].iloc[29] / 10_000
    expected = {"base_shortfall": 4 * np.exp(-income), "income_coefficient": income, "adjustment_speed": 0.3}
    assert fit.estimates == pytest.approx(expected, rel=1e-4)
    future = Series.from_frame(FRAME.assign(cars_per_capita=rates).iloc[29:])
    assert fit.project(future) == pytest.approx(rates[29:], rel=1e-5)
    # The fitted values restate the parameters for the first year's income.
    assert fit.fitted == pytest.approx(rates[:30], rel=1e-5)


def test_error_correction():
    estimates = []
    for seed in range(30):
        frame = drivers(150, seed=seed)
        long_run, impulse = linear_index(frame, 0.4, -0.2, 0).to_numpy(), np.diff(linear_index(frame, 0.3, -0.15, 0))
        logs = [0.0]
        for year, shock in enumerate(noise(frame, 0.003, seed + 100)[1:]):
            logs.append(logs[-1] + impulse[year] - 0.5 * (logs[-1] - long_run[year]) + shock)
        estimates.append(fitted("error_correction", frame.assign(cars_per_capita=0.1 * np.exp(logs)), NO_CAP).estimates)
    planted = {
        "long_run_gdp_elasticity": 0.4,
        "long_run_price_elasticity": -0.2,
        "short_run_gdp_elasticity": 0.3,
        "short_run_price_elasticity": -0.15,
        "adjustment_speed": 0.5,
    }
    assert {name: np.mean([fit[name] for fit in estimates]) for name in planted} == pytest.approx(planted, rel=0.07)


def test_the_error_correction_gap_is_restated_for_another_year():
    history = FRAME.assign(cars_per_capita=0.3 * np.exp(linear_index(FRAME, 0.4, -0.2, 0) + noise(FRAME, 0.01)))
    fit = fitted("error_correction", history, NO_CAP)
    restated = fit.model.rebase(fit.estimates, fit.history[-1:], fit.history[:1])
    assert restated["base_gap"] == pytest.approx(fit.regressions[1].residuals[0])


def test_baselines():
    history = FRAME.assign(cars_per_capita=0.3 * np.exp(0.012 * AGE))
    assert fitted("drift", history).estimates == pytest.approx({"drift_pct": 1.2})
    projection = fitted("no_change", history.iloc[:30]).project(Series.from_frame(history.iloc[29:]))
    assert projection == pytest.approx([history["cars_per_capita"].iloc[29]] * 11)


@pytest.mark.parametrize("per_adult", [True, False])
def test_estimated_saturation(per_adult):
    frame = FRAME if per_adult else FRAME.assign(adult_share=1.0)
    history = ttm_history(frame, gdp=3, saturation=0.82, gaps=noise(frame, 0.005))
    fit = fitted("ttm_no_time", history, SaturationRule(per_adult, estimate=True))
    assert 0 < saturation_std_error(fit) < 0.01
    assert fit.saturation.level == pytest.approx(0.82, abs=3 * saturation_std_error(fit))
