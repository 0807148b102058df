import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from prometheus_client.parser import text_string_to_metric_families

from motoka.api.app import ROUTES
from motoka.api.pull import Pull, PullCache
from motoka.common.limits import MAX_DOCUMENT_BYTES
from motoka.store.audit import lock_history
from tests.support.answers import refusal
from tests.support.processes import eventually
from tests.support.publishing import draft

DRAFTS = "/v1/assumption-sets/bounds/drafts"


@pytest.mark.parametrize("media_type", ["application/json", "multipart/form-data; boundary=b"])
def test_a_chunked_body_is_cut_off_at_the_limit(admin, media_type):
    start = b'--b\r\nContent-Disposition: form-data; name="file"; filename="a.json"\r\n\r\n'
    chunks = iter([start, *[b" " * 2**20] * (MAX_DOCUMENT_BYTES // 2**20)])
    response = admin.post(DRAFTS, content=chunks, headers={"Content-Type": media_type})
    assert f"{MAX_DOCUMENT_BYTES:,} bytes" in refusal(response, 413)["message"]


@pytest.mark.parametrize("value", ["NaN", "Infinity", "-1e999", "9" * 400, "9" * 9000, '"\\u0000"', '"\\ud800"', "[]"])
@pytest.mark.parametrize("field", ["base_year", "title"])
def test_an_impossible_value_is_refused(admin, rr394, field, value):
    body = json.dumps(rr394 | {field: "HERE"}).replace('"HERE"', value)
    assert refusal(admin.post(DRAFTS, content=body, headers={"Content-Type": "application/json"}), 422)


@pytest.mark.parametrize(
    "body",
    [
        {"content": b"\x00\x01\x02"},
        {"content": b"[1, 2]"},
        {"content": b'{"title": "a", "title": "b"}'},
        {"content": b"x", "headers": {"Content-Type": "multipart/form-data"}},
        {"content": b"--b\r\nbroken", "headers": {"Content-Type": "multipart/form-data; boundary=b"}},
        {"files": {"one": b"{}", "two": b"{}"}},
        {"files": {"file": b"{}"}, "data": {"sheet": "x"}},
        {},
    ],
)
def test_a_body_that_is_no_document_is_explained(admin, body):
    response = admin.post(DRAFTS, **body)
    assert response.status_code in (415, 422)
    assert refusal(response, response.status_code)["message"]


def test_past_the_job_limit_work_is_refused_while_pulls_go_on(strict_server, tokens, rr394):
    admin = strict_server.client(tokens["admin"])
    with ThreadPoolExecutor(3) as threads:
        with strict_server.engine.begin() as connection:
            lock_history(connection)
            attempts = [threads.submit(admin.post, DRAFTS, json=rr394) for _ in range(3)]
            [busy] = eventually(lambda: [attempt.result() for attempt in attempts if attempt.done()])
            assert refusal(busy, 429)
            assert busy.headers["retry-after"]
            assert admin.get("/v1/control-totals/ART").status_code == 200
        assert sorted(attempt.result().status_code for attempt in attempts) == [201, 201, 429]
    assert draft(admin, "bounds", rr394)


def test_the_pull_cache_drops_the_least_recently_used():
    cache, catalogue = PullCache(capacity=450_000), object()
    keys = [(f"/{number}", b"", b"") for number in range(5)]
    for key in keys:
        cache.get(catalogue, keys[0])
        cache.put(catalogue, key, Pull(b"x" * 100_000, "", b"", [], [], None, None, None), "route")
    assert [bool(cache.get(catalogue, key)) for key in keys] == [True, False, True, True, True]
    cache.put(catalogue, keys[1], Pull(b"x" * 200_000, "", b"", [], [], None, None, None), "route")
    assert [bool(cache.get(catalogue, key)) for key in keys] == [True, False, True, True, True]


def test_logs_are_json_with_request_ids_and_no_token(server, admin, tokens):
    secret = tokens["admin"]
    admin.get(f"/v1/control-totals/{secret}?token={secret}", headers={"X-Request-ID": "from-the-proxy"})
    made_up = admin.get("/v1/control-totals/ART", headers={"X-Request-ID": 'not "plain"'}).headers["x-request-id"]
    eventually(lambda: made_up in server.log.read_text())
    log = server.log.read_text()
    lines = {line["request_id"]: line for line in map(json.loads, log.splitlines()[1:])}
    assert (lines["from-the-proxy"]["status"], lines[made_up]["status"], lines[made_up]["actor"]) == (422, 200, "admin")
    assert secret not in log


def test_metric_labels_never_come_from_a_request(api):
    for path in ("/v1/control-totals/strange", "/strange", "/v1/control-totals/ART", "/v1/control-totals/ART"):
        api.get(path)
    api.request("PATCH", "/v1/control-totals/ART")
    exposed = api.get("/metrics").text
    [requests] = [family for family in text_string_to_metric_families(exposed) if family.name == "motoka_requests"]
    labels = [sample.labels for sample in requests.samples]
    assert {"method": "GET", "route": "/v1/control-totals/{model}", "status": "200"} in labels
    assert {each["route"] for each in labels if each["route"].startswith("/v1")} <= {route.path for route in ROUTES}
    assert "strange" not in exposed
    assert "PATCH" not in exposed
