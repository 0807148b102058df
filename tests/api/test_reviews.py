from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.answers import refusal, rows
from tests.support.publishing import draft, publish, with_growth

NOTE = {"note": "A test."}


@pytest.fixture(scope="module")
def approver(server, tokens):
    return server.client(tokens["approver"])


def withdraw(admin, set_name, version):
    path = f"/v1/assumption-sets/{set_name}/versions/{version}/withdraw"
    admin.post(path, json={"reason": "A mistake."}).raise_for_status()


def test_a_draft_is_sent_back_mended_approved_and_names_everyone(admin, approver, auditor, set_name, rr394):
    described = {"name": "Ōtaki GDP", "reason": "Treasury's December update."}
    created = admin.post(f"/v1/assumption-sets/{set_name}/drafts", params=described, json=rr394).json()
    path, other = f"/v1/drafts/{created['id']}", draft(approver, set_name, rr394)
    assert {name: created[name] for name in (*described, "status")} == described | {"status": "open"}

    assert refusal(approver.post(f"{path}/send-back", json={"comment": " "}), 422)["field"] == "comment"
    # A comment that looks like another draft's key must not tie the event to that draft.
    comment = f'Too low. "draft_id":"{other}"'
    assert approver.post(f"{path}/send-back", json={"comment": comment}).json()["status"] == "sent_back"
    assert "Too low." in refusal(admin.post(f"{path}/publish", json=NOTE), 409)["message"]
    mended = admin.put(path, json=with_growth(rr394, 2)).json()
    assert (mended["status"], mended["sent_back_comment"]) == ("open", None)
    assert admin.get(path).json()["events"][1]["details"]["comment"] == comment

    approver.post(f"{path}/approve", json={"content_hash": mended["content_hash"]})
    version = approver.post(f"{path}/publish").json()
    assert [version[name] for name in ("editors", "approved_by", "published_by")] == [["admin"], "approver", "approver"]
    assert version["note"] == described["reason"]
    events = rows(auditor, "/v1/audit/events", set=set_name, version=1)
    assert [(event["action"], event["actor"]) for event in reversed(events)] == [
        ("draft.created", "admin"),
        ("draft.sent_back", "approver"),
        ("draft.updated", "admin"),
        ("draft.approved", "approver"),
        ("version.published", "approver"),
    ]
    assert rows(auditor, "/v1/audit/events", draft=created["id"]) == events


def test_a_new_reason_needs_a_new_approval(admin, approver, set_name, rr394):
    path = f"/v1/drafts/{draft(admin, set_name, rr394)}"
    named = admin.patch(path, json={"name": "GDP", "reason": "One."}).json()
    approver.post(f"{path}/approve", json={"content_hash": named["content_hash"]})
    assert admin.patch(path, json={"reason": "One."}).json()["status"] == "approved"
    changed = admin.patch(path, json={"reason": "Two."}).json()
    assert (changed["name"], changed["reason"], changed["approved_by"]) == ("GDP", "Two.", None)
    assert refusal(admin.patch(path, json={"name": "x" * 101}), 422)["field"] == "name"


def test_if_match_stops_one_admin_overwriting_another(admin, approver, set_name, rr394):
    path = f"/v1/drafts/{draft(admin, set_name, rr394)}"
    held = {"If-Match": admin.get(path).headers["etag"]}
    with ThreadPoolExecutor(4) as threads:
        edits = list(threads.map(lambda pct: admin.put(path, json=with_growth(rr394, pct), headers=held), range(4)))
    assert sorted(edit.status_code for edit in edits) == [200, 412, 412, 412]

    stale = [
        admin.put(f"{path}/tables/history", content="year\n2000", headers=held),
        admin.patch(path, json={"name": "x"}, headers=held),
        admin.post(f"{path}/adopt", json={"calibration": 1}, headers=held),
        approver.post(f"{path}/send-back", json={"comment": "x"}, headers=held),
        approver.post(f"{path}/approve", json={"content_hash": admin.get(path).json()["content_hash"]}, headers=held),
        admin.post(f"{path}/publish", json=NOTE, headers=held),
        admin.delete(path, headers=held),
    ]
    assert [refusal(answer, 412)["field"] for answer in stale] == ["If-Match"] * len(stale)
    fresh = {"If-Match": f"W/{admin.get(f'{path}/document').headers['etag']}"}
    assert [admin.post(f"{path}/publish", json=NOTE, headers=fresh).status_code for _ in range(2)] == [201, 200]


def test_once_a_mistake_is_withdrawn_drafts_and_diffs_go_back_to_its_base(admin, api, set_name, rr394):
    publish(admin, set_name, rr394)
    path = f"/v1/drafts/{draft(admin, set_name, with_growth(rr394, 1))}/publish"
    publish(admin, set_name, with_growth(rr394, 2))
    assert "Version 2" in refusal(admin.post(path, json=NOTE), 409)["message"]
    withdraw(admin, set_name, 2)
    assert admin.post(path, json=NOTE).json()["version"] == 3
    diff = api.get(f"/v1/assumption-sets/{set_name}/diff").json()
    assert (diff["from"], diff["to"]) == (1, 3)


def test_receipts_are_found_by_hash_and_a_mistyped_area_is_refused(admin, auditor, modeller, set_name, rr394):
    publish(admin, set_name, rr394)
    low, _ = (modeller.get(f"/v1/forecasts/national?set={set_name}&scenario={name}") for name in ("low", "high"))
    as_powershell_prints_it = low.headers["etag"].strip('"').removeprefix("sha256:").upper()
    [receipt] = rows(auditor, "/v1/audit/pulls", response_hash=as_powershell_prints_it)
    assert (receipt["set"], receipt["scenario"]) == (set_name, "low")
    assert refusal(auditor.get("/v1/audit/pulls?response_hash=abc"), 422)["field"] == "response_hash"

    assert "ART" in refusal(auditor.get("/v1/audit/pulls?area=ATR"), 404)["choices"]
    assert rows(auditor, "/v1/audit/pulls", area="ttm", set=set_name) == []
