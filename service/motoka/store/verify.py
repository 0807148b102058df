"""Checking that history is what was recorded."""

import json
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import Connection, RowMapping, Table, func, select

from motoka.common.clock import NEW_ZEALAND
from motoka.common.hashing import hash_text, results_hash
from motoka.store.audit import GENESIS, head_hash, intact_events, is_in_log, row_hash
from motoka.store.guards import remedy, unguarded_tables
from motoka.store.receipts import Receipt
from motoka.store.seals import seal_faults
from motoka.store.tables import HISTORY, analyses, audit_events, pulls, results, tokens, versions, withdrawals
from motoka.store.tokens import token_faults

# The table that each kind of event vouches for a row of.
VOUCHES_FOR = {
    "version.published": versions,
    "version.withdrawn": withdrawals,
    "calibration.stored": analyses,
    "cross_check.stored": analyses,
}


@dataclass(frozen=True)
class Verification:
    faults: list[str]
    head: str
    rows: dict[str, int]
    recomputed: int
    known_damage: list[str] = field(default_factory=list)
    """Faults that were accepted, and recorded in the log, when a damaged archive was imported."""


def verify(
    connection: Connection,
    *,
    saved_head: str | None = None,
    recompute: bool = True,
    guards: bool = True,
    report: Callable[[int, int], None] | None = None,
) -> Verification:
    """Check every row of history, and every token, against the audit chain.

    Args:
        connection: A snapshot of the database.
        saved_head: A head that must still be in the chain. That is what catches a log rewritten or cut short.
        recompute: Also recompute each version from its document.
        guards: Also check the triggers that make history append-only.
        report: Told how many versions have been recomputed, and of how many.
    """
    vouched: dict[str, str | None] = {}
    faults = [*_chain(connection, vouched), *_rows(connection, vouched), *_results(connection), *_receipts(connection)]
    faults += [*seal_faults(connection), *token_faults(connection)]
    recomputed = _recompute(connection, faults, report) if recompute else 0
    known, accepted = [], set()
    for event in intact_events(connection, "archive.recovered"):
        accepted |= set(event.details["faults"])
        when = f"accepted by {event.actor} on {event.occurred_at.astimezone(NEW_ZEALAND):%Y-%m-%d}"
        known += [f"{fault} ({when}, in audit event {event.id})" for fault in event.details["faults"]]
    faults = [fault for fault in faults if fault not in accepted]
    if saved_head is not None and not is_in_log(connection, saved_head):
        faults.append("audit_events: the saved head is not in the log, which has been rewritten or shortened")
    for name in unguarded_tables(connection) if guards else ():
        faults.append(f"{name}: its append_only trigger is off, altered or missing. To turn it on: {remedy(name)}")
    checked = (*HISTORY, tokens)
    counts = {table.name: connection.scalar(select(func.count()).select_from(table)) or 0 for table in checked}
    return Verification(faults, head_hash(connection), counts, recomputed, known)


def _recompute(connection: Connection, faults: list[str], report: Callable[[int, int], None] | None) -> int:
    # Imported here, as an export or an import has no use for the models.
    from motoka.forecast.engine import ENGINE_VERSIONS
    from motoka.store.recomputation import recomputation_fault

    recomputed, total = 0, connection.scalar(select(func.count()).select_from(versions)) or 0
    for done, row in enumerate(_stream(connection, versions)):
        if report:
            report(done, total)
        recomputed += row["engine_version"] in ENGINE_VERSIONS
        stored = _stream(connection, results, set_name=row["set_name"], version=row["version"])
        if fault := recomputation_fault(row["content"], list(stored), row["engine_version"]):
            faults.append(f"{_name(versions, row)}: {fault}")
    return recomputed


def _stream(connection: Connection, table: Table, **equal: Any) -> Iterator[RowMapping]:
    batch = 10 if "content" in table.c else 5000
    query = select(table).filter_by(**equal).order_by(*table.primary_key).execution_options(yield_per=batch)
    yield from connection.execute(query).mappings()


def _name(table: Table, row: Any) -> str:
    return f"{table.name} ({', '.join(f'{column.name} {row.get(column.name)}' for column in table.primary_key)})"


def _state(row: RowMapping) -> str:
    """Damage is accepted by the text of its fault, so this makes any further change to the row a new one."""
    return f", and is now hashed as {hash_text(row_hash(row) + row.get('content', ''))[:23]}"


def _chain(connection: Connection, vouched: dict[str, str | None]) -> Iterator[str]:
    previous_id, previous_hash = 0, GENESIS
    for event in _stream(connection, audit_events):
        name = _name(audit_events, event)
        if event["id"] != previous_id + 1:
            yield f"{name}: the events between {previous_id} and this one are missing"
        elif event["previous_hash"] != previous_hash:
            yield f"{name}: does not follow from the event before it"
        if row_hash(event) != event["hash"]:
            yield f"{name}: altered, as it does not match its hash{_state(event)}"
        elif (table := VOUCHES_FOR.get(event["action"])) is not None:
            details = json.loads(event["details"])
            vouched[_name(table, {**event, "id": details.get("id")})] = details.get("row_hash")
        previous_id, previous_hash = event["id"], event["hash"]


def _rows(connection: Connection, vouched: dict[str, str | None]) -> Iterator[str]:
    for table in (versions, withdrawals, analyses):
        for row in _stream(connection, table):
            name = _name(table, row)
            if "content" in row and hash_text(row["content"]) != row["content_hash"]:
                yield f"{name}: altered, as its content does not match its hash{_state(row)}"
            if name not in vouched:
                yield f"{name}: no intact audit event records it{_state(row)}"
            elif vouched.pop(name) != row_hash(row):
                yield f"{name}: altered, as it does not match its audit event{_state(row)}"
    for name in vouched:
        yield f"{name}: recorded in the audit log, but missing"


def _results(connection: Connection) -> Iterator[str]:
    for version in connection.execute(select(versions.c.set_name, versions.c.version, versions.c.results_hash)).all():
        rows = list(_stream(connection, results, set_name=version.set_name, version=version.version))
        for row in rows:
            if hash_text(row["content"]) != row["content_hash"]:
                yield f"{_name(results, row)}: altered, as its content does not match its hash{_state(row)}"
        if results_hash(rows) != version.results_hash:
            yield f"{_name(versions, version._mapping)}: its results have been added to, removed or altered"


def _receipts(connection: Connection) -> Iterator[str]:
    for row in _stream(connection, pulls):
        if Receipt.from_row(row).checksum() != row["checksum"]:
            yield f"{_name(pulls, row)}: altered, as it does not match its checksum{_state(row)}"
