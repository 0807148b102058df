"""One caller's requests change nothing that another is given, and hold no other kind of caller up."""

import asyncio
import itertools
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import httpx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sqlalchemy import text

from motoka.api.app import create_api
from motoka.api.delivery import RepeatPulls
from motoka.api.pull import Pull, PullCache
from motoka.api.services import Services
from motoka.common.settings import Settings
from motoka.store.catalogue import read_catalogue
from tests.support.answers import refusal
from tests.support.processes import eventually

PATHS = ("/v1/control-totals/CTM?years=2031", "/v1/forecasts/national?years=2031&format=csv")
ACCEPTS = st.lists(st.sampled_from(["text/csv", "*/*", "application/json;q=0.5", "text/csv;q=0", ""]), max_size=3)
REQUESTS = st.tuples(st.sampled_from(["GET", "HEAD"]), st.sampled_from(PATHS), ACCEPTS)
NUMBERS = itertools.count()


@pytest.fixture(scope="module")
def plain_fastapi(server):
    """The same routes on the same database, with no cache and no short cut."""
    app = create_api(Services(Settings(access_log=False), server.engine))
    app.user_middleware = [each for each in app.user_middleware if each.cls is not RepeatPulls]
    client = httpx.AsyncClient(transport=httpx.ASGITransport(app), base_url=server.url)
    with asyncio.Runner() as runner:
        yield lambda path, headers: runner.run(client.get(path, headers=headers))


def unseen(path):
    """The same selection at an address that no cache holds."""
    return f"{path}&as_of=2100-01-01T00:00:00.{next(NUMBERS):06}Z"


def test_two_accept_lines_do_not_change_what_others_get(api):
    path = unseen(PATHS[0])
    assert "csv" in api.get(path, headers=[("Accept", "text/csv"), ("Accept", "*/*")]).headers["content-type"]
    assert api.get(path).json()["rows"]


@settings(max_examples=25, deadline=None)
@given(st.lists(REQUESTS, min_size=2, max_size=6))
def test_after_any_requests_a_cached_answer_equals_an_uncached_one(api, requests):
    def answer(method, path, accepts):
        response = api.request(method, path, headers=[("Accept", each) for each in accepts])
        headers = {name: value for name, value in response.headers.items() if name not in ("date", "x-request-id")}
        return response.status_code, headers, response.content

    shared = {path: unseen(path) for path in PATHS}
    for method, path, accepts in requests:
        assert answer(method, shared[path], accepts) == answer(method, unseen(path), accepts)


@pytest.mark.parametrize(
    "query",
    [
        "",
        "years=2031&format=csv",
        "version=01&scenario=all&years=2031",
        "years=1&years=2",
        "version=x",
        "nonsense=1",
        "years=",
        "version=99",
        "model=ART",
        "growth_from=2023&years=2041",
        "if_withdrawn=refuse&by=size&years=2031",
    ],
)
@pytest.mark.parametrize("token", [None, "wrong"])
def test_the_short_cut_answers_as_fastapi_does(api, plain_fastapi, query, token):
    path, headers = f"/v1/control-totals/ctm?{query}", {"Authorization": f"Bearer {token}"} if token else {}
    expected, found = plain_fastapi(path, headers), api.get(path, headers=headers)
    assert (found.status_code, found.content) == (expected.status_code, expected.content)


def test_only_a_change_to_the_versions_empties_the_cache(engine):
    cache, catalogue, key = PullCache(), read_catalogue(engine), ("/", b"", b"")
    cache.get(catalogue, key)
    cache.put(catalogue, key, Pull(b"", "", b"", [], [], None, None, None), "route")
    assert cache.get(replace(read_catalogue(engine), head="after a seal"), key)
    assert not cache.get(replace(catalogue, sets={}), key)


@pytest.mark.parametrize("path", ["/v1/assumption-sets", "/v1/assumption-sets/nz/versions", PATHS[0]])
def test_an_answer_says_what_it_varies_by(api, path):
    assert api.get(path).headers["vary"] == "Accept, Authorization"


@pytest.mark.parametrize(
    ("path", "methods"),
    [("/v1/cross-checks", "GET, HEAD, POST"), ("/sign-out", "POST"), ("/static/favicon.svg", "GET, HEAD")],
)
def test_a_405_names_every_method_that_the_path_takes(api, path, methods):
    response = api.patch(path)
    assert (response.status_code, response.headers["allow"]) == (405, methods)


def test_anonymous_jobs_leave_room_for_admins_and_plain_pulls(start_server, database_url, tokens, rr394, set_name):
    server = start_server(database_url=database_url, max_running_jobs=1, max_waiting_jobs=1)
    anyone, admin = server.client(), server.client(tokens["admin"])
    regions = "/v1/forecasts/regions?format="
    assert anyone.get(regions + "json").is_success
    with ThreadPoolExecutor(3) as threads, server.engine.begin() as blocker:
        # The diffs wait here for the results that they compare.
        blocker.execute(text("LOCK TABLE results"))
        diffs = [threads.submit(anyone.get, "/v1/assumption-sets/rr394/diff") for _ in range(3)]
        [busy] = eventually(lambda: [diff.result() for diff in diffs if diff.done()])
        assert refusal(busy, 429)
        assert refusal(anyone.get(regions + "xlsx"), 429)
        assert anyone.get(regions + "csv").is_success
        assert server.client(tokens["modeller"]).get(regions + "xlsx&years=2031").is_success
        assert admin.post(f"/v1/assumption-sets/{set_name}/drafts", json=rr394).status_code == 201
