"""Newest-first pages of a log. A page costs the same however long the log is."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, Engine, RowMapping, Table, select, tuple_

from motoka.common.clock import parse_instant

DEFAULT_PAGE_SIZE = 100


@dataclass(frozen=True)
class Window:
    limit: int = DEFAULT_PAGE_SIZE
    before: int | None = None
    since: datetime | None = None
    until: datetime | None = None

    @classmethod
    def parse(cls, limit: int, before: int | None, since: str | None, until: str | None) -> "Window":
        """Bare dates take in the whole of both days."""
        first = None if since is None else parse_instant(since, "since", bare_date_means=datetime.min.time())
        return cls(limit, before, first, None if until is None else parse_instant(until, "until"))


@dataclass(frozen=True)
class LogPage:
    rows: list[RowMapping]
    next_before: int | None


def read_page(
    database: Engine, table: Table, time_column: str, window: Window, *conditions: ColumnElement[bool], **equal: Any
) -> LogPage:
    """Rows without their `content`, that meet `conditions` and match each filter in `equal` that is not None."""
    time, identifier = table.c[time_column], table.c.id
    query = select(*(column for column in table.c if column.name != "content"))
    query = query.where(*conditions, *(table.c[name] == value for name, value in equal.items() if value is not None))
    if window.since:
        query = query.where(time >= window.since)
    if window.until:
        query = query.where(time <= window.until)
    if window.before is not None:
        cursor = table.alias()
        cursor_time = select(cursor.c[time_column]).where(cursor.c.id == window.before).scalar_subquery()
        query = query.where(tuple_(time, identifier) < tuple_(cursor_time, window.before))
    with database.connect() as connection:
        rows = (
            connection.execute(query.order_by(time.desc(), identifier.desc()).limit(window.limit + 1)).mappings().all()
        )
    return LogPage(list(rows[: window.limit]), rows[window.limit - 1]["id"] if len(rows) > window.limit else None)
