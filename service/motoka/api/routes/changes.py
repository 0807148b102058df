"""How figures have moved between versions."""

from collections.abc import Collection, Mapping
from dataclasses import asdict, dataclass
from datetime import datetime
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Query, Response
from pydantic import BaseModel, Field

from motoka.analysis.comparison import AddedRow, ChangeRow, Comparison
from motoka.analysis.selection import find_area
from motoka.api.access import READERS
from motoka.api.described import FILE, list_responses
from motoka.api.listing import ListFormat, json_response, list_response
from motoka.api.routes.catalogue import SetPath, version_row
from motoka.api.selection import ScenarioQuery, YearsQuery
from motoka.api.services import CatalogueDep, ServicesDep
from motoka.assumptions.diff import InputChange
from motoka.assumptions.parts.regional import NATION_CODE
from motoka.assumptions.series import SeriesChange
from motoka.common.limits import MAX_REVISIONS_EXPLAINED, MAX_VERSION
from motoka.common.schema import printable
from motoka.common.tabular import Cell, Column, Tabular
from motoka.common.years import parse_years
from motoka.errors import InvalidInputError
from motoka.store.catalogue import Version
from motoka.store.revisions import figure_by_version

router = APIRouter(prefix="/v1/assumption-sets/{set}", tags=["Sets"], dependencies=[READERS])

AreaQuery = Annotated[str | None, Query(description="NZ, a model area, or a region's or district's code.")]
MeasureQuery = Annotated[str | None, Query(description="One measure, such as cars. Default: all.")]
LevelQuery = Annotated[
    Literal["regions", "districts"] | None, Query(description="All of these, in place of NZ and the model areas.")
]


class Diff(BaseModel):
    set: str
    from_: int = Field(alias="from")
    to: int | None = Field(description="Null for a draft.")
    scenario: str
    from_scenario: str = Field(description="The same, unless the earlier version lacks it and its default stands in.")
    inputs: list[InputChange] = Field(description="Changed inputs, in every scenario. At most 5,000 are listed.")
    inputs_changed: int = Field(description="How many inputs changed.")
    rows: list[ChangeRow] = Field(description="By default the nation and each model area, where both have the figure.")
    series: list[SeriesChange] = Field(description="The changed inputs that run over years, each with a summary.")
    added: list[AddedRow] = Field(description="The figures of areas that only the later side has.")
    notes: list[str] = Field(description="What only one side has, and which inputs `due_to_other` takes in.")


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
    change: int | float | None = Field(description="From the value in `from_version`.")
    from_version: int | None = Field(
        description="The version that it replaced, or the last before that has the figure."
    )


class ExplainedRevisionRow(RevisionRow):
    due_to_population: int | float | None = None
    due_to_gdp: int | float | None = None
    due_to_prices: int | float | None = None
    due_to_parameters: int | float | None = None
    due_to_other: int | float | None = None
    due_to_area_levers: int | float | None = None


@dataclass(frozen=True)
class ChangeFilter:
    """The query parameters that choose among the rows of a diff."""

    area: AreaQuery = None
    measure: MeasureQuery = None
    level: LevelQuery = None

    def wanted(self, comparison: Comparison) -> dict[str, Collection[Cell]]:
        wanted: dict[str, Collection[Cell]] = {"table": [self.level]} if self.level else {}
        if self.area is not None:
            codes = [*comparison.areas, *comparison.added.distinct("area_code")]
            areas = Tabular((Column("area_code"),), [[code] for code in codes], area_aliases=comparison.area_aliases)
            wanted["area_code"] = [find_area(areas, self.area, "area")]
        if self.measure is not None:
            if self.measure not in (measures := comparison.changes.distinct("measure")):
                message = f"No measure '{printable(self.measure, 40)}'."
                raise InvalidInputError(message, field="measure", choices=measures)
            wanted["measure"] = [self.measure]
        return wanted


ChangeFilterDep = Annotated[ChangeFilter, Depends()]


def diff_body(
    before: Version, after: Version | None, comparison: Comparison, wanted: Mapping[str, Collection[Cell]]
) -> dict[str, Any]:
    """A `Diff`, with the rows that `wanted` chooses."""
    return {
        "set": before.set_name,
        "from": before.version,
        "to": after.version if after else None,
        "scenario": comparison.scenario,
        "from_scenario": comparison.from_scenario,
        "inputs": [asdict(change) for change in comparison.inputs],
        "inputs_changed": comparison.inputs_changed,
        "rows": comparison.changes_in(wanted).records(),
        "series": [asdict(change) for change in comparison.series],
        "added": comparison.added.where({name: wanted[name] for name in wanted.keys() - {"table"}}).records(),
        "notes": comparison.notes,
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
    area: AreaQuery = None,
    measure: MeasureQuery = None,
    level: LevelQuery = None,
) -> Response:
    """What changed between two versions, and why: each change is split between its causes, summing to the whole."""
    before, after = catalogue.sides(set_name, earlier, later)
    chosen = after.scenario(scenario)

    def work() -> Response:
        comparison = services.comparisons.between(before, after, chosen)
        wanted = ChangeFilter(area, measure, level).wanted(comparison)
        if years is not None:
            wanted["year"] = parse_years(years, set(comparison.figures["year"].tolist()) or after.years)
        body = diff_body(before, after, comparison, wanted)
        if format == "json":
            return json_response(body)
        sides = {name: body[name] for name in ("set", "from", "to", "scenario", "from_scenario")}
        name = f"{set_name}-v{before.version}-to-v{after.version}-{chosen}"
        # Scripts read CSV by position, so the cause added since 1.0.0 comes last.
        *columns, added = ChangeRow.model_fields
        return list_response(format, [*columns, *sides, added], [row | sides for row in body["rows"]], name)

    return await services.jobs.run(work)


@router.get("/revisions", responses=list_responses(ExplainedRevisionRow))
async def revisions(
    services: ServicesDep,
    catalogue: CatalogueDep,
    set_name: SetPath,
    format: ListFormat,
    year: Annotated[int, Query(ge=1900, le=2200, examples=[2041])],
    area: Annotated[str, Query(description="A model area, a region or district code, or NZ.")] = NATION_CODE,
    measure: Annotated[str, Query(description="Any measure of the ownership rows.")] = "cars",
    scenario: Annotated[str | None, Query(description="Default: each version's own.")] = None,
    causes: Annotated[
        bool, Query(description=f"Split the latest {MAX_REVISIONS_EXPLAINED} changes between their causes.")
    ] = False,
) -> Response:
    """One figure as each version gave it, oldest first."""
    versions, current, asked = (
        catalogue.versions(set_name),
        catalogue.current(set_name),
        (area, year, measure, scenario),
    )
    if causes:
        figures = await services.jobs.run(services.comparisons.revisions, catalogue, set_name, *asked)
    else:
        figures = await services.jobs.run(figure_by_version, services.version_store, versions, *asked)
    rows = [version_row(version, current) | figure for version, figure in zip(versions, figures, strict=True)]
    return list_response(format, ExplainedRevisionRow if causes else RevisionRow, rows, f"{set_name}-revisions")
