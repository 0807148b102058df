"""Connecting to Postgres."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from sqlalchemy import Connection, Engine, create_engine, exc, make_url

from motoka.common.settings import Settings
from motoka.errors import InvalidInputError, UnavailableError
from motoka.store.embedded.sharing import embedded_postgres
from motoka.store.migrate import migrate

CONNECT_SECONDS = 3
OUTAGES = (exc.OperationalError, exc.InterfaceError, exc.TimeoutError)
"""What SQLAlchemy raises when Postgres is down, restarting or saturated."""


def connect(url: str) -> Engine:
    try:
        parsed = make_url(url)
    except (exc.ArgumentError, ValueError):
        parsed = None
    if parsed is None or parsed.get_backend_name() not in ("postgres", "postgresql"):
        raise InvalidInputError(
            "Give a Postgres URL: postgresql://user:password@host/name.", field="MOTOKA_DATABASE_URL"
        )
    defaults = {"connect_timeout": CONNECT_SECONDS, "application_name": "motoka", "client_encoding": "utf8"}
    return create_engine(
        parsed.set(drivername="postgresql+psycopg"),
        connect_args={name: value for name, value in defaults.items() if name not in parsed.query},
        isolation_level="READ COMMITTED",
        pool_pre_ping=True,
        pool_timeout=10,
        hide_parameters=True,
    )


@contextmanager
def open_database(settings: Settings) -> Iterator[Engine]:
    """The database that the settings name, or else the embedded one, migrated to this release."""
    with ExitStack() as stack:
        named = settings.database_url
        database = connect(
            named.get_secret_value() if named else stack.enter_context(embedded_postgres(settings.data_dir))
        )
        stack.callback(database.dispose)
        try:
            migrate(database)
            yield database
        except exc.DBAPIError as error:
            raise UnavailableError(f"Cannot use the database: {str(error.orig).strip()}") from None


@contextmanager
def snapshot(database: Engine) -> Iterator[Connection]:
    """A read-only view of the database at one instant."""
    with database.connect().execution_options(
        isolation_level="REPEATABLE READ", postgresql_readonly=True
    ) as connection:
        yield connection
