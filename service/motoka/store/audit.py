"""The hash-chained log. Every change to the database, bar receipts and sessions, happens inside `recording`."""

import json
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any, Literal, NamedTuple

from sqlalchemy import Connection, Engine, Table, func, insert, select, text

from motoka.common.clock import timestamp
from motoka.common.hashing import canonical_json, hash_json
from motoka.store.deadlines import waiting_up_to
from motoka.store.tables import audit_events

HISTORY_LOCK = 0x6D6F746F6B6102
GENESIS = "sha256:" + "0" * 64
SYSTEM_ACTOR = "motoka"
TURN_SECONDS = 20.0
"""How long a writer waits for its turn."""
LEASE_SECONDS = 0.2
"""How long a worker may trust its copy of the catalogue."""

Action = Literal[
    "version.published",
    "version.withdrawn",
    "draft.created",
    "draft.updated",
    "draft.described",
    "draft.approved",
    "draft.sent_back",
    "draft.deleted",
    "token.created",
    "token.revoked",
    "token.sealed",
    "pulls.sealed",
    "archive.recovered",
    "calibration.stored",
    "cross_check.stored",
]


@dataclass
class Recorder:
    """A transaction that holds the history lock."""

    connection: Connection
    actor: str
    now: datetime
    last_id: int
    head: str

    def log(self, action: Action, set_name: str | None = None, version: int | None = None, **details: Any) -> None:
        event = {
            "id": self.last_id + 1,
            "occurred_at": self.now,
            "actor": self.actor,
            "action": action,
            "set_name": set_name,
            "version": version,
            "details": canonical_json(details),
            "previous_hash": self.head,
        }
        self.last_id, self.head = self.last_id + 1, row_hash(event)
        self.connection.execute(insert(audit_events).values(**event, hash=self.head))

    def append(self, table: Table, row: Mapping[str, Any], action: Action, **details: Any) -> None:
        """Add a row to history, with an event that vouches for every column of it."""
        self.connection.execute(insert(table).values(row))
        self.log(action, row["set_name"], row["version"], row_hash=row_hash(row), **details)

    def next_id(self, table: Table) -> int:
        return int(self.connection.scalar(select(func.max(table.c.id))) or 0) + 1


@contextmanager
def recording(database: Engine, actor: str) -> Iterator[Recorder]:
    """Writers take turns, so the chain never forks. Postgres frees the lock however the transaction ends."""
    with database.begin() as connection:
        lock_history(connection)
        yield recorder_on(connection, actor)


def recorder_on(connection: Connection, actor: str) -> Recorder:
    """A recorder for a transaction that already holds the history lock."""
    newest = select(audit_events.c.id, audit_events.c.hash, audit_events.c.occurred_at)
    last = connection.execute(newest.order_by(audit_events.c.id.desc()).limit(1)).first()
    now = connection.execute(select(func.clock_timestamp())).scalar_one()
    if last is None:
        return Recorder(connection, actor, now, 0, GENESIS)
    # Time in the log never runs backwards, even if the clock does.
    return Recorder(connection, actor, max(now, last.occurred_at + timedelta(microseconds=1)), last.id, last.hash)


def lock_history(connection: Connection, idle_seconds: int = 8) -> None:
    """Take the writers' lock. Postgres frees it if its holder then goes silent for `idle_seconds`."""
    connection.execute(text(f"SET LOCAL idle_in_transaction_session_timeout = '{idle_seconds}s'"))
    with waiting_up_to(connection, TURN_SECONDS):
        connection.execute(select(func.pg_advisory_xact_lock(HISTORY_LOCK)))


def outwait_leases() -> None:
    """Return once every worker must have looked at the catalogue again."""
    time.sleep(LEASE_SECONDS * 1.05)


def head_hash(connection: Connection) -> str:
    return connection.scalar(select(audit_events.c.hash).order_by(audit_events.c.id.desc()).limit(1)) or GENESIS


def is_in_log(connection: Connection, head: str) -> bool:
    """Whether the log still holds a head that it once had."""
    return head == GENESIS or connection.scalar(select(audit_events.c.id).filter_by(hash=head)) is not None


class IntactEvent(NamedTuple):
    id: int
    occurred_at: datetime
    actor: str
    action: str
    details: dict[str, Any]


def intact_events(connection: Connection, *actions: Action, newest: int | None = None) -> list[IntactEvent]:
    """Events of these kinds, or the `newest` few, oldest first. One that does not match its hash is left out."""
    query = select(audit_events).where(audit_events.c.action.in_(actions)).limit(newest)
    rows = connection.execute(query.order_by(audit_events.c.occurred_at.desc(), audit_events.c.id.desc())).mappings()
    return [
        IntactEvent(row["id"], row["occurred_at"], row["actor"], row["action"], json.loads(row["details"]))
        for row in reversed(rows.all())
        if row_hash(row) == row["hash"]
    ]


def row_hash(row: Mapping[Any, Any]) -> str:
    """Covers `content` through `content_hash`, and skips nulls so that a column added later changes no old hash."""
    return hash_json(
        {
            str(name): timestamp(value) if isinstance(value, datetime) else value
            for name, value in row.items()
            if value is not None and name not in ("content", "hash")
        }
    )
