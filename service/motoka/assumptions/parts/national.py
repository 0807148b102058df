"""The national part of a set: saturation, the agreed model, its band, and what is shown beside it."""

from typing import Self

from pydantic import Field, model_validator

from motoka.assumptions.fields import Name, Row, Section, Table
from motoka.assumptions.parts.fitted_model import FittedModel
from motoka.assumptions.parts.history import SeriesLink
from motoka.common.limits import MAX_BACKTEST_HORIZON_YEARS, MAX_DRAWS
from motoka.common.schema import NAME_PATTERN, calendar_year, quantity, text
from motoka.models.national.backtest import HORIZON_YEARS
from motoka.models.national.band import DRAWS, SEED
from motoka.models.national.registry import MODELS
from motoka.models.national.saturation import SaturationRule


class Saturation(Section):
    """The ceiling on cars per person. It is cars per adult times the adult share, or else a fixed level.

    Either is multiplied by `definition_factor`.
    """

    cars_per_adult: float | None = quantity(
        "The level that caps the forecast.", "cars/adult", (0.05, 5), (0.8, 1), default=None
    )
    cars_per_head: float | None = quantity(
        "A fixed level, in place of cars_per_adult.", "cars/person", (0.05, 5), (0.6, 0.85), default=None
    )
    lower_cars_per_adult: float | None = quantity(
        "Lowest plausible level, served for reference.", "cars/adult", (0.3, 2), (0.7, 1), default=None
    )
    upper_cars_per_adult: float | None = quantity(
        "Highest plausible level, served for reference.", "cars/adult", (0.3, 2), (0.8, 1.1), default=None
    )
    definition_factor: float = quantity(
        "Cars as this set counts them, per car as the levels count them.", "ratio", (0.5, 2), (0.9, 1.2), default=1.0
    )
    reason: str = text("The evidence for these levels.")

    @model_validator(mode="after")
    def _has_one_level(self) -> Self:
        if (self.cars_per_adult is None) == (self.cars_per_head is None):
            raise ValueError("Give either cars_per_adult or cars_per_head")
        return self

    @property
    def rule(self) -> SaturationRule:
        level = self.cars_per_adult or self.cars_per_head or 0.0
        return SaturationRule(per_adult=self.cars_per_head is None, level=level * self.definition_factor)


class ParameterCorrelation(Row):
    key = ("first", "second")
    first: str = text("A parameter of the agreed model.", pattern=NAME_PATTERN)
    second: str = text("Another.", pattern=NAME_PATTERN)
    correlation: float = quantity("Between the errors of their estimates.", "correlation", (-1, 1))


class Band(Section):
    """Parameters vary by their standard errors, and drivers as they did in the history."""

    one_year_error_pct: float = quantity("The model's root mean square error a year ahead.", "%", (0, 50), (0.1, 5))
    parameter_correlations: Table[ParameterCorrelation] | None = Field(
        None, description="Pairs that are not listed count as uncorrelated."
    )
    draws: int = quantity("Paths simulated.", "paths", (100, MAX_DRAWS), (1000, 10_000), default=DRAWS)
    seed: int = quantity("Fixes the random draws.", "number", (0, 2**31 - 1), default=SEED)
    saturation_drift_pct: float | None = quantity(
        "Doubt about saturation: the standard deviation of a steady drift away from the assumed level.",
        "% a year",
        (0, 2),
        (0, 0.5),
        default=None,
    )
    other_models: list[Name] | None = Field(
        None,
        description="Doubt about the model: these are fitted to the history, and share the paths with the agreed one.",
        max_length=len(MODELS),
    )


class OutsideForecast(Row):
    key = ("name", "year")
    name: str = text("A short name for the forecast.", pattern=NAME_PATTERN)
    year: int = calendar_year()
    cars_per_capita: float = quantity("Cars per person, as this set counts them.", "cars/person", (0.001, 2), (0.1, 1))


class National(Section):
    saturation: Saturation = Field(description="The ceiling on ownership.")
    model: FittedModel = Field(description="The agreed model of cars per head.")
    band: Band | None = Field(None, description="Without it, no 5-95% band is served.")
    cross_check_models: list[Name] | None = Field(
        None,
        description="Other models to fit to the history, backtest and serve beside the agreed one.",
        max_length=len(MODELS),
    )
    evidence_years: int | None = quantity(
        "Backtest this far ahead, with the default scenario's car prices too, and beside a straight line.",
        "years",
        (HORIZON_YEARS, MAX_BACKTEST_HORIZON_YEARS),
        default=None,
    )
    outside_forecasts: Table[OutsideForecast] | None = Field(None, description="Others' forecasts, for comparison.")
    series_links: Table[SeriesLink] | None = Field(None, description="How the history's sources are joined.")
