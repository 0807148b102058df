"""One worker's application."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from anyio.to_thread import current_default_thread_limiter
from fastapi import FastAPI
from sqlalchemy import Engine

from motoka.api.app import create_api
from motoka.api.logs import configure_logging
from motoka.api.services import Services
from motoka.api.sub_path import SubPath
from motoka.common.memory import release_freed_memory, share_one_heap
from motoka.common.settings import Settings, load_settings
from motoka.store.database import connect
from motoka.web.site import add_site

# A pull gives up the interpreter lock at each read and write, and then waits this long behind a heavy job's thread.
SWITCH_SECONDS = 0.0005
ALLOCATIONS_BETWEEN_COLLECTIONS = 5000
# Pages and lists share these. More would add memory and contention for the interpreter lock, but no speed.
REQUEST_THREADS = 8


def create_app(settings: Settings, database: Engine) -> FastAPI:
    app = create_api(Services(settings, database))
    add_site(app)
    app.router.lifespan_context = _lifespan
    if settings.root_path:
        app.add_middleware(SubPath, root_path=settings.root_path)
    sys.setswitchinterval(SWITCH_SECONDS)
    release_freed_memory()
    # A full collection that walked every imported module would stall all requests.
    gc.freeze()
    gc.set_threshold(ALLOCATIONS_BETWEEN_COLLECTIONS)
    return app


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    current_default_thread_limiter().total_tokens = REQUEST_THREADS
    yield


def create_child_app() -> FastAPI:
    """For one of several workers. Their parent has prepared the database, and names it in the environment."""
    configure_logging()
    share_one_heap()
    threading.Thread(target=_leave_with_parent, daemon=True).start()
    settings = load_settings()
    assert settings.database_url is not None
    return create_app(settings, connect(settings.database_url.get_secret_value(), settings.database_timeout_seconds))


def _leave_with_parent() -> None:
    """After `kill -9` of the parent, its workers must not keep the port."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)
