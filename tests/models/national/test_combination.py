import numpy as np
import pytest

from motoka.errors import InvalidInputError
from motoka.models import regression
from motoka.models.annual import Series, bridge_breaks
from motoka.models.national.band import band_of
from motoka.models.national.estimation import fit_model
from motoka.models.national.registry import MODELS
from motoka.models.national.saturation import SaturationRule
from tests.support.national import NZ_SATURATION, bundled

NZ = bundled().linked_history()
PAST, FUTURE = NZ.loc[:2009], Series.from_frame(NZ.loc[2009:2019])
BARE = PAST[["cars_per_capita", "gdp_per_capita"]]
PER_HEAD = SaturationRule(per_adult=False, level=0.8)


def fitted(frame, name="combination", rule=PER_HEAD):
    series = Series.from_frame(frame)
    return fit_model(MODELS[name].suited_to(series), series, rule)


def weights(fit):
    return [fit.estimates[f"{name}_weight"] for name in ("ttm_ar1", "gompertz", "vfem")]


@pytest.mark.parametrize(
    ("frame", "rule"),
    [(PAST, SaturationRule(level=NZ_SATURATION)), (BARE, SaturationRule(per_adult=False)), (BARE.iloc[-10:], PER_HEAD)],
)
def test_it_is_the_mean_of_its_members_each_fitted_to_its_own_years(frame, rule):
    paths = [fitted(frame, name, rule).project(FUTURE) for name in ("ttm_ar1", "gompertz", "vfem")]
    assert fitted(frame, rule=rule).project(FUTURE) == pytest.approx(np.mean(paths, axis=0))


def test_a_member_that_does_not_converge_is_left_out(monkeypatch):
    monkeypatch.setattr(regression, "MOST_EVALUATIONS", 1)
    fit = fitted(BARE)
    assert weights(fit) == [0.5, 0, 0.5]
    assert fit.regressions[0].warnings[0].startswith("gompertz is left out of the mean. The fit did not converge")
    others = [fitted(BARE, name).project(FUTURE) for name in ("ttm_ar1", "vfem")]
    assert fit.project(FUTURE) == pytest.approx(np.mean(others, axis=0))


@pytest.mark.parametrize(
    ("income", "reason"), [(1e9 / BARE["gdp_per_capita"], "falling as incomes rise"), (1.0, "is constant")]
)
def test_time_alone_remains_where_income_explains_nothing(income, reason):
    fit = fitted(BARE.assign(gdp_per_capita=income))
    assert weights(fit) == [0, 0, 1]
    assert reason in fit.regressions[0].warnings[0]


def test_it_is_refused_when_no_member_can_be_fitted():
    with pytest.raises(InvalidInputError, match=r"No member can be fitted\. cars_per_capita is constant"):
        fitted(BARE.assign(cars_per_capita=0.5))


@pytest.mark.parametrize("factor", [0.8, 1.2])
def test_a_break_hardly_moves_the_forecast(factor):
    fit = fitted(BARE.assign(cars_per_capita=BARE["cars_per_capita"] * np.where(BARE.index < 2002, factor, 1)))
    assert fit.project(FUTURE) == pytest.approx(fitted(BARE).project(FUTURE), rel=0.002)
    assert fit.regressions[0].warnings == ("The step in 2002 is taken as a break, and bridged in the fit.",)


def test_rapid_growth_and_a_pause_in_it_are_not_breaks():
    growth = np.where(BARE.index == 1980, 1.0, 1.15)[:15]
    history = PER_HEAD.applied_to(Series.from_frame(BARE.iloc[:15].assign(cars_per_capita=0.02 * growth.cumprod())))
    assert len(bridge_breaks(history)[1]) == 0


def test_a_break_is_not_bridged_past_saturation():
    history = PER_HEAD.applied_to(Series.from_frame(BARE.iloc[:10].assign(cars_per_capita=0.6)))
    history.cars_per_capita[[0, 6, 7, 8, 9]] = 0.65, 0.78, 0.78, 0.78, 0.78
    assert bridge_breaks(history)[0] is history


def test_each_members_parameters_are_restated_for_another_year():
    fit = fitted(BARE)
    old, new = fit.history[-1:], fit.history[:1]
    restated = fit.model.rebase(fit.estimates, old, new)
    for name in ("ttm_ar1", "gompertz"):
        own = MODELS[name].rebase(fitted(BARE, name).estimates, old, new)
        assert [restated[f"{name}_{key}"] for key in own] == list(own.values())


def test_the_band_takes_in_every_member():
    fit = fitted(BARE)
    apart = {"vfem_time_coefficient": -0.1, "ttm_ar1_gdp_coefficient": 6.0}
    fit.estimates.update(apart)
    low, high = band_of(fit, FUTURE, drivers_known=True)
    assert low[-1] < 0.8 / (1 + (0.8 / FUTURE.cars_per_capita[0] - 1) * np.exp(1))
    assert high[-1] > 0.7
