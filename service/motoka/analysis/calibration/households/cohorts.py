"""Estimating PETRA's entry and exit rates from licence holding by year, sex and age."""

from itertools import pairwise
from typing import Any, Literal, cast

import numpy as np
import pandas as pd
from pydantic import Field

from motoka.analysis.calibration.interface import Adoption, Calibrator
from motoka.analysis.calibration.result import CalibrationResult, Estimate, Records
from motoka.assumptions.parts.licences import ADULT_AGE, SEXES, Sex, licence_saturation
from motoka.common.limits import MAX_LICENCE_ROWS
from motoka.common.schema import Strict, calendar_year, quantity, text
from motoka.common.tabular import Cell
from motoka.errors import InvalidInputError
from motoka.models.arrays import Floats
from motoka.models.licences import AGES, OLDEST, Band, Exits, entry_rates, exit_rates, project, single_ages

COHORT_EFFECT_FROM = 50
AGE_GROUP = r"[0-9]{2}(-[0-9]{2})?(\+[0-9]{2})*"


class ObservedHolding(Strict):
    year: int = calendar_year()
    sex: Sex = Field(description="female or male.")
    age_from: int = quantity("The youngest age in the group.", "years", (ADULT_AGE, OLDEST))
    age_to: int | None = quantity("The oldest. Default: the same age.", "years", (ADULT_AGE, OLDEST), default=None)
    holding_rate: float = quantity("Licences per person. Above 1 is read as 1.", "fraction", (0, 1.5), (0, 1))


class LicenceCohortsRequest(Strict):
    holding: list[ObservedHolding] = Field(description="Observed holding.", min_length=1, max_length=MAX_LICENCE_ROWS)
    saturation: float = licence_saturation()
    last_entry_age: int = quantity("Nobody gets a first licence after this age.", "years", (ADULT_AGE, 80), default=40)
    trend_years: int = quantity("Entry rates follow their trend over this many years.", "years", (2, 100), default=30)
    exit_ages: str = text(
        "Groups of ages that share an exit rate, such as 60-69,70,74+76+78. Other ages have no exits.",
        pattern=rf"^{AGE_GROUP}(,{AGE_GROUP})*$",
        default="60-64,65-69,70-74,75-79,80-84,85-89,90-99",
    )
    exits_from: Literal["men", "each_sex"] = Field(
        "men", description="PETRA gives women men's exit rates, as older women's low holding is a cohort effect."
    )
    backtest_from: int | None = calendar_year("Also fit the data up to this year, and score the rest.", default=None)

    def exit_groups(self) -> list[list[int]]:
        groups = []
        for group in self.exit_ages.split(","):
            span, *others = group.split("+")
            groups.append([*range(int(span[:2]), int(span[-2:]) + 1), *map(int, others)])
        ages = [age for group in groups for age in group]
        if not all(groups) or len(set(ages)) < len(ages) or min(ages) <= COHORT_EFFECT_FROM:
            raise InvalidInputError(f"Name each age once, upwards, and above {COHORT_EFFECT_FROM}.", field="exit_ages")
        return groups


Bands = dict[int, list[Band]]
"""One sex's observations, by year."""


class _Cohorts:
    """One sex's rates, estimated on the years up to `last`."""

    def __init__(self, request: LicenceCohortsRequest, bands: Bands, last: int) -> None:
        self._saturation = request.saturation
        years = range(max(min(bands), last - request.trend_years), last + 1)
        grid = pd.DataFrame({year: single_ages(bands[year]) for year in sorted(bands) if year <= last}).T
        history = grid.reindex(range(min(bands), last + 1)).interpolate(limit_area="inside").loc[list(years)].to_numpy()
        # An age that the last year lacks keeps its latest rate.
        latest = grid.ffill().iloc[-1]
        self.youngest, self.oldest = (int(age) for age in latest.dropna().index[[0, -1]])
        self.holding: Floats = latest.ffill().fillna(0.0).to_numpy()
        self.entry = entry_rates(history, request.saturation, range(self.youngest, request.last_entry_age + 1))
        self.exits: Exits = exit_rates(
            latest.to_numpy(), range(COHORT_EFFECT_FROM + 1, OLDEST + 1), request.exit_groups()
        )

    def ahead(self, years: int) -> Floats:
        return project(self.holding, self.entry, self.exits.rates, self._saturation, np.ones(years))


def _fit(request: LicenceCohortsRequest, bands: dict[Sex, Bands], last: int) -> dict[Sex, _Cohorts]:
    for sex, by_year in bands.items():
        if last not in by_year:
            raise InvalidInputError(f"There are no rows for sex {sex} in {last}.", field="holding")
    fits = {sex: _Cohorts(request, by_year, last) for sex, by_year in bands.items()}
    if request.exits_from == "men" and len(fits) == len(SEXES):
        fits["female"].exits = fits["male"].exits
    return fits


def _run(request: LicenceCohortsRequest) -> CalibrationResult:
    bands, last = _bands(request.holding), max(row.year for row in request.holding)
    parameters, warnings = {}, []
    tables: dict[str, Records] = {"licence_holding": [], "licence_rates": []}
    for sex, fit in _fit(request, bands, last).items():
        parameters[f"{sex}.cohort_effect"] = Estimate(estimate=fit.exits.cohort_effect)
        for age in AGES[fit.youngest :].tolist():
            rates = {"entry_rate": round(float(fit.entry[age]), 6), "exit_rate": round(float(fit.exits.rates[age]), 6)}
            tables["licence_rates"].append({"sex": sex, "age_from": age, **rates})
            if age <= fit.oldest:
                tables["licence_holding"].append(
                    {"sex": sex, "age_from": age, "holding_rate": round(float(fit.holding[age]), 6)}
                )
                parameters |= {f"{sex}.{name}.{age}": Estimate(estimate=rate) for name, rate in rates.items() if rate}
        if len(bands[sex]) == 1:
            warnings.append(f"Sex {sex} has one year only, so its entry rates assume that young cohorts do not differ.")
        if not fit.exits.rates.any():
            warnings.append(f"The data show no exits for sex {sex}, so nobody will give up a licence.")
    if above := sum(row.holding_rate > 1 for row in request.holding):
        warnings.append(f"{above} holding rates are above 1, and were read as 1.")

    diagnostics: dict[str, Cell] = {"observations": len(request.holding), "holding_year": last}
    if request.backtest_from is not None:
        scored = _backtest(request, bands, request.backtest_from)
        for name, column in {"backtest_error_points": "predicted", "no_change_error_points": "no_change"}.items():
            diagnostics[name] = float(100 * (scored[column] - scored["observed"]).abs().mean())
        tables["backtest"] = cast(Records, scored.round(6).to_dict("records"))
    return CalibrationResult(parameters=parameters, diagnostics=diagnostics, warnings=warnings, tables=tables)


def _backtest(request: LicenceCohortsRequest, bands: dict[Sex, Bands], origin: int) -> pd.DataFrame:
    """Every later observation within the ages known at `origin`, beside its forecast from then."""
    rows = []
    for sex, fit in _fit(request, bands, origin).items():
        ahead = fit.ahead(max(bands[sex]) - origin)
        rows += [
            (
                year,
                sex,
                first,
                last,
                rate,
                ahead[year - origin, first : last + 1].mean(),
                ahead[0, first : last + 1].mean(),
            )
            for year in sorted(bands[sex])
            for first, last, rate in bands[sex][year]
            if year > origin and fit.youngest <= first and last <= fit.oldest
        ]
    if not rows:
        raise InvalidInputError(f"Nothing after {origin} can be scored.", field="backtest_from")
    return pd.DataFrame(rows, columns=["year", "sex", "age_from", "age_to", "observed", "predicted", "no_change"])


def _bands(rows: list[ObservedHolding]) -> dict[Sex, Bands]:
    bands: dict[Sex, Bands] = {}
    for row in sorted(rows, key=lambda row: (row.sex, row.year, row.age_from)):
        if (row.age_to or row.age_from) < row.age_from:
            raise InvalidInputError(
                f"Ages {row.age_from} to {row.age_to} in {row.year} run backwards.", field="holding"
            )
        band = (row.age_from, row.age_to or row.age_from, min(round(row.holding_rate, 9), 1.0))
        bands.setdefault(row.sex, {}).setdefault(row.year, []).append(band)
    for sex, by_year in bands.items():
        for year, groups in by_year.items():
            for younger, older in pairwise(groups):
                if older[0] <= younger[1]:
                    raise InvalidInputError(f"Age {older[0]} of sex {sex} is in two rows for {year}.", field="holding")
    return bands


def _adopt(document: dict[str, Any], adoption: Adoption) -> None:
    if "licences" not in document:
        raise InvalidInputError("Add a licences part first: its population by age is not calibrated.", field="licences")
    result = adoption.result
    document["licences"] |= {
        "holding_year": result.diagnostics["holding_year"],
        "saturation": result.options["saturation"],
        **{
            name: {"source": adoption.source, "basis": "derived", "rows": result.tables[name]}
            for name in ("licence_holding", "licence_rates")
        },
    }


LICENCE_COHORTS = Calibrator(
    name="licence_cohorts",
    description="PETRA's entry and exit rates, from licence holding by year, sex and age.",
    request=LicenceCohortsRequest,
    table="holding",
    run=_run,
    adopt=_adopt,
)
