import io
import json
import zipfile
from xml.etree import ElementTree

import pytest

from motoka.client import Client
from motoka.common.hashing import hash_text
from motoka.errors import GoneError
from motoka.proof.bundle_check import open_bundle
from motoka.proof.chain import chain_faults
from tests.support.answers import refusal, rows
from tests.support.publishing import draft, publish, with_growth

ATOM = {"": "http://www.w3.org/2005/Atom"}
REASON = "<b>Wrong</b> & late."


@pytest.fixture
def withdrawn(admin, set_name, rr394):
    """Version 2 of a set, withdrawn."""
    for growth in (1, 2):
        publish(admin, set_name, with_growth(rr394, growth))
    path = f"/v1/assumption-sets/{set_name}/versions/2"
    admin.post(f"{path}/withdraw", json={"reason": REASON}).raise_for_status()
    return path


def unzipped(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()


def faults(files, recompute=False):
    with open_bundle(zipped(files)) as bundle:
        return bundle.check(recompute=recompute).faults


def test_a_withdrawn_version_is_marked_and_can_be_refused(api, server, set_name, withdrawn):
    url = f"/v1/forecasts/national?set={set_name}&format=csv&version="
    assert "WITHDRAWN" in api.get(f"{url}2").headers["content-disposition"]
    assert "WITHDRAWN" not in api.get(f"{url}1&if_withdrawn=refuse").headers["content-disposition"]
    for refused in (f"{url}2&", f"{withdrawn}/document?", f"{withdrawn}/bundle?"):
        assert REASON in refusal(api.get(f"{refused}if_withdrawn=refuse"), 410)["message"]
    with Client(server.url) as client, pytest.raises(GoneError):
        client.national(set=set_name, version=2, if_withdrawn="refuse")

    answer = api.post("/v1/identify", content=api.get(f"{url}2").content).json()
    assert [answer[name] for name in ("genuine", "set", "version", "withdrawn")] == [True, set_name, 2, True]
    assert REASON in answer["summary"]


def test_the_feed_lists_publishes_and_withdrawals_as_text(api, set_name, withdrawn):
    response = api.get(f"/v1/assumption-sets/{set_name}/feed")
    assert response.headers["content-type"].startswith("application/atom+xml")
    entries = ElementTree.fromstring(response.content).findall("entry", ATOM)
    assert [entry.find("category", ATOM).get("term") for entry in entries] == ["withdrawn", "published", "published"]
    assert entries[0].findtext("summary", namespaces=ATOM) == REASON
    assert len({entry.findtext("id", namespaces=ATOM) for entry in entries}) == 3
    assert api.get(entries[0].find("link", ATOM).get("href")).status_code == 200


def test_a_bundle_holds_one_version_and_checks_out_offline(admin, api, motoka, set_name, rr394, withdrawn, tmp_path):
    other = draft(admin, set_name, rr394)
    content = api.get(f"{withdrawn}/bundle").content
    files, record = unzipped(content), api.get(withdrawn).json()
    assert hash_text(files["document.json"]) == record["content_hash"]
    assert record["results_hash"] in files["citation.txt"].decode()
    actions = [event["action"] for event in json.loads(files["events.json"])]
    assert actions == ["draft.created", "version.published", "version.withdrawn"]
    assert not any(other.encode() in data for data in files.values())
    assert api.get(f"{withdrawn}/bundle").content == content

    (tmp_path / "b.zip").write_bytes(zipped({f"folder/{name}": data for name, data in files.items()}))
    offline = motoka("verify", "--bundle", "b.zip", database_url="", data_dir=tmp_path / "data")
    assert f"withdrawn: {REASON}" in offline.stdout
    assert not (tmp_path / "data").exists()
    assert api.post("/v1/identify", content=(tmp_path / "b.zip").read_bytes()).json()["genuine"]


def test_any_change_to_a_bundle_is_a_fault_and_a_changed_digit_is_named(api, set_name, withdrawn):
    files = unzipped(api.get(f"{withdrawn}/bundle").content)
    [row] = rows(api, "/v1/forecasts/national", set=set_name, version=2, years=2041)
    served = str(row["cars_per_capita"])
    changed = served[:-1] + str(int(served[-1]) % 9 + 1)
    copies = ("csv/national/medium.csv", "results/national/medium.json")
    for name in copies:
        altered = files | {name: files[name].replace(served.encode(), changed.encode())}
        fault = faults(altered)[0]
        assert (fault.sheet, fault.column, fault.found, fault.served) == (name, "cars_per_capita", changed, served)
        assert "2041" in fault.figure
        answer = api.post("/v1/identify", content=zipped(altered)).json()
        assert (answer["genuine"], answer["differences"][0]["cell"]) == (False, fault.cell)

    both = files | {name: files[name].replace(served.encode(), changed.encode()) for name in copies}
    online = api.post("/v1/identify", content=zipped(both)).json()["differences"][0]
    assert faults(both, recompute=True)[0].cell == online["cell"] == fault.cell

    def rehashed(name, old, new):
        assert old in files[name]
        altered = files | {name: files[name].replace(old, new)}
        listed = altered["manifest.json"].replace(hash_text(files[name]).encode(), hash_text(altered[name]).encode())
        return altered | {"manifest.json": listed}

    forgeries = [
        rehashed("csv/national/medium.csv", served.encode(), changed.encode()),
        rehashed("results/national/medium.json", b"Cars per", b"Vans per"),
        rehashed("events.json", b'"actor": "admin"', b'"actor": "other"'),
        rehashed("citation.txt", b"Results hash sha256:", b"Results hash sha256:0"),
        rehashed("document.json", b'"base_year"', b' "base_year"'),
        rehashed("manifest.json", b'"A test."', b'"Agreed by all."'),
        rehashed("manifest.json", b'"editors": [', b'"editors": ["other",'),
        files | {"sources.csv": b"field\n"},
        files | {"extra.csv": b""},
        {name: data for name, data in files.items() if name != "csv/national/low.csv"},
    ]
    assert [bool(faults(each)) for each in (files, *forgeries)] == [False] + [True] * len(forgeries)


def test_the_chain_is_checked_over_http(api, auditor, motoka, server, tokens):
    checked = auditor.get("/v1/audit/verify").json()
    assert (checked["intact"], api.get("/v1/audit/verify").status_code) == (True, 401)
    assert not auditor.get("/v1/audit/verify", params={"head": "1" * 64}).json()["intact"]
    assert "checks out" in motoka("verify", "--url", server.url, "--head", checked["head"]).stdout

    first, second, third = rows(auditor, "/v1/audit/events", before=4)[::-1]
    assert list(chain_faults([first, second, third], second["hash"])) == []
    assert "missing" in next(chain_faults([first, third]))
    assert "does not follow" in next(chain_faults([first, third | {"id": 2}]))
    assert "altered" in next(chain_faults([first, second | {"actor": "x"}]))
    assert "shortened" in next(chain_faults([first, second], third["hash"]))
    assert "empty" in next(chain_faults([]))
