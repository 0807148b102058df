"""Versions: the timeline, what was current on a date, and each version's assumptions."""

import math
from datetime import UTC, datetime
from typing import Annotated, Literal

from fastapi import Query, Response

from motoka.api.routes.catalogue import VersionInPath, get_document
from motoka.api.selection import DEFAULT_SET
from motoka.common.clock import parse_instant
from motoka.errors import InvalidInputError, MotokaError, NotFoundError
from motoka.store.catalogue import Version
from motoka.web.forms import Number, SetName, Text
from motoka.web.page import Page, ReaderPage
from motoka.web.routing import site_router
from motoka.web.views import pick
from motoka.web.views.assumptions import parts_of, rows_grid, tables_of

router = site_router("/versions")

VERSIONS_A_PAGE, ROWS_A_PAGE = 25, 500


@router.get("")
def timeline(
    page: ReaderPage, set_name: SetName = DEFAULT_SET, as_of: Text = None, time: Text = None, before: Number = None
) -> Response:
    versions = page.catalogue.versions(set_name)[::-1]
    instant, found, error = None, None, None
    try:
        if as_of or time:
            instant = parse_instant(f"{as_of}T{time}" if as_of and time else as_of or "", "as_of")
            found = page.catalogue.resolve(set_name, as_of=instant)
    except InvalidInputError as refusal:
        error = refusal
    except NotFoundError:
        pass  # That nothing was current is an answer, and the page gives it.
    listed = [version for version in versions if before is None or version.version < before]
    return page.render(
        "versions.html",
        error,
        set_name=set_name,
        versions=versions,
        listed=listed[:VERSIONS_A_PAGE],
        has_older=len(listed) > VERSIONS_A_PAGE,
        typed={"as_of": as_of, "time": time},
        instant=instant,
        is_future=instant is not None and instant > datetime.now(UTC),
        found=found,
    )


@router.get("/{set}/{version}")
def assumptions(page: ReaderPage, version: VersionInPath) -> Response:
    return version_page(page, version)


def version_page(page: Page, version: Version, error: MotokaError | None = None) -> Response:
    document = page.services.version_store.document(version)
    tables, parts = tables_of(document), parts_of(document, version.scenarios)
    return page.render("version.html", error, version=version, document=document, tables=tables, parts=parts)


@router.get("/{set}/{version}/tables/{name}")
def input_table(
    page: ReaderPage, version: VersionInPath, name: str, number: Annotated[int, Query(alias="page")] = 1
) -> Response:
    table = pick(tables_of(page.services.version_store.document(version)), name, "table")
    pages = range(1, math.ceil(len(table.value.rows) / ROWS_A_PAGE) + 1)
    pick(dict.fromkeys(pages), number, "page")
    grid = rows_grid(table.value, (number - 1) * ROWS_A_PAGE, number * ROWS_A_PAGE)
    return page.render("input_table.html", version=version, table=table, grid=grid, number=number, pages=pages)


@router.get("/{set}/{version}/download")
async def download_document(
    page: ReaderPage, version: VersionInPath, format: Literal["xlsx", "yaml", "json"] = "xlsx"
) -> Response:
    return await get_document(page.request, page.services, page.catalogue, version, format)
