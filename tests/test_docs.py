"""The manual is run and checked. Blocks marked `sh`, `python` or `r` are run; those marked `console` are not."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import typer

from motoka.cli.main import app
from motoka.client.pulling import TABLES
from motoka.common import limits
from motoka.common.settings import Settings
from motoka.web.views.recipes import Recipes
from scripts.set_reference import set_reference
from tests.support.answers import about
from tests.support.processes import environment
from tests.support.publishing import publish

ROOT = Path(__file__).parents[1]
PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8")
    for path in (ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").rglob("*.md")))
}
BLOCK = re.compile(r"^```(sh|python)\n(.*?)^```", re.MULTILINE | re.DOTALL)
R_BLOCK = re.compile(r"^```r\n(.*?)^```", re.MULTILINE | re.DOTALL)
# Code points, since what R prints for a macron depends on the locale.
R_REPORT = """
for (row in seq_len(nrow(TABLE))) {
  cat(TABLE$area_code[row], TABLE$year[row], TABLE$cars[row] + 0L, utf8ToInt(TABLE$area_name[row]), "\\n")
}
"""


def unavailable(what):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {what}")


def require(*programs):
    for program in programs:
        if not shutil.which(program):
            unavailable(program)


def script(page):
    """A page's blocks as one shell script, so that its variables carry on. Its Python blocks run together, last."""
    blocks = BLOCK.findall(PAGES[page])
    shell, python = ("".join(code for kind, code in blocks if kind == wanted) for wanted in ("sh", "python"))
    strict = 'set -euxo pipefail\ncurl() { command curl --fail-with-body --silent --show-error "$@"; }\n'
    return f"{strict}{shell}python - <<'PYTHON'\n{python}PYTHON\n"


@pytest.mark.parametrize("page", [page for page, text in PAGES.items() if BLOCK.search(text)])
def test_the_commands_on_a_page_work(page, request, start_server, tokens, tmp_path):
    require("bash", "curl")
    if re.search(r"motoka publish|/publish", script(page)):
        server = start_server(
            database_url=request.getfixturevalue("bundled_database_url" if page == "docs/admins.md" else "database_url")
        )
    else:
        server = request.getfixturevalue("server")
    folder = shutil.copytree(ROOT / "docs/examples", tmp_path / "examples")
    variables = environment(url=server.url, token=tokens["admin"], **server.settings)
    variables["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{variables['PATH']}"
    commands = script(page).replace("localhost:8000", server.url)
    done = subprocess.run(["bash", "-c", commands], cwd=folder, env=variables, capture_output=True, timeout=600)
    assert done.returncode == 0, (done.stdout[-1500:] + done.stderr[-3000:]).decode(errors="replace")


def run_r(code, folder, locale="C", **settings):
    require("Rscript")
    (folder / "recipe.R").write_text(code, encoding="utf-8")
    variables = environment(**settings) | {"LC_ALL": locale}
    command = ["Rscript", "--vanilla", "--default-packages=utils", "recipe.R"]
    return subprocess.run(command, cwd=folder, env=variables, capture_output=True, text=True, timeout=120)


def r_blocks(page="docs/modellers.md"):
    return "".join(R_BLOCK.findall(PAGES[page]))


def site_r(address):
    return next(code for tool, _, code in Recipes(address, needs_token=True).lines if tool == "R")


@pytest.mark.parametrize("locale", ["C", "C.UTF-8"])
@pytest.mark.parametrize("place", ["manual", "site"])
def test_the_r_recipes_keep_every_row_code_and_macron(place, locale, strict_server, api, tokens, tmp_path):
    path = "/v1/forecasts/regions?version=1&years=2031,2041"
    code, table = (r_blocks(), "regions") if place == "manual" else (site_r(strict_server.url + path), "figures")
    report = R_REPORT.replace("TABLE", table)
    done = run_r(code + report, tmp_path, locale, url=strict_server.url, token=tokens["modeller"])
    assert (done.returncode, done.stderr) == (0, "")
    served = api.get(path).json()["rows"]
    lines = map(str.split, done.stdout.splitlines())
    read = [
        (area, int(year), int(cars), "".join(chr(int(point)) for point in name)) for area, year, cars, *name in lines
    ]
    assert read == [(row["area_code"], row["year"], row["cars"], row["area_name"]) for row in served]
    assert "Manawatū-Whanganui Region" in {name for *_, name in read}


def test_the_r_recipe_needs_no_token_and_stops_at_a_withdrawn_version(server, admin, set_name, rr394, tmp_path):
    publish(admin, set_name, rr394)
    admin.post(f"/v1/assumption-sets/{set_name}/versions/1/withdraw", json={"reason": "A mistake."}).raise_for_status()
    code = f'{r_blocks()}cat(nrow(regions))\nmotoka("forecasts/national?set={set_name}&version=1")\n'
    done = run_r(code, tmp_path, url=server.url)
    assert (done.returncode, done.stdout) == (1, "34")
    assert "410" in done.stderr


def test_the_r_recipe_for_zones_allocates_them(server, tokens, tmp_path):
    if run_r("library(httr2)", tmp_path).returncode:
        unavailable("R's httr2 package")
    sent = Path(shutil.copy(ROOT / "docs/examples/zones.csv", tmp_path)).read_text().splitlines()[1:]
    code = r_blocks("docs/zones.md") + "cat(nrow(zones$rows))\n"
    done = run_r(code, tmp_path, url=server.url, token=tokens["modeller"])
    assert (done.returncode, done.stdout.splitlines()[-1:]) == (0, [str(len(sent))]), done.stderr


def test_no_other_page_has_r_that_is_not_run():
    assert {page for page, text in PAGES.items() if R_BLOCK.search(text)} == {"docs/modellers.md", "docs/zones.md"}


def test_the_answer_that_the_readme_shows_is_what_is_served(api):
    path = re.search(r"curl 'localhost:8000(.*?)'", PAGES["README.md"])[1]
    shown = re.search(r"^```json\n(.*?)^```", PAGES["README.md"], re.MULTILINE | re.DOTALL)[1]
    shown, served = json.loads(shown.replace(", ...", "")), api.get(path).json()
    (shown_row,), (served_row,) = shown.pop("rows"), served["rows"]
    assert shown.items() <= served.items()
    assert {name: served_row[name] for name in shown_row} == about(shown_row)


def test_every_table_that_the_command_pulls_is_listed_for_modellers():
    listed = re.findall(r"^\| `[^|]+ \| `([\w-]+)`", PAGES["docs/modellers.md"], re.MULTILINE)
    assert set(TABLES) - set(listed) == set()


def test_every_setting_is_documented():
    documented = set(re.findall(r"^\| `MOTOKA_(\w+)`", PAGES["docs/operators.md"], re.MULTILINE))
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "service").rglob("*.py"))
    used = {name.upper() for name in Settings.model_fields} | set(re.findall(r"MOTOKA_([A-Z_]+)", source))
    assert used - documented == set()


def test_every_limit_is_stated_with_its_value():
    stated = dict(re.findall(r"^\| `(MAX_\w+)` \| ([^|]+) \|", PAGES["docs/limits.md"], re.MULTILINE))

    def spelled(name, value):
        if name.endswith("_BYTES"):
            return f"{value // 2**20} MiB" if value >= 2**20 else f"{value // 2**10} KiB"
        return f"{value:,}"

    assert stated == {name: spelled(name, value) for name, value in vars(limits).items() if name.startswith("MAX_")}


def test_every_command_is_documented():
    manual, missing = " ".join(PAGES.values()), []
    for name, command in typer.main.get_command(app).commands.items():
        names = [f"{name} {inner}" for inner in getattr(command, "commands", ())] or [name]
        missing += [each for each in names if not re.search(rf"motoka {each}\b", manual)]
    assert missing == []


def test_the_set_reference_is_current_and_every_number_has_a_unit_and_range():
    assert PAGES["docs/set-reference.md"] == set_reference(), "Run `make generate`."
    fields = [line.strip("| ").split(" | ") for line in set_reference().splitlines() if line.startswith("| `")]
    assert [cells[0] for cells in fields if len(cells) < 6 or cells[1] == "whole number"] == []
    assert [cells[0] for cells in fields if cells[1] == "number" and not cells[2]] == []


def anchors(text):
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in re.findall(r"^#+ (.*)", text, re.M)}


def test_every_link_leads_somewhere_and_every_page_is_linked():
    reached = {ROOT / "README.md"}
    for page, text in PAGES.items():
        for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
            target = ((ROOT / page).parent / file).resolve() if file else ROOT / page
            assert target.exists(), (page, file)
            assert not anchor or anchor in anchors(target.read_text(encoding="utf-8")), (page, anchor)
            reached.add(target)
    assert [page for page in PAGES if ROOT / page not in reached] == []
