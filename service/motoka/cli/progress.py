"""Showing on a terminal that a long command is still working. Nothing is shown in a pipe or a file."""

import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import httpx

from motoka.client.transport import Transport

Report = Callable[[int, int], None]
"""Takes how many steps are done, and how many there are."""


@contextmanager
def progress(description: str) -> Iterator[Report]:
    """A moving bar and the time taken, which clear when the work ends. Steps are counted once some are reported."""
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TimeElapsedColumn

    columns = "{task.description}", BarColumn(), TimeElapsedColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(description, total=None)

        def report(done: int, total: int) -> None:
            bar.update(task, completed=done, total=total, description=f"{description} {done}/{total}")

        yield report


class Server(Transport):
    """The server, as a command calls it."""

    def request(self, method: str, path: str, params: Mapping[str, Any] | None = None, **body: Any) -> httpx.Response:
        with progress("Waiting for the server"):
            return super().request(method, path, params, **body)
