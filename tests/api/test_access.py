import re
import socket
from datetime import UTC, datetime, timedelta

import httpx
import pytest
from sqlalchemy import text

from motoka.api.access import Access
from motoka.api.app import ROUTES
from motoka.common.limits import MAX_DOCUMENT_BYTES
from motoka.common.roles import Role
from motoka.store.tokens import create_token
from tests.support.answers import refusal
from tests.support.processes import eventually, run_motoka

OPEN_PATHS = {"/healthz", "/readyz", "/metrics"}
READS_BY_POST = {"/v1/identify"}
ART = "/v1/control-totals/ART?years=2031"


def guarded():
    """Each route as a method, an address and the roles that may call it."""
    for route in (route for route in ROUTES if route.path not in OPEN_PATHS):
        [access] = [each.call for each in route.dependant.dependencies if isinstance(each.call, Access)]
        yield min(route.methods), re.sub(r"\{.*?\}", "1", route.path), access.roles


def test_every_route_holds_to_its_roles(server, api, tokens):
    clients = {role: server.client(tokens[role]) for role in Role}
    for method, path, roles in guarded():
        if method != "GET" and path not in READS_BY_POST:
            assert roles, path
        if path.startswith("/v1/drafts") or path.endswith(("/drafts", "/withdraw")):
            assert roles == (Role.ADMIN,), path
        if path.startswith("/v1/audit"):
            assert set(roles) == {Role.ADMIN, Role.AUDITOR}, path
        assert (api.request(method, path).status_code == 401) == bool(roles), path
        for role, client in clients.items():
            assert (client.request(method, path).status_code == 403) == (bool(roles) and role not in roles), path


@pytest.mark.parametrize(
    "header", ["Bearer wrong", "Bearer", "Basic YWRtaW46YWRtaW4=", "Bearer \xff".encode("latin-1")]
)
def test_a_bad_token_is_refused_even_on_a_public_route(api, header):
    assert api.get(ART).status_code == 200
    response = api.get(ART, headers={"Authorization": header})
    assert refusal(response, 401)
    assert response.headers["www-authenticate"] == "Bearer"


def test_closed_reading_closes_every_route(strict_server, tokens):
    stranger, modeller = strict_server.client(), strict_server.client(tokens["modeller"])
    for _ in ("computed", "from the cache"):
        assert modeller.get(ART).status_code == 200
        assert stranger.get(ART).status_code == 401
    for method, path, _ in guarded():
        assert stranger.request(method, path).status_code == 401, path
    assert {path: stranger.get(path).status_code for path in OPEN_PATHS} == {
        "/healthz": 200,
        "/readyz": 200,
        "/metrics": 401,
    }


def test_a_token_is_made_listed_and_revoked_beside_a_running_server(server, motoka, set_name):
    secret = motoka("token", "create", "--name", set_name, "--role", "auditor").stdout.removesuffix("\n")
    holder = server.client(secret)
    assert holder.get("/v1/audit/events").status_code == holder.get(ART).status_code == 200
    listed = motoka("token", "list").stdout
    assert set_name in listed
    assert secret not in listed
    motoka("token", "revoke", set_name)
    assert "revoked" in refusal(holder.get(ART), 401)["message"]


def test_a_token_expires(server):
    secret = create_token(server.engine, "tests", "brief", Role.MODELLER, datetime.now(UTC) + timedelta(seconds=2))
    holder = server.client(secret)
    eventually(lambda: holder.get(ART).status_code == 401)
    assert "expired" in refusal(holder.get(ART), 401)["message"]


def test_no_secret_is_stored(engine, tokens):
    with engine.connect() as connection:
        stored = str([connection.execute(text(f"TABLE {name}")).all() for name in ("tokens", "audit_events")])
    assert "approver" in stored
    assert not any(secret in stored for secret in tokens.values())


def test_a_new_database_has_no_credential(create_database):
    assert "admin" not in run_motoka("token", "list", database_url=create_database()).stdout


def answer_to_headers_alone(server, length, authorization=""):
    url = httpx.URL(server.url)
    with socket.create_connection((url.host, url.port), timeout=30) as connection:
        head = f"POST /v1/assumption-sets/nz/drafts HTTP/1.1\r\nHost: x\r\nContent-Length: {length}\r\n{authorization}"
        connection.sendall(f"{head}\r\n".encode())
        return connection.recv(12)


def test_a_caller_is_refused_before_the_body_is_read(server, tokens):
    assert answer_to_headers_alone(server, 1000) == b"HTTP/1.1 401"
    for role, length, status in (("modeller", 1000, b"403"), ("admin", MAX_DOCUMENT_BYTES + 1, b"413")):
        assert answer_to_headers_alone(server, length, f"Authorization: Bearer {tokens[role]}\r\n").endswith(status)
