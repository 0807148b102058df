"""The ways in which agencies run Postgres."""

import os
import shutil
import subprocess
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from sqlalchemy import make_url, text

from motoka.errors import InvalidInputError
from motoka.store.catalogue import read_catalogue
from motoka.store.database import connect
from tests.support.history import store_a_receipt
from tests.support.network import Relay, free_port
from tests.support.processes import eventually


def test_a_list_of_hosts_leads_to_the_one_that_answers(database_url):
    with closing(Relay(database_url)) as relay:
        engine = connect(relay.url.replace("@", f":p%40ss,word@127.0.0.1:{free_port()},"))
        assert (engine.url.password, read_catalogue(engine).current("nz").version) == ("p@ss,word", 1)
        # A server hands its workers the URL in this form.
        again = connect(engine.url.render_as_string(hide_password=False))
        assert read_catalogue(again) == read_catalogue(engine)
        engine.dispose()
        again.dispose()


@pytest.mark.parametrize("url", ["mysql://a,b/x", "postgresql://a:x,b/x", "postgresql://a,b/x?nonsense=1", "a,b"])
def test_a_url_that_is_not_one_is_refused(url):
    with pytest.raises(InvalidInputError, match="Postgres URL"):
        connect(url)


def test_times_are_read_whatever_the_date_style(engine):
    expected = read_catalogue(engine)
    with engine.begin() as connection:
        connection.execute(text(f"ALTER DATABASE {engine.url.database} SET DateStyle = 'SQL, DMY'"))
    engine.dispose()
    assert [read_catalogue(engine) for _ in range(2)] == [expected] * 2


@pytest.fixture
def pooled_url(database_url):
    """Through PgBouncer in transaction mode, with one backend that every client shares."""
    program = shutil.which("pgbouncer", path=f"{os.environ['PATH']}:/usr/sbin")
    if program is None and not os.environ.get("CI"):
        pytest.skip("needs PgBouncer")
    name, port = make_url(database_url).database, free_port()
    with closing(Relay(database_url)) as relay, TemporaryDirectory() as folder:
        settings, log = Path(folder, "pgbouncer.ini"), Path(folder, "log")
        settings.write_text(
            f"[databases]\n{name} = host=127.0.0.1 port={relay.port} user=postgres\n"
            f"[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\nunix_socket_dir =\nauth_type = any\n"
            "pool_mode = transaction\ndefault_pool_size = 1\n"
        )
        not_root = ["--user", "nobody"] if os.geteuid() == 0 else []
        with log.open("w") as output, subprocess.Popen([program, *not_root, settings], stderr=output) as process:
            try:
                eventually(lambda: "process up" in log.read_text() or process.poll() is not None)
                yield f"postgresql://postgres@127.0.0.1:{port}/{name}"
            finally:
                process.kill()


def test_repeated_statements_work_behind_pgbouncer(pooled_url):
    workers = [connect(pooled_url) for _ in range(2)]
    version = read_catalogue(workers[0]).current("nz")
    for worker in workers * 8:
        store_a_receipt(worker, version)
    with workers[0].connect() as connection:
        assert connection.scalar(text("SELECT count(*) FROM pulls")) == 16
        assert connection.scalar(text("SELECT count(*) FROM pg_prepared_statements")) == 0
    for worker in workers:
        worker.dispose()
