"""An allocation as it is served: from the upload and the published totals to the bytes of the answer."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from motoka.analysis.allocation.frames import ZoneFrames, parse_frames
from motoka.analysis.allocation.periods import in_scenario, in_year
from motoka.analysis.allocation.problem import SetScenario
from motoka.analysis.allocation.request import CATEGORY_CELLS, ZONE_CELLS, AllocationOptions
from motoka.analysis.allocation.run import allocate_frames
from motoka.analysis.selection import find_area
from motoka.api.allocation_answer import Run, Served
from motoka.api.file_version import ADVICE, choose_version
from motoka.assumptions.parts.regional import HOUSEHOLD_CLASSES, NATION_CODE
from motoka.common.limits import MAX_ALLOCATED_ROWS, MAX_ALLOCATIONS, MAX_TABLE_CELLS
from motoka.common.memory import collector_paused
from motoka.common.schema import printable
from motoka.common.tabular import Tabular
from motoka.common.years import parse_years
from motoka.errors import InvalidInputError
from motoka.files.allocations import as_zone_table
from motoka.files.labels import AreaNames, Labels, labels_in
from motoka.files.model_inputs import ModelInputs
from motoka.files.upload import Upload
from motoka.files.zone_inputs import READERS
from motoka.models.arrays import Floats
from motoka.store.catalogue import Catalogue, Version
from motoka.store.version_store import VersionStore

__all__ = ["Served", "allocate_upload"]


@collector_paused()
def allocate_upload(
    version_store: VersionStore, catalogue: Catalogue, upload: Upload, options: Mapping[str, Any]
) -> Served:
    """Spread totals over the zones in a file or a JSON request. `options` that are None count as not given."""
    upload = as_zone_table(upload)
    inputs = ModelInputs.read(upload, options, lambda _: ("zones", ZONE_CELLS), READERS, categories=CATEGORY_CELLS)
    with inputs.locating_faults():
        request, tables = parse_frames(inputs.fields)
        inputs.release_rows()
        request.refuse_idle_selectors(tables.zones.columns)
        if request.needs_set:
            served = _with_set(version_store, catalogue, request, tables)
        else:
            tables, _ = in_scenario(tables, request.scenario, ())
            tables, _ = in_year(tables, request.year, None)
            served = Served([Run(allocate_frames(tables, request, None, None), tables.kept)], [])
    found = [*served.warnings, *(warning for run in served.runs for warning in run.allocation.warnings)]
    # Each year has the same slips, on rows of its own.
    once = {warning.message: warning for warning in reversed(found)}
    return replace(served, warnings=[*inputs.notes, *map(inputs.located, reversed(once.values()))])


def _with_set(store: VersionStore, catalogue: Catalogue, request: AllocationOptions, tables: ZoneFrames) -> Served:
    labels = labels_in(tables.kept)
    version, warnings = choose_version(catalogue, labels, request.set, request.version, request.as_of)
    scenarios = _scenarios(version, request, tables)
    model, years = None, [request.year]
    if request.model is not None:
        areas = store.table(version, "model_areas", scenarios[0])
        model = find_area(areas, request.model, "model")
        _refuse_other_areas(labels, areas, model)
        years = [*_years(request, tables, areas, version)]
    elif len(scenarios) > 1:
        raise InvalidInputError(
            "Your own totals are for one scenario. Choose one.", field="scenario", choices=scenarios
        )
    if len(years) * len(scenarios) > MAX_ALLOCATIONS:
        raise InvalidInputError(f"The limit is {MAX_ALLOCATIONS} pairs of year and scenario.", field="years")

    chosen = {}
    for scenario in scenarios:
        of_scenario, on_scenario = in_scenario(tables, scenario, version.scenarios)
        for year in years:
            chosen[scenario, year], on_year = in_year(of_scenario, year, version.base_year)
            warnings += [*on_scenario, *on_year]
            _refuse_too_many_rows(list(chosen.values()))
    runs = []
    for (scenario, year), rows in chosen.items():
        area: dict[str, Any] = {"area_code": [model or NATION_CODE], "year": [year or version.base_year]}
        control = store.table(version, "model_areas", scenario).where(area).records()[0] if model else None
        modelled = _modelled(store, version, scenario, "model_areas" if model else "national", area, rows)
        source = SetScenario(store.document(version), scenario, *modelled)
        allocation = allocate_frames(rows, request.model_copy(update={"year": year}), control, source)
        runs.append(Run(allocation, rows.kept, year, scenario))
    return Served(runs, warnings, version, model)


def _scenarios(version: Version, request: AllocationOptions, tables: ZoneFrames) -> list[str]:
    """Those asked for, or else those that the zones name, or else the set's own."""
    named = [name.casefold() for name in tables.distinct("scenario")]
    if request.scenario is None and set(named) & set(version.scenarios):
        return list(dict.fromkeys(map(version.scenario, named)))
    return version.scenarios_named(request.scenario)


def _years(request: AllocationOptions, tables: ZoneFrames, areas: Tabular, version: Version) -> list[int]:
    """Those asked for, or else every forecast year that the zones have."""
    available = areas.distinct("year")
    if request.years is not None:
        return parse_years(request.years, available)
    if request.year is not None:
        return parse_years(str(request.year), available, "year")
    given = [int(year) for year in tables.distinct("year")]
    if max(given, default=0) <= version.base_year:
        raise InvalidInputError("Give the year whose control totals are to be spread.", field="year")
    return parse_years(",".join(str(year) for year in given if year >= version.base_year), available, "year")


def _refuse_other_areas(labels: Labels, areas: Tabular, model: str) -> None:
    names = AreaNames(areas)
    # A column of many area names holds the zones' own, or their districts'.
    stated = [*labels.get("area_code", ()), *labels.get("model", ())]
    stated += labels["area_name"] if len(labels.get("area_name", ())) == 1 else []
    if other := next((label for label in stated if names.code(label) not in (None, model)), None):
        raise InvalidInputError(f"The file has zones of '{printable(other, 60)}', not {model}. {ADVICE}", field="model")


def _refuse_too_many_rows(chosen: list[ZoneFrames]) -> None:
    rows = sum(len(each.zones) + (0 if each.categories is None else len(each.categories)) for each in chosen)
    if len(chosen) > 1 and (rows > MAX_ALLOCATED_ROWS or sum(each.zones.size for each in chosen) > MAX_TABLE_CELLS):
        limits = f"{MAX_ALLOCATED_ROWS:,} rows and {MAX_TABLE_CELLS:,} cells"
        raise InvalidInputError(f"The limits are {limits} over all years and scenarios. Ask for fewer.", field="years")


def _modelled(
    store: VersionStore, version: Version, scenario: str, table: str, area: Mapping[str, Any], tables: ZoneFrames
) -> Iterator[Floats | None]:
    """The area's households by size and then by income, for categories to lean by."""
    for name in (f"{table}_by_size", f"{table}_by_income"):
        is_wanted = tables.categories is not None and name in version.tables
        rows = store.table(version, name, scenario).where(area).records() if is_wanted else []
        yield np.array([[row[column] for column in HOUSEHOLD_CLASSES] for row in rows], float) if rows else None
