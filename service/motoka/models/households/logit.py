"""The model's form: the chances of 1+, of 2+ given 1+ and of 3+ given 2+, each S / (1 + exp(-U)) (RR394 eq 7.1)."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray
from scipy.special import expit

from motoka.models.arrays import Floats
from motoka.models.class_curves import class_shares

LEVELS = (1, 2, 3)
INCOME_UNIT = 10_000.0
# The logarithm needs a floor, and surveys do not measure incomes below this one reliably.
LOWEST_INCOME = 1_000.0
DENSITY_UNIT = 1_000.0

IncomeForm = Literal["log", "linear"]
Variable = Literal[
    "constant",
    "income",
    "workers",
    "part_time_workers",
    "adults",
    "children",
    "licences_per_adult",
    "purchase_cost",
    "use_cost",
    "company_car_1",
    "company_car_2",
    "pt_access",
    "car_access",
    "size",
    "density",
]
Households = Mapping[str, NDArray[Any]]
"""Columns by name. They need only broadcast together, so a zone's value can stand for all of its sample."""

DERIVED_FROM = {
    "constant": (),
    "children": ("persons", "adults"),
    "size": ("persons",),
    "company_car_1": ("company_cars",),
    "company_car_2": ("company_cars",),
}


@dataclass(frozen=True)
class Segment:
    """The households of one type, in one type of area. None means all."""

    household_type: str | None = None
    area_type: str | None = None

    @property
    def conditions(self) -> dict[str, str]:
        return {name: value for name, value in vars(self).items() if value is not None}

    def holds(self, households: Households) -> NDArray[np.bool_]:
        inside = np.array(True)
        for name, value in self.conditions.items():
            inside = inside & (households[name] == value)
        return inside


@dataclass(frozen=True)
class Term:
    variable: Variable
    segment: Segment = Segment()

    def values(self, households: Households, income_form: IncomeForm) -> Floats:
        values: Floats = _variable(self.variable, households, income_form) * self.segment.holds(households)
        return values


@dataclass(frozen=True)
class Level:
    """One of the three choices. The narrowest segment's saturation applies, and 1 where there is none."""

    coefficients: Mapping[Term, float]
    saturations: Mapping[Segment, float]

    def saturation(self, households: Households) -> Floats:
        ceiling = np.array(1.0)
        for segment in sorted(self.saturations, key=lambda s: (len(s.conditions), s.household_type is not None)):
            ceiling = np.where(segment.holds(households), self.saturations[segment], ceiling)
        return ceiling

    def utility(self, households: Households, income_form: IncomeForm) -> Floats:
        utility = np.zeros(households["weight"].shape)
        for term, coefficient in self.coefficients.items():
            utility += coefficient * term.values(households, income_form)
        return utility


def size_term(persons: Floats) -> Floats:
    """0 for one person and 0.5 for two, rising towards 1: each further member is less likely to be a driver."""
    return 1 - 1 / np.maximum(persons, 1.0)


def density_term(people_per_km2: Floats) -> Floats:
    """The square root, which fits New Zealand's zones better than the density itself or its logarithm."""
    return np.sqrt(people_per_km2 / DENSITY_UNIT)


def columns_behind(variable: str) -> tuple[str, ...]:
    """The household columns that a variable is computed from."""
    return DERIVED_FROM.get(variable, (variable,))


def household_shares(levels: list[Level], households: Households, income_form: IncomeForm) -> Floats:
    """Apply the model to households.

    Args:
        levels: The choices in order: 1+, 2+ given 1+, and 3+ given 2+.
        households: The columns that the levels' terms need, and `weight`.
        income_form: Whether income enters as its logarithm or as it is.

    Returns:
        Each household's chance of each class, on the last axis. There is one more class than there are levels.
    """
    chances = [level.saturation(households) * expit(level.utility(households, income_form)) for level in levels]
    return class_shares(np.stack(chances, axis=-1))


def _variable(name: Variable, households: Households, income_form: IncomeForm) -> NDArray[Any]:
    match name:
        case "constant":
            return np.array(1.0)
        case "income" if income_form == "log":
            return np.log(np.maximum(households["income"], LOWEST_INCOME) / INCOME_UNIT)
        case "income":
            return households["income"] / INCOME_UNIT
        case "size":
            return size_term(households["persons"])
        case "density":
            return density_term(households["density"])
        case "children":
            return np.asarray(households["persons"] - households["adults"]).clip(min=0)
        case "company_car_1":
            return np.asarray(households["company_cars"] == 1, dtype=float)
        case "company_car_2":
            return np.asarray(households["company_cars"] >= 2, dtype=float)
    return households[name]
