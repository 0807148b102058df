import hashlib
import itertools
from concurrent.futures import ThreadPoolExecutor

import rfc8785

from tests.support.answers import csv_rows, rows
from tests.support.publishing import publish

EVENTS, PULLS = "/v1/audit/events", "/v1/audit/pulls"


def sha256(content):
    return f"sha256:{hashlib.sha256(content).hexdigest()}"


def test_the_log_says_who_did_what_and_why(admin, auditor, set_name, rr394):
    publish(admin, set_name, rr394, "New GDP.")
    admin.post(f"/v1/assumption-sets/{set_name}/versions/1/withdraw", json={"reason": "Wrong GDP."})
    withdrawn, published, created = rows(auditor, EVENTS, set=set_name)
    assert (created["action"], created["actor"]) == ("draft.created", "admin")
    assert (published["action"], published["details"]["note"]) == ("version.published", "New GDP.")
    assert (withdrawn["version"], withdrawn["details"]["reason"]) == (1, "Wrong GDP.")

    assert rows(auditor, EVENTS, set=set_name, action="version.published") == [published]
    assert rows(auditor, EVENTS, set=set_name, actor="approver") == []
    assert rows(auditor, EVENTS, since=published["occurred_at"], until=published["occurred_at"]) == [published]


def test_an_auditor_can_check_the_chain_from_the_served_log_alone(auditor):
    events = rows(auditor, EVENTS, limit=10_000)[::-1]
    assert [event["id"] for event in events] == list(range(1, len(events) + 1))
    assert all(earlier["hash"] == later["previous_hash"] for earlier, later in itertools.pairwise(events))
    for event in events:
        stored = event | {"set_name": event["set"], "details": rfc8785.dumps(event["details"]).decode()}
        covered = {name: value for name, value in stored.items() if value is not None and name not in ("set", "hash")}
        assert sha256(rfc8785.dumps(covered)) == event["hash"]


def test_a_pull_with_a_token_leaves_a_receipt_for_its_bytes(admin, api, auditor, modeller, set_name, rr394):
    publish(admin, set_name, rr394)
    url = f"/v1/forecasts/national?set={set_name}&scenario=low"
    api.get(url)
    modeller.get(f"{url}&years=1066")
    assert rows(auditor, PULLS, set=set_name) == []

    pulled = modeller.get(url)
    assert modeller.get(url, headers={"If-None-Match": pulled.headers["etag"]}).status_code == 304
    expected = {"actor": "modeller", "version": 1, "scenario": "low", "area_code": "NZ", "url": url}
    expected |= {"response_hash": sha256(pulled.content), "content_hash": pulled.json()["content_hash"]}
    assert [{name: row[name] for name in expected} for row in rows(auditor, PULLS, set=set_name)] == [expected] * 2


def test_pages_and_csv_hold_every_receipt_once(admin, auditor, modeller, set_name, rr394):
    publish(admin, set_name, rr394)
    with ThreadPoolExecutor(8) as threads:
        list(threads.map(modeller.get, [f"/v1/forecasts/national?set={set_name}&years=2041"] * 130))
    paged, following = [], f"{PULLS}?set={set_name}&limit=50"
    while following:
        page = auditor.get(following).json()
        paged, following = paged + [row["id"] for row in page["rows"]], page["next"]
    assert len(set(paged)) == len(paged) == 130
    assert len(rows(auditor, PULLS, set=set_name)) == 100
    assert [int(row["id"]) for row in csv_rows(auditor.get(f"{PULLS}?set={set_name}&format=csv"))] == paged
