"""Writing a user's file."""

import secrets
from pathlib import Path

from motoka.errors import InvalidInputError


def write_whole(path: Path, content: bytes) -> None:
    """The file appears whole or not at all, even when several processes write it. A pipe or device is written to."""
    unfinished = path.with_name(f"{path.name}.{secrets.token_hex(4)}.partial")
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(content)
        else:
            unfinished.write_bytes(content)
            unfinished.replace(path)
    except OSError as error:
        if unfinished.is_file():
            unfinished.unlink()
        raise InvalidInputError(f"Cannot write {path}: {error.strerror}.") from None
