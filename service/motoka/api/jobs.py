"""Heavy work, kept off the event loop and bounded so that it cannot starve pulls."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import ParamSpec, TypeVar

from motoka.errors import BusyError

P = ParamSpec("P")
T = TypeVar("T")


class Jobs:
    def __init__(self, max_running: int, max_waiting: int) -> None:
        self._threads = ThreadPoolExecutor(max_running, thread_name_prefix="job")
        self._capacity = max_running + max_waiting
        self._accepted = 0

    async def run(self, work: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T:
        if self._accepted >= self._capacity:
            raise BusyError(f"This worker already has its limit of {self._capacity} heavy jobs. Try again shortly.")
        self._accepted += 1
        try:
            return await asyncio.get_running_loop().run_in_executor(self._threads, partial(work, *args, **kwargs))
        finally:
            self._accepted -= 1
