"""The Python client. It needs neither the server nor the models."""

from typing import TYPE_CHECKING

from motoka.client.pulling import InputWarning, NewerVersionWarning, WithdrawnVersionWarning

if TYPE_CHECKING:
    from motoka.client.client import Client, ScenarioSelectors, Selectors, VersionSelectors
else:

    def __getattr__(name):
        # Client needs pandas, which would slow the start of every command.
        if name not in __all__:
            raise AttributeError(f"module 'motoka.client' has no attribute '{name}'")
        import motoka.client.client

        return getattr(motoka.client.client, name)


__all__ = [
    "Client",
    "InputWarning",
    "NewerVersionWarning",
    "ScenarioSelectors",
    "Selectors",
    "VersionSelectors",
    "WithdrawnVersionWarning",
]
