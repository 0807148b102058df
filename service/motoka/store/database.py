"""Connecting to Postgres."""

import re
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

import psycopg
from psycopg.conninfo import conninfo_to_dict
from sqlalchemy import URL, Connection, Engine, create_engine, event, exc, exists, inspect, make_url, select
from sqlalchemy.engine import ExceptionContext

from motoka.common.settings import Settings
from motoka.errors import InvalidInputError, NotFoundError, UnavailableError
from motoka.store.deadlines import DeadlineConnection, waiting_up_to
from motoka.store.embedded.sharing import embedded_postgres, has_embedded_database
from motoka.store.migrate import migrate
from motoka.store.tables import audit_events

CONNECT_SECONDS = 3
COMMAND_SECONDS = 30.0
"""The deadline for commands, which keep no other caller waiting."""
SCAN_SECONDS = 300.0
"""The deadline for reading a whole table."""
OUTAGES = (exc.OperationalError, exc.InterfaceError, exc.TimeoutError)
"""What SQLAlchemy raises when Postgres is down, silent, read-only or saturated."""
SEVERAL_HOSTS = re.compile(r"postgres(?:ql)?(?:\+\w+)?(://(?:[^@/]*@)?[^@/?]*,[^@/?]*(?:[/?].*)?)")


def connect(url: str, deadline_seconds: float = COMMAND_SECONDS) -> Engine:
    """A pool of connections, on which a call fails once it has heard nothing for `deadline_seconds`."""
    parsed = _parse(url)
    defaults = {"connect_timeout": CONNECT_SECONDS, "application_name": "motoka", "client_encoding": "utf8"}
    if "," in ",".join(parsed.normalized_query.get("host", ())):
        defaults["target_session_attrs"] = "read-write"
    database = create_engine(
        parsed.set(drivername="postgresql+psycopg"),
        connect_args={name: value for name, value in defaults.items() if name not in parsed.query},
        isolation_level="READ COMMITTED",
        pool_pre_ping=True,
        max_overflow=20,
        pool_timeout=deadline_seconds,
        hide_parameters=True,
    )

    @event.listens_for(database, "do_connect")
    def open_connection(_dialect: object, _record: object, arguments: Any, options: Any) -> DeadlineConnection:
        # PgBouncer may run each transaction on another backend, which would lack a prepared statement.
        connection = DeadlineConnection.connect(*arguments, **options, prepare_threshold=None)
        connection.seconds = deadline_seconds
        # Psycopg reads times only in this style. PgBouncer carries the setting from one backend to the next.
        if not (connection.info.parameter_status("DateStyle") or "").startswith("ISO"):
            connection.execute("SET DateStyle = ISO")
            connection.commit()
        return connection

    event.listen(database, "handle_error", _read_only_is_an_outage)
    return database


def _parse(url: str) -> URL:
    try:
        if several := SEVERAL_HOSTS.fullmatch(url):
            # SQLAlchemy takes a list of hosts only in the query.
            parts = {name: str(value) for name, value in conninfo_to_dict(f"postgresql{several[1]}").items()}
            user, password, name = (parts.pop(key, None) for key in ("user", "password", "dbname"))
            ports = parts.get("port", "," * parts["host"].count(",")).split(",")
            parts["port"] = ",".join(port and str(int(port)) for port in ports)
            return URL.create("postgresql", user, password, database=name, query=parts)
        if (parsed := make_url(url)).get_backend_name() in ("postgres", "postgresql"):
            return parsed
    except (exc.ArgumentError, psycopg.ProgrammingError, ValueError):
        pass
    raise InvalidInputError("Give a Postgres URL: postgresql://user:password@host/name.", field="MOTOKA_DATABASE_URL")


def _read_only_is_an_outage(context: ExceptionContext) -> Exception | None:
    """After a failover, the pool may still lead to the old primary. New connections will find the new one."""
    if not isinstance(context.original_exception, psycopg.errors.ReadOnlySqlTransaction):
        return None
    context.is_disconnect = True
    return exc.OperationalError(None, None, context.original_exception)


@contextmanager
def open_database(
    settings: Settings, *, create: bool = True, deadline_seconds: float = COMMAND_SECONDS
) -> Iterator[Engine]:
    """The database that the settings name, or else the embedded one, migrated to this release.

    Without `create`, a database that holds no history is refused, and nothing is made in its place.
    """
    named = settings.database_url
    if not (create or named or has_embedded_database(settings.data_dir)):
        raise _no_history(settings)
    with ExitStack() as stack:
        url = named.get_secret_value() if named else stack.enter_context(embedded_postgres(settings.data_dir))
        database = connect(url, deadline_seconds)
        stack.callback(database.dispose)
        try:
            if not (create or _has_history(database)):
                raise _no_history(settings)
            migrate(database)
            yield database
        except exc.DBAPIError as error:
            raise UnavailableError(f"Cannot use the database: {str(error.orig).strip()}") from None


def _has_history(database: Engine) -> bool:
    with database.connect() as connection:
        has_log = inspect(connection).has_table(audit_events.name)
        return has_log and bool(connection.scalar(select(exists(audit_events.select()))))


def _no_history(settings: Settings) -> NotFoundError:
    place = "the database that MOTOKA_DATABASE_URL names" if settings.database_url else settings.data_dir
    return NotFoundError(
        f"There is no Motoka history in {place}, so nothing was done. "
        "Set MOTOKA_DATABASE_URL or MOTOKA_DATA_DIR as they are set for the server."
    )


@contextmanager
def snapshot(database: Engine) -> Iterator[Connection]:
    """A read-only view of the database at one instant, for long reads."""
    with database.connect() as connection, waiting_up_to(connection, SCAN_SECONDS):
        yield connection.execution_options(isolation_level="REPEATABLE READ", postgresql_readonly=True)
