"""A model as a set holds it: a name, parameters, and a record of where each came from."""

import math
from collections.abc import Iterator, Mapping
from typing import Literal

from pydantic import Field

from motoka.assumptions.fields import Name, Section
from motoka.common.schema import calendar_year, quantity, text
from motoka.errors import Finding
from motoka.models.annual import ParameterDefinition

Origin = Literal["source", "edited", "entered"]
MAX_PARAMETERS = 30


class Parameter(Section):
    """To change a parameter, change `estimate` alone. It is then reported as edited, not as the source's."""

    estimate: float = quantity("The value used.", "as the model defines it", (-1e6, 1e6))
    source_estimate: float | None = quantity(
        "The value that the model's source gave.", "as the model defines it", (-1e6, 1e6), default=None
    )
    std_error: float | None = quantity(
        "The source's standard error, which widens the band.", "as the model defines it", (0, 1e6), default=None
    )
    reason: str | None = text("Why the value used is not the source's.", default=None)

    @property
    def origin(self) -> Origin:
        if self.source_estimate is None:
            return "entered"
        return "source" if math.isclose(self.estimate, self.source_estimate, rel_tol=1e-12) else "edited"


class FittedModel(Section):
    name: Name = Field(description="The model's name in the registry.")
    parameters: dict[Name, Parameter] = Field(
        default_factory=dict, description="The model's parameters, by name.", max_length=MAX_PARAMETERS
    )
    source: str = text("The calibration or publication that gave each `source_estimate`.")
    first_year: int | None = calendar_year("The first year that the source fitted.", default=None)
    last_year: int | None = calendar_year(
        "The last year that it fitted. Parameters that describe that year are restated for the last one observed.",
        default=None,
    )

    @property
    def estimates(self) -> dict[str, float]:
        return {name: parameter.estimate for name, parameter in self.parameters.items()}

    def errors(self, field: str, models: Mapping[str, Mapping[str, ParameterDefinition]]) -> Iterator[Finding]:
        """`models` has the parameters of each model that may be named here."""
        if self.name not in models:
            yield Finding("Unknown model.", f"{field}.name", choices=tuple(models))
        elif set(self.parameters) != set(models[self.name]):
            message = f"Give exactly the parameters of {self.name}, or adopt a calibration of it."
            yield Finding(message, f"{field}.parameters", choices=tuple(models[self.name]) or None)
        else:
            for name, value in self.estimates.items():
                low, high = models[self.name][name].bounds
                if not low <= value <= high:
                    yield Finding(f"Must be from {low:g} to {high:g}.", f"{field}.parameters.{name}.estimate")
