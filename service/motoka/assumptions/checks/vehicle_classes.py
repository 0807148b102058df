"""Checks of the diffusion model against the rest of its set."""

from collections.abc import Iterator

from motoka.assumptions.document import SetDocument
from motoka.errors import Finding
from motoka.models.diffusion.curves import MODELS


def errors(document: SetDocument) -> Iterator[Finding]:
    if document.vehicle_classes is None:
        return
    models = {name: model.parameters for name, model in MODELS.items()}
    yield from document.vehicle_classes.model.errors("vehicle_classes.model", models)
    if not any(row.year == document.base_year and row.motorcycles_per_capita for row in document.history.rows):
        message = f"No motorcycles_per_capita for the base year, {document.base_year}, which vehicle_classes needs."
        yield Finding(message, "history")
