"""Publishing and withdrawing versions."""

from collections.abc import Callable
from dataclasses import dataclass

from sqlalchemy import Connection, Engine, delete, exists, func, insert, select

from motoka.assumptions.bundled import BUNDLED_SETS, load_bundled
from motoka.errors import ConflictError, InvalidInputError, NotFoundError
from motoka.store.audit import SYSTEM_ACTOR, Recorder, outwait_leases, recording
from motoka.store.catalogue import Version
from motoka.store.drafts import Draft, newest_version, published_as, read_draft
from motoka.store.frozen import Frozen, freeze, freeze_json
from motoka.store.tables import drafts, results, versions, withdrawals

BUNDLED_NOTE = "Bundled with Motoka. Built from public statistics; no agency has endorsed it."


@dataclass(frozen=True)
class Publication:
    set_name: str
    version: int
    is_new: bool


def publish_draft(
    database: Engine,
    actor: str,
    draft_id: str,
    note: str | None,
    *,
    content_hash: str | None = None,
    require_approval: bool,
) -> Publication:
    """Publish a draft as its set's next version, with `note` or else the draft's reason.

    Returns once every worker serves the version. Repeating a publish that succeeded gives the same version.
    """
    try:
        with database.connect() as connection:
            draft = _publishable(connection, draft_id, content_hash, require_approval)
        note = note or draft.reason
        if not note:
            raise InvalidInputError("Say why this is being published, as the draft has no reason.", field="note")
        # The forecast is computed before taking the lock, so the conditions are checked again under it.
        frozen = freeze_json(draft.content)
        with recording(database, actor) as recorder:
            draft = _publishable(recorder.connection, draft_id, draft.content_hash, require_approval)
            version = append_version(recorder, draft.set_name, frozen, note, draft)
            recorder.connection.execute(delete(drafts).filter_by(id=draft_id))
        publication = Publication(draft.set_name, version, is_new=True)
    except (NotFoundError, ConflictError):
        with database.connect() as connection:
            earlier = published_as(connection, draft_id)
        if earlier is None:
            raise
        publication = Publication(*earlier, is_new=False)
    outwait_leases()
    return publication


def _publishable(connection: Connection, draft_id: str, content_hash: str | None, require_approval: bool) -> Draft:
    draft = read_draft(connection, draft_id, content_hash)
    standing = select(func.max(versions.c.version)).select_from(versions.outerjoin(withdrawals))
    current = connection.scalar(standing.where(versions.c.set_name == draft.set_name, withdrawals.c.version.is_(None)))
    if (current or 0) > (draft.base_version or 0):
        raise ConflictError(
            f"Version {current} of '{draft.set_name}' was published after this draft began. The draft is kept, but "
            "cannot be published while that version stands: make its changes again in a new draft of that version."
        )
    if draft.sent_back_by:
        raise ConflictError(
            f"{draft.sent_back_by} sent this draft back, so it must be changed or approved before it is published. "
            f"Their comment: {draft.sent_back_comment}"
        )
    if require_approval and draft.approved_by is None:
        raise ConflictError("An admin who has not edited this draft must approve it before it is published.")
    return draft


def append_version(recorder: Recorder, set_name: str, frozen: Frozen, note: str, draft: Draft | None = None) -> int:
    """Store the next version of a set with its results and its event, and give its number."""
    number = (newest_version(recorder.connection, set_name) or 0) + 1
    key = {"set_name": set_name, "version": number}
    row = {
        **key,
        **frozen.version_columns,
        "published_at": recorder.now,
        "published_by": recorder.actor,
        "approved_by": draft.approved_by if draft else None,
        "note": note,
        "draft_id": draft.id if draft else None,
    }
    shown = ("note", "content_hash", "results_hash", "engine_version", "approved_by", "draft_id")
    details = {name: row[name] for name in shown} | {"editors": draft.editors if draft else []}
    recorder.append(versions, row, "version.published", **details)
    for result in frozen.each_result_row():
        recorder.connection.execute(insert(results), key | result)
    return number


def withdraw_version(database: Engine, actor: str, version: Version, reason: str) -> None:
    """Returns once every worker has stopped serving the version as current."""
    key = {"set_name": version.set_name, "version": version.version}
    with recording(database, actor) as recorder:
        if recorder.connection.execute(select(withdrawals.c.version).filter_by(**key)).first():
            raise ConflictError(f"Version {version.version} of '{version.set_name}' is already withdrawn.")
        row = {**key, "reason": reason, "withdrawn_at": recorder.now, "withdrawn_by": actor}
        recorder.append(withdrawals, row, "version.withdrawn", reason=reason)
    outwait_leases()


def publish_bundled_sets(database: Engine, starting: Callable[[str], None] = lambda _: None) -> tuple[str, ...]:
    """Publish the bundled sets if nothing has ever been published, and name those that were.

    `starting` is told each one's name before its forecast is computed.
    """
    anything_published = select(exists(versions.select()))
    with database.connect() as connection:
        if connection.scalar(anything_published):
            return ()
    frozen = {}
    for name in BUNDLED_SETS:
        starting(name)
        frozen[name] = freeze(load_bundled(name))
    with recording(database, SYSTEM_ACTOR) as recorder:
        if recorder.connection.scalar(anything_published):
            return ()
        for name in BUNDLED_SETS:
            append_version(recorder, name, frozen[name], BUNDLED_NOTE)
    return BUNDLED_SETS
