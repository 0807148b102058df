"""Receipts: which token was given which bytes.

Each carries a checksum but they are not chained, as a chain would make every pull on every replica take one lock.
"""

import json
from collections.abc import Mapping, Sequence
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import Engine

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
        return hash_text(json.dumps([timestamp(self.pulled_at), *self[1:]]))


COLUMNS = ", ".join((*Receipt._fields, "checksum"))
# One statement with one parameter, however many receipts: this is on the path of every pull made with a token.
INSERT = f"INSERT INTO pulls ({COLUMNS}) SELECT {COLUMNS} FROM json_populate_recordset(NULL::pulls, %s)"


def store_receipts(database: Engine, receipts: Sequence[Receipt]) -> None:
    rows = [receipt._asdict() | {"checksum": receipt.checksum()} for receipt in receipts]
    with database.begin() as connection:
        connection.exec_driver_sql(INSERT, (json.dumps(rows, default=timestamp),))
