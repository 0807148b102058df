import numpy as np
import pandas as pd
import pytest
import statsmodels.api as sm
from scipy.special import expit

from benchmarks.accuracy.household_accuracy import held_out_fit, us_households
from motoka.analysis.allocation.problem import SetScenario
from motoka.analysis.calibration.interface import Adoption
from motoka.analysis.calibration.registry import adopt, calibrate
from motoka.assumptions.validation import parse_document
from motoka.errors import InvalidInputError
from tests.support.zones import allocated, example_set, vehicles, zone

TRUE = {
    "constant": 0.5,
    "income": 1.0,
    "workers": 0.6,
    "licences_per_adult": 1.0,
    "purchase_cost": -1.5,
    "use_cost": -0.8,
    "income[household_type=single]": -0.4,
    "income[area_type=city]": -0.3,
}
SATURATIONS = (0.95, 0.9, 1.0)


def simulated(count):
    """Households that follow eq 7.2 with the same terms at each level."""
    random = np.random.default_rng(7)
    frame = pd.DataFrame(
        {
            "income": random.lognormal(11, 0.9, count),
            "workers": random.integers(0, 4, count),
            **{name: random.uniform(0.5, 1.5, count) for name in ("licences_per_adult", "purchase_cost", "use_cost")},
            "household_type": random.choice(["family", "single"], count, p=[0.6, 0.4]),
            "area_type": random.choice(["town", "city"], count, p=[0.6, 0.4]),
            "company_cars": random.choice(3, count, p=[0.7, 0.2, 0.1]),
            "weight": random.uniform(1, 3, count),
        }
    )
    income = np.log(frame.income / 1e4)
    terms = frame.assign(constant=1, income=income)
    terms["income[household_type=single]"] = income * (frame.household_type == "single")
    terms["income[area_type=city]"] = income * (frame.area_type == "city")
    utility = terms[list(TRUE)] @ list(TRUE.values())
    company = (0, 0.7 * (frame.company_cars == 1), 0.7 * (frame.company_cars == 1) + 1.2 * (frame.company_cars == 2))
    chose = [
        random.random(count) < top * expit(utility + extra) for top, extra in zip(SATURATIONS, company, strict=True)
    ]
    return frame.assign(vehicles=np.cumprod(chose, axis=0).sum(axis=0))


def fitted(frame, **options):
    rows = frame.astype(object).where(frame.notna(), None).to_dict("records")
    return calibrate({"model": "household_logit", "households": rows, **options})


def test_recovers_every_term_of_eq_7_2():
    parameters = fitted(simulated(15_000)).parameters
    expected = {f"level_{level}.{name}": value for level in (1, 2, 3) for name, value in TRUE.items()}
    expected |= {"level_2.company_car_1": 0.7, "level_3.company_car_1": 0.7, "level_3.company_car_2": 1.2}
    expected |= {f"level_{level}.saturation": top for level, top in enumerate(SATURATIONS, 1)}
    assert set(parameters) == set(expected)
    for name, value in expected.items():
        assert parameters[name].estimate == pytest.approx(value, abs=3.3 * (parameters[name].std_error or 0)), name
    assert parameters["level_1.saturation"].std_error < 0.02


def test_the_art_form_is_an_ordinary_logit():
    frame = simulated(2000).assign(weight=1.0)
    design = np.column_stack([np.ones(len(frame)), frame.income / 1e4, frame.workers])
    peer = sm.Logit(frame.vehicles >= 1, design).fit(disp=0, cov_type="HC0")
    parameters = fitted(frame, form="art", income_form="linear").parameters
    ours = [parameters[f"level_1.{name}"] for name in ("constant", "income", "workers")]
    assert [each.estimate for each in ours] == pytest.approx(peer.params.tolist(), rel=1e-4)
    assert [each.std_error for each in ours] == pytest.approx(peer.bse.tolist(), rel=1e-3)


def test_a_weight_counts_as_that_many_households():
    frame = simulated(1500)
    frame["weight"] = np.where(frame.vehicles == 0, 3.0, 1.0)
    repeated = frame.loc[frame.index.repeat(frame.weight.astype(int))].assign(weight=1.0)
    by_weight, by_rows = (fitted(rows, form="art").parameters["level_1.constant"] for rows in (frame, repeated))
    assert by_weight.estimate == pytest.approx(by_rows.estimate, abs=1e-5)


def test_the_wtsm_form_has_two_levels_by_household_type_and_can_be_adopted():
    result = fitted(simulated(3000), form="wtsm", estimated_on="A simulation.")
    assert {name.split(".")[0] for name in result.parameters} == {"level_1", "level_2"}
    assert "level_2.saturation[household_type=single]" in result.parameters
    document = adopt(parse_document(example_set()), Adoption("1", result))
    zones = [
        zone(code, 500, (50, 200, 150, 100), base_income=5e4, income=now) for code, now in (("a", 5e4), ("b", 8e4))
    ]
    allocation = allocated(
        zones, (90, 380, 310, 220), SetScenario(document, "medium"), method="household_model", year=2033
    )
    assert vehicles(allocation)["b"] > vehicles(allocation)["a"]
    assert "A simulation." in allocation.diagnostics.notes[0]


def test_a_set_will_not_take_coefficients_of_unstated_origin():
    with pytest.raises(InvalidInputError, match="estimated_on"):
        adopt(parse_document(example_set()), Adoption("1", fitted(simulated(500), form="art")))


def test_spellings_of_a_type_are_one_type():
    frame = simulated(1500)
    tidy = fitted(frame, form="wtsm").parameters
    frame.loc[:9, "household_type"] = frame.household_type.str.upper()
    assert fitted(frame, form="wtsm").parameters == tidy


def test_a_missing_weight_among_weighted_households_is_refused():
    rows = [{"vehicles": 1, "weight": 900}, {"vehicles": 2}]
    with pytest.raises(InvalidInputError, match=r"households\.1\.weight"):
        calibrate({"model": "household_logit", "households": rows})


def test_blank_rows_and_constant_columns_are_reported():
    frame = simulated(3000).assign(use_cost=1.0)
    frame.loc[:4, "income"] = np.nan
    warnings = " ".join(fitted(frame).warnings)
    assert "5 households were left out" in warnings
    assert "Level 1 leaves out use_cost" in warnings


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        ({"vehicles": 1}, {}, "at least 10 households on each side"),
        ({"workers": lambda frame: frame.vehicles}, {"form": "art"}, "predict it perfectly"),
        ({"area_type": lambda frame: frame.index}, {}, "area_type has 300 values"),
        ({}, {"extra_terms": "adults"}, "no column for adults"),
        ({}, {"extra_terms": "pets"}, "'pets' is not one of"),
    ],
)
def test_a_survey_that_cannot_be_fitted_is_refused(change, options, message):
    with pytest.raises(InvalidInputError, match=message):
        fitted(simulated(300).assign(**change), **options)


def test_held_out_us_households(shared):
    result, peer = held_out_fit(us_households(shared / "data/households"))
    scores = result.diagnostics
    assert scores["holdout_largest_share_error_points"] <= 1.5
    assert scores["holdout_log_loss"] < scores["holdout_shares_only_log_loss"]
    assert scores["holdout_log_loss"] <= 1.01 * peer
    assert adopt(parse_document(example_set()), Adoption("1", result)).household_model.estimated_on == "US NHTS 2017"
