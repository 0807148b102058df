import json
import subprocess
import sys
from datetime import UTC, datetime
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from motoka import Client, InputWarning, MotokaError, NewerVersionWarning, WithdrawnVersionWarning
from motoka.client.pulling import TABLES
from motoka.errors import ConflictError, InvalidInputError, NotFoundError
from tests.support.answers import rows
from tests.support.publishing import publish, with_growth

EXAMPLES = Path(__file__).parents[2] / "docs/examples"
pytestmark = pytest.mark.filterwarnings("error::UserWarning")


@pytest.fixture(scope="module")
def client(server, tokens):
    with Client(server.url, tokens["modeller"]) as client:
        yield client


@pytest.fixture
def lock(tmp_path):
    return tmp_path / "motoka.lock"


@pytest.fixture
def locked(server, tokens, lock):
    with Client(server.url, tokens["modeller"], lock=lock) as client:
        yield client


def edit(lock, **changes):
    lock.write_text(json.dumps(json.loads(lock.read_text()) | changes))


def test_importing_it_loads_no_server():
    script = "import sys; from motoka import Client; print(*sys.modules)"
    loaded = set(subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout.split())
    assert "motoka.client" in loaded
    assert not loaded & {"fastapi", "sqlalchemy", "psycopg", "scipy", "motoka.api", "motoka.store", "motoka.models"}


@pytest.mark.parametrize(
    ("method", "arguments", "path"),
    [
        ("control_totals", ["art"], "control-totals/ART?"),
        ("control_totals", [], "control-totals?"),
        ("national", [], "forecasts/national?"),
        ("national_models", [], "forecasts/national-models?"),
        ("vehicle_classes", [], "forecasts/vehicle-classes?"),
        ("regions", ["02"], "forecasts/regions/02?"),
        ("districts", [], "forecasts/districts?"),
        ("fleet", ["fuel", "light_commercial"], "forecasts/fleet?by=fuel&segment=light_commercial"),
        ("travel", ["model_area", None, "CTM"], "forecasts/travel?by=model_area&area=CTM"),
    ],
)
def test_a_frame_holds_what_the_route_serves(client, api, method, arguments, path):
    frame = getattr(client, method)(*arguments, years=np.array([2023, 2041]), scenario="high")
    served = api.get(f"/v1/{path}&years=2023,2041&scenario=high").json()
    assert frame.astype(object).where(frame.notna(), None).to_dict("records") == served.pop("rows")
    assert frame.attrs == served


@pytest.mark.parametrize("name", ["parameters", "fit", "backtest", "hindcast"])
def test_the_evidence_is_a_frame_too(client, api, name):
    frame = getattr(client, name)(version=1)
    served = api.get(f"/v1/evidence/{name}").json()["rows"]
    assert frame.astype(object).where(frame.notna(), None).to_dict("records") == served


def test_every_table_that_the_command_pulls_has_a_documented_method():
    methods = {name: getattr(Client, name.replace("-", "_"), None) for name in TABLES}
    assert [name for name, method in methods.items() if not method or "Returns:" not in method.__doc__] == []


def test_counts_stay_whole_and_absent_figures_are_missing(client):
    assert client.fleet(years=range(2023, 2025))["stock"].dtype == "int64"
    assert np.isnan(client.national(set="rr394", as_of=datetime.now(UTC))["households"]).all()


def test_a_refusal_is_an_exception_with_the_valid_choices(client):
    with pytest.raises(NotFoundError, match="ART"):
        client.control_totals("fleet")
    with pytest.raises(NotFoundError):
        client.licences()
    with pytest.raises(InvalidInputError, match=r"year: Not a selector.*years"):
        client.national(year=2031)


def test_the_catalogue_and_the_document(client, rr394):
    assert client.versions()["status"].tolist() == ["current"]
    assert client.document("rr394") == rr394


def test_zones_and_cross_checks_are_frames_too(locked, lock, api):
    [totals] = rows(api, "/v1/control-totals/TTM", years=2041)
    zones = pd.read_csv(EXAMPLES / "zones.csv", dtype={"zone": str}).set_index("zone")
    with pytest.warns(InputWarning, match="Copied to the result, but not used: jobs"):
        allocated = locked.allocate(zones.assign(jobs=7), "TTM", np.int64(2041), scale="zones")
    assert set(locked.allocate(zones, "TTM", [2031, 2041], scale="zones")["year"]) == {2031, 2041}
    assert allocated["zone"].tolist() == zones.index.tolist()
    assert allocated["households_2"].sum() == totals["households_2"]
    assert json.loads(lock.read_text())["content_hash"] == allocated.attrs["content_hash"]
    checked = locked.cross_check(pd.DataFrame({"year": [2041], "cars": [totals["cars"]]}), "TTM")
    assert (checked["deviation_pct"].tolist(), checked.attrs["verdict"]) == ([0], "agrees")


def test_a_lock_holds_its_version_through_a_publish_and_a_withdrawal(locked, client, admin, set_name, rr394):
    publish(admin, set_name, rr394)
    first = locked.national(set=set_name)
    publish(admin, set_name, with_growth(rr394, 0.5))
    assert not client.national(set=set_name).equals(first)
    with pytest.warns(NewerVersionWarning, match="version 2 is now current"):
        assert locked.national().equals(first)
    assert locked.document() == rr394
    for other in ({"version": 2}, {"as_of": datetime.now(UTC)}, {"set": "nz"}):
        with pytest.raises(ConflictError, match="pins version 1"):
            locked.national(**other)

    admin.post(f"/v1/assumption-sets/{set_name}/versions/1/withdraw", json={"reason": "Wrong GDP."})
    with pytest.warns(WithdrawnVersionWarning, match="Wrong GDP"):
        assert locked.national().equals(first)
    with pytest.warns(WithdrawnVersionWarning):
        client.national(set=set_name, version=1)
    assert locked.pin() == locked.national().attrs["version"] == 2


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"content_hash": "sha256:0"}, "The content hash was sha256:0"),
        ({"results_hash": "sha256:0"}, "The results hash was sha256:0"),
        ({"pulls": {"/v1/control-totals/ART?years=2031": "sha256:0"}}, "years=2031 was sha256:0"),
        ({"version": 99}, "pins version 99 of 'nz', which"),
        ({"version": "1"}, "not a Motoka lock file"),
    ],
)
def test_what_disagrees_with_the_lock_is_refused_and_the_lock_is_kept(locked, lock, changes, words):
    locked.control_totals("ART", years=2031)
    edit(lock, **changes)
    before = lock.read_bytes()
    with pytest.raises(MotokaError, match=words):
        locked.control_totals("art", years=[2031])
    assert lock.read_bytes() == before


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_lock_saved_on_windows_still_holds(locked, lock, encoding):
    locked.national(set="rr394")
    lock.write_text(lock.read_text(), encoding, newline="\r\n")
    assert locked.national().attrs["set"] == "rr394"


def test_a_refused_pull_pins_nothing(locked, lock):
    with pytest.raises(InvalidInputError):
        locked.national(years=1800)
    assert not lock.exists()


@pytest.mark.parametrize("name", ["content_hash", "results_hash"])
def test_the_pinned_document_is_checked_against_the_lock_file(server, lock, name):
    with Client(server.url, lock=lock) as pinned:
        pinned.pin(set="rr394")
        document = pinned.document()
        lock.write_text(json.dumps(json.loads(lock.read_text()) | {name: "sha256:" + "0" * 64}))
        with pytest.raises(ConflictError, match=name.replace("_", " ")):
            pinned.document()
        assert pinned.document("nz") != document
