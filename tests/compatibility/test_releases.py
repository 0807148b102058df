"""What every release stored still opens, and what it offered is still there."""

import shutil
from importlib.metadata import version

import pytest

from motoka.common.hashing import hash_text
from motoka.common.roles import Role
from motoka.proof.bundle_check import open_bundle
from motoka.store.archive import import_archive
from motoka.store.database import connect
from motoka.store.migrate import migrate
from motoka.store.tokens import create_token
from motoka.store.verify import unguarded_tables, verify
from scripts.surface import breaks, public_surface
from tests.support.answers import rows
from tests.support.history import contents
from tests.support.processes import run_motoka
from tests.support.releases import RELEASES, restore, saved

each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def test_this_release_has_its_fixtures():
    assert version("motoka") in [release.name for release in RELEASES]


@each_release
def test_the_public_surface_has_only_grown(release):
    assert breaks(saved(release, "surface"), public_surface()) == []


def test_a_loss_or_a_new_demand_counts_as_a_break():
    released = {"POST /a": ["?x: string", "body.y: number", "body.y!"], "GET /b": []}
    grown = {"POST /a": ["?x: string", "body.y: number", "body.new.z: number", "body.new.z!"], "GET /b": ["?n: string"]}
    assert breaks(released, grown) == []
    assert breaks(released, {"POST /a": ["?x: string", "?x!", "body.y: string", "body.z!"]}) == [
        "POST /a: body.y: number has gone",
        "POST /a: ?x is now required",
        "POST /a: body.z is now required",
        "GET /b has gone",
    ]


@each_release
def test_what_a_release_stored_opens_whole(release, create_database, start_server, tmp_path):
    url, answers = create_database(), saved(release, "answers")
    restore(release, url)
    server, imported = start_server(database_url=url), connect(create_database())
    migrate(imported)
    import_archive(imported, release / "archive.zip")
    archived, upgraded = contents(imported), contents(server.engine)
    # A server seals what it finds unsealed, after the events that were there.
    while upgraded["audit_events"][-1].action.endswith(".sealed") and upgraded != archived:
        upgraded["audit_events"].pop()
    assert upgraded == archived
    imported.dispose()
    with server.engine.connect() as connection:
        checked = verify(connection, saved_head=answers["head"])
        assert checked.faults == []
        assert checked.recomputed == checked.rows["versions"] >= 5
        assert unguarded_tables(connection) == []

    admin = server.client(create_token(server.engine, "tests", "later", Role.ADMIN))
    assert {path: hash_text(admin.get(path).content) for path in answers["hashes"]} == answers["hashes"]
    for path in answers["hashes"]:
        # Saved again with a line at its end, so that no receipt can vouch for it.
        identified = admin.post("/v1/identify", content=admin.get(path).content + b"\n").json()
        assert (identified["genuine"], identified["unchecked"]) == (True, []), path
    with open_bundle(admin.get("/v1/assumption-sets/rr394/versions/2/bundle").content) as bundle:
        assert (bundle.check(recompute=True).faults, len(bundle.manifest["editors"])) == ([], 1)
    for path in release.glob("bundle.zip"):
        with open_bundle(path.read_bytes()) as bundle:
            assert bundle.check(recompute=True).faults == []
    for kind in ("calibrations", "cross-checks"):
        [stored] = rows(admin, f"/v1/{kind}")
        assert admin.get(f"/v1/{kind}/{stored['id']}").status_code == 200
    [unfinished] = rows(admin, "/v1/drafts")
    assert admin.post(f"/v1/drafts/{unfinished['id']}/publish", json={"note": "Later."}).json()["version"] == 4

    document = admin.get("/v1/assumption-sets/nz/versions/1/document").content
    for body in (document, (release / "nz.xlsx").read_bytes()):
        assert admin.post("/v1/assumption-sets/nz/drafts", content=body).json()["content_hash"] == hash_text(document)
    shutil.copy(release / "motoka.lock", tmp_path)
    assert run_motoka("pull", "ART", cwd=tmp_path, url=server.url).stderr == ""
