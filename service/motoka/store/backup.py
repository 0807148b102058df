"""Taking a backup without ever losing the one before it."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, Engine, select

from motoka.errors import ConflictError
from motoka.store.archive import archived_head, write_archive
from motoka.store.audit import intact_events, is_in_log
from motoka.store.database import snapshot
from motoka.store.seals import try_to_seal
from motoka.store.tables import audit_events
from motoka.store.verify import verify


@dataclass(frozen=True)
class Backup:
    path: Path
    manifest: dict[str, Any]
    faults: list[str]
    """Those for which an import would refuse it."""


def back_up(database: Engine, path: Path, *, replace: bool = False) -> Backup:
    """Check the history and export it.

    Unless `replace` is set, an archive at `path` is replaced only by a sound continuation of its own history. Another
    history is refused, and a damaged one is written beside it.
    """
    earlier_head = None if replace else archived_head(path)
    try_to_seal(database)
    with snapshot(database) as connection:
        if earlier_head and not is_in_log(connection, earlier_head):
            raise ConflictError(
                f"{path} holds history that this database lacks, so it was left alone. Check MOTOKA_DATABASE_URL and "
                "MOTOKA_DATA_DIR. If they are right, export under another name, or add --replace."
            )
        if earlier_head and _recovered_since(connection, earlier_head):
            raise ConflictError(
                f"{path} was made before this database was recovered from damage, so it may hold rows that were lost. "
                "It was left alone. Keep it under another name, and export again."
            )
        faults = verify(connection, recompute=False, guards=False).faults
        if faults and earlier_head:
            path = path.with_name(f"{path.stem}.damaged{path.suffix}")
        return Backup(path, write_archive(connection, path), faults)


def _recovered_since(connection: Connection, head: str) -> bool:
    last_archived = connection.scalar(select(audit_events.c.id).filter_by(hash=head)) or 0
    return any(event.id > last_archived for event in intact_events(connection, "archive.recovered"))
