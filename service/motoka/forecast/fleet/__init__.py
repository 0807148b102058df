"""Fleet turnover and travel in a forecast."""

from motoka.forecast.ownership import Ownership
from motoka.tabular import Tabular


def fleet_and_travel_tables(ownership: Ownership) -> dict[str, Tabular]:
    return {}
