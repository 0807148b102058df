"""Calibrations: making, listing and adopting them."""

import operator
from collections import defaultdict
from datetime import datetime
from functools import reduce
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Path, Query, Response
from pydantic import BaseModel, Field, RootModel, create_model

from motoka.analysis.calibration.interface import Adoption
from motoka.analysis.calibration.registry import CALIBRATORS, adopt, calibrate, table_for
from motoka.analysis.calibration.result import CalibrationResult
from motoka.api.access import ADMINS, MODELLERS, READERS, TOKEN_HOLDERS, Actor
from motoka.api.bodies import FileBody, JsonBody
from motoka.api.described import list_responses, page_responses
from motoka.api.if_match import DraftId, ExpectedHash
from motoka.api.listing import ListFormat, ListingDep, Rows, TextFilter, json_response, list_response
from motoka.api.model_requests import SourceQuery, described_body, split_source
from motoka.api.query import FurtherOptions
from motoka.api.routes.audit import SetFilter, VersionFilter
from motoka.api.routes.drafts import CheckedDraft, CheckerDep, draft_response
from motoka.api.services import CatalogueDep, Services, ServicesDep
from motoka.common.schema import Strict, printable
from motoka.errors import Finding, NotFoundError
from motoka.files.model_inputs import ModelInputs
from motoka.files.upload import Upload
from motoka.models.national.registry import RECOMMENDED
from motoka.store import drafts
from motoka.store.analyses import Analysis, get_analysis, list_analyses, store_analysis
from motoka.store.paging import Window

router = APIRouter(prefix="/v1", tags=["Calibration"])

LARGEST_ID = 2**53
CalibrationId = Annotated[int, Path(alias="id", ge=1, le=LARGEST_ID, description="The calibration's id.")]
MODEL_HELP = f"One of /v1/calibration-models. Default: {RECOMMENDED}, the recommended national model."


class CalibrationModelRow(BaseModel):
    model: str
    description: str
    table: str = Field(description="The field of the request that an uploaded file fills.")
    columns: list[str] = Field(description="That table's columns.")
    options: list[str] = Field(description="The request's other fields.")
    from_set: bool = Field(description="Whether a set can supply the data.")
    adoptable: bool = Field(description="Whether a draft can adopt the result.")


class CalibrationRow(BaseModel):
    id: int
    model: str = Field(description="The model fitted.")
    set: str | None = Field(description="The set that supplied what the request left out, if one was named.")
    version: int | None
    data_hash: str = Field(description="SHA-256 of the canonical JSON of the tables that were fitted.")
    created_at: datetime
    created_by: str


class Calibration(CalibrationResult, CalibrationRow):
    """A stored calibration."""


class AdoptRequest(Strict):
    calibration: int = Field(ge=1, le=LARGEST_ID, description="A stored calibration's id.")


def _any_request() -> type[BaseModel]:
    families = defaultdict(list)
    for calibrator in CALIBRATORS.values():
        families[calibrator.request, calibrator.from_set is not None].append(calibrator.name)
    bodies = [
        described_body(f"{request.__name__}Body", request, from_set=from_set, model=(Literal[*names] | None, None))
        for (request, from_set), names in families.items()
    ]
    any_body: type[BaseModel] = RootModel[reduce(operator.or_, bodies)]  # type: ignore[misc,assignment]
    return create_model("CalibrationBody", __base__=any_body)


@router.get("/calibration-models", dependencies=[READERS], responses=list_responses(CalibrationModelRow))
async def list_calibration_models(format: ListFormat) -> Response:
    """Every model that can be calibrated, and the data that it takes."""
    rows = [
        {
            "model": name,
            "description": calibrator.description,
            "table": calibrator.table,
            "columns": list(calibrator.row_model().model_fields),
            "options": [option for option in calibrator.request.model_fields if option != calibrator.table],
            "from_set": calibrator.from_set is not None,
            "adoptable": calibrator.adopt is not None,
        }
        for name, calibrator in CALIBRATORS.items()
    ]
    return list_response(format, CalibrationModelRow, rows, "calibration-models")


@router.post("/calibrations", dependencies=[MODELLERS], status_code=201, response_model=Calibration)
async def create_calibration(
    services: ServicesDep,
    catalogue: CatalogueDep,
    actor: Actor,
    source: SourceQuery,
    options: FurtherOptions,
    upload: Annotated[Upload, Depends(FileBody(_any_request(), {"model": "elasticity", "set": "nz"}, required=False))],
    model: Annotated[str | None, Query(description=MODEL_HELP)] = None,
) -> Response:
    """Fit a model and store the result.

    Send the request as JSON, or send its main table as a file and put the model's options in the query string.
    """

    def work() -> Response:
        inputs = ModelInputs.read(upload, source | options | {"model": model}, table_for)
        version, fields = split_source(inputs.fields, catalogue)
        with inputs.locating_faults():
            result = calibrate(fields, services.version_store.document(version) if version else None)
        content = result.model_dump(mode="json") | {"warnings": [*map(str, inputs.notes), *result.warnings]}
        summary = {"data_hash": result.data_hash}
        stored = store_analysis(services.database, actor, "calibration", result.model, content, summary, version)
        return json_response(_row(stored) | content, 201, {"Location": f"/v1/calibrations/{stored.id}"})

    return await services.jobs.run(work)


@router.get("/calibrations", dependencies=[TOKEN_HOLDERS], responses=page_responses(CalibrationRow))
async def list_calibrations(
    services: ServicesDep,
    listing: ListingDep,
    model: TextFilter = None,
    set_name: SetFilter = None,
    version: VersionFilter = None,
) -> Response:
    """Stored calibrations, newest first."""

    def fetch(window: Window) -> tuple[Rows, int | None]:
        found, before = list_analyses(
            services.database, "calibration", window, subject=model, set_name=set_name, version=version
        )
        return [_row(analysis) for analysis in found], before

    return await listing.respond(CalibrationRow, "calibrations", fetch)


@router.get("/calibrations/{id}", dependencies=[TOKEN_HOLDERS], response_model=Calibration)
def get_calibration(services: ServicesDep, calibration_id: CalibrationId) -> Response:
    """A calibration, as it was returned when it was made."""
    analysis, content = get_analysis(services.database, "calibration", calibration_id)
    return json_response(_row(analysis) | content)


class CalibrationTableRow(BaseModel, extra="allow"):
    """The columns depend on the table and the model."""


@router.get(
    "/calibrations/{id}/tables/{table}", dependencies=[TOKEN_HOLDERS], responses=list_responses(CalibrationTableRow)
)
def get_calibration_table(
    services: ServicesDep,
    calibration_id: CalibrationId,
    table: Annotated[str, Path(description="parameters, residuals, projection, or one of its `tables`.")],
    format: ListFormat,
) -> Response:
    """One of a calibration's tables, as JSON or CSV."""
    tables = _result(services, calibration_id).all_tables()
    if table not in tables:
        raise NotFoundError(f"This calibration has no table '{printable(table, 40)}'.", field="table", choices=tables)
    blank = {name: None for row in tables[table] for name in row}
    return list_response(
        format, list(blank), [blank | row for row in tables[table]], f"calibration-{calibration_id}-{table}"
    )


@router.post("/drafts/{id}/adopt", dependencies=[ADMINS], response_model=CheckedDraft)
async def adopt_calibration(
    services: ServicesDep,
    checker: CheckerDep,
    actor: Actor,
    draft_id: DraftId,
    expected: ExpectedHash,
    body: Annotated[AdoptRequest, Depends(JsonBody(AdoptRequest, {"calibration": 1}))],
) -> Response:
    """Put a calibration's results into a draft, with its id and data hash as their source."""

    def work() -> dict[str, Any]:
        draft = drafts.get_draft(services.database, draft_id, expected)
        result = _result(services, body.calibration)
        document = adopt(draft.document(), Adoption(str(body.calibration), result))
        notes = [Finding(warning, "calibration") for warning in result.warnings]
        return checker.row(drafts.update_draft(services.database, actor, draft, document), document, notes)

    return draft_response(await services.jobs.run(work))


def _result(services: Services, calibration_id: int) -> CalibrationResult:
    return CalibrationResult.model_validate(get_analysis(services.database, "calibration", calibration_id)[1])


def _row(analysis: Analysis) -> dict[str, Any]:
    values = vars(analysis) | analysis.summary | {"model": analysis.subject, "set": analysis.set_name}
    return {name: values[name] for name in CalibrationRow.model_fields}
