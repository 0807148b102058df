from concurrent.futures import ThreadPoolExecutor

from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import text

from motoka.store.database import connect
from motoka.store.tables import metadata
from motoka.store.verify import unguarded_tables
from tests.support.processes import run_motoka


def test_migrations_match_the_models(engine):
    with engine.connect() as connection:
        context = MigrationContext.configure(connection, opts={"compare_type": True, "compare_server_default": True})
        assert compare_metadata(context, metadata) == []
        assert unguarded_tables(connection) == []


def test_replicas_that_start_together_migrate_and_publish_once(create_database, start_server):
    url = create_database()
    with ThreadPoolExecutor(2) as threads:
        servers = list(threads.map(lambda _: start_server(database_url=url), range(2)))
    assert sorted("Published the bundled sets" in server.log.read_text() for server in servers) == [False, True]
    for server in servers:
        assert server.client().get("/v1/assumption-sets/nz").json()["newest_version"] == 1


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
