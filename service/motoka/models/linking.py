"""Joining series across a break or a change of definition, by scaling one side to meet the other."""

from collections.abc import Iterable
from typing import Protocol

import pandas as pd


class Link(Protocol):
    @property
    def column(self) -> str: ...
    @property
    def first_year(self) -> int: ...
    @property
    def last_year(self) -> int: ...
    @property
    def factor(self) -> float: ...


def linked(by_year: pd.DataFrame, links: Iterable[Link]) -> pd.DataFrame:
    """Bring a history onto one basis. Links that overlap compound, as in a chained index.

    Args:
        by_year: Series in columns, indexed by year.
        links: The factors to apply.

    Returns:
        A copy in which each link's column is multiplied by its factor over its years.
    """
    joined = by_year.copy()
    for link in links:
        joined.loc[(joined.index >= link.first_year) & (joined.index <= link.last_year), link.column] *= link.factor
    return joined
