"""The national part of a set: history, saturation and the agreed model."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from pydantic import Field

from motoka.assumptions.fields import Name, Row, Section
from motoka.errors import Finding
from motoka.models.national.registry import MODELS
from motoka.schema import calendar_year, quantity, text

if TYPE_CHECKING:
    from motoka.assumptions.document import SetDocument


class HistoryYear(Row):
    """Drivers may run past the base year, as they are known sooner than the fleet."""

    key = ("year",)
    year: int = calendar_year()
    cars_per_capita: float | None = quantity("Cars per person.", "cars/person", (0.001, 2), (0.1, 0.9), default=None)
    gdp_per_capita: float | None = quantity(
        "Real GDP per person, in any one unit.", "constant prices", (1e-3, 1e9), (1, 1e6), default=None
    )
    car_price_index: float | None = quantity("Real car prices.", "index", (1e-3, 1e6), (10, 2000), default=None)
    fuel_price_index: float | None = quantity("Real petrol price.", "index", (1e-3, 1e6), (10, 2000), default=None)
    adult_share: float | None = quantity("Share of people aged 15+.", "fraction", (0.3, 1), (0.6, 0.92), default=None)


class Saturation(Section):
    """Saturation in cars per person is cars per adult x the adult share x `definition_factor`."""

    cars_per_adult: float = quantity("The level that caps the forecast.", "cars/adult", (0.3, 2), (0.85, 0.95))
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


class Parameter(Section):
    estimate: float = quantity("The value used.", "as the model defines it", (-1e6, 1e6))


class NationalModel(Section):
    name: Name = Field(description="The model's name in the registry.")
    parameters: dict[Name, Parameter] = Field(description="The model's parameters, by name.")
    source: str = text("Where the parameters came from.")


class National(Section):
    saturation: Saturation = Field(description="The ceiling on ownership.")
    model: NationalModel = Field(description="The agreed model of cars per head.")


def errors(document: "SetDocument") -> Iterator[Finding]:
    model = document.national.model
    if model.name not in MODELS:
        yield Finding("Unknown model.", "national.model.name", choices=tuple(MODELS))
    elif set(model.parameters) != set(MODELS[model.name].PARAMETERS):
        expected = MODELS[model.name].PARAMETERS
        yield Finding("Give exactly this model's parameters.", "national.model.parameters", choices=expected)
