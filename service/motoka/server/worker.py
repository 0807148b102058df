"""One worker's application."""

import gc
import multiprocessing
import os
import signal
import sys
import threading

from fastapi import FastAPI
from sqlalchemy import Engine

from motoka.api.app import create_api
from motoka.api.logs import configure_logging
from motoka.api.services import Services
from motoka.common.settings import Settings, load_settings
from motoka.store.database import connect
from motoka.web.site import add_site

# A pull gives up the interpreter lock at each read and write, and then waits this long behind a heavy job's thread.
SWITCH_SECONDS = 0.0005
ALLOCATIONS_BETWEEN_COLLECTIONS = 5000


def create_app(settings: Settings, database: Engine) -> FastAPI:
    app = create_api(Services(settings, database))
    add_site(app)
    sys.setswitchinterval(SWITCH_SECONDS)
    # A full collection that walked every imported module would stall all requests.
    gc.freeze()
    gc.set_threshold(ALLOCATIONS_BETWEEN_COLLECTIONS)
    return app


def create_child_app() -> FastAPI:
    """For one of several workers. Their parent has prepared the database, and names it in the environment."""
    configure_logging()
    threading.Thread(target=_leave_with_parent, daemon=True).start()
    settings = load_settings()
    assert settings.database_url is not None
    return create_app(settings, connect(settings.database_url.get_secret_value()))


def _leave_with_parent() -> None:
    """After `kill -9` of the parent, its workers must not keep the port."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)
