import numpy as np
import pandas as pd
import pytest
from scipy.integrate import odeint
from statsmodels.regression.linear_model import GLS, OLS

from motoka.errors import InvalidInputError
from motoka.models.annual import Series
from motoka.models.diffusion.curves import MODELS, observed
from motoka.models.diffusion.estimation import fit_diffusion, holdout_error_pct
from motoka.models.simultaneous import solve_system
from tests.support.national import nz_frame

YEARS = np.arange(1970, 2001)
CHILDREN = 0.25
SPEEDS = {"car_speed": 0.4, "motorcycle_speed": 0.3}
CONSTANTS = {
    "diffusion_1": {},
    "diffusion_2": {},
    "diffusion_3": {"car_constant": 1.2, "motorcycle_constant": 1.8},
    "diffusion_4": {"vehicle_constant": 0.9},
    "diffusion_5": {"car_constant": 1.2, "motorcycle_constant": 1.8, "switch_constant": 0.3},
}


def cost(year):
    """Falls to 1 in the last year."""
    return np.exp(0.025 * (YEARS[-1] - year))


def rates_of_change(owners, year, name):
    """The paper's differential equations, with eq 10 for each inactive share."""
    (y1, y2), (a13, a23) = owners, SPEEDS.values()
    k1, k2, k3 = ([*CONSTANTS[name].values()] * 3 or [None] * 3)[:3]

    def active(y3, k):
        return y3 if k is None else y3 - ((1 - np.exp(-k * cost(year))) * (y3 - CHILDREN) + CHILDREN)

    if name in ("diffusion_1", "diffusion_3"):
        return [a13 * y1 * active(1 - y1, k1), a23 * y2 * active(1 - y2, k2)]
    switching = (a13 - a23) * y1 * y2 * np.exp(-(k3 or 0) * cost(year))
    return [a13 * y1 * active(1 - y1 - y2, k1) + switching, a23 * y2 * active(1 - y1 - y2, k2) - switching]


def integrated(name):
    cars, motorcycles = odeint(rates_of_change, [0.02, 0.05], YEARS, args=(name,), rtol=1e-10, atol=1e-12).T
    columns = {"car_price_index": cost(YEARS), "gdp_per_capita": 1.0, "adult_share": 1 - CHILDREN}
    frame = pd.DataFrame({"cars_per_capita": cars, "motorcycles_per_capita": motorcycles} | columns, index=YEARS)
    return Series.from_frame(frame)


@pytest.mark.parametrize("name", MODELS)
def test_projection_solves_the_differential_equations(name):
    model, history = MODELS[name], integrated(name)
    parameters = model.rebase(SPEEDS | CONSTANTS[name], history[-1:], history[:1])
    assert model.project(parameters, history.as_future()) == pytest.approx(observed(history), rel=5e-4)


@pytest.mark.parametrize("name", MODELS)
def test_planted_parameters_are_recovered(name):
    fit = fit_diffusion(MODELS[name], integrated(name))
    assert fit.estimates == pytest.approx(SPEEDS | CONSTANTS[name], rel=2e-3)
    assert fit.model.fitted(fit.estimates, fit.history) == pytest.approx(observed(fit.history), rel=2e-3)


def test_holdout_error_measures_the_years_held_out():
    history = integrated("diffusion_2")
    history.cars_per_capita[-3:] /= 1.02
    assert holdout_error_pct(fit_diffusion(MODELS["diffusion_2"], history)) == pytest.approx([2, 0], abs=1e-4)


def test_seemingly_unrelated_regression_agrees_with_statsmodels():
    random = np.random.default_rng(3)
    first, second, common = random.normal(size=(3, 300))
    targets = np.array([2 * first + common, -second + common + random.normal(0, 0.3, 300)])
    design = np.block([[first, 0 * first], [0 * second, second]]).T
    residuals = OLS(targets.ravel(), design).fit().resid.reshape(2, 300)
    direct = GLS(targets.ravel(), design, sigma=np.kron(residuals @ residuals.T / 300, np.eye(300))).fit()
    system = solve_system([(targets[0], {"a": first}), (targets[1], {"b": second})], correlated=True)
    assert list(system.estimates.values()) == pytest.approx(direct.params)
    assert list(system.std_errors().values()) == pytest.approx(direct.bse, rel=0.2)


@pytest.mark.parametrize("name", ["diffusion_1", "diffusion_2"])
def test_table_a3_agrees_with_a_direct_fit(name, shared):
    table = pd.read_csv(shared / "reference/rr394_table_a3_fleet.csv", index_col="year")
    cars, riders = (table[column] / table["population_000"] for column in ("cars_000", "motorcycles_000"))
    frame = pd.DataFrame({"cars_per_capita": cars, "motorcycles_per_capita": riders})
    others = [1 - cars, 1 - riders] if name == "diffusion_1" else [1 - cars - riders] * 2
    slopes = [np.polyfit(table.index, np.log(y / rest), 1)[0] for y, rest in zip((cars, riders), others, strict=True)]
    assert list(fit_diffusion(MODELS[name], Series.from_frame(frame)).estimates.values()) == pytest.approx(slopes)


def test_more_vehicles_than_adults_is_refused():
    history = Series.from_frame(nz_frame().assign(motorcycles_per_capita=np.linspace(0.1, 0.2, 43)))
    with pytest.raises(InvalidInputError, match="at or above saturation, one vehicle per adult"):
        fit_diffusion(MODELS["diffusion_4"], history)
