"""Logs: one JSON object a line on standard error, with the request's id and never a token."""

import json
import logging
import re
import sys
from contextvars import ContextVar
from datetime import UTC, datetime
from typing import Any

from motoka.common.clock import timestamp
from motoka.store.tokens import TOKEN_PREFIX

REQUEST_ID: ContextVar[str | None] = ContextVar("request_id", default=None)
TOKEN = re.compile(rf"{TOKEN_PREFIX}[\w-]{{30,}}")
_JSON = json.JSONEncoder(check_circular=False)


def configure_logging() -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_JsonFormatter())
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.captureWarnings(True)


def log_request(method: str, path: str, status: int, seconds: float, actor: str | None) -> None:
    """Written directly, as `logging` would double the cost of a pull. The query is left out: it may hold a secret."""
    fields = {"method": method, "path": path[:300], "status": status, "ms": round(seconds * 1000, 2), "actor": actor}
    try:
        sys.stderr.write(_line("info", "request", fields) + "\n")
    except OSError:
        return  # A full disk or a closed pipe is no reason to drop the connection.


class _JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        fields = {"traceback": self.formatException(record.exc_info)} if record.exc_info else {}
        return _line(record.levelname.lower(), record.getMessage(), fields)


def _line(level: str, message: str, fields: dict[str, Any]) -> str:
    start = {"time": timestamp(datetime.now(UTC)), "level": level, "message": message, "request_id": REQUEST_ID.get()}
    line = _JSON.encode(start | fields)
    return TOKEN.sub("[token]", line) if TOKEN_PREFIX in line else line
