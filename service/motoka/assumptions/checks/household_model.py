"""Checks of the household model against the rest of its set."""

from collections.abc import Iterator

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.household_model import (
    MAX_TERMS,
)
from motoka.common.limits import MAX_SAMPLE_HOUSEHOLDS
from motoka.errors import Finding
from motoka.models.households.logit import columns_behind


def errors(document: SetDocument) -> Iterator[Finding]:
    model = document.household_model
    if model is None:
        return
    sample, field = model.household_sample.rows, "household_model.household_sample"
    if len(sample) > MAX_SAMPLE_HOUSEHOLDS:
        yield Finding(f"At most {MAX_SAMPLE_HOUSEHOLDS} rows are allowed: group like households.", field)
    if len(model.segment_rows) > MAX_TERMS:
        yield Finding(f"At most {MAX_TERMS} coefficients and saturations are allowed.", "household_model")
    for column in sorted({column for variable in model.variables for column in columns_behind(variable)}):
        if any(getattr(row, column) is None for row in sample):
            yield Finding(f"The model's terms need {column} in every row.", field)
    types = {row.household_type for row in sample}
    for unknown in sorted(filter(None, {row.household_type for row in model.segment_rows} - types)):
        choices = tuple(sorted(filter(None, types)))
        yield Finding(f"The model names household type '{unknown}', which no row has.", field, choices=choices)
    if model.area_types and model.default_area_type is None:
        yield Finding("Name the area type of a zone that gives none.", "household_model.default_area_type")
