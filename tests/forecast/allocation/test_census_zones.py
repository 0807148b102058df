"""The allocation of real zones, 2013 to 2023, given the true totals."""

import numpy as np
import pandas as pd
import pytest

from benchmarks.zone_accuracy import CLASSES, fit, load_cases
from tests.support.zones import allocated, classes, zone

COLUMNS = {"income": "median_household_income", "household_size": "mean_household_size", "density": "density"}


def error_pct(shared, city, method):
    table = pd.read_csv(shared / "data/regional/zones_sa2_2023_art_ttm.csv", dtype={"sa2_code": str})
    table = table.assign(density=table.households / table.land_area_km2).dropna(subset=CLASSES)
    table = table[(table.model_area == city) & (table[CLASSES].sum(axis=1) >= 100)].set_index("sa2_code")
    base, future = table[table.year == 2013].align(table[table.year == 2023], join="inner", axis=0)
    observed = future[CLASSES].to_numpy(int)
    zones = [
        zone(code, int(total), base.loc[code, CLASSES].tolist())
        for code, total in zip(base.index, observed.sum(axis=1), strict=True)
    ]
    for prefix, year in {"base_": base, "": future}.items():
        for name, column in COLUMNS.items():
            for row, value in zip(zones, year[column], strict=True):
                row[prefix + name] = value if np.isfinite(value) else None
    forecast = classes(allocated(zones, observed.sum(axis=0).tolist(), method=method))
    predicted, actual = (counts @ [0, 1, 2, 3.5] / observed.sum(axis=1) for counts in (forecast, observed))
    return 100 * np.sqrt(np.mean((predicted - actual) ** 2)) / actual.mean()


@pytest.mark.parametrize("city", ["ART", "TTM"])
def test_the_default_is_accurate_and_beats_plain_furness(shared, city):
    assert error_pct(shared, city, "tilt") <= 4.6 < error_pct(shared, city, "furness")


def test_a_tilt_fitted_to_tauranga_alone_holds_in_auckland(shared):
    cases = [case for case in load_cases(shared / "data/regional") if not case.personal_income]
    fitted = fit([case for case in cases if case.city == "TTM"])
    auckland = next(case for case in cases if (case.city, case.period) == ("ART", "2013-2023"))
    assert auckland.error_pct(auckland.tilted(fitted)) <= 4.6
