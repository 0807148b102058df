"""Saves what this release stores and serves under tests/compatibility, for every later release to be held to."""

import gzip
import json
import subprocess
import sys
import tempfile
from importlib.metadata import version
from pathlib import Path

import httpx
import yaml

from motoka.assumptions.bundled import load_bundled
from motoka.common.hashing import hash_text
from motoka.common.roles import Role
from motoka.store.archive import export_archive
from motoka.store.database import connect
from motoka.store.embedded.launcher import installed_programs
from motoka.store.embedded.sharing import embedded_postgres
from motoka.store.tokens import create_token, revoke_tokens
from scripts.surface import public_surface
from tests.support.processes import Server, run_motoka
from tests.support.publishing import draft, publish, with_growth

ROOT = Path(__file__).parents[1]
FORECASTS = ("national", "regions", "districts", "vehicle-classes", "national-models", "fleet", "travel")
PINNED = (
    *(f"/v1/control-totals/ART?version=1&format={name}" for name in ("json", "csv", "iamc", "sdmx-csv")),
    *(f"/v1/forecasts/{name}?version=1&scenario=high" for name in FORECASTS),
    *(f"/v1/evidence/{name}?version=1" for name in ("parameters", "fit", "backtest", "hindcast")),
    "/v1/inputs/MSM?version=1&scenario=all&index_year=2018&format=csv",
    "/v1/control-totals/WTSM?version=1&years=2018,2033&growth_from=2018&scenario=low,high&format=csv",
    *(f"/v1/control-totals/TTM?version=1&years=2041&by={name}" for name in ("size", "income")),
    *(f"/v1/forecasts/national?set=rr394&version={number}" for number in (1, 2, 3)),
    "/v1/forecasts/licences?set=licences&version=1",
    "/v1/assumption-sets/nz/versions/1/document",
)


def _use(admin: httpx.Client) -> None:
    """Leave a row of every kind."""
    small = load_bundled("rr394").as_data()
    for growth in (1, 2):
        publish(admin, "rr394", with_growth(small, growth), "For Ōtautahi.")
    admin.post("/v1/assumption-sets/rr394/versions/3/withdraw", json={"reason": "A mistake."}).raise_for_status()
    unfinished = f"/v1/drafts/{draft(admin, 'rr394', with_growth(small, 3))}"
    admin.patch(unfinished, json={"name": "Faster growth", "reason": "Left open."}).raise_for_status()
    publish(admin, "licences", yaml.safe_load((ROOT / "docs/examples/licences-set.yaml").read_bytes()))
    admin.post("/v1/calibrations", json={"set": "nz"}).raise_for_status()
    own = (ROOT / "docs/examples/own-forecast.csv").read_bytes()
    admin.post("/v1/cross-checks?model=ART", content=own).raise_for_status()


def save(folder: Path, scratch: Path) -> None:
    with embedded_postgres(scratch / "data") as url:
        server, engine = Server(scratch / "server.log", database_url=url), connect(url)
        try:
            admin = server.client(create_token(engine, "release", "steward", Role.ADMIN))
            _use(admin)
            answers = {path: hash_text(admin.get(path).raise_for_status().content) for path in PINNED}
            run_motoka("bundle", "--set", "rr394", "--version", 2, "-o", folder / "bundle.zip", url=server.url)
            run_motoka("template", "-o", folder / "nz.xlsx", url=server.url)
            run_motoka("pull", "ART", "--lock", folder / "motoka.lock", url=server.url)
        finally:
            server.stop()
        revoke_tokens(engine, "release", "steward")
        head = export_archive(engine, folder / "archive.zip")["head"]
        engine.dispose()
        dump = subprocess.check_output([installed_programs() / "pg_dump", "--no-owner", url])
    (folder / "dump.sql.gz").write_bytes(gzip.compress(dump, mtime=0))
    for name, data in {"answers": {"head": head, "hashes": answers}, "surface": public_surface()}.items():
        (folder / f"{name}.json").write_text(json.dumps(data, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    target = ROOT / "tests/compatibility" / version("motoka")
    if target.exists():
        sys.exit(f"{target} exists, and a release's fixtures never change. Raise the version in motoka/__init__.py.")
    target.mkdir()
    with tempfile.TemporaryDirectory() as temporary:
        save(target, Path(temporary))
