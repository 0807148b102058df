"""Checking the triggers that make history append-only."""

from collections.abc import Iterator

from sqlalchemy import Connection, text

from motoka.store.tables import HISTORY

# As the first migration made it. Its type, 58, means once a statement, before an update, a delete or a truncate.
GUARD = text(r"""
    SELECT tgenabled FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid
    WHERE tgrelid = to_regclass(:name) AND tgname = 'append_only'
    AND tgtype = 58 AND tgqual IS NULL AND tgattr = '' AND prosrc ~ '^\s*BEGIN\s+RAISE EXCEPTION [^;]+;\s+END\s*$'
""")
ALWAYS, UNLESS_REPLICATING = "A", "O"


def unguarded_tables(connection: Connection) -> list[str]:
    """History tables whose trigger is missing, altered, disabled, or set to fire only on a replica."""
    return [name for name, state in _states(connection) if state not in (ALWAYS, UNLESS_REPLICATING)]


def weakly_guarded_tables(connection: Connection) -> list[str]:
    """History tables whose trigger fires, but not in a session that says that it is replicating."""
    return [name for name, state in _states(connection) if state == UNLESS_REPLICATING]


def remedy(table: str) -> str:
    """The statement that turns a table's guard fully on."""
    return f"ALTER TABLE {table} ENABLE ALWAYS TRIGGER append_only"


def _states(connection: Connection) -> Iterator[tuple[str, str | None]]:
    return ((table.name, connection.scalar(GUARD, {"name": table.name})) for table in HISTORY)
