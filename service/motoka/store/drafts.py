"""Drafts: valid documents on their way to being published."""

import re
import secrets
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any, Literal

from pydantic import Field
from sqlalchemy import Connection, Engine, delete, func, insert, select, update

from motoka.assumptions.document import SetDocument
from motoka.common.hashing import canonical_json, hash_text
from motoka.common.limits import MAX_DRAFT_NAME_CHARACTERS
from motoka.common.schema import NAME_PATTERN, Strict, printable, text, validate
from motoka.errors import ConflictError, Finding, ForbiddenError, InvalidInputError, NotFoundError
from motoka.store.audit import Recorder, recording
from motoka.store.tables import drafts, versions

DRAFT_ID_PATTERN = r"^[0-9a-f]{12}$"
NOTES_KEPT, NOTE_CHARACTERS = 20, 500
DRAFT_CHANGED = "The draft has changed since you read it. Preview it again."

DraftStatus = Literal["open", "sent_back", "approved"]


class DraftChangedError(ConflictError):
    """The draft no longer has the content that the caller read."""


class DraftDescription(Strict):
    """What a reviewer is told about a draft. Whatever is left out stays as it was."""

    name: str | None = Field(
        None, description="A few words that tell drafts apart.", min_length=1, max_length=MAX_DRAFT_NAME_CHARACTERS
    )
    reason: str | None = text("Why the change is proposed. It is the version's note by default.", default=None)


class Objection(Strict):
    """A reviewer's reason for sending a draft back."""

    comment: str = text("What must change before the draft can be approved.")
    content_hash: str | None = text("If given, send back only while the draft still has this hash.", default=None)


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
    name: str | None = None
    reason: str | None = None
    sent_back_by: str | None = None
    sent_back_comment: str | None = None

    @property
    def status(self) -> DraftStatus:
        return _status(self.approved_by, self.sent_back_by)

    def document(self) -> SetDocument:
        return SetDocument.model_validate_json(self.content)


UNREVIEWED = dict.fromkeys(("approved_by", "sent_back_by", "sent_back_comment"))


def create_draft(
    database: Engine,
    actor: str,
    set_name: str,
    document: SetDocument,
    name: str | None = None,
    reason: str | None = None,
    notes: Sequence[Finding] = (),
) -> Draft:
    """Start a draft of a set's next version, or of a new set. `notes` tell its reviewer how a file was read."""
    if not re.fullmatch(NAME_PATTERN, set_name):
        raise InvalidInputError("A set's name is up to 40 lower-case letters, digits, - and _.", field="set")
    content, described = _content_columns(document), _description_columns(name, reason)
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
            **described,
        )
        recorder.connection.execute(insert(drafts).values(vars(draft)))
        details = {"draft_id": draft.id, "content_hash": draft.content_hash, **described, **_logged(notes)}
        recorder.log("draft.created", set_name, None, **details)
    return draft


def get_draft(database: Engine, draft_id: str, expected_hash: str | None = None) -> Draft:
    """A draft, which must still have `expected_hash` if that is given."""
    with database.connect() as connection:
        return read_draft(connection, draft_id, expected_hash)


def list_drafts(database: Engine, set_name: str | None = None) -> list[dict[str, Any]]:
    """Open drafts without their content, newest first."""
    query = select(*(column for column in drafts.c if column.name != "content")).order_by(drafts.c.updated_at.desc())
    with database.connect() as connection:
        rows = connection.execute(query.filter_by(set_name=set_name) if set_name else query).mappings()
        return [{**row, "status": _status(row["approved_by"], row["sent_back_by"])} for row in rows]


def update_draft(
    database: Engine, actor: str, edited: Draft, document: SetDocument, notes: Sequence[Finding] = ()
) -> Draft:
    """Replace the content of `edited`, unless someone else has changed it since it was read. It needs review again."""
    content = _content_columns(document)
    with recording(database, actor) as recorder:
        draft = read_draft(recorder.connection, edited.id, edited.content_hash)
        if content["content_hash"] == draft.content_hash:
            return draft
        editors = list(dict.fromkeys([*draft.editors, actor]))
        details = {"draft_id": draft.id, "content_hash": content["content_hash"], **_logged(notes)}
        recorder.log("draft.updated", draft.set_name, None, **details)
        return _change(recorder, draft, **content, editors=editors, updated_at=recorder.now)


def describe_draft(
    database: Engine,
    actor: str,
    draft_id: str,
    name: str | None = None,
    reason: str | None = None,
    expected_hash: str | None = None,
) -> Draft:
    """Give a draft a new name or reason. A reviewer read the old ones, so the draft needs review again."""
    given = _description_columns(name, reason)
    with recording(database, actor) as recorder:
        draft = read_draft(recorder.connection, draft_id, expected_hash)
        changed = {column: value for column, value in given.items() if value != getattr(draft, column)}
        if not changed:
            return draft
        recorder.log("draft.described", draft.set_name, None, draft_id=draft.id, **changed)
        return _change(recorder, draft, **changed, updated_at=recorder.now)


def approve_draft(database: Engine, actor: str, draft_id: str, content_hash: str) -> Draft:
    """Approve the content that has this hash, as an admin who has not edited it."""
    with recording(database, actor) as recorder:
        draft = read_draft(recorder.connection, draft_id, content_hash)
        if actor in draft.editors:
            raise ForbiddenError("You have edited this draft, so another admin must approve it.")
        recorder.log("draft.approved", draft.set_name, draft_id=draft.id, content_hash=content_hash)
        return _change(recorder, draft, approved_by=actor)


def send_back(database: Engine, actor: str, draft_id: str, comment: str, content_hash: str | None = None) -> Draft:
    """Return a draft to its editors. It cannot be published until it is changed or approved."""
    comment = validate(Objection, {"comment": comment}).comment
    with recording(database, actor) as recorder:
        draft = read_draft(recorder.connection, draft_id, content_hash)
        details = {"draft_id": draft.id, "content_hash": draft.content_hash, "comment": comment}
        recorder.log("draft.sent_back", draft.set_name, None, **details)
        return _change(recorder, draft, sent_back_by=actor, sent_back_comment=comment)


def delete_draft(database: Engine, actor: str, draft_id: str, expected_hash: str | None = None) -> None:
    """Discard a draft. Its events stay in the log."""
    with recording(database, actor) as recorder:
        draft = read_draft(recorder.connection, draft_id, expected_hash)
        recorder.connection.execute(delete(drafts).filter_by(id=draft.id))
        recorder.log("draft.deleted", draft.set_name, draft_id=draft.id, content_hash=draft.content_hash)


def read_draft(connection: Connection, draft_id: str, expected_hash: str | None = None) -> Draft:
    """As `get_draft`, inside a transaction."""
    if not re.fullmatch(DRAFT_ID_PATTERN, draft_id):
        raise NotFoundError("No draft has that id. An id is 12 hexadecimal digits.", field="id")
    row = connection.execute(select(drafts).filter_by(id=draft_id)).mappings().first()
    if row is None:
        if published := published_as(connection, draft_id):
            raise NotFoundError(f"This draft is now version {published[1]} of '{published[0]}'.", field="id")
        raise NotFoundError("No draft has that id.", field="id")
    if expected_hash not in (None, row["content_hash"]):
        raise DraftChangedError(DRAFT_CHANGED, field="content_hash")
    return Draft(**row)


def published_as(connection: Connection, draft_id: str) -> tuple[str, int] | None:
    """The set and version that a draft became."""
    if not re.fullmatch(DRAFT_ID_PATTERN, draft_id):
        return None
    row = connection.execute(select(versions.c.set_name, versions.c.version).filter_by(draft_id=draft_id)).first()
    return (row.set_name, row.version) if row else None


def newest_version(connection: Connection, set_name: str) -> int | None:
    """The number of a set's last version, withdrawn or not."""
    newest: int | None = connection.scalar(select(func.max(versions.c.version)).where(versions.c.set_name == set_name))
    return newest


def _change(recorder: Recorder, draft: Draft, **columns: Any) -> Draft:
    """Every change replaces the verdict of the last review."""
    recorder.connection.execute(update(drafts).filter_by(id=draft.id).values(UNREVIEWED | columns))
    return read_draft(recorder.connection, draft.id)


def _logged(notes: Sequence[Finding]) -> dict[str, list[str]]:
    texts = [printable(str(replace(note, choices=None, field=None)), NOTE_CHARACTERS) for note in notes[:NOTES_KEPT]]
    return {"notes": texts} if texts else {}


def _status(approved_by: str | None, sent_back_by: str | None) -> DraftStatus:
    return "approved" if approved_by else "sent_back" if sent_back_by else "open"


def _description_columns(name: str | None, reason: str | None) -> dict[str, str]:
    return validate(DraftDescription, {"name": name, "reason": reason}).model_dump(exclude_none=True)


def _content_columns(document: SetDocument) -> dict[str, str]:
    content = canonical_json(document.as_data())
    return {"title": document.title, "content": content, "content_hash": hash_text(content)}
