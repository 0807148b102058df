import json

from tests.support.files import opened
from tests.support.publishing import publish, with_growth


def test_a_pull_saves_what_was_served_and_pins_it(motoka, api, tmp_path):
    assert "Pinned version 1 of 'nz'" in motoka("pull", "art", "--years", "2031,2041", "-o", "art.iamc.csv").stderr
    served = api.get("/v1/control-totals/ART?years=2031,2041&format=iamc")
    assert (tmp_path / "art.iamc.csv").read_bytes() == served.content
    lock = json.loads((tmp_path / "motoka.lock").read_text())
    assert (lock["set"], lock["version"], lock["content_hash"]) == ("nz", 1, served.headers["motoka-content-hash"])

    (tmp_path / "motoka.lock").write_text(json.dumps(lock | {"content_hash": "sha256:0"}))
    refused = motoka("pull", "regions", "--area", "02", "-o", "auckland.xlsx", check=False)
    assert (refused.returncode, "sha256:0" in refused.stderr) == (1, True)
    assert not (tmp_path / "auckland.xlsx").exists()


def test_later_pulls_keep_the_version_until_told_to_move(motoka, admin, set_name, rr394):
    publish(admin, set_name, rr394)
    first = motoka("pull", "national", "--set", set_name).stdout
    publish(admin, set_name, with_growth(rr394, 0.5))
    later = motoka("pull", "national")
    assert (later.stdout, "version 2 is now current" in later.stderr) == (first, True)
    unpinned = motoka("pull", "national", "--set", set_name, "--no-lock")
    moved = motoka("pull", "national", "--update")
    assert (unpinned.stderr, moved.stderr) == ("", f"Pinned version 2 of '{set_name}' in motoka.lock.\n")
    assert first != unpinned.stdout == moved.stdout


def test_a_template_is_edited_into_a_draft_and_never_overwritten_unasked(motoka, admin, tmp_path, set_name, rr394):
    motoka("template", "--set", "rr394")
    path = tmp_path / "rr394-v1.xlsx"
    book = opened(path.read_bytes())
    book["history"]["B2"] = rr394["history"]["source"] = "Checked again."
    book.save(path)
    assert "may hold your edits" in motoka("template", "--set", "rr394", check=False).stderr
    draft_id = motoka("draft", "create", path, "--set", set_name).stdout.strip()
    assert admin.get(f"/v1/drafts/{draft_id}/document").json() == rr394
