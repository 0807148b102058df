"""Licence holding in a forecast."""

from typing import TYPE_CHECKING

import pandas as pd

from motoka.assumptions.document import SetDocument
from motoka.tabular import Tabular

if TYPE_CHECKING:
    from motoka.forecast.ownership import Ownership


def with_licences(document: SetDocument, drivers: pd.DataFrame) -> pd.DataFrame:
    """`drivers`, with licences_per_adult and saturation_index added where the set models licences."""
    return drivers


def licence_tables(ownership: "Ownership") -> dict[str, Tabular]:
    return {}
