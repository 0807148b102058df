import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
import yaml

from tests.support.answers import csv_rows, refusal, rows
from tests.support.publishing import draft, publish, with_growth

NATIONAL = "/v1/forecasts/national"
NOTE = {"note": "A test."}


def served_version(client, set_name, **selectors):
    return client.get(NATIONAL, params={"set": set_name, **selectors}).json()["version"]


def withdraw(admin, set_name, version):
    return admin.post(f"/v1/assumption-sets/{set_name}/versions/{version}/withdraw", json={"reason": "A mistake."})


def test_a_preview_is_what_gets_published(admin, api, set_name, nz):
    publish(admin, set_name, nz)
    draft_id = draft(admin, set_name, with_growth(nz, 4.5))
    preview = admin.get(f"/v1/drafts/{draft_id}/preview?years=2041").json()
    warned = {warning["field"] for warning in preview["warnings"]}
    assert warned == {"scenarios.medium.gdp_per_capita_growth_pct", "scenarios.medium.reason"}
    assert preview["diff"]["from"] == served_version(api, set_name) == 1

    published = admin.post(f"/v1/drafts/{draft_id}/publish", json=NOTE)
    assert published.status_code == 201
    assert api.get(published.headers["location"]).json()["content_hash"] == preview["content_hash"]
    assert preview["rows"][:1] == rows(api, NATIONAL, set=set_name, years=2041)
    assert [row["cars"] for row in preview["rows"][1:]] == [
        row["cars"] for row in rows(api, "/v1/control-totals", set=set_name, years=2041)
    ]


@pytest.mark.parametrize("format", ["json", "yaml"])
def test_a_document_posted_back_has_the_same_hash(admin, api, set_name, format):
    served = api.get("/v1/assumption-sets/rr394/versions/1/document", params={"format": format})
    for body in ({"content": served.content}, {"files": {"file": (f"set.{format}", served.content)}}):
        created = admin.post(f"/v1/assumption-sets/{set_name}/drafts", **body)
        assert created.json()["content_hash"] == served.headers["motoka-content-hash"]


def test_a_draft_can_start_from_an_earlier_version(admin, api, set_name, rr394):
    for document in (rr394, with_growth(rr394, 2)):
        publish(admin, set_name, document)
    created = admin.post(f"/v1/assumption-sets/{set_name}/drafts?from_version=1").json()
    assert admin.post(f"/v1/drafts/{created['id']}/publish", json=NOTE).json()["version"] == 3
    assert rows(api, NATIONAL, set=set_name) == rows(api, NATIONAL, set=set_name, version=1)


def test_a_draft_from_an_old_copy_is_warned_of_what_it_undoes(admin, set_name, rr394):
    newer = with_growth(rr394, 1, "low")
    for document in (rr394, newer):
        publish(admin, set_name, document)
    path = f"/v1/assumption-sets/{set_name}/drafts"
    assert "undoes" not in str(admin.post(path, json=with_growth(newer, 2)).json()["warnings"])
    stale = admin.post(path, json=with_growth(rr394, 2)).json()
    assert "undoes what version 2 changed in scenarios.low.gdp" in str(stale["warnings"])
    assert admin.get(f"/v1/drafts/{stale['id']}/preview").json()["warnings"] == stale["warnings"]


def test_a_refused_edit_leaves_the_draft_as_it_was(admin, api, set_name, rr394):
    path = f"/v1/drafts/{draft(admin, set_name, rr394)}"
    before = admin.get(path).json()
    refused = admin.put(path, json=with_growth(rr394, 99) | {"colour": "red"})
    assert {error["field"] for error in refused.json()["errors"]} == {
        "colour",
        "scenarios.medium.gdp_per_capita_growth_pct",
    }
    assert admin.get(path).json() == before
    assert api.get(f"/v1/assumption-sets/{set_name}").status_code == 404

    assert admin.put(path, content=yaml.safe_dump(with_growth(rr394, 2))).status_code == 200
    assert admin.get(f"{path}/document").json()["scenarios"]["medium"]["gdp_per_capita_growth_pct"] == 2
    assert admin.delete(path).status_code == 204
    assert admin.get(path).status_code == 404


@pytest.mark.parametrize("body", [{}, {"note": ""}, {"note": "  "}, {"note": "a\0b"}, {"note": "x", "force": True}])
def test_a_publish_needs_a_note(admin, set_name, rr394, body):
    assert refusal(admin.post(f"/v1/drafts/{draft(admin, set_name, rr394)}/publish", json=body), 422)["field"]


def test_repeating_a_publish_makes_no_second_version(admin, api, set_name, rr394):
    path = f"/v1/drafts/{draft(admin, set_name, rr394)}/publish"
    with ThreadPoolExecutor(4) as threads:
        answers = list(threads.map(lambda _: admin.post(path, json=NOTE), range(4)))
    answers.append(admin.post(path, json=NOTE))
    assert sorted(answer.status_code for answer in answers) == [200, 200, 200, 200, 201]
    assert {answer.json()["version"] for answer in answers} == {1}
    assert len(rows(api, f"/v1/assumption-sets/{set_name}/versions")) == 1


def test_of_eight_simultaneous_publishes_one_wins_and_readers_see_whole_versions(
    server, admin, api, set_name, small_nz
):
    publish(admin, set_name, small_nz)
    drafts = [draft(admin, set_name, with_growth(small_nz, number / 4)) for number in range(8)]
    together, finished, seen = threading.Barrier(8), threading.Event(), set()

    def race(draft_id):
        together.wait()
        return admin.post(f"/v1/drafts/{draft_id}/publish", json=NOTE)

    def read():
        while not finished.wait(0.02):
            for path in (NATIONAL, "/v1/forecasts/districts"):
                answer = api.get(path, params={"set": set_name, "years": 2053}).raise_for_status().json()
                seen.add((answer["version"], answer["content_hash"], sum(row["cars"] for row in answer["rows"])))

    with ThreadPoolExecutor(9) as threads:
        reader = threads.submit(read)
        try:
            answers = list(threads.map(race, drafts))
        finally:
            finished.set()
        reader.result()

    assert sorted(answer.status_code for answer in answers) == [201] + [409] * 7
    whole = {
        (version["version"], version["content_hash"], nation["cars"])
        for version in rows(api, f"/v1/assumption-sets/{set_name}/versions")
        for nation in rows(api, NATIONAL, set=set_name, version=version["version"], years=2053)
    }
    assert len(whole) == 2
    assert seen
    assert seen <= whole
    assert sum(row["set"] == set_name for row in rows(admin, "/v1/drafts")) == 7


def test_withdrawing_brings_back_the_version_before_and_leaves_the_past_alone(admin, api, set_name, rr394):
    for growth in (1, 2):
        publish(admin, set_name, with_growth(rr394, growth))
    pinned = api.get(NATIONAL, params={"set": set_name, "version": 2})
    withdrawn = withdraw(admin, set_name, 2).json()
    first, second = rows(api, f"/v1/assumption-sets/{set_name}/versions")

    assert served_version(api, set_name) == 1
    assert (first["status"], second["status"], second["withdrawal_reason"]) == ("current", "withdrawn", "A mistake.")
    afterwards = api.get(NATIONAL, params={"set": set_name, "version": 2})
    assert afterwards.content == pinned.content
    assert "motoka-withdrawn" not in pinned.headers
    assert afterwards.headers["motoka-withdrawn"] == withdrawn["withdrawn_at"]

    instants = [first["published_at"], second["published_at"], withdrawn["withdrawn_at"]]
    assert [served_version(api, set_name, as_of=instant) for instant in instants] == [1, 2, 1]
    assert refusal(api.get(NATIONAL, params={"set": set_name, "as_of": "2001-01-01"}), 404)["field"] == "as_of"

    assert withdraw(admin, set_name, 2).status_code == 409
    withdraw(admin, set_name, 1)
    assert "withdrawn" in refusal(api.get(NATIONAL, params={"set": set_name}), 404)["message"]
    assert publish(admin, set_name, rr394) == 3


def test_a_second_admin_approves_the_exact_content(strict_server, tokens, set_name, rr394):
    author, approver = strict_server.client(tokens["admin"]), strict_server.client(tokens["approver"])
    path = f"/v1/drafts/{draft(author, set_name, with_growth(rr394, 1))}"
    reviewed = {"content_hash": author.get(path).json()["content_hash"]}
    assert "approve" in refusal(author.post(f"{path}/publish", json=NOTE), 409)["message"]
    assert author.post(f"{path}/approve", json=reviewed).status_code == 403
    assert approver.post(f"{path}/approve", json=reviewed).json()["approved_by"] == "approver"

    edited = {"content_hash": author.put(path, json=with_growth(rr394, 2)).json()["content_hash"]}
    assert author.post(f"{path}/publish", json=NOTE).status_code == 409
    assert approver.post(f"{path}/approve", json=reviewed).status_code == 409
    assert approver.post(f"{path}/approve", json=edited).status_code == 200
    assert author.post(f"{path}/publish", json=NOTE | reviewed).status_code == 409
    version = author.post(f"{path}/publish", json=NOTE | edited).json()
    assert (version["published_by"], version["approved_by"]) == ("admin", "approver")


def test_a_note_stays_text_in_a_spreadsheet(admin, api, set_name, rr394):
    note = '=HYPERLINK("x"), \'; DROP TABLE versions; -- Ōtautahi\nsecond line'
    publish(admin, set_name, rr394, note)
    path = f"/v1/assumption-sets/{set_name}/versions"
    assert rows(api, path)[0]["note"] == note
    assert csv_rows(api.get(path, params={"format": "csv"}))[0]["note"] == f"'{note}"
