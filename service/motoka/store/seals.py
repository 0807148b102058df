"""Sealing receipts into the audit chain in batches, so that one that is later removed, added or altered is noticed.

A seal is a `pulls.sealed` event. It lists its receipts' ids as ranges, with a hash of their ids and checksums.
"""

import itertools
import logging
import time
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from sqlalchemy import Connection, Engine, Row, exc, func, select, text

from motoka.common.hashing import hash_text
from motoka.errors import UnavailableError
from motoka.store.audit import SYSTEM_ACTOR, intact_events, recording
from motoka.store.tables import pulls
from motoka.store.tokens import seal_tokens

RECEIPTS_PER_SEAL = 10_000
SETTLING_SECONDS = 3.0
WRITERS = text("""
    SELECT virtualtransaction FROM pg_locks
    WHERE relation = 'pulls'::regclass AND mode = 'RowExclusiveLock' AND granted
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
""")
log = logging.getLogger(__name__)


def try_to_seal(database: Engine) -> bool:
    """`seal`, if the database can be written to now. A standby cannot be, but can still be checked and backed up."""
    try:
        seal(database)
    except (exc.SQLAlchemyError, UnavailableError) as error:
        log.warning("The newest receipts could not be sealed: %s", getattr(error, "orig", error))
        return False
    return True


def seal(database: Engine) -> None:
    """Bring into the chain whatever is not yet vouched for: new receipts, and the secrets of 1.0.0's tokens."""
    seal_tokens(database)
    with database.connect() as connection:
        newest = connection.scalar(select(func.max(pulls.c.id))) or 0
        if newest <= last_sealed_id(connection):
            return
        _outwait_writers(connection)
    while _seal_batch(database, newest) == RECEIPTS_PER_SEAL:
        pass


def last_sealed_id(connection: Connection) -> int:
    """The highest id of a receipt that a seal covers, or 0."""
    newest = intact_events(connection, "pulls.sealed", newest=1)
    return int(newest[0].details["ids"][-1][1]) if newest else 0


def _outwait_writers(connection: Connection) -> None:
    """Ids are handed out before their receipts are committed, so one below the newest may still be on its way."""
    writers, deadline = set(connection.scalars(WRITERS)), time.monotonic() + SETTLING_SECONDS
    while writers := writers & set(connection.scalars(WRITERS)):
        if time.monotonic() > deadline:
            raise UnavailableError("Another transaction is still writing receipts.")
        time.sleep(0.01)


def _seal_batch(database: Engine, up_to: int) -> int:
    with recording(database, SYSTEM_ACTOR) as recorder:
        batch = _receipts(recorder.connection, last_sealed_id(recorder.connection), up_to, RECEIPTS_PER_SEAL)
        if batch:
            recorder.log("pulls.sealed", count=len(batch), ids=_ranges(row.id for row in batch), hash=_hash(batch))
    return len(batch)


def seal_faults(connection: Connection) -> Iterator[str]:
    """Each receipt, or run of them, that is not as it was sealed."""
    after = 0
    for event in intact_events(connection, "pulls.sealed"):
        ranges, seal_name = event.details["ids"], f"the seal in audit event {event.id}"
        found = _receipts(connection, after, ranges[-1][1])
        after = ranges[-1][1]
        if (found_hash := _hash(found)) == event.details["hash"]:
            continue
        every_id = itertools.chain.from_iterable(range(first, last + 1) for first, last in ranges)
        sealed, present = set(itertools.islice(every_id, event.details["count"])), {row.id for row in found}
        for run in _ranges(sorted(sealed - present)):
            yield f"{_name(*run)}: recorded in {seal_name}, but missing"
        for run in _ranges(sorted(present - sealed)):
            yield f"{_name(*run)}: no intact seal records it"
        # The hash makes any further change to these receipts a different fault.
        yield f"{_name(ranges[0][0], after)}: changed since {seal_name}, and now hashed as {found_hash[:23]}"


def _receipts(connection: Connection, after: int, up_to: int, limit: int | None = None) -> Sequence[Row[Any, Any]]:
    query = select(pulls.c.id, pulls.c.checksum).where(pulls.c.id <= up_to).order_by(pulls.c.id).limit(limit)
    return connection.execute(query.where(pulls.c.id > after) if after else query).all()


def _hash(receipts: Sequence[Row[Any, Any]]) -> str:
    return hash_text("".join([f"{number} {checksum}\n" for number, checksum in receipts]))


def _ranges(ascending: Iterable[int]) -> list[list[int]]:
    ranges: list[list[int]] = []
    for number in ascending:
        if ranges and ranges[-1][1] == number - 1:
            ranges[-1][1] = number
        else:
            ranges.append([number, number])
    return ranges


def _name(first: int, last: int) -> str:
    return f"pulls (id {first})" if first == last else f"pulls (id {first} to id {last})"
