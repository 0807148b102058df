"""Cars and motorcycles: an optional part of a set."""

from pydantic import Field

from motoka.assumptions.fields import Section
from motoka.assumptions.parts.fitted_model import FittedModel


class VehicleClassesPart(Section):
    """Starts from the history's cars and motorcycles per head in the base year."""

    model: FittedModel = Field(description="One of Lee and Shiaw's diffusion models.")
