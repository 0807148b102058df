"""A database that an earlier release made learns of the newer bundled edition."""

import pytest

from motoka.common.hashing import hash_text
from motoka.common.roles import Role
from motoka.store.catalogue import read_catalogue
from motoka.store.editions import editions_on_offer
from motoka.store.tokens import create_token
from motoka.store.version_store import VersionStore
from tests.support.processes import run_motoka
from tests.support.releases import RELEASES, restore, saved


def test_a_first_release_database_is_offered_the_new_edition_and_can_publish_it(create_database, start_server):
    release, url = RELEASES[0], create_database()
    restore(release, url)
    server = start_server(database_url=url)
    admin = server.client(secret := create_token(server.engine, "tests", "later", Role.ADMIN))
    assert "A newer edition of 'nz' is on offer" in server.log.read_text()
    absent = admin.get("/v1/inputs/WTSM")
    assert (absent.status_code, "earlier release" in absent.json()["detail"]) == (404, True)

    draft_id = run_motoka("draft", "create", "--bundled", "nz", url=server.url, token=secret).stdout.strip()
    moved = admin.get(f"/v1/drafts/{draft_id}/preview?years=2024").json()["diff"]["rows"]
    [cars] = [row for row in moved if (row["area_code"], row["measure"]) == ("NZ", "cars")]
    assert (cars["before"], cars["after"]) == (3_592_350, pytest.approx(3_534_392, rel=0.002))
    assert admin.post(f"/v1/drafts/{draft_id}/publish", json={"note": "Revised."}).json()["version"] == 2

    assert admin.get("/v1/inputs/WTSM").status_code == 200
    assert editions_on_offer(VersionStore(server.engine), read_catalogue(server.engine)) == []
    hashes = saved(release, "answers")["hashes"]
    assert {path: hash_text(admin.get(path).content) for path in hashes} == hashes
