"""Sealing receipts while a server runs."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy import Engine

from motoka.store.seals import try_to_seal

SEAL_SECONDS = 10.0
LAST_SEAL_SECONDS = 2.0
"""How long a server that is stopping waits for its last seal. Its next start seals whatever was left."""


@contextmanager
def sealing(database: Engine, every_seconds: float = SEAL_SECONDS) -> Iterator[None]:
    """Seal on entering, at intervals, and on leaving. Replicas may all do so, as writers take turns."""
    leaving = threading.Event()

    def keep_sealing() -> None:
        while not leaving.wait(every_seconds):
            try_to_seal(database)
        try_to_seal(database)

    try_to_seal(database)
    thread = threading.Thread(target=keep_sealing, name="sealing", daemon=True)
    thread.start()
    try:
        yield
    finally:
        leaving.set()
        thread.join(LAST_SEAL_SECONDS)
