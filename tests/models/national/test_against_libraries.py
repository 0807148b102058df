"""Each estimator on New Zealand's history, beside a direct statsmodels or scipy fit of the report's equation."""

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import curve_fit, differential_evolution
from statsmodels.regression.linear_model import OLS, yule_walker
from statsmodels.stats.stattools import durbin_watson

from motoka.models.annual import Series
from motoka.models.national.estimation import fit_model
from motoka.models.national.registry import MODELS
from motoka.models.national.saturation import SaturationRule
from tests.support.national import NZ_SATURATION, nz_frame

NZ = nz_frame()
CARS, CEILING = NZ["cars_per_capita"], NZ_SATURATION * NZ["adult_share"]
LOG_ODDS = np.log(CARS / (CEILING - CARS))
LEVELS = pd.DataFrame(
    {"gdp": np.log(NZ["gdp_per_capita"]), "price": np.log(NZ["car_price_index"]), "time": NZ.index - 2000.0, "one": 1.0}
)


def fitted(name, estimate=False):
    return fit_model(MODELS[name], Series.from_frame(NZ), SaturationRule(level=NZ_SATURATION, estimate=estimate))


def assert_agrees(fit, names, target, columns, lags):
    direct = OLS(target, columns).fit(cov_type="HAC", cov_kwds={"maxlags": lags, "use_correction": True})
    assert [fit.estimates[name] for name in names] == pytest.approx(list(direct.params)[: len(names)])
    assert [np.sqrt(fit.covariance.loc[name, name]) for name in names] == pytest.approx(list(direct.bse)[: len(names)])
    assert fit.regressions[0].durbin_watson == pytest.approx(durbin_watson(direct.resid))
    assert fit.regressions[0].r_squared == pytest.approx(direct.rsquared, abs=1e-9)
    return direct


@pytest.mark.parametrize(
    ("name", "terms"), [("vfem", ["time"]), ("ttm", ["gdp", "price", "time"]), ("ttm_no_time", ["gdp", "price"])]
)
def test_logistic_curves(name, terms):
    assert_agrees(fitted(name), [f"{term}_coefficient" for term in terms], LOG_ODDS, LEVELS[[*terms, "one"]], 3)


def test_fading_gap():
    fit = fitted("ttm_ar1")
    direct = assert_agrees(fit, ["gdp_coefficient", "price_coefficient"], LOG_ODDS, LEVELS[["gdp", "price", "one"]], 3)
    assert fit.estimates["base_gap"] == pytest.approx(direct.resid.iloc[-1])
    persistence = yule_walker(direct.resid.to_numpy(), order=1, method="mle", result_object=False)[0][0]
    assert fit.estimates["persistence"] == pytest.approx(persistence)


@pytest.mark.parametrize(("name", "terms"), [("elasticity_a", 3), ("elasticity_b", 4)])
def test_regressions_a_and_b(name, terms):
    yearly = (100 * NZ.pct_change()).assign(start=1.0, decline=1973.0 - NZ.index)
    averaged = yearly.rolling(3).mean().dropna()
    columns = averaged[["gdp_per_capita", "car_price_index", "start", "decline"][:terms]]
    assert_agrees(fitted(name), list(MODELS[name].parameters), averaged["cars_per_capita"], columns, 5)


@pytest.mark.parametrize("name", ["elasticity", "elasticity_log"])
def test_regression_c_finds_the_global_optimum(name):
    change = (100 * (np.log(NZ).diff() if name == "elasticity_log" else NZ.pct_change())).iloc[1:]
    cars, gdp, price = change[["cars_per_capita", "gdp_per_capita", "car_price_index"]].to_numpy().T
    age = change.index.to_numpy() - 1973

    def sum_of_squares(values):
        misses = cars - values[0] * gdp - values[1] * price - np.maximum(values[2] - values[3] * age, 0)
        return np.sum(np.convolve(misses, np.ones(3) / 3, "valid") ** 2)

    direct = differential_evolution(sum_of_squares, [(0, 1), (-1, 0), (0, 8), (0, 0.5)], rng=1, tol=1e-6)
    fit = fitted(name)
    assert sum_of_squares(list(fit.estimates.values())) == pytest.approx(fit.regressions[0].sum_of_squares)
    assert fit.regressions[0].sum_of_squares <= direct.fun + 1e-9
    assert list(fit.estimates.values()) == pytest.approx(direct.x, rel=0.02)


def test_tanner():
    gdp, price, time, _ = (LEVELS - LEVELS.mean()).to_numpy().T

    def log_odds(_, a, b, c, d, n):
        return n * np.log(np.maximum(a + b * time + c * gdp + d * price, 1e-9))

    (_, b, c, d, n), _ = curve_fit(log_odds, None, LOG_ODDS, [2, 0, 1, -0.3, 2], ftol=1e-13)
    assert list(fitted("tanner").estimates.values()) == pytest.approx([n * c, n * d, n * b, n], rel=2e-3, abs=1e-5)


def test_gompertz():
    income, last_year = (NZ["gdp_per_capita"] / NZ["gdp_per_capita"].iloc[-1]).iloc[1:], CARS.shift().iloc[1:]

    def cars(_, a, b, speed):
        return speed * CEILING.iloc[1:] * np.exp(-a * np.exp(-b * income)) + (1 - speed) * last_year

    (a, b, speed), _ = curve_fit(cars, None, CARS.iloc[1:], [2, 3, 0.3], ftol=1e-13)
    assert list(fitted("gompertz").estimates.values()) == pytest.approx([a * np.exp(-b), b, speed], rel=1e-3)


def test_error_correction():
    fit, long_run = fitted("error_correction"), OLS(np.log(CARS), LEVELS).fit()
    assert list(fit.estimates.values())[:3] == pytest.approx(list(long_run.params)[:3])
    changes = LEVELS[["gdp", "price", "time"]].diff().assign(gap=-long_run.resid.shift()).iloc[1:]
    assert_agrees(fit, list(fit.estimates)[4:], np.log(CARS).diff().iloc[1:], changes, 3)


def test_drift():
    assert_agrees(fitted("drift"), ["drift_pct"], 100 * np.log(CARS).diff().iloc[1:], LEVELS[["one"]].iloc[1:], 3)


def test_estimated_saturation_is_near_a_joint_nonlinear_fit():
    gdp, price, _, _ = (LEVELS - LEVELS.mean()).to_numpy().T

    def cars(_, level, a, c, d):
        return level * NZ["adult_share"] / (1 + np.exp(-a - c * gdp - d * price))

    estimates, covariance = curve_fit(cars, None, CARS, [0.9, 1, 1, -0.5])
    level = fitted("ttm_no_time", estimate=True).saturation.level
    assert level == pytest.approx(estimates[0], abs=np.sqrt(covariance[0, 0]))
