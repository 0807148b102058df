"""The Tauranga model's saturating curve (RR394 eq 3.3)."""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from scipy.special import expit, logit

from motoka.models.arrays import Floats

PARAMETERS = ("gdp_coefficient", "price_coefficient", "time_coefficient")


def project(parameters: Mapping[str, float], base_rate: float, drivers: pd.DataFrame) -> Floats:
    """Cars per head for each year of `drivers`, pivoted on its first row, the base year."""
    index = (
        parameters["gdp_coefficient"] * np.log(drivers["gdp_per_capita"].to_numpy())
        + parameters["price_coefficient"] * np.log(drivers["car_price_index"].to_numpy())
        + parameters["time_coefficient"] * drivers.index.to_numpy()
    )
    saturation = drivers["saturation"].to_numpy()
    rates: Floats = saturation * expit(logit(base_rate / saturation[0]) + index - index[0])
    return rates
