"""Lists, as JSON or CSV: whole, or newest first in pages."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Annotated, Any, Literal

from fastapi import Depends, Query, Request, Response
from fastapi.responses import StreamingResponse
from pydantic import BaseModel
from starlette.concurrency import run_in_threadpool

from motoka.api.negotiation import choose_format
from motoka.common.clock import timestamp
from motoka.common.limits import MAX_PAGE_SIZE
from motoka.common.tabular import Cell
from motoka.files.formats import FORMATS
from motoka.files.formats.plain import csv_text
from motoka.store.paging import DEFAULT_PAGE_SIZE, Window

Rows = Sequence[Mapping[Any, Any]]
MEDIA_TYPES = {name: FORMATS[name].media_type for name in ("json", "csv")}
ROWS_PER_FETCH = 2000
# Postgres refuses NUL in a query, and no stored name holds a control character.
TextFilter = Annotated[str | None, Query(max_length=200, pattern=r"^[^\x00-\x1f]*$")]


async def _list_format(
    request: Request,
    format: Annotated[Literal["json", "csv"] | None, Query(description="Default: by Accept, or JSON.")] = None,
) -> str:
    return choose_format(request, format, MEDIA_TYPES)


ListFormat = Annotated[str, Depends(_list_format)]


def json_response(body: Any, status: int = 200, headers: Mapping[str, str] | None = None) -> Response:
    content = json.dumps(body, separators=(",", ":"), ensure_ascii=False, allow_nan=False, default=timestamp)
    return Response(content, status, headers, MEDIA_TYPES["json"])


def list_response(
    format: str, columns: type[BaseModel] | list[str], rows: Rows, name: str, **envelope: Any
) -> Response:
    """The fields of `rows` that `columns` names or declares. In JSON, `envelope` goes beside them."""
    names = columns if isinstance(columns, list) else list(columns.model_fields)
    if format == "json":
        return json_response(envelope | {"rows": [{name: row[name] for name in names} for row in rows]})
    return Response(_csv_header(names) + _csv_rows(names, rows), 200, _download(name), MEDIA_TYPES["csv"])


@dataclass(frozen=True)
class Listing:
    request: Request
    format: str
    window: Window
    limit_given: bool

    async def respond(
        self, row_model: type[BaseModel], name: str, fetch: Callable[[Window], tuple[Rows, int | None]]
    ) -> Response:
        """`fetch` gives a page and the `before` of the next. CSV with no `limit` is every page, streamed."""
        whole = self.format == "csv" and not self.limit_given
        window = replace(self.window, limit=ROWS_PER_FETCH) if whole else self.window
        rows, before = await run_in_threadpool(fetch, window)
        if whole and before is not None:
            pages = _every_page(list(row_model.model_fields), rows, before, window, fetch)
            return StreamingResponse(pages, 200, _download(name), MEDIA_TYPES["csv"])
        url = self.request.url.include_query_params(before=before)
        following = None if before is None else f"{url.path}?{url.query}"
        response = await run_in_threadpool(list_response, self.format, row_model, rows, name, next=following)
        if following:
            response.headers["Link"] = f'<{following}>; rel="next"'
        return response


def _every_page(
    names: list[str], rows: Rows, before: int | None, window: Window, fetch: Callable[[Window], tuple[Rows, int | None]]
) -> Iterator[str]:
    yield _csv_header(names) + _csv_rows(names, rows)
    while before is not None:
        rows, before = fetch(replace(window, before=before))
        yield _csv_rows(names, rows)


async def _listing(
    request: Request,
    format: ListFormat,
    limit: Annotated[
        int | None,
        Query(ge=1, le=MAX_PAGE_SIZE, description=f"Rows a page. Default: {DEFAULT_PAGE_SIZE} in JSON, all in CSV."),
    ] = None,
    before: Annotated[
        int | None, Query(ge=1, le=2**53, description="Only rows older than the one with this id.")
    ] = None,
    since: Annotated[str | None, Query(description="From this time, or the start of this New Zealand day.")] = None,
    until: Annotated[str | None, Query(description="To this time, or the end of this New Zealand day.")] = None,
) -> Listing:
    window = Window.parse(limit or DEFAULT_PAGE_SIZE, before, since, until)
    return Listing(request, format, window, limit is not None)


ListingDep = Annotated[Listing, Depends(_listing)]


def _download(name: str) -> dict[str, str]:
    return {"Content-Disposition": f'attachment; filename="{name}.csv"'}


def _csv_header(names: list[str]) -> str:
    return "\ufeff" + csv_text([names])


def _csv_rows(names: list[str], rows: Rows) -> str:
    return csv_text([_cell(row[name]) for name in names] for row in rows)


def _cell(value: Any) -> Cell:
    if isinstance(value, datetime):
        return timestamp(value)
    return json.dumps(value, ensure_ascii=False) if isinstance(value, dict | list) else value
