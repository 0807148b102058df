import functools

import numpy as np
import pandas as pd
import pytest
from scipy.special import expit

from motoka.analysis.calibration.interface import Adoption
from motoka.analysis.calibration.registry import adopt, calibrate, table_for
from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.validation import parse_document
from motoka.errors import InvalidInputError
from motoka.files.model_inputs import ModelInputs
from motoka.files.upload import Upload
from tests.support.households import without_household_model

SIZES = ["size_1", "size_2", "size_3", "size_4", "size_5_plus"]
CLASSES = ["households_0", "households_1", "households_2", "households_3_plus"]
# Each holds about a fifth of the simulated households. Their incomes are near those of a lognormal distribution.
BANDS = {
    "income_20_30k": 22e3,
    "income_30_50k": 39e3,
    "income_50_70k": 59e3,
    "income_70_100k": 84e3,
    "income_100_150k": 137e3,
}
TRUTH = {
    "constant": [0.5, -2.5, -3.0],
    "size": [3.0, 4.0, 2.0],
    "income": [1.0, 0.7, 0.3],
    "density": [-1.0, -0.7, -0.4],
}


@functools.cache
def simulated():
    """Households drawn one by one from a known model, of which only each zone's three margins are kept."""
    random, zones = np.random.default_rng(394), []
    for number in range(268):
        density, count = random.uniform(0, 2.5) ** 2 * 1000, 2000
        size = random.choice(5, count, p=random.dirichlet([2, 3, 1.5, 1.5, 1]))
        group = random.choice(5, count, p=random.dirichlet([2] * 5))
        persons, income = np.array([1, 2, 3, 4, 5.7])[size], np.array(list(BANDS.values()))[group]
        terms = np.column_stack(
            [np.ones(count), 1 - 1 / persons, np.log(income / 1e4), [(density / 1000) ** 0.5] * count]
        )
        vehicles = np.cumprod(random.random((count, 3)) < expit(terms @ list(TRUTH.values())), axis=1).sum(axis=1)
        row = {"zone": str(number), "district_code": f"{number % 67 + 1:03}", "density": density}
        for names, values in ((SIZES, size), (BANDS, group), (CLASSES, vehicles)):
            row |= dict(zip(names, np.bincount(values, minlength=len(names)).tolist(), strict=True))
        zones.append(row | {"income_to_20k": 0, "income_over_150k": 0})
    return zones


def fit(zones, **options):
    return calibrate({"model": "household_margins", "zones": zones, **options})


@functools.cache
def fitted():
    return fit(simulated())


def test_it_recovers_a_known_model_within_its_standard_errors():
    parameters = fitted().parameters
    for term in ("size", "income", "density"):
        for level, truth in enumerate(TRUTH[term], 1):
            found = parameters[f"level_{level}.{term}"]
            assert abs(found.estimate - truth) < 3.5 * found.std_error < 1.5, (term, level)
    assert parameters["size_income_tie"].estimate < 0.3
    assert fitted().diagnostics["r_squared"] > 0.97


def test_the_census_gives_the_bundled_model(shared):
    file = Upload((shared / "data/regional/zones_sa2_2023_national.csv").read_bytes(), filename="zones.csv")
    result, nz = calibrate(ModelInputs.read(file, {"model": "household_margins"}, table_for).fields), load_bundled("nz")
    # A separate prototype explained 75% of the variance, and gave a vehicle to 77% of one-person households.
    assert result.diagnostics["r_squared"] > 0.75
    assert result.tables["by_size"][0]["households_0_share"] == pytest.approx(0.23, abs=0.02)
    held, adopted = nz.area_ownership, adopt(nz, Adoption("1", result)).area_ownership
    assert result.data_hash in held.ownership_coefficients.source
    for name in ("ownership_coefficients", "income_groups", "district_households"):
        frames = [getattr(part, name).frame() for part in (held, adopted)]
        in_order = [frame.sort_values(list(frame.columns[:2]), ignore_index=True) for frame in frames]
        pd.testing.assert_frame_equal(*in_order, atol=2e-3)


def test_adopting_switches_the_model_on_if_the_zones_cover_the_set(nz):
    old = without_household_model(nz)
    codes = [row["district_code"] for row in old["regional"]["districts"]["rows"]]
    sums = [
        row | {"district_code": code} for row, code in zip(fitted().tables["district_households"], codes, strict=True)
    ]
    covering = fitted().model_copy(update={"tables": fitted().tables | {"district_households": sums}})
    model = adopt(parse_document(old), Adoption("7", covering)).area_ownership
    assert {row.year for row in model.district_households.rows} == {2023}
    assert "Calibration 7" in model.ownership_coefficients.source
    with pytest.raises(InvalidInputError, match=r"The zones cover \d+ of the set's 67 districts"):
        adopt(parse_document(old), Adoption("7", fitted()))


def test_zones_of_part_of_the_country_leave_the_district_sums_alone():
    nz = load_bundled("nz")
    adopted = adopt(nz, Adoption("7", fitted())).area_ownership
    assert adopted.district_households == nz.area_ownership.district_households
    assert adopted.ownership_coefficients != nz.area_ownership.ownership_coefficients


def test_it_says_what_it_left_out():
    zones = [zone | {"year": 2023} for zone in simulated()[:60]]
    zones += [zones[0] | {"year": 2018}, zones[1] | {"zone": "harbour", "size_1": None, "district_code": None}]
    warnings = " ".join(fit(zones).warnings)
    assert all(words in warnings for words in ("Only 2023 was fitted", "1 of 61 zones", "have no district_code"))


@pytest.mark.parametrize(
    ("edit", "options", "words"),
    [
        (lambda zones: zones[:10], {}, "needs 30 zones and has 10"),
        (lambda zones: [*zones, zones[0]], {}, "Zone '0' appears more than once"),
        (lambda zones: [zone | {"density": None} for zone in zones], {}, "No zone has density"),
        (lambda zones: [zone | {"households_0": 0} for zone in zones], {}, "Every zone has zero households_0"),
        (lambda zones: [zones[0] | {"year": 2023}, *zones[1:]], {}, "a year to every zone"),
        (lambda zones: [zone | {"year": 2023} for zone in zones], {"year": 2013}, "No zone is of 2013"),
        (
            lambda zones: [z | dict.fromkeys(BANDS, 0) | {"income_to_20k": 99} for z in zones],
            {},
            "three or more income",
        ),
    ],
)
def test_a_table_that_cannot_be_fitted_is_refused(edit, options, words):
    with pytest.raises(InvalidInputError, match=words):
        fit(edit(simulated()), **options)
