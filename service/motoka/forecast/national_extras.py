"""What is served beside the agreed national forecast."""

import pandas as pd

from motoka.forecast.ownership import Ownership
from motoka.tabular import Tabular


def national_band(ownership: Ownership) -> pd.DataFrame:
    """By year: cars_per_capita_p05 and cars_per_capita_p95, where the set can give them."""
    return pd.DataFrame(index=ownership.national.index)


def national_extra_tables(ownership: Ownership) -> dict[str, Tabular]:
    return {}
