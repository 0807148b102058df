"""Motoka: New Zealand's one source of car ownership forecasts."""

from typing import TYPE_CHECKING

from motoka import moved
from motoka.errors import MotokaError

if TYPE_CHECKING:
    from motoka.client import Client, InputWarning, NewerVersionWarning, WithdrawnVersionWarning
else:

    def __getattr__(name):
        # The client needs pandas, which would slow the start of every command.
        if name not in __all__:
            raise AttributeError(f"module 'motoka' has no attribute '{name}'")
        from motoka import client

        return getattr(client, name)


moved.install()

__version__ = "1.1.0"
__all__ = ["Client", "InputWarning", "MotokaError", "NewerVersionWarning", "WithdrawnVersionWarning"]
