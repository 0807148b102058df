import math

import pytest

from motoka.analysis.calibration.registry import calibrate
from motoka.errors import InvalidInputError

TRUE = {"one_plus": (0.95, -1.0, 0.08), "two_plus": (0.65, 1.0, 0.1), "three_plus": (0.25, 2.0, 0.09)}
CLASSES = ("households_0", "households_1", "households_2", "households_3_plus")


def shares(year, curves=TRUE):
    one, two, three = (k / (1 + math.exp(a - b * (year - 1971))) for k, a, b in curves.values())
    return dict(zip(CLASSES, (1 - one, one - two, two - three, three), strict=True))


HISTORY = [{"year": year, **shares(year)} for year in range(1971, 2022, 5)]


def fit(**fields):
    return calibrate({"model": "multi_car_trends", "history": HISTORY} | fields)


def test_known_trends_are_recovered_and_projected():
    result = fit(future=[{"year": 2041, "households": 1_000_001}, {"year": 2051}])
    for level, curve in TRUE.items():
        found = [result.parameters[f"{level}_{name}"].estimate for name in ("saturation", "intercept", "rate")]
        assert found == pytest.approx(curve, rel=1e-4)
    counted, uncounted = result.projection
    assert sum(counted[name] for name in CLASSES) == 1_000_001
    assert [counted[name] / 1_000_001 for name in CLASSES] == pytest.approx(list(shares(2041).values()), abs=1e-5)
    _, one, two, three = shares(2051).values()
    assert uncounted["vehicles_per_household"] == pytest.approx(one + 2 * two + 3.5 * three, rel=1e-5)
    assert result.warnings == []


def test_a_given_saturation_is_held():
    held = fit(two_plus_saturation=0.8).parameters["two_plus_saturation"]
    assert (held.estimate, held.std_error) == (0.8, None)


def test_trends_that_cross_give_no_negative_share():
    crossing = TRUE | {"three_plus": (0.9, 5.0, 0.08)}
    history = [{"year": year, **shares(year, crossing)} for year in range(1971, 2022, 5)]
    [row] = fit(history=history, future=[{"year": 2100}]).projection
    assert row["households_2_share"] == 0
    assert sum(row[f"{name}_share"] for name in CLASSES) == pytest.approx(1)


def test_few_years_and_falling_shares_are_flagged():
    falling = [row | {"year": 4000 - row["year"]} for row in HISTORY[:4]]
    assert {
        "4 years say little about saturation.",
        "The two_plus share is falling, so its trend heads for zero.",
    } <= set(fit(history=falling).warnings)


@pytest.mark.parametrize(
    ("extra", "words"),
    [(HISTORY[0], "year 1971"), ({"year": 2026} | dict.fromkeys(CLASSES, 0), "no households in 2026")],
)
def test_a_faulty_year_is_named(extra, words):
    with pytest.raises(InvalidInputError, match=words):
        fit(history=[*HISTORY, extra])
