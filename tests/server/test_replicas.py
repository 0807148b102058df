import os
import shutil
import socket
import subprocess
from contextlib import contextmanager
from datetime import timedelta
from pathlib import Path

import httpx
import pytest
import yaml
from sqlalchemy import update

from motoka.common.hashing import hash_text
from motoka.common.settings import Settings
from motoka.store.tables import sessions
from tests.support.answers import refusal
from tests.support.processes import eventually
from tests.support.publishing import publish, with_growth
from tests.support.site import Visitor

ROOT = Path(__file__).parents[2]


def served_version(client, set_name):
    return client.get("/v1/forecasts/national", params={"set": set_name}).json()["version"]


@pytest.fixture
def replicas(start_server, server):
    return [start_server(**server.settings), server]


def test_a_change_through_one_server_is_served_by_the_other_at_once(replicas, tokens, set_name, rr394):
    admin, reader = replicas[0].client(tokens["admin"]), replicas[1].client()
    publish(admin, set_name, rr394)
    for version in range(2, 6):
        assert served_version(reader, set_name) == version - 1
        publish(admin, set_name, with_growth(rr394, version / 2))
    for version in range(5, 1, -1):
        # This read renews the other server's lease just before the change, which is the hardest case.
        assert served_version(reader, set_name) == version
        admin.post(f"/v1/assumption-sets/{set_name}/versions/{version}/withdraw", json={"reason": "A test."})
    assert served_version(reader, set_name) == 1


@pytest.fixture
def nginx():
    program = shutil.which("nginx", path=f"{os.environ['PATH']}:/usr/sbin")
    if program is None and not os.environ.get("CI"):
        pytest.skip("needs nginx, to try the proxy's configuration")
    return program


@pytest.fixture
def proxy(nginx, replicas, tmp_path):
    with running_proxy(nginx, replicas, tmp_path) as url:
        yield url


@contextmanager
def running_proxy(nginx, replicas, tmp_path):
    """The shipped configuration, with these replicas in place of Docker's DNS."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        address = f"127.0.0.1:{probe.getsockname()[1]}"
    shipped = (ROOT / "deploy/nginx.conf").read_text()
    site = shipped.replace("motoka:8000", "replicas").replace("listen 8080", f"listen {address}")
    servers = "".join(f"server {replica.url.removeprefix('http://')};" for replica in replicas)
    folders = "".join(f"{name}_temp_path {name};" for name in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    (tmp_path / "nginx.conf").write_text(
        f"daemon off; master_process off; pid nginx.pid; events {{}} "
        f"http {{ access_log off; {folders} upstream replicas {{ {servers} }} {site} }}"
    )
    process = subprocess.Popen([nginx, "-p", tmp_path, "-c", "nginx.conf", "-e", "stderr"])
    eventually(lambda: (tmp_path / "nginx.pid").exists() or process.poll() is not None)
    try:
        yield f"http://{address}"
    finally:
        process.terminate()
        process.wait(30)


def test_the_proxy_passes_large_uploads_and_outlasts_a_replica(proxy, replicas, tokens, set_name, rr394):
    with httpx.Client(base_url=proxy, headers={"Authorization": f"Bearer {tokens['admin']}"}, timeout=60) as admin:
        padded = admin.get("/v1/assumption-sets/rr394/versions/1/document").content + b" " * 3_000_000
        assert admin.post(f"/v1/assumption-sets/{set_name}/drafts", content=padded).status_code == 201
        assert publish(admin, set_name, rr394) == 1
        replicas[0].process.kill()
        replicas[0].process.wait()
        assert [served_version(admin, set_name) for _ in range(4)] == [1] * 4


def test_the_proxy_passes_refusals_on_and_limits_costly_anonymous_requests(nginx, server, tokens, tmp_path):
    with running_proxy(nginx, [server], tmp_path) as url, httpx.Client(base_url=url, timeout=60) as client:
        uploads = [client.post("/v1/assumption-sets/nz/drafts", content=b" " * 9_000_000) for _ in range(20)]
        assert {response.status_code for response in uploads} == {401}
        costly = "/v1/assumption-sets/absent/diff"
        refused = next(answer for _ in range(200) if (answer := client.get(costly)).status_code != 404)
        assert refusal(refused, 429)
        assert refused.headers["retry-after"]
        assert client.get("/v1/control-totals/ART").status_code == 200
        assert client.get(costly, headers={"Authorization": f"Bearer {tokens['modeller']}"}).status_code == 404


def test_a_session_ends_on_every_replica(replicas, tokens):
    def admitted(replica, cookie):
        return replica.client().get("/admin", headers={"Cookie": f"motoka_session={cookie}"}).status_code == 200

    first, second = (Visitor(replicas[0], tokens["admin"]) for _ in range(2))
    cookies = [visitor.client.cookies["motoka_session"] for visitor in (first, second)]
    assert replicas[1].client(cookies[0]).get("/v1/drafts").status_code == 401
    assert [admitted(replicas[1], cookie) for cookie in (*cookies, tokens["admin"])] == [True, True, False]
    first.submit("/sign-out")
    assert [admitted(replicas[1], cookie) for cookie in cookies] == [False, True]
    with replicas[0].engine.begin() as connection:
        earlier = sessions.c.expires_at - timedelta(hours=8)
        connection.execute(update(sessions).filter_by(secret_hash=hash_text(cookies[1])).values(expires_at=earlier))
    assert not any(admitted(replica, cookies[1]) for replica in replicas)


def test_the_compose_file_has_no_default_password_and_only_known_settings():
    services = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
    environment = services["motoka"]["environment"]
    for password in (services["postgres"]["environment"]["POSTGRES_PASSWORD"], environment["PGPASSWORD"]):
        assert password.startswith("${POSTGRES_PASSWORD:?")
    named = {name.removeprefix("MOTOKA_").lower() for name in environment if name.startswith("MOTOKA_")}
    assert named <= set(Settings.model_fields)
    assert [name for name, service in services.items() if "ports" in service] == ["proxy"]
