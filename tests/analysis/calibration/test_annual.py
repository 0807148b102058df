import re

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from motoka.analysis.calibration.interface import Adoption
from motoka.analysis.calibration.registry import adopt, calibrate
from motoka.assumptions.validation import parse_document
from motoka.errors import InvalidInputError
from motoka.models import regression
from motoka.models.diffusion import curves
from motoka.models.national.registry import MODELS, RECOMMENDED
from tests.support.national import (
    bundled,
    drivers,
    elasticity_history,
    national_only,
    nz_frame,
    rows,
    served,
    ttm_history,
)

NZ = nz_frame()
DRIVERS = ["gdp_per_capita", "car_price_index", "adult_share"]


def fit(frame, **options):
    return calibrate({"history": rows(frame)} | options)


def adopted(**body):
    document = parse_document(national_only())
    result = calibrate(body, None if "history" in body else document)
    return adopt(document, Adoption("7", result)).as_data()


def test_the_recommended_model_is_the_default_and_reports_elasticities():
    history = ttm_history(drivers(), saturation=0.85)
    result = fit(history.iloc[:30], future=rows(history[DRIVERS].iloc[30:]))
    assert result.model == RECOMMENDED
    room = 1 - history["cars_per_capita"].iloc[29] / (0.85 * history["adult_share"].iloc[29])
    assert result.parameters["gdp_elasticity"].estimate == pytest.approx(1.2 * room)
    assert result.parameters["price_elasticity"].estimate == pytest.approx(-0.5 * room)
    projection = {row["year"]: row["cars_per_capita"] for row in result.projection}
    assert projection == pytest.approx(history["cars_per_capita"].iloc[30:].to_dict())


def test_a_refit_on_the_years_of_rr394():
    parameters = fit(NZ.loc[:2006], model="elasticity").parameters
    assert parameters["gdp_elasticity"].estimate == pytest.approx(0.37, abs=0.04)
    assert parameters["price_elasticity"].estimate == pytest.approx(-0.19, abs=0.02)


def test_future_years_may_be_skipped():
    future = [{"year": year, "gdp_per_capita": 54265 * 1.01 ** (year - 2023)} for year in range(2024, 2034)]
    history = NZ.drop(columns="adult_share")
    every, last = (fit(history, model="gompertz", future=years).projection for years in (future, future[-1:]))
    assert [row["cars_per_capita"] for row in last] == pytest.approx([every[-1]["cars_per_capita"]])


def test_the_hash_follows_the_data_and_not_the_model_or_the_future():
    first = fit(NZ.loc[:2020]).data_hash
    assert fit(NZ.loc[:2020], model="ttm", future=rows(NZ.loc[2021:, DRIVERS])).data_hash == first
    assert fit(NZ.loc[:2020].iloc[::-1]).data_hash == first
    assert fit(NZ.loc[:2021]).data_hash != first


def test_links_repair_a_break():
    broken = NZ.assign(cars_per_capita=NZ["cars_per_capita"] * np.where(NZ.index < 2000, 0.8, 1))
    assert any("in 2000. Link any break" in warning for warning in fit(broken).warnings)
    link = {"column": "cars_per_capita", "first_year": 1900, "last_year": 1999, "old_value": 8, "new_value": 10}
    repaired = fit(broken, links=[link | {"reason": "Test."}]).parameters["gdp_coefficient"]
    assert repaired.estimate == pytest.approx(fit(NZ).parameters["gdp_coefficient"].estimate)


@pytest.mark.parametrize(
    ("frame", "options", "warning"),
    [
        (elasticity_history(drivers(), 0.5, price=0.2), {"model": "elasticity"}, "price_elasticity has the wrong sign"),
        (ttm_history(drivers(), saturation=0.85), {"model": "tanner"}, "power is at its bound, 20"),
        (ttm_history(drivers(), gaps=-4), {"estimate_saturation": True}, "The saturation is at its bound"),
        (NZ.assign(cars_per_capita=NZ["cars_per_capita"] * 1.25), {}, "near or above the usual saturation"),
        (NZ.drop(columns="adult_share"), {}, "With no adult_share"),
        (NZ.loc[:2020], {"future": rows(NZ.loc[2021:, DRIVERS] * [0.6, 1, 1])}, "gdp_per_capita moves by .* in 2021"),
        (NZ.iloc[:10], {}, "With only 10 years"),
        (NZ.assign(car_price_index=NZ["car_price_index"].iloc[:-1]), {}, "Left out for lack of a column.*2023"),
    ],
)
def test_warnings(frame, options, warning):
    assert re.search(warning, " ".join(fit(frame, **options).warnings))


@pytest.mark.parametrize("model", [None, "elasticity"])
@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ({"history": []}, "Too few years: 0"),
        ({"history": rows(NZ.iloc[:9])}, "Too few years: 9"),
        ({"history": rows(NZ.drop(1990))}, "gap: no row for 1990"),
        (
            {"history": rows(NZ.assign(gdp_per_capita=NZ["gdp_per_capita"].drop(1990)))},
            "gdp_per_capita is missing for 1990",
        ),
        ({"history": rows(NZ) + rows(NZ.loc[[1990]])}, "Repeated years.*1990"),
        ({"history": rows(NZ.assign(car_price_index=100))}, "car_price_index is constant"),
        ({"history": rows(NZ.assign(car_price_index=(1e7 / NZ["gdp_per_capita"]).round(1)))}, "are collinear"),
        ({"history": rows(NZ.drop(columns="gdp_per_capita"))}, "needs gdp_per_capita"),
        (
            {"history": [*rows(NZ), {"year": 2024, "cars_per_capita": float("nan")}]},
            "history.43.cars_per_capita.*finite",
        ),
        ({"history": rows(NZ), "saturation_per_adult": 0.8}, "Ownership in 2022, 0.839 cars per adult, is at or above"),
        ({"history": rows(NZ.assign(cars_per_capita=NZ["cars_per_capita"] * 2))}, "above any usual saturation"),
        ({"history": rows(NZ), "future": rows(NZ.loc[[2020], DRIVERS])}, "2020 is not in the 100 years after 2023"),
        (
            {"history": rows(NZ), "future": [{"year": 2030, "gdp_per_capita": 1}]},
            "needs car_price_index for 2030",
        ),
    ],
)
def test_bad_data_is_refused_with_its_cause(model, body, cause):
    with pytest.raises(InvalidInputError, match=cause):
        calibrate({"model": model} | body)


def test_a_fit_that_does_not_converge_is_refused(monkeypatch):
    monkeypatch.setattr(regression, "MOST_EVALUATIONS", 1)
    with pytest.raises(InvalidInputError, match="did not converge"):
        fit(NZ, model="gompertz")


@settings(max_examples=40, deadline=None, derandomize=True)
@given(
    model=st.sampled_from([*MODELS, "diffusion_1", "diffusion_3", "diffusion_4"]),
    seed=st.integers(0, 1000),
    wildness=st.sampled_from([1e-5, 0.02, 1, 20]),
    estimate=st.booleans(),
)
def test_any_history_is_fitted_or_refused(model, seed, wildness, estimate):
    frame = NZ.iloc[:14] * np.exp(np.random.default_rng(seed).normal(0, wildness, (14, len(NZ.columns))))
    frame = frame.clip(0.001, 1e6).assign(
        adult_share=0.9,
        cars_per_capita=frame["cars_per_capita"].clip(0.001, 0.8),
        motorcycles_per_capita=frame["motorcycles_per_capita"].clip(1e-5, 0.09),
    )
    options = {"estimate_saturation": estimate} if model in MODELS else {}
    try:
        result = fit(frame.iloc[:11], model=model, future=rows(frame[DRIVERS].iloc[11:]), **options)
    except InvalidInputError:
        assert wildness > 0.02 or estimate, "A history this close to New Zealand's must be fitted."
        return
    assert all(0 <= row["cars_per_capita"] <= 2 for row in result.projection)


@pytest.mark.parametrize("part", ["national", "vehicle_classes"])
def test_nz_holds_what_its_own_history_gives(part):
    held = getattr(bundled(), part).model
    result = calibrate({"model": held.name}, bundled())
    assert result.data_hash in held.source
    pd.testing.assert_frame_equal(served(adopted(model=held.name), part), served(national_only(), part), rtol=1e-5)


@pytest.mark.parametrize("model", [*MODELS, *curves.MODELS])
def test_any_model_can_be_adopted(model):
    data = adopted(model=model)
    forecast = served(data)
    assert forecast["cars"].iloc[0] == 3_509_955
    assert forecast["cars_per_capita"].pct_change().abs().max() < 0.025
    assert forecast["cars_per_capita"].between(forecast["cars_per_capita_p05"], forecast["cars_per_capita_p95"]).all()
    assert data["national" if model in MODELS else "vehicle_classes"]["model"]["source"].startswith("Calibration 7 of")


def test_a_saturation_that_is_given_displaces_the_sets_of_the_other_kind():
    data = national_only()
    data["national"]["saturation"] = {"cars_per_head": 0.8, "reason": "Test."}
    options = calibrate({"saturation_per_adult": 1.0}, parse_document(data)).options
    assert (options["saturation_per_adult"], options.get("saturation_per_head")) == (1.0, None)


def test_an_estimated_saturation_is_adopted_with_its_curve():
    level = calibrate({"estimate_saturation": True}, bundled()).parameters["saturation_per_adult"].estimate
    assert served(adopted(estimate_saturation=True))["saturation"].iloc[0] == pytest.approx(level * 0.8147, abs=1e-6)


def test_a_calibration_on_another_definition_of_a_car_gives_the_same_forecast():
    history = bundled().linked_history().loc[:2024]
    history = rows(history.assign(cars_per_capita=history["cars_per_capita"] / 1.0894))
    cars = served(adopted(model="combination", history=history, saturation_per_adult=0.85))["cars"]
    assert list(cars) == pytest.approx(list(served(national_only())["cars"]), rel=1e-6)


def test_a_model_fitted_to_earlier_years_is_carried_to_the_base_year():
    data = adopted(last_year=2010)
    curve = served(data, "model_fit").set_index("year")["fitted"]
    data["national"]["model"]["parameters"]["persistence"]["estimate"] = 0
    data["history"]["rows"] = [row for row in data["history"]["rows"] if row["year"] <= 2023]
    data["scenarios"]["medium"] = {"gdp_per_capita_growth_pct": 0}
    forecast = served(data).set_index("year")
    own = calibrate({"last_year": 2010, "future": rows(NZ.loc[[2023], DRIVERS])}, bundled())
    share_of_ceiling = forecast.loc[2024, "cars_per_capita"] / forecast.loc[2024, "saturation"]
    expected = own.projection[0]["cars_per_capita"]
    assert share_of_ceiling * forecast.loc[2023, "saturation"] == pytest.approx(expected, abs=1e-4)
    assert curve[2023] == pytest.approx(expected, abs=1e-4)


def test_a_column_that_cuts_the_history_short_is_named():
    with pytest.raises(InvalidInputError, match=r"Too few years: 6.*adult_share is missing for 19"):
        fit(NZ.assign(adult_share=NZ["adult_share"].iloc[-6:]))


def test_a_future_with_no_adult_share_holds_the_last_one():
    future = {"year": 2033, "gdp_per_capita": 60_000, "car_price_index": 68}
    held = fit(NZ, future=[future])
    assert held.projection == fit(NZ, future=[future | {"adult_share": NZ["adult_share"].iloc[-1]}]).projection
    assert any("no adult_share for 2033" in warning for warning in held.warnings)


def test_a_dropped_digit_in_a_driver_draws_a_warning():
    slipped = NZ.copy()
    slipped.loc[1996, "gdp_per_capita"] /= 10
    assert "gdp_per_capita moves by over 25% in 1996" in " ".join(fit(slipped).warnings)
    assert "moves by over" not in " ".join(fit(NZ).warnings)
