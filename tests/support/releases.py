"""What each release stored and offered, saved by scripts/release_fixtures.py. A release's folder never changes."""

import gzip
import json
import subprocess
from pathlib import Path

from motoka.store.embedded.launcher import installed_programs

RELEASES = sorted(path.parent for path in (Path(__file__).parents[1] / "compatibility").glob("*/surface.json"))


def saved(release, name):
    return json.loads((release / f"{name}.json").read_bytes())


def restore(release, url):
    """Load the database that the release left, as it left it."""
    dump = gzip.decompress((release / "dump.sql.gz").read_bytes())
    subprocess.run([installed_programs() / "psql", "-Xq", "-v", "ON_ERROR_STOP=1", url], input=dump, check=True)
