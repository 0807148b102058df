"""The servers that the benchmarks measure, and the figures that they report."""

import re
import statistics
import tempfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import Engine

from motoka.common.roles import Role
from motoka.store.database import connect
from motoka.store.embedded.sharing import embedded_postgres
from motoka.store.tokens import create_token
from tests.support.processes import Server

PULL = "/v1/control-totals/ART?years=2031,2041"
ROUNDS = 5


@dataclass(frozen=True)
class Figure:
    name: str
    unit: str
    value: float
    peer: str = ""
    peer_value: float | None = None
    target: str = ""


@dataclass(frozen=True)
class Rig:
    server: Server
    engine: Engine
    token: str
    folder: Path


@contextmanager
def running_motoka() -> Iterator[Rig]:
    """One worker with its default settings, the access log among them, on a new embedded Postgres."""
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        url = stack.enter_context(embedded_postgres(folder / "data"))
        server, engine = Server(folder / "server.log", database_url=url), connect(url)
        stack.callback(server.stop)
        stack.callback(engine.dispose)
        yield Rig(server, engine, create_token(engine, "bench", "bench", Role.ADMIN), folder)


def peak_megabytes(rig: Rig) -> float:
    """The most memory that the worker has held. Only Linux keeps this."""
    status = Path(f"/proc/{rig.server.process.pid}/status").read_text()
    return int(re.findall(r"VmHWM:\s+(\d+) kB", status)[0]) * 1024 / 1e6


def medians(trials: Mapping[str, Callable[[], float]]) -> dict[str, float]:
    """The trials take turns, so that a slow spell of the machine falls on all alike."""
    rounds = [{name: trial() for name, trial in trials.items()} for _ in range(ROUNDS)]
    return {name: statistics.median(each[name] for each in rounds) for name in trials}
