import json
import zipfile

from tests.support.publishing import publish, with_growth
from tests.support.zones import EXAMPLES

ZONES = EXAMPLES / "zones.csv"
TTM_2041 = ("--model", "ttm", "--year", 2041, "--scale", "zones")


def test_allocate_saves_the_servers_own_csv_and_tells_of_the_run(motoka, modeller, tmp_path):
    done = motoka("allocate", ZONES, *TTM_2041, "-o", "out.csv")
    assert modeller.post("/v1/identify", content=(tmp_path / "out.csv").read_bytes()).json()["has_receipt"]
    query = {"model": "TTM", "year": 2041, "scale": "zones", "format": "csv"}
    served = modeller.post("/v1/allocations", params=query, content=ZONES.read_bytes())
    assert (tmp_path / "out.csv").read_bytes() == served.content
    assert "version 1 of 'nz'" in done.stderr
    assert "The zones were scaled by" in done.stderr


def test_allocate_writes_a_populationsim_project(motoka, tmp_path):
    motoka("allocate", ZONES, "--totals", "6000,33000,44000,27000", "-o", "project.zip")
    controls = zipfile.ZipFile(tmp_path / "project.zip").read("data/control_totals_zone.csv").decode().splitlines()
    assert [line.split(",")[1] for line in controls] == ["households", "21000", "34000", "26000", "23000", "6000"]


def test_allocate_takes_categories_from_a_second_file(motoka):
    done = motoka("allocate", ZONES, *TTM_2041, "--method", "ctm", "--categories", EXAMPLES / "categories.csv")
    header, first, *_ = done.stdout.lstrip("\ufeff").splitlines()
    assert header.startswith("zone,category,households_0")
    assert first.startswith("0101,one adult,")


def test_a_refused_allocation_writes_nothing(motoka, tmp_path):
    done = motoka("allocate", ZONES, "--totals", "1,2,3,4", "-o", "out.csv", check=False)
    assert (done.returncode, list(tmp_path.iterdir())) == (1, [])
    assert "The zones hold 110000 households and the totals hold 10." in done.stderr


def test_a_strict_cross_check_fails_a_script_and_is_listed(motoka):
    done = motoka("cross-check", EXAMPLES / "own-forecast.csv", "--model", "art", "--strict", check=False)
    assert done.returncode == 3
    assert done.stdout.endswith("of ART against version 1 of 'nz' (medium): review.\n")
    rows = json.loads(motoka("agreement", "--json").stdout)["rows"]
    assert ("ART", "medium", "review") in [(row["model"], row["scenario"], row["verdict"]) for row in rows]


def test_both_commands_keep_to_a_lock_file(motoka, admin, set_name, small_nz):
    publish(admin, set_name, small_nz)
    motoka("pull", "TTM", "--set", set_name)
    publish(admin, set_name, with_growth(small_nz, 2))
    for command in (("allocate", ZONES, *TTM_2041), ("cross-check", EXAMPLES / "own-forecast.csv", "--model", "ART")):
        done = motoka(*command, "--json")
        assert (json.loads(done.stdout)["set"], json.loads(done.stdout)["version"]) == (set_name, 1)
        assert "version 2 is now current" in done.stderr
    assert json.loads(motoka("allocate", ZONES, *TTM_2041, "--no-lock", "--json").stdout)["set"] == "nz"


def test_text_is_never_saved_under_a_workbooks_name(motoka, tmp_path):
    done = motoka("pull", "TTM", "--no-lock", "-o", "out.xls", check=False)
    assert (done.returncode, list(tmp_path.iterdir())) == (1, [])
    assert "use .xlsx or .csv" in done.stderr


def test_a_note_beside_a_refusal_is_not_printed_as_an_error(motoka, tmp_path):
    (tmp_path / "zones.csv").write_text("zone,households,jobs\na,5,1\n")
    done = motoka("allocate", "zones.csv", "--totals", "1,2,3,4", check=False)
    assert [line.partition(":")[0] for line in done.stderr.splitlines()] == ["Error", "Warning"]


def test_a_repeated_scenario_or_year_is_not_dropped(motoka):
    repeats = ("--scenario", "low", "--scenario=high", "--years", 2031, "--years", 2041)
    answer = json.loads(motoka("allocate", ZONES, "--model", "TTM", "--scale", "zones", "--json", *repeats).stdout)
    assert len(answer["runs"]) == 4
