"""Sessions, roles and the guards on forms."""

import json
import socket
from urllib.parse import urlsplit

import pytest

from motoka.common.limits import MAX_DOCUMENT_BYTES
from motoka.common.roles import Role
from motoka.store.tokens import create_token, revoke_tokens
from motoka.web.site import PAGES
from tests.support.publishing import draft
from tests.support.site import Visitor, field, links, words

SAMPLES = {"set": "nz", "version": 1, "id": 1, "name": "forecast", "code": "ART", "task": "gdp"}


def paths(method, **samples):
    routes = (route for module in PAGES for route in module.router.routes)
    return [route.path_format.format(**SAMPLES | samples) for route in routes if method in route.methods]


def test_the_cookie_is_guarded_and_useless_to_the_api(visit, tokens):
    client = visit().client
    cookie = client.post("/sign-in", data={"token": f" {tokens['admin']}\n"}).headers["set-cookie"].lower()
    assert "httponly" in cookie
    assert "samesite=lax" in cookie
    page = client.get("/admin")
    assert (page.status_code, page.headers["cache-control"]) == (200, "no-store")
    assert tokens["admin"] not in page.text
    assert client.get("/v1/drafts").status_code == 401
    over_tls = client.post("/sign-in", data={"token": tokens["admin"]}, headers={"X-Forwarded-Proto": "https"})
    assert "; secure" in over_tls.headers["set-cookie"].lower()


def test_signing_in_and_out(visit):
    refused = visit().client.post("/sign-in", data={"token": "motoka_wrong"})
    assert (refused.status_code, "set-cookie" in refused.headers) == (401, False)
    assert "That token is not known" in words(refused)
    visitor = visit("auditor")
    assert visitor.get("/audit").status_code == 200
    visitor.submit("/sign-out")
    asked = visitor.get("/audit?actor=x", headers={"Accept": "text/html"}, follow_redirects=True)
    assert field(asked, "next") == "/audit?actor=x"


@pytest.mark.parametrize(
    "onward", ["//example.invalid", "/\\example.invalid", "/\t/example.invalid", "https://a.invalid"]
)
def test_signing_in_never_leads_off_the_site(visit, tokens, onward):
    response = visit().client.post("/sign-in", data={"token": tokens["auditor"], "next": onward})
    assert response.headers["location"] == "/audit"


def test_each_section_needs_its_role(visit):
    for section, outsider in (("/admin", visit("auditor")), ("/audit", visit("modeller"))):
        for visitor, status in ((visit(), 401), (outsider, 403)):
            sent = {"csrf": outsider.csrf}
            responses = [visitor.get(path) for path in paths("GET") if path.startswith(section)]
            responses += [visitor.client.post(path, data=sent) for path in paths("POST") if path.startswith(section)]
            assert {response.status_code for response in responses} == {status}


def test_every_form_needs_its_own_sessions_csrf_token(visit, admin, rr394, set_name):
    draft_id, visitor, anothers = draft(admin, set_name, rr394), visit("admin"), visit("approver").csrf
    for path in set(paths("POST", id=draft_id)) - {"/sign-in"}:
        for sent in ({}, {"csrf": anothers}, {"csrf": "ā"}):
            assert visitor.client.post(path, data=sent).status_code == 403, path
    assert admin.get(f"/v1/drafts/{draft_id}").status_code == 200


@pytest.mark.parametrize(
    "headers", [{"Sec-Fetch-Site": "same-site"}, {"Origin": "http://example.invalid"}, {"Origin": "null"}]
)
def test_a_form_from_another_site_is_refused(visit, tokens, headers):
    assert visit().client.post("/sign-in", data={"token": tokens["admin"]}, headers=headers).status_code == 403


@pytest.mark.parametrize(("who", "size", "status"), [(None, 1000, 401), ("admin", MAX_DOCUMENT_BYTES + 1, 413)])
def test_an_upload_is_refused_before_its_body_is_sent(server, tokens, who, size, status):
    address, cookie = urlsplit(server.url), Visitor(server, tokens.get(who)).client.cookies.get("motoka_session")
    head = [
        "POST /admin/drafts HTTP/1.1",
        f"Host: {address.netloc}",
        f"Cookie: motoka_session={cookie}",
        "Content-Type: multipart/form-data; boundary=x",
        f"Content-Length: {size}",
    ]
    with socket.create_connection((address.hostname, address.port), timeout=30) as connection:
        connection.sendall("\r\n".join([*head, "", ""]).encode())
        assert connection.recv(100).startswith(f"HTTP/1.1 {status}".encode())


def test_a_closed_server_that_needs_approval(strict_server, tokens, set_name, rr394):
    closed, engine = strict_server, strict_server.engine
    stranger = Visitor(closed)
    unguarded = {path.split("/")[1] for path in paths("GET") if stranger.get(path).status_code != 401}
    assert unguarded == {"sign-in", "manual", "docs"}

    reader = Visitor(closed, create_token(engine, "tests", "reader", Role.MODELLER))
    assert reader.get(links(reader.get("/"), "src")[-1]).status_code == 200
    assert reader.get("/download?area=ART").status_code == 200
    revoke_tokens(engine, "tests", "reader")
    assert reader.get("/").status_code == 401

    author, approver = Visitor(closed, tokens["admin"]), Visitor(closed, tokens["approver"])
    preview = author.submit("/admin/drafts", ("set.json", json.dumps(rr394)), set=set_name)
    path, content_hash = preview.url.path, field(approver.get(preview.url.path), "content_hash")
    assert "must approve it" in words(preview)
    assert author.submit(f"{path}/publish", note="Early.", content_hash=content_hash).status_code == 409
    assert author.submit(f"{path}/approve", content_hash=content_hash).status_code == 403
    assert "Approved by approver" in words(approver.submit(f"{path}/approve", content_hash=content_hash))
    published = author.submit(f"{path}/publish", note="Agreed.", content_hash=content_hash)
    assert published.url.path == f"/versions/{set_name}/1"
