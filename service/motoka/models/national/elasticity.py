"""RR394's elasticity model (eq 3.1)."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from motoka.models.arrays import Floats

PARAMETERS = ("gdp_elasticity", "price_elasticity", "trend_start_pct", "trend_decline_pct")
TREND_START_YEAR = 1973


def project(parameters: Mapping[str, float], base_rate: float, drivers: pd.DataFrame) -> Floats:
    """Cars per head for each year of `drivers`, whose first row is the base year."""
    years = drivers.index.to_numpy()
    trend_pct = parameters["trend_start_pct"] - parameters["trend_decline_pct"] * (years - TREND_START_YEAR)
    growth = (
        parameters["gdp_elasticity"] * drivers["gdp_per_capita"].pct_change().to_numpy()
        + parameters["price_elasticity"] * drivers["car_price_index"].pct_change().to_numpy()
        + np.maximum(trend_pct, 0) / 100
    )
    rates = [base_rate]
    for change, saturation in zip(growth[1:], drivers["saturation"].iloc[1:], strict=True):
        rates.append(min(rates[-1] * (1 + change), saturation))
    return np.array(rates)
