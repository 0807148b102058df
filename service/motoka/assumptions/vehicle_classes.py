"""Cars and motorcycles: an optional part of a set."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from pydantic import Field

from motoka.assumptions.fields import Section
from motoka.assumptions.fitted_model import FittedModel
from motoka.errors import Finding
from motoka.models.diffusion.curves import MODELS

if TYPE_CHECKING:
    from motoka.assumptions.document import SetDocument


class VehicleClassesPart(Section):
    """Starts from the history's cars and motorcycles per head in the base year."""

    model: FittedModel = Field(description="One of Lee and Shiaw's diffusion models.")


def errors(document: "SetDocument") -> Iterator[Finding]:
    if document.vehicle_classes is None:
        return
    models = {name: model.parameters for name, model in MODELS.items()}
    yield from document.vehicle_classes.model.errors("vehicle_classes.model", models)
    if not any(row.year == document.base_year and row.motorcycles_per_capita for row in document.history.rows):
        message = f"No motorcycles_per_capita for the base year, {document.base_year}, which vehicle_classes needs."
        yield Finding(message, "history")
