"""Heavy work, kept off the event loop and bounded, so that no kind of caller can starve another."""

import asyncio
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import ParamSpec, TypeVar

from motoka.api.caller import current_token
from motoka.common.memory import release_freed_memory
from motoka.common.roles import Role
from motoka.errors import BusyError

P = ParamSpec("P")
T = TypeVar("T")
LONG_JOB_SECONDS = 0.25


class Jobs:
    """One queue of work, with its own threads."""

    def __init__(self, max_running: int, max_waiting: int) -> None:
        self._threads = ThreadPoolExecutor(max_running, thread_name_prefix="job")
        self._capacity = max_running + max_waiting
        self._accepted = 0

    async def run(self, work: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
        """Wait for a turn and give the result of `work`. Raises `BusyError` at once if the queue is full."""
        if self._accepted >= self._capacity:
            raise BusyError(f"This worker already has its limit of {self._capacity} such jobs. Try again shortly.")
        self._accepted += 1
        try:
            job = partial(work, *args, **kwargs)
            return await asyncio.get_running_loop().run_in_executor(self._threads, _then_release_memory, job)
        finally:
            self._accepted -= 1


def _then_release_memory(job: Callable[[], T]) -> T:
    began = time.monotonic()
    try:
        return job()
    finally:
        if time.monotonic() - began > LONG_JOB_SECONDS:
            release_freed_memory()


class JobsByCaller:
    """A queue for admins, one for other token holders, and one for anonymous readers, whose jobs run one at a time."""

    def __init__(self, max_running: int, max_waiting: int) -> None:
        self._admins = Jobs(max_running, max_waiting)
        self._token_holders = Jobs(max_running, max_waiting)
        self._anonymous = Jobs(1, max_waiting)

    async def run(self, work: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
        """As `Jobs.run`, in the queue of whoever made the request that is being answered."""
        token = current_token()
        queue = self._anonymous if token is None else self._admins if token.role == Role.ADMIN else self._token_holders
        return await queue.run(work, *args, **kwargs)
