"""Receipts: which token was given which bytes.

Each carries a checksum, and is sealed into the audit chain later: chaining it at once would make every pull on every
replica take one lock.
"""

import json
import time
from collections.abc import Mapping, Sequence
from contextlib import closing
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import Connection, Engine

from motoka.common.clock import timestamp
from motoka.common.hashing import hash_text


class Receipt(NamedTuple):
    pulled_at: datetime
    token_id: int
    actor: str
    set_name: str
    version: int
    content_hash: str
    scenario: str | None
    area_code: str | None
    url: str
    response_hash: str

    @classmethod
    def from_row(cls, row: Mapping[Any, Any]) -> "Receipt":
        return cls(*(row[name] for name in cls._fields))

    def checksum(self) -> str:
        return str(self.as_row()["checksum"])

    def as_row(self) -> dict[str, Any]:
        values = [timestamp(self.pulled_at), *self[1:]]
        return dict(zip(self._fields, values, strict=True), checksum=hash_text(json.dumps(values)))


COLUMNS = ", ".join((*Receipt._fields, "checksum"))
# One statement with one parameter, however many receipts: this is on the path of every pull made with a token.
INSERT = f"INSERT INTO pulls ({COLUMNS}) SELECT {COLUMNS} FROM json_populate_recordset(NULL::pulls, %s)"
TRUSTED_SECONDS = 0.25
"""How long after its last use a connection is taken to be alive."""


def store_receipts(database: Engine, receipts: Sequence[Receipt]) -> None:
    """Commit receipts."""
    with closing(ReceiptStore(database)) as store:
        store.add(receipts)


class ReceiptStore:
    """Commits each batch in one round trip, by keeping its connection while batches keep coming. For one thread."""

    def __init__(self, database: Engine) -> None:
        self._database = database
        self._connection: Connection | None = None
        self._last_used = 0.0

    def add(self, receipts: Sequence[Receipt]) -> None:
        """With no receipts, this still fails whenever one could not be written."""
        if self._connection is None or time.monotonic() - self._last_used > TRUSTED_SECONDS:
            # The pool checks that a connection is alive before it hands it out.
            self.close()
            self._connection = self._database.connect().execution_options(isolation_level="AUTOCOMMIT")
        try:
            self._connection.exec_driver_sql(INSERT, (json.dumps([receipt.as_row() for receipt in receipts]),))
        except Exception:
            self.close()
            raise
        self._last_used = time.monotonic()

    def close(self) -> None:
        connection, self._connection = self._connection, None
        if connection is not None:
            connection.close()
