"""Drafts through the site's forms. The browser tests cover the straight path."""

import json

import pytest

from tests.support.publishing import draft, publish, with_growth
from tests.support.site import field, links, words


@pytest.fixture
def visitor(visit):
    return visit("admin")


def test_an_unedited_workbook_starts_a_new_set_with_the_same_hash(visitor, api, set_name):
    workbook = visitor.get("/versions/rr394/1/download").content
    preview = visitor.submit("/admin/drafts", ("set.xlsx", workbook), set=set_name)
    assert field(preview, "content_hash") == api.get("/v1/assumption-sets/rr394").json()["content_hash"]
    assert f"Publish as version 1 of {set_name}" in words(preview)
    assert visitor.get(links(preview, "src")[-1]).status_code == 200
    assert preview.url.path in links(visitor.get("/admin"))
    assert preview.url.path not in links(visitor.submit(f"{preview.url.path}/discard"))


@pytest.mark.parametrize(
    ("file", "says"),
    [(None, "Choose a file"), (("a.xlsx", b""), "Choose a file"), (("a.json", b'{"titel": 1}'), "Did you mean title")],
)
def test_a_refused_upload_keeps_the_form_and_makes_no_draft(visitor, admin, set_name, file, says):
    page = visitor.submit("/admin/drafts", file, set=set_name)
    assert page.status_code == 422
    assert says in words(page)
    assert f'value="{set_name}"' in page.text
    assert set_name not in admin.get("/v1/drafts").text


def test_a_malformed_form_is_refused(visitor):
    response = visitor.client.post("/admin/drafts", content=b"x", headers={"Content-Type": "multipart/form-data"})
    assert (response.status_code, "cannot be read" in words(response)) == (422, True)


def test_only_what_was_previewed_is_published(visitor, admin, rr394, set_name):
    path = f"/admin/drafts/{draft(admin, set_name, rr394)}"
    seen = field(visitor.get(path), "content_hash")
    edited = visitor.submit(f"{path}/document", ("set.json", json.dumps(with_growth(rr394, 5.0))))
    assert "5 is outside the likely range" in words(edited)
    refused = visitor.submit(f"{path}/publish", note="My long note.", content_hash=seen)
    assert refused.status_code == 409
    assert "The draft has changed since you read it" in words(refused)
    assert "My long note." in words(refused)
    assert visitor.submit(f"{path}/publish", note=" ", content_hash=field(edited, "content_hash")).status_code == 422
    assert admin.get(f"/v1/assumption-sets/{set_name}").status_code == 404


def test_an_overtaken_draft_says_so(visitor, admin, rr394, set_name):
    draft_id = draft(admin, set_name, rr394)
    publish(admin, set_name, rr394)
    text = words(visitor.get(f"/admin/drafts/{draft_id}"))
    assert "Version 1 was published after this draft began" in text
    assert "Publish as version" not in text


def test_a_draft_that_gives_no_forecast_can_still_be_corrected(visitor, admin, rr394, set_name):
    rr394["national"]["model"]["parameters"]["gdp_elasticity"]["estimate"] = 3
    page = visitor.get(f"/admin/drafts/{draft(admin, set_name, with_growth(rr394, -20))}")
    assert "These inputs give no forecast" in words(page)
    assert "Replace the whole workbook" in words(page)


def test_one_table_is_replaced_from_a_file(visitor, admin, rr394, set_name):
    draft_id = draft(admin, set_name, rr394)

    def replace(content):
        return visitor.submit(f"/admin/drafts/{draft_id}/table", ("ages.csv", content), table="adult_shares")

    assert "Row 3, column" in words(replace(b"year,adult_share\n2011,0.8\n2041,most\n"))
    assert "recorded as 'Uploaded from ages.csv.'" in words(replace(b"year;adult_share\r\n2011;0,8\r\n2041;0,84\r\n"))
    rows = admin.get(f"/v1/drafts/{draft_id}/document").json()["adult_shares"]["rows"]
    assert rows == [{"year": 2011, "adult_share": 0.8}, {"year": 2041, "adult_share": 0.84}]


@pytest.mark.parametrize(
    ("task", "fields", "says"),
    [
        ("gdp", {"pasted": "2026\t1.5", "name": ""}, "Give the draft a name and a reason"),
        ("gdp", {}, "Paste the figures, or choose a file"),
        ("gdp", {"pasted": "2026\t1.5\n2027\tlots\n2028\t1.2", "measure": "growth"}, "lots"),
        ("projections", {"table": "history"}, "There is no table 'history'"),
        ("model-area", {"model": "WRTM", "full_name": "Waikato"}, "regions and districts, or else"),
        ("model-area", {"model": "WRTM", "full_name": "Waikato", "ticked": ["03", "016"]}, "and its region"),
    ],
)
def test_a_refused_task_keeps_what_was_typed_and_makes_no_draft(visitor, admin, set_name, task, fields, says):
    sent = {"name": set_name, "reason": "A test.", "source": "My source"} | fields
    page = visitor.submit(f"/admin/tasks/{task}", **sent)
    assert 400 < page.status_code < 500
    assert says in words(page)
    assert 'value="My source"' in page.text
    assert set_name not in admin.get("/v1/drafts").text


def test_an_edit_does_not_overwrite_one_that_its_author_has_not_seen(visitor, admin, rr394, set_name):
    path = f"/admin/drafts/{draft(admin, set_name, rr394)}"
    seen = field(visitor.get(path), "content_hash")
    first, second = (("set.json", json.dumps(with_growth(rr394, pct))) for pct in (1.1, 1.2))
    assert visitor.submit(f"{path}/document", first, content_hash=seen).status_code == 200
    assert visitor.submit(f"{path}/document", second, content_hash=seen).status_code == 409
