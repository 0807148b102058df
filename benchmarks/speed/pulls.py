"""Pulls a second, beside bare FastAPI returning the same bytes and Datasette serving the same rows."""

import itertools
import os
import socket
import sqlite3
import subprocess
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress

import httpx
import pandas as pd

from benchmarks.speed.load import load
from benchmarks.speed.rig import PULL, Figure, medians, running_motoka
from tests.support.processes import eventually

SECONDS = 2
DATASETTE_PULL = "/totals/rows.json?area_code=ART&year__in=2031,2041&_shape=array&_nocount=1&_nofacet=1&_nosuggest=1"


@contextmanager
def _peer(*command: str, **environment: str) -> Iterator[str]:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    url, quiet = f"http://127.0.0.1:{port}", subprocess.DEVNULL

    def answers() -> bool:
        with suppress(httpx.TransportError):
            return httpx.get(url).is_success
        return False

    arguments = [sys.executable, "-m", *command, "--port", str(port)]
    with subprocess.Popen(arguments, env=os.environ | environment, stdout=quiet, stderr=quiet) as process:
        try:
            eventually(answers)
            yield url
        finally:
            process.terminate()


def figures() -> Iterator[Figure]:
    with running_motoka() as rig:
        api, body, database = rig.server.client(), rig.folder / "body.json", rig.folder / "totals.db"
        body.write_bytes(api.get(PULL).content)
        with closing(sqlite3.connect(database)) as connection:
            table = pd.DataFrame(api.get("/v1/control-totals").json()["rows"])
            table.set_index(["area_code", "year"]).to_sql("rows", connection)
        never_repeated = (
            f"/v1/control-totals/ART?years=2031,2041&as_of=2100-01-01T00:00:00.{number:06}Z"
            for number in itertools.count()
        )
        with (
            _peer("uvicorn", "benchmarks.speed.bare:app", "--no-access-log", BARE_BODY=str(body)) as bare,
            _peer("datasette", "--immutable", str(database)) as datasette,
        ):
            served = [row["cars"] for row in httpx.get(datasette + DATASETTE_PULL).json()]
            assert served == [row["cars"] for row in api.get(PULL).json()["rows"]]
            url = rig.server.url
            rates = medians(
                {
                    "bare": lambda: load(bare, ["/"], SECONDS).per_second,
                    "pull": lambda: load(url, [PULL], SECONDS).per_second,
                    "datasette": lambda: load(datasette, [DATASETTE_PULL], SECONDS).per_second,
                    "token": lambda: load(url, [PULL], SECONDS, token=rig.token).per_second,
                    "uncached": lambda: load(url, never_repeated, SECONDS).per_second,
                }
            )
    yield Figure("Pull", "a second", rates["pull"], "bare FastAPI", rates["bare"], "ratio >= 0.9")
    yield Figure("Pull", "a second", rates["pull"], "Datasette", rates["datasette"], "ratio >= 10")
    yield Figure(
        "Pull with a token and receipt", "a second", rates["token"], "bare FastAPI", rates["bare"], "ratio >= 0.5"
    )
    yield Figure(
        "Pull of a new selection", "a second", rates["uncached"], "bare FastAPI", rates["bare"], "ratio >= 0.4"
    )
