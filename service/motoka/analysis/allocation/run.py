"""An allocation from end to end: margins, seed, furness, whole numbers."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from motoka.analysis.allocation.base_year import complete_base
from motoka.analysis.allocation.categories import Categories
from motoka.analysis.allocation.frames import ZoneFrames
from motoka.analysis.allocation.margins import reconcile
from motoka.analysis.allocation.problem import Problem, SetScenario
from motoka.analysis.allocation.request import AllocationOptions, AllocationRequest
from motoka.analysis.allocation.result import AllocatedZone, Allocation, Diagnostics
from motoka.analysis.allocation.seeds import seed_for
from motoka.analysis.allocation.unlikely import idle_columns, unlikely_figures
from motoka.analysis.allocation.zone_table import ZoneTable
from motoka.assumptions.parts.allocation import AllocationPart
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES
from motoka.common.memory import collector_paused
from motoka.common.tabular import Tabular, columns_of
from motoka.errors import InvalidInputError
from motoka.models.arrays import Counts
from motoka.models.zones.furness import Furness, furness
from motoka.models.zones.whole_numbers import round_table, spread

DEFAULT_VEHICLES_IN_3_PLUS = 3.5


def allocate(
    request: AllocationRequest, control: Mapping[str, Any] | None = None, source: SetScenario | None = None
) -> Allocation:
    """`control` is the model area's published row, for a request that gives no totals of its own."""
    tables = ZoneFrames.of(request)
    request.refuse_idle_selectors(tables.zones.columns)
    return allocate_frames(tables, request, control, source)


@collector_paused()
def allocate_frames(
    tables: ZoneFrames, request: AllocationOptions, control: Mapping[str, Any] | None, source: SetScenario | None
) -> Allocation:
    """As `allocate`, for tables that hold one year of one scenario."""
    part = (source.document.allocation if source else None) or AllocationPart()
    method = request.method or part.default_method or "tilt"
    totals = control or (request.totals.model_dump() if request.totals else {})
    base = complete_base(ZoneTable(tables.zones), part.census_zones, blank_is_unknown=method == "blend")
    table = base.table
    margins = reconcile(table, np.array([totals[name] for name in HOUSEHOLD_CLASSES]), request.scale)
    modelled = (source.by_size, source.by_income) if source else ()
    problem = Problem(
        table,
        table.data(margins.zones.astype(float)),
        margins.classes.astype(float),
        request.vehicles_in_3_plus or _vehicles_in_3_plus(totals),
        None if tables.categories is None else Categories(tables.categories, table, margins.zones, *modelled),
        source,
        request.year,
    )
    seed = seed_for(method, problem)
    fits = [_converged(furness(seed.shares, problem.zones.households, problem.classes))]
    classes = round_table(fits[0].fitted, margins.zones, margins.classes)
    vehicles = _vehicles(classes, problem.vehicles_in_3_plus)

    by_category = None
    if problem.categories is not None:
        fits.append(_converged(problem.categories.fit(classes.astype(float))))
        by_category = problem.categories.table(fits[1].fitted, classes, vehicles)

    figures = table.as_sent(np.column_stack([classes, vehicles])).T.tolist()
    rows = list(map(list, zip(table.codes_as_sent, *figures, strict=True)))
    diagnostics = Diagnostics(
        method=method,
        converged=all(fit.converged for fit in fits),
        iterations=max(fit.iterations for fit in fits),
        max_zone_gap=max(fit.row_gap for fit in fits),
        max_class_gap=max(fit.column_gap for fit in fits),
        zones=len(table),
        zones_without_base=int(((problem.zones.base_households == 0) & (margins.zones > 0)).sum()),
        totals={
            "households": int(margins.classes.sum()),
            **dict(zip(HOUSEHOLD_CLASSES, margins.classes.tolist(), strict=True)),
            "household_vehicles": int(vehicles.sum()),
        },
        scaled=margins.scaled,
        scale_factor=margins.factor,
        vehicles_in_3_plus=round(problem.vehicles_in_3_plus, 6),
        unshifted_vehicles_per_household=seed.unshifted_vehicles_per_household,
        notes=[*seed.notes, *base.notes, *_notes(problem)],
    )
    warnings = [*margins.warnings(), *base.warnings, *unlikely_figures(table)]
    warnings += idle_columns(table) if method in ("blend", "tilt") else []
    warnings += problem.categories.warnings if problem.categories else []
    return Allocation(Tabular(columns_of(AllocatedZone), rows), by_category, diagnostics, warnings)


def _vehicles_in_3_plus(totals: Mapping[str, Any]) -> float:
    """The mean that makes the zones' vehicles add up to the control total's."""
    if not totals.get("household_vehicles") or not totals["households_3_plus"]:
        return DEFAULT_VEHICLES_IN_3_PLUS
    in_top_class = totals["household_vehicles"] - totals["households_1"] - 2 * totals["households_2"]
    return float(in_top_class / totals["households_3_plus"])


def _vehicles(classes: Counts, vehicles_in_3_plus: float) -> Counts:
    beyond_three = round(int(classes[:, 3].sum()) * (vehicles_in_3_plus - 3))
    return classes @ np.arange(4) + spread(beyond_three, classes[:, 3])


def _converged(fit: Furness) -> Furness:
    if not fit.converged:
        raise InvalidInputError(
            f"The fit did not converge in {fit.iterations} passes: it misses a zone by {fit.row_gap:.3g} households "
            f"and a class by {fit.column_gap:.3g}. Check that the base counts and the totals describe the same area."
        )
    return fit


def _notes(problem: Problem) -> Iterator[str]:
    table, zones = problem.table, problem.zones
    base_households = zones.base_households
    if not base_households.any():
        yield "No zone has base households, so every zone starts from the same mix."
        return
    for name, share, wanted in zip(HOUSEHOLD_CLASSES, zones.area_shares, problem.classes, strict=True):
        if share == 0 and wanted > 0:
            yield f"No base zone has {name}, so the base says nothing of where they live."
    if (partial := np.isnan(table.base() @ np.ones(4)) & (base_households > 0)).any():
        yield f"Blank base counts were read as zero in {table.naming(partial)}."
    if problem.categories is not None and problem.categories.rescaled.any():
        yield f"Categories were scaled to the zone's households in {table.naming(problem.categories.rescaled)}."
    if problem.categories is not None and problem.categories.is_modelled:
        yield "Categories with no survey lean as the set's modelled households of their size and income do."
