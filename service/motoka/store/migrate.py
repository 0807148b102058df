"""Bringing a database up to this release's schema."""

from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Engine, func, select

from motoka.errors import ConflictError
from motoka.store.deadlines import waiting_up_to

MIGRATION_LOCK = 0x6D6F746F6B6101
MIGRATION_SECONDS = 3600.0
"""A migration may index years of receipts."""


def alembic_config() -> Config:
    package = Path(__file__).resolve().parents[1]
    # A wheel carries the migrations inside the package; a checkout has them at its root.
    folder = package / "migrations" if (package / "migrations").is_dir() else package.parents[1] / "migrations"
    config = Config()
    config.set_main_option("script_location", str(folder).replace("%", "%%"))
    return config


def migrate(database: Engine) -> None:
    """Upgrade in one transaction, under a lock that makes replicas take turns."""
    config = alembic_config()
    known = {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}
    with database.begin() as connection, waiting_up_to(connection, MIGRATION_SECONDS):
        connection.execute(select(func.pg_advisory_xact_lock(MIGRATION_LOCK)))
        if unknown := set(MigrationContext.configure(connection).get_current_heads()) - known:
            raise ConflictError(
                f"This database has schema revision {unknown.pop()}, which belongs to a newer release of Motoka or to "
                "another program. It has not been changed. Upgrade Motoka to use it."
            )
        config.attributes["connection"] = connection
        command.upgrade(config, "head")
