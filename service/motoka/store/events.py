"""Reading the audit log.

A draft's events are written before it has a version, and cannot be changed afterwards. They are tied to the version by
the draft's id, which they and the version both hold.
"""

import json
from collections.abc import Mapping
from typing import Any

from sqlalchemy import ColumnElement, Connection, Engine, func, or_, select

from motoka.store.paging import LogPage, Window, read_page
from motoka.store.tables import audit_events, versions

# Details are canonical JSON, in which a quotation mark inside a user's text is escaped, so only the key can match.
DRAFT_ID = func.substring(audit_events.c.details, '"draft_id":"([0-9a-f]+)"')
DRAFT_EDITS = ("draft.created", "draft.updated")
DRAFT_ACTIONS = (*DRAFT_EDITS, "draft.described", "draft.approved", "draft.sent_back", "draft.deleted")


def read_events(
    database: Engine,
    window: Window,
    *,
    actor: str | None = None,
    action: str | None = None,
    set_name: str | None = None,
    version: int | None = None,
    draft_id: str | None = None,
) -> LogPage:
    """A page of the log, newest first. A version's events include those of the draft that it was made from."""
    conditions = [] if draft_id is None else [_of_drafts([draft_id])]
    if version is not None:
        conditions.append(_of_version(version))
    return read_page(
        database, audit_events, "occurred_at", window, *conditions, actor=actor, action=action, set_name=set_name
    )


def draft_events(database: Engine, draft_id: str) -> list[dict[str, Any]]:
    """What has been done to a draft, oldest first."""
    return _oldest_first(database, _of_drafts([draft_id]))


def version_events(database: Engine, set_name: str, version: int) -> list[dict[str, Any]]:
    """How a version was drafted, reviewed, published and withdrawn, oldest first."""
    in_its_life = audit_events.c.action.in_((*DRAFT_ACTIONS, "version.published", "version.withdrawn"))
    return _oldest_first(database, in_its_life, audit_events.c.set_name == set_name, _of_version(version))


def editors_by_draft(connection: Connection) -> dict[str, list[str]]:
    """Who changed each draft's inputs, in the order that they first did."""
    edits = select(DRAFT_ID, audit_events.c.actor).where(audit_events.c.action.in_(DRAFT_EDITS))
    editors: dict[str, dict[str, None]] = {}
    for draft_id, actor in connection.execute(edits.order_by(audit_events.c.id)):
        editors.setdefault(draft_id, {})[actor] = None
    return {draft_id: list(names) for draft_id, names in editors.items()}


def served_event(row: Mapping[Any, Any]) -> dict[str, Any]:
    """A stored event in the form that the API and a bundle give it."""
    event = {"set" if name == "set_name" else str(name): value for name, value in row.items()}
    return event | {"details": json.loads(row["details"])}


def _of_drafts(ids: Any) -> ColumnElement[bool]:
    return audit_events.c.action.in_((*DRAFT_ACTIONS, "version.published")) & DRAFT_ID.in_(ids)


def _of_version(version: int) -> ColumnElement[bool]:
    return or_(audit_events.c.version == version, _of_drafts(select(versions.c.draft_id).filter_by(version=version)))


def _oldest_first(database: Engine, *conditions: ColumnElement[bool]) -> list[dict[str, Any]]:
    with database.connect() as connection:
        rows = connection.execute(select(audit_events).where(*conditions).order_by(audit_events.c.id)).mappings()
        return [served_event(row) for row in rows]
