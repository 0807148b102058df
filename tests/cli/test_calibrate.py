import json
import os
import pty
import re
import subprocess

import pandas as pd
import pytest

from tests.support.national import drivers, national_only, ttm_history
from tests.support.processes import MOTOKA, environment
from tests.support.publishing import draft

PLANTED = ttm_history(drivers(), saturation=0.85)


@pytest.fixture
def history(tmp_path):
    PLANTED.iloc[:30].to_csv(tmp_path / "history.csv")
    return tmp_path / "history.csv"


def test_a_history_and_its_future_come_from_two_files(motoka, history, tmp_path):
    PLANTED.iloc[30:].to_csv(tmp_path / "future.csv")
    answer = json.loads(motoka("calibrate", history, "--future", "future.csv", "--json").stdout)
    assert [row["cars_per_capita"] for row in answer["projection"]] == pytest.approx(
        list(PLANTED["cars_per_capita"][30:])
    )
    assert "column cars_per_capita: This column is not read" in answer["warnings"][0]


def test_a_calibration_is_shown_saved_and_adopted(motoka, history, admin, set_name, tmp_path):
    shown = motoka("calibrate", history, "--model", "ttm_no_time", "--option", "last_year=2000").stdout
    assert re.search(r"gdp_coefficient +1\.2 ", shown)
    number = re.match(r"Calibration (\d+) of", shown)[1]
    assert motoka("calibrations", number).stdout == shown
    motoka("calibrations", number, "--table", "residuals", "-o", "residuals.csv")
    assert list(pd.read_csv(tmp_path / "residuals.csv")["year"]) == list(range(1974, 2001))
    draft_id = draft(admin, set_name, national_only())
    motoka("draft", "adopt", draft_id, number)
    assert admin.get(f"/v1/drafts/{draft_id}/document").json()["national"]["model"]["name"] == "ttm_no_time"


def test_with_no_file_the_default_set_is_calibrated(motoka):
    assert json.loads(motoka("calibrate", "--json").stdout)["set"] == "nz"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["calibrate", "--option", "last_year"], "as NAME=VALUE"),
        (["calibrate", "absent.csv"], "Cannot read absent.csv"),
        (["calibrations", "--table", "residuals"], "give a calibration's id"),
    ],
)
def test_mistakes_are_explained(motoka, arguments, cause):
    done = motoka(*arguments, check=False)
    assert (done.returncode, cause in done.stderr) == (1, True)


def test_a_backtest_of_a_set_shows_its_league_and_errors_by_horizon(motoka):
    done = motoka("backtest", "--models", "drift,ttm_ar1", "--by-horizon")
    assert "version 1 of 'nz' from origins 1996-2014" in done.stdout
    assert re.findall(r"^(\w+) +190 ", done.stdout, re.MULTILINE)[:3] == ["ttm_ar1", "chosen_at_origin", "drift"]
    assert re.search(r"^drift( +[\d.]+){10}$", done.stdout, re.MULTILINE)
    assert done.stderr == ""


def test_a_backtest_of_a_file_needs_no_server_and_shows_progress_on_a_terminal(history):
    terminal, its_other_end = pty.openpty()
    command = [*MOTOKA, "backtest", history, "--models", "ttm_no_time", "--first-origin", "2001", "--json"]
    variables = environment(url="not an address") | {"TERM": "xterm"}
    with subprocess.Popen(command, env=variables, stdout=subprocess.PIPE, stderr=its_other_end) as process:
        os.close(its_other_end)
        shown = b""
        while b"2/2" not in shown:
            shown += os.read(terminal, 4096)
        answer = json.load(process.stdout)
    os.close(terminal)
    assert answer["league"][0]["mean_abs_error_pct"] == pytest.approx(0, abs=1e-4)
