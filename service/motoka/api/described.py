"""Descriptions of responses for the OpenAPI document. Routes send bytes, so these cost nothing at run time."""

from functools import cache, reduce
from operator import or_
from typing import Any

from pydantic import BaseModel, Field, create_model

from motoka.files.formats import FORMATS

Responses = dict[int | str, dict[str, Any]]
FILE = {"schema": {"type": "string", "format": "binary"}}
PULL_HEADERS = {
    name: {"description": description, "schema": {"type": "string"}}
    for name, description in {
        "ETag": "The SHA-256 of the body. Send it back as If-None-Match to get 304.",
        "Motoka-Version": "The version served.",
        "Motoka-Content-Hash": "That version's content hash.",
        "Motoka-Current-Version": "The set's current version, unless all are withdrawn.",
        "Motoka-Withdrawn": "When the version served was withdrawn. Absent while it stands.",
    }.items()
}
WARNINGS_HEADER = {
    "Motoka-Warnings": {
        "description": "How many warnings there are about how the file was read. The JSON answer lists them.",
        "schema": {"type": "string"},
    }
}
NOT_MODIFIED: Responses = {304: {"description": "The body is the one that If-None-Match names."}}
EXAMPLE_ENVELOPE = {
    "set": "nz",
    "version": 1,
    "content_hash": "sha256:...",
    "published_at": "2026-12-01T09:30:00.000000Z",
    "scenario": "medium",
}


class ForecastEnvelope(BaseModel):
    set: str = Field(description="The assumption set.", examples=["nz"])
    version: int = Field(description="Its version. Pin this to get the same bytes again.", examples=[1])
    content_hash: str = Field(description="SHA-256 of the version's document as canonical JSON (RFC 8785).")
    published_at: str = Field(description="When the version was published.", examples=["2026-12-01T09:30:00.000000Z"])
    scenario: str = Field(description="The scenario, or several with commas between.", examples=["medium"])
    sources: dict[str, str] | None = Field(None, description="In a table of inputs: where each column came from.")


class PageEnvelope(BaseModel):
    next: str | None = Field(description="The address of the next, older page, or null on the last.")


def forecast_responses(
    row_model: type[BaseModel], *others: type[BaseModel], example_row: dict[str, Any] | None = None
) -> Responses:
    """`others` are the rows that a parameter can ask for instead."""
    files: dict[str, Any] = {f.media_type.partition(";")[0]: FILE for name, f in FORMATS.items() if name != "json"}
    if example_row:
        files["application/json"] = {"example": EXAMPLE_ENVELOPE | {"rows": [example_row]}}
    model = reduce(or_, (_with_rows(each, ForecastEnvelope, "Forecast") for each in (row_model, *others)))
    return {
        200: {"description": "The figures.", "model": model, "content": files, "headers": PULL_HEADERS}
    } | NOT_MODIFIED


def list_responses(row_model: type[BaseModel], envelope: type[BaseModel] = BaseModel) -> Responses:
    model = _with_rows(row_model, envelope, "List")
    return {200: {"description": "The rows.", "model": model, "content": {"text/csv": FILE}}}


def page_responses(row_model: type[BaseModel]) -> Responses:
    return list_responses(row_model, PageEnvelope)


@cache
def _with_rows(row_model: type[BaseModel], envelope: type[BaseModel], suffix: str) -> type[BaseModel]:
    rows: Any = list[row_model]  # type: ignore[valid-type]
    return create_model(
        row_model.__name__.removeprefix("Served").removesuffix("Row") + suffix, __base__=envelope, rows=(rows, ...)
    )
