"""Histories generated from the papers' equations, written out here so that they owe nothing to the code under test."""

from functools import cache

import numpy as np
import pandas as pd

from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.validation import parse_document
from motoka.forecast.engine import compute
from motoka.forecast.history import history_series

NZ_SATURATION = 0.85 * 1.0894


def drivers(years=40, first_year=1974, seed=1):
    random = np.random.default_rng(seed)
    return pd.DataFrame(
        {
            "gdp_per_capita": 20_000 * np.exp(np.cumsum(random.normal(0.015, 0.02, years))),
            "car_price_index": 150 * np.exp(np.cumsum(random.normal(-0.01, 0.05, years))),
            "adult_share": np.linspace(0.72, 0.81, years),
        },
        index=pd.RangeIndex(first_year, first_year + years, name="year"),
    )


def noise(frame, size, seed=2):
    return np.random.default_rng(seed).normal(0, size, len(frame))


def elasticity_history(frame, trend, gdp=0.52, price=-0.18, start=0.3, logs=False, error=0.0):
    """RR394 eq 3.1, or eq 5.4 in logs. `trend` is in % by year."""
    change = np.log(frame).diff() if logs else frame.pct_change()
    growth = gdp * change["gdp_per_capita"] + price * change["car_price_index"] + trend / 100 + noise(frame, error)
    factors = np.exp(growth) if logs else 1 + growth
    return frame.assign(cars_per_capita=start * factors.fillna(1).cumprod())


def linear_index(frame, gdp, price, time):
    logs = np.log(frame / frame.iloc[0])
    return gdp * logs["gdp_per_capita"] + price * logs["car_price_index"] + time * (frame.index - frame.index[0])


def ttm_history(frame, gdp=1.2, price=-0.5, time=0.0, saturation=0.9, gaps=0.0):
    """RR394 eq 3.3, with a saturation per adult."""
    odds_against = np.exp(-linear_index(frame, gdp, price, time) - gaps)
    return frame.assign(cars_per_capita=saturation * frame["adult_share"] / (1 + odds_against))


def rows(frame):
    return [
        {key: cell for key, cell in row.items() if not pd.isna(cell)} for row in frame.reset_index().to_dict("records")
    ]


@cache
def bundled(name="nz"):
    return load_bundled(name)


def nz_series():
    return history_series(bundled())


def nz_frame():
    return bundled().history.frame().set_index("year").astype(float).loc[1981:2023]


def national_only():
    """The data of `nz` without the parts that are slow and beside the point here."""
    data = bundled().as_data()
    for part in ("regional", "household_model", "licences", "fleet", "travel", "tolerances"):
        data.pop(part, None)
    data["scenarios"] = {"medium": data["scenarios"]["medium"]}
    del data["national"]["cross_check_models"]
    return data


def served(data, table="national", scenario="medium"):
    return pd.DataFrame(compute(parse_document(data))[table, scenario].records())
