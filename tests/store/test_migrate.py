from concurrent.futures import ThreadPoolExecutor

from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import text

from motoka.common.settings import Settings
from motoka.store.catalogue import read_catalogue
from motoka.store.database import connect, open_database
from motoka.store.publishing import publish_bundled_sets
from motoka.store.tables import metadata
from motoka.store.verify import unguarded_tables
from tests.support.processes import run_motoka


def test_migrations_match_the_models(engine):
    with engine.connect() as connection:
        context = MigrationContext.configure(connection, opts={"compare_type": True, "compare_server_default": True})
        assert compare_metadata(context, metadata) == []
        assert unguarded_tables(connection) == []


def test_replicas_that_start_together_migrate_and_publish_once(create_database):
    settings = Settings(database_url=create_database())

    def start(_):
        with open_database(settings) as engine:
            return publish_bundled_sets(engine), len(read_catalogue(engine).versions("nz"))

    with ThreadPoolExecutor(2) as threads:
        assert sorted(threads.map(start, range(2))) == [((), 1), (("nz", "rr394"), 1)]


def test_a_database_from_a_newer_release_is_refused_untouched(create_database):
    url = create_database()
    engine = connect(url)
    with engine.begin() as connection:
        connection.execute(text("CREATE TABLE alembic_version AS SELECT '9999' AS version_num"))
    refused = run_motoka("serve", "--port", 0, check=False, database_url=url)
    assert refused.returncode == 1
    assert "newer release" in refused.stderr
    with engine.connect() as connection:
        tables = connection.scalars(text("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")).all()
        assert (tables, connection.scalar(text("TABLE alembic_version"))) == (["alembic_version"], "9999")
    engine.dispose()
