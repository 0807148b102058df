"""A household survey: the request that carries it, the terms that it can support, and its typical households."""

from collections.abc import Iterator
from typing import Literal, get_args

import numpy as np
import pandas as pd
from pydantic import Field, field_validator

from motoka.analysis.calibration.result import Records
from motoka.analysis.calibration.spelling import spelled_alike
from motoka.assumptions.parts.household_model import HouseholdTraits, label
from motoka.common.limits import MAX_TABLE_ROWS
from motoka.common.schema import Strict, printable, quantity, text
from motoka.errors import InvalidInputError
from motoka.models.households.logit import IncomeForm, Segment, Term, Variable, columns_behind
from motoka.models.zones.income_shift import OPEN_BAND_MEAN_OVER_FLOOR

MAX_TYPES = 12
SAMPLE_ROWS = 150
TYPES = ("household_type", "area_type")

Form = Literal["rr394", "art", "wtsm"]
SaturationBy = Literal["none", "level", "household_type", "area_type", "both"]

VARIABLES: dict[Form, tuple[Variable, ...]] = {
    "rr394": (
        "income",
        "workers",
        "licences_per_adult",
        "purchase_cost",
        "use_cost",
        "company_car_1",
        "company_car_2",
        "pt_access",
    ),
    "art": ("income", "workers", "part_time_workers", "adults", "children", "pt_access", "car_access"),
    "wtsm": ("income",),
}
# The variables whose coefficient varies by type, and by which.
VARYING: dict[Form, tuple[tuple[Variable, str], ...]] = {
    "rr394": (("income", "household_type"), ("income", "area_type")),
    "art": (),
    "wtsm": (("constant", "household_type"), ("income", "household_type")),
}
SATURATION_BY: dict[Form, SaturationBy] = {"rr394": "level", "art": "none", "wtsm": "household_type"}
# A household with a company car has a vehicle, and one with two has a second.
FIRST_LEVEL = {"company_car_1": 2, "company_car_2": 3}


class SurveyHousehold(HouseholdTraits):
    vehicles: int = quantity("Vehicles available to the household.", "vehicles", (0, 100), (0, 12))
    area_type: str | None = label("The type of area that it lives in.")
    income_low: float | None = quantity(
        "In place of income, its band's floor.", "currency a year", (0, 1e9), default=None
    )
    income_high: float | None = quantity("The band's top; blank if open.", "currency a year", (0, 1e9), default=None)


class HouseholdLogitRequest(Strict):
    households: list[SurveyHousehold] = Field(description="A row a household.", min_length=1, max_length=MAX_TABLE_ROWS)
    estimated_on: str | None = text("The survey, its country and its year. A set needs this.", default=None)
    form: Form = Field("rr394", description="rr394 is eq 7.2; art has no saturation; wtsm has two levels.")
    income_form: IncomeForm = Field("log", description="Income enters in units of 10,000, or as the log of that.")
    saturation_by: SaturationBy | None = Field(None, description="What saturation varies by. Default: as in the form.")
    extra_terms: str | None = text("Terms to add to the form's, such as adults,children.", default=None)
    holdout_pct: float = quantity("Share of the rows to leave out and score.", "%", (0, 90), default=0.0)

    @field_validator("extra_terms")
    @classmethod
    def _known_terms(cls, value: str | None) -> str | None:
        for name in (value or "constant").split(","):
            if name.strip() not in get_args(Variable):
                raise ValueError(f"'{printable(name, 40)}' is not one of {', '.join(get_args(Variable))}")
        return value

    @property
    def extra_variables(self) -> list[Variable]:
        wanted = [name.strip() for name in (self.extra_terms or "").split(",")]
        return [variable for variable in get_args(Variable) if variable in wanted]


class Survey:
    """The rows that are complete in every column that the chosen terms need."""

    def __init__(self, request: HouseholdLogitRequest) -> None:
        weighted = ["weight" in row.model_fields_set for row in request.households]
        if any(weighted) and not all(weighted):
            message = "Other households have a weight. Give one to all of them, or to none."
            raise InvalidInputError(message, field=f"households.{weighted.index(False)}.weight")
        frame = pd.DataFrame([vars(row) for row in request.households])
        frame = frame.assign(**{name: spelled_alike(frame[name]) for name in TYPES})
        frame = frame.astype({name: float for name in frame if name not in TYPES})
        low, high = frame.pop("income_low"), frame.pop("income_high")
        frame["income"] = frame["income"].fillna((low + high) / 2).fillna(low * OPEN_BAND_MEAN_OVER_FLOOR)
        frame = frame.dropna(axis=1, how="all")
        self.form = request.form
        wanted = dict.fromkeys(["constant", *VARIABLES[self.form], *request.extra_variables])
        self.variables: list[Variable] = [
            name for name in get_args(Variable) if name in wanted and set(columns_behind(name)) <= set(frame)
        ]
        self.absent = [name for name in wanted if name not in self.variables]
        if lacking := [name for name in request.extra_variables if name in self.absent]:
            raise InvalidInputError(f"The survey has no column for {', '.join(lacking)}.", field="extra_terms")

        self.saturation_by = request.saturation_by or SATURATION_BY[self.form]
        self.saturation_types = [name for name in TYPES if self.saturation_by in (name, "both") and name in frame]
        self._varying = [(name, by) for name, by in VARYING[self.form] if name in self.variables and by in frame]
        types = {*self.saturation_types, *(by for _, by in self._varying)}
        needed = sorted({*types, *(column for name in self.variables for column in columns_behind(name))})
        self.frame = frame.dropna(subset=needed).reset_index(drop=True) if needed else frame
        self.incomplete = len(frame) - len(self.frame)
        if self.frame.empty:
            raise InvalidInputError(f"No household has all of {', '.join(needed)}.", field="households")
        self.types = {name: self._by_size(name) for name in sorted(types)}
        """Each kind's values, the commonest first. That one is the reference, and has no terms of its own."""

    def terms(self, level: int) -> Iterator[Term]:
        yield from (Term(name) for name in self.variables if level >= FIRST_LEVEL.get(name, 1))
        for name, by in self._varying:
            yield from (Term(name, Segment(**{by: value})) for value in self.types[by][1:])

    def sample(self) -> Records:
        """The weighted means of groups of like households, as finely grouped as `SAMPLE_ROWS` allows. Weights are %."""
        frame, weight = self.frame, self.frame["weight"]
        groups = frame["household_type"] if "household_type" in self.types else pd.Series("", frame.index)
        keys = [groups]
        finer = [
            frame[name].clip(upper=top) for name, top in {"company_cars": 2, "workers": 2}.items() if name in frame
        ]
        if "income" in frame:
            finer.append(np.ceil(3 * frame["income"].rank(pct=True)))  # type: ignore[arg-type]
        finer += [frame[name].clip(upper=top) for name, top in {"adults": 3, "persons": 4}.items() if name in frame]
        for key in finer:
            if frame.groupby([*keys, key.round()], dropna=False).ngroups <= SAMPLE_ROWS:
                keys.append(key.round())
        values = frame.drop(columns=["vehicles", "weight", *TYPES], errors="ignore")
        sums = values.mul(weight, axis=0).groupby(keys, dropna=False).sum(min_count=1)
        means = sums / values.notna().mul(weight, axis=0).groupby(keys, dropna=False).sum()
        means = means.dropna(axis=1).round(4).round({"company_cars": 0, "income": 0})
        means["weight"] = (100 * weight.groupby(keys, dropna=False).sum() / weight.sum()).round(4).clip(lower=1e-3)
        if "household_type" in self.types:
            means["household_type"] = means.index.get_level_values(0)
        rows = means.reset_index(drop=True).to_dict("records")
        return [{"household": number, **{str(k): v for k, v in row.items()}} for number, row in enumerate(rows, 1)]

    def _by_size(self, name: str) -> list[str]:
        sizes = self.frame.groupby(name)["weight"].sum().sort_values(ascending=False, kind="stable")
        if len(sizes) > MAX_TYPES:
            raise InvalidInputError(
                f"{name} has {len(sizes)} values. Group them into {MAX_TYPES} or fewer.", field="households"
            )
        return list(sizes.index)
