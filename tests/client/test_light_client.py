"""The distribution in client/, which installs without the server."""

import subprocess
import sys
import sysconfig
import tomllib
import zipfile
from pathlib import Path

import pytest
import vermin
from hatchling.builders.wheel import WheelBuilder

import motoka

ROOT = Path(__file__).parents[2]
SERVER_PACKAGES = ("fastapi", "starlette", "pydantic", "sqlalchemy", "psycopg", "scipy", "yaml", "typer", "cachetools")
PULL = """
import site, sys
installed, libraries, url, *absent = sys.argv[1:]
site.addsitedir(installed)
sys.path.append(libraries)
sys.modules.update(dict.fromkeys(absent))
import motoka
assert motoka.__file__.startswith(installed)
print(motoka.__version__, *motoka.Client(url, lock="motoka.lock").control_totals("ART", years=2031).area_code)
"""


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("light")
    (wheel,) = WheelBuilder(str(ROOT / "client")).build(directory=str(folder), versions=["standard"])
    zipfile.ZipFile(wheel).extractall(folder)
    return folder


def test_it_pulls_without_the_servers_packages(installed, server, tmp_path):
    arguments = [installed, sysconfig.get_path("purelib"), server.url, *SERVER_PACKAGES]
    done = subprocess.run([sys.executable, "-IS", "-c", PULL, *arguments], cwd=tmp_path, capture_output=True, text=True)
    assert done.stdout.split() == [motoka.__version__, "ART"], done.stderr


def test_it_shares_no_file_with_the_full_package(installed):
    assert not (installed / "motoka").exists()


def test_it_needs_nothing_newer_than_python_3_9(installed):
    ruff = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"]["ruff"]
    held = {path for pattern in ruff["per-file-target-version"] for path in ROOT.glob(pattern)}
    for path in installed.rglob("*.py"):
        assert ROOT / "service" / path.relative_to(installed / "motoka_client") in held
        # Ruff sees new syntax, but not new names in the standard library.
        assert vermin.detect(path.read_text(encoding="utf-8"))[1] <= (3, 9), path
