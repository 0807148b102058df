import csv
import json

import yaml

from tests.support.publishing import publish, with_growth


def test_an_admin_edits_previews_publishes_compares_and_withdraws(motoka, admin, tmp_path, set_name, rr394):
    publish(admin, set_name, rr394)
    draft_id = motoka("draft", "create", "--set", set_name, "--from-version", 1).stdout.strip()
    motoka("draft", "download", draft_id, "-o", "set.yaml")
    file = tmp_path / "set.yaml"
    file.write_text(yaml.safe_dump(with_growth(yaml.safe_load(file.read_text(encoding="utf-8")), 4.5)))
    assert "outside the likely range" in motoka("draft", "replace", draft_id, file).stderr
    assert draft_id in motoka("draft", "list").stdout
    assert "scenarios.medium.gdp_per_capita_growth_pct" in motoka("draft", "preview", draft_id).stdout

    assert "version 2" in motoka("publish", draft_id, "--note", "[bold]Faster[/] growth").stdout
    assert "[bold]Faster[/]" in motoka("versions", "--set", set_name).stdout
    [row] = json.loads(motoka("diff", "--set", set_name, "--years", 2041, "--json").stdout)["rows"]
    assert row["due_to_gdp"] == row["change"] > 0
    revisions = motoka("revisions", "--set", set_name, "--year", 2041, "--measure", "cars_per_capita").stdout
    assert "superseded" in revisions

    assert "Version 1 is current" in motoka("withdraw", 2, "--set", set_name, "--reason", "Too fast.").stdout
    motoka("audit", "--set", set_name, "--version", 2, "-o", "log.csv")
    with (tmp_path / "log.csv").open(encoding="utf-8-sig") as log:
        actions = [event["action"] for event in csv.DictReader(log)]
    assert actions == ["version.withdrawn", "version.published", "draft.updated", "draft.created"]


def test_a_refusal_lists_every_error_and_exits_1(motoka, tmp_path, rr394):
    (tmp_path / "set.json").write_text(json.dumps(with_growth(rr394, 99) | {"titel": "x"}))
    refused = motoka("draft", "create", "set.json", check=False)
    assert (refused.returncode, refused.stdout) == (1, "")
    assert "Did you mean title?" in refused.stderr
    assert "outside the allowed range" in refused.stderr


def test_a_missing_file_or_token_is_explained(motoka):
    assert "absent.yaml" in motoka("draft", "create", "absent.yaml", check=False).stderr
    assert "MOTOKA_TOKEN" in motoka("draft", "list", check=False, token="").stderr
