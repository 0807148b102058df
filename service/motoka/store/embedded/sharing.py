"""Sharing the embedded Postgres: the first process to need it starts it, and the last to leave stops it."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from fasteners import InterProcessLock, InterProcessReaderWriterLock

from motoka.errors import MotokaError, UnavailableError
from motoka.store.embedded.cluster import CLUSTER_FOLDER, Cluster

WATCH_SECONDS = 0.5
log = logging.getLogger(__name__)


def has_embedded_database(data_dir: Path) -> bool:
    """Whether a cluster has been made in this folder. Nothing is created or started."""
    try:
        return (data_dir.expanduser() / CLUSTER_FOLDER).is_dir()
    except OSError as error:
        raise _unusable(data_dir, error) from None


@contextmanager
def embedded_postgres(data_dir: Path) -> Iterator[str]:
    """Keep Postgres running, restarting it if it dies, and give its URL."""
    data_dir = data_dir.expanduser().resolve()
    # The system drops a process's file locks however it ends, so kill -9 cannot leave a false count of users.
    control = InterProcessLock(data_dir / "control.lock")
    users = InterProcessReaderWriterLock(data_dir / "users.lock")
    try:
        data_dir.mkdir(mode=0o700, parents=True, exist_ok=True)
        with control:
            cluster = Cluster(data_dir)
            users.acquire_read_lock()
    except OSError as error:
        raise _unusable(data_dir, error) from None

    leaving = threading.Event()
    watcher = threading.Thread(target=_restart_on_death, args=(cluster, control, leaving), daemon=True)
    try:
        with control:
            cluster.start()
        watcher.start()
        yield cluster.url
    finally:
        leaving.set()
        if watcher.is_alive():
            watcher.join()
        with control:
            users.release_read_lock()
            if users.acquire_write_lock(blocking=False):
                try:
                    cluster.stop()
                finally:
                    users.release_write_lock()


def _unusable(data_dir: Path, error: OSError) -> UnavailableError:
    return UnavailableError(f"Cannot use {data_dir} for data: {error.strerror}. Set MOTOKA_DATA_DIR.")


def _restart_on_death(cluster: Cluster, control: InterProcessLock, leaving: threading.Event) -> None:
    while not leaving.wait(WATCH_SECONDS):
        if cluster.postmaster() is None:
            log.warning("The embedded Postgres has stopped; starting it again.")
            try:
                with control:
                    cluster.start()
            except (MotokaError, OSError) as error:
                log.error("%s", error)
