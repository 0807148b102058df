"""Drafts: valid documents on their way to being published."""

import re
import secrets
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import Connection, Engine, delete, func, insert, select, update

from motoka.assumptions.document import SetDocument
from motoka.common.hashing import canonical_json, hash_text
from motoka.common.schema import NAME_PATTERN
from motoka.errors import ConflictError, ForbiddenError, InvalidInputError, NotFoundError
from motoka.store.audit import recording
from motoka.store.tables import drafts, versions

DRAFT_ID_PATTERN = r"^[0-9a-f]{12}$"


@dataclass(frozen=True)
class Draft:
    id: str
    set_name: str
    base_version: int | None
    """The set's newest version when the draft began; None for a new set."""
    title: str
    content: str
    content_hash: str
    editors: list[str]
    approved_by: str | None
    created_at: datetime
    updated_at: datetime

    def document(self) -> SetDocument:
        return SetDocument.model_validate_json(self.content)


def create_draft(database: Engine, actor: str, set_name: str, document: SetDocument) -> Draft:
    if not re.fullmatch(NAME_PATTERN, set_name):
        raise InvalidInputError("A set's name is up to 40 lower-case letters, digits, - and _.", field="set")
    content = _content_columns(document)
    with recording(database, actor) as recorder:
        draft = Draft(
            id=secrets.token_hex(6),
            set_name=set_name,
            base_version=newest_version(recorder.connection, set_name),
            editors=[actor],
            approved_by=None,
            created_at=recorder.now,
            updated_at=recorder.now,
            **content,
        )
        recorder.connection.execute(insert(drafts).values(vars(draft)))
        recorder.log("draft.created", set_name, draft_id=draft.id, content_hash=draft.content_hash)
    return draft


def get_draft(database: Engine, draft_id: str) -> Draft:
    with database.connect() as connection:
        return read_draft(connection, draft_id)


def list_drafts(database: Engine, set_name: str | None = None) -> list[dict[str, Any]]:
    """Open drafts without their content, newest first."""
    query = select(*(column for column in drafts.c if column.name != "content")).order_by(drafts.c.updated_at.desc())
    with database.connect() as connection:
        rows = connection.execute(query.filter_by(set_name=set_name) if set_name else query).mappings()
        return [dict(row) for row in rows]


def update_draft(database: Engine, actor: str, edited: Draft, document: SetDocument) -> Draft:
    """Replace the content of `edited`, unless someone else has changed it since it was read."""
    content = _content_columns(document)
    with recording(database, actor) as recorder:
        draft = read_draft(recorder.connection, edited.id, edited.content_hash)
        if content["content_hash"] == draft.content_hash:
            return draft
        editors = list(dict.fromkeys([*draft.editors, actor]))
        changes = {**content, "editors": editors, "approved_by": None, "updated_at": recorder.now}
        recorder.connection.execute(update(drafts).filter_by(id=draft.id).values(changes))
        recorder.log("draft.updated", draft.set_name, draft_id=draft.id, content_hash=content["content_hash"])
        return read_draft(recorder.connection, draft.id)


def approve_draft(database: Engine, actor: str, draft_id: str, content_hash: str) -> Draft:
    with recording(database, actor) as recorder:
        draft = read_draft(recorder.connection, draft_id, content_hash)
        if actor in draft.editors:
            raise ForbiddenError("You have edited this draft, so another admin must approve it.")
        recorder.connection.execute(update(drafts).filter_by(id=draft.id).values(approved_by=actor))
        recorder.log("draft.approved", draft.set_name, draft_id=draft.id, content_hash=content_hash)
        return read_draft(recorder.connection, draft.id)


def delete_draft(database: Engine, actor: str, draft_id: str) -> None:
    with recording(database, actor) as recorder:
        draft = read_draft(recorder.connection, draft_id)
        recorder.connection.execute(delete(drafts).filter_by(id=draft.id))
        recorder.log("draft.deleted", draft.set_name, draft_id=draft.id, content_hash=draft.content_hash)


def read_draft(connection: Connection, draft_id: str, expected_hash: str | None = None) -> Draft:
    if not re.fullmatch(DRAFT_ID_PATTERN, draft_id):
        raise NotFoundError("No draft has that id. An id is 12 hexadecimal digits.", field="id")
    row = connection.execute(select(drafts).filter_by(id=draft_id)).mappings().first()
    if row is None:
        if published := published_as(connection, draft_id):
            raise NotFoundError(f"This draft is now version {published[1]} of '{published[0]}'.", field="id")
        raise NotFoundError("No draft has that id.", field="id")
    if expected_hash not in (None, row["content_hash"]):
        raise ConflictError("The draft has changed since you read it. Preview it again.", field="content_hash")
    return Draft(**row)


def published_as(connection: Connection, draft_id: str) -> tuple[str, int] | None:
    """The set and version that a draft became."""
    if not re.fullmatch(DRAFT_ID_PATTERN, draft_id):
        return None
    row = connection.execute(select(versions.c.set_name, versions.c.version).filter_by(draft_id=draft_id)).first()
    return (row.set_name, row.version) if row else None


def newest_version(connection: Connection, set_name: str) -> int | None:
    newest: int | None = connection.scalar(select(func.max(versions.c.version)).where(versions.c.set_name == set_name))
    return newest


def _content_columns(document: SetDocument) -> dict[str, str]:
    content = canonical_json(document.as_data())
    return {"title": document.title, "content": content, "content_hash": hash_text(content)}
