"""How figures have moved between versions."""

from collections.abc import Collection, Mapping
from dataclasses import asdict
from datetime import datetime
from typing import Annotated, Any

from fastapi import APIRouter, Query, Response
from pydantic import BaseModel, Field

from motoka.analysis.comparison import ChangeRow, Comparison
from motoka.analysis.selection import find_area
from motoka.api.access import READERS
from motoka.api.described import FILE, list_responses
from motoka.api.listing import ListFormat, json_response, list_response
from motoka.api.routes.catalogue import SetPath, version_row
from motoka.api.selection import ScenarioQuery, YearsQuery
from motoka.api.services import CatalogueDep, ServicesDep
from motoka.assumptions.diff import InputChange
from motoka.assumptions.parts.regional import NATION_CODE
from motoka.common.limits import MAX_VERSION
from motoka.common.schema import printable
from motoka.common.tabular import Cell
from motoka.common.years import parse_years
from motoka.errors import InvalidInputError
from motoka.store.catalogue import Version
from motoka.store.revisions import figure_by_version

router = APIRouter(prefix="/v1/assumption-sets/{set}", tags=["Sets"], dependencies=[READERS])


class Diff(BaseModel):
    set: str
    from_: int = Field(alias="from")
    to: int | None = Field(description="Null for a draft.")
    scenario: str
    from_scenario: str = Field(description="The same, unless the earlier version lacks it and its default stands in.")
    inputs: list[InputChange] = Field(description="Changed inputs, in every scenario. At most 5,000 are listed.")
    inputs_changed: int = Field(description="How many inputs changed.")
    rows: list[ChangeRow] = Field(description="The nation and each model area, where both sides have the figure.")


class RevisionRow(BaseModel):
    set: str
    version: int
    status: str
    published_at: datetime
    note: str
    scenario: str
    area_code: str
    year: int
    measure: str
    value: int | float | None = Field(description="Null where a version does not have this figure.")
    change: int | float | None = Field(description="From the last earlier version that has it.")


def diff_body(
    before: Version, after: Version | None, comparison: Comparison, wanted: Mapping[str, Collection[Cell]]
) -> dict[str, Any]:
    return {
        "set": before.set_name,
        "from": before.version,
        "to": after.version if after else None,
        "scenario": comparison.scenario,
        "from_scenario": comparison.from_scenario,
        "inputs": [asdict(change) for change in comparison.inputs],
        "inputs_changed": comparison.inputs_changed,
        "rows": comparison.changes.where(wanted).records(),
    }


@router.get("/diff", responses={200: {"model": Diff, "content": {"text/csv": FILE}}})
async def diff(
    services: ServicesDep,
    catalogue: CatalogueDep,
    set_name: SetPath,
    format: ListFormat,
    earlier: Annotated[
        int | None, Query(alias="from", ge=0, le=MAX_VERSION, description="Default: the one that `to` replaced.")
    ] = None,
    later: Annotated[int | None, Query(alias="to", ge=0, le=MAX_VERSION, description="Default: current.")] = None,
    scenario: ScenarioQuery = None,
    years: YearsQuery = None,
    area: Annotated[str | None, Query(description="NZ, or a model area that both versions have. Default: all.")] = None,
    measure: Annotated[str | None, Query(description="One measure, such as cars. Default: all.")] = None,
) -> Response:
    """What changed between two versions, and why: each change is split between its causes, summing to the whole."""
    before, after = catalogue.sides(set_name, earlier, later)
    chosen = after.scenario(scenario)
    wanted: dict[str, Collection[Cell]] = {}
    if years is not None:
        shared = range(max(before.base_year, after.base_year), min(before.horizon_year, after.horizon_year) + 1)
        wanted["year"] = parse_years(years, shared or after.years)

    def work() -> Response:
        comparison = services.comparisons.between(before, after, chosen)
        if area is not None:
            wanted["area_code"] = [find_area(comparison.changes, area, "area")]
        if measure is not None:
            if measure not in (measures := comparison.changes.distinct("measure")):
                raise InvalidInputError(f"No measure '{printable(measure, 40)}'.", field="measure", choices=measures)
            wanted["measure"] = [measure]
        body = diff_body(before, after, comparison, wanted)
        if format == "json":
            return json_response(body)
        sides = {name: body[name] for name in ("set", "from", "to", "scenario", "from_scenario")}
        name = f"{set_name}-v{before.version}-to-v{after.version}-{chosen}"
        return list_response(format, [*ChangeRow.model_fields, *sides], [row | sides for row in body["rows"]], name)

    return await services.jobs.run(work)


@router.get("/revisions", responses=list_responses(RevisionRow))
async def revisions(
    services: ServicesDep,
    catalogue: CatalogueDep,
    set_name: SetPath,
    format: ListFormat,
    year: Annotated[int, Query(ge=1900, le=2200, examples=[2041])],
    area: Annotated[str, Query(description="A model area, a region or district code, or NZ.")] = NATION_CODE,
    measure: Annotated[str, Query(description="Any measure of the ownership rows.")] = "cars",
    scenario: Annotated[str | None, Query(description="Default: each version's own.")] = None,
) -> Response:
    """One figure as each version gave it, oldest first."""
    versions, current = catalogue.versions(set_name), catalogue.current(set_name)
    figures = await services.jobs.run(
        figure_by_version, services.version_store, versions, area, year, measure, scenario
    )
    rows = [version_row(version, current) | figure for version, figure in zip(versions, figures, strict=True)]
    return list_response(format, RevisionRow, rows, f"{set_name}-revisions")
