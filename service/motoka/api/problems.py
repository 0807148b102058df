"""Errors as RFC 9457 problem details."""

import json
import logging
from collections.abc import Mapping
from http import HTTPStatus

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from motoka.api.live_catalogue import DATABASE_DOWN
from motoka.common.schema import findings_from
from motoka.errors import Finding, InvalidInputError, MotokaError, UnavailableError
from motoka.store.database import OUTAGES

PROBLEM_MEDIA_TYPE = "application/problem+json"
HEADERS_BY_STATUS = {401: {"WWW-Authenticate": "Bearer"}, 429: {"Retry-After": "2"}, 503: {"Retry-After": "2"}}
# Python renames some statuses from one release to the next.
TITLES = {413: "Content Too Large", 422: "Unprocessable Content"}
log = logging.getLogger(__name__)


class Problem(BaseModel):
    type: str = "about:blank"
    title: str
    status: int
    detail: str = Field(description="The first few errors, as a sentence each.")
    errors: list[Finding] = Field(description="Every error, with its field or cell, and the valid choices.")


def explained(error: Exception) -> MotokaError:
    """Any exception as something that a user can be told."""
    if isinstance(error, MotokaError):
        return error
    if isinstance(error, OUTAGES):
        log.warning("The database is not answering: %s", getattr(error, "orig", error))
        return UnavailableError(DATABASE_DOWN)
    if isinstance(error, RequestValidationError):
        # The first part of a location is "query" or "path".
        return InvalidInputError.of(findings_from([fault | {"loc": fault["loc"][1:]} for fault in error.errors()]))
    if isinstance(error, ClientDisconnect):
        return InvalidInputError("The body was cut short.", field="body")
    log.error("Unexpected failure", exc_info=error)
    return MotokaError("Motoka failed unexpectedly. Its log has the cause, under this response's X-Request-ID.")


def problem_response(error: Exception) -> Response:
    if isinstance(error, HTTPException):
        hint = " /docs lists the routes." if error.status_code in (404, 405) else ""
        return _problem(error.status_code, MotokaError(f"{error.detail}.{hint}"), error.headers)
    known = explained(error)
    return _problem(known.status, known, HEADERS_BY_STATUS.get(known.status))


def _problem(status: int, error: MotokaError, headers: Mapping[str, str] | None) -> Response:
    body = {
        "type": "about:blank",
        "title": TITLES.get(status) or HTTPStatus(status).phrase,
        "status": status,
        "detail": str(error),
        "errors": [finding.as_dict() for finding in error.findings],
    }
    return Response(json.dumps(body), status, headers, PROBLEM_MEDIA_TYPE)


def replace_default_handlers(app: FastAPI) -> None:
    """Every other exception is answered by the `RequestTracking` middleware."""

    async def handle(_: Request, error: Exception) -> Response:
        return problem_response(error)

    app.add_exception_handler(HTTPException, handle)
    app.add_exception_handler(RequestValidationError, handle)
