"""A deadline on every database call.

It is kept by the caller, since Postgres's own timeouts cannot act when it is paused or the network has gone silent.
"""

import logging
import time
from collections.abc import Generator, Iterator
from contextlib import contextmanager, suppress
from typing import Any, TypeVar, cast

import psycopg
from sqlalchemy import Connection

CANCEL_SECONDS = 1.0
T = TypeVar("T")
log = logging.getLogger(__name__)


class DeadlineError(psycopg.OperationalError):
    """The database sent nothing for too long."""


class DeadlineConnection(psycopg.Connection[Any]):
    """Closes itself when a call has heard nothing for `seconds`. SQLAlchemy then replaces every pooled connection."""

    seconds: float = 60.0

    def wait(self, gen: Generator[Any, Any, T], *args: Any, **kwargs: Any) -> T:
        try:
            return super().wait(_until_silent(gen, self.seconds), *args, **kwargs)
        except DeadlineError as error:
            log.warning("Discarding a database connection: %s", error)
            # A statement that waits for a lock would otherwise keep its backend, and run once the lock was freed.
            with suppress(psycopg.Error):
                self.cancel_safe(timeout=CANCEL_SECONDS)
            self.close()
            raise


def _until_silent(steps: Generator[Any, Any, T], seconds: float) -> Generator[Any, Any, T]:
    """Psycopg resumes `steps` when the socket is ready, and ten times a second when it is not."""
    try:
        awaited, heard = next(steps), time.monotonic()
        while True:
            if ready := (yield awaited):
                heard = time.monotonic()
            elif time.monotonic() - heard > seconds:
                raise DeadlineError(f"no answer for {seconds:g} seconds")
            awaited = steps.send(ready)
    except StopIteration as finished:
        return cast(T, finished.value)


@contextmanager
def waiting_up_to(connection: Connection, seconds: float) -> Iterator[None]:
    """Lengthen the deadline, for statements that may rightly be slow."""
    driver = cast(DeadlineConnection, connection.connection.driver_connection)
    usual, driver.seconds = driver.seconds, max(driver.seconds, seconds)
    try:
        yield
    finally:
        driver.seconds = usual
