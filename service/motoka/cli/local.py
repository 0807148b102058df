"""For commands that work on the database itself, with or without a server running."""

import getpass
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sqlalchemy import Engine


@contextmanager
def local_database(*, create: bool = False) -> Iterator["Engine"]:
    """The server's database. Without `create`, one that holds no history is refused, as the settings must be wrong."""
    from motoka.common.settings import load_settings
    from motoka.store.database import open_database

    with open_database(load_settings(), create=create) as database:
        yield database


def local_actor() -> str:
    """Whoever can reach the database needs no token, so the log names their account instead."""
    try:
        return f"local:{getpass.getuser()}"
    except (KeyError, OSError):
        return "local"
