"""Checks of the areas' household model, and of the scenarios' levers on it."""

from collections.abc import Iterator

import numpy as np

from motoka.assumptions.document import SetDocument
from motoka.assumptions.parts.area_ownership import INCOME_COLUMNS, SIZE_COLUMNS
from motoka.assumptions.parts.regional import NATION_CODE
from motoka.common.schema import printable
from motoka.errors import Finding
from motoka.models.households.estimation import SATURATION_BOUNDS
from motoka.models.households.margins import INCOME_GROUPS


def errors(document: SetDocument) -> Iterator[Finding]:
    """What would stop the model, or a lever, from running."""
    yield from _lever_errors(document)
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


def cautions(document: SetDocument) -> Iterator[Finding]:
    """Inputs of the model that are missing, and levers that will not do what they seem to."""
    model, regional = document.area_ownership, document.regional
    if model and regional:
        covered = {row.district_code for row in model.district_households.rows}
        if lacking := [row.district_code for row in regional.districts.rows if row.district_code not in covered]:
            message = f"No row for {', '.join(lacking)}, so each takes the mean sizes, incomes and density of the rest."
            yield Finding(message, "area_ownership.district_households")
        if document.national.band and regional.earlier_censuses is None:
            message = "Without these there is no hindcast, so areas' bands leave out the error of sharing among areas."
            yield Finding(message, "regional.earlier_censuses")
    for name, scenario in document.scenarios.items():
        for area, levers in (scenario.area_levers or {}).items():
            field = f"scenarios.{name}.area_levers.{area}"
            paths = {lever: path for lever, path in vars(levers).items() if isinstance(path, dict)}
            if regional is None:
                yield Finding("This set has no areas, so these levers have no effect.", field)
            for lever, path in paths.items():
                if int(min(path)) <= document.last_observed_year:
                    message = f"Cars are observed to {document.last_observed_year}, so this acts only after that."
                    yield Finding(message, f"{field}.{lever}")
                if int(max(path)) > document.horizon_year:
                    yield Finding(f"{max(path)} is past the horizon and has no effect.", f"{field}.{lever}")


def _lever_errors(document: SetDocument) -> Iterator[Finding]:
    if (regional := document.regional) is None:
        return
    by_zone = document.allocation.model_area_zones if document.allocation else None
    model_areas = dict.fromkeys(
        row.model_area for row in (*regional.model_areas.rows, *(by_zone.rows if by_zone else ()))
    )
    aliases = regional.model_area_aliases.rows if regional.model_area_aliases else []
    areas = (
        *model_areas,
        *(row.alias for row in aliases if row.stands_for in model_areas),
        NATION_CODE,
        *(row.region_code for row in regional.regions.rows),
        *(row.district_code for row in regional.districts.rows),
    )
    for name, scenario in document.scenarios.items():
        field = f"scenarios.{name}.area_levers"
        if scenario.area_levers and document.area_ownership is None:
            message = (
                "Levers need the set's area_ownership. Adopt a household_margins calibration, or draft the bundled set."
            )
            yield Finding(message, field)
        for area in scenario.area_levers or ():
            if area not in areas:
                yield Finding("No area has this code.", f"{field}.{printable(area)}", choices=areas)
