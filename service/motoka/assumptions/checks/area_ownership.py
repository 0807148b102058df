"""Checks of the areas' household model, and of the scenarios' levers on it."""

from collections.abc import Iterator

import numpy as np

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.area_ownership import INCOME_COLUMNS, SIZE_COLUMNS
from motoka.errors import Finding
from motoka.models.households.estimation import SATURATION_BOUNDS
from motoka.models.households.margins import INCOME_GROUPS


def errors(document: SetDocument) -> Iterator[Finding]:
    """What would stop the model from running."""
    if (model := document.area_ownership) is None:
        return
    if len(model.group_incomes) != len(INCOME_GROUPS) or np.any(np.diff(model.group_incomes) <= 0):
        yield Finding("Give groups 1 to 5, each with a higher income than the last.", "area_ownership.income_groups")
    terms, field = model.ownership_coefficients.rows, "area_ownership.ownership_coefficients"
    low, high = SATURATION_BOUNDS
    for term in terms:
        if term.term == "saturation" and not low <= term.estimate <= high:
            yield Finding(f"The saturation of level {term.level} must be from {low:g} to {high:g}.", field)
    if all(term.term == "saturation" for term in terms):
        yield Finding("Give at least one coefficient besides the saturations.", field)
    for row in model.district_households.rows:
        for kind, columns in {"size": SIZE_COLUMNS, "income": INCOME_COLUMNS}.items():
            if not any(getattr(row, column) for column in columns):
                message = f"District {row.district_code} has no households by {kind} in {row.year}."
                yield Finding(message, "area_ownership.district_households")
