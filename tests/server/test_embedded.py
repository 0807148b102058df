import json
import socket
import stat
from pathlib import Path

import httpx
import psutil
import pytest

from tests.support.processes import eventually, has_ended, postmaster, run_motoka
from tests.support.publishing import publish, with_growth

PINNED = [f"/v1/control-totals/ART?version=1&format={name}" for name in ("json", "csv", "xlsx", "iamc", "sdmx-csv")]


def pinned_bytes(server):
    client = server.client()
    return [client.get(url).raise_for_status().content for url in PINNED]


def test_a_pinned_answer_outlasts_publishes_a_kill_and_a_move_to_another_database(
    start_server, create_database, tmp_path, small_nz
):
    private = tmp_path / "a private folder"
    private.mkdir(mode=0o700)
    data_dir = private / ("Motokā data, with a name too long for a socket " + "x" * 60)
    first = start_server(data_dir=data_dir)
    pinned = pinned_bytes(first)
    assert json.loads(pinned[0])["rows"][0]["cars"] > 1_000_000

    assert stat.S_IMODE(private.stat().st_mode) == 0o700
    assert [each for each in postmaster(data_dir).net_connections() if each.status == psutil.CONN_LISTEN] == []
    sockets = Path(json.loads((data_dir / "postgres.json").read_text())["runtime"])
    assert stat.S_IMODE(sockets.stat().st_mode) == 0o700

    token = run_motoka("token", "create", "--name", "a", "--role", "admin", data_dir=data_dir).stdout.strip()
    assert publish(first.client(token), "nz", with_growth(small_nz, 2)) == 2
    assert pinned_bytes(first) == pinned

    first.process.kill()
    first.process.wait()
    second = start_server(data_dir=data_dir)
    assert pinned_bytes(second) == pinned
    postgres = postmaster(data_dir)
    assert second.stop() == 0
    assert has_ended(postgres)

    elsewhere = create_database()
    exported = run_motoka("export", tmp_path / "history.zip", data_dir=data_dir).stdout
    imported = run_motoka("import", tmp_path / "history.zip", database_url=elsewhere).stdout
    assert exported.splitlines()[-1] == imported.splitlines()[-1]
    moved = start_server(database_url=elsewhere)
    assert pinned_bytes(moved) == pinned
    assert moved.client(token).get("/v1/control-totals/ART").json()["version"] == 2


def test_several_workers_serve_and_end_with_their_parent(start_server, database_url):
    server = start_server("--workers", "2", database_url=database_url)
    for _ in range(20):
        assert httpx.get(f"{server.url}/v1/control-totals/TTM", timeout=60).status_code == 200
    counted = 'route="/v1/control-totals/{model}",status="200"} 20.0'
    eventually(lambda: counted in httpx.get(f"{server.url}/metrics", timeout=60).text)

    workers = psutil.Process(server.process.pid).children()
    assert len(workers) >= 2
    server.process.kill()
    eventually(lambda: all(map(has_ended, workers)))


def test_a_port_in_use_is_reported_before_anything_starts(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        refused = run_motoka("serve", "--port", taken.getsockname()[1], check=False, data_dir=tmp_path / "data")
    assert refused.returncode == 1
    assert "--port" in refused.stderr
    assert not (tmp_path / "data").exists()


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"database_url": "sqlite:///motoka.db"}, "Give a Postgres URL"),
        ({"database_url": "postgresql://user:hunter2@/name?host=/no/such/folder"}, "Cannot use the database"),
        ({"public_read": "maybe"}, "MOTOKA_PUBLIC_READ"),
    ],
)
def test_a_bad_setting_is_named(settings, message):
    refused = run_motoka("token", "list", check=False, **settings)
    assert refused.returncode == 1
    assert message in refused.stderr
    assert "hunter2" not in refused.stderr
