import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import weibull_min

from motoka.models.fleet.scrappage import ScrappageCurve, weibull_chance
from motoka.models.fleet.scrappage_fit import Exits, fit_weibull, fit_whorf

CURVE = ScrappageCurve(
    damage_rate=0.4,
    damage_growth_pct=-1,
    depreciation_pct=20,
    value_to_repair_cost=30,
    repair_cost_shape=0.5,
    collector_age_years=28,
    collector_rate=0.6,
    used_import_ratio=1.25,
)
AGES = np.tile(np.arange(1.0, 41), 2)
USED = np.repeat([0.0, 1.0], 40)


def test_chance_is_the_damage_rate_times_the_chance_that_repairs_cost_more_than_the_value():
    value = 30 * 0.8**6
    expected = 0.4 * math.exp(-0.01 * 5) * weibull_min.sf(value, 0.5)
    assert CURVE.chance(6, used_import=False) == pytest.approx(expected, rel=1e-4)
    assert CURVE.chance(6, used_import=True) == pytest.approx(1.25 * expected, rel=1e-4)


def test_collectors_double_the_value_at_their_age_and_never_pass_the_new_price():
    assert CURVE.value(28) == pytest.approx(2 * 0.8**28)
    assert CURVE.value(120) == 1


def test_dearer_vehicles_and_less_damage_each_lower_scrappage_at_every_age():
    usual = CURVE.chance(AGES, USED)
    assert np.all(CURVE.chance(AGES, USED, price=1.1) < usual)
    assert CURVE.chance(AGES, USED, damage=0.9) == pytest.approx(0.9 * usual)


def test_a_chance_stays_below_one():
    assert replace(CURVE, damage_rate=10).chance(AGES, USED).max() < 1


def test_weibull_chance_follows_its_survival_curve():
    survival = weibull_min(2.5, scale=18).sf
    assert weibull_chance([10], 18, 2.5) == pytest.approx(1 - survival(10.5) / survival(9.5))


def sampled(chances):
    vehicles = np.full(len(AGES), 50_000)
    return Exits(AGES, USED, vehicles.astype(float), np.random.default_rng(1).binomial(vehicles, chances).astype(float))


def test_the_fit_recovers_a_known_curve_within_its_standard_errors():
    fit = fit_whorf(sampled(CURVE.chance(AGES, USED)), 0.4, -1, 20).fit
    assert len(fit.std_errors) == 5
    for name, estimate in fit.estimates.items():
        assert abs(estimate - getattr(CURVE, name)) < 3 * fit.std_errors[name] < 0.15 * estimate


def test_the_weibull_fit_recovers_a_known_curve():
    fit = fit_weibull(sampled(weibull_chance(AGES, 18, 2.5))).fit
    assert fit.estimates == pytest.approx({"scale_years": 18, "shape": 2.5, "used_import_ratio": 1}, rel=0.01)
