"""The whole database as one zip file: a manifest, and a file of JSON lines for each table."""

import io
import itertools
import json
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, DateTime, Engine, Table, exc, exists, func, insert, select

from motoka.common.clock import timestamp
from motoka.common.saving import replacing
from motoka.errors import ConflictError, InvalidInputError
from motoka.store.audit import head_hash, lock_history, recorder_on
from motoka.store.database import SCAN_SECONDS, snapshot
from motoka.store.deadlines import waiting_up_to
from motoka.store.seals import last_sealed_id
from motoka.store.tables import metadata, pulls, sessions
from motoka.store.verify import verify

FORMAT = "motoka-archive"
FORMAT_VERSION = 1
MANIFEST = "manifest.json"
# A restored backup must not bring back a session that has ended.
ARCHIVED = [table for table in metadata.sorted_tables if table is not sessions]
MAX_LINE_CHARACTERS = 128 * 2**20
UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError, AttributeError, RecursionError)


def export_archive(database: Engine, path: Path) -> dict[str, Any]:
    """Write the database as it stood at one instant, unchecked, and give the manifest."""
    with snapshot(database) as connection:
        return write_archive(connection, path)


def write_archive(connection: Connection, path: Path) -> dict[str, Any]:
    """Write a snapshot, and give the manifest. `path` appears whole or not at all."""
    # Private, because it holds drafts and the hashes of tokens.
    with replacing(path, mode=0o600) as file, zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        counts = {table.name: _write_table(connection, table, archive) for table in ARCHIVED}
        manifest = {"format": FORMAT, "format_version": FORMAT_VERSION, "head": head_hash(connection), "rows": counts}
        archive.writestr(MANIFEST, json.dumps(manifest, indent=2))
    return manifest


def archived_head(path: Path) -> str | None:
    """The head of the history in an archive, or None if there is no readable archive there."""
    if path.is_file():
        with suppress(OSError, *UNREADABLE), zipfile.ZipFile(path) as archive:
            return str(_read_manifest(archive)["head"])
    return None


def _write_table(connection: Connection, table: Table, archive: zipfile.ZipFile) -> int:
    query = select(table).order_by(*table.primary_key).execution_options(yield_per=_batch_size(table))
    count = 0
    with archive.open(f"{table.name}.jsonl", "w", force_zip64=True) as lines:
        for row in connection.execute(query).mappings():
            lines.write(json.dumps(dict(row), default=timestamp).encode() + b"\n")
            count += 1
    return count


def import_archive(database: Engine, path: Path, *, damage_accepted_by: str | None = None) -> dict[str, Any]:
    """Load an archive into an empty database, and give its manifest with the `faults` that were accepted.

    Nothing is kept unless every hash checks out, or `damage_accepted_by` names who accepts the faults. Those are then
    recorded in the audit log, and the damaged rows are kept as they are.
    """
    try:
        with (
            zipfile.ZipFile(path) as archive,
            database.begin() as connection,
            waiting_up_to(connection, SCAN_SECONDS),
        ):
            manifest = _read_manifest(archive)
            lock_history(connection, idle_seconds=int(SCAN_SECONDS))
            faults = _load(connection, archive, manifest)
            if faults and damage_accepted_by is None:
                raise InvalidInputError(
                    f"The archive has been altered: {'; '.join(faults[:5])}. Nothing was imported. If you have no "
                    "sound backup, --accept-damage imports it as it is, and records the damage in the audit log."
                )
            if faults and damage_accepted_by:
                recorder = recorder_on(connection, damage_accepted_by)
                recorder.log("archive.recovered", archive_head=manifest["head"], faults=faults)
    except (*UNREADABLE, exc.DataError, exc.IntegrityError, exc.ProgrammingError) as error:
        cause = str(getattr(error, "orig", error)).partition("\n")[0]
        raise InvalidInputError(f"{path.name} is damaged or is not a Motoka archive ({cause}).") from None
    return manifest | {"faults": faults}


def _load(connection: Connection, archive: zipfile.ZipFile, manifest: dict[str, Any]) -> list[str]:
    if any(connection.scalar(select(exists(table.select()))) for table in ARCHIVED):
        raise ConflictError(
            "This database already has history, which an import may not replace. Import into a new database "
            "or MOTOKA_DATA_DIR, before its first `motoka serve` or `motoka token create`."
        )
    faults = [
        f"{table.name}: its rows are not as many as the archive's manifest says"
        for table in ARCHIVED
        if _read_table(connection, table, archive) != manifest["rows"][table.name]
    ]
    # A new receipt must not take the id of a sealed one that has gone missing.
    last_pull = max(connection.scalar(select(func.max(pulls.c.id))) or 0, last_sealed_id(connection))
    connection.execute(select(func.setval(func.pg_get_serial_sequence("pulls", "id"), last_pull + 1, False)))
    return faults + verify(connection, saved_head=manifest["head"], recompute=False, guards=False).faults


def _read_manifest(archive: zipfile.ZipFile) -> dict[str, Any]:
    with archive.open(MANIFEST) as file:
        manifest: dict[str, Any] = json.loads(file.read(2**20))
    if manifest["format"] != FORMAT:
        raise ValueError("its manifest names another format")
    if manifest["format_version"] > FORMAT_VERSION:
        raise ConflictError("This archive was written by a newer release of Motoka. Upgrade to import it.")
    return manifest


def _read_table(connection: Connection, table: Table, archive: zipfile.ZipFile) -> int:
    rows, count = _rows(table, archive), 0
    while batch := list(itertools.islice(rows, _batch_size(table))):
        connection.execute(insert(table), batch)
        count += len(batch)
    return count


def _rows(table: Table, archive: zipfile.ZipFile) -> Iterator[dict[str, Any]]:
    instants = [column.name for column in table.c if isinstance(column.type, DateTime)]
    with io.TextIOWrapper(archive.open(f"{table.name}.jsonl"), encoding="utf-8") as lines:
        while line := lines.readline(MAX_LINE_CHARACTERS):
            stored = json.loads(line)
            row = {column.name: stored.get(column.name) for column in table.c}
            yield row | {name: datetime.fromisoformat(row[name]) for name in instants if row[name]}


def _batch_size(table: Table) -> int:
    return 20 if "content" in table.c else 5000
