"""Writing a user's file."""

import os
import secrets
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from motoka.errors import InvalidInputError


def write_whole(path: Path, content: bytes) -> None:
    """Save `content` as `replacing` does."""
    with replacing(path) as file:
        file.write(content)


@contextmanager
def replacing(path: Path, *, mode: int = 0o666) -> Iterator[BinaryIO]:
    """Open a file that takes the place of `path` whole or not at all, even when several processes write it.

    A link's target is replaced, and a pipe or device is written to. A file that exists keeps its permissions, and a
    new one gets `mode`, less the umask.
    """
    try:
        if path.exists() and not path.is_file():
            with path.open("wb") as stream:
                yield stream
        else:
            with _staged(Path(os.path.realpath(path)), mode) as file:
                yield file
    except OSError as error:
        raise InvalidInputError(f"Cannot write {path}: {error.strerror}.") from None


@contextmanager
def _staged(target: Path, mode: int) -> Iterator[BinaryIO]:
    unfinished = target.with_name(f"{target.name}.{secrets.token_hex(4)}.partial")
    kept = stat.S_IMODE(target.stat().st_mode) if target.exists() else None
    try:
        # It is created no more open than it will end up, so that a private file is never readable.
        with open(unfinished, "xb", opener=lambda name, flags: os.open(name, flags, kept or mode)) as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        if kept is not None:
            with suppress(OSError):  # Some network drives have no permissions to set.
                unfinished.chmod(kept)
        unfinished.replace(target)
    finally:
        with suppress(OSError):
            unfinished.unlink()
