"""RR394's cross-sectional model of car use (eq 7.3), and its company-car adjustment (7.3.1.2).

Households are a frame of car owners: household_type, weight, income, cars, first_car_km, other_cars_km,
first_car_company and other_company_cars. The first car is the one driven most.
"""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from motoka.models.arrays import Floats

COMPANY_CAR = "company_car"
# A column with less than this of its length outside the span of those before it adds nothing to them.
LEAST_NOVELTY = 1e-6
LOG_ODDS_RANGE = (-30.0, 30.0)


@dataclass(frozen=True)
class CarUseFit:
    groups: pd.DataFrame
    """By household_type and car (first or other): observations, travel_share, estimate and std_error."""
    income_elasticity: float
    """Of all travel: the groups' elasticities, weighted by their travel."""
    income_std_error: float
    effects: pd.DataFrame
    """By dummy: the estimate and std_error of its effect on log distance."""
    r_squared: float


def car_observations(households: pd.DataFrame) -> pd.DataFrame:
    """A row for each first car, and one for the mean of each household's other cars. The index is the household's."""
    first = households.assign(car="first", km=households["first_car_km"], represents=households["weight"])
    first[COMPANY_CAR] = households["first_car_company"]
    several = households[(households["cars"] > 1) & (households["other_cars_km"] > 0)]
    count = several["cars"] - 1
    other = several.assign(car="other", km=several["other_cars_km"] / count, represents=several["weight"] * count)
    other[COMPANY_CAR] = several["other_company_cars"] / count
    return pd.concat([first, other])


def fit_car_use(cars: pd.DataFrame, dummies: list[str]) -> CarUseFit:
    """Fit distance driven by weighted least squares, with errors clustered by household.

    Each group of cars has its own constant and income elasticity, and needs more than one income.

    Args:
        cars: The rows of `car_observations`.
        dummies: Columns whose effects are common to all groups. One that repeats earlier columns is left out.

    Returns:
        The income elasticities, by group and overall, and the dummies' effects.
    """
    from statsmodels.regression.linear_model import WLS

    grouped = cars.assign(travel=cars["km"] * cars["represents"]).groupby(["household_type", "car"])
    groups = grouped.agg(observations=("km", "size"), travel_share=("travel", "sum"))
    groups["travel_share"] /= groups["travel_share"].sum()
    member = np.eye(len(groups))[grouped.ngroup()]
    log_income = np.log(cars["income"].to_numpy(dtype=float))
    design = np.hstack([member, member * (log_income - log_income.mean())[:, None]])
    slopes = slice(len(groups), 2 * len(groups))
    design, kept = _with_novel_columns(design, cars[dummies])

    weights = (cars["represents"] / cars["represents"].mean()).to_numpy()
    model = WLS(np.log(cars["km"].to_numpy(dtype=float)), design, weights=weights, hasconst=True)
    fit = model.fit(cov_type="cluster", cov_kwds={"groups": pd.factorize(cars.index)[0]})
    covariance = fit.cov_params()
    errors = np.sqrt(np.maximum(np.diag(covariance), 0))
    shares = groups["travel_share"].to_numpy()
    return CarUseFit(
        groups=groups.assign(estimate=fit.params[slopes], std_error=errors[slopes]),
        income_elasticity=float(shares @ fit.params[slopes]),
        income_std_error=float(np.sqrt(max(shares @ covariance[slopes, slopes] @ shares, 0))),
        effects=pd.DataFrame({"estimate": fit.params[slopes.stop :], "std_error": errors[slopes.stop :]}, index=kept),
        r_squared=float(fit.rsquared),
    )


def _with_novel_columns(design: Floats, candidates: pd.DataFrame) -> tuple[Floats, list[str]]:
    basis, _ = np.linalg.qr(design)
    kept = []
    for name in candidates.columns:
        column = candidates[name].to_numpy(dtype=float)
        novel = column - basis @ (basis.T @ column)
        if np.linalg.norm(novel) > LEAST_NOVELTY * np.linalg.norm(column):
            basis = np.column_stack([basis, novel / np.linalg.norm(novel)])
            kept.append(name)
    return np.hstack([design, candidates[kept].to_numpy(dtype=float)]), kept


class CarUseProjection:
    """Eq E.1, by reweighting the sample towards multi-car households within each household type."""

    def __init__(self, households: pd.DataFrame, elasticities: "pd.Series[float]", company_ratio: float) -> None:
        self._types, names = pd.factorize(households["household_type"])
        self._weights = households["weight"].to_numpy(dtype=float)
        self._cars = households["cars"].to_numpy(dtype=float)
        self._company_cars = (households["first_car_company"] + households["other_company_cars"]).to_numpy(dtype=float)
        self._km = households[["first_car_km", "other_cars_km"]].to_numpy(dtype=float)
        by_type = np.array([[elasticities.get((name, car), 0.0) for car in ("first", "other")] for name in names])
        self._elasticities = by_type[self._types]
        self._company_ratio = company_ratio

    def multi_car_share(self, log_odds_shift: float = 0.0) -> float:
        return float(np.average(self._cars > 1, weights=self._shifted(log_odds_shift)))

    def shift_for(self, multi_car_share: float) -> float | None:
        """None if no shift reaches that share, as when some household type has only one-car households."""
        from scipy.optimize import brentq

        lowest, highest = (self.multi_car_share(shift) for shift in LOG_ODDS_RANGE)
        if not lowest < multi_car_share < highest:
            return None
        return float(brentq(lambda shift: self.multi_car_share(shift) - multi_car_share, *LOG_ODDS_RANGE))

    def km_per_household(self, income_index: float, log_odds_shift: float) -> tuple[float, float]:
        """Before and after holding each household type's share of company cars at the sample's."""
        weights = self._shifted(log_odds_shift)
        travel = self._by_type(weights * (self._km * income_index**self._elasticities).sum(axis=1))
        adjustment = self._company_effect(self._weights) / self._company_effect(weights)
        return float(travel.sum() / weights.sum()), float(travel @ adjustment / weights.sum())

    def _company_effect(self, weights: Floats) -> Floats:
        share = self._by_type(weights * self._company_cars) / self._by_type(weights * self._cars)
        return 1 + share * (self._company_ratio - 1)

    def _shifted(self, log_odds_shift: float) -> Floats:
        tilted = self._weights * np.where(self._cars > 1, np.exp(log_odds_shift), 1.0)
        weights: Floats = tilted * (self._by_type(self._weights) / self._by_type(tilted))[self._types]
        return weights

    def _by_type(self, values: Floats) -> Floats:
        return np.bincount(self._types, values).astype(float)
