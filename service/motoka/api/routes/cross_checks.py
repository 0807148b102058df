"""Checking a region's own figures."""

from dataclasses import asdict
from datetime import datetime
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Path, Query, Request, Response
from pydantic import BaseModel, Field

from motoka.analysis.cross_check.figures import CheckedFigure, CrossCheckRequest, Verdict
from motoka.api.access import MODELLERS, TOKEN_HOLDERS, Actor
from motoka.api.bodies import FileBody
from motoka.api.cross_checking import cross_check_upload
from motoka.api.described import FILE, WARNINGS_HEADER, ForecastEnvelope, list_responses, page_responses
from motoka.api.listing import ListFormat, ListingDep, Rows, TextFilter, json_response, list_response
from motoka.api.negotiation import choose_format
from motoka.api.routes.audit import SetFilter, VersionFilter
from motoka.api.selection import VersionDep
from motoka.api.services import CatalogueDep, ServicesDep
from motoka.common.clock import timestamp
from motoka.common.limits import MAX_VERSION
from motoka.common.tabular import Cell, Column, Tabular, columns_of
from motoka.common.years import YEARS_HELP
from motoka.errors import Finding
from motoka.files.formats import FORMATS, write_csv, write_xlsx
from motoka.files.upload import Upload
from motoka.store.analyses import Analysis, get_analysis, list_analyses
from motoka.store.catalogue import Version
from motoka.store.cross_checks import agreement, cross_check_row
from motoka.store.paging import Window

router = APIRouter(prefix="/v1/cross-checks", tags=["Cross-checks"])

MEDIA_TYPES = {name: FORMATS[name].media_type for name in ("json", "csv", "xlsx")}
EXAMPLE = {"rows": [{"year": 2031, "cars": 1_250_000}]}


class CrossCheckRow(BaseModel):
    id: int
    model: str
    set: str
    version: int
    scenario: str
    verdict: Verdict = Field(description="The gravest of the figures' verdicts, or review if a measure was not read.")
    years: list[int]
    measures: list[str]
    largest_deviation_pct: float | None
    checked_at: datetime
    checked_by: str = Field(description="The token's name.")


class CrossCheck(CrossCheckRow, ForecastEnvelope):
    rows: list[CheckedFigure]
    warnings: list[dict[str, Any]] = Field(description="What was left out or assumed in reading a file.")
    not_read: list[str] = Field([], description="What looked like a measure but was left out. Any means `review`.")


class AgreementRow(BaseModel):
    model: str
    set: str
    version: int
    scenario: str | None = None
    verdict: Literal[Verdict, "not_checked"]
    years: list[int] | None = None
    measures: list[str] | None = None
    largest_deviation_pct: float | None = None
    id: int | None = Field(None, description="The cross-check.")
    checked_at: datetime | None = None
    checked_by: str | None = None


ANSWER = {
    "description": "A verdict on each figure.",
    "model": CrossCheck,
    "content": {FORMATS[name].media_type.partition(";")[0]: FILE for name in ("csv", "xlsx")},
    "headers": WARNINGS_HEADER,
}


async def _format(
    request: Request,
    format: Annotated[Literal["json", "csv", "xlsx"] | None, Query(description="Default: by Accept, or JSON.")] = None,
) -> str:
    return choose_format(request, format, MEDIA_TYPES)


Format = Annotated[str, Depends(_format)]


@router.post("", status_code=201, responses={201: ANSWER}, dependencies=[MODELLERS])
async def create_cross_check(
    services: ServicesDep,
    catalogue: CatalogueDep,
    actor: Actor,
    model: Annotated[str, Query(description="The model area, in any letter case.", examples=["ART"])],
    upload: Annotated[Upload, Depends(FileBody(CrossCheckRequest, EXAMPLE))],
    format: Format,
    set_name: Annotated[str | None, Query(alias="set", description="Default: the file's, or nz.")] = None,
    version: Annotated[
        int | None, Query(ge=0, le=MAX_VERSION, description="Default: the file's, or the current one.")
    ] = None,
    as_of: Annotated[str | None, Query(description="In place of `version`: the one that was current then.")] = None,
    scenario: Annotated[str | None, Query(description="Default: each that the file has, or the set's own.")] = None,
    years: Annotated[str | None, Query(max_length=1000, description=f"Check only these. {YEARS_HELP}")] = None,
) -> Response:
    """Check a model's own figures against the control totals, and store the result against the version.

    A file of several scenarios stores a check for each, and the answer is the one with the gravest verdict.
    """
    options = {"model": model, "set": set_name, "version": version, "as_of": as_of}
    options |= {"scenario": scenario, "years": years}

    def work() -> Response:
        stored = cross_check_upload(services.database, services.version_store, catalogue, actor, upload, options)
        response = _answer(*stored, format)
        response.status_code, response.headers["Location"] = 201, f"{router.prefix}/{stored.check.id}"
        return response

    return await services.jobs.run(work)


@router.get("", responses=page_responses(CrossCheckRow), dependencies=[TOKEN_HOLDERS])
async def list_cross_checks(
    services: ServicesDep,
    listing: ListingDep,
    model: TextFilter = None,
    set_name: SetFilter = None,
    version: VersionFilter = None,
) -> Response:
    """Every cross-check, newest first."""

    def fetch(window: Window) -> tuple[Rows, int | None]:
        checks, before = list_analyses(
            services.database,
            "cross_check",
            window,
            subject=model and model.upper(),
            set_name=set_name,
            version=version,
        )
        return [cross_check_row(check) for check in checks], before

    return await listing.respond(CrossCheckRow, "cross-checks", fetch)


@router.get("/agreement", responses=list_responses(AgreementRow), dependencies=[TOKEN_HOLDERS])
def list_agreement(services: ServicesDep, version: VersionDep, format: ListFormat) -> Response:
    """Which models agree with a version: each one's newest check in each scenario, or `not_checked`."""
    blank = dict.fromkeys(AgreementRow.model_fields)
    rows = [blank | row for row in agreement(services.database, services.version_store, version)]
    return list_response(format, AgreementRow, rows, "agreement")


@router.get("/{id}", responses={200: ANSWER}, dependencies=[TOKEN_HOLDERS])
def get_cross_check(
    services: ServicesDep,
    catalogue: CatalogueDep,
    check_id: Annotated[int, Path(alias="id", ge=1, le=2**53)],
    format: Format,
) -> Response:
    """A stored cross-check, as it was first answered."""
    check, content = get_analysis(services.database, "cross_check", check_id)
    return _answer(check, content, catalogue.resolve(str(check.set_name), check.version), format)


def _answer(check: Analysis, content: dict[str, Any], version: Version, format: str) -> Response:
    provenance = version.provenance(check.summary["scenario"])
    headers = {"Motoka-Warnings": str(len(content["warnings"]))}
    if version.withdrawn_at:
        headers["Motoka-Withdrawn"] = timestamp(version.withdrawn_at)
    if format == "json":
        return json_response(cross_check_row(check) | asdict(provenance) | content, headers=headers)
    columns = (Column("id", description="The cross-check."), Column("model", description="The model area."))
    rows: list[list[Cell]] = [[check.id, check.subject, *row.values()] for row in content["rows"]]
    table = Tabular((*columns, *columns_of(CheckedFigure)), rows)
    warnings = list(map(Finding.from_dict, content["warnings"]))
    body = write_xlsx(table, provenance, warnings) if format == "xlsx" else write_csv(table, provenance)
    headers["Content-Disposition"] = f'attachment; filename="cross-check-{check.id}.{format}"'
    return Response(body, headers=headers, media_type=MEDIA_TYPES[format])
