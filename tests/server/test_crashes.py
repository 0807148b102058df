"""Each kill lands inside a publish's transaction, after its version and audit event are written."""

import json
import signal
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import httpx
import pytest
from fasteners import InterProcessLock
from sqlalchemy import text

from motoka.store.database import connect
from motoka.store.verify import verify
from tests.support.answers import refusal, rows
from tests.support.processes import eventually, postmaster, run_motoka
from tests.support.publishing import draft, publish, with_growth

NATIONAL = "/v1/forecasts/national?set="
NOTE = {"note": "A test."}
WAITING = text("SELECT count(*) FROM pg_locks WHERE relation = 'results'::regclass AND NOT granted")


@contextmanager
def publish_held_half_way(engine, admin, draft_id):
    with ThreadPoolExecutor(1) as thread:
        blocker = engine.connect()
        try:
            blocker.execute(text("LOCK TABLE results IN SHARE MODE"))
            answer = thread.submit(admin.post, f"/v1/drafts/{draft_id}/publish", json=NOTE)
            eventually(lambda: blocker.scalar(WAITING))
            yield answer
        finally:
            blocker.invalidate()


def assert_absent_and_then_publishes(engine, admin, set_name, draft_id):
    assert [row["version"] for row in rows(admin, f"/v1/assumption-sets/{set_name}/versions")] == [1]
    assert admin.post(f"/v1/drafts/{draft_id}/publish", json=NOTE).status_code == 201
    assert admin.get(NATIONAL + set_name).json()["version"] == 2
    with engine.connect() as connection:
        assert verify(connection, recompute=False).faults == []


def test_killing_the_server_leaves_no_version_and_no_lock(start_server, server, tokens, set_name, rr394):
    doomed, engine = start_server(**server.settings), server.engine
    admin = doomed.client(tokens["admin"])
    publish(admin, set_name, rr394)
    draft_id = draft(admin, set_name, with_growth(rr394, 2))
    with publish_held_half_way(engine, admin, draft_id) as answer:
        assert doomed.client().get(NATIONAL + set_name).json()["version"] == 1
        doomed.process.kill()
        with pytest.raises(httpx.TransportError):
            answer.result()
    assert_absent_and_then_publishes(engine, server.client(tokens["admin"]), set_name, draft_id)


def test_killing_postgres_gives_503_until_it_is_back(start_server, tmp_path, rr394):
    data_dir = tmp_path / "data"
    server = start_server(data_dir=data_dir)
    token = run_motoka("token", "create", "--name", "a", "--role", "admin", data_dir=data_dir).stdout.strip()
    admin, api = server.client(token), server.client()
    sockets = json.loads((data_dir / "postgres.json").read_text())["runtime"]
    engine = connect(f"postgresql://postgres@/postgres?host={sockets}")
    draft_id, before = draft(admin, "rr394", with_growth(rr394, 2)), api.get(NATIONAL + "rr394").content

    # Holding this lock keeps the server from restarting Postgres, so that the outage can be looked at.
    with InterProcessLock(data_dir / "control.lock"):
        with publish_held_half_way(engine, admin, draft_id) as answer:
            postgres = postmaster(data_dir)
            for process in (postgres, *postgres.children()):
                process.send_signal(signal.SIGKILL)
            assert refusal(answer.result(), 503)
        eventually(lambda: api.get(NATIONAL + "rr394").status_code != 200)
        for response in (api.get(NATIONAL + "rr394"), api.get("/readyz"), admin.get("/v1/drafts")):
            assert refusal(response, 503)
            assert response.headers["retry-after"]
        assert api.get("/healthz").status_code == 200

    eventually(lambda: api.get("/readyz").status_code == 200)
    assert api.get(NATIONAL + "rr394").content == before
    assert_absent_and_then_publishes(engine, admin, "rr394", draft_id)
    engine.dispose()
