"""A server whose database goes silent, is locked or turns read-only. It is served under a sub-path, to try that too."""

import re
from contextlib import closing
from types import SimpleNamespace

import pytest
from sqlalchemy import text

from motoka.store.database import connect
from tests.support.answers import refusal
from tests.support.network import Relay
from tests.support.processes import Server, eventually

PULL = "/v1/forecasts/national?set=rr394&years=2031"
BLOCKED = text("SELECT count(*) FROM pg_locks WHERE relation = 'pulls'::regclass AND NOT granted")


@pytest.fixture(scope="module")
def rig(create_database, _lightly_seeded, tokens, tmp_path_factory):
    url = create_database(_lightly_seeded)
    engine = connect(url)
    with closing(Relay(url)) as relay:
        log = tmp_path_factory.mktemp("outages") / "server.log"
        server = Server(log, database_url=relay.url, database_timeout_seconds=1, root_path="/motoka/")
        yield SimpleNamespace(server=server, relay=relay, engine=engine, admin=server.client(tokens["admin"]))
        # Stopping must not wait for a connection that will never answer.
        relay.go_silent()
        server.process.terminate()
        server.process.wait(20)
        server.stop()
    engine.dispose()


def recovers(rig):
    return eventually(lambda: all(rig.admin.get(path).is_success for path in (PULL, "/v1/drafts", "/readyz")), 10)


def assert_unavailable(rig):
    for path in (PULL, "/readyz"):
        response = rig.admin.get(path, timeout=10)
        assert refusal(response, 503)
        assert response.headers["retry-after"]
    assert rig.server.client().get(PULL).status_code == 200


def test_silent_connections_are_discarded_and_logged(rig):
    assert recovers(rig)
    rig.relay.go_silent()
    assert rig.admin.get(PULL, timeout=10).status_code in (200, 503)
    assert recovers(rig)
    assert "Discarding a database connection" in rig.server.log.read_text()


def test_locked_receipts_give_503_and_leave_nothing_waiting(rig):
    assert recovers(rig)
    with rig.engine.begin() as blocker:
        blocker.execute(text("LOCK TABLE pulls"))
        before = blocker.scalar(text("SELECT count(*) FROM pulls"))
        assert_unavailable(rig)
        eventually(lambda: not blocker.scalar(BLOCKED), 10)
    with rig.engine.connect() as connection:
        assert connection.scalar(text("SELECT count(*) FROM pulls")) == before
    assert recovers(rig)


def test_a_read_only_database_gives_503_until_it_can_be_written_to(rig):
    name = rig.engine.url.database
    others = f"FROM pg_stat_activity WHERE datname = '{name}' AND pid <> pg_backend_pid()"
    with rig.engine.connect().execution_options(isolation_level="AUTOCOMMIT") as connection:
        connection.execute(text(f"ALTER DATABASE {name} SET default_transaction_read_only = on"))
        connection.execute(text(f"SELECT pg_terminate_backend(pid, 5000) {others}"))
        eventually(lambda: rig.server.client().get(PULL).is_success)
        for _ in range(2):
            assert_unavailable(rig)
        # The server's sessions stay read-only, as those to an old primary would.
        connection.execute(text(f"ALTER DATABASE {name} RESET default_transaction_read_only"))
    assert recovers(rig)


@pytest.mark.parametrize("passed_on", ["", "/motoka"])
def test_links_keep_the_sub_path_whether_or_not_the_proxy_strips_it(rig, rr394, passed_on):
    assert recovers(rig)
    created = rig.admin.post(f"{passed_on}/v1/assumption-sets/rr394/drafts", json=rr394)
    assert created.headers["location"] == f"/motoka/v1/drafts/{created.json()['id']}"
    page = rig.admin.get(f"{passed_on}/v1/audit/events?limit=1")
    assert page.json()["next"].startswith("/motoka/v1/audit/events?")
    assert page.headers["link"].startswith("</motoka/v1/")
    assert rig.admin.get(f"{passed_on}/openapi.json").json()["servers"] == [{"url": "/motoka"}]
    addresses = re.findall(r"""(?:href=|src=|url: )["'](/[^"']+)""", rig.admin.get(f"{passed_on}/docs").text)
    assert len(addresses) >= 3
    assert all(address.startswith("/motoka/") and rig.admin.get(address).is_success for address in addresses)
