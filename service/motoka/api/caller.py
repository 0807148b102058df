"""Who made the request that is being answered."""

from contextvars import ContextVar
from typing import Any

from motoka.store.tokens import Token

REQUEST_STATE: ContextVar[dict[str, Any]] = ContextVar("request_state")
"""What routes know as `request.state`."""


def current_token() -> Token | None:
    """The caller's token, once it has been checked. None for an anonymous caller."""
    return REQUEST_STATE.get({}).get("token")
