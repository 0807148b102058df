"""Fixtures on real Postgres and real servers. docs/architecture.md says which to use."""

import functools
import gc
import itertools
import json
import secrets
from pathlib import Path
from unittest import mock

import pytest
from sqlalchemy import make_url, text

from motoka.assumptions.bundled import load_bundled
from motoka.assumptions.validation import parse_document
from motoka.common.roles import Role
from motoka.store.database import connect
from motoka.store.embedded.sharing import embedded_postgres
from motoka.store.migrate import migrate
from motoka.store.publishing import publish_bundled_sets
from motoka.store.tokens import TOKEN_PREFIX, create_token
from tests.support.processes import Server, run_motoka

SHARED = Path(__file__).parents[2] / "shared"
ROLES = {role.value: role for role in Role} | {"approver": Role.ADMIN}
# As the command does: the default wastes time searching imported modules for garbage.
gc.set_threshold(50_000)


@pytest.fixture(scope="session")
def shared():
    if not (SHARED / "data").is_dir():
        pytest.skip("needs the source data in ../shared, which is not part of this repository")
    return SHARED


@functools.cache
def _bundled_json(name):
    return json.dumps(load_bundled(name).as_data())


@pytest.fixture
def nz():
    """The bundled set as plain data, free to edit."""
    return json.loads(_bundled_json("nz"))


def _small_nz():
    data = json.loads(_bundled_json("nz"))
    national = {name: data["national"][name] for name in ("saturation", "model")}
    kept = {name: part for name, part in data.items() if name not in ("fleet", "travel", "vehicle_classes")}
    return kept | {"national": national, "scenarios": {"medium": data["scenarios"]["medium"]}}


@pytest.fixture
def small_nz():
    """`nz` with one scenario, and ownership alone. It publishes in a tenth of the time."""
    return _small_nz()


@pytest.fixture
def rr394():
    """The small national-only set as plain data, free to edit."""
    return json.loads(_bundled_json("rr394"))


@pytest.fixture(scope="session")
def create_database(tmp_path_factory):
    """Makes a database, empty or as a copy of another, and gives its URL."""
    numbers = itertools.count()
    with embedded_postgres(tmp_path_factory.mktemp("postgres")) as url:
        engine = connect(url).execution_options(isolation_level="AUTOCOMMIT")
        with engine.connect() as connection:
            # Tests that kill Postgres start their own, with its usual durability.
            connection.execute(text("ALTER SYSTEM SET fsync = off"))
            connection.execute(text("SELECT pg_reload_conf()"))

        def create(copy_of=None):
            name, template = f"test_{next(numbers)}", make_url(copy_of).database if copy_of else "template1"
            with engine.connect() as connection:
                connection.execute(text(f"CREATE DATABASE {name} TEMPLATE {template} STRATEGY file_copy"))
            return make_url(url).set(database=name).render_as_string(hide_password=False)

        yield create
        engine.dispose()


@pytest.fixture(scope="session")
def tokens():
    """By name: admin, auditor, modeller, and approver (a second admin). They work in every seeded database."""
    return {name: TOKEN_PREFIX + secrets.token_urlsafe(32) for name in ROLES}


def _seed(url, tokens, load):
    engine = connect(url)
    migrate(engine)
    with mock.patch("motoka.store.publishing.load_bundled", load):
        publish_bundled_sets(engine)
    for name, role in ROLES.items():
        with mock.patch("secrets.token_urlsafe", return_value=tokens[name].removeprefix(TOKEN_PREFIX)):
            create_token(engine, "tests", name, role)
    engine.dispose()
    return url


@pytest.fixture(scope="session")
def _seeded(create_database, tokens):
    return _seed(create_database(), tokens, load_bundled)


@pytest.fixture(scope="session")
def _lightly_seeded(create_database, tokens):
    small = parse_document(_small_nz())
    return _seed(create_database(), tokens, lambda name: small if name == "nz" else load_bundled(name))


@pytest.fixture
def database_url(create_database, _lightly_seeded):
    """A database of this test's own, with `rr394`, `small_nz` as `nz`, and `tokens`."""
    return create_database(copy_of=_lightly_seeded)


@pytest.fixture
def bundled_database_url(create_database, _seeded):
    """As `database_url`, with the whole of `nz`."""
    return create_database(copy_of=_seeded)


@pytest.fixture
def engine(database_url):
    engine = connect(database_url)
    yield engine
    engine.dispose()


@pytest.fixture
def start_server(tmp_path):
    """Starts a server of this test's own. That takes seconds, so prefer `server`."""
    started, numbers = [], itertools.count()

    def start(*arguments, **settings):
        server = Server(tmp_path / f"server-{next(numbers)}.log", *arguments, **settings)
        started.append(server)
        return server

    yield start
    for server in started:
        server.stop()


@pytest.fixture(scope="session")
def server(create_database, _seeded, tmp_path_factory):
    """Shared between tests, so `nz` and `rr394` must stay at version 1: publish under `set_name`."""
    server = Server(tmp_path_factory.mktemp("server") / "server.log", database_url=create_database(_seeded))
    yield server
    server.stop()


@pytest.fixture(scope="session")
def strict_server(create_database, _seeded, tmp_path_factory):
    """Shared like `server`, with every setting at its tightest."""
    settings = {"public_read": "false", "require_approval": "true", "max_running_jobs": 1, "max_waiting_jobs": 1}
    log = tmp_path_factory.mktemp("strict") / "server.log"
    server = Server(log, database_url=create_database(_seeded), **settings)
    yield server
    server.stop()


@pytest.fixture
def set_name():
    return f"test-{secrets.token_hex(4)}"


@pytest.fixture(scope="session")
def api(server):
    """A client with no token."""
    return server.client()


@pytest.fixture(scope="session")
def admin(server, tokens):
    return server.client(tokens["admin"])


@pytest.fixture(scope="session")
def auditor(server, tokens):
    return server.client(tokens["auditor"])


@pytest.fixture(scope="session")
def modeller(server, tokens):
    return server.client(tokens["modeller"])


@pytest.fixture
def motoka(server, tokens, tmp_path):
    """Runs the command in `tmp_path` against `server` as an admin. It must succeed unless `check=False`."""
    return functools.partial(run_motoka, cwd=tmp_path, url=server.url, token=tokens["admin"], **server.settings)
