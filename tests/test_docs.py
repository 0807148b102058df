"""The manual is run and checked. Blocks marked `sh` or `python` are run; those marked `console` are not."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import typer

from motoka.cli.main import app
from motoka.common import limits
from motoka.common.settings import Settings
from scripts.set_reference import set_reference
from tests.support.processes import environment

ROOT = Path(__file__).parents[1]
PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8")
    for path in (ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md")))
}
BLOCK = re.compile(r"^```(sh|python)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def script(page):
    """A page's blocks as one shell script, so that its variables carry on. Its Python blocks run together, last."""
    blocks = BLOCK.findall(PAGES[page])
    shell, python = ("".join(code for kind, code in blocks if kind == wanted) for wanted in ("sh", "python"))
    strict = 'set -euxo pipefail\ncurl() { command curl --fail-with-body --silent --show-error "$@"; }\n'
    return f"{strict}{shell}python - <<'PYTHON'\n{python}PYTHON\n"


@pytest.mark.parametrize("page", [page for page, text in PAGES.items() if BLOCK.search(text)])
def test_the_commands_on_a_page_work(page, request, start_server, tokens, tmp_path):
    if missing := [program for program in ("bash", "curl") if not shutil.which(program)]:
        pytest.skip(f"needs {missing[0]}")
    if re.search(r"motoka publish|/publish", script(page)):
        server = start_server(database_url=request.getfixturevalue("database_url"))
    else:
        server = request.getfixturevalue("server")
    folder = shutil.copytree(ROOT / "docs/examples", tmp_path / "examples")
    variables = environment(url=server.url, token=tokens["admin"], **server.settings)
    variables["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{variables['PATH']}"
    commands = script(page).replace("localhost:8000", server.url)
    done = subprocess.run(["bash", "-c", commands], cwd=folder, env=variables, capture_output=True, timeout=600)
    assert done.returncode == 0, (done.stdout[-1500:] + done.stderr[-3000:]).decode(errors="replace")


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
