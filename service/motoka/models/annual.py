"""Annual series, the parameters of models fitted to them, and the checks that such a fit needs."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, Literal, Self

import numpy as np
import pandas as pd

from motoka.errors import InvalidInputError
from motoka.models.arrays import Floats
from motoka.models.regression import unexplained_share

MINIMUM_YEARS = 10
COLLINEAR_BELOW = 1e-4
# No year in New Zealand's record since 1970 moves cars per head by half as much.
BREAK_ABOVE_PCT = 12

GDP, PRICE = "gdp_per_capita", "car_price_index"

Parameters = Mapping[str, Any]
"""Each is a number, or a column of numbers with one row for each draw."""


@dataclass(frozen=True)
class ParameterDefinition:
    """What a parameter is, the sign that theory expects of it, and the values that the model can take."""

    description: str
    sign: Literal[-1, 0, 1] = 0
    bounds: tuple[float, float] = (-1e6, 1e6)


@dataclass(frozen=True)
class Series:
    """Years run along the last axis, so a model can project many draws at once. What is unknown is NaN."""

    year: Floats
    cars_per_capita: Floats
    motorcycles_per_capita: Floats
    gdp_per_capita: Floats
    car_price_index: Floats
    adult_share: Floats
    saturation: Floats

    @classmethod
    def from_frame(cls, by_year: pd.DataFrame) -> Self:
        frame = by_year.rename_axis("year").reset_index().reindex(columns=[field.name for field in fields(cls)])
        return cls(*frame.to_numpy(dtype=float).T)

    def __getitem__(self, positions: Any) -> Self:
        return type(self)(**{name: values[..., positions] for name, values in vars(self).items()})

    def __len__(self) -> int:
        return int(self.year.shape[-1])

    def between(self, first_year: float | None, last_year: float | None) -> Self:
        return self[(self.year >= (first_year or -np.inf)) & (self.year <= (last_year or np.inf))]

    def known(self, columns: Sequence[str]) -> Self:
        """The years that have every one of these columns."""
        return self[np.isfinite([getattr(self, name) for name in columns]).all(axis=0)]

    def as_future(self) -> Self:
        """With ownership after the first year hidden, so that no projection can read what it is to predict."""
        hidden = np.where(np.arange(len(self)) == 0, 1.0, np.nan)
        return replace(
            self,
            cars_per_capita=self.cars_per_capita * hidden,
            motorcycles_per_capita=self.motorcycles_per_capita * hidden,
        )


def weighted_sum(parameters: Parameters, columns: Mapping[str, Floats]) -> Floats:
    """Each column times the parameter of its name. One with no parameter, or a zero one, need not be known."""
    terms = (parameters[name] * values for name, values in columns.items() if np.any(parameters.get(name, 0)))
    return sum(terms, np.zeros(np.shape(next(iter(columns.values())))[-1]))


def known_columns(columns: Mapping[str, Floats]) -> dict[str, Floats]:
    """Without those of a driver that the history lacks."""
    return {name: values for name, values in columns.items() if not np.isnan(values).all()}


def since_first(values: Floats) -> Floats:
    return values - values[..., :1]


def unbroken(series: Series, columns: Sequence[str]) -> Series:
    """From the first year that has all these columns to the last. Nothing between may be missing."""
    for name in columns:
        if len(series) and np.isnan(getattr(series, name)).all():
            raise InvalidInputError(f"The model needs {name}, but no year has it.", field="history")
    complete = series.known(columns)
    span = series.between(complete.year[0], complete.year[-1]) if len(complete) else complete
    if len(span) and len(absent := np.setdiff1d(np.arange(span.year[0], span.year[-1]), span.year)):
        raise InvalidInputError(f"The history has a gap: no row for {list_years(absent)}.", field="history")
    for name in columns:
        if len(blank := span.year[np.isnan(getattr(span, name))]):
            message = f"The history has a gap: {name} is missing for {list_years(blank)}."
            raise InvalidInputError(message, field="history")
    if len(span) < MINIMUM_YEARS:
        message = f"Too few years: {len(span)} are complete, and a fit needs at least {MINIMUM_YEARS}."
        raise InvalidInputError(" ".join([message, *blanks(series, columns)]), field="history")
    return span


def bridge_breaks(history: Series) -> tuple[Series, Floats]:
    """The history with the years before each break scaled to meet those after it, and the years of the breaks.

    A break is a large step in ownership that the years on either side do not share, so rapid growth is not one.
    """
    changes = np.diff(np.log(history.cars_per_capita))
    usual = pd.Series(changes).rolling(5, center=True, min_periods=1).median().to_numpy()
    is_break = 100 * np.minimum(np.abs(changes), np.abs(changes - usual)) > BREAK_ABOVE_PCT
    steps = np.append(np.where(is_break, changes - usual, 0), 0)
    bridged = history.cars_per_capita * np.exp(np.cumsum(steps[::-1])[::-1])
    if (bridged >= history.saturation).any():
        return history, history.year[:0]
    return replace(history, cars_per_capita=bridged), history.year[1:][is_break]


def blanks(series: Series, columns: Iterable[str]) -> Iterator[str]:
    """A sentence on each column that only some of the years have."""
    for name in columns:
        if 0 < len(blank := series.year[np.isnan(getattr(series, name))]) < len(series):
            yield f"{name} is missing for {list_years(blank, 5)}."


def require_variation(history: Series, columns: Sequence[str]) -> None:
    for name in columns:
        if np.ptp(np.log(getattr(history, name))) < 1e-6:
            raise InvalidInputError(f"{name} is constant, so nothing can be estimated from it.", field="history")


def require_independence(history: Series, regressors: Sequence[str]) -> None:
    if tangled := [name for name, share in independence(history, regressors).items() if share < COLLINEAR_BELOW]:
        message = f"{' and '.join(tangled)} are collinear: they move in step, so their effects cannot be told apart."
        raise InvalidInputError(message, field="history")


def independence(history: Series, regressors: Sequence[str]) -> Mapping[str, float]:
    """The share of each regressor's variance that is its own."""
    columns = [history.year if name == "year" else np.log(getattr(history, name)) for name in regressors]
    return dict(zip(regressors, unexplained_share(columns), strict=True))


def require_within_bounds(estimates: Mapping[str, float], definitions: Mapping[str, ParameterDefinition]) -> None:
    for name, value in estimates.items():
        low, high = definitions[name].bounds
        if not low <= value <= high:
            raise InvalidInputError(f"The fit did not converge: {name} reached {value:.3g}.", field="history")


def list_years(years: Floats, most: int = 10) -> str:
    listed = ", ".join(f"{year:.0f}" for year in years[:most])
    return f"{listed} and {len(years) - most} more" if len(years) > most else listed
