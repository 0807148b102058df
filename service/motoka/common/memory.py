"""Keeping long tables cheap: pausing the cycle collector while they grow, and giving freed memory back afterwards.

The GNU C library keeps a separate heap for each thread, and rarely shrinks one. A worker would so hold on to the sum of
every thread's largest job. With any other C library, its heap is left alone.
"""

import ctypes
import gc
import platform
from collections.abc import Iterator
from contextlib import contextmanager

_GLIBC = ctypes.CDLL(None) if platform.libc_ver()[0] == "glibc" else None
M_TRIM_THRESHOLD, M_MMAP_THRESHOLD, M_ARENA_MAX = -1, -3, -8
# A block this large gets pages of its own, so a long download grows without being copied.
LARGE_BLOCK_BYTES = 8 * 2**20


def share_one_heap() -> None:
    """Call this before starting threads. Python's threads take turns anyway, so they seldom wait for the heap."""
    if _GLIBC:
        _GLIBC.mallopt(M_ARENA_MAX, 1)
        _GLIBC.mallopt(M_MMAP_THRESHOLD, LARGE_BLOCK_BYTES)
        _GLIBC.mallopt(M_TRIM_THRESHOLD, 2 * LARGE_BLOCK_BYTES)


def release_freed_memory() -> None:
    """This takes some milliseconds, so it suits the end of a heavy job."""
    # A collection also empties Python's lists of spare objects, each of which can hold on to a megabyte around it.
    gc.collect()
    if _GLIBC:
        _GLIBC.malloc_trim(0)


@contextmanager
def collector_paused() -> Iterator[None]:
    """Rows hold no cycles, yet rescanning them as they pile up doubles the time for 50,000 zones."""
    if not gc.isenabled():
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        gc.enable()
