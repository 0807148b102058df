"""Stored calibrations and cross-checks. Like versions, they are hashed, logged and never changed."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Literal

from sqlalchemy import Engine, select

from motoka.common.hashing import hash_text
from motoka.errors import NotFoundError
from motoka.store.audit import Action, recording
from motoka.store.catalogue import Version
from motoka.store.paging import Window, read_page
from motoka.store.tables import analyses

Kind = Literal["calibration", "cross_check"]
ACTIONS: dict[Kind, Action] = {"calibration": "calibration.stored", "cross_check": "cross_check.stored"}


@dataclass(frozen=True)
class Analysis:
    id: int
    kind: Kind
    subject: str
    """The model that was calibrated, or the model area that was checked."""
    set_name: str | None
    version: int | None
    summary: dict[str, Any]
    """The little that a list shows."""
    content_hash: str
    created_at: datetime
    created_by: str


def store_analysis(
    database: Engine,
    actor: str,
    kind: Kind,
    subject: str,
    content: Mapping[str, Any],
    summary: Mapping[str, Any],
    version: Version | None = None,
) -> Analysis:
    """`content` and `summary` are plain JSON data."""
    text = json.dumps(content, separators=(",", ":"), allow_nan=False)
    with recording(database, actor) as recorder:
        row = {
            "id": recorder.next_id(analyses),
            "kind": kind,
            "subject": subject,
            "set_name": version.set_name if version else None,
            "version": version.version if version else None,
            "summary": json.dumps(summary, allow_nan=False),
            "content": text,
            "content_hash": hash_text(text),
            "created_at": recorder.now,
            "created_by": actor,
        }
        recorder.append(analyses, row, ACTIONS[kind], id=row["id"], subject=subject)
    return _analysis(row)


def get_analysis(database: Engine, kind: Kind, analysis_id: int) -> tuple[Analysis, dict[str, Any]]:
    """An analysis and its content."""
    with database.connect() as connection:
        row = connection.execute(select(analyses).filter_by(kind=kind, id=analysis_id)).mappings().first()
    if row is None:
        raise NotFoundError(f"No {kind.replace('_', '-')} has id {analysis_id}.", field="id")
    return _analysis(row), json.loads(row["content"])


def list_analyses(
    database: Engine,
    kind: Kind,
    window: Window,
    *,
    subject: str | None = None,
    set_name: str | None = None,
    version: int | None = None,
) -> tuple[list[Analysis], int | None]:
    """A page, newest first, and the `before` that gives the next one."""
    page = read_page(
        database, analyses, "created_at", window, kind=kind, subject=subject, set_name=set_name, version=version
    )
    return [_analysis(row) for row in page.rows], page.next_before


def _analysis(row: Mapping[Any, Any]) -> Analysis:
    columns = {name: value for name, value in row.items() if name != "content"}
    return Analysis(**columns | {"summary": json.loads(row["summary"])})
