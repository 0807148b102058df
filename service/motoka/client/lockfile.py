"""The lock file: the version that a project uses, and a fingerprint of each table that it has pulled."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path

from motoka.common.saving import write_whole
from motoka.errors import InvalidInputError

DEFAULT_LOCK = Path("motoka.lock")
LARGEST_BYTES = 2**22
KINDS = {"set": str, "version": int, "content_hash": str, "results_hash": str, "pulls": dict}


@dataclass(frozen=True)
class Lock:
    set: str
    version: int
    content_hash: str
    results_hash: str
    pulls: dict[str, str] = field(default_factory=dict)
    """The hash of the figures, by request."""

    def __str__(self) -> str:
        return f"version {self.version} of '{self.set}'"


def read_lock(path: Path) -> Lock | None:
    """None if there is no such file. A damaged one is an error, since ignoring it would unpin the project."""
    try:
        with path.open("rb") as file:
            # Given bytes, json copes with the byte-order marks and UTF-16 that Windows editors leave.
            data = json.loads(file.read(LARGEST_BYTES))
    except FileNotFoundError:
        return None
    except OSError as error:
        raise InvalidInputError(f"Cannot read {path}: {error.strerror}.") from None
    except (ValueError, RecursionError):
        data = None
    if not isinstance(data, dict):
        raise _damaged(path, "it is not a JSON object")
    for name, kind in KINDS.items():
        if type(data.get(name)) is not kind:
            raise _damaged(path, f"its {name} is missing or of the wrong type")
    return Lock(**{name: data[name] for name in KINDS})


def write_lock(path: Path, lock: Lock) -> None:
    text = json.dumps(asdict(lock) | {"pulls": dict(sorted(lock.pulls.items()))}, indent=2)
    write_whole(path, f"{text}\n".encode())


def _damaged(path: Path, reason: str) -> InvalidInputError:
    return InvalidInputError(f"{path} is not a Motoka lock file: {reason}. Restore it, or delete it to pin afresh.")
