"""Starting and stopping the service."""

import os
import signal
import socket
import sys
import tempfile
from contextlib import suppress
from typing import Any

import uvicorn
from sqlalchemy import Engine
from uvicorn.supervisors import Multiprocess

from motoka.api.logs import configure_logging
from motoka.api.metrics import SHARED_FOLDER_VARIABLE
from motoka.common.memory import share_one_heap
from motoka.common.settings import Settings
from motoka.errors import MotokaError, UnavailableError
from motoka.server.sealing import sealing
from motoka.store.database import open_database

UVICORN_OPTIONS: dict[str, Any] = {
    "log_config": None,
    "access_log": False,
    "server_header": False,
    "ws": "none",
    "timeout_graceful_shutdown": 10,
    "timeout_worker_healthcheck": 30,
}


def serve(settings: Settings, host: str, port: int, workers: int) -> None:
    configure_logging()
    share_one_heap()
    # Uvicorn passes a signal on once it has drained. Leaving by an exception is what lets Postgres be stopped.
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        if hasattr(signal, name) and not (name == "SIGHUP" and signal.getsignal(signal.SIGHUP) == signal.SIG_IGN):
            signal.signal(getattr(signal, name), _leave)
    if sys.stdout.isatty():
        print("Opening the database and loading the models...", flush=True)
    opened = open_database(settings, deadline_seconds=settings.database_timeout_seconds)
    with _bind(host, port) as listener, opened as database:
        # The models take seconds to import, so a port in use or a wrong database is reported first.
        from motoka.store.publishing import publish_bundled_sets

        if published := publish_bundled_sets(database, _announce_first_start):
            print(f"Published the bundled sets: {', '.join(published)}.", flush=True)
        else:
            _announce_editions(database)
        with sealing(database):
            if workers == 1:
                from motoka.server.worker import create_app

                server = uvicorn.Server(uvicorn.Config(create_app(settings, database), **UVICORN_OPTIONS))
                _announce(listener, host)
                server.run([listener])
            else:
                _announce(listener, host)
                _supervise(database, listener, workers)


def _announce_first_start(set_name: str) -> None:
    print(f"First start: computing the forecasts of '{set_name}'...", flush=True)


def _announce_editions(database: Engine) -> None:
    from motoka.store.catalogue import read_catalogue
    from motoka.store.editions import editions_on_offer
    from motoka.store.version_store import VersionStore

    # A damaged version must not stop the server. Reading it, or `motoka verify`, reports the damage.
    with suppress(MotokaError):
        for name in editions_on_offer(VersionStore(database), read_catalogue(database)):
            advice = f"To see what it would change, use the admin page or `motoka draft create --bundled {name}`."
            print(f"A newer edition of '{name}' is on offer. Nothing is published unasked. {advice}", flush=True)


def _leave(number: int, _: object) -> None:
    # `make run` and a terminal can each send one, and a second must not cut the clean-up short.
    signal.signal(number, signal.SIG_IGN)
    sys.exit(0)


def _bind(host: str, port: int) -> socket.socket:
    """Done first, so that a port in use is reported before anything is started."""
    listener = socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET, proto=socket.IPPROTO_TCP)
    try:
        if sys.platform != "win32":
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind((host, port))
    except OSError as error:
        listener.close()
        raise UnavailableError(f"Cannot listen on {host}:{port}: {error.strerror}. Try --host or --port.") from None
    return listener


def _announce(listener: socket.socket, host: str) -> None:
    listener.listen()
    address = f"[{host}]" if ":" in host else host
    print(f"Motoka is listening on http://{address}:{listener.getsockname()[1]}", flush=True)


def _supervise(database: Engine, listener: socket.socket, workers: int) -> None:
    with tempfile.TemporaryDirectory(prefix="motoka-metrics-") as metrics:
        os.environ[SHARED_FOLDER_VARIABLE] = metrics
        os.environ["MOTOKA_DATABASE_URL"] = database.url.render_as_string(hide_password=False)
        config = uvicorn.Config(
            "motoka.server.worker:create_child_app", factory=True, workers=workers, **UVICORN_OPTIONS
        )
        Multiprocess(config, [listener]).run()
