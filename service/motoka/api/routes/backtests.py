"""Backtests of the national models."""

from typing import Annotated

from fastapi import APIRouter, Depends, Response
from pydantic import Field

from motoka.analysis.backtests import BacktestRequest, BacktestResult, history_table, run_backtest
from motoka.api.access import TOKEN_HOLDERS
from motoka.api.bodies import FileBody
from motoka.api.listing import json_response
from motoka.api.model_requests import SourceQuery, described_body, split_source
from motoka.api.query import FurtherOptions
from motoka.api.services import CatalogueDep, ServicesDep
from motoka.common.limits import MAX_DOCUMENT_BYTES
from motoka.files.model_inputs import ModelInputs
from motoka.files.upload import Upload

router = APIRouter(prefix="/v1", tags=["Calibration"], dependencies=[TOKEN_HOLDERS])

BODY = FileBody(
    described_body("BacktestBody", BacktestRequest, from_set=True),
    {"set": "nz", "models": ["ttm_ar1", "elasticity"]},
    required=False,
    limit=MAX_DOCUMENT_BYTES,
)


class Backtest(BacktestResult):
    set: str | None = Field(description="The set that supplied what the request left out, if one was named.")
    version: int | None


@router.post("/backtests", response_model=Backtest)
async def backtest(
    services: ServicesDep,
    catalogue: CatalogueDep,
    source: SourceQuery,
    options: FurtherOptions,
    upload: Annotated[Upload, Depends(BODY)],
) -> Response:
    """Refit national models at each origin on the years up to it, and score their forecasts. Nothing is stored.

    Send the request as JSON, or send the history as a file and put the options in the query string.
    """

    def work() -> Response:
        inputs = ModelInputs.read(upload, source | options, history_table)
        version, fields = split_source(inputs.fields, catalogue)
        with inputs.locating_faults():
            result = run_backtest(
                fields, services.version_store.document(version) if version else None, notes=inputs.notes
            )
        origin = {"set": version and version.set_name, "version": version and version.version}
        return json_response(origin | result.model_dump(mode="json"))

    return await services.jobs.run(work)
